"""Reads an exercise from the fields of a link, which are also the command's flags."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from string import ascii_uppercase

from whistlestop.errors import InputError, LimitError, collecting
from whistlestop.model.jobs import JobProblem
from whistlestop.model.objectives import objective_named
from whistlestop.reading.context import blaming
from whistlestop.reading.counts import read_count
from whistlestop.reading.links import read_link
from whistlestop.reading.numbers import shown
from whistlestop.reading.problems import read_any_problem
from whistlestop.reading.quantities import parse_quantity
from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.rules import priority_rule
from whistlestop.topics.exercise import limits
from whistlestop.topics.exercise.generator import VERSION, Recipe, require_variety
from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.practice import practice_fields
from whistlestop.topics.exercise.puzzles import PUZZLES, puzzle_name, read_heading, read_puzzle

CONSTRAINTS = ("release", "due", "weight", "after", "only")
# A link may leave these out, so they never change.
DEFAULTS = {"jobs": "8", "sizes": "2-15", "method": "none", "objective": "makespan"}
_MACHINES = ("machines", "speeds", "free_from")
_COMMON = ("heading", *_MACHINES, "method", "objective", "goal", "part_marks")
_DRAWN = ("jobs", "sizes", "constraints", "seed", "generator")
SETTINGS = (*_COMMON, *_DRAWN, "order", "challenge", "crew")
# The column that a rule cannot do without.
_NEEDS = {"wspt": "weight", "edd": "due", "critical-path": "after"}


def read_exercise(fields: Mapping[str, str], site: str = "index.html") -> Exercise:
    """The exercise that the fields describe. A student's name and work in them are ignored."""
    given = {name: text.strip() for name, text in fields.items() if text.strip()}
    part_marks = read_count(given.get("part_marks", "50").rstrip("%"), "part_marks", least=0)
    if part_marks > 100:
        raise InputError("Part marks are out of 100.", "part_marks")
    if given.get("view") == "build" or {"crew", "challenge"} & set(given):
        puzzle, name = read_puzzle(given), puzzle_name(given)
        own = {"challenge": name} if name else _only(given, "crew", "goal", "heading")
        linked = {"view": "build", **own, **_only(given, "part_marks")}
        return Exercise(puzzle.title, linked, puzzle, part_marks, site=site)
    given = DEFAULTS | practice_fields(given.get("practice", "")) | {"generator": VERSION} | given
    if not {"machines", "speeds"} & set(given) and not _names_machines(given.get("order", "")):
        given["machines"] = "3"
    method = given["method"] = given["method"].lower()
    if method not in JOB_METHODS:
        choices = ", ".join(JOB_METHODS)
        raise InputError(
            f"An exercise cannot ask for {shown(method)}. Choose from {choices}.", "method"
        )
    goal, slack = _read_goal(given)
    source = _fixed_problem(given) if "order" in given else _recipe(given, slack)
    _require_machines(len(source.machines), given)
    linked = {
        "view": "exercise",
        **_only(given, *_COMMON, *(["order"] if "order" in given else _DRAWN)),
    }
    title = read_heading(given) or JOB_METHODS[method].title
    return Exercise(title, linked, source, part_marks, method, goal, slack, site)


def read_setting(fields: Mapping[str, str], site: str) -> Exercise:
    """An exercise that is being set. One that is trivial or cannot be done is refused."""
    exercise = read_exercise(fields, site.partition("#")[0])
    if isinstance(exercise.source, Recipe):
        require_variety(exercise.source)
    elif isinstance(exercise.source, JobProblem):
        best = exercise.solution()
        if exercise.goal is not None and exercise.goal < best.value:
            known = "the least possible" if best.value_proved else "the best found"
            value = best.problem.value_text(best.value)
            raise InputError(f"The goal is below {value}, which is {known}.", "goal")
    return exercise


def read_exercise_link(text: str) -> Exercise:
    """The exercise in a lecturer's link or frame snippet, or the built-in puzzle of that name."""
    text = text.strip()
    if text in PUZZLES:
        return read_exercise({"challenge": text})
    with blaming("challenge", "The challenge"):
        # A snippet may escape its link, and a link that is typed by hand may have spaces in it.
        quoted = re.search(r"""["'<(]([^"'<>\s]*#[^"<>\s]*=[^"<>\s]*)""", text)
        link = quoted[1] if quoted and not re.match("[^<(]*#", text) else text
        link = re.sub("&(amp;)+", "&", link if "#" in link else link.replace("%23", "#"))
        fields = read_link(link) if re.search("#.*=", link) else {}
        is_puzzle = "view" not in fields and {"crew", "challenge"} & set(fields)
        if fields.get("view") not in ("build", "exercise") and not is_puzzle:
            raise InputError(
                "Give the link that you set, which has #view=build or view=exercise in it, "
                f"or one of the names {', '.join(PUZZLES)}."
            )
        return read_exercise(fields, link.partition("#")[0])


def read_exact(text: str, field: str) -> Fraction:
    """A number as a student types it.

    >>> print(*(read_exact(text, "time") for text in ("7/3", "2 1/3", "2,5", "-1")))
    7/3 7/3 5/2 -1
    """
    with blaming(field):
        quantity = parse_quantity(text.strip())
        if not quantity or quantity.kind != "number":
            raise InputError(f"{shown(text)} is not a number such as 4, 2.5 or 7/3.")
    return quantity.value


