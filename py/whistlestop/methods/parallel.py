"""Harmonic sub-teams side by side (section 2.3), each on the paper's scheme for it.

A part of two types runs the Euclidean scheme, and a larger one the cyclic scheme. All last as long
as the whole, so here a moment is a fraction of the makespan. The turns of a Euclidean scheme can
come in any order, and are put in the one that shares the most halts with the other parts.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import accumulate, pairwise
from math import gcd, inf, prod

from whistlestop import limits
from whistlestop.constructions import cyclic, euclidean
from whistlestop.errors import LimitError
from whistlestop.model.assembly import assemble
from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.moments import Moments
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Group, Team
from whistlestop.progress import Search, Work, as_search, done, rescaled
from whistlestop.search.sub_teams.listing import Listing, Part, Representation, list_representations

_STEPS = 250_000
_REPRESENTATIONS = 40
# Beyond these, a part keeps the order of turns that the paper gives it.
_MAX_TURNS = 48
_MAX_STATES = 600

# A scheme's turns in atomic units, as runs of (length, how many).
Turns = tuple[tuple[int, int], ...]


def plan(problem: Problem) -> Search[Plan]:
    """Yield the plan for the representation found that halts least."""
    return shorter(problem, inf)


def shorter(problem: Problem, fewer_than: float) -> Search[Plan]:
    """Yield that plan only if it has fewer halts than this."""
    representation = yield from best_representation(problem)
    if shared_halts(representation) < fewer_than:
        yield from as_search(rescaled(side_by_side(problem, representation), 1, 0))


def side_by_side(problem: Problem, representation: Representation) -> Work[Plan]:
    """Return the plan for one representation of the problem's team."""
    parts = representation.parts
    widest = max(len(part.team.types) for part in parts)
    if widest > limits.MAX_PART_TYPES:
        raise LimitError(
            f"No split was found for {widest} of the distinct times, and a part may have "
            f"{limits.MAX_PART_TYPES}. Use splice, or cyclic for the paper's scheme.",
            "method",
        )
    if len(parts) == 1:
        return replace((yield from _scheme(problem)), method="parallel")
    orders = _orders(_shapes(representation))
    cohorts: list[Cohort] = []
    for part in parts:
        scheme = yield from _scheme(Problem(part.team, part.team.agents))
        cohorts += _cohorts(problem.team, part, scheme, orders[_turns(part.team)])
    return assemble(problem, "parallel", cohorts)


def shared_halts(representation: Representation) -> int:
    """Return the halts of `side_by_side`, without building it."""
    return _halts(list(_orders(_shapes(representation)).values()))


def best_representation(problem: Problem) -> Work[Representation]:
    """Return the split of the team that halts least, of those found. It may be the team whole."""
    candidates = yield from _candidates(problem)
    by_shape = {_shapes(candidate): candidate for candidate in reversed(candidates)}
    halts = {}
    for shapes, candidate in reversed(by_shape.items()):
        halts[shapes] = shared_halts(candidate)
        yield done(1)
    return by_shape[min(halts, key=halts.__getitem__)]


