import json
from contextlib import suppress
from fractions import Fraction as F
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from whistlestop import Cohort, InputError, Leg, Plan, export, limits, read_plan, read_team, solve
from whistlestop.cli import main
from whistlestop.reading.links import read_link
from whistlestop.reading.matrices import read_matrix
from whistlestop.reading.problems import read_method, read_problem
from whistlestop.views.plan import shown

FIXTURES = Path(__file__).parents[1] / "fixtures"
SAVED = (FIXTURES / "plan-format-1.json").read_text()
values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text() | st.fractions().map(str),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(), inner, max_size=3),
    max_leaves=4,
)


def test_a_plan_file_of_format_1_always_opens():
    plan = read_plan(SAVED)
    assert (plan.objects, plan.makespan, plan.halts) == (233, F(466, 413), 17)
    assert plan.total_time == F(50317, 41300)
    assert [group.name for group in plan.team.groups] == ["Press", "Bench, old"]
    assert [leg.agent for leg in plan.object_legs(233)] == [233, 180]


def test_a_plan_file_of_format_2_always_opens():
    plan = read_plan((FIXTURES / "plan-format-2.json").read_text())
    assert (plan.objects, plan.makespan, plan.team.unit) == (5, F(11, 3), "")
    assert [(plan.name_of(n), plan.size_of(n)) for n in (2, 3)] == [("Vase", 4), ("Cup", 1)]


@pytest.mark.parametrize(
    ("asked", "version"),
    [
        ({"team": "1h 2h", "order": "3x1"}, 1),
        ({"team": "1h 2h", "order": "Cup: 3x1"}, 2),
        ({"team": "1h 2h", "order": "2 2", "method": "cyclic"}, 2),
        ({"team": "1h 2h", "order": "1e9x1 1e6x3"}, 2),
        ({"team": "2x15000km 2x25000km", "objects": 5}, 2),
        ({"speeds": "2 1 2", "order": "7 5 3", "method": "level"}, 2),
    ],
)
def test_only_a_plan_with_an_order_or_a_unit_is_of_format_2(asked, version):
    plan = solve(**asked)
    text = "".join(export(plan))
    assert json.loads(text)["format"] == version
    assert read_plan(text) == plan


def test_a_plan_file_in_a_code_page_is_told_to_be_utf_8():
    with pytest.raises(InputError, match="save it as UTF-8"):
        read_plan(SAVED.replace("Press", "Zoë").encode("cp1252"))


def test_keys_of_format_2_mean_nothing_in_format_1():
    saved = json.loads(SAVED) | {"unit": "km", "order": "A-17"}
    assert read_plan(json.dumps(saved)) == read_plan(SAVED)


def test_a_file_of_format_1_that_counted_touching_legs_as_a_halt_still_opens():
    legs = [{"type": 0, "start": "0", "end": "1/2"}, {"type": 0, "start": "1/2", "end": "1"}]
    saved = {"format": 1, "team": [{"count": 1, "time": "1"}], "handover": "1", "halts": 1}
    saved |= {"total_time": "3", "cohorts": [{"size": 1, "legs": legs}]}
    assert read_plan(json.dumps(saved)).halts == 0
    with pytest.raises(InputError, match='gives "halts" as 2'):
        read_plan(json.dumps(saved | {"halts": 2}))


def test_a_link_of_format_1_always_opens():
    fields = read_link((FIXTURES / "link-format-1.txt").read_text())
    problem = read_problem(fields)
    assert problem.team == read_plan(SAVED).team
    assert (problem.objects, problem.handover, problem.max_halts) == (233, F(1, 200), 20)
    assert read_method(fields) == "euclidean"


@pytest.mark.parametrize(
    ("team", "objects", "method"),
    [
        ("3x1h 4x2h 4h", None, "cyclic"),
        ("8x1h 5x2h", 10**18, "splice"),
        ("2x1h 3x2h", 23, "rounds"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_plan_comes_back_from_its_file(team, objects, method, encoding):
    plan = solve(team, objects, method=method, handover="18s")
    assert read_plan("".join(export(plan)).encode(encoding)) == plan


def test_whole_numbers_that_javascript_would_round_are_strings():
    small, large = (json.loads("".join(export(solve("1h", p)))) for p in (2**53 - 1, 2**53 + 1))
    assert (small["objects"], large["objects"]) == (2**53 - 1, str(2**53 + 1))


def test_fractions_longer_than_python_will_print_survive():
    wait = F(10**5000 + 1, 3**10500)
    plan = Plan(read_team("1h"), [Cohort(1, (Leg(0, wait, wait + 1),))])
    assert read_plan("".join(export(plan))) == plan


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "not JSON"),
        (SAVED[:300], "damaged or is not JSON: .* at line"),
        ("[" * 100_000, "not JSON"),
        ("[]", "not a JSON object"),
        (SAVED.replace('"format": 1', '"format": 4'), "in format 4"),
        (
            SAVED.replace('"halts": 17', '"halts": 9'),
            'gives "halts" as 9, but its cohorts come to 17',
        ),
        (SAVED.replace('"time": "2"', '"time": "3"'), "Item 1 is only"),
        (
            SAVED.replace('"time": "2"', '"time": "2/0"'),
            '"time" in group 2 must be an exact fraction',
        ),
        (SAVED.replace('"end"', '"stop"', 1), '"end" in cohort 1, leg 1 is missing'),
        (SAVED.replace('"time": "2"', f'"time": "{"9" * 60_000}"'), "50,000 digits"),
        (SAVED.replace('"1/200"', f'"{10**400}"'), "may last at most"),
    ],
    ids=range(11),
)
def test_a_damaged_plan_file_says_what_is_wrong(text, cause):
    with pytest.raises(InputError, match=cause):
        read_plan(text)


