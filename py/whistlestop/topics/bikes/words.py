"""A Biker-hiker journey in words."""

from fractions import Fraction

from whistlestop.numerals import clock_first, counted, spoken
from whistlestop.topics.bikes import Journey


def describe_road(ride: Fraction, walk: Fraction) -> str:
    """A sentence with the two times for the whole road."""
    return f"The whole road takes {spoken(ride)} by bicycle and {spoken(walk)} on foot."


def verdict(journey: Journey) -> str:
    """Whether the journey works, and how long it takes or why it fails."""
    if journey.shortages:
        return f"{journey.shortages[0]} {_reason_for_shortage(journey)}"
    if journey.optimal:
        return f"No plan is quicker: all arrive together after {clock_first(journey.time)}."
    return f"It works, but could be quicker: the last arrives after {clock_first(journey.time)}."


def describe_handovers(journey: Journey) -> str:
    """How often a bicycle changes rider, and how far apart the travellers get."""
    apart = f"at most {spoken(journey.spread)} apart" if journey.spread else "never apart"
    return f"{counted(journey.handovers, 'change')} of rider. The travellers are {apart}."


def _reason_for_shortage(journey: Journey) -> str:
    """Why the first missing bicycle is missing."""
    post, traveller = journey.shortages[0].post, journey.shortages[0].traveller
    if not post:
        riders = counted(sum(row[0] for row in journey.matrix.rows), "rider")
        return f"The first stretch has {riders} for {counted(journey.bikes, 'bicycle')}."
    now = journey.arrivals(traveller)[post]
    rows = enumerate(journey.matrix.rows, 1)
    drops = ((journey.arrivals(who)[post], who) for who, row in rows if row[post - 1] > row[post])
    later = [(time, who) for time, who in drops if time > now]
    if not later:
        return "Too few bicycles are left there."
    time, who = min(later)
    return f"Traveller {who} leaves one there {spoken(time - now)} too late."
