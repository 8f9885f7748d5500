"""Writes the code that the Python view starts from after the Exercise view."""

from whistlestop.answers import Ask
from whistlestop.topics.exercise.view import exercise_asked
from whistlestop.writing.code import call, literal


def code(ask: Ask) -> str:
    """A program that prints the jobs on screen, for the reader to schedule."""
    fields = exercise_asked(ask)[0].fields
    settings = (f"{name}={literal(text)}" for name, text in fields.items() if name != "view")
    return f"""from whistlestop.topics.exercise import exercise

{call("homework = exercise", *settings)}
problem = homework.problem({literal(ask.get("student", ""))})
print(problem.three_field)
for job in problem.jobs:
    print(job.name, job.size)
"""
