"""Answers the Bicycles view: who is where on the road, and how long the journey takes."""

from fractions import Fraction
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import LimitError, collecting
from whistlestop.numerals import clock_first, percent, spoken
from whistlestop.progress import Search, found
from whistlestop.topics import bikes
from whistlestop.topics.bikes.limits import MAX_TRAVELLERS, MAX_TRAVELLERS_DRAWN
from whistlestop.topics.bikes.reading import read_party, read_rides
from whistlestop.topics.bikes.words import describe_handovers, describe_road, verdict

_SCHEMES = {"long": bikes.long_rides, "short": bikes.short_rides}


class MissingBicycle(TypedDict):
    post: int
    traveller: int


class Ride(TypedDict):
    """A bicycle's way from a `post` to the next. Moments run from 0 to 1."""

    post: int
    start: float
    end: float


class RoadEvent(TypedDict):
    at: float
    clock: str
    said: str


class Movements(TypedDict):
    """`arrivals` has each traveller's moment at each post, and `rides` each bicycle's."""

    hours: float
    arrivals: list[list[float]]
    rides: list[list[Ride]]
    events: list[RoadEvent]


class JourneyAnswer(Movements):
    """A journey, in pictures and in words. `road` says how long the whole road takes."""

    bikes: int
    rows: list[list[int]]
    road: str
    bikerHiker: str
    harmonic: str
    longer: str
    verdict: str
    handovers: str
    optimal: bool
    shortages: list[MissingBicycle]
    warnings: list[str]


def answer(ask: Ask) -> Search[JourneyAnswer]:
    """The journey for a party and its `rides`: a matrix, "long" or "short"."""
    rides = ask.get("rides", "").strip().lower() or "long"
    own = None if rides in _SCHEMES else read_rides(rides)
    with collecting() as warnings:
        party = read_party(ask, own)
    if max(party.travellers, len(own.rows[0]) if own else 0) > MAX_TRAVELLERS_DRAWN:
        raise LimitError(
            f"The road has room for {MAX_TRAVELLERS_DRAWN} travellers and as many "
            f"stretches; the command whistlestop bikes takes {MAX_TRAVELLERS}.",
            "rides" if own else "travellers",
        )
    matrix = own or _SCHEMES[rides](party.travellers, party.bikes)
    journey = bikes.journey(matrix, party.bikes, party.ride, party.walk)
    slower = bikes.biker_hiker_time(**party._asdict())
    faster = bikes.harmonic_time(**party._asdict())
    yield found(
        {
            "bikes": party.bikes,
            "rows": [list(row) for row in matrix.rows],
            "road": describe_road(party.ride, party.walk),
            "bikerHiker": clock_first(slower),
            "harmonic": clock_first(faster),
            "longer": percent(slower / faster - 1),
            "verdict": verdict(journey),
            "handovers": "" if journey.shortages else describe_handovers(journey),
            "optimal": journey.optimal,
            "shortages": [
                MissingBicycle(post=s.post, traveller=s.traveller) for s in journey.shortages
            ],
            "warnings": list(map(str, warnings)),
            **_movements(journey),
        }
    )


def _movements(journey: bikes.Journey) -> Movements:
    """When each traveller and bicycle passes each post, as shares of the whole time."""
    arrivals = [journey.arrivals(who) for who in range(1, journey.travellers + 1)]
    end = journey.time or Fraction(1)
    moments = [[float(time / end) for time in times] for times in arrivals]
    rides: list[list[Ride]] = [[] for _ in range(journey.bikes)]
    for post in range(journey.stretches):
        for who, mounts in enumerate(journey.mounts):
            if post < len(mounts) and mounts[post]:
                start, stop = moments[who][post : post + 2]
                rides[mounts[post] - 1].append(Ride(post=post, start=start, end=stop))
    times = sorted({time for times in arrivals for time in times})
    events = ((time, _describe_moment(journey, arrivals, time)) for time in times)
    return {
        "hours": float(end),
        "arrivals": moments,
        "rides": rides,
        "events": [
            {"at": float(time / end), "clock": spoken(time), "said": said}
            for time, said in events
            if said
        ],
    }


def _describe_moment(journey: bikes.Journey, arrivals: list[list[Fraction]], time: Fraction) -> str:
    """Sentences for who mounts, dismounts, arrives or is stranded at one moment."""
    actions: dict[tuple[int, str, str], list[str]] = {}
    for who, (times, mounts) in enumerate(zip(arrivals, journey.mounts, strict=True), 1):
        if time not in times:
            continue
        post = times.index(time)
        if post == journey.stretches:
            action = "arrive", ""
        elif post == len(mounts):
            action = "find", f" no bicycle at post {post}"
        elif mounts[post] != (mounts[post - 1] if post else 0):
            action = "mount" if mounts[post] else "dismount", f" at post {post}"
        else:
            continue
        actions.setdefault((-post, *action), []).append(str(who))
    said = (
        f"Travellers {', '.join(who)} {verb}{rest}."
        if who[1:]
        else f"Traveller {who[0]} {verb}s{rest}."
        for (_, verb, rest), who in sorted(actions.items())
    )
    return " ".join(said)
