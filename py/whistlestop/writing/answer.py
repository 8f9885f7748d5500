"""The answer in plain words: how long a plan takes, what swapping saves, and what is proved."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from whistlestop.errors import LimitError, NotApplicable
from whistlestop.methods.solving import improving
from whistlestop.model.order import Lot, Order
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.model.team import HOURS, PLAIN, Team
from whistlestop.numerals import clock_first, counted, grouped, percent, short_fraction, spoken
from whistlestop.progress import Search, results
from whistlestop.writing.naming import ObjectNames, size_text
from whistlestop.writing.words import NEGLIGIBLE, excess, items_in, stops_text

# Their plans are the best that could be found. Any other method follows a rule.
SEARCHING_METHODS = ("best", "capped", "fewest", "none")
_SLIGHT = Fraction(1, 100)


class PlainAnswer(NamedTuple):
    """The sentences that lead an answer. The first is "{lead} {time} ({fraction}), {stops}"."""

    lead: str
    # When the work is really done, handovers included.
    time: str
    # The same as a fraction, if that is short and says more; otherwise "".
    fraction: str
    stops: str
    # What swapping saves or could save; "" while that is not known.
    saving: str
    # How good the answer is, and just as much as is proved.
    status: str
    # The proofs, a paragraph each, to be kept behind "Why?".
    why: list[str]


def plain_answer(plan: Plan, without_swaps: Plan | None) -> PlainAnswer:
    """Return the sentences for a plan, set against the best plan that has no swaps.

    >>> from whistlestop import solve
    >>> plan = solve("1h 2h")
    >>> said = plain_answer(plan, best_without_swaps(plan))
    >>> print(said.lead, said.time, said.stops)
    2 items in 1 h 20 min with 1 stop to swap
    >>> said.saving
    'Swapping saves 40 min (33.3%): without it the work takes 2 h.'
    """
    time, unit = plan.total_time, plan.team.unit
    figures = spoken(time, unit), short_fraction(time, unit), stops_text(plan)
    return PlainAnswer(
        items_in(plan), *figures, saving(plan, without_swaps), status(plan), why(plan)
    )


def plans_without_swaps(problem: Problem) -> Search[Plan]:
    """Search for the best plan with no halts. Past that method's limits it finds nothing."""
    try:
        yield from improving(replace(problem, max_halts=None), "none")
    except (LimitError, NotApplicable):
        return


def is_best_without_swaps(plan: Plan) -> bool:
    """Whether the plan is itself the best with no halts, so that it needs no other beside it."""
    return not plan.halts and (plan.method == "none" or plan.makespan_proved)


def best_without_swaps(plan: Plan) -> Plan | None:
    """Return the best plan with no halts, if that is another plan than this."""
    if is_best_without_swaps(plan):
        return None
    return [None, *results(plans_without_swaps(plan.problem))][-1]


def swapping_may_gain(plan: Plan) -> bool:
    """Whether a plan with no halts might be beaten by one that has some."""
    if plan.is_optimal:
        return False
    return not plan.handover or plan.max_halts == 0 or not plan.total_time_proved


def saving(plan: Plan, without_swaps: Plan | None) -> str:
    """Say what the plan's swaps save; or, if it has none, what swaps could save."""
    unit = plan.team.unit
    if not plan.halts:
        if not swapping_may_gain(plan):
            return "Swapping would save nothing."
        quickest = plan.optimum + plan.handover
        saved = _saved(quickest, plan.total_time, unit)
        if plan.handover:
            return f"Swapping could save {saved}, even if stops took no time."
        return f"Swapping would save {saved}: with it the work takes {spoken(quickest, unit)}."
    if not without_swaps:
        return ""
    ours, theirs = plan.total_time, without_swaps.total_time
    subject = "the work" if without_swaps.makespan_proved else "the best plan found"
    takes = f"{subject} takes {spoken(theirs, unit)}"
    if ours > theirs:
        return f"These swaps lose {spoken(ours - theirs, unit)}: without them {takes}."
    saved = _saved(ours, theirs, unit) if ours < theirs else "nothing"
    return f"Swapping saves {saved}: without it {takes}."


def _saved(quick: Fraction, slow: Fraction, unit: str) -> str:
    time, part = spoken(slow - quick, unit), 1 - quick / slow
    if part < NEGLIGIBLE:
        return "next to nothing"
    return f"under 1% ({time})" if part < _SLIGHT else f"{time} ({percent(part)})"


def status(plan: Plan) -> str:
    """Say how good the plan is, and claim just as much as is proved."""
    return " ".join(_with_handover(plan) if plan.handover else _without_handover(plan))


def _without_handover(plan: Plan) -> Iterator[str]:
    if plan.is_optimal:
        yield "No plan is quicker."
        bound = plan.halts_lower_bound
        needed = f"; at least {bound:,} {'is' if bound == 1 else 'are'} needed" * bool(bound)
        if plan.halts and plan.proved:
            yield "No plan this quick has fewer stops."
        elif plan.halts and plan.method in SEARCHING_METHODS:
            yield f"None this quick was found with fewer stops{needed}."
        elif plan.halts:
            yield f"Fewer stops may do{needed}."
        return
    if plan.makespan_proved or plan.method in SEARCHING_METHODS:
        yield _among_its_kind(plan)
    if plan.halts or not (plan.makespan_proved or plan.method in SEARCHING_METHODS):
        unit = plan.team.unit
        later, least = excess(plan.makespan, plan.optimum, unit), spoken(plan.optimum, unit)
        yield f"It is {later} over the earliest possible finish, {least}."


