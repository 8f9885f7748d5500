"""The search against two second opinions: CP-SAT's stored proofs, and trying every rota."""

import json
from fractions import Fraction
from itertools import combinations, groupby, pairwise, permutations, product
from pathlib import Path
from random import Random

import pytest

from whistlestop.progress import results
from whistlestop.topics.rota import improving_rotas, rota, trade_off
from whistlestop.topics.rota.planning.positioning import assignment
from whistlestop.topics.rota.rules import read_problem
from whistlestop.topics.rota.rules.rule import RuleConflict
from whistlestop.topics.rota.search import patterns

# benchmarks/rota.py draws such games. The first 21 are everyday ones. An optimum is the spread,
# the sum of squares and the stoppages; or the spread alone; or null if there is no rota.
LINES = Path(__file__).with_name("optima.jsonl").read_text().splitlines()


@pytest.mark.parametrize(
    "row", [*range(21), *(pytest.param(n, marks=pytest.mark.slow) for n in range(21, len(LINES)))]
)
def test_it_proves_the_optimum_that_cp_sat_proves(row):
    game = json.loads(LINES[row])
    optimum, length = game.pop("optimum"), f"{game.pop('periods')}x{game.pop('minutes')} min"
    if optimum is None:
        with pytest.raises(RuleConflict):
            rota(length=length, **game)
    else:
        best = rota(length=length, **game)
        assert [str(best.spread), str(best.squares), len(best.stoppages)][: len(optimum)] == optimum
        assert best.proved


