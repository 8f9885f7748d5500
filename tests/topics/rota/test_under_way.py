"""Planning the rest of a game from what has really happened."""

from fractions import Fraction
from random import Random

import pytest

from whistlestop.topics.rota import rota

SQUAD = ["Ada", "Bo", "Cleo", "Dev", "Eli", "Fay", "Gus"]
GAME = {"places": 5, "length": "2x20", "every": 5, "keepers": "Ada"}
START = "0=1g 2 3 4 5"


def test_one_who_is_hurt_is_replaced_at_once_and_nobody_else_is_moved():
    match = rota(SQUAD, **GAME, lineups=START, now="7:30", leaves="Bo=7:30")
    at, (swap,), _ = match.changes[0]
    assert (at, swap.off, match.minutes["Bo"]) == (Fraction(15, 2), "Bo", Fraction(15, 2))
    assert all(change.at % 5 == 0 for change in match.changes[1:])
    assert match.proved


def test_the_rest_makes_up_for_minutes_really_played():
    match = rota(SQUAD, **GAME, lineups=START, now=20)
    assert (match.minutes["Fay"], match.minutes["Gus"]) == (20, 20)
    assert {match.minutes[name] for name in SQUAD[1:5]} == {30}


def test_one_who_turns_up_waits_for_a_time_for_changes():
    match = rota([*SQUAD, "Sam"], **GAME, lineups=START, now=12, late="Sam=12")
    assert match.spells["Sam"][0].start in (15, 20, 25)


def test_a_keeper_who_is_hurt_has_a_stand_in():
    match = rota(SQUAD, **GAME, lineups=START, now=12, leaves="Ada=12")
    assert sum(match.in_goal.values()) == 40
    assert match.changes[0].keeper in SQUAD[1:]


def test_a_keeper_who_must_leave_later_keeps_goal_until_then():
    match = rota(SQUAD, **GAME, max_stoppages=0, lineups=START, now=2, leaves="Ada=12")
    assert (match.in_goal["Ada"], [stoppage.at for stoppage in match.stoppages]) == (10, [10])


def test_a_side_plays_short_if_it_must():
    match = rota(SQUAD[:5], **GAME, lineups=START, now=12, leaves="Bo=12")
    assert [change.swaps for change in match.changes] == [(("", "Bo", 1),)]


def test_a_rule_that_can_no_longer_hold_gives_as_little_as_it_can():
    match = rota(SQUAD, **GAME, max_bench=10, lineups=START, now=12)
    assert "allow waits of 15 min" in match.eased


def test_lineups_with_no_now_are_the_whole_rota():
    match = rota(SQUAD, **GAME, lineups=f"{START}; 11:15=1g 2 3 6 7")
    assert list(match.minutes.values()) == [40, 40, 40, 11.25, 11.25, 28.75, 28.75]
    assert not match.proved


@pytest.mark.slow
def test_whatever_happens_the_past_stands_and_the_rest_passes_the_checker():
    random = Random(1)
    for _ in range(15):
        rules = {"every": random.choice([3, 5, "breaks", None]), "games": random.choice([1, 1, 2])}
        rules |= {"keepers": random.choice([None, "Ada", "Ada,Bo", "rotate"]), "effort": 0.005}
        rules |= random.choice([{}, {"min_spell": 6}, {"max_bench": 15}, {"max_stoppages": 2}])
        match, leaves = rota(SQUAD, 5, "2x15", **rules), {}
        times = random.sample([0, 15, 10, 29, Fraction(431, 60), Fraction(41, 2)], 3)
        for now in sorted(time * random.randint(1, rules["games"]) for time in times):
            past = [one for one in match.lineups if one.at < now or not one.at]
            lineups = ";".join(
                f"{at}="
                + " ".join(f"{SQUAD.index(name) + 1}{'g' * (name == keeper)}" for name in on)
                for at, on, keeper, _ in past
            )
            leaves.setdefault(random.choice(SQUAD), now)
            match = rota(SQUAD, 5, "2x15", **rules, leaves=leaves, lineups=lineups, now=now)
            assert [one for one in match.lineups if one.at < now] == past[: None if now else 0]
            assert len(match.lineups[-1].on) == min(5, 7 - len(leaves))
