"""The role that a column's heading gives it, and the unit that it names."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from whistlestop.reading.units import HOUR, MINUTE, RATE_UNITS, SECOND, UNITS
from whistlestop.reading.vocabulary import words

# English, German, French, Spanish, Italian, Portuguese and Dutch, without accents.
_PER = words("/ per pro par por je each every a an")
_TIME = words(
    "time times t duration takes pace dauer temps duree tiempo duracion tempo durata duracao duur "
    "estimate"
)
_CYCLE = words("cycle takt taktzeit zykluszeit stuckzeit")
_RATE = words(
    "rate rates speed throughput output capacity productivity leistung durchsatz "
    "geschwindigkeit cadence debit vitesse velocidad ritmo tasa velocita snelheid"
)
_COUNT = words(
    "count counts qty quantity quantities many headcount copies multiplicity anzahl anz menge "
    "stuckzahl quantite qte effectif cantidad cant quantita quantidade qtd aantal antal"
)
_MAYBE_COUNT = words(
    "n k nb nombre amount units crew staff people personnel available installed owned stuck "
    "stk pcs agents machines workers printers persons operators employees robots stations "
    "presses servers maschinen personen mitarbeiter maquinas"
)
_NUMBER = words("# no nr num number numbers numero nummer")
_NAME = words("name names label nom nombre nome naam bezeichnung")
_AGENT = words(
    "agent machine worker printer person operator employee robot station server resource "
    "equipment device type kind group team model who maschine typ gerat maquina tipo macchina"
)
# Headings of numbers that are neither counts of agents nor their times.
_OTHER = words(
    "id serial code index row line item year age date cost costs price pay wage salary fee $ € £ "
    "eur usd gbp % power watts kw weight temp temperature room bay floor phone rank version "
    "start end finish setup changeover handover downtime idle break lead warmup maintenance "
    "error scrap defect reject failure rustzeit kosten preis jahr prix cout precio coste "
    "note notes comment comments remark remarks location"
)
_WORKED = words("available worked shift shifts order ordered")
_MADE = words("made produced packed picked completed done output pieces parts items pages")
_VAGUE_UNITS = words("shift shifts schicht month months year years")
_TOTAL = words("total combined gesamt")
_MEANINGS = {"to finish": "", "team size": "count", "group size": "count"}
_PHRASES = re.compile("|".join(_MEANINGS), re.IGNORECASE | re.ASCII)
# Those of an order.
_SIZE = words(
    "size sizes work workload effort p pj pi length pages frames words volume area points load "
    "große grosse groesse aufwand seiten taille tamano tamanho"
)
_OBJECT = words(
    "job jobs task tasks item items part parts product products object objects order orders sku "
    "article file filename lot auftrag teil artikel produkt tache piece produit tarea trabajo "
    "pieza producto"
)
_LABEL = words("description title")
_PIECES = words("jobs tasks items parts objects pieces ordered needed required wanted")
_MATERIAL = words("filament material resin grams g height layer layers infill colour color")
_SYMBOLS = {HOUR: "h", MINUTE: "min", SECOND: "s"}
# The role that a user has given a column, as in "Customer [name]".
MARK = re.compile(r" ?\[([a-z]++)\]$")
MARKED = 9


class JobHeading(NamedTuple):
    """A further column of an order: its title, how its headings begin, and a textbook's letter."""

    title: str
    pattern: str
    letter: str = ""


# One line here gives a column to the reader and to the page's rows.
JOB_COLUMNS = {
    "release": JobHeading("Release", "release|ready|arriv|earliest|available|not before", "r"),
    "due": JobHeading("Due", r"(date )?due\b|deadline|termin\b|needed by|finish by", "d"),
    "weight": JobHeading("Weight", "weight|importance", "w"),
    "after": JobHeading("After", "after|dep(end|s)|pre(c|dec|req)|requires|follows|blocked by"),
    "only": JobHeading("Only on", r"only|fits?\b|eligib|allowed|compatible|runs? on", "m"),
}
ROLES = ("name", "count", "time", "made", "unit", "machine", "id", *JOB_COLUMNS, "unused")


