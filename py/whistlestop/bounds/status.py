"""All that is proved about the plans for one problem."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from heapq import heappop, heappush

from whistlestop.bounds.halts import HaltBound, halt_bounds
from whistlestop.bounds.places import Places
from whistlestop.bounds.whole_objects import least_makespan
from whistlestop.model.problem import Problem
from whistlestop.model.proof import Proof
from whistlestop.numerals import counted

# Enough to find the least total time among some thousands of halts. Past it the bound is looser.
_MOST_BISECTIONS = 250
_OPTIMUM = "No plan is quicker than the optimum, however many stops it has."
_WHOLE_OBJECTS = (
    "Without swaps each worker makes whole items alone, and the order cannot finish sooner."
)


class Bounds:
    """The bounds that follow from a problem's figures, raised by what searches have proved."""

    def __init__(self, problem: Problem, proofs: tuple[Proof, ...] = ()) -> None:
        self._problem, self._proofs = problem, proofs
        self._strongest: dict[int, Proof] = {}

    @cached_property
    def _places(self) -> Places:
        return Places(self._problem.team, self._problem.objects)

    @cached_property
    def _halt_bounds(self) -> list[HaltBound]:
        problem = self._problem
        known = [] if problem.is_unequal else list(halt_bounds(self._places))
        for proof in self._proofs:
            if (proof.makespan, proof.strict) > (problem.optimum, False):
                needs = f"So the optimum needs at least {counted(proof.halts + 1, 'stop')}."
                known.append(HaltBound(proof.halts + 1, f"{proof.reason} {needs}"))
        return known

    @cached_property
    def halts(self) -> int:
        """A lower bound on the halts of any plan that reaches the optimum."""
        return max((bound.halts for bound in self._halt_bounds), default=0)

    @property
    def reasons(self) -> tuple[str, ...]:
        """Why no fewer halts reach the optimum: the plainest reason that is enough, if any."""
        return tuple(bound.reason for bound in self._halt_bounds if bound.halts == self.halts)[:1]

    def makespan(self, halts: int) -> Fraction:
        """Return a lower bound on the makespan of any plan with at most so many halts."""
        return self.proof(halts).makespan

    def proof(self, halts: int) -> Proof:
        """Return the strongest bound on the makespan with at most so many halts, and why."""
        if halts not in self._strongest:
            self._strongest[halts] = max(self._all(halts), key=lambda proof: proof.makespan)
        return self._strongest[halts]

    def _all(self, halts: int) -> Iterator[Proof]:
        problem = self._problem
        yield Proof(halts, problem.optimum, _OPTIMUM)
        if not problem.is_unequal and halts < self.halts:
            if halts:
                # Imported on demand, so that the commonest question starts without it.
                from whistlestop.bounds.makespans import least_makespans

                for proof in least_makespans(self._places, halts):
                    yield proof._replace(makespan=proof.makespan * self._places.tick)
            else:
                yield Proof(0, least_makespan(problem.team, problem.objects), _WHOLE_OBJECTS)
        yield from (proof for proof in self._proofs if proof.halts >= halts)

    @cached_property
    def total_time(self) -> Fraction:
        """A lower bound on the total time within the cap, by bisecting ranges of halts."""
        cap, handover = self._problem.max_halts, self._problem.handover
        # From `self.halts` on the bound is the optimum, and each further halt only adds.
        most = self.halts if cap is None else min(cap, self.halts)
        if not handover:
            return self.makespan(most)
        # A range of halts has at least the makespan of its last and the handovers of its first.
        ranges = [(self.makespan(most) + handover, 0, most)]
        for _ in range(_MOST_BISECTIONS):
            total, fewest, most = heappop(ranges)
            if fewest == most:
                break
            middle = (fewest + most) // 2
            for first, last in (fewest, middle), (middle + 1, most):
                heappush(ranges, (self.makespan(last) + (first + 1) * handover, first, last))
        return total

    @property
    def total_time_reason(self) -> str:
        """Why no plan within the cap on halts has less total time than `total_time`."""
        cap = self._problem.max_halts
        if not self._problem.handover:
            return self.proof(self.halts if cap is None else cap).reason
        allowed = "number of stops" if cap is None else f"number up to {counted(cap, 'stop')}"
        return (
            f"Each {allowed} has a makespan that no plan can beat. Add the handovers to each, and "
            "this is the least of the sums."
        )
