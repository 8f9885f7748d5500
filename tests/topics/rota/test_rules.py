"""Each rule: its mistakes, its meaning, and its conflicts."""

from collections import Counter
from fractions import Fraction
from itertools import pairwise

import pytest

from whistlestop.errors import InputError
from whistlestop.topics.rota import rota, trade_off
from whistlestop.topics.rota.rules import FIELDS
from whistlestop.topics.rota.rules.rule import RuleConflict

SQUAD = ["Ada", "Bo", "Cleo", "Dev", "Eli", "Fay", "Gus"]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ({"keepers": "Zed"}, "“Zed” is not one of the players: Ada, Bo"),
        ({"keepers": "Ada,Bo,Cleo"}, "3 keepers are named"),
        ({"late": "Zed=5"}, "“Zed” is not one"),
        ({"late": "Gus=5, gus=10"}, "“Gus” is given two times"),
        ({"late": "Gus"}, "like Gus=10"),
        ({"late": {"Gus": 41}}, "between 0 and 40 min"),
        ({"late": "Gus=30", "leaves": "Gus=20"}, "before arriving"),
        ({"played": "Ada=lots"}, "a name and a time"),
        ({"every": 0}, "more than zero"),
        ({"every": "often"}, 'or "breaks"'),
        ({"every": "0.01"}, "there may be 200"),
        ({"at": "6,25"}, "each period’s start"),
        ({"min_spell": -1}, "less than nothing"),
        ({"games": 21}, "at most 20"),
        ({"positions": "2-2-2-2-2"}, "two to four lines"),
        ({"positions": "Back 2, back 3"}, "each position once"),
        ({"can": "Ada=Defence"}, "give the positions too"),
        ({"positions": "3-2", "can": "Ada=Wing"}, "“Wing” is not one of the positions"),
        ({"at_most": "Ada,Bo"}, "like 1=Ada,Bo,Cleo"),
        ({"at_least": "1=Ada,Zed"}, "“Zed” is not one"),
        ({"roles": "often"}, "steady or rotate"),
        ({"now": 5}, "lineups so far"),
        ({"lineups": "5=1 2"}, "start at 0"),
        ({"lineups": "0=1 8"}, "no player’s"),
        ({"lineups": "0=1 2 3 4 5 6"}, "too many"),
    ],
)
def test_a_mistake_in_a_rule_is_named_with_its_field(rules, message):
    with pytest.raises(InputError, match=message) as raised:
        rota(SQUAD, 5, "2x20", **rules)
    assert raised.value.field == list(rules)[-1]


@pytest.mark.parametrize("rule", FIELDS)
def test_a_plainly_bad_rule_is_an_input_error(rule):
    for bad in -1, float("nan"), object(), "nonsense", {"Ada": None}, [[]], True, "1e999999", "--":
        with pytest.raises(InputError):
            rota(SQUAD, 5, "2x20", **{"every": 5, rule: bad})


def test_names_that_differ_only_in_case_are_repeats():
    with pytest.raises(InputError, match="“Ada” is named 2 times"):
        rota(["Ada", "Bo", "ada"], 2, "2x20")


def test_one_keeper_is_left_out_of_the_sharing_and_keepers_by_period_are_not():
    fixed = rota(SQUAD, 5, "2x15", every=5, keepers="ada")
    assert list(fixed.minutes.values()) == [30, *[20] * 6]
    assert (fixed.spread, fixed.in_goal["Ada"], "Ada" in fixed.due) == (0, 30, False)
    turns = rota(SQUAD, 5, "2x21", every=3, keepers=["Ada", "Bo"])
    assert set(turns.minutes.values()) == {30}
    assert [spell[:2] for spell in turns.spells["Bo"] if spell.goal] == [(21, 42)]


def test_rotating_keepers_are_those_there_who_have_kept_least():
    match = rota(SQUAD, 5, "4x10", every=5, keepers="rotate", kept="Ada=10", late="Bo=5")
    keepers = list(dict.fromkeys(one.keeper for one in match.lineups))
    assert (len(keepers), "Ada" in keepers, keepers[0] == "Bo") == (4, False, False)
    pool = rota(SQUAD, 5, "4x10", every=5, keepers="rotate Fay, Gus")
    assert (pool.in_goal["Fay"], pool.in_goal["Gus"]) == (20, 20)


