"""Exercises: the generator, the verdicts, the editor's edits and the command."""

import json
import random
from fractions import Fraction
from itertools import permutations, product
from statistics import mean
from zlib import crc32

import pytest

from asking import messages, updates
from whistlestop import InputError
from whistlestop.cli import main
from whistlestop.topics.exercise import exercise
from whistlestop.topics.exercise.editing import write_tasks
from whistlestop.topics.exercise.generator import RandomStream
from whistlestop.topics.exercise.practice import PRACTICE
from whistlestop.topics.mark import mark

STUDENTS = [f"s{number}@uni.org" for number in range(12)]
# What generator 1 gives, for ever. Each is a checksum of three students' jobs.
PINNED = [
    ({"method": "lpt"}, 27173545),
    ({"method": "list", "constraints": "after"}, 518765024),
    (
        {"method": "lpt", "speeds": "3 2 1.5", "constraints": "only", "free_from": "0 2 0"},
        3409047668,
    ),
    ({"method": "spt", "constraints": "release only"}, 2771084613),
    ({"method": "wspt"}, 1468466147),
    ({"method": "edd"}, 3984553354),
    ({"method": "critical-path"}, 1095010719),
    ({"method": "srpt", "machines": 2}, 1248316716),
    ({"method": "level", "speeds": "2 1", "jobs": 4}, 3657275475),
    ({}, 3006894881),
    ({"goal": "5%", "constraints": "after"}, 2502436713),
    ({"objective": "completion", "constraints": "weight release"}, 1788142367),
    ({"objective": "tardiness", "speeds": "2 1", "constraints": "only"}, 2255120660),
    ({"objective": "late-jobs", "machines": 1}, 1480648466),
    ({"method": "best"}, 27173545),
    ({"method": "best", "objective": "lateness", "constraints": "release"}, 2667424441),
]


def checksum(homework):
    jobs = (job for student in STUDENTS[:3] for job in homework.problem(student).jobs)
    rows = (f"{j.name} {j.size} {j.release} {j.due} {j.weight} {j.after} {j.only}" for j in jobs)
    return crc32("\n".join(rows).encode())


def sizes_of(problem):
    return [int(job.size) for job in problem.jobs]


def longest_first(sizes, machines):
    loads = [0] * machines
    for size in sorted(sizes, reverse=True):
        loads[loads.index(min(loads))] += size
    return max(loads)


def edited(fields, *edits):
    """The view's answer after edits, each "EDIT BAR MACHINE TIME" with - for a blank."""
    work = updates("exercise", **fields)[-1]["work"]
    for edit in edits:
        words = ("" if word == "-" else word for word in edit.split())
        request = dict(zip(("edit", "bar", "machine", "time"), words, strict=False))
        work = updates("exercise", **fields | request | {"schedule": work["schedule"]})[-1]["work"]
    return work


def test_the_stream_is_splitmix64_from_an_fnv_hash():
    # The published first values of each.
    assert RandomStream("a").state == 0xAF63DC4C8601EC8C
    stream = RandomStream("")
    stream.state = 0
    assert [stream.below(2**64) for _ in range(2)] == [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4]


@pytest.mark.parametrize(("settings", "expected"), PINNED)
def test_a_students_numbers_never_change_and_the_model_answer_is_right(settings, expected):
    homework = exercise(seed="week 5", **settings)
    assert checksum(homework) == expected
    answers = "\n".join(f"{one}: {homework.model_answer(one)}" for one in STUDENTS[:3])
    assert [one.grade for one in mark(homework.link(), answers)] == [100] * 3


def test_numbers_follow_the_seed_and_the_id_but_not_their_case_or_spaces():
    week, same, later = (
        exercise(method="lpt", seed=seed) for seed in ("week 5", "Week5", "week 6")
    )
    assert sizes_of(week.problem("ada@example.org")) == [11, 9, 5, 9, 11, 9, 10, 8]
    assert week.problem("ada@example.org") == same.problem(" Ada @Example.ORG\u200b")
    assert week.problem("ada@example.org") != later.problem("ada@example.org")
    assert len({week.problem(student) for student in STUDENTS}) == len(STUDENTS)


def test_variants_of_an_optimum_are_alike_and_longest_first_misses_each():
    homework = exercise(jobs=7, sizes="2-15")
    for student in STUDENTS:
        sizes = sizes_of(homework.problem(student))
        loads = (
            max(
                sum(size for size, at in zip(sizes, deal, strict=True) if at == m) for m in range(3)
            )
            for deal in product(range(3), repeat=7)
        )
        assert min(loads) == homework.solution(student).value < longest_first(sizes, 3)
        assert mean(sizes) == pytest.approx(8.5, rel=0.1)


