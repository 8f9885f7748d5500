"""The steps on halts that cost time, fewer halts than Euclid, any team, and bicycles."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import TypedDict

from whistlestop.methods.solving import checked
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Team
from whistlestop.numerals import counted, exact, spoken
from whistlestop.progress import Search, done, found
from whistlestop.reading.problems import read_problem
from whistlestop.views.learn.lesson import Lesson, Sliders, solved, two_types
from whistlestop.views.learn.predictions import choice_prediction, count_prediction, time_prediction
from whistlestop.views.plan import Shown, TimeBar, bar, shown

# The team's frontier is the same at any cost, so a finished search serves every later move.
_frontiers: dict[Team, Sequence[Plan]] = {}
# Enough for the search to settle on this team, and a second or so in a browser.
_EFFORT = 0.05


class CostWords(TypedDict):
    fast: str
    slow: str
    optimum: str
    handover: str
    # Whichever of never swapping and the cyclic scheme is done first.
    sooner: str
    longer: str


class LabelledBar(TimeBar):
    halts: str
    total: str


class CostLesson(Lesson):
    words: CostWords
    # By method, and the best found.
    plans: dict[str, LabelledBar]


class FewestWords(TypedDict):
    optimum: str
    euclidean: str
    fewest: str
    bound: str


class FewestLesson(Lesson):
    words: FewestWords
    beaten: bool
    proved: bool
    euclidean: Shown
    fewest: Shown


class GeneralWords(TypedDict):
    objects: str
    exact: str
    optimum: str
    halts: str
    rounds: str
    resting: str


class GeneralLesson(Lesson):
    words: GeneralWords
    few: bool
    shown: Shown


class RoadWords(TypedDict):
    travellers: str
    bicycles: str
    share: str
    road: str
    lost: str


class RoadLesson(Lesson):
    words: RoadWords


def cost(sliders: Sliders) -> Search[CostLesson]:
    """The step on section 4.3: no swaps, the paper's two schemes and the best found."""
    seconds = sliders.read("cost", "Each stop takes", 18, (0, 60), "{} s".format)
    problem, fields = two_types(180, 53, handover=f"{seconds}s")
    plans = {name: solved(problem, name) for name in ("none", "cyclic", "euclidean")}
    fast, slow = problem.team.quotas
    never, cyclic = plans["none"], plans["cyclic"]
    choices, sooner = ["Never swapping", "Passing round"], int(cyclic.total_time < never.total_time)
    asked = choice_prediction(f"At {seconds} s a stop, which is done sooner?", choices, sooner)
    for step in _frontier(problem.team):
        if step.found is None:
            yield done(step.share)
            continue
        priced = (replace(plan, handover=problem.handover) for plan in step.found)
        best = checked(problem, min([*priced, *plans.values()], key=_by_total_time))
        longer = best.makespan - problem.optimum

        yield found(
            {
                **sliders.lesson(asked, fields),
                "words": {
                    "fast": str(fast),
                    "slow": str(slow),
                    "optimum": spoken(problem.optimum),
                    "handover": f"{seconds} s",
                    "sooner": choices[sooner],
                    "longer": spoken(longer) if longer else "",
                },
                "plans": {
                    name: _labelled_bar(plan) for name, plan in {**plans, "best": best}.items()
                },
            }
        )


def _frontier(team: Team) -> Search[Sequence[Plan]]:
    """The team's quickest plan for each number of halts, searched for only once."""
    from whistlestop.methods.frontier import points

    if team in _frontiers:
        yield found(_frontiers[team])
        return
    latest: Sequence[Plan] = ()
    for step in points(Problem(team, team.agents, effort=_EFFORT)):
        latest = step.found or latest
        yield step
    _frontiers[team] = latest


def _by_total_time(plan: Plan) -> tuple[Fraction, int]:
    return plan.total_time, plan.halts


def _labelled_bar(plan: Plan) -> LabelledBar:
    return {"halts": counted(plan.halts, "stop"), "total": spoken(plan.total_time), **bar(plan)}


def fewest(sliders: Sliders) -> Search[FewestLesson]:
    """The step on beating Euclid, with teams small enough to be searched in full."""
    problem, fields = two_types(*sliders.counts(9, 8, most=15), method="fewest")
    euclidean, plan = solved(problem, "euclidean"), solved(problem, "fewest")
    asked = count_prediction(
        "How few stops are enough to finish just as soon?", plan.halts, plan.halts_lower_bound
    )
    yield found(
        {
            **sliders.lesson(asked, fields),
            "words": {
                "optimum": spoken(plan.makespan),
                "euclidean": counted(euclidean.halts, "stop"),
                "fewest": counted(plan.halts, "stop"),
                "bound": counted(plan.halts_lower_bound, "stop"),
            },
            "beaten": plan.halts < euclidean.halts,
            "proved": plan.proved,
            "euclidean": shown(euclidean),
            "fewest": shown(plan),
        }
    )


def general(sliders: Sliders) -> Search[GeneralLesson]:
    """The step on splicing: the team of Example 2.9, with any number of objects."""
    fast, slow = sliders.counts(3, 4, most=6)
    slowest = sliders.read("slowest", "Slowest", 1, (1, 6), rank=2)
    objects = sliders.objects(11, most=30)
    fields = {"team": f"{fast}x1h {slow}x2h {slowest}x4h", "objects": str(objects)}
    problem = replace(read_problem(fields), effort=0)
    plan, rounds = solved(problem, "splice"), solved(problem, "rounds")
    asked = time_prediction(
        f"How soon can this team make {counted(objects, 'item')}?", plan.makespan
    )
    yield found(
        {
            **sliders.lesson(asked, fields),
            "words": {
                "objects": counted(objects, "item"),
                "exact": exact(plan.optimum),
                "optimum": spoken(plan.makespan),
                "halts": counted(plan.halts, "stop"),
                "rounds": spoken(rounds.makespan) if rounds.makespan > plan.makespan else "",
                "resting": counted(max(0, plan.team.agents - objects), "worker"),
            },
            "few": objects < plan.team.agents,
            "shown": shown(plan),
        }
    )


def bikes(sliders: Sliders) -> Search[RoadLesson]:
    """The step on section 4.4. The road itself is drawn by the view that `full` names."""
    from whistlestop.topics.bikes import biker_hiker_time, harmonic_time

    bicycles = sliders.read("fast", "Bicycles", 2, (1, 4), rank=0)
    walkers = sliders.read("slow", "Travellers on foot", 3, (1, 4), rank=1)
    travellers, ride, walk = bicycles + walkers, 1, 2
    on_road = biker_hiker_time(travellers, bicycles, ride, walk)
    asked = time_prediction("If all arrive together, how long does the journey take?", on_road)
    journey = {
        "travellers": str(travellers),
        "bikes": str(bicycles),
        "ride": f"{ride}h",
        "walk": f"{walk}h",
        "rides": "long",
    }
    yield found(
        {
            **sliders.lesson(asked, journey),
            "words": {
                "travellers": counted(travellers, "traveller"),
                "bicycles": counted(bicycles, "bicycle"),
                "share": exact(Fraction(bicycles, travellers)),
                "road": spoken(on_road),
                "lost": spoken(on_road - harmonic_time(travellers, bicycles, ride, walk)),
            },
        }
    )
