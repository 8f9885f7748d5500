"""Check a plan file, or a matrix for a team. Exit 1 if it has a fault."""

from argparse import ArgumentParser, Namespace

from whistlestop import limits
from whistlestop.errors import InvalidPlan
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.numerals import both_ways, counted
from whistlestop.progress import final
from whistlestop.reading.documents import reopened
from whistlestop.reading.matrices import read_matrix
from whistlestop.terminal.options import add_team_arguments, read_file, team_of
from whistlestop.terminal.progress import with_progress
from whistlestop.verifier import verified, verify
from whistlestop.writing.words import halts_status, makespan_status


def add_arguments(parser: ArgumentParser) -> None:
    """Add the subcommand's arguments."""
    parser.add_argument(
        "file", help="a plan as JSON or, with a team after it, a matrix; - is standard input"
    )
    add_team_arguments(parser)


def run(args: Namespace) -> int:
    """Print the verdict, and return the exit status."""
    try:
        plan = _plan(args)
    except InvalidPlan as fault:
        print(f"Not a valid plan. {fault}")
        return 1
    if not isinstance(plan, Plan):
        problem, proved = plan.problem, ", proved least" * plan.value_proved
        print(f"Valid: {counted(len(problem.jobs), 'job')}, for {problem.three_field}.")
        print(f"{problem.goal.title.capitalize()} {problem.value_text(plan.value)}{proved}.")
        return 0
    print(f"Valid: {counted(plan.objects, 'item')}, each exactly built; nothing is in two places.")
    print(f"Makespan {both_ways(plan.makespan, plan.team.unit)}, {makespan_status(plan)}.")
    print(f"{'Uniform' if verify(plan).uniform else 'Not uniform'}; {halts_status(plan)}.")
    return 0


def _plan(args: Namespace) -> Plan | Schedule:
    data = read_file(args.file, limits.MAX_PLAN_BYTES)
    if args.words or args.team or args.speeds or args.machines or args.link:
        return verified(read_matrix(data).plan(team_of(args)))
    return final(with_progress(reopened(data)))
