"""Answers the Fibonacci view: the Euclidean halts for every split of `n` agents."""

from typing import TypedDict

from whistlestop.answers import Ask
from whistlestop.errors import LimitError
from whistlestop.numerals import decimal
from whistlestop.progress import Search, found
from whistlestop.reading.counts import read_count
from whistlestop.topics.fibonacci import fibonacci_counts, surveying
from whistlestop.topics.fibonacci.limits import MAX_CHARTED, MAX_SURVEYED


class SurveyAnswer(TypedDict):
    """The chart. `halts[b - 1]` is for the split (n - b, b); other lists and `fewest` hold b."""

    n: int
    halts: tuple[int, ...]
    coprime: tuple[int, ...]
    fibonacci: tuple[int, ...]
    fewest: int
    mean: str
    term: str
    # The nearest numbers of agents that make a Fibonacci team.
    below: int | None
    above: int | None


def answer(ask: Ask) -> Search[SurveyAnswer]:
    """The survey for the field `n`."""
    n = read_count(ask.get("n", ""), "n", least=2)
    if n > MAX_CHARTED:
        raise LimitError(
            f"The chart is for up to {MAX_CHARTED:,} workers; "
            f"the command whistlestop fibonacci goes to {MAX_SURVEYED:,}.",
            "n",
        )
    survey = yield from surveying(n)
    sizes = [many + few for many, few in fibonacci_counts(MAX_CHARTED)]
    yield found(
        {
            "n": n,
            "halts": survey.halts,
            "coprime": survey.coprime,
            "fibonacci": survey.fibonacci,
            "fewest": survey.fewest,
            "mean": decimal(survey.mean, 2),
            "term": f"{survey.leading_term:.2f}",
            "below": max((size for size in sizes if size < n), default=None),
            "above": min((size for size in sizes if size > n), default=None),
        }
    )
