"""Places bars and marks in time. It takes exact working times, and gives elapsed times to draw."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from whistlestop.model.cohort import ZERO, in_order
from whistlestop.numerals import spoken
from whistlestop.writing.chart import (
    Chart,
    ChartBar,
    ChartKeyEntry,
    ChartMark,
    ChartRepeat,
    MarkKind,
    NameRun,
    Paint,
)
from whistlestop.writing.clock import Stopwatch

_MEANINGS: dict[MarkKind, str] = {
    "stop": "stop",
    "release": "released",
    "due": "due",
    "late": "late",
    "idle": "idle",
    "busy": "not yet free",
}


class ChartTimeline:
    """The time axis of one plan or schedule, which has `halts` and ends at `makespan`."""

    def __init__(
        self, unit: str, makespan: Fraction, halts: Sequence[Fraction], handover: Fraction
    ) -> None:
        self.unit, self.makespan, self.watch = unit, makespan, Stopwatch(halts, handover)

    def chart(
        self,
        title: str,
        lanes: list[NameRun],
        bars: Iterable[ChartBar],
        marks: Iterable[ChartMark],
        key: Iterable[ChartKeyEntry],
    ) -> Chart:
        """Return a chart of the bars and marks, with its halts marked and its marks explained."""
        every = [*marks, *map(self._stop, self.watch.halts)]
        kinds = {mark["kind"] for mark in every}
        meanings: list[ChartKeyEntry] = [
            {"mark": kind, "label": label} for kind, label in _MEANINGS.items() if kind in kinds
        ]
        return {
            "title": title,
            "unit": self.unit,
            "end": float(self.watch.stops(self.makespan)),
            "lanes": lanes,
            "bars": list(bars),
            "marks": every,
            "key": [*key, *meanings],
        }

    def bar(self, lane: int, start: Fraction, end: Fraction, paint: Paint) -> ChartBar:
        """Return the bar for some work."""
        left, right = self.watch.starts(start), self.watch.stops(end)
        return {"lane": lane, "start": float(left), "end": float(right), "paint": paint}

    def mark(self, kind: MarkKind, start: Fraction, end: Fraction) -> ChartMark:
        """Return the mark for a stretch of time."""
        left, right = self.watch.starts(start), self.watch.stops(end)
        return {"kind": kind, "at": float(left), "until": float(right)}

    def repeated(
        self, bar: ChartBar, start: Fraction, end: Fraction, repeat: ChartRepeat
    ) -> Iterator[ChartBar]:
        """Yield a bar's copies end to end, in as few repeated bars as the handovers allow."""
        halts, length, copy = self.watch.halts if self.watch.handover else (), end - start, 0
        while copy < repeat["count"]:
            begins, count = start + copy * length, repeat["count"] - copy
            if (later := bisect_right(halts, begins)) < len(halts):
                count = min(count, max(1, (halts[later] - begins) // length))
            lane = bar["lane"] + copy * repeat["lanes"]
            part: ChartBar = {**bar, **self.bar(lane, begins, begins + length, bar["paint"])}
            if isinstance(label := bar.get("label"), int):
                part["label"] = label + copy * repeat["labels"]
            yield {**part, "repeat": {**repeat, "count": count}} if count > 1 else part
            copy += count

    def idle(
        self, lane: int, busy: Iterable[tuple[Fraction, Fraction]], since: Fraction = ZERO
    ) -> Iterator[ChartMark]:
        """Yield a mark for each gap in a lane's work, from `since` to the end."""
        in_time = sorted(busy, key=lambda span: in_order(span[0]))
        for start, end in [*in_time, (self.makespan, self.makespan)]:
            if start > since:
                label = [f"idle {spoken(start - since, self.unit)}", "idle"]
                yield {**self.mark("idle", since, start), "lane": lane, "label": label}
            since = end

    def _stop(self, time: Fraction) -> ChartMark:
        mark: ChartMark = {"kind": "stop", "at": float(self.watch.stops(time))}
        return {**mark, "until": float(self.watch.starts(time))} if self.watch.handover else mark
