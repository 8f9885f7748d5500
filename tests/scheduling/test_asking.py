"""Job problems as people ask them: tables, flags, keywords, and the files that come back."""

import csv
import json
from dataclasses import replace
from fractions import Fraction as F

import pytest

import whistlestop as ws
from job_problems import drawn
from whistlestop.cli import main
from whistlestop.errors import collecting
from whistlestop.progress import final
from whistlestop.reading.problems import read_any_problem, read_problem
from whistlestop.scheduling import JOB_METHODS
from whistlestop.scheduling.solving import schedules

PRINTERS = "Prusa: 2x speed 1, Bambu X1: speed 2"


@pytest.fixture
def run(capsys, tmp_path):
    def run(command, table=None):
        words = command.split()
        if table is not None:
            (tmp_path / "input").write_text(table, "utf-8")
            words.append(str(tmp_path / "input"))
        status = main(words)
        return status, *capsys.readouterr()

    return run


def text_of(answer, format="json"):
    return "".join(ws.export(answer, format))


def jobs_in(table, **fields):
    return read_any_problem(
        {"machines": "" if "team" in fields else "3", "order": table, **fields}
    ).jobs


@pytest.mark.parametrize(
    ("cell", "after"),
    [
        ("", ()),
        ("-", ()),
        ("a", (0,)),
        ("A, B", (0, 1)),
        ("A B", (0, 1)),
        ("AB", (0, 1)),
        ("A and Cut, then sand", None),
        ("Cut, then sand", (2,)),
        ("B; Leg", (1, 3, 4)),
        ("Leg 2", (4,)),
        ("1-3", (0, 1, 2)),
        ("J2 & job 3", (1, 2)),
        ("9", None),
    ],
)
def test_a_job_waits_for_others_by_name_or_by_row(cell, after):
    table = (
        "Job\tQty\tSize\tDepends on\nA\t1\t3\t\nB\t1\t2\tA\nCut, then sand\t1\t1\t\nLeg\t2\t1\t\n"
    )
    table += f"Last\t1\t4\t{cell}"
    if after is None:
        with pytest.raises(ws.InputError, match=r"Last waits for .* but there is no such job"):
            jobs_in(table)
    else:
        assert jobs_in(table)[-1].after == after


def test_numbers_are_ids_where_the_table_has_them():
    table = "ID,Task,Duration,Predecessors\n20,Dig,3,\n1,Pour,2,20\n2,Build,4,1"
    assert [job.after for job in jobs_in(table)] == [(), (0,), (1,)]


@pytest.mark.parametrize(
    ("cell", "machines"),
    [
        ("", [0, 1, 2]),
        ("any", [0, 1, 2]),
        ("prusa", [0, 1]),
        ("Prusa 2 or Bambu X1", [1, 2]),
        ("1 3", [0, 2]),
        ("M2-3", [1, 2]),
    ],
)
def test_a_job_fits_machines_by_name_or_by_number(cell, machines):
    table = f"Part\tSize\tFits\nA\t3\t1\nB\t2\t{cell}"
    assert list(read_any_problem({"team": PRINTERS, "order": table}).machines_for(1)) == machines


@pytest.mark.filterwarnings("ignore:The table gives a time for each machine")
def test_times_by_machine_go_by_heading_and_may_supply_the_team():
    named = read_any_problem(
        {"team": PRINTERS, "order": "Job\tBambu X1\tPrusa\nA\t1h\t3h\nB\t\t90m"}
    )
    assert [job.times for job in named.jobs] == [(3, 3, 1), (F(3, 2), F(3, 2), None)]
    assert (named.unit, named.three_field) == ("h", "R3 | M_j | C_max")
    numbered = read_any_problem({"order": "Job,Time 2,Time 1\nA,1,3\nB,4,2"})
    assert [job.times for job in numbered.jobs] == [(3, 1), (2, 4)]


def test_jobs_that_are_all_of_size_1_keep_their_rows():
    tree = "Size,After\n1,\n1,\n1,\n1,1 2\n1,3 4"
    schedule = ws.solve(machines=2, order=tree, method="critical-path")
    assert (schedule.value, schedule.guarantee[-10:]) == (3, "(Hu 1961).")


