"""Prices a frontier at one handover cost, for Trade-off. It searches nothing, so a slider can ask.

The field `figures` is what the question `frontier` gave, handed back unread.
"""

import json
from fractions import Fraction
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.model.team import HOURS, Group, Team
from whistlestop.numerals import counted, exact, spoken
from whistlestop.progress import Search, found
from whistlestop.reading.problems import read_handover
from whistlestop.search.tradeoff.caps import LOW
from whistlestop.views.frontier import FrontierFigures, FrontierPoint, unpacked
from whistlestop.views.plan import TimeText, time_text
from whistlestop.views.round_times import RoundTime, round_times
from whistlestop.writing.words import excess

# The slider runs from the time that halts can save at most, down to this share of it.
_CHEAPEST = Fraction(1, 10_000)
_SCHEMES = {"euclidean": "Euclidean scheme", "cyclic": "cyclic scheme", "rounds": "plan of rounds"}


class PricedPoint(TypedDict):
    """A point of the frontier, or a scheme of the paper. `beyond` is its total over the optimum."""

    halts: float
    label: str
    beyond: float
    makespan: TimeText
    total: TimeText
    over: str
    note: str
    # Whether it meets the bound, and the reason for that bound.
    proved: bool
    why: str
    # The method of the paper's scheme, or "".
    scheme: str
    opens: dict[str, str]


class TimeLost(TypedDict):
    """Times over the optimum with so many halts: the best makespan found, and the handovers."""

    halts: float
    slower: float
    halted: float
    # Their sum, and the least that it could be.
    beyond: float
    floor: float


class GridLine(TypedDict):
    at: float
    text: str


class PricedFrontier(TypedDict):
    """The marks are the frontier's, and then the paper's. `best` and `stop` are indexes."""

    marks: list[PricedPoint]
    levels: list[TimeLost]
    best: int
    optimum: str
    handover: str
    verdict: str
    stops: list[str]
    stop: int
    # The chart's height and grid lines, as times over the optimum.
    top: float
    ticks: list[GridLine]


def answer(ask: Ask) -> Search[PricedFrontier]:
    """Yield the chart's figures for the frontier in `figures` and the cost in `handover`."""
    yield found(_Pricing(json.loads(ask["figures"]), ask.get("handover", "").strip()).totals())


class _Pricing:
    """A frontier with a cost for each halt."""

    def __init__(self, figures: FrontierFigures, typed: str) -> None:
        self._unit = figures["unit"]
        self._points, self._schemes = figures["points"], figures["schemes"]
        self._bounds = [(halts, unpacked(makespan)) for halts, makespan in figures["bounds"]]
        self._optimum = unpacked(figures["optimum"])
        self._handover = read_handover(typed or "0", Team((Group(1, Fraction(1)),), self._unit))
        self._best = min(self._points, key=self._total)
        self._saving = unpacked(self._points[0]["makespan"]) - self._optimum

    def totals(self) -> PricedFrontier:
        stops = self._stops(self._saving or self._optimum)
        top = (self._total(self._points[0]) - self._optimum or self._optimum / 10) * Fraction(9, 8)
        ticks = (time.length for time in round_times(self._unit) if time.is_roundest)
        return {
            "marks": [*map(self._found, self._points), *map(self._scheme, self._schemes)],
            "levels": [self._level(halts, bound) for halts, bound in self._bounds],
            "best": self._points.index(self._best),
            "optimum": spoken(self._optimum, self._unit),
            "handover": spoken(self._handover, self._unit) if self._handover else "free",
            "verdict": self._verdict(),
            "stops": [stop.typed for stop in stops],
            "stop": min(range(len(stops)), key=lambda at: abs(stops[at].length - self._handover)),
            "top": float(top),
            "ticks": [
                {"at": float(tick), "text": spoken(tick, self._unit)}
                for tick in ticks
                if top / 500 < tick <= top
            ],
        }

    def _halted(self, halts: int) -> Fraction:
        return (halts + 1) * self._handover

    def _total(self, point: FrontierPoint) -> Fraction:
        return unpacked(point["makespan"]) + self._halted(point["halts"])

    def _least_total(self) -> Fraction:
        """A lower bound on the total time. Each bound holds from just past the one before it."""
        firsts = [0, *(halts + 1 for halts, _ in self._bounds)]
        makespans = [*(makespan for _, makespan in self._bounds), self._optimum]
        return min(map(Fraction.__add__, makespans, map(self._halted, firsts)))

    def _found(self, point: FrontierPoint) -> PricedPoint:
        # Under its cap `best` finds a point again, unless the handover favours fewer halts.
        halts, total = point["halts"], self._total(point)
        fewer = (other for other in self._points if other["halts"] < halts)
        wins = halts <= LOW[-1] and all(total < self._total(other) for other in fewer)
        method = "" if wins or not self._handover else "capped"
        return self._mark(point, "", {"method": method, "max_halts": str(halts)})

    def _scheme(self, point: FrontierPoint) -> PricedPoint:
        return self._mark(point, point["method"], {"method": point["method"], "max_halts": ""})

    def _mark(self, point: FrontierPoint, scheme: str, opens: dict[str, str]) -> PricedPoint:
        total = self._total(point)
        return {
            "halts": float(point["halts"]),
            "label": counted(point["halts"], "stop"),
            "beyond": float(total - self._optimum),
            "makespan": time_text(unpacked(point["makespan"]), self._unit),
            "total": time_text(total, self._unit),
            "over": excess(total, self._optimum, self._unit),
            "note": point["note"],
            "proved": point["proved"],
            "why": point["why"],
            "scheme": scheme,
            "opens": opens,
        }

    def _level(self, halts: int, bound: Fraction) -> TimeLost:
        within = [point for point in self._points if point["halts"] <= halts]
        slower, halted = unpacked(within[-1]["makespan"]) - self._optimum, self._halted(halts)
        return {
            "halts": float(halts),
            "slower": float(slower),
            "halted": float(halted),
            "beyond": float(slower + halted),
            "floor": float(bound - self._optimum + halted),
        }

    def _verdict(self) -> str:
        if not self._saving:
            return "No stop would make this order quicker, so there is nothing to trade."
        total = self._total(self._best)
        figures = f"has {counted(self._best['halts'], 'stop')} and takes {self._unbroken(total)}"
        said = f"The quickest found {figures}."
        if self._handover and total == self._least_total():
            said = f"The quickest plan {figures}. No plan is quicker."
        paper = min(self._schemes, key=self._total, default=self._best)
        if self._total(paper) <= total:
            return said
        slower = self._unbroken(self._total(paper))
        return f"{said} The paper’s {_SCHEMES[paper['method']]} takes {slower}."

    def _unbroken(self, time: Fraction) -> str:
        return spoken(time, self._unit).replace(" ", "\N{NO-BREAK SPACE}")

    def _stops(self, most: Fraction) -> list[RoundTime]:
        """Free halts, and then round costs up to `most`."""
        times = [t for t in round_times(self._unit) if most * _CHEAPEST <= t.length <= most]
        only = RoundTime(exact(most) + HOURS * (self._unit == HOURS), most)
        return [RoundTime("", Fraction(0)), *(times or [only])]
