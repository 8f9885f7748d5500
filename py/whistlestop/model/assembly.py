"""Make a plan of a method's cohorts: put them in normal form, and number their objects."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator
from fractions import Fraction

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.cohort import ONE, Cohort
from whistlestop.model.normal_form import normalised
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Team


def assemble(problem: Problem, method: str, cohorts: Iterable[Cohort]) -> Plan:
    """Return a plan in which object i starts with agent i, as far as agents start at once.

    The cohorts may be empty, have legs of no length, or have legs that only continue the one
    before; none of those makes a halt. Cohorts that start with the same type keep their order.
    """
    tidy = [cohort for _, cohort in _stored(((ONE, cohort) for cohort in cohorts), method)]
    return Plan(problem.team, numbered(problem.team, tidy), method, problem.handover)


def assemble_sized(
    problem: Problem, method: str, cohorts: Iterable[tuple[Fraction, Cohort]]
) -> Plan:
    """Do as `assemble` does, for cohorts with sizes, and number the objects as the order does.

    Objects of one size take their numbers in the order of their cohorts.
    """
    queues: defaultdict[Fraction, deque[Cohort]] = defaultdict(deque)
    for size, cohort in _stored(cohorts, method):
        queues[size].append(cohort)
    ordered = [cohort for lot in problem.lots for cohort in _take(queues[lot.size], lot.count)]
    # Only a faulty plan has objects left over, and the verifier must get to see them.
    ordered.extend(cohort for queue in queues.values() for cohort in queue)
    return Plan(problem.team, tuple(ordered), method, problem.handover, order=problem.order)


def _stored(
    cohorts: Iterable[tuple[Fraction, Cohort]], method: str
) -> Iterator[tuple[Fraction, Cohort]]:
    """Yield the cohorts in normal form, unless they have too many legs to store."""
    legs = 0
    for size, cohort in cohorts:
        for part in normalised(cohort):
            legs += len(part.legs)
            yield size, part
        require_storable(legs, method)


def require_storable(legs: int, method: str) -> None:
    """Refuse a plan with more legs than can be stored."""
    if legs > limits.MAX_STORED_LEGS:
        raise LimitError(
            f"The {method} plan needs more than {limits.MAX_STORED_LEGS:,} stored legs; "
            "try splice, or fewer distinct times.",
            "method",
        )


def require_scheme_storable(team: Team, legs: int, method: str) -> None:
    """Refuse a scheme too large to build. Each of its times is about as long as the atomic unit."""
    require_storable(legs, method)
    digits = sum(part.bit_length() for part in team.atomic_unit.as_integer_ratio()) * 3 // 10
    if legs * digits > limits.MAX_SCHEME_DIGITS:
        raise LimitError(
            f"The {method} plan needs {legs:,} legs whose exact times have about {digits:,} "
            "digits each; try splice, or round the times.",
            "method",
        )


def numbered(team: Team, cohorts: Iterable[Cohort]) -> tuple[Cohort, ...]:
    """Return the cohorts in the order of their first agents, and late starters by their start."""
    starters: list[deque[Cohort]] = [deque() for _ in team.types]
    late: list[Cohort] = []
    for cohort in cohorts:
        first = cohort.legs[0]
        (late if first.start or first.start_step else starters[first.type]).append(cohort)
    ordered: list[Cohort] = []
    for placing in team.placings:
        ordered.extend(_take(starters[placing.type], placing.size))
    # Only a faulty plan has starters left over, and the verifier must get to see them.
    ordered.extend(cohort for queue in starters for cohort in queue)
    return (*ordered, *sorted(late, key=lambda cohort: cohort.legs[0].start))


def _take(queue: deque[Cohort], objects: int) -> Iterator[Cohort]:
    """Yield the first `objects` objects of the queue, cutting a cohort where need be."""
    while queue and objects:
        cohort = queue.popleft()
        if cohort.objects <= objects:
            objects -= cohort.objects
            yield cohort
        elif cohort.copies > 1:
            copies = max(1, objects // cohort.size)
            queue.extendleft((cohort.part(copies, cohort.copies - copies), cohort.part(0, copies)))
        else:
            queue.extendleft(
                (cohort._replace(size=cohort.size - objects), cohort._replace(size=objects))
            )
