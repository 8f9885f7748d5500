"""The trade-off between halts and time, in words and in tables."""

from collections.abc import Iterator, Sequence
from textwrap import fill

from whistlestop.model.plan import Plan
from whistlestop.numerals import counted, decimal, exact, spoken, written
from whistlestop.writing.columns import table
from whistlestop.writing.words import excess, optimum_text

_WIDTH = 96
_MOST_EXPLAINED = 12


def point_status(plan: Plan) -> str:
    """Say just as much as is proved about a point of the frontier."""
    if plan.is_optimal:
        return "quickest, with the fewest stops" if plan.proved else "quickest"
    return "proved" if plan.makespan_proved else "best found"


def why_not_better(plan: Plan) -> str:
    """Give the bound that a point stands against and its reason, or "" if none is worth giving."""
    if plan.is_optimal:
        return " ".join(plan.why_not_fewer)
    proof = plan.bounds.proof(plan.halts)
    if proof.makespan == plan.optimum:
        return ""
    if plan.makespan_proved:
        return proof.reason
    return f"No plan ends before {spoken(proof.makespan, plan.team.unit)}. {proof.reason}"


def frontier_text(points: Sequence[Plan], best: Plan, why: bool = False) -> str:
    """Return a table of the points, and their reasons if `why` asks. Free halts have no total."""
    optimum, unit = best.optimum, best.team.unit
    rows = [["Stops", "Working time", "", "Over the quickest", "Status"]]
    for plan in points:
        makespan = [written(plan.makespan, unit), spoken(plan.makespan, unit)]
        beyond = excess(plan.makespan, optimum, unit)
        rows.append([f"{plan.halts:,}", *makespan, beyond, point_status(plan)])
    if best.handover:
        totals = (f"{decimal(p.total_time)} {unit}".strip() + " *" * (p is best) for p in points)
        for row, total in zip(rows, ("Total time", *totals), strict=True):
            row.insert(-1, total)
    notes = [optimum_text(best), _least_total_text(best)]
    reasons = list(_reasons(points, best))
    if reasons:
        notes += ["", "Why no better?", *reasons] if why else ["Add --why for the reasons."]
    return "\n".join([table(rows), "", *notes])


def _least_total_text(best: Plan) -> str:
    if not best.handover:
        return "Give --handover to see which plan is quickest once stops take time."
    unit = best.team.unit
    cost = f"* With a handover of {spoken(best.handover, unit)}, the least total time"
    least = f"{spoken(best.total_time, unit)}, with {counted(best.halts, 'stop')}"
    if best.total_time_proved:
        return f"{cost} is {least}: proved least."
    bound = spoken(best.total_time_lower_bound, unit)
    return f"{cost} found is {least}.\n  No plan can beat {bound}."


def _reasons(points: Sequence[Plan], best: Plan) -> Iterator[str]:
    shown = (p for p in points if p.halts <= _MOST_EXPLAINED or p is best or p.is_optimal)
    lines = [(f"{plan.halts:,}", why_not_better(plan)) for plan in shown]
    if best.handover:
        lines.append(("*", best.bounds.total_time_reason))
    margin = 2 + max(len(label) for label, _ in lines)
    for label, reason in lines:
        if reason:
            yield fill(
                reason, _WIDTH, initial_indent=label.ljust(margin), subsequent_indent=" " * margin
            )


def frontier_records(points: Sequence[Plan], best: Plan) -> list[dict[str, object]]:
    """Return a CSV record for each point. Times are in the team's unit, exact and as decimals."""
    return [
        {
            "halts": plan.halts,
            "makespan": exact(plan.makespan),
            "total_time": exact(plan.total_time),
            "makespan_hours": float(plan.makespan),
            "total_hours": float(plan.total_time),
            "proved": plan.makespan_proved,
            "least": plan is best,
            "halts_proved": plan.proved,
            "makespan_lower_bound": exact(plan.bounds.makespan(plan.halts)),
            "total_time_proved": plan.total_time_proved,
            "unit": plan.team.unit,
        }
        for plan in points
    ]