class Heading(NamedTuple):
    """A column's role, which is blank if unknown, and the `strength` of the evidence for it.

    In an order the role "time" is the size's. "made" is the objects made in the time, "number" may
    count or label, and "other" is known to be of no use. `suffix` goes after a bare number.
    """

    text: str
    role: str = ""
    strength: int = 0
    suffix: str = ""

    def has(self, among: frozenset[str]) -> bool:
        """Whether any of its words is among these."""
        return not among.isdisjoint(words_of(self.text))

    @property
    def is_rate(self) -> bool:
        return self.suffix.startswith(("/", " per"))

    @property
    def is_total(self) -> bool:
        return self.has(_TOTAL)

    @property
    def is_vague(self) -> bool:
        """Whether its unit has no fixed length, as a shift has not."""
        return self.has(_VAGUE_UNITS) and not self.suffix


def heading_of(text: str) -> Heading:
    """What a heading means in a table of agents.

    >>> [heading_of(text).role for text in ("Qty", "Minutes per part", "Cost per hour")]
    ['count', 'time', 'other']
    """
    if marked := _marked(text):
        return marked
    listed = words_of(_PHRASES.sub(lambda phrase: _MEANINGS[phrase[0].lower()], text))
    found, timed = set(listed), _timed(text, listed)
    if found & _OTHER and not (timed and found & {"item", "line"}):
        return Heading(text, "name" if found & _NAME else "other")
    if timed:
        return timed
    if found & _MADE:
        return Heading(text, "made")
    if found & _COUNT or (found & _NUMBER and found & (_MAYBE_COUNT | {"of", "de", "der"})):
        of_objects = found & {"order", "ordered", "objects"}
        return Heading(text) if of_objects else Heading(text, "count", 2)
    if found & _NUMBER:
        return Heading(text, "number" if found <= _NUMBER else "other")
    if found & _MAYBE_COUNT:
        return Heading(text, "count", 1)
    if found & (_NAME | _AGENT):
        return Heading(text, "name", 3 if found & _NAME else 2)
    return Heading(text)


def order_heading_of(text: str) -> Heading:
    """What a heading means in a table of objects.

    >>> [order_heading_of(text).role for text in ("Job", "Parts ordered", "Size", "Due (h)")]
    ['name', 'count', 'time', 'due']
    """
    found, usual = set(words_of(text)), heading_of(text)
    if usual.strength == MARKED:
        return usual
    if role := _job_role(text):
        return Heading(text, role, 2, _duration_suffix(words_of(text)[1:]))
    others = (_OTHER | _MATERIAL) - _OBJECT - _SIZE - {"id", "code"}
    if usual.is_rate or found & others:
        return Heading(text, "other")
    if usual.role == "time":
        return usual
    if found & _COUNT or (found & _NUMBER and found & _PIECES):
        return Heading(text, "count", 2)
    if found & _SIZE:
        # Any time comes before a size.
        return Heading(text, "time", 0 if found & _TOTAL else 1)
    if found & _PIECES and not found & _NAME:
        return Heading(text, "count", 1)
    if found & (_OBJECT | _LABEL):
        is_code = found & (_NUMBER | {"order", "sku", "id", "code", "lot"})
        return Heading(text, "name", 3 if found & _NAME else 1 if is_code else 2)
    return Heading(text, "other") if found & (_AGENT - {"model", "type", "kind"}) else usual


def _job_role(text: str) -> str:
    phrase = re.sub(
        "^((can|must|starts?|comes|job|task|immediate) )+", "", " ".join(words_of(text))
    )
    for role, (_, pattern, letter) in JOB_COLUMNS.items():
        is_letter = letter and re.fullmatch(rf"(?i:{letter}_?[ji])|{letter}", text)
        if is_letter or re.match(pattern, phrase):
            return role
    return ""


def _marked(text: str) -> Heading | None:
    mark = MARK.search(text)
    role = mark[1].replace("size", "time") if mark else ""
    if not mark or role not in ROLES:
        return None
    text = text[: mark.start()]
    timed = _timed(text, words_of(text)) if role == "time" else None
    suffix = timed.suffix if timed and timed.role == "time" else _duration_suffix(words_of(text))
    return Heading(text, role, MARKED, suffix)