def _candidates(problem: Problem) -> Work[list[Representation]]:
    team = problem.team
    if len(team.types) <= 2:
        return [Representation((Part(team),))]
    steps = int(_STEPS * max(1, problem.effort))
    listing = yield from _half_of_the_search(team, steps, 0)
    factor = gcd(*team.quotas)
    if listing.complete or factor == 1:
        return list(listing.items)
    # A list cut short may lack every representation that keeps the gain of Remark 2.15.
    reduced = Team(tuple(Group(kind.agents // factor, kind.time) for kind in team.types))
    more = yield from _half_of_the_search(reduced, steps, 0.5)
    scaled = (
        Representation(tuple(Part(part, copies * factor) for part, copies in parts))
        for parts, _ in more.items
    )
    return [*scaled, *listing.items]


def _half_of_the_search(team: Team, steps: int, start: float) -> Work[Listing[Representation]]:
    return rescaled(list_representations(team, _REPRESENTATIONS, steps), start, 0.5)


def _scheme(problem: Problem) -> Work[Plan]:
    if len(problem.team.types) <= 2:
        return euclidean.plan(problem)
    return (yield from cyclic.scheme(problem))


def _turns(team: Team) -> Turns:
    """Return the turns of the paper's scheme for a team."""
    factor = gcd(*team.quotas)
    if len(team.types) != 2:
        return ((1, team.agents // factor),)
    runs = []
    few, many = sorted(quota // factor for quota in team.quotas)
    while few:
        runs.append((few, many // few + (few == 1)))
        many, few = few, many % few
    return tuple(runs)


def _units(turns: Turns) -> int:
    return sum(length * count for length, count in turns)


def _shapes(representation: Representation) -> tuple[Turns, ...]:
    """Return the distinct runs of turns among the parts, shortest scheme first."""
    shapes = {_turns(part.team) for part in representation.parts}
    return tuple(sorted(shapes, key=lambda turns: (_units(turns), turns)))


def _halts(schemes: list[Turns]) -> int:
    """Return how many moments inside the makespan end a turn of any scheme."""
    progressions = []
    for turns in schemes:
        start, units = 0, _units(turns)
        for length, count in turns:
            progressions.append((Fraction(start, units), Fraction(length, units), count))
            start += length * count
    return Moments(progressions).count - 1


def _orders(shapes: tuple[Turns, ...]) -> dict[Turns, Turns]:
    """Return each scheme's turns, reordered one scheme at a time to share the others' halts."""
    orders = {turns: turns for turns in shapes}
    free = [turns for turns in shapes if len(shapes) > 1 and _can_reorder(turns)]
    for turns in (*reversed(free), *free):
        others = [order for shape, order in orders.items() if shape != turns]
        orders[turns] = _best_order(orders[turns], others)
    return orders


def _can_reorder(turns: Turns) -> bool:
    counts = [count for _, count in turns]
    states = prod(count + 1 for count in counts)
    return len(turns) > 1 and sum(counts) <= _MAX_TURNS and states <= _MAX_STATES


def _best_order(turns: Turns, others: list[Turns]) -> Turns:
    """Return the order of turns that shares the most halts, by dynamic programming."""
    units, have = _units(turns), _each_turn(turns)
    lengths, counts = zip(*Counter(have).items(), strict=True)

    @cache
    def shared(at: int) -> int:
        return any(_ends_turn(other, at, units) for other in others)

    @cache
    def best(at: int, left: tuple[int, ...]) -> tuple[int, tuple[int, ...]]:
        options = (
            (hits + shared(at + length), (length, *order))
            for i, length in enumerate(lengths)
            if left[i]
            for hits, order in [best(at + length, (*left[:i], left[i] - 1, *left[i + 1 :]))]
        )
        return max(options, default=(0, ()))

    hits, order = best(0, counts)
    if hits == sum(map(shared, accumulate(have))):
        return turns
    return tuple((length, 1) for length in order)


def _each_turn(turns: Turns) -> list[int]:
    return [length for length, count in turns for _ in range(count)]


def _ends_turn(turns: Turns, at: int, out_of: int) -> bool:
    """Return whether a turn ends at the share `at` / `out_of` of the makespan."""
    left, rest = divmod(at * _units(turns), out_of)
    for length, count in turns:
        if left <= length * count:
            return not rest and left % length == 0
        left -= length * count
    return False


def _cohorts(team: Team, part: Part, scheme: Plan, order: Turns) -> Iterator[Cohort]:
    """Yield a part's scheme, with the whole team's types."""
    index = {kind.time: index for index, kind in enumerate(team.types)}
    kinds = [index[kind.time] for kind in part.team.types]
    cohorts = scheme.cohorts if order == _turns(part.team) else _reordered(scheme, order)
    for cohort in cohorts:
        renamed = tuple(leg._replace(type=kinds[leg.type]) for leg in cohort.legs)
        yield Cohort(cohort.size * part.copies, renamed, cohort.copies)


def _reordered(scheme: Plan, order: Turns) -> Iterator[Cohort]:
    """Yield the scheme with its turns moved whole, which keeps every quota (section 4.1)."""
    unit = scheme.makespan / _units(order)
    waiting = list(pairwise([ZERO, *scheme.halt_times(), scheme.makespan]))
    moves = []
    for start, end in pairwise(accumulate(_each_turn(order), initial=0)):
        was, until = next((a, b) for a, b in waiting if b - a == (end - start) * unit)
        waiting.remove((was, until))
        moves.append((was, start * unit, end * unit))
    for cohort in (copy for family in scheme.cohorts for copy in family.each_copy()):
        legs = (
            Leg(next(leg.type for leg in cohort.legs if leg.end > was), start, end)
            for was, start, end in moves
        )
        yield Cohort(cohort.size, tuple(legs))
