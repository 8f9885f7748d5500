"""The fields `games` and `played`: the games that follow this one, and the balance before it."""

from dataclasses import replace

from whistlestop.errors import LimitError
from whistlestop.reading.counts import read_count
from whistlestop.topics.rota.limits import MAX_GAMES
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.reading.values import times_by_player, times_text
from whistlestop.topics.rota.rules.rule import RuleField


def _read_games(problem: RotaProblem, value: object) -> RotaProblem:
    if (games := read_count(str(value), "games", 1)) > MAX_GAMES:
        raise LimitError(f"A tournament may have at most {MAX_GAMES} games.")
    return replace(problem, games=games)


FIELDS = (
    RuleField(
        "games",
        "N",
        "how many games a tournament has",
        _read_games,
        lambda problem: str(problem.games),
        repeats=False,
    ),
    RuleField(
        "played",
        "NAME=MIN",
        "how far ahead of a fair share a player is from earlier games",
        lambda problem, value: replace(problem, played=times_by_player(value, problem)),
        lambda problem: times_text(problem.played, problem),
    ),
)
