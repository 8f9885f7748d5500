"""A schedule's answer in plain words: its value, its distance from the best, and its jobs."""

from fractions import Fraction

from whistlestop.model.jobs import JobProblem
from whistlestop.model.names import printable
from whistlestop.model.schedule import Schedule
from whistlestop.numerals import counted, grouped, percent
from whistlestop.writing.answer import PlainAnswer
from whistlestop.writing.assignments import MOST_LISTED, fitting
from whistlestop.writing.clock import Stopwatch
from whistlestop.writing.words import NEGLIGIBLE, first_few


def schedule_answer(schedule: Schedule) -> PlainAnswer:
    """Return the sentences that lead a schedule. Its `time` is the value of the objective."""
    problem = schedule.problem
    size = f"{counted(len(problem.jobs), 'job')} on {counted(len(problem.machines), 'machine')}"
    aim = "weighted " * problem.is_weighted + problem.goal.title
    aim = aim.replace("weighted total", "total weighted")
    stops = "with no preemption"
    if schedule.halts:
        preemptions = counted(schedule.preemptions, "preemption")
        stops = f"with {preemptions} and {counted(schedule.halts, 'stop')}"
    value, sentences = schedule.value, [distance(schedule), schedule.guarantee]
    if problem.handover:
        cost = problem.time_text(schedule.total_time - schedule.makespan)
        if problem.objective == "makespan":
            value, work = schedule.total_time, problem.time_text(value)
            sentences.insert(0, f"Loading and stops take {cost}, and the work takes {work}.")
        else:
            sentences.append(f"These figures leave out the {cost} that loading and stops take.")
    return PlainAnswer(
        lead=f"{size} ({problem.three_field}): {aim}",
        time=problem.value_text(value),
        fraction="",
        stops=stops,
        saving="",
        status=" ".join(filter(None, sentences)),
        why=[schedule.bound.reason] if schedule.bound else [],
    )


def headline(schedule: Schedule) -> str:
    """Return the first of those sentences."""
    said = schedule_answer(schedule)
    return f"{said.lead} {said.time}, {said.stops}"


def distance(schedule: Schedule) -> str:
    """Say how far the value is from the optimum, or from a bound if the optimum is not known."""
    problem, bound = schedule.problem, schedule.bound
    if not bound:
        return ""
    kind = "even with preemption" if problem.preemptive else "without preemption"
    if schedule.value_proved:
        return f"Proved best: no schedule does better, {kind}."
    gap, least = problem.value_text(schedule.value - bound.value), problem.value_text(bound.value)
    # Lateness is measured from due times that could be anywhere, so a ratio would mean nothing.
    if bound.value > 0 and problem.objective != "lateness":
        part = schedule.value / bound.value - 1
        gap = "less than a billionth" if part < NEGLIGIBLE else f"{gap} ({percent(part)})"
    if bound.attained:
        return f"That is {gap} over the best possible {kind.removeprefix('even ')}, {least}."
    found = "The best found. " * (schedule.method in ("none", "best"))
    return f"{found}That is {gap} over {least}, which no schedule can beat, {kind}."


def machine_duties(schedule: Schedule) -> list[tuple[str, str]]:
    """Return each machine's name, and its first jobs in running order."""
    problem, duties = schedule.problem, []
    for machine, tasks in enumerate(schedule.by_machine):
        names = [
            "part of " * (len(schedule.by_job[task.job]) > 1)
            + printable(problem.job_name(task.job))
            for task in tasks
        ]
        jobs = first_few(names, ", ", fitting(names)) or "nothing"
        duties.append((printable(problem.machine_name(machine)), jobs))
    return duties


def job_table(schedule: Schedule, most: int) -> list[list[str]]:
    """Return headings, and a row for each of the first jobs with its finish and lateness."""
    problem, jobs = schedule.problem, schedule.problem.jobs
    watch = Stopwatch(schedule.halt_times, problem.handover)
    wanted = {
        "Release": "r_j" in problem.constraints,
        "Weight": problem.is_weighted,
        **dict.fromkeys(("Due", "Lateness"), any(job.due is not None for job in jobs)),
    }

    def text(time: Fraction | None) -> str:
        return "" if time is None else problem.time_text(time)

    def cells(index: int) -> dict[str, str]:
        job, tasks = jobs[index], schedule.by_job[index]
        machines = (printable(problem.machine_name(task.machine)) for task in tasks)
        every = {
            "Job": printable(problem.job_name(index)),
            "Machine": first_few(dict.fromkeys(machines), ", "),
            "Size": problem.size_text(job.size),
            "Weight": grouped(job.weight),
            "Release": text(job.release),
            "Start": text(watch.starts(tasks[0].start)),
            "Finish": text(watch.stops(tasks[-1].end)),
            "Due": text(job.due),
            "Lateness": text(None if job.due is None else tasks[-1].end - job.due),
        }
        if job.times:
            every["Size"] = text(sum((task.end - task.start for task in tasks), Fraction(0)))
        return {heading: cell for heading, cell in every.items() if wanted.get(heading, True)}

    rows = [cells(index) for index in range(min(most, len(jobs)))]
    return [list(rows[0]), *(list(row.values()) for row in rows)]


def critical_path_text(problem: JobProblem) -> str:
    """Name the longest chain of jobs and its length; "" if no job waits for another."""
    if "prec" not in problem.constraints:
        return ""
    path = problem.critical_path
    names = first_few((printable(problem.job_name(job)) for job in path), " → ", MOST_LISTED)
    return f"{names}, of total size {problem.size_text(problem.levels[path[0]])}"
