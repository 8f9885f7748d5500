"""Count the Euclidean scheme's stops for every split of n workers into fast and slow."""

from argparse import ArgumentParser, Namespace

from whistlestop.numerals import counted, decimal
from whistlestop.progress import as_search, final
from whistlestop.reading.counts import read_count
from whistlestop.terminal.progress import with_progress
from whistlestop.topics.fibonacci import Survey, euclidean_halts, fibonacci_counts, surveying
from whistlestop.writing.columns import table

_LARGEST_LISTED = 1000


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("n", nargs="?", help="how many workers (default: list the Fibonacci teams)")
    parser.add_argument("--all", action="store_true", help="print every split as CSV")


def run(args: Namespace) -> int:
    """Print the survey of one team size, or list the Fibonacci teams."""
    if args.n is None:
        rows = [
            (f"F{p}", f"{many}x1h {few}x2h", many + few, euclidean_halts(many, few), many + few - 1)
            for p, (many, few) in enumerate(fibonacci_counts(_LARGEST_LISTED), 2)
        ]
        print(table([("Scheme", "Team", "Workers", "Stops", "Stops if passed round"), *rows]))
        return 0
    survey = final(with_progress(as_search(surveying(read_count(args.n, "n", least=2)))))
    if args.all:
        print("many,few,halts")
        for few, halts in enumerate(survey.halts, 1):
            print(f"{survey.n - few},{few},{halts}")
    else:
        print(_summary(survey))
    return 0


def _summary(survey: Survey) -> str:
    """The best, worst and mean of a survey, as a table."""

    def split(few: int) -> str:
        return f"{counted(survey.halts[few - 1], 'stop')} for {survey.n - few} and {few}"

    rows = [
        ("Fewest", split(survey.fewest)),
        ("Most", split(1)),
        ("Mean", f"{decimal(survey.mean, 2)} stops"),
        ("(6/π²) ln² n", f"{survey.leading_term:.2f}"),
        *(("Fibonacci", split(few)) for few in survey.fibonacci),
    ]
    splits = counted(len(survey.coprime), "split")
    return f"{survey.n:,} workers: {splits} with no common factor\n{table(rows)}"
