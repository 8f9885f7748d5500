"""Split a team into sub-teams that finish together, or list the pairs with a harmonic mean."""

from argparse import ArgumentParser, Namespace

from whistlestop.errors import InputError, LimitError
from whistlestop.model.team import Team
from whistlestop.numerals import both_ways
from whistlestop.progress import as_search, final
from whistlestop.reading.counts import read_count
from whistlestop.reading.times import read_time
from whistlestop.search.sub_teams.listing import Part
from whistlestop.terminal.options import add_team_arguments, team_of
from whistlestop.terminal.progress import with_progress
from whistlestop.topics.splits import searching_representations, searching_splits
from whistlestop.topics.splits.limits import MAX_SPLITS_LISTED
from whistlestop.topics.splits.pairs import pairs_with_mean
from whistlestop.topics.splits.words import (
    UNPROVED,
    pairs_heading,
    representations_heading,
    splits_heading,
)


def add_arguments(parser: ArgumentParser) -> None:
    add_team_arguments(parser)
    parser.add_argument("--limit", default="20", metavar="N", help="the most to list (default 20)")
    parser.add_argument("--mean", metavar="TIME", help="list pairs of whole hours with this mean")


def run(args: Namespace) -> int:
    """Print a team's splits, or the pairs with a mean."""
    if args.mean is None:
        limit = read_count(args.limit, "limit")
        if limit > MAX_SPLITS_LISTED:
            raise LimitError(f"At most {MAX_SPLITS_LISTED:,} can be listed.")
        _print_splits(team_of(args), limit)
        return 0
    if args.words or args.team or args.link:
        raise InputError("Give a team or --mean, not both.")
    mean = read_time(args.mean, "mean")
    pairs = pairs_with_mean(mean)
    print(pairs_heading(mean, pairs), *(f"  {x}h {y}h" for x, y in pairs), sep="\n")
    return 0


def _print_splits(team: Team, limit: int) -> None:
    """Print the splits in two, and then the irreducible representations."""
    print(
        f"Every sub-team takes {both_ways(team.harmonic_optimum, team.unit)}, the harmonic mean.\n"
    )
    halves = final(with_progress(as_search(searching_splits(team, limit))))
    print(splits_heading(halves))
    for one, other in halves.items:
        print(f"  {Part(one)} ⊕ {Part(other)}")
    if halves.items:
        found = final(with_progress(as_search(searching_representations(team, limit))))
        print(f"\n{representations_heading(found)}")
        for way in found.items:
            print(f"  {way}" if way.proved else f"  {way}  ({UNPROVED})")
