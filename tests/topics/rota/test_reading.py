"""Every field reads what people type, and the same words mean the same in each."""

from fractions import Fraction

import pytest

from whistlestop.errors import InputError, InputWarning, collecting
from whistlestop.reading.names import read_names
from whistlestop.topics.rota.question import problem_of
from whistlestop.topics.rota.rules import FIELDS

GAME = {"players": "Ann, Bo, Cy, Di, Ed Li, Fay", "places": "2", "length": "2x90"}


def read(**fields):
    fields = GAME | fields
    return problem_of(fields, read_names(fields["players"]))


def written(field, text, **others):
    return FIELDS[field].write(read(**others, **{field: text}))


@pytest.mark.parametrize(
    ("text", "minutes"),
    [("7:30", 7.5), ("1h", 60), ("90s", 1.5), ("7,5", 7.5), ("15/2", 7.5), ("2 min 30", 2.5)],
)
def test_a_time_means_the_same_in_every_field(text, minutes):
    times = {name: written(name, text) for name in ("every", "min_spell", "max_bench")}
    times |= {
        name: written(name, f"Ann {text}")[4:] for name in ("late", "leaves", "played", "kept")
    }
    times["at"] = written("at", f"{text}; 80").split(";")[0]
    times["now"] = written("now", text, lineups="0=1 2")
    game = read(length=f"2 x {text}")
    times["length"] = game.period / {"min": 1, "s": 60}[game.unit]
    assert {name: float(time) for name, time in times.items()} == dict.fromkeys(times, minutes)


@pytest.mark.parametrize(
    ("text", "periods", "each", "unit"),
    [
        ("40", 1, 40, "min"),
        ("40:00", 1, 40, "min"),
        ("40 Minutes", 1, 40, "min"),
        ("1,5 h", 1, 90, "min"),
        ("1h 30m", 1, 90, "min"),
        ("0:40:30", 1, Fraction(81, 2), "min"),
        ("30 000 km", 1, 30_000, "km"),
        ("30,000 km", 1, 30_000, "km"),
        ("42.195km", 1, Fraction(42_195, 1000), "km"),
        ("6 weeks", 1, 6, "weeks"),
        ("2x25", 2, 25, "min"),
        ("25x2", 2, 25, "min"),
        ("25 min x 2", 2, 25, "min"),
        ("12x4 quarters", 4, 12, "min"),
        ("8x4", 8, 4, "min"),
        ("25 x 2 min", 25, 2, "min"),
        ("2 × 25 mins", 2, 25, "min"),
        ("25 min each way", 2, 25, "min"),
        ("25 each way", 2, 25, "min"),
        ("20 minute halves", 2, 20, "min"),
        ("four 10-minute quarters", 4, 10, "min"),
        ("4 quarters of 10", 4, 10, "min"),
        ("Two halves of 22.5 minutes each", 2, Fraction(45, 2), "min"),
        ("4 x 10-minute quarters", 4, 10, "min"),
        ("4x12:30", 4, Fraction(25, 2), "min"),
        ("8 periods", 8, 1, "periods"),
        ("4 quarters", 1, 4, "quarters"),
    ],
)
def test_a_length(text, periods, each, unit):
    with collecting() as doubts:
        problem = read(length=text)
    assert (problem.periods, problem.period, problem.unit, doubts) == (periods, each, unit, [])


@pytest.mark.parametrize(
    ("text", "first", "second"), [("12x4", 4, 12), ("15x2", 15, 2), ("1:30", 1.5, 90)]
)
def test_a_length_that_could_go_either_way_offers_the_other(text, first, second):
    with collecting() as doubts:
        assert read(length=text).period == first
    assert [read(**doubt.offer).period for doubt in doubts] == [second]


@pytest.mark.parametrize("text", ["", "soon", "-5", "1e999999", "1e99", "1/0", "12/h", "0x5"])
def test_an_unclear_length_is_refused(text):
    with pytest.raises(InputError) as raised:
        read(length=text)
    assert raised.value.field == "length"


