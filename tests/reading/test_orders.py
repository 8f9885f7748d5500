from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from whistlestop import limits
from whistlestop.errors import InputError, InputWarning, LimitError, collecting
from whistlestop.model.order import Lot, Order
from whistlestop.model.spelling import order_text, team_text
from whistlestop.model.team import Group, Team
from whistlestop.reading.links import read_link
from whistlestop.reading.orders import Sizes, read_objects, read_order, read_sizes
from whistlestop.reading.problems import read_problem
from whistlestop.reading.teams import read_team

pytestmark = pytest.mark.filterwarnings("error::whistlestop.errors.InputWarning")


def lots(order):
    return [(lot.name, lot.count, lot.size) for lot in order.lots]


@pytest.mark.parametrize(
    ("text", "expected", "unit"),
    [
        ("7 5 3", [("", 1, 7), ("", 1, 5), ("", 1, 3)], ""),
        ("7,5,3", [("", 1, 7), ("", 1, 5), ("", 1, 3)], ""),
        ("Vase: 2x3, Cup: 10x1", [("Vase", 2, 3), ("Cup", 10, 1)], ""),
        ("3h10, 45m", [("", 1, Fraction(19, 6)), ("", 1, Fraction(3, 4))], "h"),
        ("1e9x1 1e6x3", [("", 10**9, 1), ("", 10**6, 3)], ""),
        ("300 pages, 120 pages", [("", 1, 300), ("", 1, 120)], ""),
        ("1200 300", [("", 1, 1200), ("", 1, 300)], ""),
    ],
)
def test_an_order_reads_alike_in_either_field(text, expected, unit):
    assert (lots(read_order(text)), read_sizes(text).unit) == (expected, unit)
    assert read_objects(text) == read_sizes(text)


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("100", 100),
        ("100 boxes", 100),
        ("1 000", 1000),
        ("1,200 small widgets", 1200),
        ("2.5 million", 2_500_000),
        ("10k", 10_000),
        ("3 dozen eggs", 36),
        ("a dozen", 12),
        ("Forty boxes", 40),
        ("seventeen", 17),
        ("a hundred and five", 105),
        ("half a dozen", 6),
        ("twenty-five thousand", 25_000),
    ],
)
def test_objects_may_be_a_count_in_words(text, count):
    assert read_objects(text) == count


@pytest.mark.parametrize("text", ["two or three", "twenty twelve", "ten each", "lots"])
def test_words_that_are_not_just_one_count_are_refused_as_typed(text):
    with pytest.raises(InputError, match=text):
        read_objects(text)


def test_a_count_that_could_be_sizes_and_a_size_that_could_be_a_count_offer_the_other():
    with collecting() as warnings:
        assert read_objects("120 300") == 120_300
        assert lots(read_order("100")) == [("", 1, 100)]
    assert [warning.offer for warning in warnings] == [
        {"objects": "120, 300"},
        {"order": "", "objects": "100"},
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("7 0 3", "more than zero"),
        ("7 -5", "more than zero"),
        ("7,5", r"1x7\.5 or 7 5"),
        ("12/h 3", "a rate"),
        ("3 kg, 2h", "one unit"),
        ("Vase 3h, Cup", "“Cup”. It gives no time or size"),
    ],
)
def test_an_order_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_order(text)
    assert caught.value.field == "order"


@pytest.mark.slow
def test_an_order_past_the_limit_is_refused():
    with pytest.raises(LimitError):
        read_order("2 " * (limits.MAX_LOTS + 1))


@pytest.mark.parametrize(
    ("fields", "optimum", "unit"),
    [
        ({"speeds": "2 1 2", "order": "7 5 3"}, Fraction(7, 2), ""),
        ({"team": "speeds 2 1 2", "objects": "7 5 3"}, Fraction(7, 2), ""),
        ({"team": "Speeds: 2, 1, 2", "objects": "7h 5h 3h"}, Fraction(7, 2), "h"),
        ({"speeds": "1x 1.5x", "objects": "5"}, 2, ""),
        ({"speeds": "10, 20 per hour", "objects": "60"}, 2, "h"),
        ({"team": "30m, 1h, 30m", "order": "7 5 3"}, Fraction(7, 2), "h"),
        ({"team": "2x15000km 2x25000km", "objects": "5"}, Fraction(46875, 2), "km"),
        ({"team": "Front: 2 x 15,000 km, Rear: 2 x 25,000 km"}, 18750, "km"),
        ({"team": "1 month, 2 months"}, Fraction(4, 3), "months"),
    ],
)
def test_the_unit_carries_through(fields, optimum, unit):
    problem = read_problem(fields)
    assert (problem.optimum, problem.team.unit) == (optimum, unit)


