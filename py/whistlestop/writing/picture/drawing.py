"""What every chart of a plan has: a title, time across, the halts, and a legend."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from itertools import count, pairwise
from math import inf

from whistlestop.model.names import printable
from whistlestop.model.plan import Plan
from whistlestop.model.team import HOURS, Team
from whistlestop.numerals import counted, decimal
from whistlestop.writing import picture
from whistlestop.writing.picture import Box, Label, Paint, Pen, Picture, paint_of, width_of
from whistlestop.writing.picture.colours import shades
from whistlestop.writing.words import headline, type_time
from whistlestop.writing.working import euclid_stages

WIDTH, MARGIN = 960, 28
TALLEST_PLOT = 540
_CROWDED = 6
_MOST_IN_LEGEND = 24
_TIME_UNITS = (("h", 1, 3), ("min", 60, 3), ("s", 3600, 1), ("ms", 3_600_000, 0))


class Drawing:
    """A picture under way, whose plot is `height` tall and has `names` pixels to its left."""

    def __init__(self, plan: Plan, names: float, height: float) -> None:
        self.plan = plan
        self.paints = [Paint(shade) for shade in shades(plan.team)]
        self.paints = self.paints or [paint_of(rank) for rank in plan.team.ranks]
        self._stages = euclid_stages(plan)
        left = MARGIN + max(36, round(names) + 10)
        top = 84 + 22 * bool(plan.halts) + 24 * bool(self._stages)
        self.plot = Box(left, top, WIDTH - MARGIN - left, height)
        self.bottom = top + height
        self.layers: list[tuple[Paint, list[Box]]] = [(Paint(picture.SHELF), [self.plot])]
        self.pens: list[Pen] = []
        self.labels: list[Label] = []
        # Colours to explain under the chart, besides those of the types.
        self.keys: list[tuple[Paint, str]] = []
        self._plates: defaultdict[Paint, list[Box]] = defaultdict(list)
        self._halts = [self.x(time) for time in plan.halt_times()]

    def finished(self, key: str, legend: bool = True, ruled: bool = True) -> Picture:
        """The picture. `key` says how to read it, and `legend` lists the types under it.

        Unless `ruled`, the lines of the halts pass behind the bars, lest they seem to cut them.
        """
        plan, title = self.plan, headline(self.plan)
        self._mark_halts(len(self.layers) if ruled else 1)
        self.layers += self._plates.items()
        self._mark_stages()
        self._time_axis()
        height = self._legend(self.bottom + 52, legend) if legend or self.keys else self.bottom + 52
        notes = [
            f"method: {plan.method}",
            key,
            "times leave out the handovers" * bool(plan.handover),
        ]
        self.labels.append(Label(MARGIN, 34, title, min(18, 900 / width_of(title, 1))))
        self.labels.append(
            Label(MARGIN, 57, "; ".join(filter(None, notes)), colour=picture.FAINT_INK)
        )
        return Picture(WIDTH, round(height), title, self.layers, self.labels, self.pens)

    def x(self, time: Fraction) -> float:
        # By whole numbers, since a makespan's denominator may have thousands of digits.
        whole = self.plan.makespan
        part = time.numerator * whole.denominator / (time.denominator * whole.numerator)
        return self.plot.x + round(2 * self.plot.width * part) / 2

    def y(self, above: int, rows: int) -> float:
        """The top of the row that has so many of all the `rows` above it."""
        return self.plot.y + round(2 * self.plot.height * above / rows) / 2

    def note(self, x: float, y: float, text: str, align: float, plain: str = "") -> None:
        self.labels.append(Label(x, y, text, 11, align, picture.FAINT_INK, plain))

    def fill(self, boxes: Iterable[tuple[Paint, Box]]) -> None:
        by_paint: defaultdict[Paint, list[Box]] = defaultdict(list)
        for paint, box in boxes:
            by_paint[paint].append(box)
        self.layers += by_paint.items()

    def bar(self, start: Fraction, end: Fraction, top: float, height: float) -> Box:
        """A box for a leg, with a hair's gap before the next."""
        left, right = self.x(start), self.x(end)
        return Box(
            left, top, right - left - (right - left > 4) * (end < self.plan.makespan), height
        )

    def name(self, bar: Box, paint: Paint, text: str, plain: str = "") -> None:
        """Write on a plain plate, in the widest part of a bar between halts, if there is room."""
        size, end = min(12, bar.height - 1), bar.x + bar.width
        width = max(width_of(text, size), width_of(plain, size)) + 4
        if text and width <= bar.width:
            inside = self._halts[bisect_right(self._halts, bar.x) : bisect_left(self._halts, end)]
            left, right = max(pairwise([bar.x, *inside, end]), key=lambda gap: gap[1] - gap[0])
            x = (left + right) / 2 if right - left >= width else bar.x + bar.width / 2
            y = bar.y + bar.height / 2
            plate = Box(x - width / 2, y - size / 2 - 0.5, width, size + 1)
            self._plates[Paint(paint.colour)].append(plate)
            self.labels.append(Label(x, y, text, size, 0.5, plain=plain))

    def _mark_halts(self, depth: int) -> None:
        if not self._halts:
            return
        top, places = self.plot.y, sorted(set(self._halts))
        lines = []
        for before, x, after in zip([-inf, *places], places, [*places[1:], inf], strict=False):
            # Crowded lines would hide the chart, so of those only the mark above it is left.
            reach = self.plot.height if max(x - before, after - x) > _CROWDED else -2
            lines.append(Box(x - 0.5, top - 7, 1, 7 + reach))
        self.layers.insert(depth, (Paint(picture.EDGE if self.pens else picture.INK), lines))
        self.note(self.plot.x - 8, top - 15, "halt", 1)
        halts = len(self._halts)
        step = 1 if halts <= 40 else int(round_step(Fraction(halts, 20)))
        free = self.plot.x - 4
        for number in range(step, halts + 1, step):
            x, half = self._halts[number - 1], width_of(str(number), 11) / 2
            if x - half >= free:
                self.note(x, top - 15, str(number), 0.5)
                free = x + half + 6

    def _mark_stages(self) -> None:
        unit, y = self.plan.atomic_unit, self.plot.y - 29
        rules = []
        for stage in self._stages:
            left, right = self.x(stage.start * unit), self.x((stage.start + stage.length) * unit)
            rules.append(Box(left + 1, y, max(0, right - left - 2), 1.5))
            fitting = (t for t in (stage.line, str(stage.number)) if width_of(t, 11) < right - left)
            if text := next(fitting, ""):
                self.note((left + right) / 2, y - 9, text, 0.5)
        if rules:
            self.note(self.plot.x - 8, y - 9, "stage", 1)
            self.layers.append((Paint(picture.FAINT_INK), rules))

    def _time_axis(self) -> None:
        makespan, name, scale = self.plan.makespan, self.plan.team.unit, 1
        if name == HOURS:
            name, scale = next((n, s) for n, s, least in _TIME_UNITS if makespan * s >= least)
        length = makespan * scale
        widest = width_of(f"{tick_text(round_step(length))} {name}", 11)
        step = round_step(length / max(1, min(10, int(self.plot.width / (widest + 24)))))
        marks = [Box(self.plot.x, self.bottom + 4, self.plot.width, 1)]
        for tick in range(length // step + 1):
            x = self.x(tick * step / scale)
            marks.append(Box(x - 0.5, self.bottom + 4, 1, 6))
            text = f"{tick_text(tick * step)} {name}".rstrip() if tick else "0"
            spills = x + width_of(text, 11) / 2 > WIDTH - 4
            self.note(x, self.bottom + 20, text, 1 if spills else 0.5)
        if not name:
            self.note(self.plot.x - 12, self.bottom + 20, "time", 1)
        self.layers.append((Paint(picture.FAINT_INK), marks))

    def _legend(self, y: float, types: bool) -> float:
        """Flow the keys into lines from `y` down, and give the height of the picture."""
        entries = [(paint, _cut(text), "") for paint, text in self.keys]
        entries += map(self._type_key, _sample(self.plan.team) if types else ())
        x = float(MARGIN)
        for paint, text, plain in entries:
            width = 30 + width_of(text, 12)
            if x > MARGIN and x + width > WIDTH - MARGIN:
                x, y = MARGIN, y + 24
            self.layers.append((paint, [Box(round(x), y - 8, 24, 16)]))
            self.labels.append(Label(x + 30, y, text, plain=plain))
            x += width + 22
        if types and (rest := len(self.plan.team.types) - _MOST_IN_LEGEND) > 0:
            y += 24
            self.note(MARGIN, y, f"and {counted(rest, 'more type')} between these", 0)
        return y + MARGIN

    def _type_key(self, index: int) -> tuple[Paint, str, str]:
        team = self.plan.team
        names = _cut(printable(", ".join(team.types[index].names)))
        plain = f"{team.quotas[index]:,} × {type_time(team, index)}"
        return self.paints[index], f"{names}: {plain}" if names else plain, plain


def _cut(names: str) -> str:
    return names[:36] + "…" * (len(names) > 36)


def _sample(team: Team) -> list[int]:
    """The types to list. The colours of many run along a scale, so an even sample serves."""
    kinds = list(range(len(team.types)))
    if len(kinds) <= _MOST_IN_LEGEND:
        return kinds
    kinds.sort(key=team.ranks.__getitem__)
    return [kinds[at * (len(kinds) - 1) // (_MOST_IN_LEGEND - 1)] for at in range(_MOST_IN_LEGEND)]


def tick_text(value: Fraction) -> str:
    """A round value in full."""
    return f"{value.numerator:,}" if value.denominator == 1 else decimal(value, 60)


def round_step(least: Fraction) -> Fraction:
    """The smallest of 1, 2 or 5 times a power of ten that is `least` or more."""
    powers = (Fraction(10) ** power for power in count(-len(str(int(1 / least)))))
    return next(lead * power for power in powers for lead in (1, 2, 5) if lead * power >= least)


def round_rows(rows: int) -> list[int]:
    """The numbers of the rows to name, where they are too thin to name all."""
    step = max(1, int(round_step(Fraction(rows, 12))))
    return sorted({1, *range(step, rows - step // 3, step), rows})
