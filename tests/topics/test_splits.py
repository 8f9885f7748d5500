from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import product

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from whistlestop.model.team import Group, Team
from whistlestop.progress import as_search, final, results
from whistlestop.reading.teams import read_team
from whistlestop.search.sub_teams.listing import list_representations
from whistlestop.search.sub_teams.sublists import Budget, Packing, SubLists
from whistlestop.topics.splits import representations, splits

ELEVEN = "2 3 4 5 6 7 9 10 12 14 15"

# Small whole rates, and times that divide 12, split often.
teams = st.dictionaries(
    st.sampled_from([Fraction(12, rate) for rate in range(1, 10)]),
    st.integers(1, 4),
    min_size=1,
    max_size=5,
).map(lambda counts: Team(tuple(Group(count, time) for time, count in counts.items())))


def times(team):
    return sorted(kind.time for kind in team.types for _ in range(kind.agents))


def counts_in(team, part):
    counts = {kind.time: kind.agents for kind in part.types}
    return tuple(counts.get(kind.time, 0) for kind in team.types)


def minus(whole, part):
    return tuple(have - need for have, need in zip(whole, part, strict=True))


def every_sub_list(team):
    excess = [1 / kind.time - 1 / team.harmonic_optimum for kind in team.types]
    return [
        counts
        for counts in product(*(range(quota + 1) for quota in team.quotas))
        if any(counts) and not sum(map(Fraction.__mul__, excess, counts))
    ]


def every_representation(team):
    lists = every_sub_list(team)
    parts = [x for x in lists if not any(y != x and min(minus(x, y)) >= 0 for y in lists)]

    @cache
    def ways(rest):
        if not any(rest):
            return {()}
        fitting = [part for part in parts if min(minus(rest, part)) >= 0]
        return {tuple(sorted((part, *way))) for part in fitting for way in ways(minus(rest, part))}

    return ways(team.quotas)


def as_counts(team, representation):
    parts = representation.parts
    return tuple(sorted(counts_in(team, part) for part, copies in parts for _ in range(copies)))


def assert_makes_up(team, representation):
    total = Counter()
    for part, copies in representation.parts:
        assert part.harmonic_optimum == team.harmonic_optimum
        total.update({kind.time: kind.agents * copies for kind in part.types})
    assert total == {kind.time: kind.agents for kind in team.types}


@pytest.mark.parametrize("text", ["1h", "1h 2h", "180x1h 53x2h", "180x1h 53x2h 97x3h"])
def test_a_team_with_no_split_is_its_own_representation(text):
    team = read_team(text)
    assert (splits(team).items, splits(team).complete) == ((), True)
    (only,) = representations(team).items
    assert only.parts == ((team, 1),)
    assert only.proved


def test_example_2_6_splits_into_a_pair_and_an_agent_alone():
    ((one, other),) = splits(read_team("3 6 4")).items
    assert (times(one), times(other)) == ([4], [3, 6])


def test_remark_2_11_the_union_keeps_the_mean_as_a_list_but_not_as_a_set():
    for text in ("1 5 20", "1 6 12", "1 1 5 6 12 20"):
        assert read_team(text).harmonic_optimum == Fraction(12, 5)
    assert read_team("1 5 6 12 20").harmonic_optimum == Fraction(10, 3)
    ((one, other),) = splits(read_team("1 1 5 6 12 20")).items
    assert sorted([times(one), times(other)]) == [[1, 5, 20], [1, 6, 12]]


def test_example_2_12_has_exactly_two_irreducible_representations():
    team = read_team(ELEVEN)
    found = representations(team)
    assert team.harmonic_optimum == Fraction(315, 58)
    assert found.complete
    assert sorted([times(part.team) for part in way.parts] for way in found.items) == [
        [[2, 7, 9, 10, 15], [3, 4, 5, 6, 12, 14]],
        [[3, 4, 7, 9, 12], [2, 5, 6, 10, 14, 15]],
    ]


def test_example_2_14_has_one_split_for_each_pair():
    found = splits(read_team("8 9 10 15 18 24"))
    assert sorted(times(one) for one, _ in found.items) == [[8, 24], [9, 18], [10, 15]]


