"""The one description of a chart: lanes, bars, marks and labels against time.

A description is plain JSON, and holds no pixels. `plans` and `gantt` make descriptions. `svg` draws
one as a file, `png` passes that file to a library, and web/player/chart.ts draws one on a canvas.

Times are on the clock that includes handovers. Lanes count from 0, downwards. Runs of names and
repeated bars keep a description small however many agents and objects there are.
"""

from typing import Literal, NotRequired, TypedDict

# A type's place in order of speed, which picks a colour and a pattern; or a colour, "#rrggbb".
Paint = int | str
# By object (the paper's matrix), by agent (a Gantt chart), or the work left against time.
ChartKind = Literal["object", "agent", "work"]
MarkKind = Literal["stop", "line", "stage", "set", "release", "due", "late", "idle", "busy"]


class NameRun(TypedDict):
    """The names of `count` things in a row, or of one: `name`, then any `number`, counting up."""

    name: str
    count: NotRequired[int]
    number: NotRequired[int]
    # To stand for `name` in ever tighter places. Each still tells it from the other names.
    short: NotRequired[list[str]]
    # Only for those that the user did not name: the paper's letter, and the first one's number.
    paper: NotRequired[tuple[str, int]]
    # Such as how quick a worker is.
    note: NotRequired[str]
    # For a lane: a strip of colour at its start, and a few words at its end.
    paint: NotRequired[Paint]
    total: NotRequired[str]


class ChartRepeat(TypedDict):
    """A bar comes `count` times, each a `period` later, `lanes` lower and `labels` further on."""

    count: int
    period: float
    lanes: int
    labels: int
    # What to call the copies, after their count, where they are too narrow to draw apart.
    noun: NotRequired[str]


class ChartBar(TypedDict):
    """A stretch of time in one lane, or in so many `lanes`."""

    lane: int
    start: float
    end: float
    paint: Paint
    lanes: NotRequired[int]
    # Text; or an index into the chart's `names`, which goes up by one in each further lane.
    label: NotRequired[str | int]
    # Written with the label if there is room, such as a size.
    note: NotRequired[str]
    # Told only to a reader who points at the bar.
    detail: NotRequired[str]
    outlined: NotRequired[bool]
    repeat: NotRequired[ChartRepeat]


class ChartMark(TypedDict):
    """Something `at` a time, or from then `until` another.

    stop, line      a halt, or any other moment, across all lanes
    stage           a stretch named above the chart
    set             some `lanes` named beside the chart during a stretch, in the paper's notation
    release, due    a moment in one lane
    late            a stretch over the bars of one lane
    idle, busy      a stretch in which a lane has no work, or can take none
    """

    kind: MarkKind
    at: float
    until: NotRequired[float]
    lane: NotRequired[int]
    lanes: NotRequired[int]
    # From the longest wording to the shortest, if there are several.
    label: NotRequired[str | list[str]]
    # The index of the job that it belongs to.
    job: NotRequired[int]


class ChartLine(TypedDict):
    """A line through `points` of (time, value), with any `label` beside the first."""

    points: list[tuple[float, float]]
    # None for the colour of the text.
    paint: str | None
    width: float
    # Whether a dot follows it as the plan is played.
    followed: bool
    label: NotRequired[str]
    paper: NotRequired[str]


class ChartKeyEntry(TypedDict):
    """What a `paint` or a kind of `mark` means; or, with neither, a note."""

    label: str
    paint: NotRequired[Paint]
    mark: NotRequired[MarkKind]


class Chart(TypedDict):
    """A chart whose time runs from 0 to `end`. It has lanes and bars, or else `lines`."""

    title: str
    # "h", "" for a plain number, or a word such as "km".
    unit: str
    end: float
    lanes: list[NameRun]
    bars: list[ChartBar]
    marks: list[ChartMark]
    names: NotRequired[list[NameRun]]
    lines: NotRequired[list[ChartLine]]
    key: NotRequired[list[ChartKeyEntry]]
    # What a lane is, such as "item", for when lanes go by number alone.
    noun: NotRequired[str]
    # Whether the lanes touch, as the rows of a matrix do.
    packed: NotRequired[bool]
    # The atomic unit, if the paper would count time in it.
    atomic: NotRequired[float]


def on_one_axis(charts: list[Chart]) -> list[Chart]:
    """Return the charts with the longest one's time axis, so that they can be compared."""
    end = max((chart["end"] for chart in charts), default=0)
    return [{**chart, "end": end} for chart in charts]
