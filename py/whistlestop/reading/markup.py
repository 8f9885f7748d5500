"""Typed text without what only sets it out: bullets, numbering, brackets and Markdown."""

import re
from collections.abc import Iterator

from whistlestop.errors import InputError
from whistlestop.reading.numbers import shown
from whistlestop.reading.units import HOUR, UNITS

# Each pattern below first tries this, so that a name in quotes stays as it is.
_QUOTED = r'(?P<quoted>(?<!\w)"(?:[^"\\\n]|\\.){0,6000}+")'
_MARKDOWN = re.compile(
    rf"{_QUOTED}|\[([^][\n]++)\]"
    r'\((?:[^()\s]|\([^()\s]*+\))*+(?: "[^"\n]*+")?\)'
    r"|(?<!\w)(?:\*\*|__|`)([^*`\n]+?)(?:\*\*|__|`)(?!\w)"
)
_BULLET = re.compile(
    r"(?:[-*+–—>]\s++|[•·▪◦‣☐✓✔✅]\s*+|\(?(?:\d{1,5}\)|[a-z]\)|\d{1,5}\.(?! \d++\.\s))\s++|(?=\[))"
    r"(?:\[[ x]\]\s*+)?(?<=.)(?=\S)"
)
_ITALIC = re.compile(r"([*_])([^\W\d_][\w ]*?)\1")
# A chat's time stamp.
STAMP = re.compile(
    r"(?i)\[(?=[^]]*\d:\d)[\d:/.,apm -]{4,}\] ?|[\d/.]{5,10},? \d\d?:\d\d(?: ?[ap]m)? - "
)
_INLINE_NUMBER = re.compile(r"(?<!\S)\(?(\d{1,3})[.)] (?=[^\W\d])")
_TIGHT_COLON = re.compile(
    rf"{_QUOTED}|(?:(?<!\w)([^\W\d]++) )?"
    r"(?<![\w:.])(\d++):(\d++(?:\.\d++)?)(?![\d:])(?=(?: (?!x))?([a-z/@]*+))"
)
_SPACED_THOUSANDS = re.compile(
    rf"{_QUOTED}|(?<![\w.,])[1-9]\d{{0,2}}(?= 0| \d{{3}} 0)(?: \d{{3}}\b)++"
)


def without_markdown(text: str) -> str:
    """The text with links as their words, and with no marks of bold, italics or code.

    >>> without_markdown("[Vase](https://example.org/1), **Total**, 10**6")
    'Vase, Total, 10**6'
    """
    if italic := _ITALIC.fullmatch(text.strip()):
        return italic[2]
    # Twice, as a link may be in bold, or have code for its words.
    for _ in range(2):
        text = _MARKDOWN.sub(lambda found: found[1] or found[2] or found[3], text)
    return text


def without_bullet(line: str) -> str:
    """The line less any bullet or running number before it."""
    bullet = _BULLET.match(line.lstrip(" "))
    return line.lstrip(" ")[bullet.end() :] if bullet else line


def lines_of(text: str) -> Iterator[tuple[str, bool]]:
    """Each line that says anything, bare; and whether it is a first line set apart as a title."""
    text = without_markdown(text.strip()).encode(errors="replace").decode()
    if text[:1] + text[-1:] in ("[]", "()", "{}") and not re.search(r"[][(){}]", text[1:-1]):
        text = text[1:-1]
    numbers = [found[1] for found in _INLINE_NUMBER.finditer(text)]
    is_numbered = re.search(r"(?:^|: )\(?1[.)] ", text, re.MULTILINE) and numbers[1:]
    if is_numbered and numbers == [str(n + 1) for n in range(len(numbers))]:
        text = _INLINE_NUMBER.sub("\n- ", text)
    if re.match(r"(?:[\d.]++ / ){2}", text):
        text = text.replace(" / ", ", ")
    text = _TIGHT_COLON.sub(_colon_spaced, text)
    text = _SPACED_THOUSANDS.sub(lambda found: found[1] or found[0].replace(" ", "_"), text)
    lines = [re.sub(r"^##+ ", "# ", line.strip()) for line in re.split(r"\r\n?|\n", text.strip())]
    lines = [line[stamp.end() :] if (stamp := STAMP.match(line)) else line for line in lines]
    lines = [
        found[2] + line[found.end() :] if (found := _ITALIC.match(line)) else line for line in lines
    ]
    is_bulleted = lines[2:] and all(map(_BULLET.match, lines[1:3])) and not _BULLET.match(lines[0])
    for at, line in enumerate(lines):
        if line.strip("-=_*"):
            yield without_bullet(line), at == 0 and bool(is_bulleted)


def _colon_spaced(found: re.Match[str]) -> str:
    """Put a space after the colon of 3080:8s or Job 1:7, which no clock would show."""
    quoted, word, first, second, unit = found.groups()
    if quoted:
        return quoted
    on_clock, has_unit = re.fullmatch(r"[0-5]\d(?:\.\d+)?", second), unit in UNITS
    if unit in ("x", "@") or unit[:1] == "/" or (not on_clock and (word or first[2:])):
        return found[0].replace(":", ": ")
    is_seconds = UNITS.get(unit, HOUR) * 3600 == 1
    if (len(first) > 3 - is_seconds) if on_clock else has_unit:
        large, small = "ms" if UNITS.get(unit, HOUR) < HOUR else "hm"
        unit *= has_unit
        raise InputError(
            f"{shown(f'{first}:{second}{unit}')} could mean “{first}: {second}{unit}” (a name and "
            f"its number) or {first}{large}{second}{small}; write the one you mean."
        )
    return found[0]
