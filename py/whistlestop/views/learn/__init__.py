"""Answers the Learn view: the numbers and figures of each step. The prose is in web/views/learn/.

Start at `STEPS`. A step is a function of the reader's sliders. It yields a `Lesson`, with `words`,
the numbers for its prose, and whatever its figure needs.
"""

from collections.abc import Callable

from whistlestop.answers import Ask
from whistlestop.errors import InputError
from whistlestop.progress import Search
from whistlestop.views.learn import extensions, job_rules, least_time, schemes, unequal_sizes
from whistlestop.views.learn.lesson import Sliders

AnyLesson = (
    least_time.SwapLesson
    | least_time.MeanLesson
    | schemes.CyclicLesson
    | schemes.EuclidLesson
    | schemes.ExtremesLesson
    | extensions.CostLesson
    | extensions.FewestLesson
    | extensions.GeneralLesson
    | unequal_sizes.SizesLesson
    | unequal_sizes.LevelLesson
    | extensions.RoadLesson
    | job_rules.RulesLesson
    | job_rules.CriticalLesson
)

STEPS: dict[str, Callable[[Sliders], Search[AnyLesson]]] = {
    "swap": least_time.swap,
    "mean": least_time.mean,
    "cyclic": schemes.cyclic,
    "euclid": schemes.euclid,
    "fibonacci": schemes.fibonacci,
    "cost": extensions.cost,
    "fewest": extensions.fewest,
    "general": extensions.general,
    "sizes": unequal_sizes.sizes,
    "level": unequal_sizes.level,
    "bikes": extensions.bikes,
    "list": job_rules.longest_first,
    "anomalies": job_rules.anomalies,
    "critical": job_rules.critical_path,
    "shortest": job_rules.shortest_first,
    "preemption": job_rules.preemption,
}


def answer(ask: Ask) -> Search[AnyLesson]:
    """The lesson for a `step`, its sliders, and perhaps a `guess` at its prediction."""
    name = ask.get("step") or "swap"
    if name not in STEPS:
        raise InputError(
            f"There is no step called {name[:40]!r}. Choose from {', '.join(STEPS)}.", "step"
        )
    return STEPS[name](Sliders(name, ask))
