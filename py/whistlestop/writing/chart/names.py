"""The names in a chart, kept as runs so that a million cost no more than one."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import accumulate

from whistlestop.model.plan import Plan
from whistlestop.model.team import Team
from whistlestop.writing.chart import NameRun
from whistlestop.writing.naming import AgentNames, ObjectNames, pace

# The letters kept in a name's abbreviations. Among many names, no bar has room for a choice.
_LENGTHS, _LENGTHS_AMONG_MANY, _MANY = (16, 10, 6, 3, 2, 1), (12,), 300
_BARE = 3


def agent_runs(team: Team, groups: Iterable[int]) -> list[NameRun]:
    """Return the names of the agents of some groups, each with its pace as a note."""
    names, runs = AgentNames(team), []
    for index in groups:
        group, first = team.groups[index], team.placings[index].agent
        run = name_run(*names.stem(index), group.count)
        speed = pace(group, team.unit)
        if not group.name:
            run["paper"], run["short"] = ("A", first), ["" if "number" in run else speed]
        if not run["name"].startswith(speed):
            run["note"] = speed
        runs.append(run)
    return tidied(runs)


def object_runs(plan: Plan) -> list[NameRun]:
    """Return the names of a plan's objects, in order of their numbers."""
    names, runs, first = ObjectNames(plan.order), [], 1
    for index, lot in enumerate(plan.problem.lots):
        runs.append(name_run(*names.stem(index), lot.count))
        if not lot.name:
            # Beside a size, a bare number could be taken for another.
            runs[-1]["paper"], runs[-1]["short"] = ("O", first), ["#" * plan.problem.is_unequal]
        first += lot.count
    return tidied(runs)


def name_run(name: str, number: int | None, count: int) -> NameRun:
    """Return the run of so many of one name, numbered from `number` unless that is None."""
    return {"name": name} if number is None else {"name": name, "number": number, "count": count}


def tidied(runs: list[NameRun]) -> list[NameRun]:
    """Join the runs that count on from each other, and abbreviate the user's names."""
    joined: list[NameRun] = []
    for run in runs:
        if joined and _continues(joined[-1], run):
            joined[-1]["count"] += run["count"]
        else:
            joined.append(run)
    named = [(run, run["name"].rstrip("0123456789")) for run in joined if "paper" not in run]
    shorter = abbreviations({stem.strip() for _, stem in named})
    for run, stem in named:
        tail = run["name"][len(stem) :]
        bare = bool(tail) or "number" in run
        if bare and len(shorter) == 1 and len(named) == len(joined):
            # All have one name, so the number is enough.
            run["short"] = [tail]
            continue
        kept = (cut for cut in shorter[stem.strip()] if bare or len(cut) > 2)
        run["short"] = [
            (cut.rstrip("…") if bare and len(cut) <= _BARE + 1 else cut) + tail for cut in kept
        ]
    return joined


def _continues(last: NameRun, run: NameRun) -> bool:
    if "number" not in last or last["number"] + last["count"] != run.get("number"):
        return False
    return all(last.get(key) == run.get(key) for key in ("name", "note", "short"))


def abbreviations(names: set[str]) -> dict[str, list[str]]:
    """Return ever shorter forms of each name, none of which could stand for another of them.

    >>> short = abbreviations({"Stool", "Shelf", "Printer left", "Printer right"})
    >>> short["Stool"], short["Printer left"]
    (['Sto…', 'St…'], ['Printer le…', '…r left'])
    """
    found: dict[str, list[str]] = {name: [] for name in names}
    for length in _LENGTHS if len(names) < _MANY else _LENGTHS_AMONG_MANY:
        heads = Counter(name[:length].rstrip() for name in names)
        tails = Counter(name[-length:].lstrip() for name in names)
        for name in (name for name in names if len(name) > length + 1):
            if heads[head := name[:length].rstrip()] == 1:
                found[name].append(f"{head}…")
            elif tails[tail := name[-length:].lstrip()] == 1 and (
                length > _BARE or not name[-len(tail) - 1].isalpha()
            ):
                found[name].append(f"…{tail}")
    return found


class NameTable:
    """Looks names up in runs, by an index from 0. web/player/names.ts does so for the page.

    >>> cups = {"name": "Cup", "number": 1, "count": 9, "short": ["C"]}
    >>> table = NameTable([{"name": "Cy"}, cups])
    >>> table.labels(0), table.labels(2, 3)
    (['Cy'], ['Cup 2–4', 'C2–4'])
    """

    def __init__(self, runs: Sequence[NameRun], notation: bool = False) -> None:
        self._runs, self._notation = runs, notation
        self._firsts = list(accumulate((run.get("count", 1) for run in runs), initial=0))
        self.count = self._firsts[-1]

    def run(self, index: int) -> NameRun:
        """Return the run that holds a name."""
        return self._runs[bisect_right(self._firsts, index) - 1]

    def labels(self, index: int, count: int = 1) -> list[str]:
        """Return ways to name one, or `count` in a row, from the longest to the shortest."""
        at = bisect_right(self._firsts, index) - 1
        run, offset = self._runs[at], index - self._firsts[at]
        if index + count > self._firsts[at + 1]:
            return [f"{self.labels(index)[0]} to {self.labels(index + count - 1)[0]}"]

        def span(first: int) -> str:
            return f"{first + offset}" + f"–{first + offset + count - 1}" * (count > 1)

        if self._notation and "paper" in run:
            return [run["paper"][0] + span(run["paper"][1]), span(run["paper"][1])]
        if "number" not in run:
            return [run["name"], *run.get("short", ())]
        name, numbers = run["name"] + "s" * (count > 1 and "paper" in run), span(run["number"])
        return [f"{name} {numbers}", *(short + numbers for short in run.get("short", ()))]
