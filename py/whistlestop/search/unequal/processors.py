"""Composite processors (Gonzalez and Sahni): counted tracks, and the splices that make objects.

The tracks are those of `search.splices.tracks`, and all work here is on their scale.
"""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from whistlestop.model.cohort import Cohort
from whistlestop.search import SHELF
from whistlestop.search.assignment.instance import Stock
from whistlestop.search.splices.records import SpliceRun
from whistlestop.search.splices.tracks import Amount, Track, TrackScale, joined
from whistlestop.search.unequal.instance import ScaledInstance, SizedCohort


class Processor(NamedTuple):
    """So many equal `tracks`, each of which can do the work `capacity`."""

    capacity: Amount
    tracks: int
    track: Track

    def with_tracks(self, tracks: int) -> "Processor":
        """Return the same processor with another count."""
        return Processor(self.capacity, tracks, self.track)


class Splicer:
    """The processors of one instance up to one makespan. `sizes` are on the tracks' scale."""

    def __init__(self, instance: ScaledInstance, makespan: Fraction) -> None:
        self.instance = instance
        self.scale = TrackScale(instance.problem.team, makespan, instance.unit)
        self.sizes = [size * self.scale.one_object for size in instance.sizes]

    def processor(self, tracks: int, track: Track) -> Processor:
        """Return so many of a track, with its capacity."""
        return Processor(self.scale.capacity(track), tracks, track)

    def of_agents(self, agents: Sequence[int] = ()) -> list[Processor]:
        """Return the time of the team, or of so many `agents` of each type."""
        counts = enumerate(agents or self.instance.agents)
        return [self.processor(count, self.scale.track(kind)) for kind, count in counts if count]

    def shelf(self, tracks: int) -> Processor:
        """Return tracks that do no work."""
        return self.processor(tracks, self.scale.track(SHELF))

    def cut(self, head: Processor, tail: Processor, lead: Amount) -> int:
        """Return the first tick at which `head` leads `tail` by an amount that it does reach."""
        tick = self.scale.cut(head.track, tail.track, lead, forward=True)
        assert tick is not None
        return tick

    def swapped(
        self, head: Processor, tail: Processor, tick: int, tracks: int
    ) -> tuple[Processor, Processor]:
        """Return `head` followed by `tail` at a tick, and the other way round."""
        lead = self.scale.lead(head.track, tail.track, tick)
        return (
            self.processor(tracks, joined(head.track, tail.track, tick, lead)),
            self.processor(tracks, joined(tail.track, head.track, tick, -lead)),
        )

    def run(
        self, many: Processor, few: Processor, size: int, turns: int
    ) -> tuple[list[Cohort], Processor]:
        """Return the objects of a `SpliceRun` from the start, and what is left of `few`."""
        excess = many.capacity - size
        tick = self.cut(many, few, turns * excess)
        left = self.processor(few.tracks, joined(many.track, few.track, tick, turns * excess))
        run = SpliceRun(few.tracks, many.track, few.track, excess, turns, forward=True)
        return list(run.cohorts(self.scale)), left

    def in_sequence(self, processor: Processor, stock: Stock) -> Iterator[SizedCohort]:
        """Yield the objects of `stock`, made one after another along each of some tracks."""
        for index, count in stock.items():
            cohorts, processor = self.run(self.shelf(0), processor, self.sizes[index], count)
            yield from ((index, cohort) for cohort in cohorts)

    def fits(self, processors: Iterable[Processor], stock: Stock) -> bool:
        """Return whether, for every k, the k best tracks can do the work of the k largest."""
        best = sorted(processors, key=lambda each: each.capacity)
        spare: Amount = 0
        capacity, free = spare, 0
        for index, count in stock.items():
            while count:
                if not free:
                    capacity, free = (best[-1].capacity, best.pop().tracks) if best else (0, count)
                taken = min(count, free)
                spare += taken * (capacity - self.sizes[index])
                if spare < 0:
                    return False
                count, free = count - taken, free - taken
        return True
