from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from whistlestop.errors import InputError, LimitError
from whistlestop.model.matrix import Matrix
from whistlestop.progress import final
from whistlestop.reading.teams import read_team
from whistlestop.topics.bikes import (
    biker_hiker_time,
    harmonic_time,
    journey,
    long_rides,
    short_rides,
    view,
)
from whistlestop.topics.bikes.reading import read_party, read_rides
from whistlestop.topics.bikes.words import verdict
from whistlestop.verifier import verify

UNIFORM_BUT_FAILS = read_rides("000111 001011 001011 110100 110100 111000")
PARTIES = [(n, k) for n in range(1, 25) for k in range(n + 1)]


@st.composite
def matrices(draw):
    """Mostly with the same number riding on each stretch, since others fail for dull reasons."""
    travellers = draw(st.integers(1, 7))
    bikes = draw(st.integers(0, travellers))
    steady = st.permutations([1] * bikes + [0] * (travellers - bikes))
    loose = st.lists(st.integers(0, 1), min_size=travellers, max_size=travellers)
    columns = draw(
        st.lists(steady | loose if draw(st.booleans()) else steady, min_size=1, max_size=8)
    )
    return Matrix(list(zip(*columns, strict=True))), bikes


def simulate(rows, bikes, ride, walk):
    """Tick by tick, with stretches of `ride` or `walk` ticks: the stranded, and who ends when."""
    standing = [bikes] + [0] * len(rows[0])
    travelling = dict.fromkeys(range(len(rows)), (0, 0, False))
    stranded, ended = [], {}
    for tick in range(walk * len(rows[0]) + 1):
        here = [(who, post, had) for who, (post, due, had) in travelling.items() if due == tick]
        for who, post, had in here:
            standing[post] += had and post < len(rows[0]) and not rows[who][post]
        for who, post, had in here:
            del travelling[who]
            if post == len(rows[0]):
                ended[who + 1] = tick
            elif rows[who][post] and not had and not standing[post]:
                stranded.append((post, who + 1))
            else:
                rides = rows[who][post]
                standing[post] -= rides and not had
                travelling[who] = post + 1, tick + (ride if rides else walk), rides
    return sorted(stranded), ended


@pytest.mark.parametrize(
    ("party", "message"),
    [
        ((0, 0), "1 or more"),
        ((3, 4), "from 0 to 3"),
        ((3, 1, 2, 2), "less time"),
        ((3, 1, 0.5), "exact"),
    ],
)
def test_a_party_that_makes_no_sense_is_refused(party, message):
    with pytest.raises(InputError, match=message):
        biker_hiker_time(*party)


def test_a_matrix_must_be_binary_and_within_the_limit():
    with pytest.raises(InputError, match="0 for one walked"):
        journey(Matrix([[1, 2]]))
    with pytest.raises(LimitError, match="at most 500"):
        long_rides(10**12, 5)


@given(
    st.integers(1, 10**12),
    st.integers(1, 10**12),
    st.fractions(Fraction(11, 10), 9, max_denominator=20),
)
def test_section_4_4_bicycles_that_stay_put_take_longer_than_ours(riding, walking, slow):
    n = riding + walking
    ours = read_team(f"{riding}x1h {walking}x{slow}h").harmonic_optimum
    assert harmonic_time(n, riding, 1, slow) == ours == n * slow / (riding * slow + walking)
    assert biker_hiker_time(n, riding, 1, slow) == (riding + walking * slow) / n > ours


def test_both_transposed_schemes_are_uniform_and_optimal_on_the_road():
    for n, k in PARTIES:
        long, short = long_rides(n, k), short_rides(n, k)
        assert short.rows == tuple(zip(*long.rows, strict=True))
        for matrix in (long, short):
            assert matrix.is_uniform(k)
            assert journey(matrix).optimal
            assert simulate(matrix.rows, k, 2, 3)[0] == []


def test_long_rides_have_fewer_handovers_and_short_rides_keep_closer_together():
    for n, k in PARTIES:
        long, short = journey(long_rides(n, k)), journey(short_rides(n, k))
        assert long.handovers <= short.handovers
        assert short.spread <= long.spread


