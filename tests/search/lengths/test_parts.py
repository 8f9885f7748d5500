from collections import Counter
from itertools import product
from math import log
from operator import mul
from random import Random

import pytest

from problems import problem_of
from whistlestop.progress import as_search, final
from whistlestop.search.lengths.grids import grids
from whistlestop.search.lengths.proportional_fitting import ProportionalFit
from whistlestop.search.lengths.rounding import cover
from whistlestop.search.lengths.rows import MeetInTheMiddle

TEAM, LENGTHS = "61x1h 37x2h 29x3h 12x4h", [26, 28, 17, 20, 23, 18, 7]


def exact_rows(lengths):
    grid = next(grid for grid in grids(problem_of(TEAM), 7) if grid.length == 139)
    rows, _ = MeetInTheMiddle(grid.shares, 7).exact(grid, lengths, Random(0).random)
    return grid, rows


def test_meeting_in_the_middle_lists_the_rows_that_trying_all_of_them_does():
    grid, rows = exact_rows(LENGTHS)
    assert (grid.speeds, grid.work) == ((9, 3, 1, 0), 689)
    every = product(range(4), repeat=7)
    works = {row: sum(map(mul, LENGTHS, (grid.speeds[kind] for kind in row))) for row in every}
    assert sorted(rows) == [row for row, work in works.items() if work == 689]


def test_known_lengths_are_fitted_and_covered_in_whole_numbers():
    grid, rows = exact_rows(LENGTHS)
    fit = ProportionalFit(rows, grid.shares)
    assert all(fit.sweep(floor=0, trace=1e-30) for _ in range(200))
    uses = final(as_search(cover(rows, fit.weights, grid.counts, Random(0).random)))
    for interval in range(7):
        met = Counter(row[interval] for row in Counter(uses).elements())
        assert [met[kind] for kind in range(4)] == [61, 37, 29, 12]


def test_the_evenness_of_all_rows_is_the_entropy_of_independent_intervals():
    fit = ProportionalFit(list(product(range(2), repeat=3)), [0.75, 0.25])
    fit.sweep(trace=0)
    assert fit.evenness == pytest.approx(-3 * (0.75 * log(0.75) + 0.25 * log(0.25)))


def test_rows_that_cannot_be_mixed_lose_evenness_without_end():
    fit = ProportionalFit([(0, 1), (1, 0)], [0.75, 0.25])
    assert not all(fit.sweep(floor=-10) for _ in range(30))


def test_a_grid_spares_the_rows_a_visit_to_a_type_that_too_few_can_visit():
    # The speeds are 14, 8, 5, 2 and 0: all but the last agree modulo 3.
    found = grids(problem_of("211x10m 157x15m 103x20m 89x30m 41x45m"), 10)
    assert {grid.length % (3 * 601) for grid in found} == {0}
