"""The input as text: to be read back exactly, or to show how it was understood."""

from whistlestop.model.names import printable
from whistlestop.model.order import Lot
from whistlestop.model.plan import Plan
from whistlestop.model.spelling import team_text
from whistlestop.model.team import HOURS, Group, Team
from whistlestop.numerals import counted, grouped, spoken, written
from whistlestop.writing.naming import has_speeds, pace

__all__ = ["team_text", "understood"]

_FEW_GROUPS = 4


def understood(team: Team) -> list[str]:
    """One line for each group of a `team`.

    >>> from fractions import Fraction
    >>> understood(Team((Group(3, Fraction(3, 2), "Press"), Group(1, 2))))
    ['Press: 3 workers, 1 h 30 min each (3/2 h)', '1 worker, 2 h']
    """
    return [group_read(group, team, in_full=True) for group in team.groups]


def group_read(group: Group, team: Team, in_full: bool = False) -> str:
    """A group as it was read. Unless `in_full`, it leaves out what a reader can do without."""
    time, notes = group.time, []
    if team.unit != HOURS or has_speeds(team):
        each = pace(group, team.unit)
    else:
        each, is_rounded = spoken(time), (time * 3600).denominator > 1
        is_rate = time.numerator == 1 and time.denominator > 2
        if time.denominator > 1 and (in_full or (is_rounded and not is_rate)):
            notes.append(written(time))
        if is_rate and (in_full or is_rounded or "/" in group.typed):
            notes.append(f"{time.denominator:,} an hour")
    line = f"{counted(group.count, 'worker')}, {each}{' each' * (group.count > 1)}"
    if not in_full and group.count == 1 and (group.name or len(team.groups) > _FEW_GROUPS):
        line = each
    name = printable(group.name)
    return f"{name}: " * bool(name) + line + f" ({', '.join(notes)})" * bool(notes)


def lot_read(lot: Lot, durations: bool) -> str:
    """A lot as it was read, with its size as a time if the sizes were typed as `durations`.

    >>> from fractions import Fraction
    >>> lot_read(Lot(2, Fraction(3), "Vase"), False), lot_read(Lot(1, Fraction(3, 4)), True)
    ('Vase: 2 of size 3', '45 min')
    """
    size = spoken(lot.size) if durations else f"size {grouped(lot.size)}"
    return (
        f"{printable(lot.name)}: " * bool(lot.name) + f"{lot.count:,} of " * (lot.count > 1) + size
    )


def handover_read(plan: Plan) -> str:
    """What a halt was taken to cost."""
    if not plan.handover:
        return "a stop takes no time"
    cost = spoken(plan.handover, plan.team.unit)
    # Under a placeholder in seconds, "30 h" is easily read past.
    if plan.team.unit == HOURS and plan.handover.denominator == 1:
        cost = counted(int(plan.handover), "hour")
    return f"{cost} for each stop, and to load"
