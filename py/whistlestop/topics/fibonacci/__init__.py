"""The Euclidean scheme's halts for Fibonacci teams, and for every split of n (section 4.2).

Start at `survey`.

>>> fibonacci_team(5).quotas, euclidean_halts(8, 5), euclidean_halts(12, 1)
((8, 5), 5, 12)
>>> print(survey(13).halts, survey(13).mean)
(12, 7, 6, 6, 5, 7) 43/6
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import gcd, log, pi

from whistlestop.constructions.euclidean import halts_for
from whistlestop.errors import InputError, LimitError
from whistlestop.limits import MAX_AGENTS
from whistlestop.model.team import Group, Team
from whistlestop.progress import Work, as_search, done, final
from whistlestop.topics.fibonacci.limits import MAX_SURVEYED

__all__ = ["euclidean_halts", "fibonacci_team", "survey"]

_SPLITS_PER_REPORT = 10_000


def euclidean_halts(first: int, second: int) -> int:
    """The halts of the Euclidean scheme for counts of `first` and `second` (Corollary 3.5)."""
    if not all(type(count) is int and count > 0 for count in (first, second)):
        raise InputError("A count of workers must be a whole number, 1 or more.", "team")
    return halts_for(first, second)


def fibonacci_team(p: int) -> Team:
    """The team of the scheme F_p, which halts p times: f(p + 1) agents of 1 h and f(p) of 2 h."""
    teams = fibonacci_counts(MAX_AGENTS)
    if type(p) is not int or not 2 <= p < len(teams) + 2:
        raise InputError(f"Fibonacci schemes run from p = 2 to p = {len(teams) + 1}.", "p")
    many, few = teams[p - 2]
    return Team((Group(many, Fraction(1)), Group(few, Fraction(2))))


def fibonacci_counts(most: int) -> list[tuple[int, int]]:
    """The counts for F_2, F_3 and so on, up to `most` agents in all."""
    teams, many, few = [], 2, 1
    while many + few <= most:
        teams.append((many, few))
        many, few = many + few, many
    return teams


@dataclass(frozen=True)
class Survey:
    """The Euclidean halts for n agents in two types: `halts[b - 1]` is for the split (n - b, b)."""

    n: int
    halts: tuple[int, ...]

    @cached_property
    def coprime(self) -> tuple[int, ...]:
        """The b with no factor in common with n. Any other split is copies of a smaller team."""
        return tuple(few for few in range(1, len(self.halts) + 1) if gcd(self.n, few) == 1)

    @cached_property
    def mean(self) -> Fraction:
        """The mean halts of the coprime splits, as in Remark 4.2."""
        return Fraction(sum(self.halts[few - 1] for few in self.coprime), len(self.coprime))

    @property
    def leading_term(self) -> float:
        """(6 / pi^2) ln^2 n, whose ratio to the mean tends slowly to 1."""
        return 6 / pi**2 * log(self.n) ** 2

    @cached_property
    def fewest(self) -> int:
        """The b of the coprime split with the fewest halts; of several, the most even."""
        return min(reversed(self.coprime), key=lambda few: self.halts[few - 1])

    @property
    def fibonacci(self) -> tuple[int, ...]:
        """The b for which the split is a Fibonacci team, or a multiple of one."""
        teams = ((few, many + few) for many, few in fibonacci_counts(self.n))
        return tuple(sorted(few * self.n // size for few, size in teams if self.n % size == 0))


def survey(n: int) -> Survey:
    """The Euclidean halts for every way to make two types of `n` agents."""
    return final(as_search(surveying(n)))


def surveying(n: int) -> Work[Survey]:
    """`survey`, reporting its progress."""
    if type(n) is not int or n < 2:
        raise InputError("A team of two speeds needs at least 2 workers.", "n")
    if n > MAX_SURVEYED:
        raise LimitError(
            f"All the splits can be counted for at most {MAX_SURVEYED:,} workers. "
            "For one split of any size, use whistlestop plan.",
            "n",
        )
    halts = []
    for few in range(1, n // 2 + 1):
        halts.append(halts_for(n - few, few))
        if few % _SPLITS_PER_REPORT == 0:
            yield done(2 * few / n)
    return Survey(n, tuple(halts))
