"""The plan or the schedule on the page as a file to download."""

from typing import TypedDict

from whistlestop import limits
from whistlestop.answers import Ask
from whistlestop.errors import InputError, collecting
from whistlestop.model.plan import Plan
from whistlestop.progress import Search, done, found, results
from whistlestop.reading.documents import reopened
from whistlestop.reading.times import read_start
from whistlestop.writing.formats import format_named, write

# Lines between one chance to cancel and the next.
_STRIDE = 2_000


class Exported(TypedDict):
    """A file, and anything that the user should be told of it."""

    name: str
    type: str
    text: str
    warning: str


def answer(ask: Ask) -> Search[Exported]:
    """Yield a file of `plan`, the text of a JSON document, in `format` and with its options."""
    name = ask.get("format", "json")
    chosen = format_named(name)
    if chosen.binary:
        raise InputError(f"The page makes its own {name.upper()}: ask for the SVG.", "format")
    steps = reopened(ask.get("plan", ""))
    plan = next(results(steps))
    # Only a file that says what is proved waits for the proofs to be found again.
    if name in ("text", "json") or (name != "csv" and not isinstance(plan, Plan)):
        for step in steps:
            plan = step.found or plan
            yield done(step.share)
    with collecting() as warnings:
        source = write(
            plan,
            name,
            exact=ask.get("exact", "").lower() not in ("", "0", "no", "false"),
            start=read_start(ask.get("start", "")),
            max_rows=limits.MAX_ROWS_HELD,
            chart=ask.get("chart", ""),
            notation=ask.get("notation") == "paper",
            why=True,
        )
    pieces: list[str] = []
    lines = reported = 0
    for piece in source:
        assert isinstance(piece, str)
        pieces.append(piece)
        lines += piece.count("\n")
        if lines >= reported + _STRIDE:
            reported = lines
            yield done(
                min(1, lines / (plan.leg_count if isinstance(plan, Plan) else len(plan.tasks)))
            )
    file = f"{'whistlestop-matrix' if name == 'matrix' else 'whistlestop'}.{chosen.suffix}"
    warning = " ".join(map(str, warnings))
    yield found(Exported(name=file, type=chosen.media_type, text="".join(pieces), warning=warning))
