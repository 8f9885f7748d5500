"""Small unequal orders under a cap on halts, against a mixed-integer programme."""

from fractions import Fraction as F
from random import Random

import pytest

from by_leg import check_leg_by_leg
from by_milp import least_makespan
from whistlestop import solve


def test_one_halt_can_move_three_objects_at_once():
    plan = solve(speeds="5 2 1", order="11 2 5 15", handover="0.1", max_halts=1)
    assert (plan.halts, plan.total_time, plan.total_time_proved) == (1, F(498, 115), True)
    check_leg_by_leg(plan)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_the_least_makespan_under_a_cap_is_found_and_proved(seed):
    chance, cap = Random(seed), 1 + seed % 2
    speeds = [chance.randint(1, 6) for _ in range(3)]
    sizes = chance.sample(range(2, 30), 5 - seed % 2)
    plan = solve(speeds=speeds, order=sizes, max_halts=cap)
    assert plan.halts <= cap
    assert plan.total_time_proved
    assert plan.makespan == pytest.approx(least_makespan(plan.team, len(sizes), cap, sizes), 1e-5)
    check_leg_by_leg(plan)
