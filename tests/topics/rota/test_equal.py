"""Exactly equal time, with no rule."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from whistlestop.errors import InputError
from whistlestop.topics.rota import rota
from whistlestop.topics.rota.writing.steps import moment
from whistlestop.topics.rota.writing.words import claim, headline, remark, swap_list
from whistlestop.verifier import verify


@pytest.mark.parametrize(
    ("given", "field", "message"),
    [
        (([], 1, 40), "players", "Name the players"),
        (("Ann Bo", 1, 40), "players", "list of names"),
        ((["Ann", "Bo", "Ann"], 1, 40), "players", "“Ann” is named 2 times"),
        ((10**12, 5, 40), "players", "at most 1,000"),
        ((4, 5, 40), "places", "from 1 to 4"),
        ((4, 0, 40), "places", "from 1 to 4"),
        ((4, 2, 0), "length", "more than zero"),
    ],
)
def test_a_rota_that_makes_no_sense_names_its_field(given, field, message):
    with pytest.raises(InputError, match=message) as raised:
        rota(*given)
    assert raised.value.field == field


def test_a_place_for_everyone_needs_no_stoppage():
    assert swap_list(rota(["Ann", "Bo"], 2, 40)) == (
        "2 players, 2 places, 40 min: 0 stoppages, 40 min each\n"
        "Proved: no rota this fair has fewer stoppages.\n\nStart: Ann, Bo"
    )


def test_eight_players_in_five_places_play_25_of_40_minutes_with_four_stoppages():
    match = rota(8, 5, 40)
    assert verify(match.plan).optimal
    assert headline(match) == "4 stoppages, 25 min each"
    assert (match.proved, remark(match)) == (True, "Plain rotation takes 7.")


def test_five_tyres_on_four_wheels_run_24000_km_each():
    tyres = rota(5, 4, 30_000, "km")
    assert headline(tyres) == "4 stoppages, 24,000 km each"
    assert moment(tyres.problem, tyres.stoppages[0].at) == "6,000 km"


def test_the_search_beats_euclid_for_nine_players_in_five_places():
    assert len(rota(9, 5, 45).stoppages) == 4


def test_without_a_search_it_says_how_many_are_needed():
    match = rota(199, 100, 90, effort=0)
    assert len(match.stoppages) > match.least
    assert claim(match) == f"Best found. At least {match.least} stoppages are needed."


@settings(max_examples=40)
@given(st.integers(1, 24).flatmap(lambda n: st.tuples(st.just(n), st.integers(1, n))))
def test_following_the_swap_list_gives_everyone_equal_time(squad):
    players, places = squad
    match = rota(players, places, 60, effort=0)
    holders, played, since = list(match.starters), dict.fromkeys(match.players, 0), 0
    for at, swaps in [*match.stoppages, (60, ())]:
        assert at > since
        for name in holders:
            played[name] += at - since
        assert not {swap.on for swap in swaps} & set(holders)
        for on, off, place in swaps:
            assert holders[place - 1] == off
            holders[place - 1] = on
        since = at
    assert set(played.values()) == {Fraction(60 * places, players)} == {match.each}
    assert played == {
        name: sum(b - a for a, b, _ in spells) for name, spells in match.spells.items()
    }
    assert len(match.stoppages) == match.plan.halts
