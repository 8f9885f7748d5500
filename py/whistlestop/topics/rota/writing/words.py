"""A rota in words: how fair it is, what is proved, and the whole of it for a terminal or a chat."""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd

from whistlestop.numerals import counted
from whistlestop.topics.rota.phrases import figure, listed, quantity
from whistlestop.topics.rota.problem import ZERO, RotaProblem
from whistlestop.topics.rota.records import MINUTES, TradeOffPoint
from whistlestop.topics.rota.result import Rota
from whistlestop.topics.rota.rules.change_times import any_time_step, timing
from whistlestop.topics.rota.writing.steps import (
    Line,
    amount,
    cue_lines,
    cues,
    label,
    moment,
    sentence,
)
from whistlestop.writing.columns import table


def setting(problem: RotaProblem) -> str:
    """Return the size of the squad and of the game."""
    length = amount(problem, problem.period)
    if problem.periods > 1:
        whole = problem.period == 1 and problem.unit != MINUTES
        length = (
            amount(problem, Fraction(problem.periods)) if whole else f"{problem.periods} × {length}"
        )
    games = f"{problem.games} games of " * (problem.games > 1)
    sizes = f"{counted(len(problem.squad), 'player')}, {counted(problem.places, 'place')}"
    return f"{sizes}, {games}{length}" + f", {timing(problem)}" * bool(problem.rules)


def headline(rota: Rota) -> str:
    """Return the stoppages and the sharers' minutes; if most are there throughout, only theirs."""
    problem, stoppages = rota.problem, counted(len(rota.stoppages), "stoppage")
    all_along = [name for name in rota.due if problem.is_there(name, ZERO, problem.length)]
    most = len(rota.due) > len(all_along) > len(rota.due) / 2
    minutes = sorted({rota.minutes[name] for name in (all_along if most else rota.due)})
    if not minutes:
        return stoppages
    low, high = (figure(time, problem.unit) for time in (minutes[0], minutes[-1]))
    share = f"{low} {'or' if len(minutes) == 2 else 'to'} {high} {problem.unit}"
    if len(minutes) == 1:
        share = amount(problem, minutes[0])
    return f"{stoppages}, {share} {'for most' if most else 'each'}"


def fairness(rota: Rota) -> str:
    """Return the spread as a sentence."""
    if rota.due and not any(rota.due.values()):
        return "No place is left to share, so the others never play."
    if not rota.spread:
        return "Exactly fair."
    gap = f"times differ by at most {quantity(rota.spread, rota.unit)}."
    allowed = ["time present"] * (len(set(rota.due.values())) > 1)
    allowed += ["earlier games"] * any(rota.problem.played.values())
    return f"Allowing for {listed(allowed)}, playing {gap}" if allowed else f"Playing {gap}"


def claim(rota: Rota) -> str:
    """Return what is proved."""
    problem = rota.problem
    if problem.now == problem.length:
        return "As recorded."
    given = " from here" if problem.under_way else " with these keepers" * rota.keepers_given
    # Fewer stoppages may give the same totals, by making single games less fair.
    each = " in every game" * (problem.games > 1)
    if rota.proved and rota.spread:
        return f"Proved{given}: no rota is fairer, and none as fair{each} has fewer stoppages."
    if rota.proved:
        return f"Proved{given}: no rota this fair{each} has fewer stoppages."
    if rota.fairest and not rota.squares_proved:
        return f"Best found. Proved{given}: no rota has a smaller gap."
    fairest = f" Proved{given}: no rota is fairer." * bool(rota.fairest and rota.spread)
    needed = (
        f" At least {counted(rota.least, 'stoppage')} {'is' if rota.least == 1 else 'are'} needed"
    )
    needed += f" to be this fair{each}." if each else "."
    return f"Best found.{fairest}{needed * bool(rota.fairest and rota.least)}"


def remark(rota: Rota) -> str:
    """Return anything else that the coach should know."""
    problem = rota.problem
    if rota.plan:
        plain = len(rota.players) // gcd(len(rota.players), rota.places) - 1
        return f"Plain rotation takes {plain:,}." * (plain > len(rota.stoppages))
    if rota.eased or not problem.any_time or problem.now == problem.length:
        return rota.eased
    if any(stoppage.at.denominator > 1 for stoppage in rota.stoppages):
        return "For times that are easier to remember, say when changes are allowed."
    step = quantity(any_time_step(problem), problem.unit)
    return "" if rota.proved else f"Changes were tried every {step}."


