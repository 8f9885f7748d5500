from collections import Counter

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import LinearConstraint, milp

from whistlestop.search.exhaustive.exact_cover import cover
from whistlestop.search.exhaustive.resumable import Resumable

CELLS = 5
CHAINS = st.lists(
    st.sets(st.integers(0, CELLS - 1), min_size=1).map(lambda cells: tuple(sorted(cells))),
    min_size=1,
    max_size=7,
    unique=True,
)


def covered(chains, needs):
    run = Resumable(cover(chains, needs))
    run.turn(10**9)
    return run.solution


def loads(counts):
    load = Counter()
    for chain, count in counts.items():
        load.update(dict.fromkeys(chain, count))
    return [load[cell] for cell in range(CELLS)]


@settings(max_examples=60)
@given(CHAINS, st.lists(st.integers(1, 25), min_size=7, max_size=7), st.integers(0, CELLS))
def test_a_cover_is_found_just_when_an_exact_solver_finds_one(chains, counts, nudged):
    needs = loads(dict(zip(chains, counts, strict=False)))
    needs = [need + (cell == nudged) for cell, need in enumerate(needs)]
    matrix = [[cell in chain for chain in chains] for cell in range(CELLS)]
    rules = LinearConstraint(np.array(matrix, float), needs, needs)
    exists = milp(np.zeros(len(chains)), constraints=rules, integrality=1).success
    found = covered(chains, needs)
    assert (found is not None) == exists
    assert found is None or (loads(found) == needs and min(found.values()) > 0)


def test_counts_that_could_only_be_halves_are_no_cover():
    assert covered([(0, 1), (1, 2), (0, 2)], [10**12 + 1] * 3) is None
