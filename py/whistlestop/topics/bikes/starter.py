"""Writes the code that the Python view opens with, coming from the Bicycles view."""

from whistlestop.answers import Ask
from whistlestop.topics.bikes.reading import read_party, read_rides
from whistlestop.writing.code import call, literal


def code(ask: Ask) -> str:
    """A program that reproduces what these fields show."""
    rides = ask.get("rides", "long").strip().lower()
    if rides in ("long", "short"):
        party = read_party({"travellers": "8", "bikes": "3", **ask})
        making = f"matrix = bikes.{rides}_rides({party.travellers}, {party.bikes})"
    else:
        matrix = read_rides(rides)
        party = read_party(ask, matrix)
        rows = "".join(f"    {list(row)},\n" for row in matrix.rows)
        making = f"matrix = whistlestop.Matrix([\n{rows}])"
    speeds = f"ride={literal(party.ride)}", f"walk={literal(party.walk)}"
    return f"""from fractions import Fraction

import whistlestop
from whistlestop.topics import bikes

{making}
{call("journey = bikes.journey", "matrix", str(party.bikes), *speeds)}
for shortage in journey.shortages:
    print(shortage)
print("The last traveller stops after", journey.time, "h")
"""
