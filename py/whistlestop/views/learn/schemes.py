"""The steps on the paper's two schemes, cyclic and Euclidean (Higgins, sections 2.2, 3 and 4.2)."""

from dataclasses import replace
from typing import TypedDict

from whistlestop.model.problem import Problem
from whistlestop.model.stages import stages
from whistlestop.model.team import Team
from whistlestop.numerals import counted, spoken
from whistlestop.progress import Search, found
from whistlestop.views.learn.lesson import Lesson, Sliders, solved, two_types
from whistlestop.views.learn.predictions import count_prediction
from whistlestop.views.plan import Shown, shown


class CyclicWords(TypedDict):
    agents: str
    optimum: str
    unit: str
    fast: str
    slow: str
    halts: str
    factor: str
    reduced: str


class CyclicLesson(Lesson):
    words: CyclicWords
    shown: Shown


class Square(TypedDict):
    """One halt. `side` is the size of the set that takes a turn with the type of this `rank`."""

    x: int
    y: int
    side: int
    rank: int


class Rectangle(TypedDict):
    width: int
    height: int
    # The type whose count is the width.
    majority: int
    squares: list[Square]


class EuclidWords(TypedDict):
    quota: str
    set: str
    turn: str
    euclidean: str
    cyclic: str


class EuclidLesson(Lesson):
    words: EuclidWords
    # Each line of Euclid's algorithm: its dividend, quotient, divisor and remainder.
    lines: list[tuple[int, int, int, int]]
    rectangle: Rectangle
    shown: Shown


class ExtremesWords(TypedDict):
    agents: str
    best: str
    worst: str


class ExtremesLesson(Lesson):
    words: ExtremesWords
    best: Rectangle
    worst: Rectangle


def cyclic(sliders: Sliders) -> Search[CyclicLesson]:
    """The step on Definition 2.7: every object visits every agent."""
    fast, slow = sliders.counts(3, 2, most=8)
    problem, fields = two_types(fast, slow, method="cyclic", reduce="no")
    plan = solved(problem, "cyclic")
    reduced = solved(replace(problem, reduce=True), "cyclic")
    asked = count_prediction(
        "How many stops does it take for every item to visit every worker once?", plan.halts
    )
    yield found(
        {
            **sliders.lesson(asked, fields),
            "words": {
                "agents": str(plan.team.agents),
                "optimum": spoken(plan.makespan),
                "unit": spoken(plan.team.atomic_unit),
                "fast": counted(fast, "turn"),
                "slow": counted(slow, "turn"),
                "halts": counted(plan.halts, "stop"),
                "factor": str(reduced.rotation) if reduced.halts < plan.halts else "",
                "reduced": counted(reduced.halts, "stop"),
            },
            "shown": shown(plan),
        }
    )


def euclid(sliders: Sliders) -> Search[EuclidLesson]:
    """The step on Definition 3.1: halt only when some object has had its quota."""
    fast, slow = sliders.counts(8, 3, most=16)
    problem, fields = two_types(fast, slow, method="euclidean")
    plan, lines = solved(problem, "euclidean"), stages(problem.team)
    first = lines[0]
    asked = count_prediction("How many stops will this team need?", plan.halts)
    yield found(
        {
            **sliders.lesson(asked, fields),
            "words": {
                "quota": counted(first.dividend, "turn"),
                "set": counted(first.divisor, "item"),
                "turn": counted(first.divisor, "turn"),
                "euclidean": counted(plan.halts, "stop"),
                "cyclic": counted(solved(replace(problem, reduce=False), "cyclic").halts, "stop"),
            },
            "lines": [(s.dividend, s.quotient, s.divisor, s.remainder) for s in lines],
            "rectangle": _rectangle(plan.team),
            "shown": shown(plan),
        }
    )


def fibonacci(sliders: Sliders) -> Search[ExtremesLesson]:
    """The step on section 4.2: a Fibonacci team, and one as large that has a single slow agent."""
    from whistlestop.topics.fibonacci import fibonacci_team

    p = sliders.read("fibonacci", "Workers", 7, (4, 9), lambda p: str(fibonacci_team(p).agents))
    golden = fibonacci_team(p)
    problems = Problem(golden, golden.agents), two_types(golden.agents - 1, 1)[0]
    best, worst = (solved(problem, "euclidean") for problem in problems)
    asked = count_prediction(
        "How many stops for {} fast workers and {} slow?".format(*golden.quotas), best.halts
    )
    yield found(
        {
            **sliders.lesson(asked, {"n": str(golden.agents)}),
            "words": {
                "agents": str(golden.agents),
                "best": counted(best.halts, "stop"),
                "worst": counted(worst.halts, "stop"),
            },
            "best": _rectangle(best.team),
            "worst": _rectangle(worst.team),
        }
    )


def _rectangle(team: Team) -> Rectangle:
    """A rectangle with the two counts as sides, cut into squares, one for each halt."""
    lines = stages(team)
    corner = [0, 0]
    squares: list[Square] = []
    for index, stage in enumerate(lines):
        for _ in range(stage.quotient):
            x, y = corner
            squares.append({"x": x, "y": y, "side": stage.divisor, "rank": 1 - stage.majority})
            corner[index % 2] += stage.divisor
    return {
        "width": lines[0].dividend,
        "height": lines[0].divisor,
        "majority": lines[0].majority,
        "squares": squares,
    }
