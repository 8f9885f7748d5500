"""The grammar of quantities, as a recursive-descent parser over tokens.

    quantity = rate | duration [batch] | number [word]
    rate     = number [noun] "per" (unit | duration) | number "pph"       12 parts per hour
    duration = part {["and"] part} [number] | clock | ISO 8601            1 h 30 min, 1h30, 1:30
    part     = (number | clock) unit
    batch    = ("per" | "for") [number] [noun]                            2 h for 10 parts
    number   = (figures | words) ["and a half"] ["dozen" | "k" | ...]     1½, twenty-five, 30k

`read_quantity` reads a field or a cell that holds one, and `scan` finds them all in a text.
"""

import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.reading.numbers import shown
from whistlestop.reading.tokens import Token, tokenise, value_of
from whistlestop.reading.units import DAY, HOUR, MINUTE, MULTIPLES, RATE_UNITS, SECOND, UNITS, WEEK
from whistlestop.reading.vocabulary import AGENTS, EACH, PER, is_noun, stem

_NEXT_UNIT = {WEEK: DAY, DAY: HOUR, HOUR: MINUTE, MINUTE: SECOND}
_AND_A = {"and a half": Fraction(1, 2), "and a quarter": Fraction(1, 4)}
_PRIMES = {"'": MINUTE, '"': SECOND}
_STOPS = ("", ",", ";", ":", "x")
_LONGEST = 500
_END = Token("end", "", -1, -1)


class Notation(NamedTuple):
    """What the context says: the larger `unit` of a clock time, and the decimal `mark`."""

    unit: Fraction = HOUR
    mark: str = ""


class Quantity(NamedTuple):
    """A "number", a "measure" such as 15 km, a "duration" or a "rate".

    The `value` of the last two is the hours for one object. `word` is a measure's unit, or what a
    rate or a duration calls an object. `batch` is the number of objects that a duration was for.
    """

    kind: str
    value: Fraction
    word: str = ""
    batch: Fraction = Fraction(1)


_USUAL = Notation()


@lru_cache(maxsize=2**15)
def parse_quantity(text: str, notation: Notation = _USUAL) -> Quantity | None:
    """The quantity that is the whole text, or None if it is not one.

    >>> for text in "1h30", "16 per day", "1 200 pages", "half a dozen":
    ...     print(*parse_quantity(text)[:2])
    duration 3/2
    rate 3/2
    measure 1200
    number 6
    """
    if text.isdecimal() and len(text) <= limits.MAX_TIME_DIGITS:
        return Quantity("number", Fraction(int(text)))
    if len(text) > _LONGEST:
        raise _too_fine(text)
    text = re.sub(r"(?<=\d) (?=\d{3}(?![\d/]))", "_", " ".join(text.split()))
    text = re.sub(r"^(\d+)[ -](\d+)/(\d+)", _improper, text).removesuffix(".")
    parser = _QuantityParser(text, tokenise(text), notation, alone=True)
    if parser.take("~", "about", "approx", "around", "+"):
        parser.take(".")
    sign = -1 if parser.take("-") else 1
    quantity = parser.quantity()
    if not quantity or parser.peek() is not _END:
        return None
    if max(quantity.value.as_integer_ratio()) >= 10**limits.MAX_TIME_DIGITS:
        raise _too_fine(text)
    return quantity if sign > 0 else quantity._replace(value=-quantity.value)


def read_quantity(text: str, notation: Notation = _USUAL) -> Quantity:
    """As `parse_quantity`, but text that is no quantity is refused."""
    if quantity := parse_quantity(text) if notation is _USUAL else parse_quantity(text, notation):
        return quantity
    raise InputError(
        f"{shown(text)} is not a time or a rate; write it like 1.5h, 90 min, 1:30 or 12/h."
        if text.strip()
        else "The time is missing."
    )


def read_quantities(text: str, notation: Notation = _USUAL) -> list[Quantity]:
    """The quantities in a list. A comma is a decimal mark only if something else parts them.

    >>> [[float(one.value) for one in read_quantities(text)] for text in ("7,5 15", "6,13")]
    [[7.5, 15.0], [6.0, 13.0]]
    """
    is_parted = re.search(r"[\d,;]\s++\d|;|\band\b", text)
    text = re.sub(r",(?!(?:\d|25|50|75)\b)" if is_parted else ",", ", ", text)
    spans: list[list[int]] = []
    for token in scan(text):
        if token.kind == "word" and token.text != "and" and spans:
            spans[-1][1] = token.end
        elif token.text not in (",", ";", "\n", "\t", "and", "&"):
            is_signed = spans and text[slice(*spans[-1])] == "-"
            spans.append([spans.pop()[0] if is_signed else token.start, token.end])
    return [read_quantity(text[start:end], notation) for start, end in spans]


