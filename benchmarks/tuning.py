"""Fit the constants that steer a search, by trying each higher and lower on seeded teams.

    python benchmarks/tuning.py GROUP [--teams N] [--seed S] [--rounds R]

A change is kept if it saves a fiftieth of the halts, by their geometric mean: less is noise. The
values that it ends with are printed, to be copied into the source.
"""

import argparse
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from importlib import import_module
from random import Random
from statistics import geometric_mean
from typing import NamedTuple

from samples import print_table, problem_of, random_pair, random_problem

from whistlestop.methods import run
from whistlestop.model.assembly import assemble
from whistlestop.model.problem import Problem
from whistlestop.progress import final, results
from whistlestop.search.lengths.annealing import anneal
from whistlestop.search.splices.splicing import splices

FACTORS = (2 / 3, 3 / 2)
LEAST_GAIN = 0.02


def spliced(problem: Problem, over: Fraction = Fraction(0)) -> int:
    cohorts = final(splices(problem, problem.optimum * (1 + over), 3))
    return assemble(problem, "splice", cohorts).halts


def eased(problem: Problem) -> int:
    return spliced(problem, Fraction(1, 2000))


def paired(problem: Problem) -> int:
    return final(run("fewest", replace(problem, effort=0.2))).halts


def annealed(problem: Problem) -> int:
    halts = spliced(problem)
    found = results(anneal(replace(problem, effort=0.2), range(halts + 1)))
    return min((len(solution.lengths) - 1 for solution in found), default=halts)


def splicing_teams(random: Random) -> list[Problem]:
    kinds = [(3, 300, 1), (3, 10_000, 1), (5, 200, 1), (12, 30, 1), (2, 500, 20), (4, 250, 20)]
    return [random_problem(random, *kind) for kind in kinds]


def pairs(random: Random) -> list[Problem]:
    return [problem_of(random_pair(random, size // 3, size)) for size in (10**3, 10**6, 10**9)]


def few_types(random: Random) -> list[Problem]:
    return [random_problem(random, *kind) for kind in [(3, 300, 1), (4, 60, 1), (3, 100, 5)]]


class Group(NamedTuple):
    """Constants by module under `whistlestop.search`, and what they are judged on."""

    constants: dict[str, str]
    problems: Callable[[Random], list[Problem]]
    halts: Callable[[Problem], int]


GROUPS = {
    "heuristic": Group(
        {
            "splices.heuristic": "_SIZE _SIZE_A_BUNDLE _MASS _SKEW _SKEW_A_BUNDLE "
            "_EVEN _EVEN_A_BUNDLE _UNEVEN",
            "splices.beam": "_SECOND_WAY",
        },
        splicing_teams,
        spliced,
    ),
    "slack": Group({"splices.heuristic": "_SLACK_SIZE _SLACK_MASS"}, splicing_teams, eased),
    "matrices": Group(
        {
            "two_types.matrix_search": "_HOPELESS _TIGHT _EASY _OVERSHOOT "
            "_REPAIR_OVERSHOOT _LAST_PAIR",
            "two_types.matrices": "_RATIO_WEIGHT _TABU_STEPS",
        },
        pairs,
        paired,
    ),
    "lengths": Group(
        {
            "lengths.annealing": "_EASY _HOPELESS _MOST_GRIDS _FIRST_MOVES _FORESIGHT _HEAT "
            "_FLATNESS _PATIENCE _FAILURES",
            "lengths.grids": "_FORCED",
        },
        few_types,
        annealed,
    ),
}


def fitted(group: Group, problems: list[Problem], rounds: int):
    """A row for each constant in each round, until a round changes none."""

    def cost() -> float:
        return geometric_mean(1 + group.halts(problem) for problem in problems) - 1

    least = cost()
    for _ in range(rounds):
        before = least
        for path, names in group.constants.items():
            module = import_module(f"whistlestop.search.{path}")
            for name in names.split():
                value, costs = getattr(module, name), {}
                for factor in FACTORS:
                    tried = (
                        round(value * factor, 3)
                        if isinstance(value, float)
                        else round(value * factor)
                    )
                    setattr(module, name, tried)
                    costs[tried] = cost()
                best, usual = min(costs, key=costs.__getitem__), least
                kept = best if costs[best] < (1 - LEAST_GAIN) * least else value
                setattr(module, name, kept)
                least = costs.get(kept, least)
                yield [
                    f"{path}.{name}",
                    value,
                    *(f"{each:.2f}" for each in (usual, *costs.values())),
                    kept,
                ]
        if least == before:
            return


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("group", choices=GROUPS)
    parser.add_argument("--teams", type=int, default=10, help="of each kind; a few fit noise")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--rounds", type=int, default=3)
    args = parser.parse_args()
    group, random = GROUPS[args.group], Random(args.seed)
    problems = [problem for _ in range(args.teams) for problem in group.problems(random)]
    header = ["constant", "value", "halts", "lower", "higher", "kept"]
    print_table(args.group, header, fitted(group, problems, args.rounds))


if __name__ == "__main__":
    main()
