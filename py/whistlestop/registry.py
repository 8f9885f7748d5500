"""The registry of views: each screen of the page, with its title and the fields that it reads.

To add a view, write `web/views/NAME/view.ts` and give it an entry here. A topic's entry also names
its folder in `whistlestop.topics`, which makes it a subcommand. The build copies the entries to
the page.
"""

from typing import NamedTuple

from whistlestop.fields import DISPLAY, PROBLEM, SCHEME


class View(NamedTuple):
    """One screen, which has the address `#view=NAME` and can be embedded alone."""

    title: str
    # The fields that it reads, besides those of `DISPLAY`.
    fields: tuple[str, ...] = (*PROBLEM, SCHEME)
    # Where the site's navigation lists it.
    listed: str = "more"
    # Whether it works on the team, and so comes with the team editor.
    team: bool = False
    # The editor's fields that make no difference to it.
    ignores: tuple[str, ...] = ()
    # Its folder in `whistlestop.topics`, if it is a topic.
    topic: str = ""


VIEWS = {
    "plan": View("Plan", listed="main", team=True),
    "learn": View(
        "Learn",
        (
            *("step", "steps", "swap", "fast", "slow", "slowest"),
            *("pace", "fibonacci", "cost", "order", "batch"),
            *("slower", "size_a", "size_b", "size_c", "predict"),
        ),
        listed="main",
    ),
    "compare": View("Compare", listed="main", team=True, ignores=("method",)),
    "frontier": View("Trade-off", listed="main", team=True, ignores=("method",)),
    "build": View(
        "Build", ("challenge", "crew", "goal", "heading", "student", "cells"), listed="main"
    ),
    "teach": View("Teach", (), listed="main"),
    "python": View("Python", ("code", "from"), listed="main"),
    "split": View(
        "Harmonic splits",
        (*PROBLEM, "mean"),
        team=True,
        ignores=("objects", "method", "handover"),
        topic="splits",
    ),
    "fibonacci": View("Halts for every split", ("n",), topic="fibonacci"),
    "bikes": View(
        "Bikers and hikers",
        ("travellers", "bikes", "ride", "walk", "distance", "rides"),
        topic="bikes",
    ),
    "rota": View(
        "Fair rota",
        (
            *("players", "places", "length", "every", "at", "keepers", "late", "leaves", "played"),
            *("min_spell", "max_bench", "max_stoppages", "games", "kept", "lineups", "now"),
        ),
        topic="rota",
    ),
    "mark": View("Mark a class", ("against",), topic="mark"),
    "stage": View("Animation alone", team=True),
    "matrix": View("Matrix alone", team=True),
}

_OF_VIEWS = (name for view in VIEWS.values() for name in view.fields)
FIELDS = tuple(dict.fromkeys((*PROBLEM, SCHEME, *DISPLAY, *_OF_VIEWS)))
TOPICS = tuple(name for name, view in VIEWS.items() if view.topic)


def topic_module(topic: str, part: str) -> str:
    """The full name of a topic's `command`, `view` or `starter` module."""
    return f"whistlestop.topics.{VIEWS[topic].topic}.{part}"
