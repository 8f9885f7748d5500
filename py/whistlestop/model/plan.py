"""A plan: who works on what, and when."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, chain, pairwise
from typing import TYPE_CHECKING, Any

from whistlestop.errors import InputError
from whistlestop.model.cohort import ZERO, Cohort, Leg, in_order
from whistlestop.model.display import Drawn
from whistlestop.model.moments import Moments
from whistlestop.model.normal_form import has_needless_cut, normalised
from whistlestop.model.order import Order
from whistlestop.model.problem import Problem
from whistlestop.model.proof import Proof
from whistlestop.model.team import Team
from whistlestop.model.working import Working

if TYPE_CHECKING:
    from whistlestop.bounds.status import Bounds
    from whistlestop.model.matrix import Matrix
    from whistlestop.model.seating import AgentLeg, Seating


@dataclass(frozen=True, repr=False)
class Plan(Drawn):
    """Cohorts of objects and their legs. Objects are numbered from 1 through the cohorts.

    Every figure is worked out from the cohorts; a method can add only `proofs`. Times are in the
    team's unit, which is hours unless it says otherwise.
    """

    team: Team
    cohorts: tuple[Cohort, ...]
    method: str = "custom"
    handover: Fraction = ZERO
    # In the cyclic scheme every object moves this many agents on at every halt. At 0, an object
    # keeps its agent until its leg ends.
    rotation: int = 0
    # The sizes and names of the objects. None if all are of size 1 and have no name.
    order: Order | None = None
    # The cap under which it was planned, which its bound on total time takes into account.
    max_halts: int | None = field(default=None, compare=False)
    proofs: tuple[Proof, ...] = field(default=(), compare=False)
    # The steps that a textbook rule took to make it. None if it was found by a search.
    working: Working[Any] | None = field(default=None, compare=False)
    # The effort of the search that made it, with which its proofs can be found again.
    effort: float = field(default=1, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "cohorts", tuple(self.cohorts))
        for cohort in self.cohorts:
            if not isinstance(cohort, Cohort) or not set(map(type, cohort.legs)) <= {Leg}:
                raise InputError("A Plan is made of Cohorts, and a Cohort of Legs.")
        if not self.rotation and any(map(has_needless_cut, self.cohorts)):
            # Nobody hands an object to the agent that has it, so such legs are one.
            parts = (normalised(c) if has_needless_cut(c) else [c] for c in self.cohorts)
            object.__setattr__(self, "cohorts", tuple(chain.from_iterable(parts)))
        if not isinstance(self.order, Order | None):
            raise InputError("A plan's order must be an Order. For text, use read_order.", "order")
        if self.order and self.order.is_plain and self.order.objects == self.objects:
            object.__setattr__(self, "order", None)
        if not isinstance(self.handover, int | Fraction):
            raise InputError("A plan's handover must be an exact number of hours.", "handover")

    def __repr__(self) -> str:
        return f"<Plan {self.method}: {self.objects} objects, {self.halts} halts>"

    @cached_property
    def first_objects(self) -> tuple[int, ...]:
        """The number of each cohort's first object, and then one past the last object."""
        return tuple(accumulate((cohort.objects for cohort in self.cohorts), initial=1))

    @property
    def objects(self) -> int:
        """The number of objects."""
        return self.first_objects[-1] - 1

    @cached_property
    def makespan(self) -> Fraction:
        """When the last object is done, on a clock that stands still during halts."""
        last_legs = ((cohort.legs[-1], cohort.copies) for cohort in self.cohorts)
        ends = (end for leg, copies in last_legs for end in (leg.end, leg.in_copy(copies - 1).end))
        return max(ends, key=in_order)

    @cached_property
    def problem(self) -> Problem:
        """What the plan answers."""
        return Problem(self.team, self.objects, self.handover, self.max_halts, order=self.order)

    def size_of(self, number: int) -> Fraction:
        """Return an object's size."""
        self.locate(number)
        return self.order.lot_of(number).size if self.order else Fraction(1)

    def name_of(self, number: int) -> str:
        """Return the name of an object's lot, or "" if it has none."""
        self.locate(number)
        return self.order.lot_of(number).name if self.order else ""

    @property
    def atomic_unit(self) -> Fraction:
        """The time in which the whole team does the first object's worth of work."""
        return self.team.atomic_unit * self.size_of(1)

    @cached_property
    def optimum(self) -> Fraction:
        """The least makespan of any plan for this team and order."""
        return self.problem.optimum if self.order else self.team.optimum(self.objects)

    @property
    def is_optimal(self) -> bool:
        """Whether the makespan is the optimum."""
        return self.makespan == self.optimum

    @property
    def is_harmonic(self) -> bool:
        """Whether it makes one equal object an agent in the least time, n atomic units."""
        return self.objects == self.team.agents and self.is_optimal and not self.problem.is_unequal

    @cached_property
    def _halt_moments(self) -> Moments:
        return halts_in(self.cohorts)

    @property
    def halts(self) -> int:
        """The number of moments at which a part-built object is let go or taken up."""
        if self.rotation > 0:
            return self.team.agents // self.rotation - 1
        return self._halt_moments.count

    def halt_times(self) -> Iterator[Fraction]:
        """Yield the moments of the halts, in order."""
        return iter(self._halt_moments)

    @property
    def total_time(self) -> Fraction:
        """The makespan with a handover for each halt and one for loading (section 4.3)."""
        return self.makespan + (self.halts + 1) * self.handover

    @property
    def preemptions(self) -> int:
        """How often a part-built object leaves its agent. One halt may hold many."""
        return self.leg_count - self.objects

    @cached_property
    def bounds(self) -> "Bounds":
        """All that is proved about any plan for this problem."""
        from whistlestop.bounds.status import Bounds

        return Bounds(self.problem.unsized, self.proofs)

    @property
    def halts_lower_bound(self) -> int:
        """Proved: no plan that reaches the optimum has fewer halts."""
        return self.bounds.halts

    @property
    def proved(self) -> bool:
        """Whether it reaches the optimum, and no plan that does so has fewer halts."""
        return self.is_optimal and self.halts == self.halts_lower_bound

    @property
    def makespan_proved(self) -> bool:
        """Whether no plan with as few halts is quicker."""
        return self.is_optimal or self.makespan == self.bounds.makespan(self.halts)

    @property
    def total_time_lower_bound(self) -> Fraction:
        """Proved: no plan within the cap on halts has less total time."""
        return self.bounds.total_time

    @property
    def total_time_proved(self) -> bool:
        """Whether no plan within the cap on halts has less total time."""
        return self.total_time == self.total_time_lower_bound

    @property
    def objective(self) -> str:
        """The name of the objective, which for a plan is always the makespan."""
        return "makespan"

    @property
    def value(self) -> Fraction:
        """The value of the objective."""
        return self.makespan

    @property
    def value_lower_bound(self) -> Fraction:
        """Proved: no plan within the cap on halts is quicker. For `none` the cap is 0."""
        cap = 0 if self.method == "none" and not self.halts else self.max_halts
        return self.optimum if cap is None or self.is_optimal else self.bounds.makespan(cap)

    @property
    def value_proved(self) -> bool:
        """Whether the makespan meets that bound."""
        return self.makespan == self.value_lower_bound

    @property
    def why_not_fewer(self) -> tuple[str, ...]:
        """The reasons for `halts_lower_bound`, each in a sentence or two."""
        return self.bounds.reasons

    @property
    def why_not_quicker(self) -> str:
        """The reason for the bound on the makespan of a plan with as few halts."""
        return self.bounds.proof(self.halts).reason

    def locate(self, number: int) -> tuple[int, int, int]:
        """Return an object's cohort, its copy of that and its place in the copy, all from 0."""
        if not 1 <= number <= self.objects:
            raise InputError(f"There is no item {number}: they run from 1 to {self.objects}.")
        index = bisect_right(self.first_objects, number) - 1
        return index, *divmod(number - self.first_objects[index], self.cohorts[index].size)

    def progress(self, number: int, time: Fraction) -> Fraction:
        """Return how much of an object is built at `time`, from 0 to 1."""
        index, copy, _ = self.locate(number)
        legs = (leg for leg in self.cohorts[index].part(copy).legs if leg.start < time)
        work = ((min(time, leg.end) - leg.start) / self.team.types[leg.type].time for leg in legs)
        return sum(work, ZERO) / self.size_of(number)

    @cached_property
    def seating(self) -> "Seating":
        """Which agent has which object, worked out on demand."""
        from whistlestop.model.seating import seating_of

        return seating_of(self)

    def object_legs(self, number: int) -> Iterator["AgentLeg"]:
        """Yield one object's way through the agents, in order."""
        self.locate(number)
        return self.seating.object_legs(number)

    def agent_legs(self, agent: int) -> Iterator["AgentLeg"]:
        """Yield one agent's work, in order."""
        self.team.group_of(agent)
        return self.seating.agent_legs(agent)

    def legs(self) -> Iterator["AgentLeg"]:
        """Yield every leg, object by object."""
        seating = self.seating
        return (leg for number in range(1, self.objects + 1) for leg in seating.object_legs(number))

    @property
    def leg_count(self) -> int:
        """How many legs `legs` gives."""
        if self.rotation:
            return self.objects * (self.halts + 1)
        return sum(cohort.objects * len(cohort.legs) for cohort in self.cohorts)

    def matrix(self) -> "Matrix":
        """Return the matrix of objects by intervals, with each entry's agent (section 4.1)."""
        from whistlestop.model.matrix import matrix_of

        return matrix_of(self)


def halts_in(cohorts: tuple[Cohort, ...]) -> Moments:
    """Return the moments at which an object of these cohorts goes from one leg to the next."""
    return Moments(moment for cohort in cohorts for moment in _changeovers(cohort))


def _changeovers(cohort: Cohort) -> Iterator[tuple[Fraction, Fraction, int]]:
    """Yield (first, step, count) for the moments when objects are let go or taken up."""
    for left, taken in pairwise(cohort.legs):
        yield left.end, left.end_step, cohort.copies
        # Usually the very same moment, which is slow to look up twice.
        if taken.start is not left.end or taken.start_step is not left.end_step:
            yield taken.start, taken.start_step, cohort.copies
