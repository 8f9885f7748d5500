"""The picture of a plan or a schedule: which chart, under what heading, as SVG or PNG."""

from collections.abc import Iterator
from typing import cast, get_args

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.plan import Plan
from whistlestop.model.schedule import Schedule
from whistlestop.writing import schedule_answer
from whistlestop.writing.chart import ChartKind
from whistlestop.writing.chart.gantt import gantt_chart
from whistlestop.writing.chart.plans import PlanCharts, usual_chart
from whistlestop.writing.chart.svg import chart_svg
from whistlestop.writing.words import headline


def svg_lines(plan: Plan | Schedule, chart: str = "", notation: bool = False) -> Iterator[str]:
    """Yield an SVG file.

    chart     "object", "agent" or "work"; by default "object", unless the objects differ in size
              or it is a schedule
    notation  calls those that have no name A1 and O1, as the paper does
    """
    kinds = get_args(ChartKind)
    if chart and chart not in kinds:
        raise InputError(
            f"There is no chart {chart[:40]!r}. Choose from {', '.join(kinds)}.", "chart"
        )
    if isinstance(plan, Schedule):
        if chart == "work":
            raise InputError(
                "A schedule's charts are by agent (machine) and object (job).", "chart"
            )
        drawn, heading = gantt_chart(plan, chart == "object"), schedule_answer.headline(plan)
    elif plan.halts > limits.MAX_HALTS_DRAWN:
        raise LimitError(
            f"The plan has {plan.halts:,} stops and a picture may have {limits.MAX_HALTS_DRAWN:,}. "
            "Cap the stops or give them a cost; the summary and the JSON work at any size."
        )
    else:
        kind = chart or (usual_chart(plan) if plan.problem.is_unequal else "object")
        drawn, heading = PlanCharts(plan).chart(cast(ChartKind, kind)), headline(plan)
    yield chart_svg(drawn, heading, f"{drawn['title']}; method: {plan.method}", notation)


def png_chunks(plan: Plan | Schedule, chart: str = "", notation: bool = False) -> Iterator[bytes]:
    """Yield a PNG file of the same picture."""
    from whistlestop.writing.chart.png import png_of

    yield png_of("".join(svg_lines(plan, chart, notation)))
