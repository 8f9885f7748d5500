"""The methods. Start here, at their registry; `solving.improving` runs one and verifies it.

To add a method, write its module and name it here. The module has `plan(problem)`, which returns a
`Plan`, or a search that finds one as soon as it can and then better ones. It is asked only about
the problems that its entry covers.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from importlib import import_module
from typing import NamedTuple

from whistlestop.errors import InputError, NotApplicable
from whistlestop.methods.coverage import (
    Rule,
    equal_sizes,
    equal_speeds,
    has_cap,
    one_object_each,
    two_types,
)
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import Search, found, mapped


class Method(NamedTuple):
    """A method as a menu offers it, the modules that run it, and what it asks of a problem.

    `module` is given objects of size 1 and `unequal` any others. One that has only `unequal`
    is given every order as it is.
    """

    title: str
    summary: str
    module: str = ""
    covers: tuple[Rule, ...] = ()
    unequal: str = ""


_PAPERS = (equal_sizes, one_object_each)

METHODS = {
    "best": Method(
        "Quickest overall",
        "the least total time, counting what each stop costs",
        "methods.best",
        unequal="methods.best",
    ),
    "capped": Method(
        "Quickest within the cap",
        "the least working time with at most so many stops, whatever they cost",
        "methods.capped",
        (has_cap,),
        "methods.capped",
    ),
    "fewest": Method(
        "Fewest stops",
        "the earliest possible finish, with as few stops as the search can find",
        "methods.fewest",
        unequal="methods.unequal.fewest",
    ),
    "splice": Method(
        "Splicing",
        "the earliest possible finish for any team and order, found at once",
        "methods.splice",
        unequal="methods.unequal.splice",
    ),
    "euclidean": Method(
        "Euclid’s scheme",
        "the paper’s scheme for two speeds, which follows Euclid’s algorithm",
        "constructions.euclidean",
        (two_types, *_PAPERS),
    ),
    "greedy": Method(
        "Stop only when forced",
        "every item gets the same share of each speed, and moves only when it must",
        "methods.greedy",
        _PAPERS,
    ),
    "parallel": Method(
        "Teams side by side",
        "splits the team into smaller teams that finish together",
        "methods.parallel",
        _PAPERS,
    ),
    "cyclic": Method(
        "Round in a circle",
        "every item visits every worker in turn",
        "constructions.cyclic",
        _PAPERS,
    ),
    "rounds": Method(
        "In rounds",
        "one item each a round, and the quickest workers make what is left",
        "constructions.rounds",
        (equal_sizes,),
    ),
    "level": Method(
        "The level rule",
        "the fastest worker always has the item with the most work left",
        unequal="constructions.level",
    ),
    "mcnaughton": Method(
        "McNaughton’s rule",
        "for equal workers: lays the items end to end, and cuts the line into equal shares",
        covers=(equal_speeds,),
        unequal="constructions.mcnaughton",
    ),
    "none": Method(
        "No swapping",
        "each item stays with one worker from start to finish",
        "constructions.none",
        unequal="methods.unequal.none",
    ),
}


def objection(method: str, problem: Problem) -> str:
    """Return why a method does not cover a problem, or "" if it does."""
    return next(filter(None, (rule(problem, method) for rule in METHODS[method].covers)), "")


def run(method: str, problem: Problem) -> Search[Plan]:
    """Return a method's unverified work, as a search even if it has only one plan to give."""
    if method not in METHODS:
        raise InputError(
            f"There is no method called {method[:40]!r}. Choose from {', '.join(METHODS)}.",
            "method",
        )
    if why := objection(method, problem):
        raise NotApplicable(why)
    entry = METHODS[method]
    if problem.is_unequal or not entry.module:
        return _search(entry.unequal, problem)
    return mapped(_search(entry.module, problem.unsized), partial(resized, problem))


def resized(problem: Problem, plan: Plan) -> Plan:
    """Return a plan for `problem.unsized` as one for the problem itself."""
    return replace(plan, team=problem.team, order=problem.order) if problem.order else plan


def _search(module: str, problem: Problem) -> Search[Plan]:
    # Imported on demand, so that the page starts without the searches.
    plan: Callable[[Problem], Plan | Search[Plan]] = import_module(f"whistlestop.{module}").plan
    result = plan(problem)
    return iter([found(result)]) if isinstance(result, Plan) else result
