"""Check that a cyclic scheme's legs are those that its rotation gives."""

from itertools import accumulate, pairwise

from whistlestop.model.plan import Plan
from whistlestop.progress import Search, found, spending
from whistlestop.verifier.objects import SampleObject, sample_objects


def rotation_faults(plan: Plan, halts: int) -> Search[str]:
    """Yield a fault if the plan has a rotation that its legs do not follow."""
    if not plan.rotation:
        return
    fault = found(
        f"Moving each item {plan.rotation} workers on at every stop does not fit its legs."
    )
    # With one type, only the halts show that the objects move at all.
    if not _can_rotate(plan) or (halts + 1) * plan.rotation != plan.team.agents:
        yield fault
    for sample in sample_objects(plan):
        yield spending(len(sample.legs)) if _follows_rotation(plan, sample) else fault


def _can_rotate(plan: Plan) -> bool:
    """Return whether the sets that move together sit together, and fit the types."""
    team, places = plan.team, plan.rotation
    if plan.objects != team.agents or plan.problem.is_unequal:
        return False
    if places < 0 or any(agents % places for agents in team.quotas):
        return False
    for first, cohort in zip(plan.first_objects, plan.cohorts, strict=False):
        kind, seat = team.seat_of(first)
        in_a_row = team.seat_of(first + cohort.objects - 1) == (kind, seat + cohort.objects - 1)
        if not in_a_row or (cohort.copies > 1 and cohort.size != places):
            return False
    return True


def _follows_rotation(plan: Plan, sample: SampleObject) -> bool:
    """Return whether moving an object round the circle takes it through just its own legs."""
    team, places = plan.team, plan.rotation
    kind, seat = team.seat_of(sample.number)
    route = [turn % len(team.types) for turn in range(kind, kind + len(team.types) + 1)]
    edges = accumulate((team.quotas[index] for index in route), initial=seat % places - seat)
    above, below = (plan.atomic_unit * sample.scale).as_integer_ratio()
    times = [above * min(max(edge, 0), team.agents) for edge in edges]
    expected = [
        (kind, start, end)
        for kind, (start, end) in zip(route, pairwise(times), strict=True)
        if start < end
    ]
    actual = [(kind, start * below, end * below) for kind, start, end in sample.legs]
    return actual == expected and seat % places + sample.cohort.size <= places
