"""Readers for a formation, and for positions as people abbreviate them."""

import re
from collections.abc import Iterable, Mapping, Sequence

from whistlestop.errors import InputError, LimitError
from whistlestop.limits import MAX_NAME_LENGTH
from whistlestop.model.names import printable
from whistlestop.reading.counts import read_count
from whistlestop.reading.numbers import shown
from whistlestop.topics.rota.limits import MAX_POSITION_PLACES, MAX_POSITIONS

ANYWHERE = "any"
KEEPER_MARK = re.compile(
    r"(?i)(?:is )?(?:g\.?k\.?|g|goal ?keepers?|keepers?|goalies?|(?:in )?(?:goal|net)s?)"
)
_NETBALL = re.compile(r"(?i)g[ads]|goal (?:attack|defen[cs]e|shooter)")
_LINES = {
    2: ("Defence", "Attack"),
    3: ("Defence", "Midfield", "Attack"),
    4: ("Defence", "Deep midfield", "High midfield", "Attack"),
}
# Each sport's usual positions, by the number of places. The first serves if that is not given.
_FOOTBALL = {7: "2-3-1", 3: "1-1-1", 4: "1-2-1", 5: "1-2-1", 6: "2-2-1", 8: "3-3-1", 9: "3-3-2"}
_SPORTS = {
    "football": _FOOTBALL | {11: "4-4-2"},
    "soccer": _FOOTBALL | {11: "4-4-2"},
    "hockey": {11: "4-3-3", 5: "2-2", 6: "2-3", 7: "2-2-2"},
    "basketball": {5: "Guard 2, Forward 2, Centre 1"},
    "netball": {7: "GK, GD, WD, C, WA, GA, GS", 5: "GK, GD, C, GA, GS"},
}
_SYNONYMS = {
    "defence": r"def\w*|df|d|(?:full.?)?backs?|[lcr]b",
    "midfield": r"mid\w*|mf|m|[lcr]m",
    "attack": r"att\w*|a|f|fwd|fw|forwards?|strikers?|st|[lr]w",
    "centre": r"center",
}


def read_formation(value: object, places: int, has_keeper: bool) -> dict[str, int]:
    """Return each position with its number of places. `places` is 0 if it is not known.

    >>> read_formation("2-2", 0, True), read_formation("2 Guards, Post", 0, False)
    ({'Defence': 2, 'Attack': 2}, {'Guards': 2, 'Post': 1})
    """
    if isinstance(value, Mapping):
        pairs = [(str(name), str(size)) for name, size in value.items()]
    elif not isinstance(value, str):
        raise InputError('Give the positions like "2-3-1" or {"Defence": 2, "Attack": 2}.')
    elif sizes := _SPORTS.get(value.strip().lower()):
        if places and places not in sizes:
            raise InputError(f"There are no usual positions for {places} a side; write them out.")
        return read_formation(sizes.get(places, next(iter(sizes.values()))), places, has_keeper)
    elif re.fullmatch(r"\s*\d\d?(?: ?[-–] ?\d\d?){1,4}\s*", value):
        numbers = re.findall(r"\d+", value)
        # In 1-4-4-2, the first is the keeper.
        counts_keeper = len(numbers) > 3 or (has_keeper and sum(map(int, numbers)) == places)
        del numbers[: counts_keeper and numbers[0] == "1" and len(numbers) > 2]
        if len(numbers) not in _LINES:
            raise InputError(f"A formation has two to four lines, not {shown(value)}.")
        pairs = list(zip(_LINES[len(numbers)], numbers, strict=True))
    else:
        pairs = [_position(part) for part in re.split(r"[,;\n]| and ", value) if part.strip()]
        if len(pairs) < 2 and not re.search(r"\d", value):
            raise InputError(
                f'Write positions like 2-3-1 or "Defence 2, Attack 2", not {shown(value)}.'
            )
    if any(size.strip() == "0" for _, size in pairs):
        raise InputError("A position needs one place or more; leave out any that has none.")
    positions = {printable(name)[:MAX_NAME_LENGTH]: read_count(n, "positions") for name, n in pairs}
    if not positions or len({name.casefold() for name in positions}) < len(pairs):
        raise InputError("Name each position once, with its number of places.")
    if len(positions) > MAX_POSITIONS or sum(positions.values()) > MAX_POSITION_PLACES:
        raise LimitError(
            f"There may be {MAX_POSITIONS} positions, with {MAX_POSITION_PLACES} places."
        )
    return positions


def without_goal(positions: Mapping[str, int]) -> dict[str, int]:
    """Return the positions less the goal, if it is listed. In netball, GK is like any other.

    >>> without_goal({"GK": 1, "Defence": 2}), without_goal({"GK": 1, "GD": 1})
    ({'Defence': 2}, {'GK': 1, 'GD': 1})
    """
    if len(positions) == 1 or any(map(_NETBALL.fullmatch, positions)):
        return dict(positions)
    # A lone G is a guard.
    return {n: size for n, size in positions.items() if not (n[1:] and KEEPER_MARK.fullmatch(n))}


def _position(text: str) -> tuple[str, str]:
    name = r"([^\W\d][^\d=:]*?)"
    if found := re.fullmatch(rf"{name}(?: ?[=:x×]? (\d+)|[=:×](\d+)| x(\d+))?", text.strip()):
        return found[1], found[2] or found[3] or found[4] or "1"
    if found := re.fullmatch(rf"(\d+) ?(?:[x×] ?)?{name}", text.strip()):
        return found[2], found[1]
    raise InputError(f"Write a position and its places, like Defence 2, not {shown(text)}.")


def matching_positions(word: str, positions: Iterable[str]) -> list[str]:
    """Return the positions that a word could mean: in full, as a synonym, or shortened.

    >>> [matching_positions(word, ["Defence", "Attack"]) for word in ("DEF", "striker", "c")]
    [['Defence'], ['Attack'], []]
    """
    typed, names = " ".join(word.casefold().split()), {name: name.casefold() for name in positions}
    wanted = _canonical(typed)
    return (
        [name for name, own in names.items() if own == typed]
        or [name for name, own in names.items() if _canonical(own) == wanted]
        or [name for name, own in names.items() if wanted in map(_canonical, own.split())]
        # A lone C is the captain.
        or [name for name, own in names.items() if own.startswith(typed) and typed not in ("", "c")]
    )


def positions_in(value: object, positions: Iterable[str]) -> list[str]:
    """Return the positions that a list or a text names, and refuse any that is unknown."""
    known, found = list(positions), []
    words = re.split(r"[,/]| (?:and|or) ", value) if isinstance(value, str) else value
    for word in map(str, words if isinstance(words, Sequence) and words else [words]):
        if word.strip().lower() in (ANYWHERE, "anywhere"):
            return known
        if not (meant := matching_positions(word, known)):
            raise InputError(f"{shown(word)} is not one of the positions: {', '.join(known)}.")
        found += meant
    return found


def _canonical(word: str) -> str:
    usual = (name for name, pattern in _SYNONYMS.items() if re.fullmatch(pattern, word))
    return next(usual, word.removesuffix("s"))
