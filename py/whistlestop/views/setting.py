"""Answers Teach's form: the exercise's link, samples of it, and the files for a class."""

from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputError, collecting
from whistlestop.methods.solving import improving
from whistlestop.model.problem import Problem
from whistlestop.numerals import counted
from whistlestop.progress import Search, Work, done, final, found
from whistlestop.topics.exercise.formats import FORMATS, class_variants
from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.puzzles import Puzzle, out_of_reach
from whistlestop.topics.exercise.settings import read_setting
from whistlestop.topics.exercise.students import read_class_list
from whistlestop.topics.exercise.tables import uploaded
from whistlestop.topics.exercise.wording import job_table, marking_scheme, outcome, summary

_SAMPLES = ("ada", "bo", "cy")


class SampleProblem(TypedDict):
    """What one student might get, and its answer."""

    table: list[list[str]]
    says: str


class Preview(TypedDict):
    """The whole answer. `file` is the text of the `format` that was asked for, if one was."""

    fields: dict[str, str]
    samples: list[SampleProblem]
    advice: str
    doubtful: bool
    file: str


def answer(ask: Ask) -> Search[Preview]:
    """The preview of the form's fields, or a file in a `format` for a list of `students`."""
    with collecting() as warnings:
        exercise = read_setting(_shown_fields(ask), ask.get("site", ""))
        students = read_class_list(uploaded(ask["students"], "students")) if "format" in ask else []
    preview = Preview(fields=dict(exercise.fields), samples=[], advice="", doubtful=False, file="")
    doubts = list(map(str, warnings))
    if students:
        variants = yield from class_variants(exercise, students)
        with collecting() as warnings:
            preview["file"] = FORMATS[ask["format"]](exercise, variants)
        said = [f"It is for {counted(len(variants), 'student')}.", *doubts, *map(str, warnings)]
    elif isinstance(exercise.source, Puzzle):
        advice, preview["doubtful"] = yield from _puzzle_advice(exercise.source)
        said = [advice, *doubts]
    else:
        preview["samples"], preview["doubtful"] = (yield from _samples(exercise)), bool(doubts)
        said = doubts or [summary(exercise), marking_scheme(exercise)]
    preview["advice"] = " ".join(said)
    yield found(preview)


def _shown_fields(ask: Ask) -> dict[str, str]:
    """The fields that the form shows. Those of its other layouts are kept, but have no effect."""
    if ask.get("method") == "puzzle":
        names = ("goal", "heading", "part_marks")
        return {"crew": ask.get("crew") or "5x1h 4x2h"} | {
            name: ask.get(name, "") for name in names
        }
    is_fixed = ask.get("numbers") == "fixed"
    order = ask.get("order", "").strip() or "7 7 6 6 5 5 4 4 4"
    fields = {**ask, "crew": "", "order": order if is_fixed else ""}
    fields |= {} if ask.get("method") in ("none", "best") else {"goal": ""}
    if ask.get("machines") and ask.get("speeds"):
        raise InputError("Give the number of machines or their speeds, not both.", "speeds")
    return fields


def _samples(exercise: Exercise) -> Work[list[SampleProblem]]:
    samples: list[SampleProblem] = []
    for student in _SAMPLES if exercise.is_personal else [""]:
        model = yield from exercise.solving(student)
        samples.append({"table": job_table(model.problem), "says": outcome(exercise, student)})
    return samples


def _puzzle_advice(puzzle: Puzzle) -> Work[tuple[str, bool]]:
    """How few halts are known to be enough on the grid, and whether the goal is in doubt."""
    team, goal = puzzle.team, puzzle.goal
    if warning := out_of_reach(team, goal):
        return warning, True
    problem = Problem(team, team.agents)
    # The cyclic scheme fits any grid.
    best = final(improving(problem, "cyclic"))
    for method in "greedy", "fewest":
        for step in improving(problem, method):
            if step.found is None:
                yield done(step.share)
            elif all(time % team.atomic_unit == 0 for time in step.found.halt_times()):
                best = min(step.found, best, key=lambda plan: plan.halts)
    standing = "the fewest possible" if best.proved else "the fewest found"
    known = f"It can be done on the grid with {counted(best.halts, 'stop')}, {standing}."
    doubtful = goal is not None and goal < best.halts
    return known + f" A goal of {goal} may be out of reach." * doubtful, doubtful
