"""The least makespan for equal objects when none changes hands."""

from fractions import Fraction
from math import lcm

from whistlestop.bounds.loads import MachineClass, whole_load_bound
from whistlestop.model.team import Team


def least_makespan(team: Team, objects: int) -> Fraction:
    """Return the least T with sum(k * floor(T / t)) >= objects."""
    ticks = lcm(*(kind.time.denominator for kind in team.types))
    classes = [MachineClass(kind.agents, int(kind.time * ticks)) for kind in team.types]
    return Fraction(whole_load_bound(objects, classes), ticks)
