"""Who does what, in words."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, groupby, islice
from typing import NamedTuple

from whistlestop.model.names import printable
from whistlestop.model.order import Order
from whistlestop.model.plan import Plan
from whistlestop.numerals import counted, decimal, grouped, percent
from whistlestop.writing.naming import AgentNames, has_speeds, pace, size_text
from whistlestop.writing.workloads import Made, Workload, workloads

# Of the things listed for one worker. The format `lists` has them all.
MOST_LISTED, _MOST_LETTERS = 12, 100


class Duty(NamedTuple):
    """So many `agents` of one `type`, and what each of them makes."""

    who: str
    makes: str
    type: int
    agents: int


def duties(plan: Plan, most: int) -> tuple[list[Duty], str]:
    """Return up to `most` lines of who does what, and a phrase for the agents left out, if any.

    >>> from whistlestop import solve
    >>> for duty in duties(solve("Ann: 50m, 3x2h", 7, method="none"), 9)[0]:
    ...     print(duty.who, "-", duty.makes)
    Ann - 4 items
    2 h workers - 1 item each
    """
    listed = list(islice(_duties(plan), most))
    rest = plan.team.agents - sum(duty.agents for duty in listed)
    return listed, f"and {counted(rest, 'more worker')}" if rest else ""


def duty_lines(plan: Plan, most: int) -> list[str]:
    """Return the same as lines of text."""
    listed, rest = duties(plan, most)
    return [f"{duty.who}: {duty.makes}" for duty in listed] + [rest] * bool(rest)


def _duties(plan: Plan) -> Iterator[Duty]:
    team, names = plan.team, AgentNames(plan.team)
    for index, loads in groupby(workloads(plan), key=lambda load: team.group_of(load.first)):
        group, kind = team.groups[index], team.placings[index].type
        for load in loads if group.name or plan.order else _pooled(loads):
            if group.name:
                who = names.label(load.first, load.agents)
            elif load.agents == team.quotas[kind] and not has_speeds(team):
                who = f"{pace(group, team.unit)} worker{'s' * (load.agents > 1)}"
            elif plan.order or load.agents == group.count:
                who = f"{names.label(load.first, load.agents)} ({pace(group, team.unit)})"
            else:
                who = f"{load.agents:,} of the {pace(group, team.unit)} workers"
            each = " on average" if load.is_mean else " each" * (load.agents > 1)
            makes = _made_text(plan, load.made) + each if load.made else "nothing"
            yield Duty(who, makes, kind, load.agents)


def _pooled(loads: Iterator[Workload]) -> list[Workload]:
    """Join the agents with no names that make as many as each other, wherever they sit."""
    pools: dict[Fraction | None, Workload] = {}
    for load in loads:
        pool = pools.setdefault(load.made.get(0), load._replace(agents=0))
        pools[load.made.get(0)] = pool._replace(agents=pool.agents + load.agents)
    return list(pools.values())


def _made_text(plan: Plan, made: Made) -> str:
    total = sum(made.values(), Fraction(0))
    first, *others = plan.problem.lots[:2]
    # The headline already has the name that all the objects share.
    if not plan.order or (first.count > 1 and not others):
        if total < 1:
            return f"{percent(total)} of one {printable(first.name) or 'item'}"
        return f"{_amount(total)} item{'s' * (total != 1)}"
    lots = [_lot_text(plan, plan.order, *each) for each in islice(made.items(), MOST_LISTED)]
    listed = lots[: fitting(lots)]
    rest = [f"… ({_amount(total)} items in all)"] * (len(listed) < len(made))
    return " + ".join(listed + rest)


def fitting(names: list[str]) -> int:
    """Return how many of a worker's things to list: at least one, and about a line's worth."""
    ends = accumulate(map(len, names[:MOST_LISTED]))
    return max(1, sum(end <= _MOST_LETTERS for end in ends))


def _lot_text(plan: Plan, order: Order, index: int, amount: Fraction) -> str:
    lot = order.lots[index]
    name = printable(lot.name)
    if lot.count == 1:
        name = name or f"item {order.first_objects[index]}"
        return name if amount == 1 else f"{percent(amount)} of {name}"
    if name:
        return f"{_amount(amount)} × {name}"
    return f"{_amount(amount)} of {size_text(lot.size, plan.team)}"


def _amount(objects: Fraction) -> str:
    """A count, or to two places where parts of objects are in it.

    >>> [_amount(Fraction(*ratio)) for ratio in [(1200, 1), (960, 49), (1999, 1000), (1, 300)]]
    ['1,200', '19.59', '≈2', '0.003333']
    """
    if objects.denominator == 1 or objects < Fraction(1, 10):
        return grouped(objects)
    rounded = Fraction(decimal(objects, 2))
    return "≈" * (rounded.denominator == 1) + grouped(rounded)
