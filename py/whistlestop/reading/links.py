"""The fields of a link to the page."""

from collections.abc import Iterable
from urllib.parse import parse_qsl

from whistlestop.errors import InputError
from whistlestop.reading.context import warn
from whistlestop.reading.numbers import shown
from whistlestop.registry import FIELDS

_SLIDER = [str(value) for value in range(1, 31)]


def read_link(link: str) -> dict[str, str]:
    """The fields in a link, less those that are blank.

    >>> read_link("index.html#team=180x1h+53x2h&handover=18s")
    {'team': '180x1h 53x2h', 'handover': '18s'}
    """
    _, mark, state = link.strip().partition("#")
    if not mark or "=" not in state:
        raise InputError("The link holds no plan: it should have #team=... at its end.")
    try:
        pairs = parse_qsl(state, keep_blank_values=True, errors="strict")
    except UnicodeError:
        raise InputError("The link is damaged: part of it was cut off or altered.") from None
    # As in the page, the last of a repeated field holds, even if it is blank.
    fields = {name.replace("-", "_"): text for name, text in pairs}
    # Released links carry Learn's slider `order` into other views.
    is_from_learn = fields.keys() & {"step", "steps", "objects"} or fields.get("view") == "learn"
    if is_from_learn and fields.get("order") in _SLIDER and not fields.get("speeds"):
        del fields["order"]
    return {name: text for name, text in fields.items() if text}


def warn_of_unknown_fields(names: Iterable[str]) -> None:
    """Warn of each name in a link that is no field's, and name the field that it is most like."""
    for name in names:
        if name not in FIELDS:
            from difflib import get_close_matches

            meant = [f" Was it “{one}”?" for one in get_close_matches(name.lower(), FIELDS, n=1)]
            message = f"The link’s {shown(name)} is not a field, and is ignored.{''.join(meant)}"
            warn(message.replace("_", "-"), "link")