def notes(rota: Rota, name: str) -> str:
    """Return a player's positions, and why their minutes are not like the others'."""
    problem, kept, unit = rota.problem, rota.in_goal[name], rota.unit
    arrives, leaves = problem.stay(name)
    if arrives >= leaves:
        return "away"
    said = list(dict.fromkeys(s.position for s in rota.spells[name] if s.position and not s.goal))
    said += ["in goal" if kept == rota.minutes[name] else f"{figure(kept, unit)} in goal"] * bool(
        kept
    )
    said += ["always on"] * (name in problem.always)
    said += [f"from {figure(arrives, unit)}"] * bool(arrives)
    said += [f"until {figure(leaves, unit)}"] * (leaves < problem.length)
    if before := problem.played.get(name):
        said.append(f"was {figure(abs(before), unit)} {'ahead' if before > 0 else 'behind'}")
    return ", ".join(said)


def signed(lead: Fraction, unit: str) -> str:
    """Return how far ahead of a fair share someone is, with its sign."""
    text = figure(lead, unit)
    return "+" * (lead > 0 and text != "0") + text


def balance(rota: Rota) -> str:
    """Return who ends furthest behind a fair share, and by how much."""
    least = min(rota.ahead.values(), default=ZERO)
    behind = [name for name, lead in rota.ahead.items() if lead == least]
    if least >= 0 or not rota.spread or figure(least, rota.unit) == "0":
        return ""
    return f"Furthest behind a fair share: {listed(behind)}, by {quantity(-least, rota.unit)}."


def swap_list(rota: Rota) -> str:
    """Return a rota with no rule, for a terminal."""
    top = [f"{setting(rota.problem)}: {headline(rota)}", f"{claim(rota)} {remark(rota)}".strip()]
    lines = [*top, "", f"Start: {', '.join(rota.starters)}"]
    rows: list[tuple[object, ...]] = [("At", "On", "Off", "Place")]
    for at, swaps in rota.stoppages:
        rows += [("" if n else moment(rota.problem, at), *swap) for n, swap in enumerate(swaps)]
    return "\n".join([*lines, "", table(rows)] if rota.stoppages else lines)


def report(rota: Rota, points: Sequence[TradeOffPoint]) -> str:
    """Return a rota with rules and its trade-off, for a terminal."""
    problem, unit = rota.problem, rota.unit
    steps = [
        ("" if index else label(problem, cue.lineup.at), sentence([line]))
        for cue in cues(rota)
        for index, line in enumerate(cue_lines(problem, cue))
    ]
    leads = {name: signed(lead, unit) for name, lead in rota.ahead.items()}
    players = [
        (name, figure(minutes, unit), leads.get(name, ""), notes(rota, name))
        for name, minutes in rota.minutes.items()
    ]
    top = [setting(problem), f"{headline(rota)}. {fairness(rota)}", claim(rota), remark(rota)]
    heading = "Minutes" if unit == MINUTES else unit.capitalize()
    parts = ["\n".join(filter(None, top)), table(steps)]
    parts.append(table([("Player", heading, "Ahead", ""), *players]))
    if len(points) > 1:
        rows = [
            (stoppages, quantity(spread, unit), "proved" if proved else "best found")
            for stoppages, spread, proved in points
        ]
        games = " a game" * (problem.games > 1)
        parts.append(table([(f"Stoppages{games}", "Times differ by", ""), *rows]))
    return "\n\n".join(parts)


def message(rota: Rota) -> str:
    """Return plain text that needs no columns, to send to parents."""
    problem = rota.problem
    steps = [
        f"{label(problem, c.lineup.at)}: {sentence(cue_lines(problem, c))}" for c in cues(rota)
    ]
    return "\n".join([*steps, "", *map(" ".join, totals(rota))])


def totals(rota: Rota) -> list[Line]:
    """Return each playing time, longest first, with those who get it."""
    problem, by_minutes = rota.problem, dict[Fraction, list[str]]()
    for name in sorted(problem.squad, key=lambda name: -rota.minutes[name]):
        by_minutes.setdefault(rota.minutes[name], []).append(name)
    return [(f"{amount(problem, time)}:", listed(names)) for time, names in by_minutes.items()]
