"""Answers the Splits view: a team's irreducible representations, or the pairs with a mean."""

from fractions import Fraction
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.methods.parallel import shared_halts
from whistlestop.model.spelling import team_text
from whistlestop.model.team import Group, Team
from whistlestop.numerals import both_ways, counted
from whistlestop.progress import Search, as_search, done, found
from whistlestop.reading.problems import given_team
from whistlestop.reading.times import read_time
from whistlestop.search.sub_teams.listing import Part, Representation
from whistlestop.topics.splits import searching_representations
from whistlestop.topics.splits.pairs import pairs_with_mean
from whistlestop.topics.splits.words import UNPROVED, pairs_heading, representations_heading

_REPRESENTATIONS = 40
_DRAWN = 3
_PARTS = 8
_PAIRS = 60
_PAIRS_IN_A_TEAM = 6


class BeamWeight(TypedDict):
    """A type of agent on a balance beam. `rate` runs from -1 to 1 about the mean."""

    label: str
    rate: float
    weight: float
    rank: int


class DrawnPart(TypedDict):
    copies: str
    # Slowest first.
    members: list[BeamWeight]


class DrawnRepresentation(TypedDict):
    halts: str
    note: str
    parts: list[DrawnPart]
    # The parts that are too many to draw.
    rest: str


class Splits(TypedDict):
    mean: str
    # Blank until the search has ended.
    heading: str
    # Those with the fewest halts are drawn, and the `others` are only named.
    representations: list[DrawnRepresentation]
    others: list[str]


class Pairs(TypedDict):
    heading: str
    pairs: list[tuple[str, str]]
    team: str


class SplitAnswer(TypedDict, total=False):
    splits: Splits
    pairs: Pairs


def answer(ask: Ask) -> Search[SplitAnswer]:
    """The splits of a `team`, or else the pairs with a `mean`."""
    if "team" not in ask:
        yield found({"pairs": _pairs(read_time(ask.get("mean", ""), "mean"))})
        return
    team = given_team(ask["team"], ask.get("speeds"))
    mean = both_ways(team.harmonic_optimum, team.unit)
    blank: Splits = {"mean": mean, "heading": "", "representations": [], "others": []}
    for step in as_search(searching_representations(team, _REPRESENTATIONS)):
        if step.found is not None:
            listing = step.found
            continue
        if step.share < 1:
            # A long search gives an empty answer at once, so that the last team's does not linger.
            yield found({"splits": blank})
        yield done(step.share)
    halts = {}
    for way in listing.items:
        halts[way] = shared_halts(way)
        yield done(1)
    ways = sorted(halts, key=halts.__getitem__)
    splits: Splits = {
        "mean": mean,
        "heading": representations_heading(listing),
        "representations": [_representation(team, way, halts[way]) for way in ways[:_DRAWN]],
        "others": [f"{counted(halts[way], 'stop')}: {way}" for way in ways[_DRAWN:]],
    }
    yield found({"splits": splits})


def _representation(team: Team, way: Representation, halts: int) -> DrawnRepresentation:
    """One representation, with its first few parts drawn."""
    return {
        "halts": counted(halts, "stop"),
        "note": "" if way.proved else UNPROVED,
        "parts": [_part(team, part) for part in way.parts[:_PARTS]],
        "rest": str(Representation(way.parts[_PARTS:])),
    }


def _part(team: Team, part: Part) -> DrawnPart:
    """One sub-team as weights on a beam."""
    mean = 1 / team.harmonic_optimum
    widest = max(abs(1 / kind.time - mean) for kind in team.types) or 1
    members: list[BeamWeight] = [
        {
            "label": f"{kind.agents:,}×" * (kind.agents > 1)
            + team_text(Team((Group(1, kind.time),), team.unit)),
            "rate": round(float((1 / kind.time - mean) / widest), 4),
            "rank": sum(other.time < kind.time for other in team.types),
            "weight": round(kind.agents / max(part.team.quotas), 4),
        }
        for kind in sorted(part.team.types, key=lambda kind: -kind.time)
    ]
    return {"copies": f"{part.copies:,}", "members": members}


def _pairs(mean: Fraction) -> Pairs:
    """The pairs with a mean, and a team made of the closest."""
    pairs = pairs_with_mean(mean)
    unequal = [(x, y) for x, y in pairs if x < y][-_PAIRS_IN_A_TEAM:]
    shown = f"; the {_PAIRS} closest are shown" * (len(pairs) > _PAIRS)
    return {
        "heading": pairs_heading(mean, pairs) + shown,
        "pairs": [(f"{x:,}", f"{y:,}") for x, y in pairs[-_PAIRS:]],
        "team": " ".join(f"{x}h {y}h" for x, y in unequal),
    }