def _among_its_kind(plan: Plan) -> str:
    """How the makespan stands among plans with no more halts."""
    among = "with so few stops" if plan.halts else "without swapping"
    if plan.makespan_proved:
        return f"Proved quickest {among}."
    unit, bound = plan.team.unit, plan.bounds.makespan(plan.halts)
    gap = excess(plan.makespan, bound, unit)
    return f"The best found {among}: {gap} over {spoken(bound, unit)}, which none can beat."


def _with_handover(plan: Plan) -> Iterator[str]:
    unit = plan.team.unit
    cost = spoken(plan.handover, unit)
    each = f" and {cost} at {'each' if plan.halts > 1 else 'the'} stop" * bool(plan.halts)
    yield f"That is {spoken(plan.makespan, unit)} of work, plus {cost} to load{each}."
    if plan.method == "none" and not plan.total_time_proved:
        yield _among_its_kind(plan)
    else:
        yield f"The total is {total_status(plan)}."


def total_status(plan: Plan) -> str:
    """Return a phrase for what is proved of the total time."""
    cap = plan.max_halts
    within = f" with at most {counted(cap, 'stop')}" if cap else " without swapping" * (cap == 0)
    if plan.total_time_proved:
        return f"proved least{within}"
    unit, bound = plan.team.unit, plan.total_time_lower_bound
    found = "the best found: " * (plan.method == "best")
    gap = excess(plan.total_time, bound, unit)
    return f"{found}{gap} over {spoken(bound, unit)}, which no plan{within} can beat"


def has_gap(plan: Plan) -> bool:
    """Whether more searching might yet improve on the plan, by the measure of its method."""
    if plan.method == "none":
        return not plan.makespan_proved
    if plan.method != "fewest" and (plan.handover or plan.max_halts is not None):
        may_halt_less = plan.is_optimal and not plan.proved and not plan.handover
        return may_halt_less or not plan.total_time_proved
    return not plan.proved


def why(plan: Plan) -> list[str]:
    """Return the reasons for the plan's bounds, a paragraph each, and its exact time."""
    reasons = [why_not_sooner(plan)]
    if plan.is_optimal:
        reasons += plan.why_not_fewer if plan.halts else ()
    elif plan.bounds.makespan(plan.halts) > plan.optimum:
        reasons.append(plan.why_not_quicker)
    time, unit = plan.total_time, plan.team.unit
    if time.denominator > 1 and not short_fraction(time, unit):
        reasons.append(f"The time is {clock_first(time, unit)}.")
    return reasons


def why_not_sooner(plan: Plan) -> str:
    """Say what sets the optimum: the whole load, or the objects that hold the rest up."""
    team = plan.team
    order = plan.order or Order((Lot(plan.objects, Fraction(1)),))
    limit, least = order.bottleneck(team), spoken(plan.optimum, team.unit)
    whole = counted(plan.objects, "item")
    if limit.agents == team.agents:
        if not plan.order:
            return f"Together the team makes {rate_text(team)}, so it needs {least} for {whole}."
        return (
            f"The whole load decides. It comes to {size_text(limit.work, team)}, and the team’s "
            f"speeds add up to {grouped(limit.rate)}, so no plan can beat {least}."
        )
    fastest = f"the {limit.agents:,} fastest workers" if limit.agents > 1 else "the fastest worker"
    needs = (
        "Only one worker at a time can work on an item, and "
        f"even {fastest} need{'s' * (limit.agents == 1)} {least}"
    )
    if not plan.problem.is_unequal:
        return f"{needs} for {whole}."
    largest, work = _largest(order, limit.objects), size_text(limit.work, team)
    if limit.objects == 1:
        return f"{largest} decides. {needs} for its {work}."
    return f"{largest} decide. {needs} for their {work} in all."


def _largest(order: Order, objects: int) -> str:
    """The largest objects, by name or number if they are few."""
    lead = f"The {objects:,} largest items" if objects > 1 else "The largest item"
    names, left, said = ObjectNames(order), objects, []
    for index in sorted(range(len(order.lots)), key=lambda lot: -order.lots[lot].size)[:3]:
        if taken := min(left, order.lots[index].count):
            said.append(names.label(order.first_objects[index], taken))
            left -= taken
    return lead if left else f"{lead} ({', '.join(said)})"


def time_together(plan: Plan) -> str:
    """Say how long it would take if agents could share an object; "" if that gains nothing."""
    team = plan.team
    shared = (plan.order.work if plan.order else plan.objects) / team.rate
    if shared == plan.optimum:
        return ""
    return f"{spoken(shared, team.unit)} together, if all could work on the same item at once"


def rate_text(team: Team) -> str:
    """Say how quickly the whole team makes objects.

    >>> from whistlestop import read_team
    >>> rate_text(read_team("1h 2h")), rate_text(read_team("60h 30h 20h"))
    ('1.5 items an hour', 'one item every 10 h')
    """
    if team.unit == HOURS and team.rate > 1:
        return f"{grouped(team.rate)} items an hour"
    if team.unit == PLAIN:
        return f"{grouped(team.rate)} item{'s' * (team.rate != 1)} in a unit of time"
    return f"one item every {spoken(team.atomic_unit, team.unit)}"
