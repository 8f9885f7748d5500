"""The tokeniser: text as numbers, clock times, words, quoted names and signs."""

import re
from fractions import Fraction
from typing import NamedTuple

from whistlestop.reading.numbers import NUMBER, folded, marks_of, read_number

WORD = r"[^\W\d_½⅓⅔¼¾⅕⅙⅛]++"
_ONES = "one two three four five six seven eight nine"
_TEENS = "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_SPELT = {word: n for n, word in enumerate(f"{_ONES} {_TEENS}".split(), 1)}
_SPELT |= {word: 10 * n for n, word in enumerate(_TENS.split(), 2)}
# What may follow "a" or "half a", and so make it a number.
_COUNTED = r"(?=[ -](?:hour|hr|minute|min|day|week|dozen|hundred|thousand|million)\b)"
_DECIMAL = r"\d++(?:[.,]\d++)?"
# The first pattern that matches gives the kind.
_PATTERNS = {
    "quoted": r"""(?<![\w'"])"(?:[^"\\\n]|\\.){0,6000}+"|[“„][^“„”\n]*+[“”]""",
    "iso": rf"(?<![^\W\dx])p(?:{_DECIMAL}[wd]){{0,2}}(?:t(?:{_DECIMAL}[hms]){{1,3}})?(?<!p)(?!\w)",
    "date": r"\d\d?(?:[:.]\d\d){0,2} ?[ap]m\b|\d{4}-\d\d-\d\d|\d\d?/\d\d?/\d{2,4}\b",
    "clock": r"\d++(?::\d++)++(?:[.,]\d++)?",
    "spelt": rf"(?:(?:a|one|three)[ -])?quarters?(?: of)?(?: an?)?{_COUNTED}"
    rf"|half(?: of)?(?:[ -]an?)?{_COUNTED}|an?{_COUNTED}"
    rf"|(?:{_TENS.replace(' ', '|')})[ -](?:{_ONES.replace(' ', '|')})\b|(?:{'|'.join(_SPELT)})\b",
    # Words that begin with a digit or hold one: 2nd, 3D printer, m2, MK4, vase_v2.stl, a.py::t[1].
    "word": r"(?<!\S)[^\s:]++::\S++|\d++(?:st|nd|rd|th)\b"
    r"|[23]d(?= (?!each|per|and|for)[a-z]{3})|m[23]\b"
    r"|and a (?:half|quarter)\b|(?:hh?:)?mm?:ss\b|hh?:mm\b"
    rf"|(?<=\d ){WORD}(?<= h)(?=\d\d\b)"
    rf"|(?:(?<=\d)|(?=x[\dp½]))(?:x(?=pt?\d|[a-z]{{3}})|[a-w]++(?=x\d)|{WORD})"
    rf"|{WORD}\w*+(?:\.\w++)*+",
    "number": rf"\d++(?='(?!\d{{3}}))|(?![ ,]|(?<=[\w.])(?<!x)\.){NUMBER}(?<!\.)",
    "sign": r"[^ ]",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items()))
_MODEL = re.compile(r"X(?=\d)(?<=[a-z]{3} X)(?<! min X)")
_COMMA_RUN = re.compile(r"(?<![\d.,])\d[\d.]*+(?:,\d[\d.]*+)++")


class Token(NamedTuple):
    """A piece of a text, from `start` to `end`. Its own `text` is in lower case."""

    kind: str
    text: str
    start: int
    end: int


def tokenise(text: str, is_list: bool = False) -> list[Token]:
    """The tokens of a text. If it `is_list`, a comma that cannot be part of a number is a sign.

    >>> [token.text for token in tokenise("MK4: 2x1,5h")]
    ['mk4', ':', '2', 'x', '1,5', 'h']
    """
    # Prusa x3 is a count, but Bambu X1 is a model.
    text = _MODEL.sub("Z", text)
    words = _COMMA_RUN.sub(_list_commas_marked, folded(text)) if is_list else folded(text)
    return [
        Token(found.lastgroup or "", found[0], *found.span())
        for found in _TOKEN.finditer(words)
        if found[0] in "\n\t" or not found[0].isspace()
    ]


def value_of(token: Token, mark: str) -> Fraction:
    """The value of a number in figures or in words. `mark` is the decimal mark, if it is known."""
    if token.kind == "number":
        return read_number(token.text, mark)
    words = re.split("[ -]", token.text)
    whole = sum(_SPELT.get(word, 0) for word in words) or 1
    return Fraction(whole, 2 if "half" in words else 4 if "quarter" in token.text else 1)


def _list_commas_marked(run: re.Match[str]) -> str:
    """Turn the commas that part entries, in a run of digits and commas, into semicolons."""
    before = run.string[max(0, run.start() - 2) : run.start()].rstrip()[-1:]
    after = run.string[run.end() : run.end() + 2].lstrip()[:1]
    if after == ":" or before == after == "x":
        return ";".join(run[0].rsplit(",", 1))
    if re.search(r"(?:[h/]|\d:)$", run.string[max(0, run.start() - 2) : run.start()]):
        return run[0].replace(",", ";", 1)
    is_list = after != "x" and not marks_of(run[0]) and not re.search(r",0\d", run[0])
    return run[0].replace(",", ";") if is_list else run[0]
