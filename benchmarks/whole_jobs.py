"""`none` on large orders, beside longest-first, prtpy and CP-SAT, and its cost as ratios.

    python benchmarks/whole_jobs.py [--rows FILE] [--seed S] [--seconds T] [TABLE ...]

The orders are drawn as the published benchmarks are, or read from a file with a JSON object on
each line, of `kind`, `speeds` and `sizes`. It needs `pip install ".[benchmark]"` and POSIX.
"""

import argparse
import json
import sys
from collections.abc import Callable, Iterator
from fractions import Fraction
from pathlib import Path
from random import Random
from statistics import mean
from tempfile import TemporaryDirectory
from time import process_time

import prtpy
from samples import print_table
from scale import SMALLEST, least

from unequal import by_cp_sat
from whistlestop import solve

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from solved_orders import large_order

# Each is a kind, the jobs, the machines and the largest size.
SHAPES = [
    ("even", 100, 25, 1_000),
    ("even", 1_000, 25, 10_000),
    ("close", 50, 10, 10_000),
    ("close", 500, 25, 10_000),
    ("close", 1_000, 10, 1_000),
    ("speeds", 300, 20, 1_000),
    ("tail", 5_000, 32, 20_000),
]
# A kind, speeds and sizes.
Row = tuple[str, list[int], list[int]]


def timed(work: Callable[[], Fraction | None]) -> tuple[Fraction | None, float]:
    start = process_time()
    return work(), process_time() - start


def by_prtpy(speeds: list[int], sizes: list[int]) -> Fraction | None:
    """Return the better of Karmarkar and Karp's method and MULTIFIT, which need equal speeds."""
    if len(set(speeds)) > 1:
        return None
    methods = (prtpy.partitioning.karmarkar_karp, prtpy.partitioning.multifit)
    splits = (prtpy.partition(algorithm=m, numbins=len(speeds), items=sizes) for m in methods)
    return Fraction(min(max(map(sum, bins)) for bins in splits if len(bins) <= len(speeds)))


def rival_row(row: Row, seconds: float) -> list[object]:
    kind, speeds, sizes = row
    asked = {"speeds": speeds, "order": sizes, "method": "none"}
    bound = solve(**asked).value_lower_bound
    runs = [
        timed(lambda: solve(**asked).makespan),
        timed(lambda: solve(**asked, effort=0).makespan),
        timed(lambda: by_prtpy(speeds, sizes)),
        timed(lambda: by_cp_sat(speeds, sizes, seconds)[0]),
    ]
    assert all(makespan is None or runs[0][0] <= makespan for makespan, _ in runs), "none lost"
    cells = ("" if m is None else f"{float(m - bound):,.4g} ({t:.2f} s)" for m, t in runs)
    return [kind, len(sizes), len(speeds), f"{float(bound):,.10g}", *cells]


def cost_rows(rows: list[Row], seed: int) -> Iterator[list[object]]:
    smallest = least(SMALLEST, 5).seconds
    with TemporaryDirectory() as folder:
        file = Path(folder) / "order"

        def seconds(speeds: list[int], text: str) -> float:
            file.write_text(text)
            asked = ["--speeds", *map(str, speeds), "--order-file", str(file), "--method", "none"]
            return least(asked, 2).seconds

        average = mean(seconds(speeds, ", ".join(map(str, sizes))) for _, speeds, sizes in rows)
        yield [
            f"the mean of {len(rows)} orders, to the smallest plan",
            f"{average / smallest:.1f}",
            8,
        ]
        chance = Random(seed)
        draws = {
            "whole sizes": lambda: chance.randint(1, 10_000),
            "durations of 17 digits": lambda: chance.lognormvariate(-2, 1.5),
        }
        for name, draw in draws.items():
            few, many = (
                seconds([1] * 8, json.dumps({f"test_{at}": draw() for at in range(jobs)}))
                for jobs in (2_000, 20_000)
            )
            yield [f"20,000 jobs to 2,000, {name}", f"{many / few:.1f}", 15]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("tables", nargs="*", help="of rivals, cost; default: both")
    parser.add_argument("--rows", type=Path, help="orders, in place of those drawn")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--seconds", type=float, default=5, help="for CP-SAT, on each order")
    args = parser.parse_args()
    rows = [(shape[0], *large_order(Random(args.seed), *shape)) for shape in SHAPES]
    if args.rows:
        read = map(json.loads, args.rows.read_text().splitlines())
        rows = [(row["kind"], row["speeds"], row["sizes"]) for row in read]
    rivals = ["kind", "jobs", "machines", "bound", "`none`", "longest first", "prtpy", "CP-SAT"]
    tables = {
        "rivals": (rivals, (rival_row(row, args.seconds) for row in rows)),
        "cost": (["process time", "ratio", "target"], cost_rows(rows, args.seed)),
    }
    for name in args.tables or tables:
        print_table(name, *tables[name])


if __name__ == "__main__":
    main()
