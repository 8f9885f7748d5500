"""From a problem to verified plans. No plan leaves a method by any other way."""

from contextlib import suppress
from dataclasses import replace

from whistlestop.errors import InvalidPlan, LimitError, NotApplicable
from whistlestop.methods import run
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.numerals import counted
from whistlestop.progress import Search, final, found, within
from whistlestop.verifier import verified, verifying


def improving(problem: Problem, method: str) -> Search[Plan]:
    """Yield a method's plans, each verified, and each better or better proved than the last."""
    refused, given, share = None, False, 0.0
    for step in run(method, problem):
        if (plan := step.found) is None:
            share = step.share
            yield step
        elif problem.max_halts is not None and plan.halts > problem.max_halts:
            refused = plan
        else:
            given = True
            if (plan.method, plan.max_halts) != (method, problem.max_halts):
                plan = replace(plan, method=method, max_halts=problem.max_halts)
            _require_answer(problem, plan)
            yield from within(verifying(plan), share, 0)
            yield found(plan)
    if refused and not given:
        raise NotApplicable(
            f"The {method} plan has {counted(refused.halts, 'stop')}, more than the "
            f"{problem.max_halts:,} allowed. Use best to trade time for stops."
        )


def checked(problem: Problem, plan: Plan) -> Plan:
    """Return the plan, once it is known to be sound and to answer this problem."""
    _require_answer(problem, plan)
    return verified(plan)


def with_working(plan: Plan) -> Plan:
    """Return a plan that was read from a file, with the working of the rule that made it.

    A file stores no steps, so the rule runs again, and its record is taken if the legs agree.
    """
    if plan.method in ("level", "mcnaughton"):
        rule = plan.method
    elif plan.problem.is_unequal or plan.rotation:
        return plan
    else:
        rule = "euclidean" if plan.halts else "none"
    with suppress(NotApplicable, LimitError):
        for reduce in (True, False) if rule == "level" else (True,):
            again = final(run(rule, replace(plan.problem, reduce=reduce)))
            if again.cohorts == plan.cohorts:
                return replace(plan, working=again.working)
    return plan


def _require_answer(problem: Problem, plan: Plan) -> None:
    asked = ("team", "objects", "handover", "order")
    if any(getattr(plan, name) != getattr(problem, name) for name in asked):
        raise InvalidPlan(f"The {plan.method} plan answers another problem than the one asked.")
