"""Awkward ways to type a team or an order, each beside plain entries that say the same."""

from fractions import Fraction

import pytest

from whistlestop.errors import collecting
from whistlestop.reading.orders import read_order
from whistlestop.reading.problems import read_handover
from whistlestop.reading.quantities import Notation, read_quantities, read_quantity
from whistlestop.reading.teams import read_team
from whistlestop.reading.units import MINUTE


def read(reader, text):
    with collecting() as warnings:
        return reader(text), warnings


@pytest.mark.parametrize(
    ("reader", "text", "plain"),
    [
        (read_team, "Ann 2 hours 15 mins\nBob 3 hours 10 mins", "Ann: 135m, Bob: 190m"),
        (read_team, "Parts per hour: 12, 20", "5m 3m"),
        (read_team, "Minutes: 45, 60, 90", "45m 60m 90m"),
        (read_team, "Ann 1:30h, Bob 0:45h", "Ann: 90m, Bob: 45m"),
        (read_team, "Printers x3: 50 min", "Printers: 3x50m"),
        (read_team, "Name,Minutes\nA,40\nB,20\n**Total**,60\nMean,30", "A: 40m, B: 20m"),
        (read_team, "Name,Lap time\nA,1:32.5\nB,1:45", "A: 92.5s, B: 105s"),
        (read_team, "Our team:\nAnn 45 min\nBob 1 h", "Ann: 45m, Bob: 1h"),
        (read_team, "10 workers, 45 min each", "workers: 10x45m"),
        (read_team, "Ann ½ h", "Ann: 30m"),
        (read_team, "Ender 3 80 min, Bambu X1 x2: 40 min", "Ender 3: 80m, Bambu X1: 2x40m"),
        (read_team, "Ann 45, Bob 60 (all in minutes)", "Ann: 45m, Bob: 1h"),
        (read_team, "Ann and Bo: 40 min each", "Ann: 40m, Bo: 40m"),
        (read_team, "Ann\n40 min\nBo\n50 min", "Ann: 40m, Bo: 50m"),
        (read_team, "Ann\tBo\n40 min\t50 min", "Ann: 40m, Bo: 50m"),
        (read_team, "Name,Time (h.mm)\nA,1.30\nB,2.15", "A: 90m, B: 135m"),
        (read_order, "2x Vase 3h\n10x Cup 45m", "Vase: 2x3h, Cup: 10x45m"),
        (read_order, "Vase: 3h, Cup: 45m, Total: 3h45", "Vase: 3h, Cup: 45m"),
        (read_order, "2x Vase, 10x Cup", "Vase: 2x1, Cup: 10x1"),
        (read_order, "12,000 words, 8,500 words", "12000 8500"),
        (read_team, "Senior (2 people): 20 min, Junior: 35 min", "Senior: 2x20m, Junior: 35m"),
        (read_team, "Jo 1,25 h\nAl 0,75 h", "Jo: 75m, Al: 45m"),
        (read_team, "5 machines, 2 at 10 min and 3 at 15 min", "2x10m 3x15m"),
        (read_team, "[10:32] Jo: 30 min\n[10:35] Al: 45 min", "Jo: 30m, Al: 45m"),
        (read_team, "Name\tMinutes\nA\t30\nB\t40\n_Total_\t70\n*Mean*\t35", "A: 30m, B: 40m"),
        (read_team, "Jo/Al 30 min each", "Jo: 30m, Al: 30m"),
        (read_order, "Essay 2,500 words\nReport 1,200 words", "Essay: 2500, Report: 1200"),
        (read_order, "12,000 words\n8,500 words", "12000 8500"),
        (read_order, "Mug 40 min x 3 copies", "Mug: 3x40m"),
        (read_order, "3.6s a.py::t[1]\n7.2s a.py::u", '"a.py::t[1]": 3.6s, "a.py::u": 7.2s'),
        (read_team, "secs 30 45", "30s 45s"),
        (read_order, "12pcs Mug 25 min, 4*Bowl 40 min", "Mug: 12x25m, Bowl: 4x40m"),
        (read_order, "Job 1 7, Job 2 5", "Job 1: 7, Job 2: 5"),
        (read_order, "Board 2x4: 3h, Lid 1h", '"Board 2x4": 3h, Lid: 1h'),
    ],
)
def test_it_is_read_without_a_warning(reader, text, plain):
    assert read(reader, text) == (reader(plain), [])


@pytest.mark.parametrize(
    ("reader", "text", "plain", "other"),
    [
        (read_order, "1 200 pages, 800 pages", "1200 800", "200, 800"),
        (read_order, "Bracket\t12", "Bracket: 12", "Bracket: 12x1"),
        (read_order, "Bracket 12, Hinge 8", "Bracket: 12, Hinge: 8", "Bracket: 12x1, Hinge: 8x1"),
        (read_order, "Vase 2 3h, Cup 1h", "Vase: 2x3h, Cup: 1h", "Vase 2: 3h, Cup: 1h"),
        (read_team, "Name,Hours,Units\nA,8,96\nB,6,120", "A: 5m, B: 3m", "A: 96x8h, B: 120x6h"),
        (read_team, "Oven 2:30, Hob 1h", "Oven: 150m, Hob: 1h", "Oven 2: 30h, Hob: 1h"),
        (read_order, "Mugs: 12, Bowls: 4", "Mugs: 1x12, Bowls: 1x4", "Mugs: 12x1, Bowls: 4x1"),
        (read_order, "2x4 plank 1h", '"4 plank": 2x1h', '"2x4 plank": 1h'),
        (read_team, "20 min (3), 30 min (2)", "3x20m 2x30m", "20m, 30m"),
        (read_team, "Al 2 min 5", "Al: 125s", "Al: 5x2m"),
        (read_team, "Shift 2\nAnn 1h\nBo 2h", "Ann: 1h, Bo: 2h", "Shift: 2h, Ann: 1h, Bo: 2h"),
        (read_team, "Ann 45:30, Bo 50:00", "Ann: 45h30, Bo: 50h", "Ann: 45m30, Bo: 50m"),
        (read_team, "Ann: 1h, Bo: 2h, Max: 2h", 'Ann: 1h, Bo: 2h, "Max": 2h', "Ann: 1h, Bo: 2h"),
    ],
)
def test_what_could_go_either_way_is_warned_of_with_the_other_reading(reader, text, plain, other):
    found, [warning] = read(reader, text)
    assert found == reader(plain)
    assert read(reader, *warning.offer.values())[0] == reader(other)


def test_an_order_is_named_by_its_product_and_not_by_its_number():
    order, [warning] = read(
        read_order, "Order,Customer,Product,Qty\n1001,Lee,Vase,2\n1002,Ode,Cup,9"
    )
    assert order == read_order("Vase: 2x1, Cup: 9x1")
    assert str(warning) == "The columns “Order” and “Customer” are not used."


@pytest.mark.parametrize(("text", "seconds"), [("2 min 30", 150), ("1 h 30", 5400), ("1'30", 90)])
def test_a_handover_is_one_time(text, seconds):
    assert read_handover(text, read_team("1h")) * 3600 == seconds


def test_a_clock_time_is_in_the_unit_of_its_field_and_a_unit_is_the_same_in_any():
    minutes = Notation(MINUTE)
    assert [read_quantity("7:30", n).value * 60 for n in (Notation(), minutes)] == [450, 7.5]
    assert read_quantity("1h", minutes) == read_quantity("1h")
    times = [quantity.value for quantity in read_quantities("7,5 15 22,5", minutes)]
    assert times == [Fraction(15, 2), 15, Fraction(45, 2)]
