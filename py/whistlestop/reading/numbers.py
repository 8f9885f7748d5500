"""Numbers as people write them, read exactly. Patterns here match text that has been `folded`."""

import re
from collections.abc import Iterable
from fractions import Fraction

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.names import printable

_VULGAR = dict(
    zip("½⅓⅔¼¾⅕⅙⅛", ("1/2", "1/3", "2/3", "1/4", "3/4", "1/5", "1/6", "1/8"), strict=True)
)
_FOLD: dict[int, int | str] = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},  # Full-width ASCII.
    **str.maketrans("×✕✖*’\u2032\u2033−\u2044\u2215\r", "xxxx''\"-//\n"),
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"), " "),
    ord("İ"): "i",  # The one letter whose lower case is longer.
}
_THIN = "\u00a0\u2009\u202f"
_NUMERAL = rf"(?:[.,](?=\d))?\d(?:[.,_']?\d|[{_THIN}](?=\d{{3}}(?!\d)))*+(?:\.(?![\d.]))?"
_PLAIN = rf"{_NUMERAL}(?:e[-+]?\d++|(?:\^|xx)\d++)?"
NUMBER = rf"(?:\d*+ ?[{''.join(_VULGAR)}]|{_PLAIN}(?: ?/ ?{_PLAIN})?)"
# Room for a time of the most digits, written as a decimal.
_MAX_DIGITS = 4 * limits.MAX_TIME_DIGITS
# The two readings of 1,500 are 1,000 apart, so at most one is within this factor of a neighbour.
_NEAR = 20


def folded(text: str) -> str:
    """The text in lower case, with one spelling for each sign. Each character keeps its place."""
    return text.translate(_FOLD).lower()


def shown(text: str) -> str:
    """A user's text, quoted and cut short for a message of one line."""
    brief = printable(text.strip()[:41])
    return f"“{brief[:40]}{'…' * (len(brief) > 40)}”"


def read_number(text: str, mark: str = "") -> Fraction:
    """The value of a match of NUMBER. `mark` is the decimal mark, if the context tells it.

    >>> print(*map(read_number, ["1,5", "1.500,25", "4/3", "1½", "2e3", "10^3"]))
    3/2 6001/4 4/3 3/2 2000 1000
    """
    if len(text) > 2 * _MAX_DIGITS:
        raise _too_long(text)
    if text.isdecimal():
        return Fraction(int(text))
    if text[-1] in _VULGAR:
        return int(text[:-1].strip() or 0) + Fraction(_VULGAR[text[-1]])
    above, *below = (_power(part.strip(), mark) for part in text.split("/"))
    if below == [0]:
        raise InputError(f"{shown(text)} divides by zero.")
    return above / below[0] if below else above


def marks_of(numeral: str) -> str:
    """The decimal marks under which a numeral makes sense.

    >>> marks_of("1,5"), marks_of("1,500"), marks_of("1,500,000"), marks_of("1,2,4")
    (',', '.,', '.', '')
    """
    return "".join(mark for mark in ".," if _value(numeral, mark) is not None)


def decimal_mark(texts: Iterable[str], are_alike: bool) -> str:
    """The decimal mark that settles 1,500 among these texts, or a blank if they do not tell.

    The other numbers decide by their own marks, or else by their size if all `are_alike`.
    """
    numerals = {numeral for text in texts for numeral in re.findall(r"\d(?:[.,]?\d)*", text[:100])}
    whole = {int(numeral) for numeral in numerals if numeral.isdecimal()}
    marks = {numeral: marks_of(numeral) for numeral in numerals if not numeral.isdecimal()}
    fitting = {mark for mark in marks.values() if len(mark) == 1}
    if whole and are_alike and not fitting:
        low, high = Fraction(min(whole), _NEAR), max(whole) * _NEAR
        doubtful = [numeral for numeral in marks if marks[numeral]]
        fitting = {m for m in ".," if all(low <= read_number(n, m) <= high for n in doubtful)}
    return fitting.pop() if len(fitting) == 1 else ""


def _power(text: str, mark: str) -> Fraction:
    numeral, *power = re.split(r"(e|\^|xx)", text)
    base = _decimal(numeral, mark)
    if not power:
        return base
    exponent = int(power[1])
    if abs(exponent) * (1 if power[0] == "e" else len(numeral)) > _MAX_DIGITS:
        raise _too_long(text)
    return base * Fraction(10) ** exponent if power[0] == "e" else base**exponent


def _decimal(numeral: str, mark: str) -> Fraction:
    point, comma = _value(numeral, "."), _value(numeral, ",")
    if point is None or comma is None or point == comma:
        value = comma if point is None else point
        if value is None:
            raise InputError(f"{shown(numeral)} is not a number.")
        return value
    # Semicolons between cells vouch for a decimal comma, but not for a point between thousands.
    if mark == "," or (mark == ";" and "," in numeral):
        return comma
    if mark == "." or (not mark and "," not in numeral):
        return point
    whole, part = re.split("[.,]", numeral)
    raise InputError(
        f"{shown(numeral)} could mean {float(f'{whole}.{part}'):g} or {whole}{part}; "
        "write the one you mean."
    )


def _value(numeral: str, mark: str) -> Fraction | None:
    whole, _, part = numeral.partition(mark)
    # Thousands come in threes, or in twos above the first three as in India.
    grouped = re.fullmatch(r"[1-9]\d{0,2}(?:(\D)\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})", whole)
    digits = (re.sub(r"\D", "", whole) if grouped else whole.replace("_", "")) + part
    if not digits.isdecimal() or len(digits) > 2 * _MAX_DIGITS:
        return None
    return Fraction(int(digits), 10 ** len(part))


def _too_long(text: str) -> LimitError:
    return LimitError(
        f"{shown(text)} has too many digits. A time may have {limits.MAX_TIME_DIGITS}, "
        f"and a count may be up to {limits.MAX_AGENTS:,}."
    )
