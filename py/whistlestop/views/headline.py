"""What the first screen says of a plan, above its pictures."""

from typing import TypedDict

from whistlestop import limits
from whistlestop.model.plan import Plan
from whistlestop.model.team import PLAIN
from whistlestop.numerals import counted, short_fraction, spoken
from whistlestop.writing import answer as claims
from whistlestop.writing.assignments import duties
from whistlestop.writing.words import items_in

_MOST_MAKERS = 40
_HARDER = 10


class Maker(TypedDict):
    """Some agents of one `type`, and what each makes."""

    who: str
    makes: str
    type: int


class Making(TypedDict):
    """Who makes how many. `rest` counts the agents that are not listed."""

    makers: list[Maker]
    rest: str


class Beside(TypedDict):
    """The time with no handover; or, beside a plan that has none, the time with them."""

    time: str
    says: str
    making: Making | None
    # The change that shows it, if any would.
    fields: dict[str, str] | None


class Headline(TypedDict):
    # The words before the time.
    lead: str
    # When the work is really done, and the same as a fraction if that says more.
    time: str
    fraction: str
    # Blank if there are none.
    halts: str
    preemptions: str
    # Whether it is a problem of the scheduling course, whose reader counts preemptions.
    isTextbook: bool
    standing: str
    together: str
    whyNotSooner: list[str]
    whyNotFewer: list[str]
    making: Making
    beside: Beside | None
    # The change that searches harder, if a gap remains.
    harder: dict[str, str] | None


def headline(plan: Plan, unswapped: Plan | None, effort: float) -> Headline:
    """The words for a `plan` found at some `effort`, beside the best with no handover."""
    time, unit = plan.total_time, plan.team.unit
    is_textbook = plan.problem.is_unequal or unit == PLAIN
    # A course asks why the optimum is what it is, so there the reason is not folded away.
    why, is_open = claims.why_not_sooner(plan), is_textbook and plan.is_optimal
    return {
        "lead": items_in(plan),
        "time": spoken(time, unit),
        "fraction": short_fraction(time, unit),
        "halts": counted(plan.halts, "stop") if plan.halts else "",
        "preemptions": counted(plan.preemptions, "preemption"),
        "isTextbook": is_textbook,
        "standing": claims.status(plan) + f" {why}" * is_open,
        "together": claims.time_together(plan),
        "whyNotSooner": [] if is_open else [why],
        "whyNotFewer": list(plan.why_not_fewer) if plan.halts and plan.is_optimal else [],
        "making": _making(plan),
        "beside": _beside(plan, unswapped),
        "harder": _harder(plan, effort),
    }


def _making(plan: Plan) -> Making:
    listed, rest = duties(plan, _MOST_MAKERS)
    return {
        "makers": [{"who": one.who, "makes": one.makes, "type": one.type} for one in listed],
        "rest": rest,
    }


def _beside(plan: Plan, other: Plan | None) -> Beside | None:
    if other and (plan.halts or other.makespan < plan.makespan):
        return {
            "time": spoken(other.total_time, plan.team.unit),
            "says": "without swapping" + " (best found)" * (not other.makespan_proved),
            "making": _making(other),
            "fields": {"method": "none"},
        }
    if plan.halts or not claims.swapping_may_gain(plan):
        return None
    is_sought = plan.method == "best" and plan.max_halts is None
    return {
        "time": spoken(plan.optimum + plan.handover, plan.team.unit),
        "says": "with swapping" + ", if stops took no time" * bool(plan.handover),
        "making": None,
        "fields": None if is_sought else {"method": "", "max_halts": ""},
    }


def _harder(plan: Plan, effort: float) -> dict[str, str] | None:
    if not claims.has_gap(plan):
        return None
    if plan.method not in claims.SEARCHING_METHODS:
        return {"method": ""}
    harder = min(limits.MAX_EFFORT, max(1, round(effort * _HARDER)))
    return {"effort": str(harder)} if harder > effort else None
