"""Run every method on one problem, for a comparison."""

from collections.abc import Iterable
from dataclasses import replace

from whistlestop import limits
from whistlestop.errors import InputError, LimitError, NotApplicable
from whistlestop.methods import METHODS, objection
from whistlestop.methods.solving import improving
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, Work, done, found, rescaled, within

# A method's plan, or why it has none.
Comparison = dict[str, Plan | InputError]

# "capped" only opens a point of the frontier, which has a view of its own.
COMPARED = tuple(name for name in METHODS if name != "capped")
_MANY_TYPES = 100


def comparisons(problem: Problem) -> Search[Comparison]:
    """Yield the comparison as it fills, quick methods first. No plan is built twice."""
    table: Comparison = {}
    # One round of `rounds` is the cyclic scheme, so that goes first.
    order = list(dict.fromkeys(("none", "cyclic", *reversed(COMPARED))))
    for index, method in enumerate(order):
        try:
            for step in within(_plans(problem, method, table), index / len(order), 1 / len(order)):
                if step.found is None:
                    yield done(step.share)
                else:
                    table[method] = step.found
                    yield found(_shown(table))
        except (NotApplicable, LimitError) as refusal:
            table[method] = refusal
            yield found(_shown(table))


def best_proved(plans: Iterable[Plan]) -> Plan:
    """Return, of plans for one problem, the one with the highest bound on halts."""
    return max(plans, key=lambda plan: plan.halts_lower_bound)


def _shown(table: Comparison) -> Comparison:
    """Return the table in reverse registry order, with the best proof shared where it is met."""
    shown = {method: table[method] for method in reversed(METHODS) if method in table}
    plans = {method: plan for method, plan in shown.items() if isinstance(plan, Plan)}
    best = best_proved(plans.values()) if plans else None
    for method, plan in plans.items():
        if best and plan.halts == best.halts_lower_bound > plan.halts_lower_bound:
            shown[method] = replace(plan, proofs=best.proofs)
    return shown


def _plans(problem: Problem, method: str, table: Comparison) -> Search[Plan]:
    same = yield from _same_plan(problem, method, table)
    if same:
        yield found(replace(same, method=method))
    else:
        yield from improving(problem, method)


def _same_plan(problem: Problem, method: str, table: Comparison) -> Work[Plan | None]:
    """Return a verified plan in the table that this method would only build again, if any."""
    fewest, cyclic = table.get("fewest"), table.get("cyclic")
    is_free = not problem.handover and problem.max_halts is None
    if method == "best" and is_free and isinstance(fewest, Plan):
        return fewest
    if not isinstance(cyclic, Plan) or len(problem.team.types) <= 2 or objection(method, problem):
        return None
    if method == "rounds":
        # The same legs either way; but with no rotation, halts are counted in one long pass.
        return cyclic if len(problem.team.types) > _MANY_TYPES else replace(cyclic, rotation=0)
    if method == "parallel" and len(problem.team.types) <= limits.MAX_PART_TYPES:
        from whistlestop.methods.parallel import best_representation

        split = yield from rescaled(best_representation(problem), 0, 0)
        return cyclic if len(split.parts) == 1 else None
    return None
