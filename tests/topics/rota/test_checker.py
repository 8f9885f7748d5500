"""The checker finds each kind of fault, and no rota gets past it."""

from fractions import Fraction

import pytest

from whistlestop.errors import InvalidPlan
from whistlestop.topics.rota import rota
from whistlestop.topics.rota.checker import faults
from whistlestop.topics.rota.records import GOAL, Spell
from whistlestop.topics.rota.rules import read_problem
from whistlestop.topics.rota.rules.max_bench import MaxBench

# They play 15, 15 and 10 minutes, with two stoppages. B's second spell runs on into the goal.
SPELLS = {
    "A": [Spell(0, 10, GOAL), Spell(10, 15, 1).playing("Out")],
    "B": [Spell(5, 10, 1).playing("Out"), Spell(10, 20, GOAL)],
    "C": [Spell(0, 5, 1).playing("Out"), Spell(15, 20, 1).playing("Out")],
}


def found(rules, spells=()):
    given = {"every": 5, "keepers": "A,B", **rules}
    problem = read_problem(["A", "B", "C"], 2, given.get("length", "2x10"), "min", given)
    return list(faults(problem, SPELLS | dict(spells), 5, Fraction(50, 3), 2))


def test_a_sound_rota_passes():
    limits = {"min_spell": 5, "max_bench": 10, "max_stoppages": 2, "positions": "Out 1"}
    assert found({**limits, "at_least": "1=A,B", "starters": "C", "can": "C=Out"}) == []


@pytest.mark.parametrize(
    ("rules", "spells", "fault"),
    [
        ({}, {"C": [Spell(0, 5, 1)]}, "1 are on at 15"),
        ({}, {"C": [Spell(0, 20, 1)]}, "3 are on at 5"),
        ({}, {"C": [Spell(0, 5, 1), Spell(15, 25, 1)]}, "outside the game"),
        ({}, {"C": [*SPELLS["C"], Spell(0, 5, 1)]}, "two places"),
        ({}, {"A": [Spell(0, 15, 1)]}, "0 are in goal at 0"),
        ({"keepers": "B,A"}, {}, "A is in goal at 0"),
        ({"keepers": "rotate A,C"}, {}, "B is in goal at 10"),
        ({"keepers": "rotate", "length": "20"}, {}, "B is in goal at 10"),
        ({"every": 4}, {}, "a change at 5"),
        ({"every": "breaks"}, {}, "a change at 15"),
        ({"late": {"B": 6}}, {}, "B is on while away"),
        ({"leaves": {"A": 14}}, {}, "A is on while away"),
        ({"absent": "C"}, {}, "C is on while away"),
        ({"min_spell": 6}, {}, "C is on for only 5 from 15"),
        ({"max_bench": 9}, {}, "C waits for 10 from 5"),
        ({"max_bench": 4}, {}, "B waits for 5 from 0"),
        ({"max_bench": 4}, {}, "A waits for 5 from 15"),
        ({"max_stoppages": 1}, {}, "has 2 stoppages"),
        ({"at_most": "1=A,B"}, {}, "2 of A and B are on at 5"),
        ({"at_least": "2=A,B"}, {}, "1 of A and B are on at 0"),
        ({"always": "A"}, {}, "A is off at 15"),
        ({"starters": "B"}, {}, "B does not start"),
        ({"positions": "Wing 1"}, {}, "1 play Out at 0"),
        ({"positions": "Wing 1, Out 1", "can": "C=Wing"}, {}, "C plays Out from 0"),
        ({}, {"C": [Spell(0, 2, 1), Spell(2, 5, 2).playing("X"), Spell(15, 20, 1)]}, "change at 2"),
        ({"played": {"A": 1}}, {}, "spread is 6, not 5"),
        ({"played": {"A": -1}}, {}, "sum of squares is 43/3"),
        ({"length": "4x5", "keepers": "A,A,B,B"}, {}, "stoppages is 0, not 2"),
    ],
)
def test_each_fault_is_found(rules, spells, fault):
    assert any(fault in said for said in found(rules, spells))


def test_no_rota_is_given_out_unchecked(monkeypatch):
    monkeypatch.setattr(MaxBench, "compile", lambda rule, model: None)
    with pytest.raises(InvalidPlan, match="waits"):
        rota(13, 5, "4x10", every=5, max_bench=5)
