"""The Euclidean scheme for two types (Definition 3.1): one stage for each line of Euclid."""

from collections.abc import Iterator
from dataclasses import replace
from operator import itemgetter

from whistlestop.model.assembly import assemble
from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.stages import Stage, stages
from whistlestop.model.team import Team
from whistlestop.model.working import Working


def plan(problem: Problem) -> Plan:
    """Return the Euclidean scheme, with its stages as the working."""
    team = problem.team
    if len(team.types) == 1:
        alone = Cohort(team.agents, (Leg(0, ZERO, team.harmonic_optimum),))
        return assemble(problem, "euclidean", [alone])
    steps = tuple(stages(team))
    by_first_object = sorted(_cohorts(team, steps), key=itemgetter(0))
    scheme = assemble(problem, "euclidean", (cohort for _, cohort in by_first_object))
    return replace(scheme, working=Working("euclidean", steps))


def halts_for(first: int, second: int) -> int:
    """Return the scheme's halts: the sum of the quotients in Euclid's algorithm (Cor. 3.5(a))."""
    halts = 0
    while second:
        halts += first // second
        first, second = second, first % second
    return halts


def _cohorts(team: Team, steps: tuple[Stage, ...]) -> Iterator[tuple[int, Cohort]]:
    """Yield the sets that go passive in each stage, each with its first object's number."""
    unit, finish = team.atomic_unit, team.harmonic_optimum
    # The legs so far of the active objects that are now with each type.
    past: list[tuple[Leg, ...]] = [(), ()]
    for stage in steps:
        many, few = stage.majority, 1 - stage.majority
        start, turn = stage.start * unit, stage.divisor * unit
        first_turn = (Leg(few, start, start + turn), Leg(many, start + turn, finish))
        yield stage.set(0).start, Cohort(stage.divisor, past[few] + first_turn)
        if stage.quotient > 1:
            yield _middle_sets(team, stage, past[many])
        so_far = (*past[many], Leg(many, start, start + stage.quotient * turn))
        past = [so_far, so_far]
        if not stage.remainder:
            last_turn = Leg(few, finish - turn, finish)
            yield stage.set(stage.quotient).start, Cohort(stage.divisor, (*so_far, last_turn))


def _middle_sets(team: Team, stage: Stage, past: tuple[Leg, ...]) -> tuple[int, Cohort]:
    """Return S_1 to S_(a-1) as one family: each takes a turn with the minority."""
    unit, many = team.atomic_unit, stage.majority
    lowest = 1 if stage.ascending else stage.quotient - 1
    start, turn = stage.start * unit, stage.divisor * unit
    step = turn if stage.ascending else -turn
    leaves = start + lowest * turn
    legs = (
        Leg(many, start, leaves, ZERO, step),
        Leg(1 - many, leaves, leaves + turn, step, step),
        Leg(many, leaves + turn, team.harmonic_optimum, step, ZERO),
    )
    return stage.set(lowest).start, Cohort(stage.divisor, past + legs, stage.quotient - 1)
