"""Amounts, moments and lists, as a coach says them."""

from collections.abc import Sequence
from fractions import Fraction

from whistlestop.numerals import decimal
from whistlestop.topics.rota.records import MINUTES


def listed(words: Sequence[str]) -> str:
    """Return the words with commas and "and" between them.

    >>> listed(["Ada"]), listed(["Ada", "Bo", "Cy"])
    ('Ada', 'Ada, Bo and Cy')
    """
    return " and ".join([", ".join(words[:-1]), words[-1]] if len(words) > 1 else words)


def stopwatch(minutes: Fraction) -> str:
    """Return minutes and seconds.

    >>> stopwatch(Fraction(80, 9))
    '8:53'
    """
    whole, seconds = divmod(round(minutes * 60), 60)
    return f"{whole}:{seconds:02}"


def figure(length: Fraction, unit: str) -> str:
    """Return an amount without its unit: minutes as on a stopwatch unless they are whole.

    >>> figure(Fraction(35), "min"), figure(Fraction(-15, 2), "min"), figure(Fraction(4, 3), "km")
    ('35', '−7:30', '1.33')
    """
    size = abs(length)
    text = stopwatch(size).removesuffix(":00") if unit == MINUTES else decimal(size, 2)
    return "−" * (length < 0 and text != "0") + text


def quantity(length: Fraction, unit: str) -> str:
    """Return an amount with its unit.

    >>> [quantity(Fraction(n, 2), unit) for n, unit in ((70, "min"), (15, "min"), (2, "periods"))]
    ['35 min', '7 min 30 s', '1 period']
    """
    if unit != MINUTES:
        single = "half" if unit == "halves" else unit.removesuffix("s") if len(unit) > 3 else unit
        return f"{figure(length, unit)} {single if length == 1 else unit}"
    minutes, seconds = divmod(round(length * 60), 60)
    return " ".join(
        [f"{minutes:,} min"] * bool(minutes or not seconds) + [f"{seconds} s"] * bool(seconds)
    )
