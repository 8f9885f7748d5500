"""The matrix puzzles of the Build view, and a student's grid, from the fields of a link.

`challenge` names one of the puzzles here. A lecturer's own is a team in `crew`, the most halts
allowed in `goal` and a `heading`. A grid is `cells`: a word for each object, joined by hyphens,
with a letter for each atomic unit that says whether the fast, middle or slow type has the object.
"""

from collections.abc import Mapping
from typing import NamedTuple

from whistlestop import limits
from whistlestop.bounds.halts import halts_lower_bound
from whistlestop.errors import InputError, LimitError
from whistlestop.model.matrix import Matrix
from whistlestop.model.team import Team
from whistlestop.numerals import counted
from whistlestop.reading.context import blaming
from whistlestop.reading.counts import read_count
from whistlestop.reading.teams import read_team


class Puzzle(NamedTuple):
    """Make one object an agent in the least time, with at most `goal` halts if there is a goal."""

    title: str
    crew: str
    goal: int | None
    story: str = ""
    hints: tuple[str, ...] = ()

    @property
    def team(self) -> Team:
        """The team that `crew` spells."""
        return read_team(self.crew)


# The names are in links, so they never change.
PUZZLES = {
    "swap": Puzzle(
        "One swap",
        "1h 2h",
        1,
        "Left alone, the fast worker finishes early and the slow one late.",
        (
            "Each item needs one turn with each worker.",
            "Change both cells of the second column.",
        ),
    ),
    "turns": Puzzle(
        "Take turns",
        "2x1h 1x2h",
        2,
        "One slow worker, and three items to share the delay.",
        (
            "Every row and every column needs exactly one S.",
            "Let the S climb one row at each stop.",
        ),
    ),
    "pairs": Puzzle(
        "Move together",
        "4x1h 2x2h",
        2,
        "One whistle stops everyone, however many items change hands.",
        (
            "Two columns that are alike have no stop between them.",
            "This is Take turns, doubled: make each cell of that scheme a block of 2 by 2.",
        ),
    ),
    "speeds": Puzzle(
        "Three speeds",
        "1x2h 2x3h 1x6h",
        1,
        "With three speeds, the items can finish together without all taking the same turns.",
        (
            "Keep the counts under the columns right, but let the rows differ.",
            "The middle workers have just the team’s mean speed, so they need never swap.",
        ),
    ),
    "leftover": Puzzle(
        "The leftover",
        "3x1h 2x2h",
        3,
        "Five items do not pair off. What is left over is a smaller puzzle of the same kind.",
        (
            "Leave items 4 and 5 with the slow workers until each has had its two slow turns.",
            "Then swap them with two others. One item is still waiting for the slow workers.",
            "The last two columns are One swap again, with one item slow in both.",
        ),
    ),
    "euclid": Puzzle(
        "Euclid’s way",
        "5x1h 3x2h",
        4,
        "Stop only when you must, and you are running Euclid’s algorithm on 5 and 3.",
        (
            "Copy a column until some item has had all its slow turns, or all its fast ones.",
            "At that stop, swap every such item with one that still needs those turns most.",
            "The runs of like columns are 3, 2, 1, 1 and 1 wide.",
        ),
    ),
    "beat": Puzzle(
        "Beat Euclid",
        "5x1h 4x2h",
        4,
        "Euclid’s way takes 5 stops here. It can be done with one fewer.",
        (
            "Stopping only when you must will not do: blow the first whistle early.",
            "Try runs of like columns that are 3, 2, 2, 1 and 1 wide.",
            "A row’s four S cells are then 3 + 1, 2 + 2 or 2 + 1 + 1. Three rows take 2 + 2.",
        ),
    ),
}

_LETTERS = {2: "FS", 3: "FMS"}


def puzzle_name(fields: Mapping[str, str]) -> str:
    """The name of the built-in puzzle that the fields ask for, or "" for a lecturer's own."""
    name = fields.get("challenge", "").strip()
    if "crew" in fields:
        return ""
    if name and name not in PUZZLES:
        raise InputError(
            f"There is no challenge called {name[:40]!r}. Choose from {', '.join(PUZZLES)}.",
            "challenge",
        )
    return name or next(iter(PUZZLES))


def read_puzzle(fields: Mapping[str, str]) -> Puzzle:
    """The built-in puzzle that the fields name, or the lecturer's own that they describe."""
    if name := puzzle_name(fields):
        return PUZZLES[name]
    with blaming("crew"):
        _require_room(read_team(fields["crew"]))
    goal = fields.get("goal", "").strip()
    most = read_count(goal, "goal", least=0) if goal else None
    return Puzzle(read_heading(fields) or "A challenge for you", fields["crew"], most)


def read_heading(fields: Mapping[str, str]) -> str:
    """The title that a lecturer gave, if any."""
    title = " ".join(fields.get("heading", "").split())
    if len(title) > limits.MAX_NAME_LENGTH:
        raise LimitError(f"A title may have at most {limits.MAX_NAME_LENGTH} letters.", "heading")
    return title


def letters_of(team: Team) -> str:
    """The letter of each type, in the team's order.

    >>> letters_of(read_team("2h 3x1h")), letters_of(read_team("2h 3h 1h"))
    ('SF', 'MSF')
    """
    times = [kind.time for kind in team.types]
    return "".join(_LETTERS[len(times)][sorted(times).index(time)] for time in times)


def read_cells(text: str, team: Team) -> Matrix:
    """The matrix that `cells` spells. With no text, each object stays with its agent.

    >>> read_cells("FS-SF", read_team("1h 2h")).rows, read_cells("", read_team("1h 2h")).rows
    (((1, 2), (2, 1)), ((1, 1), (2, 2)))
    """
    size, letters = team.agents, letters_of(team)
    unmoved = [letters[team.seat_of(agent)[0]] * size for agent in range(1, size + 1)]
    rows = text.strip().upper().split("-") if text.strip() else unmoved
    if len(rows) != size or any(len(row) != size or set(row) - set(letters) for row in rows):
        raise InputError(
            f"Its grid should be {size} rows of {size} cells, each {' or '.join(letters)}.",
            "cells",
        )
    return Matrix([[letters.index(cell) + 1 for cell in row] for row in rows], binary=False)


def out_of_reach(team: Team, goal: int | None) -> str:
    """A warning if the goal is below the proved bound, and otherwise nothing."""
    least = halts_lower_bound(team, team.agents)
    if goal is None or goal >= least:
        return ""
    return f"A goal of {counted(goal, 'stop')} cannot be met: this team needs at least {least}."


def _require_room(team: Team) -> None:
    """Refuse a team that the grid cannot show."""
    if len(team.types) not in _LETTERS:
        raise InputError("A challenge needs two or three different times, such as 5x1h 4x2h.")
    if team.agents > limits.MAX_CHALLENGE_AGENTS:
        raise LimitError(
            f"The grid has room for {limits.MAX_CHALLENGE_AGENTS} workers, not {team.agents:,}."
        )
