"""Set every method side by side."""

import json
from argparse import ArgumentParser, Namespace

from whistlestop.methods import METHODS
from whistlestop.methods.comparing import best_proved, comparisons
from whistlestop.model.plan import Plan
from whistlestop.numerals import both_ways, decimal, percent
from whistlestop.progress import final
from whistlestop.terminal.options import add_problem_arguments, problem_of
from whistlestop.terminal.progress import with_progress
from whistlestop.writing.columns import table
from whistlestop.writing.document import listed
from whistlestop.writing.words import optimum_text


def add_arguments(parser: ArgumentParser) -> None:
    add_problem_arguments(parser)
    parser.add_argument("--format", choices=["text", "json"], default="text", help="default: text")


def run(args: Namespace) -> int:
    problem = problem_of(args)
    results = final(with_progress(comparisons(problem)))
    plans = [plan for plan in results.values() if isinstance(plan, Plan)]
    if args.format == "json":
        print(json.dumps([listed(plan) for plan in plans]))
        return 0
    rows = [["Method", *_figures(plans[0])]]
    rows += [[plan.method, *_figures(plan).values()] for plan in plans]
    rows += [[name, str(why)] for name, why in results.items() if not isinstance(why, Plan)]
    print(table(rows), end="\n\n")
    for plan in plans:
        entry = METHODS[plan.method]
        print(f"{entry.title} ({plan.method}): {entry.summary}.")
    print(f"\n{optimum_text(best_proved(plans))}")
    return 0


def _figures(plan: Plan) -> dict[str, str]:
    """A plan's cells by heading. Preemptions are what the textbooks count for an order of sizes."""
    unit = plan.team.unit
    return {
        "Halts": f"{plan.halts:,}",
        **({"Preemptions": f"{plan.preemptions:,}"} if plan.order else {}),
        "Makespan": both_ways(plan.makespan, unit),
        "Total time": f"{decimal(plan.total_time)} {unit}".rstrip(),
        "Over the optimum": percent(plan.total_time / plan.optimum - 1),
    }
