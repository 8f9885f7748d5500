"""Writes Python source for the Python view. A reader's text enters it only through `literal`."""

from fractions import Fraction

_WIDTH = 60


def call(start: str, *arguments: str, ends: str = "()") -> str:
    """Write a call, or a list, broken over lines if it is long."""
    listed = ", ".join(arguments)
    if len(start + listed) + 2 > _WIDTH:
        lines = [listed] if len(listed) + 5 <= _WIDTH else arguments
        listed = "\n" + "".join(f"    {line},\n" for line in lines)
    return f"{start}{ends[0]}{listed}{ends[1]}"


def literal(value: str | Fraction) -> str:
    """Write a value as Python would read it back.

    >>> print(literal("1h 2h"), literal('"\\n'), literal(Fraction(2)), literal(Fraction(1, 3)))
    "1h 2h" '"\\n' 2 Fraction(1, 3)
    """
    if isinstance(value, Fraction):
        return str(value) if value.denominator == 1 else repr(value)
    return repr(value) if '"' in value else f'"{repr(value)[1:-1]}"'
