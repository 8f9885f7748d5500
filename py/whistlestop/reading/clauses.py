"""The entries in one clause of a typed list: which words are the name, the count and the amount.

The patterns here are over the tags of `tagging`. A number whose part the clause cannot tell is
left `loose`, for `lists` to settle by the other entries.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress

from whistlestop.reading.entries import Entry
from whistlestop.reading.inference import query_product
from whistlestop.reading.numbers import shown
from whistlestop.reading.tagging import Tagged, clauses_in, shape_of
from whistlestop.reading.vocabulary import AGENTS, LABELS, MAKES, PIECES, is_plural, stem, words

_ARTICLES = words("a an the my our other another others")
_SUBJECTS = words("i we it there you")
# An entry that begins with its amount, and so has no name before a later colon.
_UNNAMED = re.compile(r"l*+(?:Cl*+[TMN]|T|[MN](?=[TMNC]))(?!:)")
_FILLER = re.compile(
    r"(?i)\b(?:on (?:his|her|its|their) own|on average|by (?:him|her|it)self|to \w+(?: it)?$"
    r"|alone|each|respectively|long)\b|^(?:for|by) |[.!)}]+$"
)
# A line as the rows write it. There may be thousands, so they skip the tagging.
_WRITTEN = re.compile(
    r'(?:"([^"\\]++)"|([A-Z][a-z]{3,}+ \d++)): (\d++(?:\.\d++)?( ?(?:h|min|m|s))?)'
)
# No entry has more tokens than this, which keeps a long clause from costing its square.
_WINDOW = 1000


def entries_in(line: str) -> Iterator[Entry]:
    """The entries on a line, each read by itself.

    >>> [(e.name, e.copies, e.amount) for e in entries_in("Old press: 3 × 1h 30m, Ann takes 2h")]
    [('Old press', '3', '1h 30m'), ('Ann', '', '2h')]
    """
    if found := _WRITTEN.fullmatch(line):
        quoted, name, amount, unit = found.groups()
        kind, mark = "duration" if unit else "number", ":" if name else '"'
        yield Entry(name or quoted, "", amount, line, kind=kind, mark=mark, joint="\n")
        return
    for joint, tagged in clauses_in(line):
        for entry in _Clause(line, tagged):
            entry.joint, joint = joint, " "
            yield entry


class _Clause:
    """Tagged words with no break among them. Every index and span is into these."""

    def __init__(self, line: str, tagged: list[Tagged]) -> None:
        self.line, self.tagged, self.shape = line, tagged, shape_of(tagged)

    def __iter__(self) -> Iterator[Entry]:
        start = 0
        while self.shape[start : start + _WINDOW].strip("l:"):
            entry = Entry()
            end = self.read(entry, start)
            entry.text = self.text(start, end)
            if entry.name and not entry.mark:
                query_product(entry)
            yield entry
            start = end

    def text(self, start: int, end: int) -> str:
        """What was typed in a span."""
        if start >= end:
            return ""
        return self.line[self.tagged[start].token.start : self.tagged[end - 1].token.end]

    def word(self, at: int) -> str:
        return self.tagged[at].token.text if 0 <= at < len(self.tagged) else ""

    def touches(self, at: int) -> bool:
        return at > 0 and self.tagged[at - 1].token.end == self.tagged[at].token.start

    def read(self, entry: Entry, start: int) -> int:
        """Fill in the entry that begins at `start`, and return where it ends."""
        if self.shape.startswith(("NNN", "TT"), start):  # The commonest long list, quickly.
            return self.amount(entry, start) + 1
        body, colon = start, self.shape.find(":", start, start + _WINDOW)
        if colon >= 0 and not _UNNAMED.match(self.shape, start):
            body, entry.mark = colon + 1, ":"
        at = self.amount_from(body, is_first=start == 0)
        if entry.mark and re.match(r"[lC]*+N?[wQ:]", self.shape[body:at]):
            at = body  # The colon ends a heading, as in "Team: Ann 2h".
        elif self.shape[at : at + 1] in ("T", "M", "N"):
            self.head(entry, body, self.amount(entry, at))
            at = self.tail(entry, at + 1)
        else:
            self.head(entry, body, at)
        if entry.mark:
            self.name(entry, start, colon)
        return at

    def amount_from(self, start: int, is_first: bool) -> int:
        """The index of the next amount, or of the end of the words that have none."""
        shape = self.shape[start : start + _WINDOW]
        shape = shape[: shape.find(":") + 1] or shape
        # The first of only two figures may be a count, or a part of the second.
        if is_first and (pair := re.fullmatch(r"l*+Nl?([TM])[^TMNC:]*+", shape)):
            return start + pair.start(1)
        if plain := re.match(r"[l@v]*+(C?)[l@v]*+(T|[MN](?![l@]*+[wv][^:]*[TMN][^:]*+$))", shape):
            return start + plain.start(2)
        for found in re.finditer("[TMN]", shape):
            at, after = start + found.start(), shape[found.end() :]
            is_label = not shape[: found.start()].strip("lC") or self.is_label(at)
            is_in_name = (
                "T" in after
                or re.match(r"[lv@C]*+[MN](?![MN])", after)
                or (is_label and re.search("[MN]", after))
            )
            if found[0] == "T" or self.word(at - 1) == "=" or not is_in_name:
                return at
        return start + len(shape) if ":" in shape else len(self.shape)

    def is_label(self, at: int) -> bool:
        """Whether the number here plainly belongs to the word before it, as in Printer 2."""
        word = self.word(at - 1 - (self.word(at - 1) == "."))
        return word in LABELS | MAKES or (self.shape[at - 1] == "w" and self.touches(at))

    def amount(self, entry: Entry, at: int) -> int:
        """Read the amount at an index, and return where it begins, which may be at a minus."""
        _, token, entry.word = self.tagged[at]
        has_dash = self.word(at - 1) in ("-", "–") and self.touches(at)
        is_minus = has_dash and (not self.touches(at - 1) or self.shape[at - 2] in "C:")
        entry.kind, entry.amount = token.kind, self.text(at - is_minus, at + 1)
        is_range = self.word(at - 1) in ("to", "or") or (has_dash and not is_minus)
        if at > 1 and self.shape[at - 2] in "NT" and is_range and token.text[1:2] != "/":
            entry.fault = "It may be a range: give one number, or put a colon after the name."
        return at - is_minus

    def head(self, entry: Entry, start: int, end: int) -> None:
        """Read what comes before an amount: a count, a name, and a verb or other links."""
        if self.word(start) in _SUBJECTS and self.shape[start + 1 : start + 2] == "v":
            start += 2
        if "?" in self.shape[start:end]:
            entry.fault = "It says more than a name, a count and a time or size."
        if counted := re.search(r"(?:(?<=v)|^)[l@]*+(C)[l@]*+$", self.shape[start:end]):
            entry.copies = self.tagged[start + counted.start(1)].detail
            end = start + counted.start()
        if (verb := self.shape.find("v", start, end)) >= 0:
            if self.shape[end - 1] == "N":
                entry.loose, end = self.text(end - 1, end), end - 1
            for at in range(verb, end):
                if self.shape[at] in "NMC" and self.word(at) not in ("1", "one"):
                    entry.fault = f"It is not clear what {shown(self.word(at))} counts."
            end = verb
        start, end = self.without_links(start, end)
        if self.shape[start:end] == "N" and verb >= 0:
            entry.copies, start = self.text(start, end), end
        if self.shape[start:end].endswith("N") and not (entry.loose or self.touches(end - 1)):
            entry.loose = self.text(end - 1, end)
            start, end = self.without_links(start, end - 1)
        # A capital A may be a name, as in "A 2h, B 3h".
        is_article = self.word(start) in _ARTICLES and self.text(start, start + 1) not in (
            "A",
            "An",
        )
        self.name(entry, start + (is_article and self.text(start, end) != "a"), end)

    def without_links(self, start: int, end: int) -> tuple[int, int]:
        """The span less the links at either end, except for brackets that it opens or closes."""
        while start < end and self.shape[start] == "l" and self.word(start) not in "([":
            start += 1
        while end > start and self.word(end - 1) not in ")]":
            if self.shape[end - 1] not in "l@" and (self.word(end - 1) != "x" or end == start + 1):
                break
            end -= 1
        return start, end

    def name(self, entry: Entry, start: int, end: int) -> None:
        """Read a name, less any count at either end of it."""
        if self.shape[start:end].strip("l") == "Q":
            at = self.shape.index("Q", start)
            entry.name, entry.mark = _unquoted(self.text(at, at + 1)), '"'
            return
        if not entry.copies:
            start, end = self.count(entry, start, end)
        entry.name = self.text(start, end).strip("-–— ") or entry.name
        if entry.copies and self.shape[start : start + 1] == "N" and self.touches(start):
            whole = f"{entry.copies}x{entry.name}"
            message = f"In {shown(whole)}, {entry.copies} is read as a count."
            entry.doubt("count", "copies", message, name=whole, copies="")
        model = re.fullmatch(r"(.+) X([2-9]\d*)", entry.name)
        if model and not entry.copies and self.word(start) not in MAKES:
            message = f"In {shown(entry.name)}, X{model[2]} is read as a model, not as a count."
            entry.doubt("model", "name", message, name=model[1], copies=model[2])
        for at in range(start, end):
            is_number = self.shape[at] in "NMC" and not (entry.mark or at == start)
            is_stray = is_number and not (self.is_label(at) or self.word(at + 1) == ")")
            if is_stray or self.shape[at] == "T":
                message = f"{shown(entry.name)} is read as one name. Put a comma between entries."
                entry.doubt("name", "name", message)

    def count(self, entry: Entry, start: int, end: int) -> tuple[int, int]:
        """Read any count at either end of a name, and return the span of the rest."""
        shape, whole = self.shape[start:end], self.text(start, end)
        if found := re.match("(C)l*+", shape) or re.search("l*+(C)l*+$", shape):
            entry.copies = self.tagged[start + found.start(1)].detail
            return (start, start + found.start()) if found.start() else (start + found.end(), end)
        if found := re.fullmatch(r"(.+?) ?\(([1-9]\d{0,2})(?: (\w++))?\)", whole):
            name, number, noun = found.groups()
            is_counted = noun and (stem(noun) in AGENTS or noun in PIECES)
            if not is_counted and (noun or (entry.mark and not is_plural(name))):
                message = f"In {shown(whole)}, {number} is read as part of the name."
                entry.doubt("count", "name", message, name=name, copies=number)
                return start, end
            entry.copies, span, is_sure = number, (start, end - 3 - bool(noun)), bool(noun)
        elif (lead := re.match(r"N[l@]*+(?=w)", shape)) and self.is_count(start, is_plural(whole)):
            entry.copies, span = self.text(start, start + 1), (start + lead.end(), end)
            is_sure = is_plural(whole) or "@" in self.shape[end : end + 1]
            is_sure |= entry.copies == "1"
            is_sure &= not (entry.mark and entry.copies.istitle())
        else:
            return start, end
        if not is_sure:
            message = (
                f"In {shown(whole)}, {entry.copies} is read as a count, not as part of the name."
            )
            entry.doubt("count", "copies", message, name=whole, copies="")
        return span

    def is_count(self, at: int, is_plural: bool) -> bool:
        """Whether a number before a name could count. 4090 GPU and 1.5 litre jug are names."""
        word = self.word(at)
        is_whole = bool(re.fullmatch(r"[\d,]++(?: dozen)?|[a-z -]++", word))
        return is_whole and (is_plural or not (word.isdecimal() and word[3:]))

    def tail(self, entry: Entry, start: int) -> int:
        """Read what follows an amount and begins no other entry, and return where that ends."""
        end = start
        while (after := self.attach(entry, end)) > end:
            end = after
        rest, is_named = self.shape[end : end + _WINDOW], bool(entry.name or entry.mark)
        # "Lid 1h 12g" is one entry, but "Ann: 1h 12" is two.
        pattern = "[wl@]*+[MN]l*+" if entry.name else "w++N" if not entry.mark else "$"
        is_extra = entry.is_timed and re.fullmatch(pattern, rest)
        if re.search("[TMNCQ:]", rest) and not is_extra:
            return end
        if "?" in rest:
            entry.fault = "It says more than a name, a count and a time or size."
        self.note(entry, self.text(end, end + len(rest)), may_name=not is_named)
        return end + len(rest)

    def attach(self, entry: Entry, at: int) -> int:
        """Read a count, a bracket or a link that follows an amount, and return where it ends."""
        tag, word = self.shape[at : at + 1], self.word(at)
        if word == "(":
            ends = range(at, min(at + 50, len(self.shape)))
            close = next((end for end in ends if self.word(end) == ")"), at)
            inside = self.shape[at + 1 : close]
            if inside == "C" and not entry.copies:
                entry.copies = self.tagged[at + 1].detail
            else:
                is_name = not (entry.name or entry.mark or re.search("[TMN]", inside))
                self.note(entry, self.text(at + 1, close), is_name)
            return close + 1
        is_last = not re.search("[TMN]", self.shape[at : at + _WINDOW])
        if tag == "C" and not entry.copies and (is_last or not word[0].isdecimal()):
            entry.copies = self.tagged[at].detail
            return at + 1
        return at + (tag == "l" and (word not in "-–" or is_last or self.shape[at + 1] == "C"))

    def note(self, entry: Entry, text: str, may_name: bool) -> None:
        """Read words after an amount as its count or its name, or else keep them as the `rest`."""
        text = _FILLER.sub("", text).strip()
        count = re.fullmatch(r"(\d++|\w+(?= of))(?: (\w+|of them|of these))?", text)
        is_next = f"{entry.amount} {text}" in self.line
        if re.fullmatch(r"\d+ (?:h|min)\w* \d", f"{entry.amount} {text}") and is_next:
            message = f"The {text} after {shown(entry.amount)} is read as the rest of that time."
            entry.doubt("rest", "amount", message, amount=entry.amount, copies=text)
            entry.amount += f" 0{text}"
        elif (
            count and not entry.copies and (count[2] or "of ").startswith(("of ", *PIECES, *AGENTS))
        ):
            entry.copies = count[1]
            if not count[2]:
                message = f"The {count[1]} after {shown(entry.amount)} is read as a count."
                entry.doubt("count", "copies", message, copies="")
        elif may_name and not re.search(r"\d", text[:1]) and stem(text) != "one":
            entry.name = text
            if is_plural(text) and not (
                entry.copies or re.match(r"\d/|\d{3}", entry.amount)
            ):  # 3 50-minute printers
                entry.copies, entry.loose = entry.loose, ""
        else:
            entry.rest = f"{entry.rest} {text}".strip()


def _unquoted(quoted: str) -> str:
    with suppress(ValueError):
        return str(json.loads(quoted, strict=False))
    return quoted[1:-1]
