"""A chart's description, set against the plan's own legs, and its SVG and PNG."""

import io
import re
import sys
import warnings
from collections import Counter
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from PIL import Image

from whistlestop import Group, InputError, InputWarning, Team, export, solve
from whistlestop.writing.chart import on_one_axis
from whistlestop.writing.chart.colours import tints, type_paints
from whistlestop.writing.chart.names import NameTable
from whistlestop.writing.chart.plans import PlanCharts
from whistlestop.writing.naming import AgentNames, ObjectNames

SVG = "{http://www.w3.org/2000/svg}"
FAST, SLOW, GROUND = "#f4b942", "url(#type1)", "#f1f2f4"


def svg(plan, **options):
    return ElementTree.fromstring("".join(export(plan, "svg", **options)))


def texts(plan, **options):
    return [element.text for element in svg(plan, **options).iter(f"{SVG}text")]


def boxes(root, fill):
    """Those of the plot: the key's swatch is in a later path."""
    path = next(path for path in root.findall(f"{SVG}path") if path.get("fill") == fill)
    found = re.findall(r"M([\d.]+) ([\d.]+)h([\d.]+)v([\d.]+)", path.get("d"))
    return [tuple(map(float, box)) for box in found]


def png(plan, **options):
    return Image.open(io.BytesIO(b"".join(export(plan, "png", **options)))).convert("RGB")


def spelt_out(chart):
    """(lane's name, bar's name, start, end) for every copy of every bar, in every lane."""
    lanes, names = NameTable(chart["lanes"]), NameTable(chart["names"])
    for bar in chart["bars"]:
        repeat = bar.get("repeat", {"count": 1, "period": 0, "lanes": 0, "labels": 0})
        for copy in range(repeat["count"]):
            for offset in range(bar.get("lanes", 1)):
                yield (
                    lanes.labels(bar["lane"] + copy * repeat["lanes"] + offset)[0],
                    names.labels(bar["label"] + copy * repeat["labels"] + offset)[0],
                    *(
                        pytest.approx(bar[end] + copy * repeat["period"])
                        for end in ("start", "end")
                    ),
                )


@pytest.mark.parametrize("handover", [0, Fraction(1, 7)])
@pytest.mark.parametrize(
    ("team", "asked"),
    [
        ("Press: 2x1h, Cy: 2h, Press: 1h, 3h", {"method": "cyclic"}),
        ('"MK 3": 1h, "MK 4": 2x1h, 5h, 2x6h', {"order": "Vase: 3, Cup: 2x1, 2x2, Cup: 1x1"}),
        ("2x1h 3h", {"order": "Cup: 90x1, Mug: 80x1, Vase: 2x7"}),
        ("40x1h 30x2h", {"method": "cyclic"}),
        ("40x1h 30x2h", {"method": "euclidean"}),
        ("3x1h 2h", {"objects": 500}),
    ],
)
def test_both_charts_hold_every_leg_on_the_clock_that_counts_handovers(team, asked, handover):
    plan = solve(team, **{"method": "splice", **asked}, handover=handover)
    agents, objects, halts = AgentNames(plan.team), ObjectNames(plan.order), [*plan.halt_times()]
    legs = sorted(
        (
            objects.label(number),
            agents.label(agent),
            float(start + handover * (1 + sum(halt <= start for halt in halts))),
            float(end + handover * (1 + sum(halt < end for halt in halts))),
        )
        for number, agent, start, end in plan.legs()
    )
    by_object, by_agent = map(PlanCharts(plan).chart, ("object", "agent"))
    swapped = [(item, worker, *times) for worker, item, *times in spelt_out(by_agent)]
    for bars in (spelt_out(by_object), swapped):
        assert sorted(bars, key=lambda bar: (*bar[:2], bar[2].expected)) == legs
    assert by_object["end"] == float(plan.total_time)


def test_no_two_names_are_cut_to_the_same_letters():
    order = "Stool: 2x1, Shelf: 2x2, Printer left: 3, Printer right: 4, Shed 1: 5, S: 2x6"
    table = NameTable(PlanCharts(solve("1h", order=order)).chart("object")["lanes"])
    labels = [label for index in range(table.count) for label in table.labels(index)]
    assert len(labels) == len(set(labels))
    assert (table.labels(0)[-1], table.labels(2)[0]) == ("St1", "Shelf 1")


def test_charts_on_one_axis_end_with_the_longest():
    charts = [PlanCharts(solve("1h 2h", method=each)).chart("agent") for each in ("best", "none")]
    assert [chart["end"] for chart in on_one_axis(charts)] == [2, 2]


def test_a_small_matrix_has_its_stages_its_key_and_an_agent_on_every_leg():
    plan = solve("5x2h 8x1h", method="euclidean")
    written = Counter(texts(plan))
    assert written >= Counter(
        ["Stage 1: 8 = 1 × 5 + 3", "Stage 4: 2 = 2 × 1 + 0", "5 × 2 h", "8 × 1 h", "item 13"]
    )
    assert "O13" in texts(plan, notation=True)
    assert written >= Counter(str(leg.agent) for leg in plan.legs())


@pytest.mark.parametrize("counts", [(180, 53), (956722026041, 591286729879), (40, 1)])
def test_each_type_covers_its_share_of_the_picture(counts):
    root = svg(solve("{}x1h {}x2h".format(*counts), method="euclidean"))
    areas = [sum(box[2] * box[3] for box in boxes(root, fill)) for fill in (FAST, SLOW)]
    assert areas[0] / sum(areas) == pytest.approx(counts[0] / sum(counts), abs=0.005)


