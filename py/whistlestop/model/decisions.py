"""The record that a method keeps as it runs, from which its working is told."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple


class Allocation(NamedTuple):
    """Jobs and the machines that they are given, indexed from 0. Several jobs share equally."""

    jobs: Sequence[int]
    machines: Sequence[int]
    # What the rule ranks by, such as a size or the work left. None for a missing due time.
    priority: Fraction | None = None


class Decision(NamedTuple):
    """One step of a method: what it started at `time`, and what it had to choose from."""

    time: Fraction
    started: tuple[Allocation, ...]
    # Each job that could have started, with its priority. The rule's first choice is first.
    ready: tuple[tuple[int, Fraction | None], ...] = ()
    # The machines that had nothing to do.
    free: tuple[int, ...] = ()
    # Each (job, machine) that the rule likes as well as the one that it took, which is included.
    tied: tuple[tuple[int, int], ...] = ()
    # When the job that was started ends, or a preemptive rule next decides.
    end: Fraction | None = None
    # If the job goes where it would finish first: each machine, and when it would finish there.
    finishes: tuple[tuple[int, Fraction], ...] = ()
