"""The rule of Gonzalez and Sahni, for counted objects and agents.

The largest object left is made from the two tracks whose capacities lie either side of its size,
the shelf being the last track. For c objects of that size this becomes a window: c tracks in a row
whose mean capacity is the size. What lies outside the window can still make all smaller objects.

Each object cuts at most two tracks, and cutting two agents' tracks leaves one track fewer. So n
agents need at most 2(n - 1) preemptions.
"""

from bisect import bisect_left, insort
from collections import deque
from collections.abc import Iterator
from operator import attrgetter

from whistlestop.model.assembly import require_storable
from whistlestop.model.cohort import Cohort
from whistlestop.progress import Work, done
from whistlestop.search.assignment.instance import Stock
from whistlestop.search.splices.records import cohort_along
from whistlestop.search.splices.tracks import Amount
from whistlestop.search.unequal.instance import SizedCohort
from whistlestop.search.unequal.processors import Processor, Splicer

_LEGS_BETWEEN_REPORTS = 500
_capacity = attrgetter("capacity")


def gonzalez_sahni(
    splicer: Splicer, processors: list[Processor], stock: Stock
) -> Work[list[SizedCohort]]:
    """Return the whole stock, made from processors that it fits."""
    made: list[SizedCohort] = []
    processors = sorted(processors, key=_capacity)
    legs = reported = 0
    for place, (index, count) in enumerate(stock.items()):
        for cohort in one_size(splicer, processors, splicer.sizes[index], count):
            made.append((index, cohort))
            legs += len(cohort.legs)
            if legs > reported + _LEGS_BETWEEN_REPORTS:
                require_storable(reported := legs, "splice")
                yield done(place / len(stock))
    return made


def one_size(
    splicer: Splicer, processors: list[Processor], size: int, count: int
) -> Iterator[Cohort]:
    """Yield the largest objects left, taking their tracks from the sorted `processors`."""
    window = _window(splicer, processors, size, count)
    while window:
        yield from (
            cohort_along(splicer.scale, each.tracks, each.track)
            for each in window
            if each.capacity == size
        )
        window = [each for each in window if each.capacity != size]
        if window:
            yield from _evened(splicer, window, size)


def _window(
    splicer: Splicer, processors: list[Processor], size: int, count: int
) -> list[Processor]:
    """Take the tracks just below the size, slide up until they can do the work, and return them."""
    shelf = splicer.shelf(count)
    at = bisect_left(processors, size, key=_capacity)
    window: deque[Processor] = deque()
    short: Amount = size * count
    wanted = count
    while wanted:
        at = at - 1 if at else -1
        taken = shelf.with_tracks(wanted) if at < 0 else _take(processors, at, wanted)
        window.appendleft(taken)
        short, wanted = short - taken.capacity * taken.tracks, wanted - taken.tracks
    while short:
        low, at = window.popleft(), bisect_left(processors, size, key=_capacity)
        gain = processors[at].capacity - low.capacity
        swaps = min(low.tracks, short // gain)
        high = _take(processors, at, swaps or 1)
        if high.tracks < low.tracks:
            window.appendleft(low.with_tracks(low.tracks - high.tracks))
        if swaps:
            short, low = short - gain * high.tracks, low.with_tracks(high.tracks)
        else:
            high, low = splicer.swapped(high, low, splicer.cut(high, low, short), 1)
            short = 0
        window.append(high)
        _put(processors, low)
    return list(window)


def _evened(splicer: Splicer, window: list[Processor], size: int) -> list[Cohort]:
    """Return objects from the most numerous tracks, spliced with those that best offset them."""
    many = max(window, key=attrgetter("tracks"))
    lead = size - many.capacity
    few = max(window, key=lambda each: (each.capacity - size) * each.tracks * lead)
    turns = min(many.tracks // few.tracks, -((size - few.capacity) // lead))
    cohorts, left_over = splicer.run(many, few, size, turns)
    window[window.index(few)] = left_over
    _take(window, window.index(many), turns * few.tracks)
    return cohorts


def _take(processors: list[Processor], at: int, most: int) -> Processor:
    """Remove and return up to `most` tracks of one processor."""
    processor = processors[at]
    if processor.tracks <= most:
        return processors.pop(at)
    processors[at] = processor.with_tracks(processor.tracks - most)
    return processor.with_tracks(most)


def _put(processors: list[Processor], processor: Processor) -> None:
    """Insert a processor in order, unless it can do no work."""
    at = bisect_left(processors, processor.capacity, key=_capacity)
    if at < len(processors) and processors[at].track == processor.track:
        processors[at] = processor.with_tracks(processor.tracks + processors[at].tracks)
    elif processor.capacity:
        insort(processors, processor, key=_capacity)