def test_a_group_keeps_its_time_as_typed():
    assert [group.typed for group in read_team("30000/h, 3 x 50m").groups] == ["30000/h", "50m"]
    assert [group.typed for group in read_team("2 1.5").groups] == ["2 h", "1.5 h"]
    assert [group.typed for group in read_team("speeds 2 1").groups] == ["speed 2", "speed 1"]


def test_a_handover_is_in_the_teams_unit():
    assert read_problem({"team": "2x15000km", "handover": "50 km"}).handover == 50
    assert read_problem({"speeds": "2 1", "handover": "0.5"}).handover == Fraction(1, 2)
    assert read_problem({"speeds": "2 1", "handover": "0 s"}).handover == 0
    with pytest.raises(InputError, match="plain number"):
        read_problem({"speeds": "2 1", "handover": "18s"})


def test_a_bare_handover_of_an_hour_or_more_offers_seconds():
    with collecting() as warnings:
        assert read_problem({"team": "1h", "handover": "0.005"}).handover == Fraction(1, 200)
        assert read_problem({"team": "1h", "handover": "30"}).handover == 30
    assert [warning.offer for warning in warnings] == [{"handover": "30s"}]


def test_the_slider_that_learn_left_in_a_link_is_no_order():
    assert read_problem(read_link("#team=1h+2h&order=11&step=4")).order is None
    assert read_problem({"team": "1h 2h", "order": "1x11"}).optimum == 11
    with pytest.warns(InputWarning, match="one item of size 11"):
        assert read_problem({"speeds": "1 2", "order": "11"}).optimum == Fraction(11, 2)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"team": "1h", "speeds": "1"}, "not both"),
        ({"team": "1h", "order": "7 5", "objects": "3"}, "not both"),
        ({"team": "1h", "order": "7 5", "objects": "3 2"}, "twice"),
        ({"team": "2x9km", "order": "7h 5h"}, "cannot be a duration"),
        ({"team": "9km 2h"}, "different units"),
        ({"team": "3 hourz"}, "“hourz” is not a unit of time"),
        ({"speeds": "2h 1h"}, "plain number"),
        ({"speeds": "2 0"}, "above zero"),
    ],
)
def test_fields_that_do_not_fit_together_are_refused(fields, cause):
    with pytest.raises(InputError, match=cause):
        read_problem(fields)


def test_durations_beside_a_team_with_no_agent_of_speed_one_are_queried():
    with pytest.warns(InputWarning, match="speed 1"):
        read_problem({"team": "3", "objects": "3h10, 45m"})


def test_a_lone_number_with_a_large_order_offers_that_many_machines():
    with pytest.warns(InputWarning, match="one worker who takes 8 hours") as caught:
        assert read_problem({"team": "8", "order": "20x3"}).optimum == 480
    assert read_problem({"order": "20x3", **caught[0].message.offer}).optimum == Fraction(15, 2)


amounts = st.builds(
    Fraction, st.integers(1, 999) | st.integers(1, 10**29), st.sampled_from([1, 1, 2, 7, 60, 1000])
)
names = st.sampled_from(["", "", "", "Vase", "3D", "speed", "speeds 2", "km", "a, b", "x"])
counts = st.sampled_from([1, 1, 2, 10**12])


@settings(max_examples=200)
@given(
    st.lists(st.builds(Lot, counts, amounts, names), min_size=1, max_size=4),
    st.sampled_from(["", "h"]),
)
@pytest.mark.slow
def test_any_order_reads_back_from_its_text_in_either_field(listed, unit):
    order = Order(listed)
    text = order_text(order, unit)
    assert read_sizes(text) == read_objects(text) == Sizes(order, unit)


@settings(max_examples=200)
@given(
    st.lists(st.builds(Group, counts, amounts, names), min_size=1, max_size=4),
    st.sampled_from(["", "h", "km", "kWh", "miles"]),
)
def test_a_team_reads_back_with_its_unit(groups, unit):
    team = Team(groups, unit)
    assert read_team(team_text(team)) == team
