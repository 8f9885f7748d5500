"""A lower bound on the makespan for a number of halts, with its reason."""

from fractions import Fraction
from typing import NamedTuple


class Proof(NamedTuple):
    """No plan with at most `halts` halts ends before `makespan`; if `strict`, nor just then.

    `reason` says why, in a sentence or two that a student can follow.
    """

    halts: int
    makespan: Fraction
    reason: str
    strict: bool = False