def test_a_table_and_keywords_ask_the_same():
    table = "p_j,r_j,d_j,w_j,after,only\n3,0,4,2,,\n5,1,,1,1,2\n2,0.5,3,4,,1"
    keywords = {"release": [0, 1, 0.5], "due": [4, None, 3], "weight": "2 1 4"}
    keywords |= {"order": [3, 5, 2], "after": [[], [1], None], "only": [None, 2, [1]]}
    asked = {"speeds": "2 1", "objective": "tardiness", "method": "none"}
    schedule = ws.solve(order=table, free_from="0 1", **asked)
    assert schedule == ws.solve(**keywords, free_from=[0, 1], **asked)
    assert schedule == ws.solve(order=table.encode(), free_from="0, 1", **asked)
    assert schedule.problem.three_field == "Q2, a_i | r_j, prec, M_j | Σw_jT_j"
    assert isinstance(schedule, ws.Schedule)


@pytest.mark.parametrize(
    ("asked", "said"),
    [
        ({"order": "Job,Size,After\nA,3,C\nB,2,A\nC,4,B"}, "A waits for C, which waits for B"),
        ({"order": "Job,Size,After\nA,3,A\nB,2,"}, "A cannot wait for itself"),
        ({"order": "Job,Size,Only\nA,3,Ender\nB,2,"}, "A fits only “Ender”, but there is no such"),
        ({"order": "Job,Time 1,Time 2\nA,3,1\nB,,\nC,1,1"}, "B fits no machine"),
        (
            {"order": "Job,Time 1,Time 2,Time 3\nA,3,1,1"},
            "times for 3 machines, and the team has 2",
        ),
        ({"order": "Job,Size,Release\nA,3,1\nB,2,soon"}, "“soon”, for B, must be a plain number"),
        (
            {"order": "Job,Size,Due\nA,3,Friday", "objective": "lateness"},
            "“Friday”, for A, must be",
        ),
        ({"objective": "tardiness"}, "the jobs need due times"),
        ({"objective": "speed"}, "no objective called 'speed'"),
        ({"free_from": "0 5 5"}, "2 machines, but 3 free-from times"),
        ({"free_from": "0 -5"}, "as plain numbers"),
        ({"weight": [1, 0], "objective": "completion"}, "above zero"),
        ({"release": [1]}, "2 entries, but release has 1"),
        ({"speeds": "1 2"}, "not both"),
    ],
)
def test_a_problem_that_makes_no_sense_gets_a_sentence_that_names_the_cause(asked, said):
    with pytest.raises(ws.InputError, match=said):
        ws.solve(**{"machines": 2, "order": "3 4"} | asked)


@pytest.mark.parametrize("cells", ["2026-03-01,120 g", "Friday,120", "5h,1.2 kg"])
def test_a_workshops_sheet_still_gets_todays_plan_and_is_told_what_was_not_used(cells):
    table = f"Part,Qty,Time,Due,Weight\nA,1000000000,3h,{cells}\nB,1,2h,{cells}"
    with collecting() as warnings:
        plan = ws.solve("2 machines", order=table, handover="1s", effort=0)
    assert plan == ws.solve("2 machines", order="A: 1e9x3h, B: 2h", handover="1s", effort=0)
    assert all(heading in " ".join(map(str, warnings)) for heading in ("“Due”", "“Weight”"))


def test_a_question_that_only_a_plan_can_answer_refuses_a_job_problem():
    with pytest.raises(ws.InputError, match=r"this is P2, a_i \| \| C_max"):
        read_problem({"machines": "2", "order": "3 4", "free_from": "0 1"})
    assert read_problem({"machines": "2", "order": "3 4", "free_from": "0 0"}).optimum == 4


def test_the_command_plans_compares_and_verifies(run):
    table = "Job,Size,Depends on,Due\nA,3,,3\nB,2,A,4\nC,4,A,9\nD,2,,2\n"
    asked = "--machines 2 --free-from 0 1 --objective lateness"
    status, saved, err = run(f"plan {asked} --method edd --format json --order-file", table)
    document = json.loads(saved)
    assert (status, err, document["format"]) == (0, "", 3)
    keys = "objective", "value", "value_lower_bound", "value_proved"
    assert [document[key] for key in keys] == ["lateness", "2", "1", False]
    assert run("plan --format json --open", saved)[1] == saved
    assert "Maximum lateness 2." in run("verify", saved)[1]
    assert run("verify", saved.replace('"end": "2"', '"end": "1"'))[0] == 1
    rows = list(csv.reader(run("plan --format csv --open", saved)[1].splitlines()))
    assert rows[:2] == [
        ["object", "agent", "start", "end", "object_name"],
        ["1", "2", "1", "4", "A"],
    ]
    compared = json.loads(run(f"compare {asked} --format json --order-file", table)[1])
    assert [each["method"] for each in compared] == list(JOB_METHODS)
    assert "P2, a_i | prec, pmtn | L_max" in run(f"compare {asked} --order-file", table)[1]


