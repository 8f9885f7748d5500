"""Marks a class's answers to an exercise. Start with `mark`, and then `marking.py`.

>>> answers = "Ada: index.html#view=build&cells=FS-SF\\nBo: index.html#view=build&cells=FF-SS"
>>> for one in mark("swap", answers):
...     print(one.student, one.met, one.halts, one.grade)
Ada True 1 100
Bo False 0 0
"""

from whistlestop.errors import require_type
from whistlestop.progress import as_search, final
from whistlestop.topics.exercise.settings import read_exercise_link
from whistlestop.topics.exercise.students import read_class_list
from whistlestop.topics.mark.marking import Mark, mark_class
from whistlestop.topics.mark.submissions import read_submissions

__all__ = ["Mark", "mark"]


def mark(challenge: str, answers: str | bytes, students: str | bytes | None = None) -> list[Mark]:
    """A mark for each student among the answers, in their order.

    `challenge` is the link that the lecturer set, or the name of a built-in puzzle. `answers` is
    any text with links in it, or the bytes of an export. `students` is a class list, as text or
    bytes, which adds the IDs that an export lacks and the students who handed in nothing.
    """
    require_type(challenge, str, "the link to a challenge", "challenge")
    require_type(answers, str | bytes, "text, or the bytes of a file", "answers")
    require_type(students, str | bytes | None, "text, or the bytes of a file", "students")
    exercise, class_list = (
        read_exercise_link(challenge),
        read_class_list(students) if students else [],
    )
    return final(as_search(mark_class(exercise, read_submissions(answers), class_list)))
