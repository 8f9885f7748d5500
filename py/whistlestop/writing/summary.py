"""A plan in words, for a terminal."""

from collections.abc import Iterator

from whistlestop.methods import METHODS
from whistlestop.model.moves import moves_by_halt
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.model.team import HOURS
from whistlestop.numerals import clock_first, counted, spoken
from whistlestop.writing import answer
from whistlestop.writing.assignments import duty_lines
from whistlestop.writing.clock import Stopwatch
from whistlestop.writing.columns import Rows, labelled, paragraphs, table, why_rows, wrapped
from whistlestop.writing.naming import has_speeds
from whistlestop.writing.teams import group_read, handover_read, lot_read
from whistlestop.writing.words import halts_status, headline, makespan_status, moves_texts
from whistlestop.writing.working import explanation, working_rows

# Longer lists are cut short: the other formats have everything.
_MOST_LISTED = 24


def summary_lines(plan: Plan | Schedule, why: bool) -> Iterator[str]:
    """Yield the answer, the input as it was read, the figures, the working and the first halts.

    The proofs come only if `why` asks for them.
    """
    if isinstance(plan, Schedule):
        from whistlestop.writing.schedule_summary import schedule_text

        yield schedule_text(plan, why)
        return
    other = answer.best_without_swaps(plan)
    said = answer.plain_answer(plan, other)
    lead = paragraphs(f"{headline(plan)}.", said.saving, said.status)
    figures = _input(plan) + _figures(plan) + why_rows(said.why, why)
    working = working_rows(explanation(plan), _MOST_LISTED)
    parts = [lead, _who(plan, other), figures, working, _halts(plan)]
    yield "\n\n".join(table(rows) for rows in parts if rows) + "\n"


def _who(plan: Plan, other: Plan | None) -> Rows:
    lines = duty_lines(plan, _MOST_LISTED)
    rows = wrapped("Who does what", *lines)
    if any(" + … (" in line for line in lines):
        rows.append(("", "--format lists has every item"))
    if other:
        found = ", best found" * (not other.makespan_proved)
        time = f"{spoken(other.total_time, plan.team.unit)}{found}; see --method none"
        rows += wrapped("Without swapping", time, *duty_lines(other, _MOST_LISTED))
    if together := answer.time_together(plan):
        rows.append(("Sharing an item", together))
    return rows


def _input(plan: Plan) -> Rows:
    team, lots = plan.team, plan.order.lots if plan.order else ()
    durations = team.unit == HOURS and has_speeds(team)
    order = [counted(plan.objects, "item"), *(lot_read(n, durations) for n in lots[:_MOST_LISTED])]
    method = METHODS.get(plan.method)
    return [
        *labelled("Team", (group_read(group, team) for group in team.groups[:_MOST_LISTED])),
        *_more_rows(len(team.groups)),
        *labelled("Order", order),
        *_more_rows(len(lots)),
        *labelled("Handover", [handover_read(plan)] * bool(plan.handover)),
        *wrapped("Method", plan.method + (f": {method.summary}" if method else "")),
    ]


def _figures(plan: Plan) -> Rows:
    unit = plan.team.unit
    rows: Rows = []
    if plan.handover:
        total = f"{clock_first(plan.total_time, unit)}, {answer.total_status(plan)}"
        rows.append(("Total time", total))
    rows.append(("Working time", f"{clock_first(plan.makespan, unit)}, {makespan_status(plan)}"))
    rows.append(("Stops", halts_status(plan)))
    if plan.halts:
        rows.append(("Preemptions", f"{plan.preemptions:,} (a half-made item leaves its worker)"))
    if answer.has_gap(plan) and plan.method in answer.SEARCHING_METHODS:
        rows.append(("Search harder", "a higher --effort may find a better plan, or a proof"))
    return rows


def _halts(plan: Plan) -> Rows:
    if not plan.halts:
        return []
    rows: Rows = [("Stop", "At", "What changes hands")]
    first = moves_by_halt(plan, _MOST_LISTED)
    watch = Stopwatch(list(first), plan.handover)
    for number, (time, moves) in enumerate(zip(first, moves_texts(plan, first), strict=True), 1):
        rows.append((number, spoken(watch.stops(time), plan.team.unit), moves))
    return rows + _more_rows(plan.halts)


def _more_rows(count: int) -> Rows:
    """Return a row that counts what a list of so many leaves out, if it leaves out any."""
    return [("", f"and {count - _MOST_LISTED:,} more")] if count > _MOST_LISTED else []
