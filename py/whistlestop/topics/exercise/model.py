"""An exercise: its links, each student's problem, the model answer and the grade."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal
from urllib.parse import urlencode

from whistlestop.errors import InputError
from whistlestop.model.jobs import JobProblem
from whistlestop.model.schedule import Schedule, joined
from whistlestop.progress import Work, as_search, as_work, final
from whistlestop.topics.exercise.checking import Feedback, check_goal, check_grid, check_rule
from whistlestop.topics.exercise.editing import read_tasks, write_tasks
from whistlestop.topics.exercise.generator import Recipe, generate
from whistlestop.topics.exercise.puzzles import Puzzle, read_cells
from whistlestop.topics.exercise.students import student_key

# The page asks again after every edit, and should not wait for the same optimum.
_solved: dict[tuple[JobProblem, str], Schedule] = {}
_MOST_SOLVED = 256


@dataclass(frozen=True, eq=False)
class Exercise:
    """What a lecturer sets: a rule to carry out, an optimum or goal to reach, or a puzzle."""

    title: str
    # The fields of the class's link.
    fields: Mapping[str, str]
    # One problem for all, or how to draw each student's.
    source: Puzzle | JobProblem | Recipe
    # The grade, out of 100, for valid work that misses what was asked.
    part_marks: int
    # A rule, or the method that finds the optimum: "none" without preemption and "best" with it.
    method: str = ""
    # The value to reach, or else the share by which the optimum may be exceeded.
    goal: Fraction | None = None
    slack: Fraction = Fraction(0)
    # The address of the page that links open.
    site: str = "index.html"

    @property
    def kind(self) -> Literal["rule", "optimum", "puzzle"]:
        """The kind of task."""
        if isinstance(self.source, Puzzle):
            return "puzzle"
        return "optimum" if self.method in ("none", "best") else "rule"

    @property
    def is_personal(self) -> bool:
        """Whether each student has their own numbers."""
        return isinstance(self.source, Recipe)

    @property
    def answer_field(self) -> str:
        """The field of a link that holds a student's work."""
        return "cells" if self.kind == "puzzle" else "schedule"

    def link(self, student: str = "", answer: str = "") -> str:
        """The class's link, one student's, or the link that hands in their answer."""
        fields = {**self.fields, "student": student, self.answer_field: answer}
        # The answer comes last, so that a link that is cut short still opens the exercise.
        names = sorted(fields, key=lambda name: (name != "view", name == self.answer_field))
        pairs = [(name.replace("_", "-"), fields[name]) for name in names if fields[name]]
        return f"{self.site}#{urlencode(pairs)}"

    def problem(self, student: str = "") -> JobProblem:
        """The machines and jobs for a student's ID or email address."""
        if isinstance(self.source, Puzzle):
            raise InputError("A puzzle is the same grid for everyone, and has no jobs.", "crew")
        if isinstance(self.source, JobProblem):
            return self.source
        return generate(self.source, student_key(self.fields.get("seed", "")), student_key(student))

    def solution(self, student: str = "") -> Schedule:
        """The model answer to a student's problem."""
        return final(as_search(self.solving(student)))

    def solving(self, student: str) -> Work[Schedule]:
        """Find the model answer, reporting progress."""
        from whistlestop.scheduling.running import run_checked

        key = self.problem(student), self.method
        if key not in _solved:
            # With preemption, effort only goes to fewer halts, which are not asked for.
            problem = replace(key[0], effort=0) if self.method == "best" else key[0]
            schedule = yield from as_work(run_checked(problem, self.method, optimum=False))
            if len(_solved) >= _MOST_SOLVED:
                _solved.clear()
            _solved[key] = schedule
        return _solved[key]

    def model_answer(self, student: str = "") -> str:
        """The link that a student with full marks might hand in."""
        return self.link(student, write_tasks(self.solution(student).tasks))

    def target(self, student: str = "") -> Fraction:
        """The value that a student must reach."""
        if self.goal is not None:
            return self.goal
        least = self.solution(student).value
        return least + abs(least) * self.slack

    def check(self, answer: str, student: str = "") -> Feedback:
        """The verdict on the text of a link's `schedule`, or of a puzzle's `cells`."""
        if isinstance(self.source, Puzzle):
            team = self.source.team
            return check_grid(read_cells(answer, team).plan(team), self.source.goal)
        problem = self.problem(student)
        schedule = Schedule(problem, joined(read_tasks(answer, problem)))
        if self.kind == "rule":
            return check_rule(schedule, self.solution(student))
        return check_goal(schedule, self.target(student))

    def grade(self, verdict: Feedback) -> int:
        """The grade for a verdict, from 0 to 100."""
        return {"met": 100, "valid": self.part_marks}.get(verdict.status, 0)
