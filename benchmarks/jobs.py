"""Job problems: `none` beside CP-SAT, and a rule's cost as ratios within one run, in Markdown.

    python benchmarks/jobs.py [--exercises FILE] [--jobs N] [--repeats N]

FILE has one JSON exercise a line, with `method`, `objective`, `speeds`, perhaps `free_from`, and
`jobs` as in a plan file. Without it, exercises are drawn at random. It needs
`pip install ".[benchmark]"` and a POSIX system.
"""

import argparse
import json
import sys
import time
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from ortools.sat.python import cp_model
from samples import print_table
from scale import SMALLEST, least

from whistlestop import solve
from whistlestop.model.jobs import JobProblem
from whistlestop.progress import final
from whistlestop.scheduling.integers import IntegerProblem
from whistlestop.scheduling.solving import schedules

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from job_problems import drawn

_CP_SAT_SECONDS = 20


def by_cp_sat(problem: JobProblem) -> Fraction | None:
    """The optimum without preemption, if one worker proves it in the time allowed."""
    scaled, model = IntegerProblem(problem), cp_model.CpModel()
    horizon = max(*scaled.releases, *scaled.free_from)
    horizon += sum(max(times.values()) for times in scaled.times)
    starts = [model.new_int_var(release, horizon, "") for release in scaled.releases]
    ends = [model.new_int_var(0, horizon, "") for _ in starts]
    lanes = [[] for _ in problem.machines]
    for job, times in enumerate(scaled.times):
        chosen = {machine: model.new_bool_var("") for machine in times}
        model.add_exactly_one(chosen.values())
        model.add(ends[job] == starts[job] + sum(times[at] * there for at, there in chosen.items()))
        for at, there in chosen.items():
            lanes[at].append(
                model.new_optional_fixed_size_interval_var(starts[job], times[at], there, "")
            )
            model.add(starts[job] >= scaled.free_from[at]).only_enforce_if(there)
        for other in problem.jobs[job].after:
            model.add(starts[job] >= ends[other])
    for lane in lanes:
        model.add_no_overlap(lane)
    model.minimize(_objective(model, scaled, ends, horizon))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = _CP_SAT_SECONDS
    is_proved = solver.solve(model) == cp_model.OPTIMAL
    return Fraction(round(solver.objective_value), scaled.value_scale) if is_proved else None


def _objective(model, scaled, ends, horizon):
    name, dues = scaled.problem.objective, [due or 0 for due in scaled.dues]
    if name in ("makespan", "lateness"):
        greatest = model.new_int_var(-max(dues), horizon, "")
        model.add_max_equality(greatest, [end - due for end, due in zip(ends, dues, strict=True)])
        return greatest
    costs = [model.new_int_var(0, 1 if name == "late-jobs" else horizon, "") for _ in ends]
    for cost, end, due in zip(costs, ends, dues, strict=True):
        model.add(end - due <= cost * (horizon if name == "late-jobs" else 1))
    return sum(weight * cost for weight, cost in zip(scaled.weights, costs, strict=True))


def exercises_in(path: Path) -> list[JobProblem]:
    """The exercises of a file that ask for `none`."""
    problems = []
    for row in map(json.loads, path.read_text().splitlines()):
        names = {name for job in row["jobs"] for name in job}
        asked = {name: [job.get(name) for job in row["jobs"]] for name in names}
        asked |= {name: row[name] for name in ("speeds", "objective", "free_from") if name in row}
        if row["method"] == "none":
            problems.append(solve(order=asked.pop("size", None), **asked, method="list", effort=0))
    return [replace(schedule.problem, effort=1) for schedule in problems]


def rival_rows(problems: list[JobProblem]) -> list[list[object]]:
    seconds, proved = [0.0, 0.0], [0, 0]
    for problem in problems:
        began = time.process_time()
        schedule = final(schedules(problem, "none"))
        between = time.process_time()
        rival = by_cp_sat(problem)
        assert rival in (None, schedule.value) or not schedule.value_proved, problem
        seconds = [seconds[0] + between - began, seconds[1] + time.process_time() - between]
        proved = [proved[0] + schedule.value_proved, proved[1] + (rival is not None)]
    return [
        [name, f"{count} of {len(problems)}", f"{each:.2f} s"]
        for name, count, each in zip(("`none`", "CP-SAT"), proved, seconds, strict=True)
    ]


def rule_rows(repeats: int, folder: Path) -> list[list[object]]:
    """Each rule through the command, from a table to JSON, on 50 machines."""
    tables = {
        "lpt": ("makespan", "Size"),
        "spt": ("completion", "Size,Release"),
        "edd": ("lateness", "Size,Due"),
        "critical-path": ("makespan", "Size,After"),
        "srpt": ("completion", "Size,Release"),
    }
    rows = []
    for rule, (objective, heading) in tables.items():
        seconds = [least(SMALLEST, 3).seconds]
        for jobs in 1_000, 10_000:
            chance, path = Random(jobs), folder / "jobs.csv"
            further = [chance.randint(1, job) if job else "" for job in range(jobs)]
            lines = [f"J{at + 1},{chance.randint(1, 99)},{cell}" for at, cell in enumerate(further)]
            cut = (",".join(line.split(",")[: heading.count(",") + 2]) for line in lines)
            path.write_text("\n".join([f"Job,{heading}", *cut]))
            asked = ["--machines", "50", "--order-file", str(path), "--objective", objective]
            seconds.append(least([*asked, "--method", rule, "--format", "json"], repeats).seconds)
        ratios = seconds[2] / seconds[0], seconds[2] / seconds[1]
        rows.append([f"`{rule}`", heading, f"{seconds[2]:.2f} s", *(f"{r:.1f}" for r in ratios)])
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--exercises", type=Path)
    parser.add_argument("--jobs", type=int, default=9)
    parser.add_argument("--repeats", type=int, default=3)
    args = parser.parse_args()
    problems = [drawn(seed, args.jobs, 2 + seed % 3) for seed in range(30)]
    problems = exercises_in(args.exercises) if args.exercises else problems
    print_table("No preemption", ["solver", "proved", "process time"], rival_rows(problems))
    heads = ["rule", "columns", "10,000 jobs", "over the smallest plan", "over 1,000 jobs"]
    with TemporaryDirectory() as folder:
        print_table("Rules on 50 machines", heads, rule_rows(args.repeats, Path(folder)))


if __name__ == "__main__":
    main()
