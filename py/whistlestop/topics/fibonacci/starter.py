"""Writes the code that the Python view opens with, coming from the Fibonacci view."""

from whistlestop.answers import Ask
from whistlestop.reading.counts import read_count


def code(ask: Ask) -> str:
    """A program that reproduces what these fields show."""
    return f"""import whistlestop
from whistlestop.topics import fibonacci

survey = fibonacci.survey({read_count(ask.get("n", "233"), "n", least=2)})
print("Mean halts:", round(float(survey.mean), 2))
few = survey.fewest
team = f"{{survey.n - few}}x1h {{few}}x2h"
show(whistlestop.solve(team, method="euclidean"))
"""
