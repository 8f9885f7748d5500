"""What each search gains: turn it off, and measure the answers again. As Markdown.

    python benchmarks/ablation.py [--teams N] [--effort E] [--seed S] [TABLE ...]

`fewest` is measured in halts. A frontier is measured by its area: for each number of halts up to
32, the share of the way from the optimum to the plan with no halt. Problems on which a search is
never called are not run again.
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

from whistlestop import solve
from whistlestop.methods import run
from whistlestop.methods.tradeoff import frontiers
from whistlestop.model.problem import Problem
from whistlestop.progress import final
from whistlestop.search.splices.heuristic import runs
from whistlestop.search.splices.states import first_states
from whistlestop.search.tradeoff import caps


def nothing(*_):
    return iter(())


class Switch(NamedTuple):
    """The name that a search is called by, under `whistlestop`, and what stands in for it."""

    name: str
    stand_in: Callable = nothing


EQUAL = {
    "partitions": Switch("search.two_types.uniform._exhaustive"),
    "radix": Switch("search.two_types.uniform.radix", lambda *_: None),
    "tabu search": Switch("search.two_types.matrix_search.search_matrices"),
    "repair": Switch("search.two_types.matrix_search.repairs"),
    "stretching": Switch("methods.fewest._stretched"),
    "parallel": Switch("methods.parallel.shorter"),
    "greedy": Switch("methods.greedy.shorter"),
    "exhaustive": Switch("methods.fewest._exact"),
    "annealing": Switch("search.lengths.annealing.anneal"),
    "widening": Switch("search.splices.splicing.widening_search"),
    "folds": Switch("search.splices.splicing.folds"),
    "second start": Switch("search.splices.splicing.first_states", lambda *a: first_states(*a)[:1]),
    "reused halts": Switch("search.splices.splicing.runs_and_reuses", runs),
}
UNEQUAL = {
    "assignment": Switch("methods.unequal.fewest.assignments"),
    "textbook rules": Switch("methods.unequal.fewest._textbook"),
    "randomised greedy": Switch("methods.unequal.fewest.restarts"),
}
FRONTIERS = {
    "first descent": Switch("search.tradeoff.caps.CapSearches.quick"),
    "local search": Switch("search.tradeoff.caps.CapSearches.deep"),
    "bisection": Switch("search.tradeoff.caps.CapSearches.bisected"),
    "merging": Switch("methods.unequal.stages._by_merging"),
    "slack": Switch("methods.unequal.stages._with_slack"),
    "exact search": Switch("search.exhaustive.least_makespan.quickest"),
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
    ("1000x1h 1x2h", 2002),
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


def unequal_orders(random: Random, teams: int) -> list[Problem]:
    shapes = [(agents, n) for agents in (2, 3, 5, 8) for n in (agents + 1, 3 * agents, 8 * agents)]
    return [
        solve(
            speeds=[random.randint(1, 5) for _ in range(agents)],
            order=[random.randint(10, 99) for _ in range(objects)],
            method="splice",
        ).problem
        for agents, objects in shapes * teams
    ]


def halts(problem: Problem) -> float:
    return final(run("fewest", problem)).halts


def area(problem: Problem) -> float:
    caps._finished.cache_clear()
    points, optimum = final(frontiers(problem, whole=True)), problem.optimum
    over = (min(p.makespan for p in points if p.halts <= cap) - optimum for cap in range(33))
    return float(sum(over) / (points[0].makespan - optimum or 1))


def measured(problem: Problem, measure: Callable, switches: dict[str, Switch], off: bool):
    """Return a problem's measure, and which of the switches' searches it called."""
    called = set()
    with ExitStack() as stack:
        for title, switch in switches.items():
            target = switch.stand_in if off else resolve_name(f"whistlestop.{switch.name}")

            def noted(*arguments, title=title, target=target):
                called.add(title)
                return target(*arguments)

            stack.enter_context(patch(f"whistlestop.{switch.name}", noted))
        return measure(problem), called


def rows(chosen: list[Problem], measure: Callable, switches: dict[str, Switch]):
    every = [(problem, *measured(problem, measure, switches, False)) for problem in chosen]
    for title, switch in switches.items():
        added = [
            measured(problem, measure, {title: switch}, True)[0] - usual
            for problem, usual, called in every
            if title in called
        ]
        worse, better = sum(more > 0 for more in added), sum(more < 0 for more in added)
        yield [title, len(added), worse, better, f"{round(sum(added), 2):,}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("tables", nargs="*", help="of equal, unequal, frontiers; default: all")
    parser.add_argument("--teams", type=int, default=1, help="random teams of each kind")
    parser.add_argument("--effort", type=float, default=0.25)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    equal, unequal = (each(Random(args.seed), args.teams) for each in (problems, unequal_orders))
    lopsided = problem_of("100000x1h 3x2h")
    tables = {
        "equal": (equal, halts, EQUAL),
        "unequal": (unequal, halts, UNEQUAL),
        "frontiers": ([lopsided, *equal[-len(KINDS) :: 2], *unequal], area, FRONTIERS),
    }
    header = ["turned off", "problems that call it", "worse", "better", "added"]
    for name in args.tables or tables:
        chosen, measure, switches = tables[name]
        chosen = [replace(problem, effort=args.effort) for problem in chosen]
        print_table(f"{name}: {len(chosen)} problems", header, rows(chosen, measure, switches))


if __name__ == "__main__":
    main()
