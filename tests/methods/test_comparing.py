import pytest

from problems import problem_of, solved
from whistlestop import compare, solve
from whistlestop.constructions import cyclic
from whistlestop.methods import run
from whistlestop.methods.comparing import comparisons
from whistlestop.progress import final


def test_the_cyclic_scheme_is_built_once(monkeypatch):
    built, scheme = [], cyclic.scheme
    monkeypatch.setattr(cyclic, "scheme", lambda problem: built.append(problem) or scheme(problem))
    plans = compare("2x11m 3x13m 17m", effort=0)
    assert len(built) == 1
    assert plans["cyclic"].halts == plans["rounds"].halts == plans["parallel"].halts == 5


@pytest.mark.parametrize("team", ["2x11m 3x13m 17m", "8h 24h 9h 18h 10h 15h", "5x1h 4x2h"])
def test_each_plan_is_the_one_that_its_method_gives(team):
    plans = compare(team, effort=0)
    assert {"best", "cyclic", "parallel", "rounds"} <= plans.keys()
    for method, plan in plans.items():
        assert plan == solved(problem_of(team, effort=0), method)


def test_what_one_search_proves_holds_for_every_plan():
    team = "11m 13m 17m 19m"
    assert not solved(team, "splice").proved
    assert compare(team)["splice"].proved


@pytest.mark.parametrize(("method", "objects"), [("cyclic", 200), ("rounds", 199), ("rounds", 400)])
def test_a_large_scheme_pauses_while_it_is_built(method, objects):
    team = " ".join(f"2x{minutes}m" for minutes in range(60, 160))
    *pauses, last = run(method, problem_of(team, objects))
    shares = [step.share for step in pauses]
    assert len(shares) > 8
    assert shares == sorted(shares)
    assert last.found.objects == objects


def test_an_order_of_sizes_is_compared_by_the_methods_that_cover_it():
    table = final(comparisons(solve(speeds="1 1", order="3 3 2").problem))
    assert (table["mcnaughton"].preemptions, table["mcnaughton"].makespan) == (1, 4)
    assert "one size" in str(table["cyclic"])
    assert "capped" not in table