@pytest.mark.parametrize("text", ["3", "3v3", "3 v 3", "3-a-side", "three a side", "3 on 3"])
def test_the_places(text):
    assert read(places=text).places == 3


@pytest.mark.parametrize(
    ("field", "text", "meant"),
    [
        ("at", "7,5 15 22,5", "7.5; 15; 22.5"),
        ("at", "6,13", "6; 13"),
        ("at", "10 and 20 min", "10; 20"),
        ("keepers", "Ann and Bo", "Ann, Bo"),
        ("keepers", "ann bo", "Ann, Bo"),
        ("keepers", "Ed Li", "Ed Li"),
        ("keepers", "rotate: Ann & Ed Li", "rotate Ann, Ed Li"),
        ("late", "Ann 20", "Ann=20"),
        ("late", "Ann at 20 min and Ed Li: 7:30", "Ann=20, Ed Li=7.5"),
        ("played", "Ann=10,Bo=-5 Cy = 2,5", "Ann=10, Bo=-5, Cy=2.5"),
        ("played", "Ann -5; Bo +5", "Ann=-5, Bo=5"),
        ("at_most", "2=Ann,Bo,Cy, 1=Di and Fay", "2=Ann, Bo, Cy; 1=Di, Fay"),
        ("at_least", "1 of Di, Ed Li", "1=Di, Ed Li"),
    ],
)
def test_a_rule_is_read_as_meant_and_reads_back(field, text, meant):
    assert written(field, text) == written(field, meant) == meant


@pytest.mark.parametrize(
    ("text", "places", "meant"),
    [
        ("2-3-1", "7", "Defence 2, Midfield 3, Attack 1"),
        ("1-2-3-1", "", "Defence 2, Midfield 3, Attack 1"),
        ("football", "9", "Defence 3, Midfield 3, Attack 2"),
        ("hockey", "", "Defence 4, Midfield 3, Attack 3"),
        ("2 backs, Pivot, Wing x2", "", "backs 2, Pivot 1, Wing 2"),
    ],
)
def test_positions(text, places, meant):
    assert written("positions", text, players="12", places=places, keepers="1") == meant


def test_marks_beside_names_are_keepers_and_positions():
    squad = "Ada (GK), Bo (DEF), Cy (mid, striker), Di (c), Ed (Defence), Fay (ATT), Gus"
    problem = read(players=squad, places="", positions="1-2-1", can="Fay=any; Ed=Attack")
    assert (problem.keepers, problem.places) == (("Ada",), 5)
    assert FIELDS["can"].write(problem) == "Fay=any; Ed=Attack; Bo=Defence; Cy=Midfield, Attack"
    netball = read(
        players=squad.split(", Bo")[0] + ", B, C, D, E, F, G", places="", positions="netball"
    )
    assert (netball.keepers, FIELDS["can"].write(netball)) == ((), "Ada=GK")
    with pytest.warns(InputWarning, match="“libero”, beside Bo, is none of the positions"):
        read(players="Ada, Bo (libero), Cy", positions="1-1")


def test_a_mark_that_cannot_be_used_draws_a_warning():
    with pytest.warns(InputWarning, match="“DEF”, beside Ada, counts only once"):
        read(players="Ada (DEF), Bo, Cy")


def test_a_place_left_for_the_goal_is_shared_with_a_warning():
    with pytest.warns(InputWarning, match="takes a turn"):
        assert read(places="5", positions="2-2").rotate


