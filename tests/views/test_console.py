"""The Python view: running a reader's code, and the code that it starts from."""

import ast
import asyncio
import base64
import json
import subprocess
import sys
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from whistlestop import export, solve
from whistlestop.progress import final
from whistlestop.views import console, learn, starter
from whistlestop.views.examples import EXAMPLES


@pytest.fixture
def run(capsys):
    def running(code):
        told = []
        asyncio.run(console.run(code, told.append))
        out, err = capsys.readouterr()
        return SimpleNamespace(out=out, err=err, shows=[json.loads(text) for text in told])

    return running


def code_for(view, **fields):
    return final(starter.answer({"from": view, **fields}))["code"]


def document(result):
    assert result.err == ""
    return result.shows[-1]["shown"]["document"]


@pytest.mark.parametrize(
    ("code", "out"),
    [
        ("", ""),
        ("x = 3", ""),
        ("1 + 1\nNone", ""),
        ("print('a')\n'b'", "a\n'b'\n"),
        ("whistlestop.solve('1h 2h').makespan", "Fraction(4, 3)\n"),
        ("import asyncio\nx = await asyncio.sleep(0, 6)\nawait asyncio.sleep(0, x * 7)", "42\n"),
        ("print('a')\nraise SystemExit\nprint('b')", "a\n"),
    ],
)
def test_the_value_of_a_last_expression_is_printed(run, code, out):
    assert vars(run(code)) == {"out": out, "err": "", "shows": []}


def test_each_run_starts_from_a_clean_slate(run):
    run("kept = 1")
    assert "NameError: name 'kept' is not defined" in run("kept").err


AS_MAIN = '''
import doctest, inspect, pickle, unittest
class Lap:
    """
    >>> 1 + 1
    3
    """
class Laps(unittest.TestCase):
    def test_pickle(self):
        self.assertIsInstance(pickle.loads(pickle.dumps(Lap())), Lap)
    def test_wrong(self):
        self.assertEqual(1, 2)
print(doctest.testmod())
unittest.main()
'''


def test_the_code_is_the_real_main_for_doctest_unittest_and_pickle(run):
    main = sys.modules["__main__"]
    result = run(AS_MAIN)
    assert "TestResults(failed=1, attempted=1)" in result.out
    assert "Ran 2 tests" in result.err
    assert result.err.endswith("FAILED (failures=1)\n")
    assert sys.modules["__main__"] is main


