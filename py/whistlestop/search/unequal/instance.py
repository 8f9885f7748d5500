"""An unequal order in whole numbers: the scaled instance that its searches share.

Work is measured in the largest unit that makes every size whole. Sizes are indexed from the
largest, and a `Stock` says how many objects of each there are.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import chain

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.assembly import assemble_sized
from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.search.assignment.instance import AssignmentInstance, Load, common_measure

# Objects that are planned, with the index of their size.
SizedCohort = tuple[int, Cohort]


class ScaledInstance(AssignmentInstance):
    """One problem's sizes and speeds. Its classes of machines are the team's types."""

    def __init__(self, problem: Problem) -> None:
        sizes, team = problem.sizes, problem.team
        loads = min(team.agents, problem.objects, len(sizes) + len(team.types))
        if len(sizes) * loads > limits.MAX_SIZES_BY_AGENTS:
            raise LimitError(
                f"{len(sizes):,} distinct sizes are too many for {team.agents:,} workers: the "
                f"product of the two may be {limits.MAX_SIZES_BY_AGENTS:,}. Round close sizes to "
                "one.",
                "order",
            )
        self.problem, self.agents = problem, team.quotas
        self.unit = common_measure(size for size, _ in sizes)
        self.speeds = [1 / (kind.time * self.unit) for kind in team.types]
        stock = {index: count for index, (_, count) in enumerate(sizes)}
        super().__init__([size // self.unit for size, _ in sizes], stock, self.speeds, self.agents)

    def plan(self, cohorts: Iterable[SizedCohort], method: str) -> Plan:
        """Return the plan of some cohorts, with its objects numbered as in the order."""
        sizes = self.problem.sizes
        return assemble_sized(self.problem, method, ((sizes[at][0], c) for at, c in cohorts))

    def plan_of_loads(self, loads: Iterable[Load], method: str) -> Plan:
        """Return the plan in which each load's objects are made one after another from time 0.

        They are made largest first; but named single objects, such as tests, keep their order.
        """
        problem = self.problem
        if not all(lot.name and lot.count == 1 for lot in problem.lots):
            runs = (self._run(load, load.machines, load.stock.items()) for load in loads)
            return self.plan(chain.from_iterable(runs), method)
        numbers: dict[int, list[int]] = {size: [] for size in self.sizes}
        for number, lot in reversed(list(enumerate(problem.lots))):
            numbers[lot.size // self.unit].append(number)
        cohorts: dict[int, Cohort] = {}
        for load in (each for each in loads for _ in range(each.machines)):
            own = sorted(
                (numbers[self.sizes[at]].pop(), at) for at in Counter(load.stock).elements()
            )
            run = self._run(load, 1, ((at, 1) for _, at in own))
            cohorts.update((number, made) for (number, _), (_, made) in zip(own, run, strict=True))
        ordered = tuple(cohorts[number] for number in range(problem.objects))
        return Plan(problem.team, ordered, method, problem.handover, order=problem.order)

    def _run(
        self, load: Load, agents: int, counts: Iterable[tuple[int, int]]
    ) -> Iterator[SizedCohort]:
        """Yield objects, given as (index of size, how many), one after another on some agents."""
        pace, ticks = self.classes[load.kind].pace, self.tick.denominator
        work, start = 0, ZERO
        for index, count in counts:
            work += count * self.sizes[index]
            end = Fraction(work * pace, ticks)
            step = (end - start) / count if count > 1 else ZERO
            leg = Leg(load.kind, start, start + step if step else end, step, step)
            yield index, Cohort(agents, (leg,), count)
            start = end
