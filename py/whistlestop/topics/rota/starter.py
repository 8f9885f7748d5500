"""What the view shows, as code for the Python view to start from."""

from whistlestop.answers import Ask
from whistlestop.reading.names import read_names
from whistlestop.topics.rota.question import problem_of
from whistlestop.topics.rota.rules import FIELDS
from whistlestop.topics.rota.view import with_defaults
from whistlestop.writing.code import call, literal


def code(ask: Ask) -> str:
    """Return a program that plans the rota of these fields, and prints its changes."""
    fields = with_defaults(ask)
    squad = read_names(fields["players"])
    problem = problem_of(fields, squad)
    who = squad.count or call("", *map(literal, problem.players), ends="[]")
    length = [literal(problem.period), literal(problem.unit)]
    # Marks beside the names are spelt out as rules.
    marked = {"keepers": problem.keepers, "can": problem.positions}
    texts = {n: f.write(problem) if marked.get(n) else fields.get(n, "") for n, f in FIELDS.items()}
    rules = (
        f"{name}={int(text) if text.isdecimal() and name != 'keepers' else literal(text)}"
        for name, text in texts.items()
        if text.strip()
    )
    if problem.periods > 1:
        length = [literal(fields["length"])]
    return f"""from fractions import Fraction

from whistlestop.topics.rota import rota

players = {who}
{call("game = rota", "players", str(problem.places), *length, *rules)}
for change in game.changes:
    for swap in change.swaps:
        print(f"{{change.at}} {{game.unit}}: {{swap.on}} on for {{swap.off}}")
    if change.keeper:
        print(f"{{change.at}} {{game.unit}}: {{change.keeper}} in goal")
"""
