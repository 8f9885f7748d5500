"""The search for a frontier: the quickest plan for each number of halts, for any order.

`Frontier` keeps the plans and the proofs. The stages that offer it plans are in `equal_stages` and
`unequal.stages`, and an exact search for small teams comes last.
"""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from whistlestop.bounds.status import Bounds
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.proof import Proof
from whistlestop.progress import Search, Work, done, found, within

Points = tuple[Plan, ...]
# Work that improves a frontier, each part with its share of the time.
Stages = list[tuple[float, Work[None]]]

# The cyclic scheme, and so `rounds`, stores a leg for every pair of types.
MOST_TYPES_IN_CYCLES = 40
# Every plan can be tried only for so few agents at work, and for these numbers of halts.
_FEW, _PROVABLE = 16, (1, 2, 3)


def least(plans: Iterable[Plan]) -> Plan:
    """Return the plan of least total time, and then of fewest halts."""
    return min(plans, key=lambda plan: (plan.total_time, plan.halts))


def frontiers(problem: Problem, whole: bool) -> Search[Points]:
    """Yield ever better frontiers, unverified. Unless `whole`, seek only the least total time."""
    # Each kind of order imports only its own searches.
    if problem.is_unequal:
        from whistlestop.methods.unequal.stages import stages
    else:
        from whistlestop.methods.equal_stages import stages

    frontier, passed = Frontier(problem, whole), 0.0
    shown: Points = ()
    for weight, stage in [*stages(frontier), (0.1, _exact_stage(frontier))]:
        for step in within(stage, passed, weight):
            if frontier.points is not shown:
                yield found(shown := frontier.points)
            yield step
        passed += weight
    if frontier.points is not shown:
        yield found(frontier.points)
    yield done(1)


class Frontier:
    """The Pareto set of plans so far, by halts and makespan, and the bounds proved on the way."""

    def __init__(self, problem: Problem, whole: bool) -> None:
        self.problem, self.whole = problem, whole
        self.points: Points = ()
        self.bounds = Bounds(problem)
        self._proofs: tuple[Proof, ...] = ()

    def add(self, plan: Plan) -> None:
        """Keep a plan's proofs, and the plan too if it is within the cap and beats a point."""
        self.learn(plan.proofs)
        cap = self.problem.max_halts
        is_beaten = any(p.halts <= plan.halts and p.makespan <= plan.makespan for p in self.points)
        if (cap is None or plan.halts <= cap) and not is_beaten:
            fewer = (each for each in self.points if each.halts < plan.halts)
            quicker = (each for each in self.points if each.makespan < plan.makespan)
            self.points = (*fewer, self._with_proofs(plan), *quicker)

    def learn(self, proofs: Iterable[Proof]) -> None:
        """Give every point the strongest proof so far for each number of halts."""
        ranked = sorted((*proofs, *self._proofs), key=lambda p: (p.halts, p.makespan, p.strict))
        strongest = tuple({proof.halts: proof for proof in ranked}.values())
        if strongest != self._proofs:
            self._proofs, self.bounds = strongest, Bounds(self.problem, strongest)
            self.points = tuple(map(self._with_proofs, self.points))

    def makespan(self, halts: int) -> Fraction:
        """Return the least makespan so far with at most so many halts."""
        return min(plan.makespan for plan in self.points if plan.halts <= halts)

    def could_gain(self, halts: int, makespan: Fraction) -> bool:
        """Return whether a plan with these figures would be of use."""
        cap = self.problem.max_halts
        if (cap is not None and halts > cap) or makespan >= self.makespan(halts):
            return False
        best, total = least(self.points), makespan + (halts + 1) * self.problem.handover
        return self.whole or (total, halts) < (best.total_time, best.halts)

    def is_open(self, halts: int) -> bool:
        """Return whether the bounds leave a plan with so many halts a chance to be of use."""
        optimum = self.problem.optimum
        if not (self.whole or self.problem.handover) and self.points[-1].makespan == optimum:
            # With free halts, once the optimum is reached only `fewest` can do better.
            return False
        return self.could_gain(halts, optimum) and self.could_gain(
            halts, self.bounds.makespan(halts)
        )

    def deadline(self, halts: int) -> Fraction:
        """Return the makespan that a plan with so many halts has to beat to be of use."""
        winning = least(self.points).total_time - (halts + 1) * self.problem.handover
        return self.makespan(halts) if self.whole else min(winning, self.makespan(halts))

    def _with_proofs(self, plan: Plan) -> Plan:
        return replace(plan, proofs=self._proofs, max_halts=self.problem.max_halts)


def _exact_stage(frontier: Frontier) -> Work[None]:
    """Try every plan with one halt, then two, while a small team makes that cheap."""
    problem = frontier.problem
    if not problem.effort or min(problem.objects, problem.team.agents) > _FEW:
        return
    for halts in _PROVABLE:
        if frontier.is_open(halts) and (deadline := frontier.deadline(halts)) > problem.optimum:
            from whistlestop.search.exhaustive.least_makespan import quickest

            for step in quickest(problem, halts, deadline):
                if step.found is None:
                    yield done((halts - 1 + step.share) / len(_PROVABLE))
                elif isinstance(step.found, Plan):
                    frontier.add(step.found)
                else:
                    frontier.learn([step.found])
            if frontier.bounds.makespan(halts) < frontier.deadline(halts):
                return
