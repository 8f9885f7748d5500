from itertools import islice
from random import Random

import numpy as np

from by_matrix import check_scheme
from whistlestop.search.two_types.matrices import nestings, tabu_search
from whistlestop.search.two_types.scheme import CountPair, after_euclid, subtractions


def matrices(order, share, agents, steps):
    return islice(tabu_search(order, share, agents, Random(0).random), steps)


def test_the_search_keeps_determinant_cofactors_lengths_and_counts_true():
    visited = list(matrices(8, 0.4, 70, 500))
    assert len(visited) == 500
    for each in visited:
        matrix = (np.array(each.flips) < 0).astype(int)
        assert round(abs(np.linalg.det(matrix))) == each.determinant
        assert (matrix @ np.array(each.cofactors).T == each.determinant * np.eye(8)).all()
        assert (matrix @ each.lengths == each.determinant).all()
        assert (each.counts @ matrix == each.determinant).all()
        assert min(*each.lengths, *each.counts) > 0


def test_a_nesting_filled_with_a_scheme_for_its_rest_is_a_scheme_for_the_pair():
    pair = CountPair(5003, 4001)
    found = [
        nesting for matrix in matrices(8, 4 / 9, 70, 200) for nesting in nestings(matrix, pair)
    ]
    assert len(found) > 10
    for nesting in found:
        inner = after_euclid(list(subtractions(*nesting.rest)))
        scheme = nesting.filled(inner)
        check_scheme(scheme, *pair)
        assert len(scheme.lengths) == 7 + len(inner.lengths)