def test_a_uniform_matrix_is_optimal_for_agents_and_may_still_fail_on_the_road():
    assert UNIFORM_BUT_FAILS.is_uniform(3)
    assert verify(UNIFORM_BUT_FAILS.plan(read_team("3x1h 3x2h"))).optimal
    assert verdict(journey(UNIFORM_BUT_FAILS)) == (
        "Traveller 5 finds no bicycle at post 3. Traveller 2 leaves one there 10 min too late."
    )


@pytest.mark.parametrize(
    ("rows", "bikes", "words"),
    [
        ("10 10", 1, "at post 0. The first stretch has 2 riders for 1 bicycle."),
        ("11 01", 1, "at post 1. Too few bicycles are left there."),
        ("11 00", 1, "It works, but could be quicker: the last arrives after 2 h."),
        ("10 01", 1, "No plan is quicker: all arrive together after 1 h 30 min (3/2 h)."),
    ],
)
def test_the_verdict_says_why(rows, bikes, words):
    assert verdict(journey(read_rides(rows), bikes)).endswith(words)


@settings(max_examples=400)
@given(matrices(), st.sampled_from([(1, 2), (2, 3), (1, 7)]))
@pytest.mark.slow
def test_the_check_agrees_with_a_simulation_at_any_speeds(drawn, speeds):
    matrix, bikes = drawn
    found = journey(matrix, bikes, *speeds)
    stranded, ended = simulate(matrix.rows, bikes, *speeds)
    assert sorted(found.shortages) == stranded
    assert ended or stranded
    assert all(found.arrivals(who)[-1] * found.stretches == tick for who, tick in ended.items())


@given(matrices())
def test_no_bicycle_is_ridden_twice_at_once_or_skips_a_stretch(drawn):
    found = journey(*drawn)
    assume(any(map(any, found.mounts)))
    for bike in range(1, found.bikes + 1):
        rides = sorted(
            (post, *found.arrivals(who)[post : post + 2])
            for who, mounts in enumerate(found.mounts, 1)
            for post, mount in enumerate(mounts)
            if mount == bike
        )
        assert [post for post, _, _ in rides] == list(range(len(rides)))
        moments = [moment for _, *span in rides for moment in span]
        assert moments == sorted(moments)


@pytest.mark.parametrize(
    ("ride", "walk", "distance"),
    [
        ("12mph", "3 mph", "6 miles"),
        ("12 miles per hour", "20 min per mile", "6"),
        ("20 km/h", "5kph", "10,000 m"),
        ("5 m/s", "2h", "9 km"),
        ("12mph", "20 min/mi", "9.656064 km"),
        ("30 min", "2 h", ""),
    ],
)
def test_speeds_and_a_distance_give_the_times_for_the_road(ride, walk, distance):
    assert biker_hiker_time(2, 1, ride, walk, distance=distance) == Fraction(5, 4)
    assert journey(long_rides(2, 1), 1, ride, walk, distance=distance).ride == Fraction(1, 2)


@pytest.mark.parametrize(
    ("fields", "field", "cause"),
    [
        ({"ride": "20 miles per hour"}, "distance", "needs a distance"),
        ({"ride": "12mph"}, "distance", "needs a distance"),
        ({"walk": "20 min per km"}, "distance", "needs a distance"),
        ({"ride": "20/h"}, "distance", "needs a distance"),
        ({"ride": "12mph", "distance": "6"}, "walk", "both"),
        ({"ride": "12", "walk": "3mph", "distance": "6"}, "ride", "a speed or a time"),
        ({"ride": "12mph", "walk": "5km/h", "distance": "6"}, "distance", "different units"),
        ({"ride": "12mph", "walk": "3mph", "distance": "2h"}, "distance", "not a distance"),
        ({"ride": "12mph", "walk": "3mph", "distance": "6 laps"}, "ride", "one unit"),
    ],
)
def test_a_road_of_no_known_length_is_refused(fields, field, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_party({"travellers": "2", "bikes": "1", **fields})
    assert caught.value.field == field


def test_the_view_says_when_the_distance_is_not_used():
    fields = {"travellers": "2", "bikes": "1", "ride": "1h", "walk": "2h", "distance": "9 km"}
    [warning] = final(view.answer(fields))["warnings"]
    assert "not used" in warning
