"""The steps on objects of unequal size: their optimum, and the level rule that reaches it."""

from fractions import Fraction
from itertools import accumulate
from typing import TypedDict

from whistlestop.model.problem import Problem
from whistlestop.numerals import counted, decimal, exact
from whistlestop.progress import Search, found
from whistlestop.reading.problems import read_problem
from whistlestop.views.learn.lesson import Lesson, Sliders, solved
from whistlestop.views.learn.predictions import choice_prediction, number_prediction
from whistlestop.views.plan import Shown, shown

_SPEEDS = (3, 2, 1)
_NAMES = "ABC"
_LARGEST = 12


class PrefixBound(TypedDict):
    """The time that the largest few objects need, with as many of the fastest agents."""

    names: list[str]
    sizes: list[int]
    speeds: list[int]
    time: str
    # As a share of the longest time that the sliders allow.
    length: float
    decides: bool


class SizesLesson(Lesson):
    optimum: str
    halts: str
    limits: list[PrefixBound]
    shown: Shown


class LevelLesson(Lesson):
    optimum: str
    halts: str
    # What splicing takes for the same order.
    spliced: str
    # How many objects are at work until the end.
    last: int
    shown: Shown


def sizes(sliders: Sliders) -> Search[SizesLesson]:
    """The step on the lower bounds for Q|pmtn|Cmax, of which the greatest is the optimum."""
    problem, sized, fields = _read_problem(sliders, (12, 6, 5), "splice")
    plan = solved(problem, "splice")
    names = sorted(sized, key=lambda name: -sized[name])
    falling = [sized[name] for name in names]
    times = list(map(Fraction, accumulate(falling), accumulate(_SPEEDS)))
    limits = [
        PrefixBound(
            names=names[:count],
            sizes=falling[:count],
            speeds=list(_SPEEDS[:count]),
            time=time_in_figures(time),
            length=float(time * sum(_SPEEDS) / (_LARGEST * len(_NAMES))),
            decides=time == plan.makespan,
        )
        for count, time in enumerate(times, 1)
    ]
    asked = number_prediction(
        "With any number of swaps, how soon can all three items be done?", plan.makespan
    )
    yield found(
        {
            **sliders.lesson(asked, fields),
            "optimum": time_in_figures(plan.makespan),
            "halts": counted(plan.halts, "stop"),
            "limits": limits,
            "shown": shown(plan),
        }
    )


def level(sliders: Sliders) -> Search[LevelLesson]:
    """The step on the level rule of Horvath, Lam and Sethi, with splicing to compare."""
    problem, _, fields = _read_problem(sliders, (10, 9, 5), "level")
    plan = solved(problem, "level")
    ends = {leg.object: leg.end for leg in plan.legs()}
    last = list(ends.values()).count(plan.makespan)
    choices = ["Only one", "Two", "All three"]
    asked = choice_prediction(
        "Under this rule, how many items are still being made at the very end?", choices, last - 1
    )
    yield found(
        {
            **sliders.lesson(asked, fields),
            "optimum": time_in_figures(plan.makespan),
            "halts": counted(plan.halts, "stop"),
            "spliced": counted(solved(problem, "splice").halts, "stop"),
            "last": last,
            "shown": shown(plan),
        }
    )


def _read_problem(
    sliders: Sliders, defaults: tuple[int, ...], method: str
) -> tuple[Problem, dict[str, int], dict[str, str]]:
    """The problem, each object's size by its name, and the fields that pose it in another view."""
    sized = {
        name: sliders.read(f"size_{name.lower()}", f"Size of {name}", default, (1, _LARGEST))
        for name, default in zip(_NAMES, defaults, strict=True)
    }
    fields = {
        "speeds": " ".join(map(str, _SPEEDS)),
        "order": ", ".join(f"{name}: {size}" for name, size in sized.items()),
        "method": method,
    }
    return read_problem(fields), sized, fields


def time_in_figures(time: Fraction) -> str:
    """A time with no unit, as a short decimal if that is exact.

    >>> time_in_figures(Fraction(7, 2)), time_in_figures(Fraction(10, 3))
    ('3.5', '10/3 ≈ 3.33')
    """
    rounded = decimal(time, 2)
    return rounded if Fraction(rounded) == time else f"{exact(time)} ≈ {rounded}"
