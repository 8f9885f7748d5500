"""Set every method side by side."""

import json
from argparse import ArgumentParser, Namespace

from whistlestop.errors import InputError
from whistlestop.methods.comparing import best_proved
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.numerals import both_ways, decimal, percent
from whistlestop.progress import final
from whistlestop.scheduling import ALL_METHODS, JOB_METHODS
from whistlestop.scheduling.comparing import answered, any_comparisons
from whistlestop.terminal.options import add_job_arguments, add_problem_arguments, request_of
from whistlestop.terminal.progress import with_progress
from whistlestop.writing.columns import table
from whistlestop.writing.document import document, listed
from whistlestop.writing.words import optimum_text


def add_arguments(parser: ArgumentParser) -> None:
    """Add the subcommand's arguments."""
    add_problem_arguments(parser)
    add_job_arguments(parser)
    parser.add_argument("--format", choices=["text", "json"], default="text", help="default: text")


def run(args: Namespace) -> int:
    """Print the comparison, and return the exit status."""
    results = final(with_progress(any_comparisons(request_of(args, comparing=True).problem)))
    found = list(answered(results).values())
    if args.format == "json":
        print(
            json.dumps([listed(one) if isinstance(one, Plan) else document(one) for one in found])
        )
        return 0
    cells = [_of_plan(one) if isinstance(one, Plan) else _of_schedule(one) for one in found]
    rows = [["Method", *cells[0]]]
    rows += [[one.method, *own.values()] for one, own in zip(found, cells, strict=True)]
    rows += [[name, str(why)] for name, why in results.items() if isinstance(why, InputError)]
    print(table(rows), end="\n\n")
    for one in found:
        entry = (ALL_METHODS if isinstance(one, Plan) else JOB_METHODS)[one.method]
        print(f"{entry.title} ({one.method}): {entry.summary}.")
    if plans := [one for one in found if isinstance(one, Plan)]:
        print(f"\n{optimum_text(best_proved(plans))}")
    return 0


def _of_plan(plan: Plan) -> dict[str, str]:
    """Return a plan's cells by heading. Textbooks count preemptions for an order of sizes."""
    unit = plan.team.unit
    return {
        "Stops": f"{plan.halts:,}",
        **({"Preemptions": f"{plan.preemptions:,}"} if plan.order else {}),
        "Working time": both_ways(plan.makespan, unit),
        "Total time": f"{decimal(plan.total_time)} {unit}".rstrip(),
        "Over the least": percent(plan.total_time / plan.optimum - 1),
    }


def _of_schedule(schedule: Schedule) -> dict[str, str]:
    """Return a schedule's cells by heading."""
    problem, bound = schedule.problem, schedule.bound
    assert bound
    least = "at least " * (not bound.attained) + problem.value_text(bound.value)
    return {
        "Problem": problem.three_field,
        problem.goal.title.capitalize(): problem.value_text(schedule.value),
        "Optimum": least,
        "Stops": f"{schedule.halts:,}",
        "Preemptions": f"{schedule.preemptions:,}",
    }
