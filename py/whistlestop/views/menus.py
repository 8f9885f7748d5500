"""The page's menus of methods and objectives. The build copies them, so they need no Python."""

from typing import TypedDict

from whistlestop.model.objectives import OBJECTIVES
from whistlestop.scheduling import ALL_METHODS, JOB_METHODS

_SEARCHES = ("best", "fewest", "capped", "none", "splice")
_TEXTBOOK = ("level", "mcnaughton", *JOB_METHODS)
_GROUPS = ("Searches", "Textbook rules", "From the paper")


class MethodOption(TypedDict):
    name: str
    title: str
    summary: str
    group: str
    # Whether it lets half-made work change hands.
    swaps: bool


class ObjectiveOption(TypedDict):
    name: str
    title: str


class Menus(TypedDict):
    methods: list[MethodOption]
    # As a problem of jobs calls them.
    jobMethods: list[MethodOption]
    objectives: list[ObjectiveOption]


def menus() -> Menus:
    """Return every method, by group, and every objective."""
    methods = [method_option(name) for name in ALL_METHODS]
    return {
        "methods": sorted(methods, key=lambda method: _GROUPS.index(method["group"])),
        "jobMethods": [method_option(name, is_jobs=True) for name in JOB_METHODS],
        "objectives": [
            {"name": name, "title": objective.title.capitalize()}
            for name, objective in OBJECTIVES.items()
        ],
    }


def method_option(name: str, is_jobs: bool = False) -> MethodOption:
    """Return a method's entry in the menu, as it is called for a plan or for a problem of jobs."""
    method = JOB_METHODS[name] if is_jobs else ALL_METHODS[name]
    return {
        "name": name,
        "title": method.title,
        "summary": method.summary,
        "group": _GROUPS[0 if name in _SEARCHES else 1 if name in _TEXTBOOK else 2],
        "swaps": JOB_METHODS[name].preemptive if name in JOB_METHODS else name != "none",
    }
