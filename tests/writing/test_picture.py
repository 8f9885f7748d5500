import re
import struct
import zlib
from collections import Counter
from fractions import Fraction
from xml.etree import ElementTree

import pytest

from whistlestop import Group, InputError, Team, export, solve
from whistlestop.writing.picture import font, paint_of
from whistlestop.writing.picture.colours import shades, tints
from whistlestop.writing.picture.layout import picture_of
from whistlestop.writing.picture.svg import notebook_svg

SVG = "{http://www.w3.org/2000/svg}"
HATCHED = "url(#hatch79b4e3)"
PRINTS = {"team": "Ann: 1h, Bo: 2h", "order": "Vase: 3, Cup: 2x1", "method": "splice"}


def svg(plan, **options):
    return ElementTree.fromstring("".join(export(plan, "svg", **options)))


def texts(plan, **options):
    return [element.text for element in svg(plan, **options).iter(f"{SVG}text")]


def boxes(root, fill):
    """Those of the plot: the legend's swatch is in a later path."""
    path = next(path for path in root.findall(f"{SVG}path") if path.get("fill") == fill)
    found = re.findall(r"M([\d.]+) ([\d.]+)h([\d.]+)v([\d.]+)", path.get("d"))
    return [tuple(map(float, box)) for box in found]


def png_rows(plan, **options):
    data = b"".join(export(plan, "png", **options))
    assert data.startswith(b"\x89PNG\r\n\x1a\n")
    chunks, at = {}, 8
    while at < len(data):
        end = at + 8 + int.from_bytes(data[at : at + 4])
        assert zlib.crc32(data[at + 4 : end]) == int.from_bytes(data[end : end + 4])
        chunks[data[at + 4 : at + 8]], at = data[at + 8 : end], end + 4
    width, height = struct.unpack(">II", chunks[b"IHDR"][:8])
    raw, stride = zlib.decompress(chunks[b"IDAT"]), 1 + 3 * width
    assert len(raw) == height * stride
    return [raw[start + 1 : start + stride] for start in range(0, len(raw), stride)]


def test_a_small_matrix_has_its_stages_its_legend_and_an_agent_on_every_leg():
    plan = solve("5x2h 8x1h", method="euclidean")
    written = Counter(texts(plan))
    assert written >= Counter(["8 = 1 × 5 + 3", "2 = 2 × 1 + 0", "5 × 2 h", "8 × 1 h", "item 13"])
    assert "O13" in texts(plan, notation=True)
    assert written >= Counter(str(leg.agent) for leg in plan.legs())


@pytest.mark.parametrize("counts", [(180, 53), (956722026041, 591286729879), (40, 1)])
def test_each_type_covers_its_share_of_the_picture(counts):
    root = svg(solve("{}x1h {}x2h".format(*counts), method="euclidean"))
    areas = [
        sum(width * height for _, _, width, height in boxes(root, fill))
        for fill in (paint_of(0).colour, HATCHED)
    ]
    assert areas[0] / sum(areas) == pytest.approx(counts[0] / sum(counts), abs=0.005)


def test_halts_are_marked_where_they_fall():
    root = svg(solve("3x1h 2h", method="euclidean"))
    [(left, _, width, _)] = boxes(root, "#f1f2f4")
    marks = [(x + 0.5 - left) / width for x, *_ in boxes(root, "#1d232b")]
    assert marks == pytest.approx([1 / 4, 2 / 4, 3 / 4], abs=0.001)


def test_a_huge_order_makes_a_small_file():
    assert len("".join(export(solve("8x1h 5x2h", 10**12, method="splice"), "svg"))) < 50_000


def test_types_differ_in_hatching_as_well_as_colour():
    assert len({paint_of(kind).strokes for kind in range(7)}) == 7
    assert len({paint_of(kind) for kind in range(8)}) == 8


def test_many_types_take_their_colours_from_one_scale_of_speed():
    rising, falling = (
        shades(solve(" ".join(f"{n}m" for n in times), method="none").team)
        for times in (range(30, 90), range(89, 29, -1))
    )
    assert len(set(rising)) == 60
    assert rising == falling[::-1]


def test_names_stay_text_in_the_svg():
    team = Team((Group(1, Fraction(1), "</text><b>&amp;\x01"), Group(1, Fraction(2))))
    assert "</text><b>&amp; : 1 × 1 h" in texts(solve(team, method="euclidean"))


