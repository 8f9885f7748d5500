"""A plan file, read back, verified again and proved again.

No claim in a file is trusted. A bound that it states only says how long to search for the proof.
"""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING

from whistlestop import limits
from whistlestop.errors import InputError, LimitError, NotApplicable
from whistlestop.methods import METHODS
from whistlestop.methods.solving import improving, with_working
from whistlestop.model.cohort import Cohort, Leg
from whistlestop.model.file_format import FIGURES, JOBS_FORMAT, PLAIN_FORMAT, SIZED_FORMAT
from whistlestop.model.order import Lot, Order
from whistlestop.model.plan import Plan, halts_in
from whistlestop.model.team import HOURS, Group, Team
from whistlestop.progress import Search, done, final, found, results
from whistlestop.reading.json_records import JsonRecord, read_json
from whistlestop.reading.quantities import parse_quantity
from whistlestop.verifier import verified

if TYPE_CHECKING:
    from whistlestop.model.schedule import Schedule

_CLAIMS = ("halts_lower_bound", "total_time_lower_bound", "value_lower_bound")


def read_plan(source: str | bytes, prove: bool = True) -> "Plan | Schedule":
    """Return the plan or schedule in a file. Unless `prove`, no search is run for its bounds."""
    search = reopened(source)
    return final(search) if prove else next(results(search))


def reopened(source: str | bytes) -> "Search[Plan | Schedule]":
    """Yield what a file holds once it is verified, and again as its proofs are found."""
    record = read_json(source)
    version = record.whole("format")
    if not PLAIN_FORMAT <= version <= JOBS_FORMAT:
        raise InputError(
            f"The plan file is in format {version}, and this version reads formats "
            f"{PLAIN_FORMAT} to {JOBS_FORMAT}."
        )
    if version == JOBS_FORMAT or "tasks" in record:
        from whistlestop.reading.schedule_documents import reopened_schedule

        if version != JOBS_FORMAT:
            # Older releases read the plan beside the schedule, so it must be sound too.
            _plan(record, version == SIZED_FORMAT)
        return reopened_schedule(record)
    return _proved_again(with_working(_plan(record, version == SIZED_FORMAT)), record)


def _plan(record: JsonRecord, is_sized: bool) -> Plan:
    """Return the plan, if it passes the verifier and matches the figures that the file states."""
    plan = Plan(
        _team(record, record.text("unit", HOURS) if is_sized else HOURS),
        cohorts := _cohorts(record),
        record.text("method", "custom")[:40],
        record.fraction("handover", "0"),
        record.whole("rotation", 0),
        _order(record) if is_sized and "order" in record.fields else None,
        record.whole("max_halts") if "max_halts" in record else None,
        effort=record.effort(),
    )
    if plan.handover < 0:
        raise InputError("The plan file is damaged: its handover is less than no time.")
    if plan.objects > limits.MAX_OBJECTS:
        raise LimitError(f"A plan may have at most {limits.MAX_OBJECTS:,} items.")
    if max(verified(plan).makespan, plan.handover) >= limits.MAX_PLAN_HOURS:
        raise LimitError(f"A plan may last at most {limits.MAX_PLAN_HOURS:.0e} hours.")
    earlier: dict[str, Fraction | int] = {}
    if not is_sized and cohorts != plan.cohorts:
        # Files of format 1 may count a halt between two legs that the plan has since joined.
        halts = halts_in(cohorts).count
        earlier = {"halts": halts, "total_time": plan.makespan + (halts + 1) * plan.handover}
    for key in FIGURES:
        record.require(key, getattr(plan, key), earlier.get(key))
    if plan.max_halts is not None and plan.halts > plan.max_halts:
        raise record.damaged("max_halts", "no less than its halts")
    # Older files do not state their cap. With free halts, only a cap gives so high a bound.
    is_capped = not plan.handover and (record.claim("total_time_lower_bound") or 0) > plan.optimum
    return replace(plan, max_halts=plan.halts) if is_capped and plan.max_halts is None else plan


def _proved_again(plan: Plan, record: JsonRecord) -> Search[Plan]:
    """Yield the plan, and search until its bounds are as high as the file claims."""
    yield found(plan)
    claims = {name: claim for name in _CLAIMS if (claim := record.claim(name))}

    def shortfall(candidate: Plan) -> list[Fraction]:
        return [
            max(Fraction(0), claim - getattr(candidate, name)) for name, claim in claims.items()
        ]

    problem = replace(plan.problem, effort=min(plan.effort, limits.MAX_REOPENING_EFFORT))
    # In a comparison or a frontier, a plan is given the proofs that other searches found.
    searches = [(plan.method, problem)] * (plan.method in METHODS)
    searches += [("fewest", replace(problem, max_halts=None))]
    searches += [("best", replace(problem, max_halts=plan.halts))]
    for method, asked in dict.fromkeys(searches):
        with suppress(NotApplicable, LimitError):
            for step in improving(asked, method) if any(shortfall(plan)) else ():
                new = [proof for proof in (step.found or plan).proofs if proof not in plan.proofs]
                proved = replace(plan, proofs=(*plan.proofs, *new)) if new else plan
                if proved is plan or shortfall(proved) == shortfall(plan):
                    yield done(step.share)
                    continue
                yield found(plan := verified(proved))
                if not any(shortfall(plan)):
                    return


def _team(record: JsonRecord, unit: str) -> Team:
    groups = [
        Group(group.whole("count"), group.fraction("time"), group.text("name", ""))
        for group in record.records("team", "group")
    ]
    for at, spelling in enumerate(record.items("typed")[: len(groups)]):
        if _spells(typed := spelling.text("typed", ""), groups[at].time):
            groups[at] = replace(groups[at], typed=typed)
    return Team(tuple(groups), unit)


def _spells(typed: str, time: Fraction) -> bool:
    """Return whether a time as the user typed it, such as "1 day" or "speed 2", is that time."""
    amount = typed.removeprefix("speed ")
    with suppress(InputError):
        quantity = parse_quantity(amount)
        return bool(quantity and quantity.value == (time if amount == typed else 1 / time))
    return False


def _order(record: JsonRecord) -> Order:
    lots = (
        Lot(lot.whole("count"), lot.fraction("size"), lot.text("name", ""))
        for lot in record.records("order", "lot")
    )
    return Order(tuple(lots))


def _cohorts(record: JsonRecord) -> tuple[Cohort, ...]:
    cohorts = []
    stored = 0
    for cohort in record.records("cohorts", "cohort"):
        legs = tuple(
            Leg(
                leg.whole("type"),
                leg.fraction("start"),
                leg.fraction("end"),
                leg.fraction("start_step", "0"),
                leg.fraction("end_step", "0"),
            )
            for leg in cohort.records("legs", f"{cohort.place}, leg")
        )
        stored += len(legs)
        if stored > limits.MAX_STORED_LEGS:
            raise LimitError(f"A plan file may hold at most {limits.MAX_STORED_LEGS:,} legs.")
        cohorts.append(Cohort(cohort.whole("size"), legs, cohort.whole("copies", 1)))
    return tuple(cohorts)