def test_halts_are_marked_where_they_fall():
    root = svg(solve("3x1h 2h", method="euclidean"))
    [(left, _, width, _)] = boxes(root, GROUND)
    marks = [(x + 0.5 - left) / width for x, *_ in boxes(root, "#b3321c")]
    assert marks == pytest.approx([1 / 4, 2 / 4, 3 / 4], abs=0.001)


@pytest.mark.parametrize("chart", ["object", "agent"])
@pytest.mark.parametrize("method", ["splice", "none"])
@pytest.mark.parametrize("team", ["8x1h 5x2h", "180x1h 53x2h", "1000000x1h 500000x2h"])
def test_the_picture_of_a_huge_order_is_small(team, method, chart):
    plan = solve(team, 10**12, method=method, effort=0)
    assert len("".join(export(plan, "svg", chart=chart))) < 50_000


def test_types_differ_in_pattern_as_well_as_colour():
    root = svg(solve("1h 2h 3h 4h 5h 6h 7h", method="cyclic"))
    assert len({pattern[1].get("d") for pattern in root.iter(f"{SVG}pattern")}) == 6


def test_many_types_take_their_colours_from_one_scale_of_speed():
    rising, falling = (
        type_paints(solve(" ".join(f"{n}m" for n in times), method="none").team)
        for times in (range(30, 90), range(89, 29, -1))
    )
    assert len(set(rising)) == 60
    assert rising == falling[::-1]


def test_names_stay_text_in_the_svg():
    team = Team((Group(1, Fraction(1), "</text><b>&amp;\x01"), Group(1, Fraction(2))))
    assert "</text><b>&amp; : 1 h" in texts(solve(team, method="euclidean"))


def test_the_png_is_the_svg_at_twice_the_size():
    plan = solve("180x1h 53x2h", method="euclidean")
    root, image = svg(plan), png(plan)
    assert image.size == (2 * int(root.get("width")), 2 * int(root.get("height")))
    x, y, *_ = max(boxes(root, FAST), key=lambda box: box[2] * box[3])
    assert bytes(image.getpixel((2 * x + 9, 2 * y + 9))).hex() == FAST[1:]


def test_a_png_writes_each_name_or_else_warns_of_it():
    def drawn(name):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", InputWarning)
            image = png(solve(f'"{name}": 1h, Bo: 2h', method="cyclic"), chart="agent")
        return image.tobytes(), " ".join(str(each.message) for each in caught)

    for one, other in [("Łoś", "Loś"), ("Nguyễn", "Nguyên"), ("李", "王")]:
        (first, warned), (second, _) = drawn(one), drawn(other)
        assert first != second or one in warned
    # Few computers have a font for Anatolian hieroglyphs.
    assert "𔐀" in drawn("𔐀")[1] or drawn("𔐀")[0] != drawn("𔐁")[0]


def test_without_its_library_a_png_is_refused_with_the_remedy(monkeypatch):
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    with pytest.raises(InputError, match="pip install resvg-py"):
        export(solve("1h 2h"), "png")


def test_a_gantt_chart_has_each_leg_in_its_agents_row_and_its_objects_colour():
    plan = solve(speeds="2 1 2", order="7 5 3", method="splice")
    root = svg(plan)
    [(left, top, width, height)] = boxes(root, GROUND)
    assert len(tints(plan)) == 3
    for tint in tints(plan):
        drawn = [
            (int(3 * (y - top) / height) + 1, (x - left) / width, (x + wide - left) / width)
            for x, y, wide, _ in boxes(root, tint.colour)
        ]
        legs = [(leg.agent, leg.start / 3.5, leg.end / 3.5) for leg in plan.object_legs(tint.first)]
        assert drawn == [pytest.approx(leg, abs=0.002) for leg in legs]
    assert {"worker 1", "speed 1", "size 7", "time", "3.5"} <= set(texts(plan))


def test_names_and_units_reach_every_chart():
    plan = solve("Ann: 1h, Bo: 2h", order="Vase: 3, Cup: 2x1", method="splice")
    for chart in ("agent", "object"):
        assert {"Ann", "Bo", "Vase", "Cup 2"} <= set(texts(plan, chart=chart))
    assert {"Vase", "Cup 1, Cup 2"} <= set(texts(plan, chart="work"))
    assert "20,000 km" in texts(solve("2x15000km 2x25000km", 5, method="splice"))


def test_the_level_rule_is_drawn_as_lines_that_meet():
    # At 1, 10 - 3 meets 9 - 2. Those two fall at 5/2 and meet the third at 3. All end at 4.
    root = svg(solve(speeds="3 2 1", order="10 9 5", method="level"))
    [(left, top, width, height)] = boxes(root, GROUND)
    dark = [path.get("d") for path in root.findall(f"{SVG}path") if path.get("stroke") == "#1d232b"]
    points = [map(float, point) for d in dark for point in re.findall(r"([\d.]+) ([\d.]+)", d)]
    read = [(4 * (x - left) / width, 11 * (top + height - y) / height) for x, y in points]
    assert read == [pytest.approx(point, abs=0.01) for point in [(1, 7), (3, 2), (3, 2), (4, 0)]]


def test_a_chart_that_cannot_be_drawn_is_refused_by_name():
    with pytest.raises(InputError, match="no chart 'pie'"):
        export(solve("1h 2h"), "svg", chart="pie")
    with pytest.raises(InputError, match="work left is for about 60 items"):
        export(solve("1h 2h", 1000, method="splice"), "svg", chart="work")
