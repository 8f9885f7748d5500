"""Sub-teams with the whole team's harmonic mean, which can work side by side (section 2.3).

Start at `splits`, which cuts a team in two. `representations` cuts it into parts that cannot be
cut again. Both are searches with a budget, and say whether their list is complete.

>>> found = representations("3h 6h 4h")
>>> print(*found.items, found.complete)
{4h} ⊕ {3h 6h} True
"""

from whistlestop.errors import InputError
from whistlestop.library import as_team
from whistlestop.model.team import Team
from whistlestop.progress import Work, as_search, final
from whistlestop.search.sub_teams.listing import (
    Listing,
    Representation,
    list_representations,
    list_splits,
)

__all__ = ["representations", "splits"]

_STEPS = 3_000_000


def splits(team: Team | str, limit: int = 100) -> Listing[tuple[Team, Team]]:
    """The ways to cut the team in two with the same harmonic mean, smallest sub-team first.

    `team` is a `Team` or text such as "3h 6h 4h", and `limit` is the most to list.
    """
    return final(as_search(searching_splits(as_team(team), limit)))


def representations(team: Team | str, limit: int = 100) -> Listing[Representation]:
    """The irreducible representations. There is always one: a team with no split is its own.

    `team` is a `Team` or text such as "3h 6h 4h", and `limit` is the most to list.
    """
    return final(as_search(searching_representations(as_team(team), limit)))


def searching_splits(team: Team, limit: int) -> Work[Listing[tuple[Team, Team]]]:
    """`splits`, reporting its progress."""
    _require_limit(limit)
    return list_splits(team, limit, _STEPS)


def searching_representations(team: Team, limit: int) -> Work[Listing[Representation]]:
    """`representations`, reporting its progress."""
    _require_limit(limit)
    return list_representations(team, limit, _STEPS)


def _require_limit(limit: int) -> None:
    if type(limit) is not int or limit < 1:
        raise InputError("The most to list must be a whole number, 1 or more.", "limit")
