"""Answers the home page: two workers with and without a swap, and the paper's team of 8 and 5.

The swap is Example 2.1 of Higgins's paper. Every minute at which it can happen is worked out at
once, so the page can follow a dragged whistle from the build's answer, before Python has started.
"""

from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import Literal, TypedDict

from whistlestop.answers import Ask
from whistlestop.methods.solving import checked, improving
from whistlestop.model.assembly import assemble
from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.problem import Problem
from whistlestop.numerals import counted, spoken
from whistlestop.progress import Search, final, found
from whistlestop.reading.problems import read_problem
from whistlestop.views.plan import Shown, shown

_PAPERS_TEAM = {"team": "5x2h 8x1h", "method": "euclidean"}


class RaceLeg(TypedDict):
    """An object's time with one agent, in minutes, and the `share` of it that is built then."""

    rank: int
    start: float
    end: float
    share: float


class Race(TypedDict):
    """Two objects being built. The agent of rank `waiter` is done first, and has a `wait`."""

    objects: list[list[RaceLeg]]
    finish: str
    waiter: int
    wait: str
    # Against the race with no swap. This and `wait` are blank if there is none.
    saved: str


class SwapRace(Race):
    timing: Literal["early", "right", "late"]


class Races(TypedDict):
    """`swapped[m]` has its swap after m minutes, and `best` is the m that finishes soonest."""

    alone: Race
    swapped: list[SwapRace]
    best: int
    # The clock's marks, by their minutes.
    ticks: list[tuple[float, str]]


class HomeAnswer(TypedDict):
    races: Races
    # The paper's team: its plan, its figures in words, and the fields that open it in Plan.
    shown: Shown
    makespan: str
    halts: str
    full: dict[str, str]


def answer(ask: Ask) -> Search[HomeAnswer]:
    """All that the home page shows. It reads no field."""
    plan = final(improving(read_problem(_PAPERS_TEAM), _PAPERS_TEAM["method"]))
    yield found(
        {
            "races": races(2),
            # Without its working, the player has no stages to name.
            "shown": shown(replace(plan, working=None)),
            "makespan": spoken(plan.makespan),
            "halts": counted(plan.halts, "whistle"),
            "full": _PAPERS_TEAM,
        }
    )


@cache
def races(slow_hours: int) -> Races:
    """Agents of 1 h and `slow_hours`, with a swap at each minute until the faster would be done."""
    problem = read_problem({"team": f"1h {slow_hours}h"})
    times = [kind.time for kind in problem.team.types]
    best = problem.team.atomic_unit
    swapped: list[SwapRace] = []
    for minute in range(61):
        moment = Fraction(minute, 60)
        race = _race(problem, [_swapped(times, first, moment) for first in (0, 1)])
        swapped.append(
            {**race, "timing": "early" if moment < best else "late" if moment > best else "right"}
        )
    marks = (Fraction(half, 2) for half in range(0, 2 * slow_hours + 1, 1 if slow_hours < 3 else 2))
    return {
        "alone": _race(problem, [(Leg(kind, ZERO, time),) for kind, time in enumerate(times)]),
        "swapped": swapped,
        "best": round(best * 60),
        "ticks": [(float(60 * mark), spoken(mark) if mark else "start") for mark in marks],
    }


def _swapped(times: list[Fraction], first: int, moment: Fraction) -> tuple[Leg, ...]:
    """The legs of the object that starts with agent `first`, and changes hands at `moment`."""
    second = 1 - first
    finish = moment + (1 - moment / times[first]) * times[second]
    return Leg(first, ZERO, moment), Leg(second, moment, finish)


def _race(problem: Problem, objects: list[tuple[Leg, ...]]) -> Race:
    """Verify the legs of two objects as a plan, and describe it."""
    plan = checked(problem, assemble(problem, "custom", [Cohort(1, legs) for legs in objects]))
    times = [kind.time for kind in problem.team.types]
    first_done = min((legs[-1] for legs in objects), key=lambda leg: leg.end)
    wait, saved = plan.makespan - first_done.end, max(times) - plan.makespan

    def drawn(leg: Leg) -> RaceLeg:
        share = (leg.end - leg.start) / times[leg.type]
        start, end = float(60 * leg.start), float(60 * leg.end)
        return {"rank": leg.type, "start": start, "end": end, "share": round(float(share), 4)}

    return {
        "objects": [list(map(drawn, legs)) for legs in objects],
        "finish": spoken(plan.makespan),
        "waiter": first_done.type,
        "wait": spoken(wait) if wait else "",
        "saved": spoken(saved) if saved else "",
    }
