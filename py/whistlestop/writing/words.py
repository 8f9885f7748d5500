"""The short phrases about a plan that the command, the page and the files share."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import cache, partial

from whistlestop.model.moves import Move
from whistlestop.model.names import printable
from whistlestop.model.plan import Plan
from whistlestop.model.team import HOURS, PLAIN, Team
from whistlestop.numerals import clock_first, counted, percent, short_fraction, spoken
from whistlestop.writing.naming import AgentNames, ObjectNames, pace

# A difference this small, as a part of the whole, comes of times recorded to many digits.
NEGLIGIBLE = Fraction(1, 10**9)
_MOST_NAMED = 3
# With more agents, or legs that change hands, an object is said to go to a type: the agent who
# takes it is not looked up.
_MOST_TOLD_APART, _MOST_SEATED = 40, 20_000


def type_time(team: Team, kind: int) -> str:
    """Return a type's time as it was typed, such as "80 min", "30000/h" or "speed 2"."""
    return pace(team.groups[team.group_of(team.agent_at(kind, 0))], team.unit)


def type_name(team: Team, kind: int) -> str:
    """Return the names that the user gave a type, or else "the 80 min workers"."""
    agents, names = team.types[kind].agents, team.types[kind].names
    named = first_few(map(printable, names), ", ")
    return named or f"the {type_time(team, kind)} worker{'s' * (agents > 1)}"


def headline(plan: Plan) -> str:
    """Say when the work is really done, handovers included, and with how many halts."""
    time, unit = plan.total_time, plan.team.unit
    fraction = short_fraction(time, unit)
    exactly = f" ({fraction})" * bool(fraction)
    return f"{items_in(plan)} {spoken(time, unit)}{exactly}, {stops_text(plan)}"


def items_in(plan: Plan) -> str:
    """Return the words before the time in an answer. A plain number must be called a time."""
    return f"{items_text(plan)} in" + " time" * (plan.team.unit == PLAIN)


def items_text(plan: Plan) -> str:
    """Count the objects, by the user's name if they all have the same one."""
    first, *others = plan.problem.lots
    if first.name and not others:
        return f"{first.count:,} × " * (first.count > 1) + printable(first.name)
    return counted(plan.objects, "item")


def stops_text(plan: Plan) -> str:
    """Return the words after the time in an answer."""
    return f"with {counted(plan.halts, 'stop')} to swap" if plan.halts else "with no swapping"


def moment(time: Fraction, unit: str) -> str:
    """Return a time to follow "at", where a bare number would puzzle.

    >>> moment(Fraction(2), ""), moment(Fraction(2), "h")
    ('time 2', '2 h')
    """
    return "time " * (not unit) + spoken(time, unit)


def excess(time: Fraction, bound: Fraction, unit: str = HOURS) -> str:
    """Say by how much a time exceeds a bound, as a time and as a percentage.

    >>> excess(Fraction(8, 7), Fraction(466, 413)), excess(Fraction(2), Fraction(2))
    ('52 s (1.3%)', 'none')
    """
    if time == bound:
        return "none"
    if 0 < time - bound < bound * NEGLIGIBLE:
        return "less than a billionth"
    return spoken(time - bound, unit) + (f" ({percent(time / bound - 1)})" if bound > 0 else "")


def halts_status(plan: Plan) -> str:
    """Give the number of halts, and just as much about the fewest as is proved."""
    halts, bound = counted(plan.halts, "stop"), plan.halts_lower_bound
    if not plan.is_optimal:
        needs = f"; the quickest plan needs at least {bound:,}"
        return halts + needs * (bound > plan.halts)
    if plan.proved:
        return f"{halts}, proved fewest"
    return f"{halts}; at least {bound:,} {'is' if bound == 1 else 'are'} needed" if bound else halts


def makespan_status(plan: Plan) -> str:
    """Say how the makespan stands to the optimum, and whether so few halts could do better."""
    if plan.is_optimal:
        return "the least possible"
    over = percent(plan.makespan / plan.optimum - 1)
    among = "with so few stops" if plan.halts else "without swapping"
    proved = f"; proved least {among}" * plan.makespan_proved
    return f"{over} over the least possible, {spoken(plan.optimum, plan.team.unit)}{proved}"


def optimum_text(plan: Plan) -> str:
    """Give the optimum, and the halts that it needs, in a sentence."""
    bound = plan.halts_lower_bound
    needs = f", and needs at least {counted(bound, 'stop')}" if bound else ""
    return f"The quickest plan takes {clock_first(plan.optimum, plan.team.unit)}{needs}."


def moves_texts(plan: Plan, halts: dict[Fraction, list[Move]]) -> Iterator[str]:
    """Say who gets what at each of some halts. In a small team, name the agent who takes it."""
    agents = AgentNames(plan.team)
    takers = cache(lambda number: {leg.start: leg.agent for leg in plan.object_legs(number)})

    legs = sum(len(cohort.legs) * cohort.copies for cohort in plan.cohorts if len(cohort.legs) > 1)
    can_seat = plan.team.agents <= _MOST_TOLD_APART and legs <= _MOST_SEATED

    def taker(time: Fraction, move: Move) -> str:
        if move.target is None or move.size > 1:
            return ""
        if plan.team.quotas[move.target] == 1:
            return agents.said(plan.team.agent_at(move.target, 0))
        return agents.said(takers(move.first)[time]) if can_seat else ""

    return (_moves_text(plan, moves, partial(taker, time)) for time, moves in halts.items())


def _moves_text(plan: Plan, moves: list[Move], taker: Callable[[Move], str]) -> str:
    if plan.rotation:
        places = "the next worker" if plan.rotation == 1 else f"the worker {plan.rotation:,} along"
        return f"every item passes to {places}"
    routes: dict[tuple[int | None, int | None, str], list[tuple[int, int]]] = {}
    for move in sorted(moves, key=lambda move: move.first):
        first, size = move.first, move.size
        spans = routes.setdefault((move.source, move.target, taker(move)), [])
        if spans and sum(spans[-1]) == first:
            spans[-1] = (spans[-1][0], spans[-1][1] + size)
        else:
            spans.append((first, size))
    said, names = [], ObjectNames(plan.order)
    for (source, target, agent), spans in routes.items():
        objects = sum(size for _, size in spans)
        who = names.listed(spans) if len(spans) <= _MOST_NAMED else counted(objects, "item")
        origin = "from the shelf " if source is None else ""
        place = "the shelf" if target is None else agent or type_name(plan.team, target)
        said.append(f"{who} {'goes' if objects == 1 else 'go'} {origin}to {place}")
    return first_few(said, "; ")


def first_few(items: Iterable[str], between: str, most: int = _MOST_NAMED) -> str:
    """Join the first few items, and count the rest.

    >>> first_few("abcd", ", "), first_few("abcde", ", ")
    ('a, b, c, d', 'a, b, c, and 2 more')
    """
    listed = list(items)
    if len(listed) > most + 1:
        listed[most:] = [f"and {len(listed) - most:,} more"]
    return between.join(listed)
