"""The one prediction that a step invites, and how a guess at it is marked."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Literal, NamedTuple, TypedDict

from whistlestop.errors import InputError
from whistlestop.numerals import decimal, spoken
from whistlestop.reading.counts import count_of
from whistlestop.reading.numbers import NUMBER, folded, read_number, shown
from whistlestop.reading.times import read_time


class Prompt(TypedDict):
    question: str
    # What a typed guess is counted in; or, if there are any, the choices.
    unit: str
    choices: list[str]


class MarkedGuess(TypedDict):
    standing: Literal["right", "wrong", "unread"]
    says: str
    # The sliders that put the guess to the test, where the figure can show it.
    tries: dict[str, str]


class Prediction(NamedTuple):
    """A question. `mark` gives a guess in standard words, and whether it is right."""

    prompt: Prompt
    mark: Callable[[str], tuple[str, bool]]
    tries: Callable[[str], dict[str, str]] = lambda _: {}

    def check(self, guess: str) -> MarkedGuess:
        """Mark a guess, or say why it cannot be read."""
        try:
            said, right = self.mark(guess.strip())
        except InputError as error:
            return {"standing": "unread", "says": str(error), "tries": {}}
        return {
            "standing": "right" if right else "wrong",
            "says": f"You said {said}.",
            "tries": self.tries(guess.strip()),
        }


def count_prediction(question: str, halts: int, bound: int | None = None) -> Prediction:
    """Ask for a number of halts. Where the fewest is not known, any from `bound` up is right."""

    def mark(guess: str) -> tuple[str, bool]:
        said = count_of(re.sub(r"(?i)\s*(halt|stop)s?$", "", guess), least=0)
        return f"{said:,}", (halts if bound is None else bound) <= said <= halts

    return Prediction({"question": question, "unit": "stops", "choices": []}, mark)


def time_prediction(question: str, hours: Fraction) -> Prediction:
    """Ask for a time, to within a minute."""

    def mark(guess: str) -> tuple[str, bool]:
        said = hours_guessed(guess, hours)
        return spoken(said), abs(said - hours) * 60 < 1

    return Prediction({"question": question, "unit": "minutes", "choices": []}, mark)


def hours_guessed(guess: str, truth: Fraction) -> Fraction:
    """The time in a guess. A bare number is minutes, unless it is right as hours."""
    if not re.fullmatch(NUMBER, folded(guess)):
        return read_time(guess, "guess", zero=True)
    number = read_number(folded(guess))
    return number if abs(number - truth) * 60 < 1 else number / 60


def number_prediction(question: str, truth: Fraction) -> Prediction:
    """Ask for a number that has no unit, to one decimal place."""

    def mark(guess: str) -> tuple[str, bool]:
        if not re.fullmatch(NUMBER, folded(guess)):
            raise InputError(f"Give a number such as 3, 3.5 or 7/2, not {shown(guess)}.")
        said = read_number(folded(guess))
        return decimal(said), abs(said - truth) * 20 <= 1

    return Prediction({"question": question, "unit": "", "choices": []}, mark)


def choice_prediction(question: str, choices: list[str], right: int) -> Prediction:
    """Ask for one of the `choices`, of which `right` is an index."""

    def mark(guess: str) -> tuple[str, bool]:
        if guess not in choices:
            raise InputError(f"Choose from: {', '.join(choices)}.")
        return f"“{guess}”", guess == choices[right]

    return Prediction({"question": question, "unit": "", "choices": choices}, mark)