def test_just_the_schedules_that_some_tie_break_gives_follow_longest_first():
    sizes = [3, 3, 2, 2, 1]
    homework, seen = exercise(machines=2, order="3 3 2 2 1", method="lpt"), {}
    for order, machines in product(permutations(range(5)), product((0, 1), repeat=5)):
        loads, words, follows = [0, 0], [], sorted(order, key=lambda job: -sizes[job]) == [*order]
        for job, machine in zip(order, machines, strict=True):
            follows &= loads[machine] == min(loads)
            words.append(f"{job + 1}-{machine + 1}-{loads[machine]}-{loads[machine] + sizes[job]}")
            loads[machine] += sizes[job]
        schedule = ".".join(sorted(words))
        seen[schedule] = seen.get(schedule, False) or follows
    assert sum(seen.values()) == 8
    assert {one: homework.check(one).status == "met" for one in seen} == seen


@pytest.mark.parametrize(
    ("settings", "schedule", "status", "sentence"),
    [
        ({}, "2-2-0-4", "unfinished", "Still to schedule: A, C."),
        ({}, "3-1-0-3", "invalid", "Step 1 departs from the rule: C starts at 0, but of the ready"),
        ({}, "1-1-0-5.2-2-0-4.3-1-5-8", "valid", "Step 3 departs from the rule: C should start on"),
        ({}, "1-1-0-5.2-1-4-8", "invalid", "B starts on Machine 1 at 4, but A is there until 5."),
        ({}, "1-2-0-5.2-1-0-4.3-1-4-7", "met", "Every step follows the rule. The makespan is 7."),
        ({}, "1-2-0-4.2-1-0-4.3-1-4-7", "invalid", "A runs for 4, but needs 5"),
        ({"speeds": "2 1"}, "1-2-0-5", "invalid", "but Machine 1 would finish it first."),
        ({"method": "none"}, "1-1-0-5.2-2-0-4.3-1-5-8", "valid", "is 8, but the goal is 7."),
        ({"method": "none", "goal": "8"}, "1-1-0-5.2-2-0-4.3-1-5-8", "met", "reaches the goal"),
        (
            {"method": "none"},
            "1-1-0-5.2-1-5-6.2-2-0-3.3-2-3-6",
            "invalid",
            "may not be interrupted",
        ),
        ({"method": "best"}, "1-1-0-5.2-1-5-6.2-2-0-3.3-2-3-6", "met", "The makespan is 6"),
        ({"method": "srpt"}, "3-2-0-3.2-1-0-4.1-2-3-8", "met", "Every step follows the rule."),
        ({"method": "srpt"}, "3-1-0-3.1-2-0-5.2-1-3-7", "valid", "Step 1 departs from the rule"),
    ],
)
def test_the_verdict_names_the_first_fault_or_departure(settings, schedule, status, sentence):
    machines = {} if "speeds" in settings else {"machines": 2}
    homework = exercise(
        **{"order": "5 4 3", "method": "lpt", "part_marks": 30, **machines} | settings
    )
    verdict = homework.check(schedule)
    assert (verdict.status, homework.grade(verdict)) == (
        status,
        {"met": 100, "valid": 30}.get(status, 0),
    )
    assert sentence in verdict.sentence


@pytest.mark.parametrize("topic", PRACTICE)
def test_following_the_hints_solves_each_topic_with_no_false_alarm(topic):
    homework = exercise(seed="x", **PRACTICE[topic][1])
    tasks = list(homework.solution().tasks)
    # Any part of a right answer is right so far, in whatever order it is drawn.
    random.Random(1).shuffle(tasks)
    for count in range(len(tasks)):
        schedule = write_tasks(tasks[:count])
        work = updates("exercise", practice=topic, seed="x", schedule=schedule)[-1]["work"]
        assert (work["status"], len(work["hints"])) == ("unfinished", 2), work["says"]
    assert homework.check(write_tasks(tasks)).status == "met"
    assert work["worked"]["steps"]


