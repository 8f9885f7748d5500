from itertools import pairwise

import pytest

from by_leg import check_leg_by_leg
from problems import problem_of, solved
from whistlestop.methods.solving import checked
from whistlestop.model.assembly import assemble
from whistlestop.progress import results
from whistlestop.search.lengths.annealing import anneal


def plans(problem, most_halts):
    for solution in results(anneal(problem, range(most_halts + 2))):
        plan = checked(problem, assemble(problem, "fewest", solution.cohorts(problem)))
        assert plan.is_optimal
        assert plan.halts < len(solution.lengths) <= most_halts + 1
        yield plan


# The halts that a search over lengths with SciPy and HiGHS reached.
@pytest.mark.slow
@pytest.mark.parametrize(
    ("team", "known"),
    [
        ("47x20m 31x30m 23x45m", 7),
        ("61x1h 37x2h 29x3h 12x4h", 6),
        ("180x1h 53x2h 97x3h", 9),
        ("412x2h 305x3h 177x5h 106x7h", 9),
        ("211x10m 157x15m 103x20m 89x30m 41x45m", 10),
    ],
)
def test_the_default_effort_comes_within_a_halt_of_the_known_plans(team, known):
    problem = problem_of(team)
    found = plans(problem, solved(problem, "splice").halts - 1)
    assert any(plan.halts <= known + 1 for plan in found)


@pytest.mark.parametrize(
    ("team", "objects"),
    [
        ("47x20m 31x30m 23x45m 9x2h", 101),
        ("61x4h 387x8h", 624),
        ("10x2h 111x4h 243x6h", 626),
        ("47x20m 31x30m 23x45m", 1000),
    ],
)
def test_fewer_objects_than_agents_and_more_are_planned_in_ten_halts(team, objects):
    check_leg_by_leg(next(plans(problem_of(team, objects), 10)))


@pytest.mark.parametrize(
    ("team", "objects"),
    [("3x1h 4x2h 2x4h", None), ("7x1h 5x2h 3x3h", 14), ("8x1h 5x2h", 20), ("5x1h 3x2h 2x3h", 47)],
)
def test_every_cover_is_a_sound_plan_and_shorter_than_the_last(team, objects):
    problem = problem_of(team, objects, effort=0.1)
    steps = list(anneal(problem, range(10)))
    sizes = [len(cover.lengths) for cover in results(steps)]
    assert sizes
    assert all(before > after for before, after in pairwise(sizes))
    shares = [0, *(step.share for step in steps if step.found is None), 1]
    assert shares == sorted(shares)
    for plan in plans(problem, 8):
        check_leg_by_leg(plan)


def test_the_search_is_seeded():
    problem = problem_of("47x20m 31x30m 23x45m", effort=0.05)
    steps = list(anneal(problem, range(11)))
    assert any(results(steps))
    assert steps == list(anneal(problem, range(11)))


@pytest.mark.parametrize(
    ("team", "objects", "effort"),
    [
        ("11m 13m 17m 19m 23m 29m 31m 37m 41m 43m", None, 1),
        ("47x20m 31x30m 23x45m", None, 0),
        ("47x20m 31x30m 23x45m", 10**12, 1),
        (" ".join(f"{10**30 - 1 - 2 * index}/{10**29 + index}" for index in range(12)), None, 1),
    ],
)
def test_no_step_is_spent_where_it_cannot_pay(team, objects, effort):
    assert list(anneal(problem_of(team, objects, effort=effort), range(10))) == []
