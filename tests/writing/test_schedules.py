"""A schedule in words, in its Gantt chart and in each file."""

import csv
import re
from xml.etree import ElementTree

import pytest

from job_problems import drawn
from whistlestop import InputError, export, solve
from whistlestop.errors import NotApplicable
from whistlestop.progress import results
from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.running import run_checked
from whistlestop.views.export import answer
from whistlestop.views.schedule_scene import schedule_scene
from whistlestop.writing.chart.gantt import gantt_chart
from whistlestop.writing.formats import FORMATS

# By hand, in list order: A and B start at once, C waits for A, and D for its release.
SHOP = "Job,Size,After,Due,Release\nA,3,,4,\nB,2,,1,\nC,2,A,9,\nD,1,,6,6\n"


def shop(**asked):
    return solve(machines=2, order=SHOP, **{"method": "list", "objective": "lateness", **asked})


def text(schedule, format="text", **options):
    return "".join(export(schedule, format, **options))


def summary(schedule):
    return " ".join(text(schedule).split())


def test_a_rule_gives_its_three_field_name_its_distance_and_its_guarantee():
    said = summary(solve(machines=4, order="7 7 6 6 5 5 4 4 4", method="lpt"))
    assert said.startswith(
        "9 jobs on 4 machines (P4 | | C_max): makespan 15, with no preemption. "
        "That is 3 (25%) over the best possible without preemption, 12."
    )
    assert "(Graham 1969)" in said and "Machine 1: Job 1, Job 7, Job 9" in said
    assert "Job 1 is the longest. It ties with Job 2, and was given first." in said


def test_the_command_prints_each_jobs_lateness_and_the_pages_working():
    schedule = shop()
    said, steps = summary(schedule), schedule_scene(schedule)["steps"]
    assert "Start Finish Due Lateness A Machine 1 3 0 0 3 4 −1 B Machine 2 2 0 0 2 1 1 " in said
    assert "Critical path A → C, of total size 5" in said
    assert [step["line"] for step in steps][2:] == ["At 3: C on Machine 1", "At 6: D on Machine 1"]
    assert steps[0]["facts"] == [
        ("Free", "Machine 1, Machine 2"),
        ("Ready, by place in the list", "A, B"),
    ]
    assert all(step["line"] in said and step["why"] in said for step in steps)


def test_a_job_that_is_passed_over_is_said_to_fit_no_free_machine():
    order = "Job,Size,Only\nA,3,1\nB,2,1\nC,2,\n"
    assert "B fits no free machine. Of the rest, C comes first" in summary(
        solve(machines=2, order=order, method="list")
    )


def test_the_gantt_chart_has_sizes_releases_due_times_lateness_and_idle_time():
    chart = gantt_chart(shop())
    assert [bar["note"] for bar in chart["bars"]] == ["3", "2", "2", "1"]
    marks = {(m["kind"], m["lane"], m["at"], m.get("until")) for m in chart["marks"]}
    assert marks == {
        ("release", 0, 6, None),
        *(("due", lane, at, None) for lane, at in [(0, 4), (1, 1), (0, 9), (0, 6)]),
        ("late", 1, 1, 2),
        ("late", 0, 6, 7),
        ("idle", 0, 5, 6),
        ("idle", 1, 2, 7),
    }
    assert chart["end"] == 9


def test_the_graph_has_each_wait_and_the_critical_path():
    graph = schedule_scene(shop())["graph"]
    assert [node["after"] for node in graph["nodes"]] == [[], [], [0], []]
    assert graph["critical"] == [0, 2]


def test_each_file_holds_the_schedule():
    schedule = shop()
    assert list(csv.reader(text(schedule, "csv").splitlines()))[:2] == [
        ["object", "agent", "start", "end", "object_name"],
        ["1", "1", "0", "3", "A"],
    ]
    assert "<time>6</time> <span>Run D until 7.</span>" in text(schedule, "sheet")
    assert "B & Machine 2 & 2 & 0 & 0 & 2 & 1 & 1 \\\\" in text(schedule, "latex")
    words = set(ElementTree.XML(text(schedule, "svg")).itertext())
    assert {"Machine 2", "C", "idle 5", "released", "due", "late"} <= words
    with pytest.raises(InputError, match="no matrix"):
        export(schedule, "matrix")


def test_the_page_gets_the_same_files_as_the_command():
    schedule = shop()
    for format in ("csv", "svg", "latex", "sheet"):
        [file] = results(answer({"plan": text(schedule, "json"), "format": format}))
        assert file["text"] == text(schedule, format)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("method", JOB_METHODS)
def test_every_method_can_be_shown_and_written_for_any_mix_of_constraints(method):
    shown = 0
    for seed in range(12):
        try:
            schedule = next(results(run_checked(drawn(seed, 5, 3), method, optimum=False)))
        except NotApplicable:
            continue
        scene = schedule_scene(schedule)
        assert len(scene["charts"]["agent"]["bars"]) == len(schedule.tasks)
        assert bool(scene["steps"]) == bool(scene["rule"]) == (method not in ("none", "best"))
        files = [text(schedule, name) for name in FORMATS if name not in ("png", "matrix", "json")]
        assert not any(re.search(r"\bNone\b|Fraction", file) for file in files)
        shown += 1
    assert shown >= 2


def test_thousands_of_jobs_are_counted_at_the_end_of_each_lane():
    sizes = [1 + number * 37 % 101 for number in range(2000)]
    words = list(
        ElementTree.XML(text(solve(machines=20, order=sizes, method="spt"), "svg")).itertext()
    )
    assert words.count("100 jobs") == 20