def test_only_one_child_need_miss_out_and_over_four_games_nobody_does():
    match = rota(10, 5, 10, every=5, keepers="rotate")
    assert (Counter(match.minutes.values()), match.proved) == ({10: 1, 5: 8, 0: 1}, True)
    day = rota(10, 5, 10, every=5, keepers="rotate", games=4)
    assert (set(day.minutes.values()), max(day.in_goal.values()), day.proved) == ({20}, 10, True)


def test_the_keeper_is_chosen_together_with_the_rest():
    # The first named is the only defender, and so cannot go in goal.
    can = {1: ["Defence"], **dict.fromkeys((2, 3, 4), ("Attack",))}
    match = rota(4, None, "2x10", every=5, keepers="rotate", positions="1-1", can=can)
    assert (match.in_goal["#1"], match.minutes["#1"], match.proved) == (0, 20, True)
    # Even when it is their turn: the turns give way before a rule does.
    kept = dict.fromkeys((2, 3, 4), 10)
    assert rota(4, 3, "2x10", every=5, keepers="rotate", positions="1-1", can=can, kept=kept).proved


def test_one_who_is_always_on_is_outside_the_sharing_and_starters_start():
    match = rota(SQUAD, 4, "2x20", every=5, always="Ada", starters="Fay and Gus")
    assert list(match.minutes.values()) == [40, *[20] * 6]
    assert ("Ada" in match.due, {"Fay", "Gus"} <= set(match.starters)) == (False, True)


def test_those_who_began_on_the_bench_start_unless_a_rule_forbids_it():
    assert {"Fay", "Gus"} <= set(rota(SQUAD, 5, "2x20", every=5, benched="Fay, Gus").starters)
    assert rota(SQUAD, 5, "2x20", every=5, benched="Fay, Gus", at_most="1=Fay,Gus").proved
    day = rota(SQUAD, 5, 14, every=2, games=4)
    benches = [set(SQUAD) - set(one.on) for one in day.lineups if one.at % 14 == 0]
    assert [first & second for first, second in pairwise(benches)] == [set()] * 3


def test_nobody_changes_position_who_need_not_and_one_who_must_is_told():
    can = {"Ada": ["Defence"], "Bo": ["Defence"], "Cleo": ["Attack"], "Dev": ["Attack"]}
    match = rota(SQUAD, None, "2x21", every=3, positions="2-2", can=can)
    assert (match.proved, [change.moves for change in match.changes if change.moves]) == (True, [])
    three = rota(3, 2, 30, every=10, positions="1-1", can={1: ["Defence"], 2: ["Attack"]})
    assert (three.spread, {spell.position for spell in three.spells["#3"]}) == (
        0,
        {"Defence", "Attack"},
    )


@pytest.mark.parametrize(("roles", "position"), [("steady", "Attack"), ("rotate", "Defence")])
def test_positions_are_steady_or_take_turns(roles, position):
    match = rota(SQUAD, 4, "2x21", every=3, positions="2-2", held="Ada=Attack 30", roles=roles)
    assert {spell.position for spell in match.spells["Ada"]} == {position}


def test_a_due_is_in_proportion_to_time_present():
    match = rota(SQUAD, 5, "2x20", every=5, late={"Gus": 20}, leaves={"Fay": 0})
    assert (match.due["Ada"], match.due["Gus"]) == (Fraction(400, 11), Fraction(200, 11))
    assert "Fay" not in match.due


@pytest.mark.parametrize(
    ("players", "rules", "spread"),
    [(9, {}, 5), (8, {}, 0), (9, {"keepers": "rotate"}, 5), (9, {"keepers": 1}, 0)],
)
def test_a_tournament_is_fair_in_each_game_and_evens_out(players, rules, spread):
    match = rota(players, 5, "2x10", every=5, games=4, **rules)
    alone = rota(players, 5, "2x10", every=5, **rules)
    assert (match.spread, match.fairest) == (spread, True)
    for game in range(4):
        minutes = [
            sum(
                spell.end - spell.start for spell in match.spells[name] if spell.start // 20 == game
            )
            for name in match.due
        ]
        assert max(minutes) - min(minutes) == alone.spread
    assert max(match.in_goal.values()) == {None: 0, "rotate": 10, 1: 80}[rules.get("keepers")]


