"""The best plan with no handover: every object is made by one agent from start to finish."""

from dataclasses import replace

from whistlestop.bounds.whole_objects import least_makespan
from whistlestop.model.assembly import assemble
from whistlestop.model.cohort import ZERO, Cohort, Leg
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Team
from whistlestop.model.working import Output, Working


def plan(problem: Problem) -> Plan:
    """Return the quickest plan with no handover, with who makes how many as the working."""
    team = problem.team
    finish = least_makespan(team, problem.objects)
    # All that ends sooner is needed. Of what ends just then, the fastest types' comes first.
    sooner = [-(-finish // kind.time) - 1 for kind in team.types]
    left = problem.objects - sum(each * k for each, k in zip(sooner, team.quotas, strict=True))
    cohorts, outputs = [], []
    for index in sorted(range(len(team.types)), key=team.ranks.__getitem__):
        agents, time = team.quotas[index], team.types[index].time
        last = 0 if finish % time else min(agents, left)
        left -= last
        cohorts.append(whole_objects(team, index, agents, sooner[index]))
        cohorts.append(Cohort(last, (Leg(index, finish - time, finish),)))
        outputs += [
            Output(index, last, sooner[index] + 1),
            Output(index, agents - last, sooner[index]),
        ]
    steps = sorted((each for each in outputs if each.agents), key=lambda each: each.type)
    return replace(assemble(problem, "none", cohorts), working=Working("none", tuple(steps)))


def whole_objects(team: Team, kind: int, agents: int, each: int) -> Cohort:
    """Return the cohort in which `agents` of a type make `each` objects apiece from time 0."""
    time = team.types[kind].time
    return Cohort(agents, (Leg(kind, ZERO, time, time, time),), each)
