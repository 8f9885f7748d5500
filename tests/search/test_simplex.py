"""The simplex method, against every vertex of small programmes."""

from fractions import Fraction
from itertools import combinations
from random import Random

import pytest

from whistlestop.progress import as_search, results
from whistlestop.search.simplex import LinearProgramme


def solved(programme, costs):
    return next(results(as_search(programme.minimise(costs))), None)


def determinant(rows):
    (a, b, c), (d, e, f), (g, h, i) = rows
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)


def dot(row, point):
    return sum(a * x for a, x in zip(row, point, strict=True))


def vertices(at_most, equal):
    """By Cramer's rule, in three variables."""
    walls = at_most + [([-(a == b) for b in range(3)], 0) for a in range(3)]
    for planes in combinations(walls + equal, 3):
        if below := determinant([row for row, _ in planes]):
            above = ([[*r[:k], side, *r[k + 1 :]] for r, side in planes] for k in range(3))
            point = [Fraction(determinant(rows)) / below for rows in above]
            inside = all(dot(row, point) <= side for row, side in walls)
            if inside and all(dot(row, point) == side for row, side in equal):
                yield point


def test_it_finds_the_cheapest_vertex_or_that_there_is_none():
    random, outcomes = Random(1), set()

    def rows(count):
        return [
            ([random.randint(-2, 3) for _ in "xyz"], random.randint(-1, 4)) for _ in range(count)
        ]

    for _ in range(200):
        at_most = [([1, 1, Fraction(1, 2)], Fraction(9, 2)), *rows(random.randint(0, 3))]
        equal = rows(random.randint(0, 2)) * random.randint(1, 2)
        corners = list(vertices(at_most, equal))
        named = ([(dict(enumerate(row)), side) for row, side in each] for each in (at_most, equal))
        programme = LinearProgramme(*named)
        for costs, _ in rows(2):
            found = solved(programme, dict(enumerate(costs)))
            outcomes.add(found is None)
            assert (found is None) == (not corners)
            if corners:
                point = [found.get(axis, 0) for axis in range(3)]
                assert point in corners
                assert dot(costs, point) == min(dot(costs, corner) for corner in corners)
    assert outcomes == {True, False}


def test_an_unbounded_programme_is_an_error():
    with pytest.raises(ArithmeticError):
        solved(LinearProgramme([({"x": 1, "y": -1}, 1)]), {"y": -1})
