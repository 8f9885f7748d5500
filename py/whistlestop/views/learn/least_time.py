"""The first two steps: why a swap helps, and how quick a team can be (Higgins, section 2.1)."""

from fractions import Fraction
from typing import TypedDict

from whistlestop.numerals import counted, exact, spoken
from whistlestop.progress import Search, found
from whistlestop.reading.problems import read_problem
from whistlestop.views.home import Races, races
from whistlestop.views.learn.lesson import Lesson, Sliders
from whistlestop.views.learn.predictions import hours_guessed, time_prediction


class SwapLesson(Lesson):
    races: Races


class MeanWords(TypedDict):
    agents: str
    objects: str
    rate: str
    exact: str
    optimum: str
    average: str
    alone: str


class WorkerShare(TypedDict):
    agents: int
    time: str
    # The objects' worth that one agent builds in the optimum, to draw and to read.
    work: float
    builds: str


class MeanLesson(Lesson):
    words: MeanWords
    types: list[WorkerShare]


def swap(sliders: Sliders) -> Search[SwapLesson]:
    """The step on Example 2.1: two agents, with a swap at any minute."""
    sliders.read("swap", "Swap after", 15, (0, 60), "{} min".format)
    # Up to here the best moment is a whole minute.
    hours = sliders.read("slower", "Bo needs", 2, (2, 5), "{} h a chair".format, rank=1)
    timed = races(hours)
    best = Fraction(timed["best"], 60)
    asked = time_prediction("When should the whistle blow, to finish both chairs soonest?", best)
    asked = asked._replace(
        tries=lambda guess: {"swap": str(min(60, round(60 * hours_guessed(guess, best))))}
    )
    fields = {"team": f"Ann: 1h, Bo: {hours}h"}
    yield found({**sliders.lesson(asked, fields), "races": timed})


def mean(sliders: Sliders) -> Search[MeanLesson]:
    """The step on Proposition 2.3: what each agent builds in the harmonic optimum."""
    fast, slow = sliders.counts(3, 2, most=8)
    hours = sliders.read("pace", "A slow worker needs", 2, (2, 6), "{} h".format, rank=1)
    fields = {"team": f"{fast}x1h {slow}x{hours}h"}
    team = read_problem(fields).team
    optimum = team.harmonic_optimum
    average = sum(kind.agents * kind.time for kind in team.types) / Fraction(team.agents)
    asked = time_prediction(
        f"If nobody ever waits, how long do the {team.agents} items take?", optimum
    )
    yield found(
        {
            **sliders.lesson(asked, fields),
            "words": {
                "agents": str(team.agents),
                "objects": counted(team.agents, "item"),
                "rate": exact(team.rate),
                "exact": exact(optimum),
                "optimum": spoken(optimum),
                "average": spoken(average),
                "alone": spoken(team.types[1].time),
            },
            "types": [
                {
                    "agents": kind.agents,
                    "time": exact(kind.time),
                    "work": float(optimum / kind.time),
                    "builds": exact(optimum / kind.time),
                }
                for kind in team.types
            ],
        }
    )
