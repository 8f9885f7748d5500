"""Headings for the lists of splits and pairs, which say when a list is incomplete."""

from collections.abc import Sized
from fractions import Fraction

from whistlestop.model.team import Team
from whistlestop.numerals import brief, counted
from whistlestop.search.sub_teams.listing import Listing, Representation

UNPROVED = "the last part may split further"
_INCOMPLETE = "; the list is incomplete"


def splits_heading(found: Listing[tuple[Team, Team]]) -> str:
    """How many splits in two were found."""
    if found.items:
        return f"{counted(len(found.items), 'split')} in two" + _INCOMPLETE * (not found.complete)
    return _no_split(found.complete)


def representations_heading(found: Listing[Representation]) -> str:
    """How many irreducible representations were found."""
    if [part.copies for part in found.items[0].parts] == [1]:
        return _no_split(found.complete)
    how = "as far as it goes" if found.items[0].proved else "into parts"
    return f"{counted(len(found.items), 'way')} to split it {how}" + _INCOMPLETE * (
        not found.complete
    )


def pairs_heading(mean: Fraction, pairs: Sized) -> str:
    """How many pairs have the mean."""
    how_many = counted(len(pairs), "pair") if pairs else "No pair"
    return f"{how_many} of whole hours with the harmonic mean {brief(mean)} h"


def _no_split(complete: bool) -> str:
    if complete:
        return "No split: no smaller group has the same harmonic mean"
    return "No split found; the team is too large to search in full, so the list is incomplete"
