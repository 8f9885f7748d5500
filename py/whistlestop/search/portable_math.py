"""Floating-point functions that give the same result on every platform, to steer searches."""

from collections.abc import Callable
from math import frexp

# Gives a number from 0 up to 1. `Random.random` is the one method whose stream Python keeps fixed.
Chance = Callable[[], float]

_LOG_2 = 0.6931471805599453
_ROOT_HALF = 0.7071067811865476


def log(number: float) -> float:
    """Return the natural logarithm to seven places, by arithmetic alone: C libraries differ.

    >>> round(log(1000), 6)
    6.907755
    """
    fraction, exponent = frexp(number)
    if fraction < _ROOT_HALF:
        fraction, exponent = 2 * fraction, exponent - 1
    ratio = (fraction - 1) / (fraction + 1)
    square = ratio * ratio
    return exponent * _LOG_2 + ratio * (2 + square * (2 / 3 + square * (0.4 + square * (2 / 7))))


def exp(power: float) -> float:
    """Return the inverse of `log`, to about four places, for powers of moderate size.

    >>> round(exp(log(1000)))
    1000
    """
    result = 1 + power / 2**20
    for _ in range(20):
        result *= result
    return result