@pytest.mark.parametrize(
    ("text", "players", "keepers"),
    [
        ("Ann, Bo and Cy", "Ann|Bo|Cy", ""),
        ("Ann, Bo, and Cy", "Ann|Bo|Cy", ""),
        ("Ann; Bo; Cy", "Ann|Bo|Cy", ""),
        ("Ann, Bo, Cy.", "Ann|Bo|Cy", ""),
        ("Ann Bo Cy", "Ann|Bo|Cy", ""),
        ("3 players", "#1|#2|#3", ""),
        ("Team for Saturday\nAnn\nBo\nCy\nThanks", "Ann|Bo|Cy", ""),
        ("Ann\nBo\nCy\nKO 10:30", "Ann|Bo|Cy", ""),
        ("[10:02] Ann\n[10:05] Bo\n[10:06] Cy", "Ann|Bo|Cy", ""),
        ("Mia - GK ✅\nBo\nNoah: yes", "Mia|Bo|Noah", "Mia"),
        ("Mia (in goal), Bo, Cy", "Mia|Bo|Cy", "Mia"),
        ("Saturday squad:\n- Ann\n- Bo\n- Cy", "Ann|Bo|Cy", ""),
        ("U9 Tigers\nAnn\nBo\nCy", "Ann|Bo|Cy", ""),
        ("Players: Ann, Bo, Cy", "Ann|Bo|Cy", ""),
        ("Ann\nBo\nCy\nTotal: 3", "Ann|Bo|Cy", ""),
        ("Ann\nBo\nSubs:\nCy", "Ann|Bo|Cy", ""),
        ("Position\tName\nDefence\tAnn\nMidfield\tBo\nAttack\tCy", "Ann|Bo|Cy", ""),
        ("Name,Age\nAnn,8\nBo,9\nCy,8", "Ann|Bo|Cy", ""),
        ("Name,Position\nAnn,Defence\nBo,Midfield\nCy,Attack", "Ann|Bo|Cy", ""),
        ("Ann Lee, Bo Chen, Cy Day", "Ann Lee|Bo Chen|Cy Day", ""),
        ("Sam B., Sam K., Cy", "Sam B.|Sam K.|Cy", ""),
        ("أحمد، علي، سارة", "أحمد|علي|سارة", ""),
        ("Will\nMay\nHope\nChase", "Will|May|Hope|Chase", ""),
        ("Maria de la Cruz Lopez\nBo\nCy", "Maria de la Cruz Lopez|Bo|Cy", ""),
        ("1. Ada (GK)\n2. Bo Li\n3.\u2060 \u2060Cy\n4.", "Ada|Bo Li|Cy", "Ada"),
        ("1. Ada 2. Bo Li (gk) 3. Cy", "Ada|Bo Li|Cy", "Bo Li"),
        ("Team for Saturday: Ada, Bo [GK] and Cy (C)", "Ada|Bo|Cy", "Bo"),
        ("Hi all, squad:\n- Ada ✅\n- Bo 🧤\n• Cy\nSee you there!", "Ada|Bo|Cy", "Bo"),
        ("GK: Ada\nDefence: Bo, Cy\n#9 Dev", "Ada|Bo|Cy|Dev", "Ada"),
        ("No\tName\tPosition\n1\tAda\tGK\n7\tBo\tLi\tMID\n", "Ada|Bo Li", "Ada"),
        ("Ada\tBo - goalie\tCy GK", "Ada|Bo|Cy", "Bo|Cy"),
        ("Ada (GK) Bo Cy", "Ada|Bo|Cy", "Ada"),
        ("Mary-Jo\nO'Neil\nZoë\n李明", "Mary-Jo|O'Neil|Zoë|李明", ""),
        ("7, 9, 11", "7|9|11", ""),
        ("#1, #2 (GK), Sam", "#1|#2|Sam", "#2"),
        ("7 Ada, 9 Bo", "7 Ada|9 Bo", ""),
    ],
)
def test_a_squad_is_read_as_it_is_pasted_and_rules_can_name_all_of_it(text, players, keepers):
    with collecting():
        problem = read(players=text)
        assert ("|".join(problem.players), "|".join(problem.keepers)) == (players, keepers)
        everyone = list(problem.players)
        asked = read(players=text, always=everyone, late=dict.fromkeys(everyone, 5))
        again = read(
            players=text, **{name: FIELDS[name].write(asked) for name in ("always", "late")}
        )
    assert again == asked
