"""A printable sheet: a card of instructions for each agent, and a list of the whistles."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.model.team import HOURS
from whistlestop.numerals import counted, spoken
from whistlestop.writing import answer
from whistlestop.writing.assignments import duty_lines
from whistlestop.writing.clock import WallClock
from whistlestop.writing.instructions import Card, Instruction, Instructions
from whistlestop.writing.markup import escaped
from whistlestop.writing.naming import AgentNames, pace
from whistlestop.writing.pictures import svg_lines
from whistlestop.writing.schedule_answer import schedule_answer
from whistlestop.writing.task_list import TaskList, task_list
from whistlestop.writing.words import items_in

_MOST_LISTED = 12
# In lines of the sheet's type: a page of US Letter, the heading, the picture and a card's frame.
_PAGE, _HEADING, _PICTURE, _FRAME = 56, 9, 23, 2.3
# The letters in a line of a card and of the list of whistles.
_CARD_WIDTH, _PAGE_WIDTH = 40, 100
# How much more fits each way in the smaller type of a close sheet.
_CLOSER = 9.5 / 8
_STYLE = """<style>
@page { margin: 14mm }
body { font: 9.5pt/1.35 Inter, Helvetica, Arial, sans-serif; color: #1d232b; background: #fff;
  max-width: 185mm; margin: 0 auto; overflow-wrap: break-word }
@media screen { body { padding: 24px 16px; font-size: 11pt; max-width: 210mm } }
@media print { .screen { display: none } }
button { float: right; margin: 0 0 4pt 8pt; padding: 6pt 16pt; border: 0; border-radius: 4pt;
  background: #1d232b; color: #fff; font: inherit; cursor: pointer }
h1 { font-size: 18pt; margin: 0 0 4pt }
h2 { font-size: 12pt; margin: 9pt 0 4pt; break-after: avoid }
h3 { font-size: 1.1em; margin: 0 0 2pt; break-after: avoid }
p { margin: 0 0 3pt }
small { font-size: 9pt; font-weight: normal; color: #525a66 }
ol { display: grid; grid-template-columns: max-content 1fr; gap: 1pt 7pt; margin: 0; padding: 0 }
li { display: contents }
time { font-weight: 600; font-variant-numeric: tabular-nums }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(85mm, 100%), 1fr));
  gap: 2mm }
article { border: 1px dashed #5b6470; border-radius: 2mm; padding: 1.5mm 2.5mm;
  break-inside: avoid }
figure { margin: 9pt 0 0; break-inside: avoid }
svg { display: block; width: 100%; height: auto }
@media print {
  .roomy svg { max-height: 80mm }
  .full figure, .close figure { display: none }
  .close { font-size: 8pt }
  .close small { font-size: 1em }
  .close .cards { display: block }
  .close article { display: grid; grid-template-columns: 26mm 1fr; padding: 0.7mm 0;
    border-width: 1px 0 0; border-radius: 0 }
  .close article :is(ol, li) { display: inline }
  .close h3 { margin: 0; font-size: 1em }
}
</style>
"""


def sheet_lines(plan: Plan | Schedule, start: Fraction | None) -> Iterator[str]:
    """Yield one HTML file. Its times run from `start`, a time of day in hours, or from zero."""
    tasks = task_list(plan, name_all=True)
    if tasks.length > limits.MAX_ROWS_HELD:
        raise LimitError(
            f"The plan has {tasks.length:,} tasks and a sheet may list {limits.MAX_ROWS_HELD:,}. "
            "Try a smaller team or order, or fewer stops; the JSON works at any size."
        )
    told, names = Instructions(tasks, start), AgentNames(tasks.team)
    cards, whistles = told.cards(), told.whistles()
    title, *summary = map(escaped, _summary(plan))
    noun = "machine" if tasks.is_schedule else "worker"
    yield (
        '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>Whistle sheet: {title}</title>\n{_STYLE}"
        f'<main class="{_print_class(cards, whistles)}">\n'
        f'<button class="screen" onclick="print()">Print</button>\n<h1>{title}</h1>\n'
        f"<p>{_how_to_read(tasks, told.clock, start)}</p>\n"
    )
    yield from (f"<p>{text}</p>\n" for text in summary if text)
    yield f'<h2>What each {noun} does</h2>\n<div class="cards">\n'
    yield from (_card(tasks, names, card) for card in cards)
    yield "</div>\n"
    if idle := tasks.team.agents - sum(card.agents for card in cards):
        yield f"<p><small>No card, and no work, for {counted(idle, noun)}.</small></p>\n"
    if whistles:
        yield f"<section>\n<h2>When to blow the whistle</h2>\n{_list(whistles)}</section>\n"
    with suppress(LimitError):
        chart = "agent" if tasks.team.agents <= _MOST_LISTED else ""
        yield f"<figure>\n{''.join(svg_lines(plan, chart))}</figure>\n"
    yield "</main>\n</html>\n"


def _summary(plan: Plan | Schedule) -> list[str]:
    """The sheet's title, and then its paragraphs about the answer."""
    if isinstance(plan, Schedule):
        said = schedule_answer(plan)
        return [f"{said.lead} {said.time}", said.status]
    together = answer.time_together(plan)
    return [
        f"{items_in(plan)} {spoken(plan.total_time, plan.team.unit)}",
        f"Who does what. {'; '.join(duty_lines(plan, _MOST_LISTED))}.",
        answer.saving(plan, answer.best_without_swaps(plan)),
        f"It would take {together}." * bool(together),
    ]