def test_the_five_agents_of_example_2_14_have_a_third_split():
    found = splits(read_team("8 9 12 18 24"))
    assert sorted(times(one) for one, _ in found.items) == [[8, 24], [9, 18], [12]]


@given(teams)
def test_lemma_2_10_both_sides_of_a_split_have_the_mean_of_the_whole(team):
    found = splits(team, 10).items
    assume(found)
    for one, other in found:
        assert one.harmonic_optimum == other.harmonic_optimum == team.harmonic_optimum
        assert sorted(times(one) + times(other)) == times(team)


@settings(max_examples=150)
@given(teams)
def test_splits_are_those_found_by_trying_every_sub_list(team):
    found = splits(team, 10_000)
    proper = [counts for counts in every_sub_list(team) if counts != team.quotas]
    expected = {tuple(sorted((counts, minus(team.quotas, counts)))) for counts in proper}
    listed = [tuple(sorted(counts_in(team, side) for side in split)) for split in found.items]
    assert found.complete
    assert sorted(listed) == sorted(expected)


@settings(max_examples=150)
@given(teams)
def test_meeting_in_the_middle_and_descending_find_the_same_smallest_first(team):
    packing = Packing(team)
    expected = [counts for counts in every_sub_list(team) if 2 * sum(counts) <= team.agents]
    search = SubLists(packing, packing.whole, Budget(10**7))
    most = search._shares // 2
    for found in (search._meet(search._halves(), most), search._descend(most)):
        listed = [packing.counts(part) for part in results(found)]
        assert sorted(listed) == expected
        assert listed == sorted(listed, key=sum)


@settings(max_examples=150)
@given(teams)
def test_representations_are_those_found_by_trying_every_way(team):
    found = representations(team, 10_000)
    assert found.complete
    assert sorted(as_counts(team, way) for way in found.items) == sorted(every_representation(team))


@given(teams, st.integers(1, 1500))
def test_a_search_cut_short_claims_only_what_is_true(team, steps):
    found = final(as_search(list_representations(team, 1000, steps)))
    expected = every_representation(team)
    assert found.items
    for way in found.items:
        assert_makes_up(team, way)
        assert as_counts(team, way) in expected or not way.proved
    assert len(found.items) == len(expected) or not found.complete


def test_a_list_is_incomplete_only_if_the_limit_cuts_it():
    team = read_team(ELEVEN)
    for search in (splits, representations):
        assert (len(search(team, 1).items), search(team, 1).complete) == (1, False)
        assert (len(search(team, 2).items), search(team, 2).complete) == (2, True)


def test_thirty_distinct_times_are_searched_completely():
    # Rates differ from their mean by 1, 2 and -3 times a power of 7, so only whole triples cancel.
    rates = [10**9 + step * 7**power for power in range(10) for step in (1, 2, -3)]
    team = Team(tuple(Group(1, Fraction(1, rate)) for rate in rates))
    halves, found = splits(team, 1000), representations(team)
    assert (len(halves.items), halves.complete) == (2**9 - 1, True)
    assert [[part.team.agents for part in way.parts] for way in found.items] == [[3] * 10]
    assert found.complete


def test_huge_counts_of_few_types_have_their_one_representation():
    found = representations(read_team("1e12x3h 1e12x6h 999x4h"))
    assert found.complete
    assert list(map(str, found.items)) == ["999 × {4h} ⊕ 1,000,000,000,000 × {3h 6h}"]


@pytest.mark.parametrize("text", ["1e12x1h 1e12x2h 1e12x3h", "1e12x8h 1e12x24h 1e9x9h 1e9x18h"])
def test_huge_counts_with_too_many_representations_say_that_the_list_is_incomplete(text):
    team = read_team(text)
    found = representations(team, 20)
    assert (len(set(found.items)), found.complete) == (20, False)
    for way in found.items:
        assert_makes_up(team, way)


def test_a_team_too_large_to_search_is_not_called_irreducible():
    team = read_team(" ".join(map(str, range(1, 101))))
    found = final(as_search(list_representations(team, 10, 50_000)))
    assert not found.complete
    assert [way.proved for way in found.items] == [False]
