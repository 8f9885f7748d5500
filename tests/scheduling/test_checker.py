"""The checker of schedules names each fault in a plain sentence."""

from dataclasses import replace
from fractions import Fraction as F

import pytest

from whistlestop import InputError, solve, verify
from whistlestop.model.conversion import schedule_of
from whistlestop.model.jobs import Job, JobProblem, Machine
from whistlestop.model.schedule import Schedule, Task, ValueBound
from whistlestop.verifier.schedules import checked_schedule, schedule_faults

PROBLEM = JobProblem(
    (Machine(), Machine(F(2), "Press", F(1))),
    (Job(F(5), "A"), Job(F(4), "B", release=F(2), only=(1,)), Job(F(2), "C", after=(0,))),
    preemptive=True,
)
A, B, C = (0, 0, 0, 5), (1, 1, 2, 4), (2, 0, 5, 7)


def drawn(*tasks, problem=PROBLEM):
    return Schedule(problem, tuple(Task(j, m, F(start), F(end)) for j, m, start, end in tasks))


@pytest.mark.parametrize(
    ("tasks", "sentences"),
    [
        ([A, B, C], []),
        ([A, B, (2, 1, 4, 5)], ["C starts at 4, but A ends at 5."]),
        ([A, (1, 1, "4/3", "10/3"), C], ["B starts at 4/3, but is not released until 2."]),
        ([A, (1, 0, 7, 11), C], ["B cannot run on Machine 1."]),
        ([(0, 1, 0, 2.5), (1, 1, 3, 5), C], ["A starts at 0, but Press is not free until 1."]),
        ([(0, 1, 1, 3.5), B, C], ["B starts on Press at 2, but A is there until 3.5."]),
        ([(0, 0, 0, 3), (0, 1, 1, 2), B, C], ["A is on two machines at once, at 1."]),
        ([(0, 0, 0, 1), (0, 0, 2, 3), B, C], ["A still has 60% of its work to do."]),
        ([(0, 0, 0, 4), (0, 1, 4, 5), B, C], ["A runs for 20% longer than it needs."]),
        ([A, (1, 1, 2, 6), C], ["B runs for 4, but needs 2 on Press."]),
        ([C], ["A is not scheduled.", "B is not scheduled."]),
        ([A, B, (2, 2, 5, 7)], ["A task has no such job or machine."]),
    ],
)
def test_each_fault_has_its_sentence(tasks, sentences):
    assert [fault.sentence for fault in schedule_faults(drawn(*tasks))] == sentences
    assert verify(drawn(*tasks)).fault == next(iter(sentences), None)


def test_a_job_may_be_cut_only_with_preemption():
    tasks = (0, 0, 0, 1), (0, 0, 2, 6), B, (2, 0, 6, 8)
    assert (checked_schedule(drawn(*tasks)).halt_times, drawn(*tasks).preemptions) == ([1, 2], 1)
    with pytest.raises(InputError, match="A is in 2 pieces, but jobs may not be interrupted"):
        checked_schedule(drawn(*tasks, problem=replace(PROBLEM, preemptive=False)))


def test_a_bound_that_the_schedule_beats_is_refused():
    with pytest.raises(InputError, match="beats its own lower bound"):
        checked_schedule(replace(drawn(A, B, C), bound=ValueBound(F(8), "")))


@pytest.mark.parametrize("method", ["best", "none", "level", "splice"])
def test_a_plan_converts_to_a_sound_schedule_with_the_same_figures(method):
    plan = solve("Ann: 1h, Press: 2x2h", order="Vase: 2x3, Cup: 3x1", method=method)
    schedule = checked_schedule(schedule_of(plan))
    for name in "makespan", "halts", "preemptions", "value_lower_bound":
        assert getattr(schedule, name) == getattr(plan, name)
    assert (schedule.problem.job_name(1), schedule.problem.machine_name(0)) == ("Vase 2", "Ann")