def small_game(random):
    players, places = random.choice([(3, 1), (3, 2), (4, 2), (4, 3), (4, 3), (4, 1), (5, 3)])
    slots = {3: 6, 4: 4, 5: 3}[players]
    periods, everyone = random.choice([1, 2]), range(1, players + 1)
    at = sorted(random.sample(range(1, 12), slots // periods - 1))
    end = 12 * periods
    options = {
        "keepers": [random.choice(everyone) for _ in range(random.choice([1, periods]))],
        "late": {players: random.randint(1, end // 2)},
        "leaves": {random.choice(everyone): random.randint(end // 2 + 1, end)},
        "played": {player: random.randint(-4, 4) for player in everyone},
        "min_spell": random.randint(2, 7),
        "max_bench": random.randint(5, 12),
        "max_stoppages": random.randint(0, 3),
        "at_most": [(max(1, places - 1), random.sample(everyone, min(3, places + 1)))],
        "at_least": [(1, random.sample(everyone, 2))],
        "starters": [random.choice(everyone)],
    }
    rules = {name: value for name, value in options.items() if random.random() < 0.25}
    if not rules.keys() & {"late", "leaves"} and random.random() < 0.5:
        rules |= random.choice([{"keepers": "rotate"}, {"keepers": "rotate"}, {"always": [2]}])
    if (outfield := places - ("keepers" in rules)) > 1 and random.random() < 0.7:
        rules["positions"] = {"X": 1, "Y": outfield - 1}
        rules["can"] = {player: [random.choice("XY")] for player in random.sample(everyone, 2)}
    return players, places, periods, {"at": at, **rules}


def is_allowed(side, keeper, rules):
    """Whether a side keeps the rules on groups, and can be given positions."""
    places = [name for name, size in rules.get("positions", {}).items() for _ in range(size)]
    can, outfield = rules.get("can", {}), [p for p in side if p != keeper]
    return (
        {keeper, *rules.get("always", ())} <= {None, *side}
        and all(len({*side} & {*group}) <= most for most, group in rules.get("at_most", ()))
        and all(len({*side} & {*group}) >= least for least, group in rules.get("at_least", ()))
        and any(
            all(place in can.get(p, place) for p, place in zip(outfield, order, strict=False))
            for order in permutations(places)
        )
    )


def every_rota(players, places, periods, rules):
    """The spread, sum of squares and stoppages of each rota that keeps the rules.

    Periods last 12 minutes.
    """
    end, keepers = 12 * periods, rules.get("keepers", [None])
    times = [12 * period + at for period in range(periods) for at in (0, *rules["at"])]
    slots = list(pairwise([*times, end]))
    stays = {
        p: (rules.get("late", {}).get(p, 0), rules.get("leaves", {}).get(p, end))
        for p in range(1, players + 1)
    }
    present = {p: b - a for p, (a, b) in stays.items() if [p] not in (keepers, rules.get("always"))}
    shared = end * (places - players + len(present))

    def sides(start, stop, keeper):
        there = [p for p in stays if stays[p][0] <= start and stop <= stays[p][1]]
        starters = set(() if start else rules.get("starters", ()))
        able = (side for side in combinations(there, places) if starters <= set(side))
        return [side for side in able if is_allowed(side, keeper, rules)]

    def minutes(p, lineups):
        total = 0
        for on, group in groupby(zip(slots, lineups, strict=True), lambda pair: p in pair[1]):
            run = [slot for slot, _ in group]
            length = min(run[-1][1], stays[p][1]) - max(run[0][0], stays[p][0])
            if length < rules.get("min_spell", 0) if on else length > rules.get("max_bench", end):
                return None
            total += length * on
        return total

    def rotas(choices):
        for turns in choices:
            each = [sides(a, b, turns[a // 12 % len(turns)]) for a, b in slots]
            for lineups in product(*each):
                changes = zip(times[1:], pairwise(lineups), strict=True)
                stoppages = sum(old != new for time, (old, new) in changes if time % 12)
                played = {p: minutes(p, lineups) for p in present}
                if stoppages <= rules.get("max_stoppages", 99) and None not in played.values():
                    rate = Fraction(shared, sum(present.values()))
                    before = rules.get("played", {})
                    ahead = [before.get(p, 0) + played[p] - rate * present[p] for p in present]
                    yield max(ahead) - min(ahead), sum(a * a for a in ahead), stoppages

    if keepers != "rotate":
        return set(rotas([keepers]))
    return set(rotas(permutations(stays, periods))) or set(rotas(product(stays, repeat=periods)))


@pytest.mark.slow
@pytest.mark.parametrize("listed", [0, 9], ids=["patterns searched for", "patterns listed"])
def test_it_agrees_with_trying_every_rota(listed, monkeypatch):
    monkeypatch.setattr(patterns, "_LISTED", listed)
    random, conflicts = Random(listed), 0
    for index in range(50):
        players, places, periods, rules = game = small_game(random)
        if not (best := min(every_rota(*game), default=None)):
            conflicts += 1
            with pytest.raises(RuleConflict):
                rota(players, places, f"{periods}x12", **rules)
            continue
        match = rota(players, places, f"{periods}x12", **rules)
        assert (match.spread, match.squares, len(match.stoppages)) == best, game
        assert (match.proved, match.least) == (True, len(match.stoppages)), game
        if index % 3:
            continue
        caps = range(len(rules["at"]) * periods + 1)
        bests = (every_rota(players, places, periods, rules | {"max_stoppages": n}) for n in caps)
        points = {(spread, stoppages) for spread, _, stoppages in map(min, filter(None, bests))}
        front = {
            a for a in points if not any(b != a and b[0] <= a[0] and b[1] <= a[1] for b in points)
        }
        assert {(point.spread, point.stoppages) for point in trade_off(match)} == front, game
    assert 3 < conflicts < 30


def test_the_hungarian_method_agrees_with_trying_every_assignment():
    random = Random(0)
    for _ in range(100):
        costs = [[random.randrange(9) for _ in range(5)] for _ in range(random.randint(1, 5))]
        totals = {
            columns: sum(row[column] for row, column in zip(costs, columns, strict=True))
            for columns in permutations(range(5), len(costs))
        }
        assert totals[tuple(assignment(costs))] == min(totals.values())


def test_the_trade_off_for_ten_players_in_seven_places():
    options = trade_off(rota(10, 7, "2x25", every=5))
    assert options == ((0, 25, True), (2, 10, True), (4, 0, True))


def test_nobody_waits_two_periods_running_or_is_swapped_for_nothing():
    halves = rota(10, 5, "4x10", every="breaks")
    assert [len(change.swaps) for change in halves.changes] == [5, 5, 5]
    assert halves.starters == ("#1", "#2", "#3", "#4", "#5")
    # All but the first and the last to rest come off and go on again once.
    assert sum(map(len, rota(6, 5, "12x2 min", every="breaks").spells.values())) <= 12


def test_one_who_is_far_ahead_does_not_make_it_unfair_for_the_rest():
    match = rota(9, 4, "4x10", every="breaks", played={1: 100})
    assert list(match.minutes.values()) == [0, *[20] * 8]


@pytest.mark.slow
def test_a_large_game_has_a_rota_at_once_and_then_better_ones():
    given = {"every": 1, "max_bench": 20, "late": "30=17", "played": "1=3 2=-4"}
    steps = improving_rotas(read_problem(30, 11, "2x45", "min", given), effort=0.2)
    first = next(steps).found
    found = [
        (match.spread, match.squares, len(match.stoppages)) for match in (first, *results(steps))
    ]
    assert found == sorted(found, reverse=True)
    assert found[-1][2] < 20 < found[0][2]


def test_with_changes_at_any_time_it_is_exactly_fair_and_claims_only_what_holds_for_any():
    match = rota(8, 5, "2x20")
    assert (match.spread, len(match.stoppages), match.proved) == (0, 3, True)
    assert not rota(10, 7, "2x25", max_stoppages=1, effort=0.01).fairest
