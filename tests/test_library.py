"""The public names, which are kept for good, and what they say to plainly bad arguments."""

from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import pytest

import whistlestop as ws
from whistlestop.topics import bikes, fibonacci, rota, splits
from whistlestop.topics.splits import pairs

TEAM = "2x1h 1x2h"
PLAN = ws.solve(TEAM, method="cyclic")
TOPICS = (bikes, fibonacci, pairs, rota, splits)
# Arguments that work, for each public function.
SOUND = {
    ws.solve: {"team": TEAM, "objects": 4, "method": "none", "max_halts": 3, "effort": 0},
    ws.compare: {"team": TEAM, "objects": 3, "handover": "1s", "effort": 0},
    ws.frontier: {"team": TEAM, "objects": 3, "handover": 0.5, "effort": 0},
    ws.verify: {"plan": PLAN},
    ws.stages: {"team": TEAM},
    ws.export: {"plan": PLAN, "format": "sheet", "start": "9:00"},
    ws.read_team: {"text": TEAM},
    ws.read_order: {"source": "7 5 3"},
    ws.read_plan: {"source": "".join(ws.export(PLAN))},
    ws.read_table: {"data": b"count,time\n2,1h\n", "name": "team.csv"},
    bikes.biker_hiker_time: {"travellers": 5, "bikes": 2, "ride": 1, "walk": 3},
    bikes.journey: {"matrix": ws.Matrix([[1, 0], [0, 1]]), "bikes": 1, "ride": 1, "walk": 3},
    bikes.long_rides: {"travellers": 5, "bikes": 2},
    bikes.short_rides: {"travellers": 5, "bikes": 2},
    fibonacci.euclidean_halts: {"first": 8, "second": 5},
    fibonacci.fibonacci_team: {"p": 5},
    fibonacci.survey: {"n": 13},
    pairs.linked_pairs: {"team": "8h 24h 9h 18h"},
    pairs.pairs_with_mean: {"mean": 12},
    rota.rota: {"players": ["Ada", "Bo"], "places": 1, "length": 40, "unit": "km", "effort": 0},
    rota.trade_off: {"match": rota.rota(3, 2, "2x15", every=5), "effort": 0},
    splits.representations: {"team": TEAM, "limit": 5},
    splits.splits: {"team": TEAM, "limit": 5},
}


def test_every_public_function_is_tried():
    public = [getattr(module, name) for module in (ws, *TOPICS) for name in module.__all__]
    assert {each for each in public if not isinstance(each, type)} == set(SOUND)


@pytest.mark.parametrize("function", SOUND, ids=lambda function: function.__name__)
def test_a_plainly_bad_argument_is_an_input_error(function):
    sound = SOUND[function]
    assert function(**sound)
    for name in sound:
        words = [] if name in ("name", "unit") else ["nonsense"]
        for bad in (-1, float("nan"), [1, 2], object(), *words):
            with pytest.raises(ws.InputError):
                function(**sound | {name: bad})


def test_a_plan_draws_itself_in_a_notebook_at_any_size():
    for plan in PLAN, ws.solve("1e9x1h 2h", method="euclidean"):
        assert ElementTree.fromstring(plan._repr_svg_()).tag.endswith("svg")


def test_schedules_and_tables_display_themselves_too():
    assert ws.solve(TEAM, method="lpt")._repr_svg_().lstrip().startswith("<svg")
    for table in PLAN.matrix(), ws.stages(TEAM), ws.compare(TEAM), ws.frontier(TEAM):
        assert table._repr_html_().startswith("<table>")


def test_speeds_and_sizes_may_be_text_or_numbers():
    plan = ws.solve(speeds="2 1 2.5", order="7 5 0.1")
    assert ws.solve(speeds=[2, 1, 2.5], order=(7, 5, 0.1)) == plan
    assert ws.solve(plan.team, order=plan.order) == plan
    assert (plan.size_of(3), plan.team.unit) == (Fraction(1, 10), "")


@pytest.mark.parametrize("name", ["speeds", "order"])
@pytest.mark.parametrize("bad", [-1, 3, [], [0], [float("nan")], ["2"], [None], "nonsense"])
def test_bad_speeds_or_sizes_are_an_input_error(name, bad):
    with pytest.raises(ws.InputError):
        ws.solve(**{"speeds": "2 1", "order": "7 5"} | {name: bad})


@pytest.mark.parametrize("asked", [{"speeds": [1]}, {"objects": 3, "order": "7 5"}])
def test_one_thing_given_in_two_ways_is_refused(asked):
    with pytest.raises(ws.InputError, match="not both"):
        ws.solve(TEAM, **asked)


def test_a_plan_whose_team_is_text_is_told_to_read_it_first():
    with pytest.raises(ws.InputError, match="read_team"):
        ws.verify(ws.Plan(TEAM, PLAN.cohorts))


def test_every_public_name_of_the_topics_is_in_the_manual():
    manual = (Path(__file__).parents[1] / "docs/paper.md").read_text(encoding="utf-8")
    names = [
        f"{topic.__name__.split('.')[-1]}.{name}" for topic in TOPICS for name in topic.__all__
    ]
    assert [name for name in names if f"`{name}(" not in manual] == []


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: ws.Team("1h 2h"), "read_team"),
        (lambda: ws.Group(1, 1, None), "text"),
        (lambda: PLAN.team.optimum(0), "1 or more"),
        (lambda: ws.Matrix([[1.5, 0]]), "whole numbers"),
        (lambda: ws.Matrix(5), "whole numbers"),
        (lambda: ws.Matrix([[1]]).plan("1h"), "read_team"),
        (lambda: ws.Plan(PLAN.team, [ws.Cohort(1, [(0, 0, 1)])]), "of Legs"),
        (lambda: ws.Plan(PLAN.team, PLAN.cohorts, handover="18s"), "exact number"),
    ],
)
def test_a_record_made_of_the_wrong_things_says_what_it_needs(make, cause):
    with pytest.raises(ws.InputError, match=cause):
        make()
