"""Answers the Build view: a student's grid, with its counts, its halts and the verdict on it."""

from collections.abc import Sequence
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputError
from whistlestop.model.plan import Plan
from whistlestop.model.team import Team
from whistlestop.numerals import clock_first, counted
from whistlestop.progress import Search, found
from whistlestop.topics.exercise.checking import Status, check_grid
from whistlestop.topics.exercise.puzzles import (
    PUZZLES,
    Puzzle,
    letters_of,
    out_of_reach,
    puzzle_name,
    read_cells,
)
from whistlestop.topics.exercise.settings import read_exercise
from whistlestop.views.plan import Shown, shown
from whistlestop.writing.words import type_time

_SPEEDS = {"F": "fast", "M": "middle", "S": "slow"}


class PuzzleEntry(TypedDict):
    """A built-in puzzle, as the menu lists it."""

    name: str
    title: str


class GridType(TypedDict):
    """A type of agent, as the key to the grid gives it."""

    letter: str
    speed: str
    quota: int
    label: str


class MarginCount(TypedDict):
    """A row or a column: its cells of each type, and whether it works as it is."""

    counts: list[int]
    works: bool


class Board(TypedDict):
    """The whole answer."""

    puzzles: list[PuzzleEntry]
    # The name of a built-in puzzle, or "" for a lecturer's own.
    name: str
    title: str
    story: str
    task: str
    warning: str
    hints: tuple[str, ...]
    unit: str
    # Fastest first, so that a type's index is its rank in the palette.
    types: list[GridType]
    # A string for each object, with a type's letter for each atomic unit.
    cells: list[str]
    rows: list[MarginCount]
    columns: list[MarginCount]
    # Each as the number of columns before it.
    halts: list[int]
    goal: int | None
    status: Status
    grade: int
    says: str
    shown: Shown | None


def answer(ask: Ask) -> Search[Board]:
    """The board for the fields of topics/exercise/puzzles.py."""
    try:
        exercise = read_exercise({**ask, "view": "build"})
        challenge = exercise.source
        assert isinstance(challenge, Puzzle)
        team = challenge.team
        matrix = read_cells(ask.get("cells", ""), team)
    except InputError as error:
        raise InputError(f"This link is damaged. {error}", error.field) from None
    plan, letters = matrix.plan(team), letters_of(team)
    fastest_first = sorted(range(len(letters)), key=lambda kind: team.types[kind].time)
    columns = list(zip(*matrix.rows, strict=True))
    verdict = check_grid(plan, challenge.goal)
    fault = verdict.sentence if verdict.status == "invalid" else ""
    yield found(
        {
            "puzzles": [{"name": name, "title": one.title} for name, one in PUZZLES.items()],
            "name": puzzle_name(ask),
            "title": challenge.title,
            "story": challenge.story,
            "task": _task(team, challenge.goal),
            "warning": out_of_reach(team, challenge.goal),
            "hints": challenge.hints,
            "unit": clock_first(team.atomic_unit, team.unit),
            "types": [_type(team, kind) for kind in fastest_first],
            "cells": ["".join(letters[entry - 1] for entry in row) for row in matrix.rows],
            "rows": [
                _line(row, fastest_first, plan.progress(number, plan.makespan) == 1)
                for number, row in enumerate(matrix.rows, 1)
            ],
            "columns": [
                _line(column, fastest_first, _is_staffed(team, column)) for column in columns
            ],
            "halts": [time // team.atomic_unit for time in plan.halt_times()],
            "goal": challenge.goal,
            "status": verdict.status,
            "grade": exercise.grade(verdict),
            "says": fault or _praise(plan, verdict.status, challenge.goal),
            "shown": None if fault else shown(plan),
        }
    )


def _task(team: Team, goal: int | None) -> str:
    halts = "as few stops as you can" if goal is None else f"at most {counted(goal, 'stop')}"
    objects = "both" if team.agents == 2 else f"all {team.agents}"
    return f"Finish {objects} items together, with {halts}."


def _type(team: Team, kind: int) -> GridType:
    letter, agents = letters_of(team)[kind], team.quotas[kind]
    who = counted(agents, f"{_SPEEDS[letter]} worker")
    names = ", ".join(team.types[kind].names)
    return {
        "letter": letter,
        "speed": _SPEEDS[letter],
        "quota": agents,
        "label": f"{names}: " * bool(names) + f"{who}, {type_time(team, kind)} an item",
    }


def _line(entries: Sequence[int], kinds: list[int], works: bool) -> MarginCount:
    """A line's counts. With three types a row can finish its object, though off its quotas."""
    return {"counts": [entries.count(kind + 1) for kind in kinds], "works": works}


def _is_staffed(team: Team, column: Sequence[int]) -> bool:
    return all(column.count(entry) == quota for entry, quota in enumerate(team.quotas, 1))


def _praise(plan: Plan, status: Status, goal: int | None) -> str:
    """What to say of a grid that works."""
    time = clock_first(plan.makespan, plan.team.unit)
    done = (
        f"Every item is finished in {time}, the least possible, with {counted(plan.halts, 'stop')}."
    )
    if status == "valid":
        return f"{done} Now get it down to {goal:,}."
    return done + " No plan this quick has fewer stops." * plan.proved