@pytest.mark.parametrize(
    ("asked", "figures"),
    [
        ("--machines 2 --order 5 5 5", (2, "15/2", "15/2", True)),
        ("--machines 2 --order 5 5 5 --method none", (2, "10", "10", True)),
        ("--machines 4 --order 7 7 6 6 5 5 4 4 4 --method lpt", (2, "15", "12", False)),
        ("2x1h 2h --objects 4 --method rounds", (1, "11/5", "8/5", False)),
        ("8x1h 5x2h --max-halts 1", (1, "4/3", "4/3", True)),
    ],
)
def test_every_json_answer_has_its_value_and_keeps_the_oldest_format_it_can(run, asked, figures):
    document = json.loads(run(f"plan {asked} --format json")[1])
    keys = "format", "value", "value_lower_bound", "value_proved"
    assert (document["objective"], *(document[key] for key in keys)) == ("makespan", *figures)
    # A released reader sees only the plan.
    new_keys = ("machines", "jobs", "tasks")
    as_plan = ws.read_plan(json.dumps({k: v for k, v in document.items() if k not in new_keys}))
    assert str(as_plan.makespan) == document["value"]


@pytest.mark.parametrize("method", JOB_METHODS)
def test_a_schedule_comes_back_whole_from_its_file(method):
    for seed in range(4):
        features = ["speeds", "after", "weight", "release"][seed:] if method == "level" else None
        problem = replace(drawn(seed + 10, 6, 2, None, features), effort=0.2)
        schedule = final(schedules(problem, method))
        opened = ws.read_plan(text_of(schedule))
        assert (text_of(opened), opened.steps) == (text_of(schedule), schedule.steps)
        assert text_of(opened, "text") == text_of(schedule, "text")


def test_a_files_claims_are_not_trusted():
    schedule = ws.solve(machines=2, order="3 3 2 2 2", release=[0, 0, 0, 0, 1], method="lpt")
    document = json.loads(text_of(schedule))
    boast = {"value_lower_bound": "7", "optimum": "7", "value_proved": True}
    assert text_of(ws.read_plan(json.dumps(document | boast))) == text_of(schedule)
    assert not ws.read_plan(json.dumps(document | {"method": "spt"})).steps
    with pytest.raises(ws.InputError, match='gives "value" as 6, but its tasks come to 7'):
        ws.read_plan(json.dumps(document | {"value": "6"}))


def test_a_file_with_any_value_changed_opens_or_is_refused():
    asked = {"due": [2, None], "after": [None, 1], "only": [1, None], "objective": "lateness"}
    document = json.loads(text_of(ws.solve(times=[[2, 3], [4, 1]], **asked, method="edd")))
    records = [document, *document["machines"], *document["jobs"], *document["tasks"]]
    outcomes = set()
    for record in records:
        for key, kept in list(record.items()):
            for record[key] in (None, 0, -1, 99, "x", "1/0", "9" * 99, [], [0], [None], {}, True):
                try:
                    outcomes.add(bool(text_of(ws.read_plan(json.dumps(document)), "text")))
                except ws.InputError:
                    outcomes.add(False)
            record[key] = kept
    assert outcomes == {True, False}


def test_two_columns_of_predecessors_add_up():
    table = "Job,Size,After,Depends on\nA,3,,\nB,9,0,\nC,1,B,A\nD,1,C,"
    assert [job.after for job in jobs_in(table)] == [(), (), (0, 1), (2,)]


@pytest.mark.parametrize(
    ("fields", "warning"),
    [
        (
            {"order": "Job,Size,Due,Deadline\nA,3,4,9\nB,2,5,1", "objective": "lateness"},
            "“Deadline” is not used, as “Due” means the same",
        ),
        ({"order": "Job,Time (min)\nA,30\nB,120", "free_from": "0 30 0"}, "is read as hours"),
        (
            {"team": "30m 45m", "order": "Job,Size,Due\nA,1,60\nB,2,90", "objective": "lateness"},
            "“60” is read as hours",
        ),
    ],
)
def test_what_could_go_either_way_is_warned_of(fields, warning):
    with collecting() as warnings:
        jobs_in(fields["order"], **fields)
    assert warning in " ".join(map(str, warnings))


@pytest.mark.parametrize("only", [[0], [0, 1]])
def test_there_is_no_machine_zero(only):
    with pytest.raises(ws.InputError, match="no such machine"):
        ws.solve(machines=2, order=[3, 2], only=[only, [1]], method="none")


def test_a_size_is_no_time_where_the_team_was_given_by_its_times():
    text = text_of(ws.solve("24h 48h", order=[3, 4], method="spt", free_from="0 1"), "text")
    assert "72 h" in text and " 3 h" not in text