def _how_to_read(tasks: TaskList, clock: WallClock, start: Fraction | None) -> str:
    team, halts = tasks.team, len(clock.watch.halts)
    text = f"From {clock.reading(Fraction(0))} to {clock.stops(tasks.makespan)}"
    text += ", in hours, minutes and seconds." if start is None and team.unit == HOURS else "."
    if halts:
        text += f" There {'are' if halts > 1 else 'is'} {counted(halts, 'whistle')}."
        text += " At a whistle everyone stops, and half-done work changes hands."
        if team.agents > len(team.groups):
            text += " Ranges, such as 1–5 and 6–10, pair off in order."
    else:
        text += " Nothing changes hands."
    if tasks.handover:
        each = ", and so does each stop" * bool(halts)
        text += f" Loading takes {spoken(tasks.handover, team.unit)}{each}."
    return text


def _card(tasks: TaskList, names: AgentNames, card: Card) -> str:
    team = tasks.team
    group = team.groups[team.group_of(card.first)]
    who, speed = names.label(card.first, card.agents), pace(group, team.unit)
    is_told_pace = len(team.types) > 1 or not tasks.is_schedule
    notes = ["each of you"] * (card.agents > 1) + [speed] * (speed not in who and is_told_pace)
    title = escaped(who if group.name else who[0].upper() + who[1:])
    return (
        f"<article>\n<h3><bdi>{title}</bdi> <small>{escaped(' · '.join(notes))}</small></h3>\n"
        f"{_list(card.instructions)}</article>\n"
    )


def _list(instructions: list[Instruction]) -> str:
    items = (
        f"<li><time>{told.when}</time> <span>{escaped(told.what)}</span></li>\n"
        for told in instructions
    )
    return f"<ol>\n{''.join(items)}</ol>\n"


def _print_class(cards: list[Card], whistles: list[Instruction]) -> str:
    """The class that keeps the print to one page, if leaving out the picture and frames will."""

    def lines(instructions: list[Instruction], width: int) -> int:
        return sum(len(told.what) // width + 1 for told in instructions)

    others = _HEADING + lines(whistles, _PAGE_WIDTH)
    heights = [_FRAME + lines(card.instructions, _CARD_WIDTH) for card in cards]
    framed = others + sum(max(heights[at : at + 2]) for at in range(0, len(heights), 2))
    if framed <= _PAGE:
        return "roomy" if framed + _PICTURE <= _PAGE else "full"
    letters = (sum(len(told.when + told.what) for told in card.instructions) for card in cards)
    close = others + sum(count // (_PAGE_WIDTH * _CLOSER) + 1.3 for count in letters)
    return "close" if close <= _PAGE * _CLOSER else "long"
