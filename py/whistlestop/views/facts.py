"""The team's figures from section 2.1 of the paper, which Plan shows under More."""

from typing import TypedDict

from whistlestop.model.plan import Plan
from whistlestop.numerals import brief, clock_first, counted, percent
from whistlestop.writing.answer import rate_text
from whistlestop.writing.words import type_time

_MOST_TYPES = 12


class TeamFact(TypedDict):
    term: str
    value: str
    meaning: str


def team_facts(plan: Plan) -> list[TeamFact]:
    """Return the rate and the optimum; and, for items of one size, the paper's other figures."""
    team, unit = plan.team, plan.team.unit
    facts = [
        ("Rate", rate_text(team), "what the whole team makes" + ", at size 1" * bool(plan.order)),
        ("Optimum", clock_first(plan.optimum, unit), "the earliest that any plan can finish"),
    ]
    if not plan.order:
        one_each, one = (
            clock_first(team.harmonic_optimum, unit),
            clock_first(team.atomic_unit, unit),
        )
        facts.append(("Harmonic optimum", one_each, "the optimum for one item a worker"))
        facts.append(("Atomic unit", one, "the whole team’s time for one item"))
        for kind, share in enumerate(team.shares[:_MOST_TYPES]):
            quota = f"{counted(team.quotas[kind], 'atomic unit')} with each item"
            value = f"{percent(share)} ({brief(share)}) of the work"
            facts.append((f"Share of the {type_time(team, kind)} workers", value, quota))
    return [{"term": term, "value": value, "meaning": meaning} for term, value, meaning in facts]
