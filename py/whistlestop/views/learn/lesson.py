"""What every step of Learn shares: its sliders, its prediction and the usual team."""

import re
from collections.abc import Callable
from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import InputError
from whistlestop.methods.solving import improving
from whistlestop.model.plan import Plan
from whistlestop.model.problem import Problem
from whistlestop.progress import final
from whistlestop.reading.counts import count_of
from whistlestop.reading.problems import read_problem
from whistlestop.views.learn.predictions import MarkedGuess, Prediction, Prompt


class Slider(TypedDict):
    name: str
    label: str
    least: int
    most: int
    value: int
    said: str
    # The type of agent whose colour it takes.
    rank: int | None


class Lesson(TypedDict):
    """What every step's answer holds."""

    step: str
    sliders: list[Slider]
    prompt: Prompt
    # None until there is a guess.
    check: MarkedGuess | None
    # The fields that show the same example in the view that takes its subject further.
    full: dict[str, str]


class Sliders:
    """Reads whole numbers from the address, and describes each slider for the page to draw."""

    def __init__(self, step: str, ask: Ask) -> None:
        self._step, self._ask = step, ask
        self._sliders: list[Slider] = []

    def read(
        self,
        name: str,
        label: str,
        default: int,
        span: tuple[int, int],
        said: Callable[[int], str] = str,
        rank: int | None = None,
    ) -> int:
        """Add a slider, and return the value in its field, which must lie within `span`."""
        least, most = span
        refusal = InputError(f"{name} must be a whole number from {least} to {most}.", name)
        try:
            value = count_of(self._ask.get(name) or str(default), least)
        except InputError:
            raise refusal from None
        if value > most:
            raise refusal
        self._sliders.append(
            Slider(
                name=name,
                label=label,
                least=least,
                most=most,
                value=value,
                said=said(value),
                rank=rank,
            )
        )
        return value

    def counts(self, fast: int, slow: int, most: int) -> tuple[int, int]:
        """The numbers of fast and of slow agents."""
        return (
            self.read("fast", "Fast workers", fast, (1, most), rank=0),
            self.read("slow", "Slow workers", slow, (1, most), rank=1),
        )

    def objects(self, default: int, most: int) -> int:
        """The number of objects.

        Links also give it as `order`. Any other value there is an order of sizes for another view.
        """
        older = self._ask.get("order", "").strip()
        if re.fullmatch("[0-9]{1,2}", older) and 1 <= int(older) <= most:
            default = int(older)
        return self.read("batch", "Items", default, (1, most))

    def lesson(self, asked: Prediction, full: dict[str, str]) -> Lesson:
        """What every step answers, with the reader's guess checked."""
        guess = self._ask.get("guess", "")
        return {
            "step": self._step,
            "sliders": self._sliders,
            "prompt": asked.prompt,
            "check": asked.check(guess) if guess.strip() else None,
            "full": full,
        }


def two_types(fast: int, slow: int, **fields: str) -> tuple[Problem, dict[str, str]]:
    """The path's usual team, as a problem and as the fields that pose it in another view."""
    fields = {"team": f"{fast}x1h {slow}x2h", **fields}
    return read_problem(fields), fields


def solved(problem: Problem, method: str) -> Plan:
    """The verified plan that a method ends with."""
    return final(improving(problem, method))
