"""Text from bytes in a code page, which a file does not name. A wrong guess only misspells."""

import re

from whistlestop.reading.context import warn
from whistlestop.reading.numbers import shown

_NAMES = {
    "cp1252": "Western European",
    "mac-roman": "Mac Roman",
    "cp850": "DOS Western",
    "cp1250": "Central European",
    "iso8859-2": "Central European",
    "cp1251": "Cyrillic",
    "koi8-r": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp874": "Thai",
    "gb18030": "Simplified Chinese",
    "big5hkscs": "Traditional Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
}
_WESTERN = ("cp1252", "mac-roman", "cp850")
# Each only where it belongs, for a sign in one code page is a letter in another.
_SIGNS = re.compile(r"(?<![^\W\d])[½¼¾×–—“°€£\xa0](?![^\W\d]{4})|^“|”$|’(?=[a-zA-Z])|(?<=\bm)[²³]")
_ALPHABETS = ("äöüßé", "àâçéèêëîïôùûü", "áéíóúñü", "áàâãçéêíóôõú", "àèéìòù", "åæøäöé")
_SAMPLE_BYTES = 100_000


def legacy_text(data: bytes, field: str) -> str:
    """The text in its likeliest code page, with a warning unless there is little doubt.

    A few names are too few for statistics alone, so a reading that spells Western words,
    or Russian ones, comes before the detector's.
    """
    sample = b"\n".join(line for line in data.splitlines() if not line.isascii())[:_SAMPLE_BYTES]
    western = max(_WESTERN, key=lambda page: _western_fit(sample.decode(page, "replace")))
    is_western = _western_fit(sample.decode(western, "replace")) == 1
    is_usual = is_western and western == "cp1252"
    # The accents of German, and most of Spanish, are the same in Central Europe.
    if is_usual and sample.decode(western) == sample.decode("cp1250", "replace"):
        return data.decode(western, "replace")
    page = detected = _detected(sample)
    if is_western:
        page = western
    elif detected != "cp1253" and _is_cyrillic(sample.decode("cp1251", "replace")):
        page = "cp1251"
    text = data.decode(page, "replace")
    if not is_usual or sample.decode(detected, "replace") != sample.decode(page):
        word = max(_odd_words(text[:_SAMPLE_BYTES]), key=len, default="")
        warn(
            f"The file does not say how its letters are encoded. They are read as {_NAMES[page]}, "
            f"as in {shown(word)}; if that is wrong, save it as CSV UTF-8.",
            field,
        )
    return text


def _detected(sample: bytes) -> str:
    import chardet

    found = chardet.detect(sample, include_encodings=_NAMES, compat_names=False)
    page = found["encoding"] or ""
    return page if page in _NAMES else "cp1252"


def _odd_words(text: str) -> list[str]:
    return [word for word in re.split(r'[\t-\r ,;|"]+', text) if not word.isascii()]


def _western_fit(text: str) -> float:
    """The share of the words with accents that some Western language could have."""
    words = _odd_words(text)
    return sum(map(_is_western, words)) / max(len(words), 1)


def _is_western(word: str) -> bool:
    """Whether its accents are few and of one language, and no capital follows a small letter."""
    letters = _SIGNS.sub("", word)
    if re.search(r"[^\0-\x7f]{3}|[a-z][À-Þ]|[A-Z][À-Þ][a-z]", letters) or re.fullmatch(
        r"[^\0-\x7f]{2}", letters
    ):
        return False
    accented = {letter.lower() for letter in letters if not letter.isascii()}
    return any(accented.issubset(alphabet) for alphabet in _ALPHABETS)


def _is_cyrillic(text: str) -> bool:
    words = _odd_words(text)
    spelt = all(re.fullmatch(r"[\u0401\u0410-\u042f]?[\u0430-\u0451]++\W?", w) for w in words)
    return spelt and any(word[0].isupper() for word in words)