def test_a_tournament_is_proved_only_if_no_game_pays_for_the_evening_out():
    free = rota(9, 5, 12, every=3, games=5)
    assert (len(free.stoppages), free.least, free.proved) == (10, 10, True)
    paid = rota(8, 5, "2x8", every=4, games=3, keepers="rotate")
    assert paid.proved == (len(paid.stoppages) == 3 == paid.least)


def test_one_who_misses_a_game_is_not_owed_it():
    match = rota(6, 4, 12, every=2, games=3, late={6: 12})
    assert match.spells["#6"][0].start >= 12
    assert match.spread <= 2
    assert trade_off(match)[-1].spread == match.spread


@pytest.mark.parametrize(
    ("players", "rules", "cause", "ways"),
    [
        (
            13,
            {"max_bench": 5},
            "wait of 5 min on the bench cannot hold",
            [{"max_bench": "10"}, {"every": "2"}],
        ),
        (
            13,
            {"max_bench": 10, "max_stoppages": 3, "min_spell": 1},
            "cap of 3 stoppages and a longest wait of 10 min on the bench cannot both hold",
            [{"max_stoppages": "4"}, {"max_bench": "15"}],
        ),
        (
            13,
            {"max_bench": 10, "min_spell": 8},
            "cannot both",
            [{"min_spell": "5"}, {"max_bench": "20"}],
        ),
        (13, {"max_bench": 5, "max_stoppages": 0}, "wait of 5 min", [{"max_bench": "20"}]),
        (6, {"min_spell": 50}, "spell of 50 min", [{"min_spell": "40"}]),
        (6, {"late": "5=8 6=12"}, "Only 4 players", [{"late": "#6=12"}, {"places": "4"}]),
        (5, {"leaves": "5=33"}, "from 30 min to 35 min", [{"leaves": ""}, {"places": "4"}]),
        (
            7,
            {"keepers": "1,2,3,4", "late": "2=12"},
            "#2 is to keep goal",
            [{"late": "#2=10"}, {"keepers": "rotate"}],
        ),
        (6, {"absent": "1, 2"}, "Only 4 players can be on, for 5", [{"places": "4"}]),
        (6, {"absent": 1, "keepers": 1}, "but is not here", [{"keepers": "rotate"}]),
        (7, {"positions": "4-2"}, "make 6 places, not 5", [{"places": "6"}, {"positions": ""}]),
        (
            7,
            {"at_most": "1=1,2,3,4"},
            "Having at most 1 of #1, #2, #3 and #4 on cannot hold",
            [{"at_most": "2=#1, #2, #3, #4"}],
        ),
        (
            7,
            {"at_most": "1=1,2,3", "always": 1, "starters": 2},
            "#1 being always on, #2 starting and having at most 1 of #1, #2 and #3 on cannot all",
            [{"at_most": "2=#1, #2, #3"}, {"always": ""}, {"starters": ""}],
        ),
        (
            7,
            {"at_least": "2=6,7", "late": "7=10"},
            "Having at least 2 of #6 and #7 on cannot hold",
            [{"at_least": "1=#6, #7"}],
        ),
        (
            5,
            {"positions": "Back 4, Front 1", "can": "1=Front; 2=Front"},
            "#1 playing only Front and #2 playing only Front cannot both hold",
            [{"can": "#1=any; #2=Front"}, {"can": "#1=Front; #2=any"}],
        ),
    ],
)
def test_a_conflict_is_named_and_each_least_relaxation_ends_it(players, rules, cause, ways):
    asked = {"places": 5, "length": "4x10", "every": 5, **rules}
    with pytest.raises(RuleConflict, match=cause) as raised:
        rota(players, **asked)
    assert [way.fields for way in raised.value.relaxations] == ways
    for way in ways:
        assert rota(players, **asked | way | {"places": int(way.get("places", 5))}, effort=0)