def scan(text: str) -> list[Token]:
    """The tokens of a list, with each "number", "duration" or "rate" joined into one.

    >>> [(token.kind, token.text) for token in scan("Ann 1h 30m, 2 km")][1:4]
    [('duration', '1h 30m'), ('sign', ','), ('number', '2')]
    """
    parser, joined = _QuantityParser(text, tokenise(text, is_list=True), _USUAL, alone=False), []
    while (first := parser.peek()) is not _END:
        # Most numbers of a long list plainly stand alone, and need no parsing.
        after = parser.peek(1)
        is_alone = first.kind == "number" and (after.kind == "number" or after.text in _STOPS)
        if not is_alone and first.kind not in ("word", "sign") and (quantity := parser.quantity()):
            end = parser.peek(-1).end
            words = first.text if end == first.end else text[first.start : end].lower()
            joined.append(Token(quantity.kind, words, first.start, end))
        else:
            joined.append(first)
            parser.at += 1
    return joined


class _QuantityParser:
    """Each rule returns what it read and moves past it, or returns None and stays.

    Unless the quantity is `alone`, it stops where the next one of a list may begin, and a bad
    number is let through, since it may prove to be part of a name.
    """

    def __init__(self, text: str, tokens: list[Token], notation: Notation, alone: bool) -> None:
        self.text, self.tokens, self.notation, self.alone, self.at = (
            text,
            tokens,
            notation,
            alone,
            0,
        )

    def peek(self, ahead: int = 0) -> Token:
        at = self.at + ahead
        return self.tokens[at] if 0 <= at < len(self.tokens) else _END

    def touches(self, ahead: int = 0) -> bool:
        """Whether there is no space before a token."""
        return self.peek(ahead).start == self.peek(ahead - 1).end

    def take(self, *words: str) -> str:
        word = self.peek().text
        self.at += word in words
        return word * (word in words)

    def quantity(self) -> Quantity | None:
        quantity = None if self.peek(1).text in UNITS else self.rate()
        if not quantity and (hours := self.duration()) is not None:
            quantity = self.batch(hours) if self.goes_on() else Quantity("duration", hours)
        if not quantity and (number := self.number()) is not None:
            word = " ".join(filter(None, (self.noun(), self.noun()))) if self.alone else ""
            quantity = Quantity("measure" if word else "number", number, word)
        if quantity and self.alone and self.take(*EACH):
            self.take("time")
        return quantity

    def number(self) -> Fraction | None:
        token = self.peek()
        if token.kind not in ("number", "spelt"):
            return None
        self.at += 1
        # Nobody gives a whole number of things to three places: 30,000 an hour is thirty thousand.
        is_round = token.text.endswith(",000") and self.peek().text not in ("", *UNITS)
        try:
            value = value_of(token, self.notation.mark or "." * (is_round or not self.alone))
        except InputError:
            if self.alone:
                raise
            value = Fraction(1)
        if more := self.take(*_AND_A):
            value += _AND_A[more]
        while (word := self.peek().text) in MULTIPLES and self.peek(1).text != ":":
            value, self.at = value * MULTIPLES[word], self.at + 1
            gap = self.peek().text == "and"
            if word == "hundred" and self.peek(gap).kind == "spelt":
                value, self.at = value + value_of(self.peek(gap), ""), self.at + gap + 1
        return value

    def noun(self) -> str:
        token = self.peek()
        if token.kind != "word" or not is_noun(token.text) or self.peek(1).text == ":":
            return ""
        self.at += 1
        return self.text[token.start : token.end]

    def unit(self) -> Fraction | None:
        dash = self.peek().text == "-" and self.touches() and self.touches(1)
        word = self.peek(dash).text
        unit = UNITS.get(word) or (_PRIMES.get(word) if self.touches() else None)
        if word == '"' and not self.alone:  # In a list, 12" is more likely to be inches.
            return None
        # In "Ann: 1 Min: 2", Min is a name.
        if not unit or (self.peek(dash + 1).text == ":" and word[1:] and not self.touches()):
            return None
        typed, after = self.text[self.peek().start : self.peek().end], self.peek(1)
        if typed in ("Second", "Day", "Week") and after.kind == "word" and is_noun(after.text):
            return None
        self.at += dash + 1
        after = self.peek(1)
        self.at += self.peek().text == "." and (after.kind == "number" or after.text in PER)
        return unit

    def rate(self) -> Quantity | None:
        start, objects = self.at, self.number()
        if objects is None:
            return None
        noun, period = "", RATE_UNITS.get(self.peek().text)
        if period:
            self.at += 1
        else:
            nouns = [self.noun(), self.noun()]
            noun = nouns[1] or nouns[0]
            self.take(*"." * bool(noun))
            link = self.take(*PER, "each")
            # In "3 printers in 2 hours", the printers are not what is made.
            if link and (link in ("/", "per") or not (nouns[1] or stem(noun) in AGENTS)):
                period = self.unit() or (self.duration() if link != "each" else None)
                self.take(*("shift", "day") * bool(period))
        if not period:
            self.at = start
            return None
        if not objects and self.alone:
            raise InputError(f"A rate must be more than zero, not {shown(self.text)}.")
        return Quantity("rate", period / (objects or 1), noun)

    def duration(self) -> Fraction | None:
        if (token := self.peek()).kind == "iso":
            self.at += 1
            parts = re.findall(r"([\d.]+)(\D)", token.text.replace(",", "."))
            return sum((Fraction(number) * UNITS[unit] for number, unit in parts), Fraction(0))
        part = self.part(None)
        if not part:
            return None
        total, unit = part
        while (
            self.goes_on() and (self.alone or total % unit == 0) and (part := self.remainder(unit))
        ):
            total, unit = total + part[0], part[1]
        return total + unit * _AND_A[more] if (more := self.take(*_AND_A)) else total

    def goes_on(self) -> bool:
        return self.peek().text not in _STOPS or (self.alone and self.peek().text == ",")

    def part(self, implied: Fraction | None) -> tuple[Fraction, Fraction] | None:
        """The hours in a number and its unit, which may be `implied`; and that unit."""
        start, token = self.at, self.peek()
        if token.kind == "clock":
            self.at += 1
            return self.clock(token.text, self.unit()), SECOND
        number = self.number()
        if number is not None and (unit := self.unit() or implied):
            return number * unit, unit
        self.at = start
        return None

    def remainder(self, above: Fraction) -> tuple[Fraction, Fraction] | None:
        """A further part in a smaller unit. In a list it must make less than one of `above`."""
        start, is_prime = self.at, self.peek(-1).text == "'"
        self.take("and", "&", *"," * self.alone)
        is_clock = self.peek().kind == "clock"
        implied = _NEXT_UNIT.get(above) if self.at == start and self.is_bare_remainder() else None
        part = self.part(implied) if above >= DAY or not is_clock else None
        is_glued = self.tokens[start - 1].end == self.peek(start - self.at).start
        if not part or part[1] >= above or not (self.alone or is_glued or part[0] < above):
            self.at = start
            return None
        while is_prime and self.touches() and self.take('"', "'", "”"):
            pass
        return part

    def is_bare_remainder(self) -> bool:
        """Whether a number with no unit ends the duration before it, as in 1h30 or 2 min 30."""
        after = self.peek(1)
        if self.touches() or self.alone:
            return self.peek().kind == "number"
        if self.peek(-1).text == "." or not re.fullmatch(r"[0-5]\d", self.peek().text):
            return False
        # 1 h 30, as in French, is one time whatever follows, unless 30 is a count.
        is_count = after.text in ("x", "@", "at") and (
            self.touches(1) or self.peek(2).kind == "clock" or self.peek(3).text in UNITS
        )
        is_french = self.peek(-1).text == "h" and not self.touches(-1)
        is_end = after.text in ("", "and", "x", *EACH, *",;.()|+\n\t")
        return not is_count and (is_end or (is_french and after.text not in PER))

    def clock(self, text: str, unit: Fraction | None) -> Fraction:
        """The hours in 1:30, which is minutes and seconds if it has decimals or such a unit."""
        if len(text) > 2 * limits.MAX_TIME_DIGITS:
            raise _too_fine(text)
        first, *rest = (Fraction(part.replace(",", ".")) for part in text.split(":"))
        if self.alone and (max(rest) >= 60 or len(rest) > 2):
            raise InputError(f"{shown(text)} has minutes or seconds past 59.")
        hours = first + sum(part / 60**place for place, part in enumerate(rest, 1))
        unit = unit or (MINUTE if re.search("[.,]", text) else self.notation.unit)
        return hours * MINUTE if unit < HOUR and len(rest) == 1 else hours

    def batch(self, hours: Fraction) -> Quantity:
        """The duration for one object, past any words that say how many it was for."""
        start, plain = self.at, Quantity("duration", hours)
        is_spaced_slash = self.peek().text == "/" and not (self.alone or self.touches())
        link = self.take(*PER - {"in"}, "for", "to")
        if link == "to":
            self.at += 1
            link *= self.peek(-1).kind == "word"
        article = self.take("a", "an", "the", "each", "every") if link in ("for", "to") else ""
        self.at += self.peek().text in ("batch", "tray", "set") and self.peek(1).text == "of"
        self.take("of")
        objects = self.number() or MULTIPLES.get(self.take(*MULTIPLES))
        is_time = self.peek().text in UNITS
        noun = self.noun()
        # "3 min for Bo" and "45 min / Bob 60 min" name someone.
        is_name = not (objects or article) and (
            link in ("for", "to") or (is_spaced_slash and not noun.islower())
        )
        if not link or is_time or is_name or not (objects or noun):
            self.at = start
            return plain
        return Quantity("duration", hours / (objects or 1), noun, Fraction(objects or 1))


def _improper(mixed: re.Match[str]) -> str:
    whole, above, below = map(int, mixed.groups())
    return f"{whole * below + above}/{below}"


def _too_fine(text: str) -> LimitError:
    return LimitError(
        f"{shown(text)} is too long or too fine: as a fraction, a number may have "
        f"{limits.MAX_TIME_DIGITS} digits above the line and as many below. Round it."
    )


def is_bare(amount: str) -> bool:
    """Whether an amount is a number or a clock time with no unit."""
    tokens = [token for token in tokenise(amount) if token.text not in EACH]
    return len(tokens) == 1 and tokens[0].kind in ("number", "clock", "spelt")
