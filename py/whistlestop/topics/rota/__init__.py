"""Fair playing time with few stoppages. docs/rota.md is its manual.

With no rule, everyone gets exactly the same:

>>> match = rota(8, places=5, length=40)
>>> print(len(match.stoppages), match.each, match.proved)
4 25 True

With rules, the rota is the fairest that keeps them:

>>> match = rota(10, places=7, length="2x25", every=5, max_stoppages=2)
>>> print(len(match.stoppages), match.spread, match.proved)
2 10 True

To read the code, start with problem.py and result.py. rules/ has a module for each rule, planning/
turns a problem into rotas by way of search/, and clock/ follows a real match.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from whistlestop.errors import InputError
from whistlestop.limits import MAX_EFFORT
from whistlestop.progress import Search, final
from whistlestop.topics.rota.equal import equal_rotas
from whistlestop.topics.rota.problem import RotaProblem
from whistlestop.topics.rota.records import MINUTES, TradeOffPoint
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.rules import is_ruled, read_problem

__all__ = ["rota", "trade_off"]

# Earlier names of the result and of a point of the trade-off.
Match, Option = Rota, TradeOffPoint

Time = Fraction | float | str
Times = Mapping[str, Time] | Mapping[int, Time] | str
Players = Sequence[str | int] | int
Groups = Sequence[tuple[int, Players] | str] | Mapping[int, Players]


def rota(
    players: int | Sequence[str],
    places: int | str | None,
    length: Fraction | int | str,
    unit: str = MINUTES,
    effort: float = 1,
    *,
    every: Time | None = None,
    at: Sequence[Time] | Time | None = None,
    keepers: Players | None = None,
    late: Times | None = None,
    leaves: Times | None = None,
    played: Times | None = None,
    kept: Times | None = None,
    min_spell: Time | None = None,
    max_bench: Time | None = None,
    max_stoppages: int | str | None = None,
    games: int | str | None = None,
    lineups: str | None = None,
    now: Time | None = None,
    absent: Players | None = None,
    positions: Mapping[str, int] | str | None = None,
    can: Mapping[str, Sequence[str]] | Mapping[int, Sequence[str]] | Sequence[str] | None = None,
    roles: str | None = None,
    held: Mapping[str, Mapping[str, Time]] | str | None = None,
    at_most: Groups | None = None,
    at_least: Groups | None = None,
    always: Players | None = None,
    starters: Players | None = None,
    benched: Players | None = None,
) -> Rota:
    """Return the fairest rota found that keeps the rules, with the fewest stoppages.

    Each rule may also be text, as its flag takes it. Rules that cannot all hold raise an InputError
    that names the conflict and the least change that ends it.

    Args:
        players: Their names, or how many there are; then a rule calls them by number, from 1.
        places: How many are on at once, the keeper included. With `positions` it may be None.
        length: Of one game: a number, or text such as "2x25" or "8 periods".
        unit: That of `length`, if it is a number, and so of every other time.
        effort: Multiplies the search's budget.
        every: The time between chances to change, from each period's start; or "breaks".
        at: The times in each period at which changes are allowed.
        keepers: One for all the time, who is left out of the sharing; one for each period; or
            "rotate", to have them chosen fairly.
        late: When each latecomer arrives.
        leaves: When each who goes early leaves.
        played: How far ahead of a fair share each is from earlier games.
        kept: Each one's time in goal in earlier games, which "rotate" evens out.
        min_spell: The shortest spell on.
        max_bench: The longest wait.
        max_stoppages: The most stoppages in a game.
        games: How many games a tournament has.
        lineups: Who has really been on, such as "0=1g 2 3; 12:30=1g 2 4".
        now: The time from which to plan the rest. Without it, the lineups are the whole rota.
        absent: Who is not here today.
        positions: The places less the goal, such as {"Defence": 2, "Attack": 2} or "2-3-1".
        can: The positions in which some players may go. Others may go anywhere.
        roles: "steady" positions, or "rotate" for a turn at each over the season.
        held: Each one's time in each position in earlier games, which `roles` looks at.
        at_most: Pairs of a number and a group, of whom no more are on at once.
        at_least: Pairs of a number and a group, of whom no fewer are on at once.
        always: Who is always on, and so outside the sharing.
        starters: Who is on at the start.
        benched: Who began the last game on the bench, and so starts if the rules allow.
    """
    # Each keyword has the name of its rule's field.
    return final(improving_rotas(read_problem(players, places, length, unit, locals()), effort))


def trade_off(match: Rota, effort: float = 1) -> tuple[TradeOffPoint, ...]:
    """Return the least `spread` found for each number of `stoppages` that beats one fewer.

    Args:
        match: What `rota` gave. Its rules hold throughout, but for `max_stoppages`.
        effort: Multiplies the search's budget.
    """
    from whistlestop.topics.rota.planning import trade_off_points

    if not isinstance(match, Rota):
        raise InputError("Give the trade-off what rota() gave.", "match")
    _require_effort(effort)
    return final(trade_off_points(match, effort))


def improving_rotas(problem: RotaProblem, effort: float = 1) -> Search[Rota]:
    """Yield each better rota for a problem as it is found."""
    if not is_ruled(problem):
        return equal_rotas(problem, effort)
    from whistlestop.topics.rota.planning import ruled_rotas

    _require_effort(effort)
    return ruled_rotas(problem, effort)


def _require_effort(effort: object) -> None:
    if not isinstance(effort, int | float | Fraction) or not 0 <= effort <= MAX_EFFORT:
        raise InputError(f"The effort must be from 0 to {MAX_EFFORT}.", "effort")
