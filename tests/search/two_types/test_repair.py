from itertools import islice
from random import Random

import pytest

from by_matrix import check_scheme
from whistlestop.search.two_types.matrices import tabu_search
from whistlestop.search.two_types.repair import repairs
from whistlestop.search.two_types.scheme import CountPair


@pytest.mark.parametrize(
    "pair", [CountPair(5003, 3001), CountPair(3001, 5003), CountPair(4096, 4095)]
)
def test_a_repaired_matrix_is_a_scheme_for_the_pair_with_no_more_intervals(pair):
    matrices = tabu_search(15, pair.second / pair.agents, 2.5 * pair.agents, Random(0).random)
    schemes = [
        scheme for matrix in islice(matrices, 60) for scheme in repairs(matrix, pair) if scheme
    ]
    assert schemes
    for scheme in schemes:
        check_scheme(scheme, *pair)
        assert (len(scheme.lengths), sum(scheme.lengths)) == (15, pair.agents)
