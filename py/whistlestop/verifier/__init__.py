"""The checks that every answer passes, which share no logic with the methods.

Start with `verify`, for a plan, or `schedules.py`, for a schedule. A plan's checks are:

objects   each object is exactly built, and is never in two places
loads     no agent is in two places
halts     the halts, counted again
rotation  a cyclic scheme's legs follow its rotation
figures   the plan's figures are true, and beat no bound that it claims
"""

from typing import NamedTuple

from whistlestop.errors import InvalidPlan
from whistlestop.model.plan import Plan
from whistlestop.progress import Search, Work, done, found, results
from whistlestop.verifier.figures import figure_faults, least_makespan
from whistlestop.verifier.halts import count_halts
from whistlestop.verifier.loads import load_faults
from whistlestop.verifier.objects import is_uniform, object_faults, shape_faults
from whistlestop.verifier.rotation import rotation_faults

_LEGS_BETWEEN_PAUSES = 4_000


class Verdict(NamedTuple):
    """The first fault in words, or None and what kind of scheme the plan is. True if sound."""

    fault: str | None
    optimal: bool = False
    uniform: bool = False

    def __bool__(self) -> bool:
        return self.fault is None


def verify(plan: Plan) -> Verdict:
    """Return the verdict: is every object exactly built, and nothing in two places at once?"""
    if fault := next(results(_faults(plan)), None):
        return Verdict(fault)
    optimal = plan.makespan == least_makespan(plan)
    return Verdict(None, optimal, optimal and is_uniform(plan))


def verified(plan: Plan) -> Plan:
    """Return the plan, or raise an `InvalidPlan` that names its first fault."""
    for _ in verifying(plan):
        pass
    return plan


def verifying(plan: Plan) -> Work[None]:
    """Do as `verified` does, with a pause now and then in a large plan."""
    legs = 0
    for step in _faults(plan):
        if step.found is not None:
            raise InvalidPlan(step.found)
        legs += step.spent
        if legs > _LEGS_BETWEEN_PAUSES:
            legs = 0
            yield done(0)


def _faults(plan: Plan) -> Search[str]:
    """Yield each fault. A check may assume that those before it found none."""
    yield from shape_faults(plan)
    yield from object_faults(plan)
    yield from load_faults(plan)
    halts = yield from count_halts(plan)
    yield from rotation_faults(plan, halts)
    yield from map(found, figure_faults(plan, halts))
