"""Writes the code that the Python view starts from after the Mark view."""

from whistlestop.answers import Ask
from whistlestop.writing.code import call, literal


def code(ask: Ask) -> str:
    """A program that marks two answers against the link in `against`."""
    return f'''from whistlestop.topics.mark import mark

answers = """
Ada: index.html#view=build&cells=FS-SF
Bo: index.html#view=build&cells=FF-SS
"""
{call("marks = mark", literal(ask.get("against", "swap")), "answers")}
for one in marks:
    print(one.student, one.grade, one.reason)
'''