@pytest.mark.parametrize(
    ("edits", "schedule"),
    [
        ([], "1-1-0-5.2-1-5-9.3-1-9-12"),
        (["drop 2.0 0 2"], "1-1-3-8.2-1-8-12.3-1-0-3"),
        (["drop 0.0 0 12"], "1-1-7-12.2-1-0-4.3-1-4-7"),
        (["drop 0.0 1 1"], "1-2-1-7/2.2-1-0-4.3-1-4-7"),
        (["drop 1.0 0 7"], "1-1-0-5.2-1-7-11.3-1-11-14"),
        (["place 2.0 0 28/3", "nudge 2.0 - -1"], "1-1-0-5.2-1-5-9.3-1-9-12"),
        (["place 1.0 0 4"], "1-1-0-5.2-1-4-8.3-1-9-12"),
        (["swap 0.0 - 1"], "1-1-4-9.2-1-0-4.3-1-9-12"),
        (["swap 0.0 - -1", "remove 1.0"], "1-1-0-5.3-1-9-12"),
    ],
)
def test_bars_are_reordered_stretched_and_moved_apart(edits, schedule):
    in_a_row = "drop 0.0 0", "drop 1.0 0", "drop 2.0 0"
    assert edited({"speeds": "1 2", "order": "5 4 3"}, *in_a_row, *edits)["schedule"] == schedule


def test_a_job_is_cut_at_an_exact_time_only_where_that_is_allowed():
    fields = {"speeds": "1 2", "order": "5 4 3", "method": "best"}
    work = edited(fields, "drop 0.0 0", "cut 0.0 - 7/3", "place 0.1 1 3", "remove 0.0")
    assert (work["schedule"], work["edited"]) == ("1-2-3-13/3", "0.1")
    assert Fraction(work["scene"]["bars"][1]["size"]) == Fraction(7, 3)
    for method, time, cause in ("none", "1", "may not"), ("best", "9", "between 0 and 5"):
        ask = fields | {"method": method, "schedule": "1-1-0-5", "edit": "cut", "bar": "0.0"}
        assert cause in messages("exercise", **ask, time=time)[-1]["error"]["message"]


@pytest.mark.parametrize(
    ("settings", "field", "cause"),
    [
        ({"objective": "completion", "jobs": 4}, "jobs", "already reaches the goal"),
        ({"method": "lpt", "jobs": 3}, "jobs", "nothing to decide"),
        ({"jobs": 11}, "jobs", "at most 10 jobs"),
        ({"machines": 9}, "machines", "at most 8 machines"),
        ({"sizes": "9-2"}, "sizes", "range"),
        ({"constraints": "setup"}, "constraints", "not a constraint"),
        ({"method": "euclidean"}, "method", "Choose from"),
        ({"method": "best", "objective": "tardiness"}, "objective", "makespan or lateness"),
        ({"goal": "20"}, "goal", "as a margin"),
        ({"order": "5 4 3", "machines": 2, "goal": "6"}, "goal", "below 7, which is the least"),
        ({"order": "5 4 3", "method": "edd"}, "method", "needs due times"),
        ({"generator": "2"}, "generator", "later release"),
        ({"part_marks": 101}, "part_marks", "out of 100"),
        ({"job": 8}, "job", "no setting"),
    ],
)
def test_an_exercise_that_cannot_be_set_says_why(settings, field, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        exercise(**settings)
    assert refusal.value.field == field


def test_the_command_sets_homework_prints_it_and_marks_it(capsys, tmp_path):
    def run(*words):
        assert main(list(map(str, words))) == 0
        return capsys.readouterr().out

    roster, answers = tmp_path / "roster.csv", tmp_path / "answers.csv"
    roster.write_text("Name,Email\n<b>Ada,ada@uni.org\nBo,bo@uni.org\nCy,cy@uni.org\n")
    flags = ["exercise", "--machines", "3", "--jobs", "8", "--sizes", "2-15", "--method", "lpt"]
    flags += "--seed", "week 5", "--students", roster, "--format"
    made = json.loads(run(*flags, "json"))
    ada, bo, cy = made["students"]
    for one in ada, bo, cy:
        assert one["value"] == str(longest_first(list(map(int, one["sizes"])), 3))
        assert one["model_answer"].startswith(f"{one['link']}&schedule=")
    papers, key = run(*flags, "papers"), run(*flags, "key")
    assert papers.count("<section") == key.count("<section") == 3
    assert "&lt;b&gt;Ada" in papers
    assert (f"is {ada['value']}" in papers, f"is {ada['value']}" in key) == (False, True)

    rows = [(ada, ada["model_answer"]), (bo, bo["link"]), (cy, cy["link"])]
    answers.write_text("Email,Link\n" + "".join(f"{one['student']},{link}\n" for one, link in rows))
    report = run("mark", "--challenge", made["challenge"], answers)
    assert "1 of 3 students met the challenge." in report
    assert "Commonest mistakes:\n  The link holds no answer: 2 students" in report
