"""Writes the code that the Python view opens with, coming from the Splits view."""

from whistlestop.answers import Ask
from whistlestop.writing.code import literal


def code(ask: Ask) -> str:
    """A program that reproduces what these fields show."""
    return f"""import whistlestop
from whistlestop.topics import splits

team = whistlestop.read_team({literal(ask.get("team", ""))})
for way in splits.representations(team, limit=12).items:
    print(way)
show(whistlestop.solve(team, method="parallel"))
"""
