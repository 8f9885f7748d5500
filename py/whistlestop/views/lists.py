"""Each machine's jobs as text to copy, for the plan file in the field `scheme`."""

from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.progress import Search, found
from whistlestop.reading.documents import read_plan
from whistlestop.writing.lists import job_lists


class ListText(TypedDict):
    """A `machine`, a `summary` of its work, and its jobs, one a line."""

    machine: str
    summary: str
    text: str


class MachineLists(TypedDict):
    """One list for each machine."""

    lists: list[ListText]


def answer(ask: Ask) -> Search[MachineLists]:
    """Yield the lists."""
    lists = [
        ListText(machine=each.machine, summary=each.summary, text="\n".join(each.lines()))
        for each in job_lists(read_plan(ask.get("scheme", ""), prove=False))
    ]
    yield found(MachineLists(lists=lists))
