"""The methods for job problems, and their registry. Start with `solving.py`.

To add a rule, write its module in `rules/` and name it here. A method's module has
`solve(problem)`, which gives a `Schedule`, or a search that finds ever better ones.
"""

from typing import NamedTuple

from whistlestop.methods import METHODS, Method


class JobMethod(NamedTuple):
    """A method as a menu offers it, and its module in this package."""

    title: str
    summary: str
    module: str
    preemptive: bool = False


JOB_METHODS = {
    "list": JobMethod("List order", "starts jobs in the order given", "rules.given_order"),
    "lpt": JobMethod("Longest first", "starts the longest job first", "rules.lpt"),
    "spt": JobMethod("Shortest first", "starts the shortest job first", "rules.spt"),
    "wspt": JobMethod(
        "Weighted shortest first", "starts the job with least size over weight first", "rules.wspt"
    ),
    "edd": JobMethod("Earliest due first", "starts the job that is due first", "rules.edd"),
    "critical-path": JobMethod(
        "Critical path",
        "starts the job with the longest chain of work to the end first",
        "rules.critical_path",
    ),
    "srpt": JobMethod(
        "Least work left first",
        "the job with least work left always has the fastest machine",
        "rules.srpt",
        preemptive=True,
    ),
    "level": JobMethod(
        "The level rule",
        "the job with the longest chain of work left always has the fastest machine",
        "rules.level",
        preemptive=True,
    ),
    "none": JobMethod(
        "Best without preemption", "the best schedule that interrupts no job", "non_preemptive"
    ),
    "best": JobMethod(
        "Best with preemption",
        "the best schedule when jobs may be interrupted, with few stops",
        "preemptive",
        preemptive=True,
    ),
}

# Every method by name. Where both kinds of problem have one, it is described as for a plan.
ALL_METHODS: dict[str, Method | JobMethod] = {**METHODS, **JOB_METHODS, **METHODS}