def test_the_png_has_the_same_boxes_as_the_svg():
    plan = solve("180x1h 53x2h", method="euclidean")
    root, rows = svg(plan), png_rows(plan)
    assert (len(rows[0]) / 6, len(rows) / 2) == (int(root.get("width")), int(root.get("height")))
    plain = paint_of(0).colour
    for fill in (plain, HATCHED):
        x, y, *_ = (round(2 * n) for n in max(boxes(root, fill), key=lambda box: box[2] * box[3]))
        colours = {rows[y + 4][3 * at : 3 * at + 3].hex() for at in range(x + 4, x + 40)}
        assert colours == {plain[1:]} if fill == plain else paint_of(1).colour[1:] in colours
        assert (len(colours) > 1) == (fill != plain)


def test_the_png_font_has_every_letter_that_the_layout_writes():
    plans = [
        solve("5x2h 8x1h", method="euclidean", handover="1s"),
        solve(" ".join(f"{n}/7919" for n in range(101, 131)), method="cyclic"),
    ]
    plans.append(solve(speeds="3 2 1", order="10 9 5", method="level"))
    plans.append(solve("Zoë: 1h, Émile’s Žuk: 2h", order="Big blue vase no. 7: 3, Cup: 2x1"))
    pictures = [picture_of(plan, chart) for plan in plans for chart in ("object", "agent", "work")]
    assert all(font.can_write(label.text) for picture in pictures for label in picture.labels)
    assert set(font.glyph("É")[0]) > set(font.glyph("E")[0])


def test_a_png_numbers_those_whose_names_its_font_lacks():
    plans = (solve(f"{name}: 1h, Bo: 2h", method="cyclic") for name in ("李", "王", "Li"))
    one, other, latin = (png_rows(plan, chart="agent") for plan in plans)
    assert one == other != latin


def test_a_gantt_chart_has_each_leg_in_its_agents_row_and_its_objects_colour():
    plan = solve(speeds="2 1 2", order="7 5 3", method="splice")
    root = svg(plan)
    [(left, top, width, height)] = boxes(root, "#f1f2f4")
    for tint in tints(plan):
        drawn = [
            (int(3 * (y - top) / height) + 1, (x - left) / width, (x + wide - left) / width)
            for x, y, wide, _ in boxes(root, tint.colour)
        ]
        legs = [(leg.agent, leg.start / 3.5, leg.end / 3.5) for leg in plan.object_legs(tint.first)]
        assert drawn == [pytest.approx(leg, abs=0.002) for leg in legs]
    assert {"worker 1", "worker 2", "speed 1", "time", "3.5"} <= set(texts(plan))


def test_names_and_units_reach_every_chart():
    plan = solve(**PRINTS)
    assert {"Ann", "Bo", "Vase", "Cup 2"} <= set(texts(plan, chart="agent")) & set(
        texts(plan, chart="object")
    )
    assert {"Vase", "Cup 1, Cup 2"} <= set(texts(plan, chart="work"))
    assert "20,000 km" in texts(solve("2x15000km 2x25000km", 5, method="splice"))


@pytest.mark.parametrize("method", ["splice", "none"])
@pytest.mark.parametrize("team", ["8x1h 5x2h", "180x1h 53x2h"])
def test_a_gantt_chart_of_a_huge_order_is_small(team, method):
    assert len("".join(export(solve(team, 10**12, method=method), "svg", chart="agent"))) < 60_000


def test_the_level_rule_is_drawn_as_lines_that_meet():
    # At 1, 10 - 3 meets 9 - 2. Those two fall at 5/2 and meet the third at 3. All end at 4.
    root = svg(solve(speeds="3 2 1", order="10 9 5", method="level"))
    [(left, top, width, height)] = boxes(root, "#f1f2f4")
    dark = [path.get("d") for path in root.findall(f"{SVG}path") if path.get("stroke") == "#1d232b"]
    points = [map(float, point) for d in dark for point in re.findall(r"([\d.]+) ([\d.]+)", d)]
    read = [(4 * (x - left) / width, 11 * (top + height - y) / height) for x, y in points]
    assert read == [pytest.approx(point, abs=0.01) for point in [(1, 7), (3, 2), (3, 2), (4, 0)]]


def test_a_chart_that_cannot_be_drawn_is_refused_by_name():
    with pytest.raises(InputError, match="no chart 'pie'"):
        export(solve("1h 2h"), "svg", chart="pie")
    with pytest.raises(InputError, match="work left is for about 60 objects"):
        export(solve("1h 2h", 1000, method="splice"), "svg", chart="work")


def test_a_notebook_gets_the_chart_that_suits_or_else_a_card():
    assert "Ann" in notebook_svg(solve("Ann: 50m, Bo: 80m", 40, method="splice"))
    card = notebook_svg(solve("1000000000x1h 1x2h", method="euclidean"))
    assert "1,000,000,000 stops" in "".join(ElementTree.fromstring(card).itertext())
