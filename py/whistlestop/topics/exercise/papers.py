"""Each student's exercise as a page to print, and the key to them all."""

from collections.abc import Iterable
from math import ceil, log10

from whistlestop.model.schedule import Schedule
from whistlestop.topics.exercise.model import Exercise
from whistlestop.topics.exercise.wording import (
    job_table,
    machine_note,
    marking_scheme,
    outcome,
    task_text,
)
from whistlestop.writing.chart import Chart
from whistlestop.writing.chart.gantt import gantt_chart
from whistlestop.writing.chart.svg import chart_svg
from whistlestop.writing.markup import escaped

_MOST_BOXES = 60
_STYLE = """
body { max-width: 46em; margin: 2em auto; font: 11pt/1.45 system-ui, sans-serif; color: #111 }
section { margin-bottom: 3em; break-inside: avoid }
.paper + .paper { break-before: page }
h1 { margin: 0; font: 600 1.5em Georgia, serif }
h2 { margin: 0.2em 0 0.6em; font-size: 1.1em; overflow-wrap: anywhere }
table { border-collapse: collapse }
th, td { padding: 0.2em 0.7em; border: 1px solid #aaa; text-align: center }
svg { width: 100%; height: auto; margin-top: 0.8em }
small { display: block; color: #444; overflow-wrap: anywhere }
"""


def printed(exercise: Exercise, students: Iterable[tuple[str, str]], is_key: bool) -> str:
    """An HTML document with a section for each name and ID: their paper, or their answer."""
    title = escaped(f"Key to {exercise.title}" if is_key else exercise.title)
    sections = "\n".join(_section(exercise, *student, title, is_key) for student in students)
    return (
        f'<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>{title}</title>\n'
        f"<style>{_STYLE}</style>\n{sections}\n</html>\n"
    )


def _section(exercise: Exercise, name: str, known_as: str, title: str, is_key: bool) -> str:
    model = exercise.solution(known_as)
    who = name if name == known_as else f"{name} ({known_as})"
    rows = (
        f"<tr><th>{escaped(heading)}{''.join(f'<td>{escaped(cell)}' for cell in cells)}"
        for heading, *cells in job_table(model.problem)
    )
    if is_key:
        text, after = outcome(exercise, known_as), ""
        chart = chart_svg(gantt_chart(model), "One right answer", "Others may be as good.")
    else:
        text = task_text(exercise, known_as)
        chart = chart_svg(_squared(model), "Draw your schedule", model.problem.three_field)
        online = escaped(exercise.link(known_as))
        after = (
            f'<p>{marking_scheme(exercise)}<small>Online: <a href="{online}">{online}</a></small>'
        )
    return (
        f'<section class="{"key" if is_key else "paper"}">\n<h1>{title}</h1>\n'
        f"<h2>{escaped(who) or 'Name:'}</h2>\n<p>{escaped(text)}\n"
        f"<table>{''.join(rows)}</table>\n{chart}\n{after}</section>"
    )


def _squared(model: Schedule) -> Chart:
    """An empty chart with a box for each round step of time, and room for the model answer."""
    problem = model.problem
    chart = gantt_chart(Schedule(problem, ()))
    step = 10 ** max(0, ceil(log10(model.makespan / _MOST_BOXES)))
    boxes = ceil(model.makespan * 5 / 4 / step)
    for lane, run in enumerate(chart["lanes"]):
        run["note"] = machine_note(problem, lane)
        chart["bars"] += (
            {"lane": lane, "start": at * step, "end": (at + 1) * step, "paint": "#dde0e4"}
            for at in range(boxes)
        )
    return {**chart, "end": boxes * step, "marks": [], "key": []}
