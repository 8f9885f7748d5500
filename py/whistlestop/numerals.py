"""Numbers written exactly, and as people say them."""

from fractions import Fraction

# Python refuses to convert more than 4,300 digits at once, and a library must not lift that.
_SAFE_DIGITS = 600
_SAFE = 10**_SAFE_DIGITS
_BRIEF = 10**20
# Of a fraction in a headline, in characters.
_SHORT = 5


def digits(number: int) -> str:
    """Return `str(number)`, for a number of any length."""
    if -_SAFE < number < _SAFE:
        return str(number)
    half = number.bit_length() * 3 // 20
    high, low = divmod(abs(number), 10**half)
    return "-" * (number < 0) + digits(high) + digits(low).zfill(half)


def exact(value: Fraction) -> str:
    """Write a fraction in full.

    >>> exact(Fraction(466, 413)), exact(Fraction(2))
    ('466/413', '2')
    """
    return ratio(*value.as_integer_ratio())


def ratio(above: int, below: int) -> str:
    """Write a fraction in lowest terms, given its numerator and denominator."""
    return digits(above) if below == 1 else f"{digits(above)}/{digits(below)}"


def decimal(value: Fraction, places: int = 4) -> str:
    """Write a decimal rounded to `places`, with no trailing zeros.

    >>> decimal(Fraction(466, 413)), decimal(Fraction(3, 2)), decimal(Fraction(2))
    ('1.1283', '1.5', '2')
    """
    scaled = _nearest(abs(value), 10**places)
    whole, part = divmod(scaled, 10**places)
    tail = f".{part:0{places}}".rstrip("0") if part else ""
    return "-" * (value < 0 < scaled) + digits(whole) + tail


def brief(value: Fraction) -> str:
    """Write a fraction if it can be read at a glance, and otherwise a decimal marked as rounded.

    >>> brief(Fraction(5, 7)), brief(Fraction(10**20 + 1, 3 * 10**20))
    ('5/7', '≈0.333333')
    """
    if value.denominator < _BRIEF:
        return exact(value)
    return f"≈{_significant(value, 6)}"


def spoken(time: Fraction, unit: str = "h") -> str:
    """Write a time as people say it: hours as on a clock, and any other `unit` as a decimal.

    A clock reads to the nearest second, or to three figures under ten seconds.

    >>> spoken(Fraction(466, 413)), spoken(Fraction(1, 200)), spoken(Fraction(1, 7200))
    ('1 h 7 min 42 s', '18 s', '0.5 s')
    >>> spoken(Fraction(46875, 2), "km"), spoken(Fraction(7, 2), ""), spoken(Fraction(10, 3), "")
    ('23,437.5 km', '3.5', '3.333')
    """
    if time < 0:
        return f"-{spoken(-time, unit)}"
    if unit != "h":
        return f"{grouped(time)} {unit}".rstrip()
    if time.numerator * 360 < time.denominator:
        return f"{_significant(time * 3600, 3)} s"
    minutes, seconds = divmod(_nearest(time, 3600), 60)
    whole_hours, minutes = divmod(minutes, 60)
    parts = ((whole_hours, "h"), (minutes, "min"), (seconds, "s"))
    return " ".join(f"{count:,} {word}" for count, word in parts if count)


def grouped(value: Fraction) -> str:
    """Write a decimal with commas: exact if four places will do, or else to about four figures.

    >>> grouped(Fraction(46875, 2)), grouped(Fraction(100000, 3)), grouped(Fraction(1, 3000))
    ('23,437.5', '33,333.3', '0.0003333')
    >>> grouped(Fraction(3001, 3000))
    '≈1'
    """
    if 10**4 % value.denominator == 0:
        text = decimal(value)
    elif value < 1:
        text = _significant(value, 4)
    else:
        text = decimal(value, max(1, 4 - len(digits(int(value)))))
    whole, point, part = text.partition(".")
    # Rounding must not pass a fraction off as a whole number.
    return "≈" * (value.denominator > 1 and not point) + f"{int(whole):,}{point}{part}"


def written(time: Fraction, unit: str = "h") -> str:
    """Write a time as a fraction, with its unit.

    >>> written(Fraction(4, 3)), written(Fraction(7, 2), "")
    ('4/3 h', '7/2')
    """
    return f"{brief(time)} {unit}".rstrip()


def both_ways(time: Fraction, unit: str = "h") -> str:
    """Write a time as a fraction, and then as people say it.

    >>> both_ways(Fraction(4, 3)), both_ways(Fraction(2)), both_ways(Fraction(7, 2), "")
    ('4/3 h (1 h 20 min)', '2 h', '7/2 (3.5)')
    """
    fraction = written(time, unit)
    return fraction if time.denominator == 1 else f"{fraction} ({spoken(time, unit)})"


def clock_first(time: Fraction, unit: str = "h") -> str:
    """Write a time as people say it, and then as a fraction.

    >>> clock_first(Fraction(4, 3)), clock_first(Fraction(2)), clock_first(Fraction(7, 2), "")
    ('1 h 20 min (4/3 h)', '2 h', '3.5 (7/2)')
    """
    said = spoken(time, unit)
    return f"{said} ({written(time, unit)})" if 1 < time.denominator < _BRIEF else said


def short_fraction(time: Fraction, unit: str = "h") -> str:
    """Write a time as a fraction if that is short enough for a headline; otherwise return "".

    >>> [short_fraction(Fraction(time)) for time in ('4/3', '466/413', '2')]
    ['4/3 h', '', '']
    """
    return written(time, unit) if 1 < time.denominator < 100 and len(exact(time)) <= _SHORT else ""


def percent(part: Fraction) -> str:
    """Write a part of 1 as a percentage, to one place.

    >>> percent(Fraction(5, 7)), percent(Fraction(0)), percent(Fraction(1, 10**6))
    ('71.4%', '0%', '<0.1%')
    """
    return "<0.1%" if 0 < part <= Fraction(1, 2000) else f"{decimal(100 * part, 1)}%"


def counted(count: int, noun: str) -> str:
    """Write a count with its noun, in the plural if need be.

    >>> counted(1, "halt"), counted(1000, "halt")
    ('1 halt', '1,000 halts')
    """
    return f"{count:,} {noun}{'s' * (count != 1)}"


def _nearest(value: Fraction, times: int) -> int:
    """So many times the value, rounded with halves up. `round` takes them to the even number."""
    return (2 * times * value.numerator + value.denominator) // (2 * value.denominator)


def _significant(value: Fraction, figures: int) -> str:
    """Write a decimal with at least so many significant figures."""
    leading_zeros = len(digits(value.denominator // abs(value.numerator))) if value else 1
    return decimal(value, figures - 1 + leading_zeros if abs(value) < 1 else figures - 1)
