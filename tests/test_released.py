"""All that a released program may rely on. Later changes may only add to the fixture.

`fixtures/released.json` was taken from releases 68825ba and 25b5c0d: each public name with its
parameters, the members of its records, each subcommand's flags, the fields, and the keys and
columns of its files.
"""

import csv
import inspect
import json
import re
from contextlib import suppress
from pathlib import Path
from pkgutil import resolve_name

import pytest

import whistlestop as ws
from whistlestop.cli import main
from whistlestop.methods import METHODS
from whistlestop.registry import FIELDS
from whistlestop.topics import bikes, fibonacci, mark, rota, splits

RELEASED = json.loads((Path(__file__).parent / "fixtures/released.json").read_text("utf-8"))


def each(section):
    cases = RELEASED[section]
    return pytest.mark.parametrize(("name", "released"), cases.items(), ids=list(cases))


def printed(capsys, command):
    with suppress(SystemExit):
        assert main(command.split()) == 0
    return capsys.readouterr().out


@each("callables")
def test_a_released_call_still_binds_and_keeps_its_defaults(name, released):
    now = inspect.signature(resolve_name(name))
    positional = [each["name"] for each in released if not each["keyword_only"]]
    assert list(now.parameters)[: len(positional)] == positional
    now.bind(*positional, **{each["name"]: 0 for each in released if each["keyword_only"]})
    now.bind(**{each["name"]: 0 for each in released if "default" not in each})
    for each in released:
        if "default" in each:
            assert str(now.parameters[each["name"]].default) == each["default"]


@pytest.fixture(scope="module")
def records():
    plan = ws.solve("5x2h 8x1h", method="euclidean")
    game = rota.rota(8, 5, 40)
    ways = splits.representations("3h 6h 4h")
    journey = bikes.journey(ws.Matrix([[1, 1], [0, 1], [0, 0]]))
    order = ws.read_order("Vase: 2x3")
    match = rota.rota(["Ada", "Bo", "Cy"], 2, "2x20", every=5, keepers=["Ada", "Bo"])
    return {
        "order": order,
        "lot": order.lots[0],
        "warning": ws.InputWarning(""),
        "match": match,
        "option": rota.trade_off(match)[0],
        "mark": mark.mark("swap", "Ada: index.html#cells=FS-SF")[0],
        "plan": plan,
        "team": plan.team,
        "group": plan.team.groups[0],
        "type": plan.team.types[0],
        "cohort": plan.cohorts[0],
        "leg": plan.cohorts[0].legs[0],
        "agent's leg": next(plan.legs()),
        "matrix": plan.matrix(),
        "verdict": ws.verify(plan),
        "stage": ws.stages(plan.team)[0],
        "listing": ways,
        "representation": ways.items[0],
        "part": ways.items[0].parts[0],
        "survey": fibonacci.survey(13),
        "journey": journey,
        "shortage": journey.shortages[0],
        "rota": game,
        "stoppage": game.stoppages[0],
        "swap": game.stoppages[0].swaps[0],
    }


@each("members")
def test_a_record_keeps_its_members(records, name, released):
    assert [member for member in released if not hasattr(records[name], member)] == []


@each("tuples")
def test_a_record_that_is_a_tuple_unpacks_as_it_did(records, name, released):
    assert list(records[name]._fields) == released


@each("flags")
def test_a_subcommand_keeps_its_flags_and_formats(capsys, name, released):
    assert set(released) <= set(re.findall(r"[\w-]+", printed(capsys, f"{name} --help")))


def cut_to(released, now):
    """Today's JSON without the keys that have been added, at any depth."""
    if isinstance(released, dict):
        return {key: cut_to(value, now[key]) for key, value in released.items()}
    if isinstance(released, list):
        return [cut_to(*pair) for pair in zip(released, now, strict=True)]
    return now


@each("keys")
def test_json_keeps_its_keys_and_their_values(capsys, name, released):
    now = json.loads(printed(capsys, name))
    now = now[0] if isinstance(now, list) else now
    assert cut_to(released, now) == released


@each("tables")
def test_csv_keeps_its_columns_in_their_places(capsys, name, released):
    now = list(csv.reader(printed(capsys, name).splitlines()))
    assert [row[: len(released[0])] for row in now] == released


def test_every_field_and_method_remains():
    assert set(RELEASED["fields"]) <= set(FIELDS)
    assert set(RELEASED["methods"]) <= set(METHODS)


def test_the_error_of_the_manual_is_the_one_raised():
    assert resolve_name("whistlestop.errors:InputError") is ws.InputError
    assert issubclass(ws.InputError, ValueError)
