"""Objects of unequal size: cost as ratios within one run, and `none` beside CP-SAT, in Markdown.

    python benchmarks/unequal.py [--repeats N]

It needs `pip install ".[benchmark]"` and a POSIX system.
"""

import argparse
import sys
import time
from fractions import Fraction
from math import lcm
from pathlib import Path
from random import Random
from statistics import mean

from samples import print_table
from scale import least

from whistlestop import solve

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from solved_orders import SOLVED

_CP_SAT_SECONDS = 60


def distinct(sizes: int) -> list[str]:
    chance = Random(sizes)
    speeds = [str(chance.randint(1, 20)) for _ in range(50)]
    order = " ".join(map(str, chance.sample(range(1, 10 * sizes), sizes)))
    return ["--speeds", *speeds, "--order", order, "--method", "splice"]


def cost_rows(repeats: int) -> list[list[object]]:
    asked = {
        "`1h 2h`, the smallest plan": ["1h", "2h"],
        "`1h 2h 3h`, order `9x1 5x3`": ["1h", "2h", "3h", "--order", "9x1 5x3"],
        "`1h 2h 3h`, order `1e9x1 1e6x3`": ["1h", "2h", "3h", "--order", "1e9x1 1e6x3"],
        "1,000 sizes on 50 agents, `splice`": distinct(1_000),
        "10,000 sizes on 50 agents, `splice`": distinct(10_000),
    }
    seconds = [least(arguments, repeats).seconds for arguments in asked.values()]
    return [
        [name, f"{each:.2f} s", f"{each / seconds[0]:.1f}"]
        for name, each in zip(asked, seconds, strict=True)
    ]


def by_cp_sat(speeds: list[int], sizes: list[int], seconds: float) -> tuple[Fraction | None, bool]:
    """Return the makespan with no handover that one worker finds, and whether it proves it."""
    from ortools.sat.python import cp_model

    model, scale = cp_model.CpModel(), lcm(*speeds)
    makespan = model.new_int_var(0, scale * sum(sizes), "makespan")
    given = [[model.new_bool_var("") for _ in speeds] for _ in sizes]
    for choices in given:
        model.add_exactly_one(choices)
    for agent, speed in enumerate(speeds):
        work = sum(size * choices[agent] for size, choices in zip(sizes, given, strict=True))
        model.add(work * (scale // speed) <= makespan)
    model.minimize(makespan)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = seconds
    status = solver.solve(model)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return None, False
    return Fraction(solver.value(makespan), scale), status == cp_model.OPTIMAL


def rival_rows() -> list[list[object]]:
    ours = theirs = 0.0
    proved = [0, 0]
    for speeds, sizes, *_ in SOLVED:
        began = time.process_time()
        plan = solve(speeds=speeds, order=sizes, method="none")
        between = time.process_time()
        rival, is_proved = by_cp_sat(
            list(map(int, speeds.split())), list(map(int, sizes.split())), _CP_SAT_SECONDS
        )
        ours, theirs = ours + between - began, theirs + time.process_time() - between
        assert not is_proved or rival == plan.makespan
        proved = [proved[0] + plan.makespan_proved, proved[1] + is_proved]
    return [
        [name, f"{count} of {len(SOLVED)}", f"{seconds:.2f} s"]
        for name, count, seconds in zip(("`none`", "CP-SAT"), proved, (ours, theirs), strict=True)
    ]


def halts_rows() -> list[list[object]]:
    chance, rows = Random(0), []
    for agents in (3, 5, 8):
        asked = [
            {
                "speeds": [chance.randint(1, 5) for _ in range(agents)],
                "order": [chance.randint(10, 99) for _ in range(3 * agents)],
            }
            for _ in range(10)
        ]
        methods = ("level", "splice", "fewest")
        halts = (mean(solve(**each, method=name).halts for each in asked) for name in methods)
        dealt = sum(solve(**each, method="none").makespan_proved for each in asked)
        rows.append([agents, 3 * agents, *(f"{each:.1f}" for each in halts), f"{dealt} of 10"])
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3)
    repeats = parser.parse_args().repeats
    print_table("Cost", ["the command", "process time", "ratio"], cost_rows(repeats))
    heads = ["agents", "objects", "`level`", "`splice`", "`fewest`", "`none` proved"]
    print_table("Mean halts", heads, halts_rows())
    print_table("No handover", ["solver", "proved", "process time"], rival_rows())


if __name__ == "__main__":
    main()
