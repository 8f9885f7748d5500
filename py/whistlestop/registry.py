"""The registry of views: each screen of the page, with its title and the fields that it reads.

To add a view, write `web/views/NAME/view.ts` and give it an entry here. A topic's entry also names
its folder in `whistlestop.topics`, which makes it a subcommand. The build copies the entries to
the page.
"""

from typing import NamedTuple

from whistlestop.fields import DISPLAY, PROBLEM, SCHEME


class ViewEntry(NamedTuple):
    """One screen, which has the address `#view=NAME` and can be embedded alone."""

    title: str
    # The fields that it reads, besides those of `DISPLAY`.
    fields: tuple[str, ...] = (*PROBLEM, SCHEME)
    # The place in the header that it belongs to. A place opens the view of the same name.
    place: str = ""
    # Whether its place has a tab for it.
    tab: bool = True
    # Whether it is a page to read, and so has no Present, Share or Embed.
    article: bool = False
    # Whether it works on the team, and so comes with the team editor.
    team: bool = False
    # The editor's fields that make no difference to it.
    ignores: tuple[str, ...] = ()
    # Its folder in `whistlestop.topics`, if it is a topic.
    topic: str = ""


# What a lecturer sets.
_EXERCISE = (
    *("heading", "machines", "speeds", "free_from", "order", "jobs", "sizes", "constraints"),
    *("method", "objective", "goal", "part_marks", "seed", "generator"),
)

VIEWS = {
    "home": ViewEntry("Home", (), article=True),
    "plan": ViewEntry("Plan", place="plan", team=True),
    "learn": ViewEntry(
        "Learn",
        (
            *("step", "steps", "swap", "fast", "slow", "slowest"),
            *("pace", "fibonacci", "cost", "order", "batch"),
            *("slower", "size_a", "size_b", "size_c", "pool", "position", "predict"),
        ),
        place="learn",
    ),
    "compare": ViewEntry("Compare", place="plan", team=True, ignores=("method", "by")),
    "frontier": ViewEntry(
        "Trade-off", place="plan", team=True, ignores=("method", "max_halts", "by")
    ),
    "teach": ViewEntry("Teach", (*_EXERCISE, "crew", "numbers"), place="teach", article=True),
    "exercise": ViewEntry(
        "Exercise", (*_EXERCISE, "practice", "student", "schedule"), place="teach", topic="exercise"
    ),
    "build": ViewEntry(
        "Puzzles",
        ("challenge", "crew", "goal", "heading", "part_marks", "student", "cells"),
        place="teach",
    ),
    "python": ViewEntry("Python", ("code", "from"), place="teach"),
    "paper": ViewEntry("The paper", (), place="paper", article=True),
    "split": ViewEntry(
        "Splits",
        (*PROBLEM, "mean"),
        team=True,
        ignores=("objects", "method", "handover"),
        place="paper",
        topic="splits",
    ),
    "fibonacci": ViewEntry("Fibonacci", ("n",), place="paper", topic="fibonacci"),
    "bikes": ViewEntry(
        "Bicycles",
        ("travellers", "bikes", "ride", "walk", "distance", "rides"),
        place="paper",
        topic="bikes",
    ),
    "rota": ViewEntry(
        "Fair rota",
        (
            *("players", "places", "length", "every", "at", "keepers", "late", "leaves", "played"),
            *("min_spell", "max_bench", "max_stoppages", "games", "kept", "lineups", "now"),
            *("absent", "positions", "can", "roles", "held", "at_most", "at_least", "always"),
            *("starters", "benched", "squad", "screen"),
        ),
        place="rota",
        topic="rota",
    ),
    "mark": ViewEntry("Mark a class", ("against",), place="teach", topic="mark"),
    "help": ViewEntry("Help", ("chapter", "section"), place="help", article=True),
    "stage": ViewEntry("Animation alone", place="plan", tab=False, team=True),
    "matrix": ViewEntry("Matrix alone", place="plan", tab=False, team=True),
}

_OF_VIEWS = (name for view in VIEWS.values() for name in view.fields)
FIELDS = tuple(dict.fromkeys((*PROBLEM, SCHEME, *DISPLAY, *_OF_VIEWS)))
TOPICS = tuple(name for name, view in VIEWS.items() if view.topic)


def topic_module(topic: str, part: str) -> str:
    """The full name of a topic's `command`, `view` or `starter` module."""
    return f"whistlestop.topics.{VIEWS[topic].topic}.{part}"