def order_score(texts: Iterable[str]) -> int:
    """Above zero if these headings or titles speak of an order, and below zero if of a team."""
    votes = 0
    for text in texts:
        found, usual = {word.removesuffix("s") for word in words_of(text)}, heading_of(text)
        if usual.is_rate or found & (_AGENT - {"model", "type", "kind", "group"}):
            votes -= 1
        elif usual.role != "time" and found & (_OBJECT | {"size", "due", "deadline", "release"}):
            # "Parts made" is a team's.
            votes += not found & (_WORKED | _MADE) - _OBJECT - _PIECES
    return votes


@lru_cache(maxsize=512)
def words_of(text: str) -> list[str]:
    """The words, numbers and signs of a heading, in lower case and without accents.

    >>> words_of("cycleTime_s"), words_of("Durée (min/pièce)")
    (['cycle', 'time', 's'], ['duree', 'min', '/', 'piece'])
    """
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|['’]s\b|\bm[²³23]", " ", text[:200])
    spaced = re.sub(r"(?i)(?<=hour|nute|cond)\(s\)|(?<=day|min|sec)\(s\)", "s", spaced)
    plain = unicodedata.normalize("NFKD", spaced.lower())
    letters = "".join(letter for letter in plain if not unicodedata.combining(letter))
    return re.findall(r"[^\W\d_]+|\d+(?:\.\d+)?|[/#$€£%]", letters)


def _symbol(unit: str) -> str:
    return _SYMBOLS.get(UNITS[unit], unit)


def _duration_suffix(listed: list[str]) -> str:
    """The " min" for the first unit of time among these words."""
    units = ({"hh": "h", "mm": "min"}.get(word, word) for word in listed)
    return next((f" {_symbol(unit)}" for unit in units if unit in UNITS), "")


def _is_batch(pair: list[str]) -> bool:
    return pair[0] in ("for", "fur", "pour", "make") and pair[-1].isdecimal()


def _timed(text: str, listed: list[str]) -> Heading | None:
    """The heading as that of a time or a rate, if it is one."""
    found = set(listed)
    # A number, as in "Minutes for 10 parts", is the size of a batch even without a "per".
    cuts = (at for at, word in enumerate(listed) if word in _PER or _is_batch(listed[at : at + 2]))
    cut = next(cuts, len(listed))
    above, below = listed[:cut], listed[cut + 1 :]
    size = below.pop(0) if below[1:] and below[0][0].isdigit() else ""
    says_time = found & (_TIME | _CYCLE) or any(
        w.endswith(("zeit", "tijd", "time")) for w in listed
    )
    period = below[0] if below and (below[0] in UNITS or below[0] in _VAGUE_UNITS) else ""
    units = [word for word in (above if period else listed) if word in UNITS]
    # Time/min, as in physics, and Time per 100 (min) name a unit. Hours per day is of no use.
    is_unit = says_time and period in UNITS and ("/" in listed or size)
    if period and (units or (says_time and not is_unit)):
        return Heading(text, "other")
    if period and not says_time:
        suffix = f"{f' per {size} ' if size else '/'}{_symbol(period)}" if period in UNITS else ""
        return Heading(text, "time", 0 if found & _TOTAL else 3, suffix)
    if found & (_RATE | RATE_UNITS.keys()) and not (says_time or (units and below)):
        named = (RATE_UNITS.get(word) or UNITS.get(word) for word in listed)
        hours = next(filter(None, named), HOUR)
        return Heading(
            text, "time", 1, f"/{_SYMBOLS[hours]}" if hours in _SYMBOLS else f" per {hours} h"
        )
    # A lone letter is a unit only by itself or in a phrase about time: "Hall D" is no time.
    if not (says_time or (units and (len(units[0]) > 1 or len(above) == 1 or below))):
        return None
    suffix = _duration_suffix(units or listed)
    if found & _WORKED and not below:
        return Heading(text, "other", 0, suffix)
    strength = 0 if found & _TOTAL else 3 if below or found & _CYCLE else 2
    batch = f"{suffix or ' h'} per {size}" if size else suffix
    return Heading(text, "time", strength, "" if found & _VAGUE_UNITS else batch)
