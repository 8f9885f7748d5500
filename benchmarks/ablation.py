"""What each search behind `fewest` gains: turn it off, and count the halts again. As Markdown.

    python benchmarks/ablation.py [--teams N] [--effort E] [--seed S] [NAME ...]

A search that adds no halt when it is off does not pay. Problems on which it is never called are
not run again.
"""

import argparse
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from pkgutil import resolve_name
from random import Random
from typing import NamedTuple
from unittest.mock import patch

from samples import KNOWN, print_table, problem_of, random_pair, random_problem
from whistlestop.search.splices.openings import openings

from whistlestop.methods import run
from whistlestop.model.problem import Problem
from whistlestop.progress import final
from whistlestop.search.splices.heuristic import runs


def nothing(*_):
    return iter(())


def unrated(grid, rest, both):
    chance = Random(str(rest)).random
    return [chance() for _ in range(both // 2)]


def first_opening(*arguments):
    return openings(*arguments)[:1]


class Switch(NamedTuple):
    """The names that a search is called by, under `whistlestop`, and what stands in for it."""

    names: tuple[str, ...]
    stand_in: Callable = nothing


SWITCHES = {
    "partitions": Switch(("search.two_types.uniform._exhaustive",)),
    "radix": Switch(("search.two_types.uniform.radix",), lambda *_: None),
    "walk": Switch(("search.two_types.matrix_search.descend",)),
    "mending": Switch(("search.two_types.matrix_search.mendings",)),
    "drawing out": Switch(("methods.fewest._drawn_out",)),
    "parallel": Switch(("methods.parallel.shorter",)),
    "greedy": Switch(("methods.greedy.shorter",)),
    "exhaustive": Switch(("methods.fewest._settled",)),
    "lengths": Switch(("search.lengths.annealing.mixes",)),
    "rated moves": Switch(("search.lengths.moves._ratings",), unrated),
    "widening": Switch(("search.splices.splicing.widened",)),
    "folds": Switch(("search.splices.splicing.folds", "search.splices.splicing.folds")),
    "openings": Switch(
        ("search.splices.splicing.openings", "search.splices.splicing.openings"), first_opening
    ),
    "reused halts": Switch(("search.splices.splicing.runs_and_reuses",), runs),
}
# (types, most agents of a type, most objects an agent)
KINDS = [
    (3, 300, 1),
    (4, 250, 1),
    (6, 150, 1),
    (3, 6, 1),
    (6, 2, 1),
    (2, 500, 20),
    (4, 250, 20),
    (3, 4, 5),
]
NAMED = [
    ("9x1h 8x2h", 0),
    ("17x1h 13x2h", 0),
    ("1000000x1h 999999x2h", 0),
    ("1000000000000x1h 999999999999x2h", 0),
    ("180x1h 53x2h", 10**12),
    ("500x1h", 999),
    ("2 3 4 5 6 7 9 10 12 14 15", 0),
    ("9x1h 8x2h 3x17/13", 0),
    ("15m 20m 25m 30m 40m 45m", 0),
    ("1000000001x1h 1000000000x2h 1x3h", 0),
    ("10007x1h 7919x1.5h 4001x2h 1009x5h 503x8h", 0),
]


def problems(random: Random, teams: int) -> list[Problem]:
    return [
        *(problem_of(*named) for named in NAMED),
        *map(problem_of, KNOWN),
        *(problem_of(random_pair(random, 100, 10**5)) for _ in range(teams)),
        *(random_problem(random, *kind) for kind in KINDS for _ in range(teams)),
    ]


def halts(problem: Problem, switches: dict[str, Switch], off: bool) -> tuple[int, set[str]]:
    """The halts of `fewest`, and which of the switches' searches it called."""
    called = set()
    with ExitStack() as stack:
        for title, switch in switches.items():
            for name in switch.names:
                target = switch.stand_in if off else resolve_name(f"whistlestop.{name}")

                def noted(*arguments, title=title, target=target):
                    called.add(title)
                    return target(*arguments)

                stack.enter_context(patch(f"whistlestop.{name}", noted))
        return final(run("fewest", problem)).halts, called


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", help=f"of {', '.join(SWITCHES)}; default: all")
    parser.add_argument("--teams", type=int, default=1, help="random teams of each kind")
    parser.add_argument("--effort", type=float, default=0.25)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    chosen = (replace(each, effort=args.effort) for each in problems(Random(args.seed), args.teams))
    every = [(problem, *halts(problem, SWITCHES, False)) for problem in chosen]

    def row(title: str) -> list[object]:
        added = [
            halts(problem, {title: SWITCHES[title]}, True)[0] - usual
            for problem, usual, called in every
            if title in called
        ]
        worse, better = sum(more > 0 for more in added), sum(more < 0 for more in added)
        return [title, len(added), worse, better, f"{sum(added):,}"]

    header = ["turned off", "problems that call it", "worse", "better", "halts added"]
    print_table(f"{len(every)} problems", header, map(row, args.names or SWITCHES))


if __name__ == "__main__":
    main()
