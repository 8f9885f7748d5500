"""Part-of-speech tagging for a line of a typed list. Each tag is one letter:

    T  a time, a rate or a speed    C  a count: 3x, x3, qty 3    w  a word of a name    v  a verb
    M  a measure: 300 pages         N  any other number          Q  a quoted name       ?  "twice"
    @  at, of, @                    l  any other link: = - ( )   :  a colon             ,  a break

A regular expression over the tags of a clause, its *shape*, then finds a pattern of words.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from whistlestop.reading import vocabulary
from whistlestop.reading.quantities import scan
from whistlestop.reading.tokens import Token
from whistlestop.reading.units import OTHER_UNITS
from whistlestop.reading.vocabulary import ACTIONS, CONJUNCTIONS, VERBS, is_noun, stem

_TAGS = {
    **dict.fromkeys((*vocabulary.LINKS, *"=-–—~≈>→⇒…()[]{}.!\t"), "l"),
    **dict.fromkeys(vocabulary.QUALIFIERS, "?"),
    **dict.fromkeys((*CONJUNCTIONS, *",;+&|/"), ","),
    **dict.fromkeys(("@", "at", "of"), "@"),
    ":": ":",
}
_FIGURES = {"duration": "T", "rate": "T", "number": "N", "quoted": "Q"}
_COUNT_MARKS = {
    "x": "x",
    **dict.fromkeys(("qty", "quantity"), "q"),
    **dict.fromkeys(vocabulary.PIECES, "p"),
}
# An x that is set apart from the number before it is y, and after a name it counts the next number.
_COUNT = re.compile(
    r"(?!(?<=[wlv])NyN)N(?:[xy]|p(?=[^TMN]*+[TMN]))|(?:[xy]|q:?)N(?!x)p?|(?<!w)N@(?=l*+[TMN])"
)
# The 2x4 of "Board 2x4: 3h" is part of the name.
_DIMENSIONS = re.compile(r"(?<=w)N(?:xN)++(?=w*+l*+[:T])")
_EDGE = Token("", "", -1, -1)


class Tagged(NamedTuple):
    """A token, or several that play one part. `detail` is a count's number or a measure's unit."""

    tag: str
    token: Token
    detail: str = ""


def clauses_in(line: str) -> Iterator[tuple[str, list[Tagged]]]:
    """The runs of tagged words between a line's breaks, each with the break before it.

    >>> [shape_of(clause) for _, clause in clauses_in("2x Ender 3: 80 min, Bo reads 90 pages")]
    ['CwN:T', 'wwM']
    """
    tagged = _tagged(line)
    for found in re.finditer("[^,]+", shape_of(tagged)):
        joint = tagged[found.start() - 1].token.text if found.start() else "\n"
        clause = tagged[slice(*found.span())]
        if re.search("[NM][wv]|wN", found[0]):
            _join_measures(line, clause)
        if "N" in found[0]:
            _join_counts(line, clause)
        yield joint, clause


def shape_of(tagged: list[Tagged]) -> str:
    """The tags as one string."""
    return "".join(one.tag for one in tagged)


def _tagged(line: str) -> list[Tagged]:
    tokens, tagged, depth = [_EDGE, *scan(line), _EDGE], [], 0
    for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False):
        tag = _tag(line, before, token, after)
        depth = max(0, depth + (token.text == "(") - (token.text == ")"))
        is_aside = tag == "," and depth and after.kind == "word" and ")" in line
        tagged.append(Tagged("w" if is_aside else tag, token))
    # A name before a colon may hold "and" or a full stop.
    shape = "".join("&" if t.tag == "," and t.token.text not in ",;" else t.tag for t in tagged)
    for found in re.finditer(r"(?:^|(?<=,))[wv?@]++&[^T:,N]*+N?:", shape):
        for at in range(*found.span()):
            tagged[at] = tagged[at]._replace(tag=shape[at].replace("&", "w"))
    return tagged


def _tag(line: str, before: Token, token: Token, after: Token) -> str:
    text, typed = token.text, line[token.start : token.end]
    touches, is_touched = before.end == token.start, token.end == after.start
    if token.kind in _FIGURES:
        is_price = (touches and before.text in "$£€") or after.text in ("€", "%")
        # Numbers such as those of CR-10, #3 and 4K are part of a name.
        is_tied = before.text in ("_", "-") and line[before.start - 1 : before.start].isalpha()
        is_name = (touches and (is_tied or before.text == "#")) or typed[1:] == "K"
        return "w" if is_price or (is_name and token.kind == "number") else _FIGURES[token.kind]
    if token.kind == "word" and typed[0].isupper():
        return "," if text in ("and", "but", "while") else "w"
    if text in VERBS or (stem(text) in VERBS and not is_noun(text)):
        return "v"
    if stem(text) in ACTIONS and (after.text in ("a", "an", "the", "it") or after.kind == "rate"):
        return "v"
    if text == "." and touches and not is_touched:
        # It ends a sentence, unless it follows a short word such as Dr or approx.
        is_short = before.kind == "word" and (after.kind != "word" or len(before.text) < 4)
        return "l" if is_short else ","
    is_in_word = text in "/+&" and touches and (before.kind == "word" or text == "/")
    return (
        "w"
        if is_in_word and not (is_touched and after.kind == "duration")
        else _TAGS.get(text, "w")
    )


def _join(line: str, clause: list[Tagged], span: tuple[int, int], tag: str, detail: str) -> None:
    start, end = clause[span[0]].token.start, clause[span[1] - 1].token.end
    token = Token({"T": "speed", "M": "measure"}.get(tag, ""), line[start:end].lower(), start, end)
    clause[slice(*span)] = [Tagged(tag, token, detail)]


def _join_measures(line: str, clause: list[Tagged]) -> None:
    """Join a number to its unit, as in 300 pages, or to the word "speed" before it."""
    shape = "".join(
        "s" if token.text == "speed"
        else "x" if token.text == "x"
        else "n" if tag in "wv" and token.kind == "word" and is_noun(token.text)
        else tag
        for tag, token, _ in clause
    )  # fmt: skip
    ending = re.compile(r"(?:l{0,9}xN)?l{0,9}$")
    last = re.search(rf"N(n)n?{ending.pattern}", shape)
    units = OTHER_UNITS | ({stem(clause[last.start(1)].token.text)} if last else set())
    for found in reversed(list(re.finditer(r"sN(?![:TM])|(?<!nx)N(?:n(?!:)){1,2}", shape))):
        (start, end), unit = found.span(), clause[found.start() + 1].token
        if found[0] == "sN":
            _join(line, clause, (start, end), "T", "")
        elif unit.text in vocabulary.PIECES and shape[start - 1 : start] == "x":
            continue
        elif ending.match(shape, end):
            _join(line, clause, (start, end), "M", line[unit.start : clause[end - 1].token.end])
        elif unit.text in vocabulary.PIECES:
            continue
        elif clause[start].token.end == unit.start or stem(unit.text) in units:
            _join(line, clause, (start, start + 2), "M", line[unit.start : unit.end])


def _join_counts(line: str, clause: list[Tagged]) -> None:
    """Join a count to the sign or the word that marks it as one."""
    marks = [_COUNT_MARKS.get(one.token.text, one.tag) for one in clause]
    for at in range(1, len(clause) - 1):
        if marks[at] == "x" and clause[at - 1].token.end < clause[at].token.start:
            marks[at] = "y"
    shape = _DIMENSIONS.sub(lambda found: "w" * len(found[0]), "".join(marks))
    clause[:] = (
        one._replace(tag="w") if tag == "w" else one for one, tag in zip(clause, shape, strict=True)
    )
    for found in reversed(list(_COUNT.finditer(shape))):
        number = clause[shape.index("N", found.start())].token
        _join(line, clause, found.span(), "C", line[number.start : number.end])
