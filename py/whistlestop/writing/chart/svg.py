"""Draws a chart's description as an SVG file."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from fractions import Fraction
from itertools import count, pairwise
from math import inf

from whistlestop.model.team import HOURS
from whistlestop.numerals import decimal
from whistlestop.writing.chart import Chart, ChartBar, ChartMark, MarkKind
from whistlestop.writing.chart import shapes as ink
from whistlestop.writing.chart.names import NameTable
from whistlestop.writing.chart.shapes import Shapes, first_fitting, plain, width_of

_WIDTH, _MARGIN, _TALLEST_PLOT, _WIDEST_NAME = 960, 28, 540, 200
# A lane at least this tall is named, and so are its bars. Up to so many lanes are kept that tall.
_NAMED_LANE, _MOST_NAMED = 14, 64
# Bars, or the lines of halts, that come closer together than this are not drawn apart.
_CROWDED = 6
_TIME_UNITS = (("h", 1, 3), ("min", 60, 3), ("s", 3600, 1), ("ms", 3_600_000, 0))
_MARK_COLOURS = {"release": ink.GOOD, "idle": ink.FAINT_INK, "busy": ink.EDGE, "line": ink.INK}


def chart_svg(chart: Chart | None, heading: str, note: str, notation: bool = False) -> str:
    """Return the file of a chart under a heading and a note; or, with no chart, of those alone.

    `notation` calls those that have no name A1 and O1, as the paper does.
    """
    shapes = Shapes()
    shapes.text(_MARGIN, 34, heading, min(18, 900 / width_of(heading, 1)))
    shapes.text(_MARGIN, 57, note, min(12, 900 / width_of(note, 1)), colour=ink.FAINT_INK)
    height = _SvgChart(shapes, chart, notation).draw() if chart else 80
    return shapes.svg(_WIDTH, round(height), heading)


class _SvgChart:
    """Lays one chart out, and draws it."""

    def __init__(self, shapes: Shapes, chart: Chart, notation: bool) -> None:
        self._shapes, self._chart, self._notation = shapes, chart, notation
        self._lanes = NameTable(chart["lanes"], notation)
        self._names = NameTable(chart.get("names", []), notation)
        lanes, kinds = self._lanes.count or 1, {mark["kind"] for mark in chart["marks"]}
        least = _NAMED_LANE if lanes <= _MOST_NAMED else 0
        self._row = min(34 if chart.get("packed") else 56, max(least, _TALLEST_PLOT / lanes))
        self._named = range(self._lanes.count) if least else _round_lanes(lanes)
        margins = [self._lane_name(lane) for lane in self._named] + [
            run.get("note", "") for run in chart["lanes"][:_MOST_NAMED]
        ]
        totals = (width_of(run.get("total", ""), 11) for run in chart["lanes"][:_MOST_NAMED])
        self._left = _MARGIN + max([36, *(width_of(text, 11) + 16 for text in margins)])
        self._right = _WIDTH - _MARGIN - max(totals, default=0)
        self._top = 84 + 22 * bool(kinds & {"stop", "line"}) + 24 * ("stage" in kinds)
        self._bottom = self._top + (400 if "lines" in chart else self._row * lanes)
        spare = 0.22 if kinds & {"release", "due", "late"} else 0.1
        self._gap = 0 if chart.get("packed") else self._row * spare
        self._stop_places = [self._x(mark["at"]) for mark in self._marks("stop")]
        # For each row of labels, where the last one ended.
        self._free: dict[tuple[str, int], float] = {}

    def draw(self) -> float:
        """Draw everything, and return the height of the picture."""
        shapes, chart, left, top = self._shapes, self._chart, self._left, self._top
        shapes.box(ink.GROUND, left, top, self._right - left, self._bottom - top)
        shapes.next_layer()
        # In a Gantt chart the lines of halts pass behind the bars, lest they seem to cut them.
        is_ruled_over = chart.get("packed") or any("until" in mark for mark in self._marks("stop"))
        layers = (self._bars, self._stops) if is_ruled_over else (self._stops, self._bars)
        for layer in (*layers, self._lines, self._other_marks, self._lane_names, self._time_axis):
            layer()
            shapes.next_layer()
        return self._key(self._bottom + 52)

    def _x(self, time: float) -> float:
        return self._left + (self._right - self._left) * time / self._chart["end"]

    def _y(self, lane: float) -> float:
        return self._top + self._row * lane

    def _marks(self, *kinds: MarkKind) -> list[ChartMark]:
        return [mark for mark in self._chart["marks"] if mark["kind"] in kinds]

    def _note(self, x: float, y: float, text: str, align: float) -> None:
        self._shapes.text(x, y, text, 11, align, ink.FAINT_INK)

    def _bars(self) -> None:
        bars = [copy for bar in self._chart["bars"] for copy in self._copies(bar)]
        for bar in bars:
            self._bar(bar)
        self._shapes.next_layer()
        for bar in bars:
            self._bar_labels(bar)

    def _copies(self, bar: ChartBar) -> Iterator[ChartBar]:
        """A bar's copies; or, if they are too narrow, one bar for all, which keeps its repeat."""
        if not (repeat := bar.get("repeat")):
            yield bar
        elif self._x(repeat["period"]) - self._left < _CROWDED:
            end = bar["end"] + (repeat["count"] - 1) * repeat["period"]
            whole = f"{repeat['count'] * bar.get('lanes', 1):,} {repeat.get('noun')}"
            yield {**bar, "end": end, "label": whole * ("noun" in repeat and not repeat["lanes"])}
        else:
            for index in range(repeat["count"]):
                copy, later = bar.copy(), index * repeat["period"]
                del copy["repeat"]
                copy["start"], copy["end"] = bar["start"] + later, bar["end"] + later
                copy["lane"] += index * repeat["lanes"]
                if isinstance(label := bar.get("label"), int):
                    copy["label"] = label + index * repeat["labels"]
                yield copy

    def _bar(self, bar: ChartBar) -> None:
        left, right, top = self._x(bar["start"]), self._x(bar["end"]), self._y(bar["lane"])
        lanes, repeat = bar.get("lanes", 1), bar.get("repeat")
        if repeat and repeat["lanes"]:
            # A band along the diagonal, at least a pixel thick.
            across, down = max(1, self._x(repeat["period"]) - self._left), max(1, self._row * lanes)
            bottom = self._y(bar["lane"] + (repeat["count"] - 1) * repeat["lanes"] + lanes)
            upper = (left, top + down), (left, top), (left + across, top)
            lower = (right, bottom - down), (right, bottom), (right - across, bottom)
            self._shapes.polygon(bar["paint"], *upper, *lower)
            return
        apart = self._row >= _NAMED_LANE
        height = self._row * (1 if apart else lanes) - 2 * self._gap
        width = right - left - (min(1, (right - left) / 4) if apart or height > 4 else 0)
        height -= 0 if self._gap or height < 4 else 1 if apart else 0.5
        for lane in range(lanes if apart else 1):
            y = top + lane * self._row + self._gap
            self._shapes.box(bar["paint"], left, y, max(0.3, width), max(0.3, height))

    def _bar_labels(self, bar: ChartBar) -> None:
        label, lanes, note = bar.get("label", ""), bar.get("lanes", 1), bar.get("note", "")
        each = 1 if self._row >= _NAMED_LANE and isinstance(label, int) else lanes
        left, right, height = self._x(bar["start"]), self._x(bar["end"]), self._row * each
        size, room = min(12, height - 2 * self._gap - 1), right - left - 4
        if size < 8 or room < 5:
            return
        note = first_fitting([note], room, 11) if height - 2 * self._gap >= 28 else ""
        for offset in range(0, lanes, each):
            texts = self._names.labels(label + offset, each) if isinstance(label, int) else [label]
            if not self._lanes_are_few and isinstance(label, int) and each == 1:
                texts = texts[-1:] if "paper" in self._names.run(label + offset) else texts
            text = first_fitting(texts, room, size)
            width = max(width_of(text, size), width_of(note, 11)) + 4
            x, y = (
                self._clear_of_stops(left, right, width),
                self._y(bar["lane"] + offset) + height / 2,
            )
            if text and isinstance(bar["paint"], int) and not note:
                self._shapes.box(plain(bar["paint"]), x - width / 2, y - size / 2, width, size)
            self._shapes.text(x, y - 7 * bool(note), text, size, 0.5)
            self._shapes.text(x, y + 7 * bool(text), note, 11, 0.5)

    def _clear_of_stops(self, left: float, right: float, width: float) -> float:
        """The middle of a bar's widest part between stops if a label fits there, or of the bar."""
        stops = self._stop_places
        inside = stops[bisect_right(stops, left) : bisect_left(stops, right)]
        start, end = max(pairwise([left, *inside, right]), key=lambda gap: gap[1] - gap[0])
        return (start + end) / 2 if end - start >= width else (left + right) / 2

    @property
    def _lanes_are_few(self) -> bool:
        """Among few lanes, bare numbers on the bars could be taken for the lanes' own."""
        return self._lanes.count <= 10 or not self._chart.get("packed")

    def _stops(self) -> None:
        stops, top = self._marks("stop"), self._top
        places = [-inf, *self._stop_places, inf]
        step = 1 if len(stops) <= 40 else int(_round_step(Fraction(len(stops), 20)))
        for number, mark in enumerate(stops, 1):
            before, x, after = places[number - 1 : number + 2]
            width = max(1, self._x(mark.get("until", mark["at"])) - x)
            # Crowded lines would hide the chart, so of those only the mark above it is left.
            reach = self._bottom - top if max(x - before, after - x) > _CROWDED else -2
            self._shapes.box(
                ink.ACCENT if width < 3 else ink.EDGE, x - 0.5, top - 7, width, 7 + reach
            )
            if number % step == 0:
                self._label_if_free(("above", 0), x + width / 2, top - 15, [str(number)], 0.5)
        if stops:
            self._note(self._left - 8, top - 15, "stop", 1)

    def _label_if_free(
        self, row: tuple[str, int], x: float, y: float, texts: list[str], align: float
    ) -> None:
        """Write the first of the texts that is clear of the edge and of its row's last label."""
        free, size = self._free.get(row, self._left - 8), 11 if row[0] == "above" else 9
        room = min((x - free) / align if align else inf, (_WIDTH - x) / (1 - align or 1e-9))
        if x >= free and (text := first_fitting(texts, room, size)):
            self._shapes.text(x, y, text, size, align, ink.FAINT_INK)
            self._free[row] = x + (1 - align) * width_of(text, size) + 6

    def _other_marks(self) -> None:
        for mark in self._marks("stage", "line", "release", "due", "late", "idle", "busy"):
            kind, label, lane = mark["kind"], mark.get("label", []), mark.get("lane", 0)
            texts = [label] if isinstance(label, str) else label
            left, right = self._x(mark["at"]), min(self._right, self._x(mark.get("until", 0)))
            top, bottom = self._y(lane) + self._gap, self._y(lane + 1) - self._gap
            if left > self._right:
                continue
            if kind == "stage":
                self._shapes.box(ink.EDGE, left + 1, self._top - 29, max(0, right - left - 2), 1.5)
                text = first_fitting(texts, right - left, 11)
                self._note((left + right) / 2, self._top - 38, text, 0.5)
            elif kind == "line":
                self._shapes.line(
                    ink.INK, 1.2, [(left, self._top - 7), (left, self._bottom)], "4 3"
                )
                self._label_if_free(("line", 0), left, self._top - 15, texts, 0.5)
            elif kind in ("idle", "busy"):
                text = first_fitting(texts, right - left - 8, 11) if bottom - top > 10 else ""
                self._note((left + right) / 2, (top + bottom) / 2, text, 0.5)
                self._symbol(kind, left, right, top, bottom)
            else:
                self._symbol(kind, left, right, top, bottom)
                x, y = (left - 6, top - 6) if kind == "due" else (left + 6, bottom + 6)
                if self._gap >= 9:
                    self._label_if_free((kind, lane), x, y, texts, kind == "due")

    def _symbol(self, kind: MarkKind, left: float, right: float, top: float, bottom: float) -> None:
        """A mark's shape, for a bar from `top` to `bottom`."""
        shapes, colour = self._shapes, _MARK_COLOURS.get(kind, ink.ACCENT)
        if kind == "release":
            shapes.polygon(colour, (left, bottom), (left - 4, bottom + 7), (left + 4, bottom + 7))
        elif kind in ("due", "stop"):
            shapes.polygon(colour, (left, top), (left - 4, top - 7), (left + 4, top - 7))
        elif kind == "late":
            shapes.box(colour, left, top - 3, right - left, 2.5)
        elif kind == "busy":
            shapes.box(colour, left, top, right - left, bottom - top)
        elif right - left > 4 and bottom - top > 4:
            corners = [(left + 1, top), (right - 1, top), (right - 1, bottom), (left + 1, bottom)]
            shapes.line(ink.EDGE, 1, [*corners, corners[0]], "3 3")

    def _lines(self) -> None:
        if not (lines := self._chart.get("lines")):
            return
        most = Fraction(1.1 * max(line["points"][0][1] for line in lines))
        step, free = _round_step(most / 8), 0.0

        def y(value: float | Fraction) -> float:
            return self._bottom - (self._bottom - self._top) * float(value / most)

        for tick in range(most // step + 1):
            self._shapes.box(ink.PAPER, self._left, y(tick * step), self._right - self._left, 1)
            self._note(self._left - 8, y(tick * step), _tick_text(tick * step), 1)
        for line in lines:
            points = ((self._x(time), y(value)) for time, value in line["points"])
            self._shapes.line(line["paint"] or ink.INK, line["width"], points)
        for line in sorted(lines, key=lambda line: -line["points"][0][1]):
            if "label" in line and (start := y(line["points"][0][1])) >= free:
                label = line.get("paper", "") if self._notation else line["label"]
                self._shapes.text(self._left + 6, start - 10, label, 12)
                free = start + 13

    def _lane_name(self, lane: int) -> str:
        labels = self._lanes.labels(lane)
        return first_fitting(labels, _WIDEST_NAME, 11) or f"{labels[0][:20]}…"

    def _lane_names(self) -> None:
        for lane in self._named:
            run, middle = self._lanes.run(lane), self._y(lane + 0.5)
            note = run.get("note", "") if self._row >= 28 else ""
            self._shapes.text(
                self._left - 14, middle - 7 * bool(note), self._lane_name(lane), 11, 1
            )
            self._note(self._left - 14, middle + 7, note, 1)
            self._note(self._right + 6, middle, run.get("total", ""), 0)
            if "paint" in run:
                top, height = self._y(lane) + self._gap, self._row - 2 * self._gap
                self._shapes.box(run["paint"], self._left - 8, top, 5, height)

    def _time_axis(self) -> None:
        end, name, scale = Fraction(self._chart["end"]), self._chart["unit"], 1
        if name == HOURS:
            name, scale = next((n, s) for n, s, least in _TIME_UNITS if end * s >= least)
        # A float may fall just short of the last tick.
        length, width = end * scale * (1 + Fraction(1, 10**12)), self._right - self._left
        widest = width_of(f"{_tick_text(_round_step(length))} {name}", 11)
        step = _round_step(end * scale / max(1, min(10, int(width / (widest + 24)))))
        self._shapes.box(ink.FAINT_INK, self._left, self._bottom + 4, width, 1)
        for tick in range(length // step + 1):
            x = self._x(float(tick * step / scale))
            self._shapes.box(ink.FAINT_INK, x - 0.5, self._bottom + 4, 1, 6)
            text = f"{_tick_text(tick * step)} {name}".rstrip() if tick else "0"
            spills = x + width_of(text, 11) / 2 > _WIDTH - 4
            self._note(x, self._bottom + 20, text, 1 if spills else 0.5)
        self._note(self._left - 12, self._bottom + 20, "time" * (not name), 1)

    def _key(self, y: float) -> float:
        """Flow the key into lines from `y` down, and return the height of the picture."""
        x = float(_MARGIN)
        for entry in self._chart.get("key", ()):
            kind, swatch = entry.get("mark"), 30 * (len(entry) > 1)
            width = swatch + width_of(entry["label"], 12)
            if x > _MARGIN and x + width > _WIDTH - _MARGIN:
                x, y = _MARGIN, y + 24
            if "paint" in entry:
                self._shapes.box(entry["paint"], x, y - 8, 24, 16)
            elif kind in ("idle", "busy"):
                self._symbol(kind, x, x + 24, y - 8, y + 8)
            elif kind:
                self._symbol(kind, x + 18 * (kind != "late"), x + 24, y + 3, y - 4)
            self._shapes.text(x + swatch, y, entry["label"], 12)
            x += width + 22
        return y + _MARGIN


def _tick_text(value: Fraction) -> str:
    """A round value in full."""
    return f"{value.numerator:,}" if value.denominator == 1 else decimal(value, 60)


def _round_step(least: Fraction) -> Fraction:
    """The smallest of 1, 2 or 5 times a power of ten that is `least` or more."""
    powers = (Fraction(10) ** power for power in count(-len(str(int(1 / least)))))
    return next(lead * power for power in powers for lead in (1, 2, 5) if lead * power >= least)


def _round_lanes(lanes: int) -> list[int]:
    """The lanes to name where they are too thin to name all: the first, the last and round ones."""
    step = max(1, int(_round_step(Fraction(lanes, 12))))
    return sorted({0, *range(step - 1, lanes - 1 - step // 3, step), lanes - 1})