def _only(fields: Mapping[str, str], *names: str) -> dict[str, str]:
    return {name: fields[name] for name in names if name in fields}


def _read_goal(given: Mapping[str, str]) -> tuple[Fraction | None, Fraction]:
    """The value to reach, if one is given, and the share by which the optimum may be exceeded."""
    text = given.get("goal", "")
    if not text:
        return None, Fraction(0)
    if given["method"] not in ("none", "best"):
        raise InputError("A rule has one right answer, so it takes no goal.", "goal")
    if not text.endswith("%"):
        if "order" not in given:
            message = "Each student has their own optimum, so give the goal as a margin: 10%."
            raise InputError(message, "goal")
        return read_exact(text, "goal"), Fraction(0)
    slack = read_exact(text[:-1], "goal") / 100
    if not 0 <= slack < 1:
        raise InputError("A margin is from 0% to under 100%.", "goal")
    return None, slack


def _job_problem(fields: Mapping[str, str], method: str = "list") -> JobProblem:
    """The problem as a rule would read it, which is with every column."""
    problem = read_any_problem({**fields, "method": method if priority_rule(method) else "list"})
    assert isinstance(problem, JobProblem)
    return problem


def _names_machines(order: str) -> bool:
    """Whether an order needs no team, as when it has a column of times for each machine."""
    with suppress(InputError), collecting():
        return bool(order and _job_problem({"order": order}))
    return False


def _fixed_problem(given: Mapping[str, str]) -> JobProblem:
    """The lecturer's own jobs. Those with no name get a letter, which fits on a bar."""
    problem = _job_problem(_only(given, *_MACHINES, "order", "objective"), given["method"])
    _require_jobs(len(problem.jobs), given, "order")
    if given["method"] == "srpt" and {"prec", "M_j"} & set(problem.constraints):
        raise InputError("An exercise on srpt may have releases, but no other constraint.", "order")
    jobs = problem.jobs
    if not any(job.name for job in jobs):
        jobs = tuple(job._replace(name=ascii_uppercase[at]) for at, job in enumerate(jobs))
    return replace(problem, jobs=jobs, preemptive=JOB_METHODS[given["method"]].preemptive)


def _recipe(given: Mapping[str, str], slack: Fraction) -> Recipe:
    """How to draw each student's jobs, with any column that the task cannot do without."""
    if given["generator"] != VERSION:
        raise InputError("This exercise was set with a later release of Whistlestop.", "generator")
    method, objective = given["method"], given["objective"].lower()
    machines = _job_problem({**_only(given, *_MACHINES), "order": "2 1"}).machines
    jobs = read_count(given["jobs"], "jobs", least=2)
    _require_jobs(jobs, given, "jobs")
    constraints = set(re.findall(r"[^\s,;+]+", given.get("constraints", "").lower()))
    if unknown := sorted(constraints - set(CONSTRAINTS)):
        message = f"{shown(unknown[0])} is not a constraint. Choose from {', '.join(CONSTRAINTS)}."
        raise InputError(message, "constraints")
    constraints |= {_NEEDS[method]} if method in _NEEDS else set()
    constraints |= {"due"} if objective_named(objective).needs_due else set()
    if method == "srpt" and len({machine.speed for machine in machines}) == 1:
        constraints.add("release")
    if "only" in constraints and len(machines) == 1:
        raise InputError("With one machine, every job must fit it.", "constraints")
    barred = {"srpt": {"after", "only"}, "level": {"only"}, "best": {"after"}}.get(method, set())
    if clash := sorted(constraints & barred):
        raise InputError(
            f"{JOB_METHODS[method].title} cannot be set with “{clash[0]}”.", "constraints"
        )
    if method == "best" and objective not in ("makespan", "lateness"):
        message = "With preemption, the optimum can be set for makespan or lateness."
        raise InputError(message, "objective")
    sizes = _read_range(given["sizes"])
    return Recipe(machines, jobs, sizes, frozenset(constraints), objective, method, slack)


def _read_range(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,9})(?: *(?:[-–—]|\.\.|to) *(\d{1,9}))?", text)
    least, most = (int(match[1]), int(match[2] or match[1])) if match else (0, 0)
    if not 1 <= least <= most <= limits.MAX_SIZE:
        message = f"Give the sizes as a range of whole numbers from 1 to {limits.MAX_SIZE:,}: 2-15."
        raise InputError(message, "sizes")
    return least, most


def _require_jobs(jobs: int, given: Mapping[str, str], field: str) -> None:
    needs_proof = given["method"] == "none" and given.get("goal", "%").endswith("%")
    most = limits.MAX_JOBS_FOR_OPTIMUM if needs_proof else limits.MAX_JOBS
    if jobs > most:
        what = "An exercise on the optimum" if needs_proof else "An exercise"
        raise LimitError(f"{what} may have at most {most} jobs, not {jobs:,}.", field)


def _require_machines(machines: int, given: Mapping[str, str]) -> None:
    if machines > limits.MAX_MACHINES:
        raise LimitError(
            f"An exercise may have at most {limits.MAX_MACHINES} machines, not {machines:,}.",
            "speeds" if "speeds" in given else "machines",
        )