@pytest.mark.slow
def test_matplotlibs_figures_are_shown_when_asked_and_when_left_open():
    # In a process of its own, as matplotlib reads its backend once.
    code = """import matplotlib.pyplot as plt
plt.plot([1, 4, 9]); plt.show(); print("between")
plt.figure(figsize=(2, 2)); _ = plt.bar("ab", [1, 2])"""
    script = f"from whistlestop.views.console import run; asyncio.run(run({code!r}, print))"
    command = [sys.executable, "-W", "error::UserWarning", "-c", f"import asyncio; {script}"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    first, between, second = done.stdout.splitlines()
    pngs = [base64.b64decode(json.loads(line)["png"]) for line in (first, second)]
    assert between == "between"
    assert all(png.startswith(b"\x89PNG") for png in pngs)
    wide, narrow = (int.from_bytes(png[16:20]) for png in pngs)
    assert wide > 2 * narrow


def test_a_traceback_has_only_the_readers_frames_with_their_source(run):
    code = (
        "def plan():\n    return whistlestop.solve('1h', 0)\ntry:\n    plan()\nfinally:\n    1 / 0"
    )
    err = run(code).err
    assert [line.strip() for line in err.splitlines() if "File" in line] == [
        'File "<your code>", line 4, in <module>',
        'File "<your code>", line 2, in plan',
        'File "<your code>", line 6, in <module>',
    ]
    assert "    return whistlestop.solve('1h', 0)\n" in err
    assert "InputError: The number of items must be" in err
    assert err.endswith("ZeroDivisionError: division by zero\n")


def test_a_syntax_error_points_at_its_line_and_nothing_runs(run):
    result = run("print('early')\nif True print(1)")
    assert result.out == ""
    assert result.err.startswith('  File "<your code>", line 2\n    if True print(1)\n')


def test_endless_recursion_gives_a_short_traceback(run):
    err = run("def f(): f()\nf()").err
    assert "RecursionError" in err
    assert len(err.splitlines()) < 25


def test_input_says_that_it_cannot_ask(run):
    assert "Write the value in the code." in run("input('n?')").err


@pytest.mark.parametrize("flood", ["for n in range(5000): print(n)", "print('x' * 10**6)"])
def test_a_flood_is_cut_short_and_what_follows_it_is_still_seen(run, flood):
    result = run(f"{flood}\nshow([[1, 0], [0, 1]], '1h 2h')\n1 / 0")
    assert 1000 < len(result.out) <= 100_000
    assert result.out.count("\n") <= 1000
    assert result.err.count("left out") == len(result.shows) == 1
    assert "ZeroDivisionError" in result.err


def test_a_flood_of_schemes_is_cut_short(run):
    result = run("for _ in range(50): show([[1, 0], [0, 1]], '1h 2h')")
    assert len(result.shows) == 12
    assert result.err == "Only the first 12 schemes of a run are shown.\n"


def test_show_draws_a_sound_scheme_that_is_not_optimal_and_says_how_far_off(run):
    (shown,) = run(
        "from whistlestop import *\n"
        "show(Plan(read_team('1h 2h'), [Cohort(1, [Leg(0, 0, 1)]), Cohort(1, [Leg(1, 0, 2)])]))"
    ).shows
    assert shown["says"].startswith("Built in 2 h, 50% over the least possible, 1 h 20 min")
    assert shown["shown"]["scene"]["objects"] == 2


@pytest.mark.parametrize(
    ("scheme", "fault"),
    [
        ("Matrix([[0, 0], [1, 1]]), '1h 2h'", "Item 1 is only 2/3 built."),
        ("Plan(read_team('1h'), [])", "The plan has no items."),
        ("Plan(read_team('1h'), [Cohort(2, [Leg(0, 0, 1)])])", "A worker is in two places"),
        ("Plan(read_team('1h'), [Cohort(1, [Leg(0, 0, 1.0)])])", "Cohort 1 has a time that is not"),
    ],
)
def test_a_faulty_scheme_gets_the_verifiers_sentence_and_no_picture(run, scheme, fault):
    (shown,) = run(f"from whistlestop import *\nshow({scheme})").shows
    assert shown["says"].startswith(fault)
    assert shown["shown"] is None


@pytest.mark.parametrize(
    ("scheme", "advice"),
    [
        ("3", "show takes a Plan, a Schedule or a Matrix, not 'int'."),
        ("[[1, 0], [0, 1]]", "A matrix needs its team"),
        ("whistlestop.Plan('1h 2h', [])", "A Plan needs a Team"),
    ],
)
def test_show_says_what_it_takes(run, scheme, advice):
    assert advice in run(f"show({scheme})").err


@pytest.mark.parametrize("code", [code for _, code in EXAMPLES], ids=dict(EXAMPLES))
def test_every_example_runs_and_shows_only_sound_schemes(run, code):
    result = run(code)
    assert result.err == ""
    assert result.out or result.shows
    assert all(shown["shown"] for shown in result.shows)


def test_the_code_for_the_plan_view_makes_the_same_plan(run):
    code = code_for("plan", team="180x1h 53x2h", method="euclidean", handover="18s")
    assert document(run(code))["total_time"] == "50317/41300"
    code = code_for("stage", team="2x1h 2x2h", method="cyclic", reduce="no", max_halts="3")
    assert document(run(code))["halts"] == 3
    assert document(run(code_for("", team="1h 2h", objects="3", effort="0,5")))["makespan"] == "2"


def test_the_code_for_an_opened_file_reads_that_plan(run):
    file = "".join(export(solve("3x1h 2x2h", method="cyclic")))
    assert document(run(code_for("plan", team="1h", scheme=file)))["halts"] == 4


def test_the_code_for_the_build_view_holds_the_students_matrix(run):
    code = code_for("build", crew="2h 2x1h", cells="SFF-FSF-FFS")
    assert "    [F, S, F],\n" in code
    assert document(run(code))["makespan"] == "6/5"
    assert "overbuilt" in run(code_for("build", challenge="speeds")).shows[0]["says"]


@pytest.mark.parametrize(
    ("view", "fields", "printed"),
    [
        ("compare", {"team": "5x1h 4x2h"}, "euclidean      5 halts"),
        ("frontier", {"team": "8x1h 5x2h"}, "   1 halts    1.3333 h"),
        ("split", {"team": "3h 6h 4h"}, "{4h} ⊕ {3h 6h}"),
        ("fibonacci", {"n": "13"}, "Mean halts: 7.17"),
        ("bikes", {"travellers": "2", "bikes": "1", "ride": "30m"}, "stops after 5/4 h"),
        ("bikes", {"rides": "000111 001011 001011 110100 110100 111000"}, "finds no bicycle"),
        ("rota", {"players": "Ann, Bo", "places": "1", "length": "45"}, "45/2 min: Bo on for Ann"),
        ("rota", {"players": "5", "places": "4", "length": "30000 km"}, "6000 km"),
    ],
)
def test_the_code_for_each_other_view_works_on_its_input(run, view, fields, printed):
    result = run(code_for(view, **fields))
    assert result.err == ""
    assert printed in result.out


@pytest.mark.parametrize("step", learn.STEPS)
def test_each_step_of_the_guided_path_has_code_of_its_own(step):
    code = code_for("learn", step=step)
    assert "mistake" not in code
    assert ast.parse(code).body


def test_a_view_with_bad_input_gives_code_that_says_so_and_still_runs(run):
    code = code_for("plan", team="1h", handover="print(1)")
    assert code.startswith("# That view's input has a mistake")
    assert document(run(code))["halts"] == 17


@given(st.text("a'\"\\\n{}()#é", min_size=1, max_size=12).filter(str.strip))
def test_a_readers_text_stays_one_string_in_the_code(text):
    for view, name in ("plan", "scheme"), ("split", "team"):
        plain, odd = (ast.parse(code_for(view, **{name: value})) for value in ("a", text))
        assert [type(node) for node in ast.walk(odd)] == [type(node) for node in ast.walk(plain)]
        assert text in [node.value for node in ast.walk(odd) if isinstance(node, ast.Constant)]


def test_a_job_problem_gives_code_that_shows_its_schedule(run):
    fields = {"machines": "2", "objects": "3 3 2", "free_from": "0 4", "method": "lpt"}
    result = run(code_for("plan", **fields))
    assert result.out == "0 halts, makespan 6\n"
    assert result.shows[0]["shown"]["schedule"]["jobs"] == 3
    assert "lpt" in run(code_for("compare", **fields)).out
