import html
import re
from fractions import Fraction

import pytest

from whistlestop import InputError, export, solve


def sheet(plan, start=""):
    return "".join(export(plan, "sheet", start=start))


def text(markup):
    return " ".join(html.unescape(re.sub("<.*?>", "", markup)).split())


def items(markup):
    return [text(item) for item in re.findall("<li>(.*?)</li>", markup)]


def whistles(markup):
    return items(markup.partition("<section>")[2])


def cards(markup):
    found = re.findall("<article>.*?<bdi>(.*?)</bdi>(.*?)</article>", markup, re.S)
    return {text(who): items(card) for who, card in found}


def test_clock_times_count_the_loading_and_each_halt():
    # Example 2.1: two spells of 40 minutes.
    markup = sheet(solve("Ann: 1h, Bo: 2h", method="euclidean", handover="5m"), "9:00")
    assert "<h1>2 items in 1 h 30 min</h1>" in markup
    assert cards(markup)["Ann"] == [
        "9:05 Start item 1.",
        "9:45 Whistle 1. Pass item 1 to Bo.",
        "9:50 Take item 2 from Bo, and finish it by 10:30.",
    ]
    assert whistles(markup) == [
        "9:45 Whistle 1. Ann passes item 1 to Bo. Bo passes item 2 to Ann. Work again from 9:50."
    ]


def test_whole_objects_are_a_count_before_the_one_that_is_passed_on():
    first = cards(sheet(solve("Ann: 1m, Bo: 2m", 95, method="splice"), "9:00"))["Bo"][0]
    assert re.fullmatch(r"9:00:00 Make \d+ items, then start item \d+\.", first)


@pytest.mark.parametrize("handover", ["0", "1m"])
@pytest.mark.parametrize(
    "asked",
    [
        {"team": "5x2h 8x1h", "method": "euclidean"},
        {"team": "2x1h 2h 3h", "objects": 10, "method": "splice"},
        {"team": "3x1h", "order": "8 16 34 40 45", "method": "mcnaughton"},
    ],
)
def test_every_card_counts_through_every_whistle(asked, handover):
    plan = solve(**asked, handover=handover)
    every = cards(sheet(plan))
    assert plan.halts > 1 and len(every) == plan.team.agents
    for card in every.values():
        spans = re.findall(r"Whistles? (\d+)(?:–(\d+))?", " ".join(card))
        counted = [n for first, last in spans for n in range(int(first), int(last or first) + 1)]
        assert counted == list(range(1, plan.halts + 1))
        clock = [tuple(map(float, line.split()[0].split(":"))) for line in card]
        assert clock == sorted(set(clock))


def test_one_of_many_is_never_mistaken_for_a_count():
    swapped = cards(sheet(solve("Ann: 1h, Bo: 2h", order="Shelf: 2x1", method="euclidean")))
    assert swapped["Bo"][0] == "0:00:00 Start Shelf no. 2."
    lone = cards(sheet(solve("Ann: 1h, Bo: 19h", order="Shelf: 20x1", method="none")))["Bo"]
    assert lone == ["0:00:00 Make 1 × Shelf, by 19:00:00."]


def test_it_says_who_makes_how_many_and_what_stands_beside_the_answer():
    said = text(sheet(solve("50m 80m 2h", 40, method="splice")))
    assert "50 min worker: 19.59 items; 80 min worker: 12.24 items; 2 h worker: 8.16" in said
    assert "without it the work takes 16 h 40 min" in said
    assert "10 h together" in text(sheet(solve("60h 30h 20h", 1)))


@pytest.mark.parametrize(
    ("team", "start", "end"),
    [
        ("1h 2h", "", "1:20:00"),
        ("1h 2h", "11:30pm", "day 2, 0:50"),
        ("0.3s 0.6s", "", "0:00:00.4"),
        ("1x15000km 1x30000km", "", "20,000 km"),
    ],
)
def test_the_clock_passes_midnight_and_is_as_fine_as_the_plan(team, start, end):
    for card in cards(sheet(solve(team, method="euclidean"), start)).values():
        assert card[-1].endswith(f"finish it by {end}.")


def test_a_plan_in_another_unit_has_no_time_of_day():
    with pytest.raises(InputError, match="not in hours"):
        sheet(solve(speeds="2 1"), "9:00")


def test_a_cohort_changes_hands_in_one_sentence():
    markup = sheet(solve("5x2h 8x1h", method="euclidean"))
    assert whistles(markup)[0] == (
        "0:28:34 Whistle 1. Workers 1–5 pass items 1–5 to workers 6–10. "
        "Workers 6–10 pass items 6–10 to workers 1–5."
    )
    assert len(cards(markup)) == 13


@pytest.mark.parametrize(
    ("times", "objects", "method"),
    [("1 1 1 2 2 4", 6, "cyclic"), ("1 1 1 2 2 4", 11, "splice"), ("2 1 1 1 2", 5, "euclidean")],
)
def test_following_the_cards_builds_the_order_and_agrees_with_the_whistles(times, objects, method):
    def hours(clock):
        return sum(Fraction(part) / 60**at for at, part in enumerate(clock.split(":")))

    times = dict(zip("ABCDEF", map(int, times.split()), strict=False))
    team = ", ".join(f"{name}: {time}h" for name, time in times.items())
    markup = sheet(solve(team, objects, method=method))
    passed, taken, work = set(), set(), 0
    for name, card in cards(markup).items():
        since = None
        for line in card:
            now, what = line.split(" ", 1)
            for item, other in re.findall(r"Pass (item \d+) to (\w)\.", what):
                passed.add((now, name, item, other))
            for item, other in re.findall(r"Take (item \d+) from (\w)\b", what):
                taken.add((now, other, item, name))
            if re.search(r"Pass |aside", what):
                work += (hours(now) - hours(since)) / times[name]
            if re.search(r"Start |Make |Take |Pick up ", what):
                since = now
            for end in re.findall(r"by (\d+:\d\d:\d\d)", what):
                work += (hours(end) - hours(since)) / times[name]
    called = {
        (line.split()[0], *move)
        for line in whistles(markup)
        for move in re.findall(r"(\w) passes (item \d+) to (\w)\.", line)
    }
    assert called == passed == taken != set()
    assert abs(work - objects) < Fraction(1, 100)


def test_agents_who_are_told_the_same_share_a_card_and_idle_ones_get_none():
    assert cards(sheet(solve("Press: 2x1h", 200, method="none"))) == {
        "Press 1–2": ["0:00:00 Make 100 items, by 100:00:00."]
    }
    assert "999,999,999,998 workers" in sheet(solve("1000000000000x1h", 2, method="none"))


def test_an_order_is_told_by_its_names():
    markup = sheet(solve("Kiln: 1h", order="Lamp: 5, Cup: 3x1", method="none"))
    [line] = cards(markup)["Kiln"]
    assert "Lamp" in line and "3 × Cup" in line and line.endswith("by 8:00:00.")


def test_names_stay_text_and_nothing_is_fetched():
    plan = solve('"<script src=x>": 1h, 2h', order='"<img src=y>": 2x1', method="euclidean")
    markup = sheet(plan)
    assert "&lt;script src=x&gt;" in markup and "&lt;img src=y&gt;" in markup
    assert not re.search(r"<script|<link|<img|@import|url\([^#]", markup)
