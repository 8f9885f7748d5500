"""A schedule in words, for a terminal."""

from whistlestop.model.schedule import Schedule
from whistlestop.scheduling import JOB_METHODS
from whistlestop.writing import schedule_answer as answer
from whistlestop.writing.columns import Rows, paragraphs, table, why_rows, wrapped
from whistlestop.writing.schedule_working import explained_decisions, rule_text

# Of machines, jobs and steps. The other formats have everything.
_MOST_LISTED = 60


def schedule_text(schedule: Schedule, why: bool) -> str:
    """Return the answer, who does what, a table of the jobs, and the rule's working.

    The reason for the bound comes only if `why` asks for it.
    """
    said, problem = answer.schedule_answer(schedule), schedule.problem
    duties = [f"{name}: {jobs}" for name, jobs in answer.machine_duties(schedule)]
    method = JOB_METHODS.get(schedule.method)
    facts = [
        *wrapped("Who does what", *duties[:_MOST_LISTED]),
        *_more(len(duties), "machines"),
        *wrapped("Critical path", answer.critical_path_text(problem)),
        *wrapped("Method", schedule.method + (f": {method.summary}" if method else "")),
        *wrapped("Last job ends", problem.time_text(schedule.total_time)),
        *why_rows(said.why, why),
    ]
    jobs: Rows = [tuple(row) for row in answer.job_table(schedule, _MOST_LISTED)]
    lead = paragraphs(f"{answer.headline(schedule)}.", said.status)
    parts = [lead, facts, jobs + _more(len(problem.jobs), "jobs"), _working(schedule)]
    return "\n\n".join(table(rows) for rows in parts if rows) + "\n"


def _working(schedule: Schedule) -> Rows:
    rows, steps = paragraphs(rule_text(schedule)), explained_decisions(schedule)
    for number, step in enumerate(steps, 1):
        facts = (f"{label}: {text}." for label, text in step.facts)
        rows += wrapped(number, step.line, *facts, step.why)
    return rows


def _more(count: int, noun: str) -> Rows:
    rest = count - _MOST_LISTED
    return [(f"and {rest:,} more {noun}; --format csv has them all",)] if rest > 0 else []
