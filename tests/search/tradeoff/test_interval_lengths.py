from fractions import Fraction as F

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

from whistlestop.search.tradeoff.interval_lengths import exact_lengths, rough_lengths


@st.composite
def programmes(draw):
    intervals = draw(st.integers(1, 5))
    speeds = st.lists(st.integers(0, 3), min_size=intervals, max_size=intervals).filter(any)
    return draw(st.lists(st.tuples(speeds, st.integers(1, 3)), min_size=1, max_size=9))


@given(programmes())
@pytest.mark.parametrize(("number", "tolerance"), [(F, F(0)), (float, 1e-10)])
def test_the_lengths_meet_every_need_and_are_as_short_as_scipys(number, tolerance, rows):
    speeds = [[number(speed) for speed in row] for row, _ in rows]
    needs = [number(need) for _, need in rows]
    lengths = (
        rough_lengths(speeds, needs, tolerance)[0] if tolerance else exact_lengths(speeds, needs)
    )
    assert min(lengths) >= 0
    assert all(np.dot(speeds, lengths) >= np.array(needs) - 10 * tolerance)
    shortest = linprog([1] * len(lengths), -np.array(speeds, float), -np.array(needs, float)).fun
    assert float(sum(lengths)) == pytest.approx(shortest)
