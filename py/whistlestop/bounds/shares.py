"""A lower bound on the share of the time that some object spends in slow seats.

Take a table of 0s and 1s, objects by intervals, and choose the lengths so that the largest share
of the time that any row spends at its 1s is least. That share is the value of a matrix game, and
the rows and columns that decide it make a scheme for two types. So it is d / (d + e) for a pair
of counts that passes the bounds on halts. The odds e / d are what this module works with.
"""

from fractions import Fraction
from math import ceil, floor

from whistlestop.bounds.determinants import largest, may_hold

# Past this many orders more than a fraction has bits, determinants rule nothing out.
_SPARE_ORDERS = 8


def least_share(fast: int, slow: int, intervals: int) -> Fraction:
    """Return a share of the time that some object must spend in the `slow` seats.

    There is an object for each seat, and it changes seats only between the intervals.

    >>> print(*(least_share(180, 53, intervals) for intervals in (1, 2, 4, 6, 7, 11)))
    1 1/2 1/4 1/4 3/13 53/233
    """
    if fast >= slow:
        odds = min(Fraction(fast, slow), Fraction(intervals - 1))
        long = _full_length(odds, intervals)
        with_fewer = Fraction(intervals + long - 3, 2) if long else Fraction(0)
        return 1 / (1 + max(with_fewer, long + _held_below(odds - long, intervals - long)))
    against = Fraction(slow, fast)
    if against > intervals - 1:
        return Fraction(1)
    long = _full_length(against, intervals)
    if against > long:
        if not (rest := _held_below(1 / (against - long), intervals - long)):
            return Fraction(1)
        against = long + 1 / rest
    return against / (1 + against)


def _full_length(odds: Fraction, intervals: int) -> int:
    """Return how many intervals must each take the minority's whole quota, at these odds."""
    return max(0, min(floor(odds), ceil(2 * (odds + 1) - intervals)))


def _held_below(odds: Fraction, order: int) -> Fraction:
    """Return the greatest odds, up to those given, that the determinants of an order allow."""
    if order > max(odds.as_integer_ratio()).bit_length() + _SPARE_ORDERS:
        return odds
    most = largest(order)
    while odds := greatest_odds(odds, most, largest(order - 1)):
        few, many = sorted(odds.as_integer_ratio())
        if may_hold(order, many, few):
            break
        # Less than the gap between any two fractions within the limits.
        odds -= Fraction(1, most * most + 1)
    return odds


def greatest_odds(limit: Fraction, most: int, widest: int) -> Fraction:
    """Return the greatest e / d up to `limit`, with e and d up to `most` and `widest` apart.

    It descends the Stern–Brocot tree, along which all three only grow.

    >>> print(greatest_odds(Fraction(355, 113), 100, 100), greatest_odds(Fraction(22, 7), 100, 10))
    91/29 3
    """
    above, below = limit.as_integer_ratio()
    # Each is e, d and their difference.
    low, high = ([1, 1, 0], [1, 0, 1]) if limit >= 1 else ([0, 1, 1], [1, 1, 0])
    short, over = abs(above * low[1] - below * low[0]), below * high[0] - above * high[1]
    while short:
        limits = zip((most, most, widest), low, high, strict=True)
        room = min((top - start) // step for top, start, step in limits if step)
        steps = min(room, short // over)
        low = [start + steps * step for start, step in zip(low, high, strict=True)]
        short -= steps * over
        if steps == room or not short:
            break
        steps = (over - 1) // short
        high = [start + steps * step for start, step in zip(high, low, strict=True)]
        over -= steps * short
    e, d, _ = low
    return Fraction(e, d)
