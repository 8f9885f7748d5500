"""Generated lists, in any arrangement, are read as meant or else warned of."""

import os
import random
from fractions import Fraction

import pytest

from whistlestop.errors import InputError, collecting
from whistlestop.reading.orders import read_order
from whistlestop.reading.teams import read_team

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "1500"))
NAMES = (
    "Ann|Bo Li|James|Zoë|Max|May|Mark|Will|vase|Old kiln|Ender 3|Bambu X1|Prusa MK4|Printer 2|"
    "Job 17|CR-10|3D printer|part_07.stl|RTX 4090|Day shift|Second oven|Lathe 2|A|M3 bolt|旋盤"
)
COUNTED = (
    "{n}x {name}{link}{amount}|{n} x {name}{link}{amount}|{n} × {name}{link}{amount}|"
    "{name} x{n}{link}{amount}|{name} (x{n}){link}{amount}|{name}{link}{amount} x{n}|"
    "{name}{link}{amount} (×{n})|{name}{link}{n}x{amount}|{name}{link}{n} @ {amount}|"
    "{n} {name}{link}{amount}|{name} {n}{link}{amount}|{name} ({n}){link}{amount}|"
    "{name}, qty {n}, {amount}|{n}x{amount}|{amount} x {n}|{n} at {amount} each|{n} {amount}"
)
SINGLE = "{name}{link}{amount}|{amount} ({name})|{amount} {name}|{name} ({amount})|{amount}"
LABELS = ("printer", "shift", "oven")
LINKS = [" ", ": ", " - ", " – ", " = ", ", ", " takes ", " at ", "\t", " → "]
SEPARATORS = [", ", "; ", "\n", "\n\n", "\r\n", ",\n", " and ", " + ", " | ", ". "]
BULLETS = ["", "", "", "- ", "* ", "• ", "{at}. ", "{at}) "]
TITLES = [
    "Our shop:",
    "Week 12",
    "Shift 2 times",
    "Order #1042",
    "# Plan",
    "Hi all!",
    "Bakery 2024",
]
UNIT_TITLES = ["Minutes:", "Time (min):", "Times in minutes\n", "Minutes per part\n"]


def spellings(minutes):
    """Ways to write a whole number of minutes."""
    h, m = divmod(minutes, 60)
    ways = [f"{minutes} min", f"{minutes}m", f"{minutes} minutes", f"{h}:{m:02}h", f"{h}:{m:02}:00"]
    ways += [f"{minutes * 60} s", f"{minutes * 60:,} seconds", f"about {minutes} mins"]
    if h and m:
        ways += [f"{h}h{m:02}", f"{h}h {m}m", f"{h} hours {m} mins", f"{h} h {m:02}", f"{h}:{m:02}"]
        ways += [f"{h} hr and {m} min"]
    if m == 30:
        ways += [f"{h}.5h", f"{h},5 h", f"{h or ''}½ h", f"{h or ''} 1/2 hours".strip()]
    return ways


def arrangement(draw):
    """A text, and the count and the minutes of each entry that it means."""
    counted, single = draw.choice(COUNTED.split("|")), draw.choice(SINGLE.split("|"))
    link, separator, bullet = map(draw.choice, (LINKS, SEPARATORS, BULLETS))
    has_counts, is_bare = draw.random() < 0.6, draw.random() < 0.15
    texts, meant = [], []
    for at, name in enumerate(draw.sample(NAMES.split("|"), draw.randint(2, 4)), 1):
        n = draw.choice([1, 2, 3, 10, 25]) if has_counts else 1
        minutes = draw.choice([5, 20, 30, 45, 75, 90, 135, 150, 190])
        amount = str(minutes) if is_bare else draw.choice(spellings(minutes))
        form = counted if n > 1 or (has_counts and draw.random() < 0.5) else single
        mark = bullet.format(at=at) * ("\n" in separator)
        # "Printer 2" and "Kiln 2:" are plainly names, and so do not mean a count.
        if "{name} {n}" in form and (
            link in (": ", ", ", "\t") or name[-1].isdecimal() or name.endswith(LABELS)
        ):
            form = COUNTED.partition("|")[0]
        text = form.format(n=n, name=name, link=link, amount=amount)
        texts.append(mark + text.replace("xabout", "x about"))
        meant.append((n, minutes))
    if draw.random() < 0.2:
        texts.append(f"Total: {sum(n * minutes for n, minutes in meant)} min")
    text = separator.join(texts)
    if is_bare:
        text = f"{draw.choice(UNIT_TITLES)}{chr(10) if chr(10) in separator else ' '}{text}"
    elif draw.random() < 0.3:
        text = f"{draw.choice(TITLES)}\n{text}"
    return text, meant


def team(text):
    return [(group.count, group.time * 60) for group in read_team(text).groups]


def order(text):
    return [(lot.count, lot.size * 60) for lot in read_order(text).lots]


@pytest.mark.slow
@pytest.mark.parametrize("read", [team, order])
def test_each_arrangement_is_read_as_meant_or_warned_of(read):
    draw, right, silent = random.Random(read.__name__), 0, []
    for _ in range(EXAMPLES):
        text, meant = arrangement(draw)
        with collecting() as warnings:
            try:
                found = read(text)
            except InputError:
                continue
        right += found == meant
        if found != meant and not warnings:
            silent.append((text, found))
    assert silent == []
    assert Fraction(right, EXAMPLES) > 0.8


@pytest.mark.parametrize("read", [team, order])
@pytest.mark.parametrize(
    "entries",
    [
        ["Ann 2 hours 15 mins", "Bob 3 hours 10 mins"],
        ["2x Vase 3h", "10x Cup 45m"],
        ["2 printers 50 min", "3 lathes 80 min"],
        ["Ender 3 80 min", "Prusa MK4 50 min"],
        ["Kiln 3 1h", "Oven 4 2h"],
        ["180 1h", "53 2h"],
        ["Ann 12", "Bo 20", "Cy 30 min"],
    ],
)
def test_a_list_reads_the_same_with_commas_new_lines_or_bullets(read, entries):
    texts = [", ".join(entries), "\n".join(entries), "\n".join(f"• {one}" for one in entries)]
    with collecting():
        first, *others = map(read, texts)
    assert (len(first), others) == (len(entries), [first, first])
