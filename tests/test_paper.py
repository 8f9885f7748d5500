"""The paper's results each have a test, its notebook runs, and its page and citation are right."""

import re
from fractions import Fraction
from pathlib import Path

import nbformat
import pytest
from hypothesis import given
from hypothesis import strategies as st
from nbclient import NotebookClient

import whistlestop
from whistlestop import Cohort, Leg, Matrix, Plan, read_team, solve, stages, verify
from whistlestop.progress import final
from whistlestop.views import paper, plan

ROOT = Path(__file__).parents[1]


def test_every_numbered_result_table_and_closing_section_has_a_test_named_after_it():
    sources = "".join(path.read_text("utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    names = " ".join(re.findall(r"^def (test_\w+)", sources, re.M))
    kinds = "(?:definition|proposition|theorem|lemma|corollary|example|remark)"
    wanted = [
        f"{kinds}_{part}_{n + 1}"
        for part, count in {2: 15, 3: 6, 4: 2}.items()
        for n in range(count)
    ]
    wanted += ["table_1", "table_2", *(f"section_4_{n}" for n in range(1, 6))]
    assert [name for name in wanted if not re.search(rf"{name}(?!\d)", names)] == []


@pytest.mark.slow
def test_the_notebook_runs_and_shows_each_result_as_a_picture_or_a_table(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(whistlestop.__file__).parents[1]))
    notebook = nbformat.read(ROOT / "examples/paper.ipynb", as_version=4)
    nbformat.validate(notebook)
    NotebookClient(notebook, timeout=120).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    shown = [set(output.data) for output in outputs if output.output_type == "execute_result"]
    assert [bool(kinds & {"image/svg+xml", "text/html"}) for kinds in shown] == [True] * 9


def test_the_citation_file_has_this_version():
    assert f"\nversion: {whistlestop.__version__}\n" in (ROOT / "CITATION.cff").read_text("utf-8")


def test_the_page_has_the_papers_figures_and_each_link_opens_the_plan_that_is_shown():
    answer = final(paper.answer({}))
    figures = answer["figures"]
    halts = {name: figures[name]["halts"] for name in ("2.9", "2.14", "3.6", "4.1")}
    assert halts == {"2.9": "7 stops", "2.14": "3 stops", "3.6": "17 stops", "4.1": "5 stops"}
    costs = [
        f"{size} {method}" for size in ("small", "large") for method in ("cyclic", "euclidean")
    ]
    assert [figures[name]["over"] for name in costs] == ["5.3%", "2.4%", "103.3%", "8%"]
    linked = [name for name in answer["shown"] if figures[name]["fields"]]
    assert len(linked) == 9
    for name in linked:
        opened = final(plan.answer(figures[name]["fields"]))
        assert opened["document"] == answer["shown"][name]["document"]


def test_definition_2_4_the_atomic_unit_is_the_time_for_one_objects_work():
    team = read_team("3x1h 4x2h 1x4h")
    assert (team.atomic_unit, team.quotas) == (Fraction(4, 21), (3, 4, 1))


def test_definition_3_1_a_stage_has_full_sets_and_a_remainder():
    stage = stages(read_team("180x1h 53x2h"))[0]
    assert [len(stage.set(index)) for index in range(5)] == [53, 53, 53, 53, 21]


def test_definition_3_2_and_remark_3_3_a_stage_has_two_work_records():
    stage = stages(read_team("180x1h 53x2h"))[1]
    assert (stage.passive_record, stage.active_record) == ((180, 21), (159, 42))


def test_section_4_2_thirteen_agents_halt_five_times_as_a_fibonacci_team():
    assert solve("8x1h 5x2h", method="euclidean").halts == 5


def test_proposition_2_3_b_needs_that_no_object_is_finished_early():
    team = read_team("1h 2h")
    unswapped = [Cohort(1, (Leg(kind, Fraction(0), team.harmonic_optimum),)) for kind in (0, 1)]
    assert "Item 1 is overbuilt" in verify(Plan(team, unswapped)).fault


@given(st.permutations([1, 1, 1, 2, 2, 2, 2, 3]))
def test_proposition_2_5_any_order_of_the_quotas_is_uniform_and_optimal(row):
    matrix = Matrix([row[turn:] + row[:turn] for turn in range(8)])
    verdict = verify(matrix.plan(read_team("3x1h 4x2h 1x4h")))
    assert (verdict.uniform, verdict.optimal) == (True, True)


def test_theorem_3_4_the_next_line_of_euclid_counts_the_active_objects():
    active = [len(stage.active) for stage in stages(read_team("180x1h 53x2h"))]
    assert active == [53 + 21, 21 + 11, 11 + 10, 10 + 1, 1 + 0]


def test_section_4_5_greedy_is_not_fewest():
    halts = {method: solve("5x1h 4x2h", method=method).halts for method in ("greedy", "fewest")}
    assert halts == {"greedy": 5, "fewest": 4}


def test_proposition_2_2_rounds_are_optimal_only_if_the_agents_divide_the_objects():
    gaps = [solve("1h 2h", p, method="rounds").makespan - Fraction(2 * p, 3) for p in (2, 3, 4)]
    assert gaps == [0, Fraction(1, 3), 0]
