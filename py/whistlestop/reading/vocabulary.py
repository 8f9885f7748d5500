"""The words, other than units, that the readers know. Nouns and verbs are listed by their stems."""

import re

from whistlestop.reading.units import MULTIPLES, RATE_UNITS, UNITS


def words(text: str) -> frozenset[str]:
    """The set of the words in a text."""
    return frozenset(text.split())


PER = words("/ per pro par por je a an every in")
EACH = words("each ea apiece")
# Words that make the number before them a count.
PIECES = words("pcs pc off copies copy units")
CONJUNCTIONS = words("and but while whereas plus und et")
# Words between a name and its amount, or after the amount, that change nothing.
LINKS = EACH | words(
    "at of in with about around approx approximately roughly ca circa every alone size sized only "
    "just usually typically normally also too respectively that who which long à"
)
VERBS = words(
    "take took taking need make made making do doe did doing finish finishe complete produce can "
    "could will would is are ha have require manage get braucht brauchen prend"
)
# Verbs that are nouns too.
ACTIONS = words(
    "print build paint fill mow process processe last run bake pack type sew knit assemble wash "
    "washe clean cut pick fold read write mark average"
)
# Words that compare, combine or qualify amounts, so that a list cannot stand for the sentence.
QUALIFIERS = words(
    "together both combined twice thrice double half faster slower quicker longer than as more "
    "less if how not or between per drain drains empties empty leak leaks after until pair "
    "couple except minus"
)
AGENTS = words(
    "agent machine worker printer person people operator employee robot station server processor "
    "core cpu gpu runner shard node container thread executor staff men women volunteer"
)
# Nouns that a number labels, as in Printer 2, and makes of machine that end in one.
LABELS = AGENTS | words(
    "job task chapter ch part item room line cell bay pipe tap pump team crew shift batch lot "
    "order table plate unit section scene shot test file step stage route no nr model type day "
    "week oven"
)
MAKES = words("ender mk prusa mars saturn photon kobra neptune rtx gtx ultimaker voron bambu")
# Words of a line that heads a list.
TITLES = words(
    "week wk day shift order invoice quote po project team crew squad times list plan schedule "
    "batch run sprint january february march april may june july august september october november "
    "december monday tuesday wednesday thursday friday saturday sunday today tomorrow "
    "date hi hello dear thanks thank cheers regards please"
)
# The label of a row that sums up the others.
SUMMARY = re.compile(
    r"(?:(?:grand|sub|team|order|overall|in)[- ]?)?(?:(?P<total>totals?|totale|totaal|sum|summe"
    r"|somme|gesamt|gesamtsumme|zwischensumme|insgesamt|altogether|overall|all|count|\u03c3)"
    r"|(?P<middle>average|avg|mean|median|mittelwert|durchschnitt|moyenne|promedio)"
    r"|max|min|maximum|minimum|fastest|slowest|std\.? ?dev|stdev)"
    r"(?: (?:général|general|all|count|size|(?:\w+ )?time|\w+[^s ]s|\(.*\)))?[ :=.]*",
    re.IGNORECASE,
)
_NOT_NOUNS = PER | CONJUNCTIONS | LINKS | QUALIFIERS | {*UNITS, *RATE_UNITS, *MULTIPLES}


def stem(word: str) -> str:
    """The word in lower case, without a plural's or a verb's final s."""
    return word.lower().removesuffix("s")


def is_noun(word: str) -> bool:
    """Whether a word in lower case could name a thing that is made or measured."""
    is_verb = word in VERBS or (stem(word) in VERBS and word != "cans")
    return word == "ha" or not (is_verb or word in _NOT_NOUNS or word in ("x", "for", "to"))


def is_plural(name: str) -> bool:
    """Whether any word of a name looks plural."""
    return any(
        (word.endswith("s") and word[2:] and not word.endswith("ss")) or word in ("people", "men")
        for word in name.lower().split()
    )