@settings(max_examples=300)
@given(st.data(), values)
def test_a_plan_file_with_any_value_changed_opens_and_draws_or_is_refused(data, value):
    whole = part = json.loads(SAVED)
    while True:
        key = data.draw(
            st.sampled_from(sorted(part) if isinstance(part, dict) else range(len(part)))
        )
        if not isinstance(part[key], dict | list) or data.draw(st.integers(0, 5)) == 5:
            break
        part = part[key]
    part[key] = value
    with suppress(InputError):
        assert shown(read_plan(json.dumps(whole)))["document"]["format"] == 1


@given(st.binary(max_size=200) | st.text("01 ._,\n", max_size=60))
def test_any_bytes_are_a_plan_or_a_matrix_or_a_clear_error(data):
    for read in (read_plan, read_matrix):
        try:
            assert read(data)
        except InputError as error:
            assert str(error).endswith(".")


@pytest.mark.filterwarnings("ignore::whistlestop.errors.InputWarning")
@settings(max_examples=200)
@given(
    st.lists(
        st.tuples(
            st.sampled_from(
                ["team", "objects", "handover", "max-halts", "effort", "reduce", "%", ""]
            ),
            st.text("0123456789xhms+%.,-/e:CF", max_size=12) | st.text(max_size=6),
        ),
        max_size=5,
    )
)
def test_any_link_is_a_problem_or_a_clear_error(pairs):
    try:
        problem = read_problem(read_link("#team=2x1h&" + "&".join(map("=".join, pairs))))
    except InputError as error:
        assert len(str(error)) > 15
    else:
        assert problem.objects >= 1


@pytest.mark.parametrize(
    ("link", "cause"), [("index.html", "holds no plan"), ("#team=%C3", "damaged")]
)
def test_a_damaged_link_says_so(link, cause):
    with pytest.raises(InputError, match=cause):
        read_link(link)


def test_no_file_is_written_that_is_too_large_to_open_again(monkeypatch, capsys):
    team = " ".join(f"3x{minutes}min" for minutes in range(60, 160))
    plan = solve(team, method="cyclic")
    size = len("".join(export(plan)))
    monkeypatch.setattr(limits, "MAX_PLAN_BYTES", size - 1)
    with pytest.raises(InputError, match=r"MiB to store.*Round the times"):
        export(plan)
    assert main(["compare", team, "--effort", "0", "--format", "json"]) == 0
    listed = {each["method"]: each for each in json.loads(capsys.readouterr().out)}
    assert listed["cyclic"]["halts"] == 99
    assert "cohorts" not in listed["cyclic"]
    assert read_plan(json.dumps(listed["splice"])).makespan == plan.optimum
    monkeypatch.setattr(limits, "MAX_PLAN_BYTES", size * 3 // 2)
    assert "".join(export(plan)).count('"size"') == len(plan.cohorts)


@pytest.mark.parametrize(
    "asked",
    [
        {"speeds": "1 1.5 2", "order": "4 2 13 3 2 5", "method": "fewest"},
        {"speeds": "5 2 1", "order": "11 2 5 15", "method": "none"},
        {"speeds": "2 1 2", "order": "7 5 3", "method": "level"},
        {"team": "Ann: 1 day, Bo: 12/h, Cy: 1:30", "handover": "5 min"},
        {"team": "5x2h 8x1h", "method": "euclidean"},
        {"team": "2x1h 2x2h 3h", "max_halts": 1, "effort": 2},
        {"team": "2x15000km 2x25000km", "objects": 5},
    ],
)
def test_a_reopened_plan_keeps_its_proofs_method_working_and_spelling(asked):
    plan = solve(**asked)
    opened = read_plan("".join(export(plan)))
    for format in "json", "text":
        assert list(export(opened, format)) == list(export(plan, format))


@pytest.mark.parametrize("name", ["proved", "capped"])
def test_a_file_of_release_25b5c0d_gets_its_proofs_back(name):
    saved = (FIXTURES / f"plan-{name}.json").read_text()
    again = json.loads("".join(export(read_plan(saved))))
    assert again | json.loads(saved) == again
    assert again["proved" if name == "proved" else "value_proved"]


def test_a_claim_or_a_spelling_that_is_false_is_dropped():
    plan = solve("1 day, 2 days, 3 days", method="none")
    document = json.loads("".join(export(plan)))
    boast = {"halts_lower_bound": 9, "proved": True, "typed": ["1 min", "2 days", "speed 1/72"]}
    opened = read_plan(json.dumps(document | boast))
    assert (opened.halts_lower_bound, opened.proved) == (plan.halts_lower_bound, False)
    assert [group.typed for group in opened.team.groups] == ["", "2 days", "speed 1/72"]
