"""The stages of the frontier's search for an unequal order: its ends, then the points between."""

from fractions import Fraction
from math import inf

from whistlestop.methods.tradeoff import Frontier, Stages
from whistlestop.methods.unequal import fewest, none
from whistlestop.model.plan import Plan
from whistlestop.progress import Budget, Search, Work, done, found, rescaled, within
from whistlestop.search.tradeoff.bisection import simplest
from whistlestop.search.unequal.instance import ScaledInstance, SizedCohort
from whistlestop.search.unequal.merging import MOST_AGENTS, mergings
from whistlestop.search.unequal.processors import Splicer
from whistlestop.search.unequal.randomised_greedy import GreedyAttempt

_STEPS_TO_MERGE, _STEPS_A_MAKESPAN = 400_000, 40_000
_PATIENCE = 12
# Each is tried as a makespan, as its share of the way from the optimum to the plan with no halt.
_SLACKS = tuple(Fraction(n, 32) for n in (24, 16, 8, 4, 1))
_TRIES_A_MERGING = 6


def stages(frontier: Frontier) -> Stages:
    """Return the stages. Each is skipped once no plan with a halt could be of use."""
    problem = frontier.problem
    instance = ScaledInstance(problem)

    def adding(plans: Search[Plan]) -> Work[None]:
        if not frontier.points or frontier.could_gain(1, problem.optimum):
            share = 0.0
            for step in plans:
                if step.found is not None:
                    frontier.add(step.found)
                yield done(share := max(share, step.share))

    return [
        (0.35, adding(none.plan(problem))),
        (0.3, adding(fewest.plan(problem))),
        (0.125, adding(_by_merging(instance))),
        (0.125, adding(_with_slack(instance, frontier))),
    ]


def _by_merging(instance: ScaledInstance) -> Search[Plan]:
    """Yield plans in which pools of agents each share out their own whole objects."""
    effort, share = instance.problem.effort, 0.0
    if instance.problem.team.agents > MOST_AGENTS or not effort:
        return
    for step in mergings(instance, _STEPS_TO_MERGE * effort):
        if step.found is None:
            yield done(share := step.share)
            continue
        splicer = Splicer(instance, step.found.makespan)
        for seed in range(_TRIES_A_MERGING):
            cohorts: list[SizedCohort] = []
            for agents, stock in step.found.shares:
                processors, budget = splicer.of_agents(agents), Budget(_STEPS_A_MAKESPAN)
                attempt = GreedyAttempt(splicer, processors, stock, seed, budget)
                cohorts += (yield from rescaled(attempt.run(inf), share, 0)) or ()
            yield found(instance.plan(cohorts, "best"))


def _with_slack(instance: ScaledInstance, frontier: Frontier) -> Search[Plan]:
    """Yield plans with few halts at several makespans above the optimum."""
    optimum, effort = instance.problem.optimum, instance.problem.effort
    for index, slack in enumerate(_SLACKS):
        beyond = (frontier.makespan(0) - optimum) * slack
        splicer = Splicer(instance, simplest(optimum + beyond * 7 / 8, optimum + beyond))
        budget = Budget(_STEPS_A_MAKESPAN * effort)
        search = fewest.restarts(splicer, inf, 1, budget, _PATIENCE * effort)
        yield from within(search, index / len(_SLACKS), 1 / len(_SLACKS))
