"""The fewest machines that finish an order by a deadline: a search on the size of the team."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from whistlestop import limits
from whistlestop.errors import InputError
from whistlestop.methods.solving import improving
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import Team
from whistlestop.numerals import spoken
from whistlestop.progress import Search, Work, done, found


class TeamSize(NamedTuple):
    """A `plan` whose total time meets the `deadline`. No team below `at_least` machines can."""

    plan: Plan
    deadline: Fraction
    at_least: int

    @property
    def proved(self) -> bool:
        """Whether no smaller team can finish in time."""
        return self.plan.team.agents == self.at_least


def team_like(team: Team, agents: int) -> Team:
    """Return so many agents: whole copies of a team, and then its fastest for the rest."""
    copies, rest = divmod(agents, team.agents)
    extra, groups = list(team.fastest(rest)), []
    for group, placing in zip(team.groups, team.placings, strict=True):
        more = min(group.count, extra[placing.type])
        extra[placing.type] -= more
        if count := copies * group.count + more:
            groups.append(replace(group, count=count))
    return Team(tuple(groups), team.unit)


def fewest_machines(problem: Problem, method: str, deadline: Fraction) -> Search[TeamSize]:
    """Yield the smallest team found, like the problem's, whose plan by a method ends in time.

    The optimum bounds the team from below. From there the sizes are tried by galloping search.

    >>> from whistlestop import read_team
    >>> from whistlestop.progress import final
    >>> final(fewest_machines(Problem(read_team("2h"), 10), "none", Fraction(7))).plan.team.agents
    4
    """

    def sized(agents: int) -> Problem:
        return replace(problem, team=team_like(problem.team, agents))

    # With this many, every object has one of the fastest agents to itself.
    most = min(problem.objects * problem.team.agents, limits.MAX_AGENTS)
    if (quickest := sized(most).optimum + problem.handover) > deadline:
        unit = problem.team.unit
        raise InputError(
            f"No number of machines can finish by {spoken(deadline, unit)}: the longest job alone "
            f"takes {spoken(quickest, unit)}.",
            "by",
        )
    at_least = _first(most, lambda agents: sized(agents).optimum + problem.handover <= deadline)
    too_few, enough, reach, best = at_least - 1, most + 1, 1, None
    while enough - too_few > 1:
        agents = (too_few + enough) // 2 if best else min(most, too_few + reach)
        plan, is_settled = yield from _attempt(sized(agents), method, deadline)
        if plan:
            enough, best = agents, plan
        else:
            too_few, reach = agents, 2 * reach
            at_least = agents + 1 if is_settled else at_least
    if best is None:
        raise InputError(
            f"The {method} method cannot finish in time with any team. Use best.", "by"
        )
    yield found(TeamSize(best, deadline, at_least))


def _attempt(problem: Problem, method: str, deadline: Fraction) -> Work[tuple[Plan | None, bool]]:
    """Return the method's plan if it ends in time, and otherwise whether it is proved none can."""
    plan = None
    for step in improving(problem, method):
        if step.found is None:
            yield done(step.share)
            continue
        plan = step.found
        whole = plan.bounds.makespan(0) + problem.handover
        if (whole if method == "none" else plan.total_time_lower_bound) > deadline:
            return None, True
    return plan if plan and plan.total_time <= deadline else None, False


def _first(most: int, is_enough: Callable[[int], bool]) -> int:
    """Return the least number from 1 to `most` that is enough, by bisection."""
    too_few = 0
    while most - too_few > 1:
        middle = (too_few + most) // 2
        too_few, most = (too_few, middle) if is_enough(middle) else (middle, most)
    return most
