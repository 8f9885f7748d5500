"""Proved lower bounds on the makespan of any plan with few halts, each with its reason.

They are for equal objects and one halt or more. docs/methods.md has the proofs.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate
from math import ceil

from whistlestop.bounds.determinants import largest
from whistlestop.bounds.places import Places
from whistlestop.bounds.shares import greatest_odds, least_share
from whistlestop.model.proof import Proof
from whistlestop.numerals import brief, counted

# Parting the seats into fast and slow gives most where the slow ones are the very slowest.
_MOST_PARTINGS = 4


def least_makespans(places: Places, halts: int) -> Iterator[Proof]:
    """Yield every bound that holds for so many halts, the plainest first, in ticks."""
    two_objects = Fraction(2, places.fastest)
    if places.optimum < two_objects and len(places.all) > 1:
        for speed, reason in _slowest_speeds(places, halts):
            if speed * two_objects > 1:
                yield Proof(halts, 1 / speed, reason)
            else:
                reason += " That is no quicker than for the fastest worker to make two."
                yield Proof(halts, two_objects, reason)
    if most := _reach(places.fastest, halts + 1, places.optimum.denominator):
        whole = ceil(places.optimum)
        yield Proof(
            halts,
            whole - greatest_odds(whole - places.optimum, most, most),
            f"With {counted(halts, 'stop')}, the best lengths solve {halts + 1} equations whose "
            "coefficients are the speeds, as whole numbers. By Cramer’s rule the makespan is then "
            "a fairly simple fraction, and none lies nearer to the optimum.",
        )


def _slowest_speeds(places: Places, halts: int) -> Iterator[tuple[Fraction, str]]:
    """Yield mean speeds that some object cannot pass, if nobody has time to finish two."""
    opening = f"With {counted(halts, 'stop')},"
    fast = places.objects
    for index, place in enumerate(reversed(places.all[1:][-_MOST_PARTINGS:])):
        fast -= place.seats
        share = least_share(fast, places.objects - fast, halts + 1)
        yield (
            places.fastest - share * (places.fastest - place.speed),
            f"{opening} {_share_said(share, halts, _where(places, index))}",
        )
    if len(places.all) == 2:
        return
    if halts == 1:
        yield (
            _slowest_pair(places),
            "With 1 stop, the best that can be done is to stop halfway and swap the fastest "
            "worker’s item for the slowest’s, and so on inwards. One pair then takes this long.",
        )
    step, top, mean = places.levelled()
    if most := _reach(top, halts + 1, max(mean, top - mean).numerator):
        odds = greatest_odds(mean / (top - mean), most, most)
        yield (
            places.all[-1].speed + step * top * odds / (1 + odds),
            f"{opening} Cramer’s rule makes the slowest item’s mean speed a fairly simple "
            "fraction at best, and none lies nearer to the team’s mean speed.",
        )


def _share_said(share: Fraction, halts: int, where: str) -> str:
    """Return why some object spends such a share of the time in slow seats, and what follows."""
    if share == 1:
        return (
            "the faster workers have too few turns to go round, so some item spends all the time "
            f"{where}."
        )
    follows = "Even at the fastest speed for the rest, it needs this long."
    if share * (halts + 1) == 1:
        return (
            f"the longest interval is at least {brief(share)} of the time, and some item spends "
            f"it {where}. {follows}"
        )
    return (
        f"some item spends at least {brief(share)} of the time {where}: by Cramer’s rule, "
        f"{halts + 1:,} intervals give no fraction that is nearer to the fair share. {follows}"
    )


def _where(places: Places, index: int) -> str:
    """Return words for the slowest places, from the last back to the one `index` before it."""
    if places.waiting:
        return "waiting or with slow workers" if index else "waiting"
    if len(places.all) == 2:
        return "with a slower worker"
    return f"with the slowest {counted(index + 1, 'type') if index else 'type'} of worker"


def _slowest_pair(places: Places) -> Fraction:
    """Return the least mean speed of two seats that are equally far from the two ends."""
    speeds = [place.speed for place in places.all]
    firsts = list(accumulate((place.seats for place in places.all), initial=0))
    least, partner = 2 * places.fastest, len(speeds) - 1
    # Within a place the first seat has the slowest partner.
    for speed, first in zip(speeds, firsts, strict=False):
        while firsts[partner] > places.objects - 1 - first:
            partner -= 1
        least = min(least, speed + speeds[partner])
    return Fraction(least, 2)


def _reach(top: int, order: int, target: int) -> int:
    """Return the largest determinant with entries up to `top`, or 0 if it reaches the target."""
    if order * (top.bit_length() - 1) > target.bit_length() or order > 100:
        return 0
    most: int = top**order * largest(order)
    return most if most < target else 0
