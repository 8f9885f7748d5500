"""What the command prints, and what the page is told."""

import csv
import inspect
import json
import shlex
from fractions import Fraction
from itertools import pairwise

import pytest

from asking import messages, updates
from whistlestop.cli import main
from whistlestop.progress import results
from whistlestop.registry import VIEWS
from whistlestop.topics.rota import rota, starter, view
from whistlestop.topics.rota.rules import FIELDS

TEN = {"players": "10", "places": "7", "length": "2x25", "every": "5"}


@pytest.fixture
def run(capsys):
    def running(line, status=0):
        assert main(["rota", *shlex.split(line)]) == status
        printed = capsys.readouterr()
        return printed.err if status else printed.out

    return running


def test_the_json_has_every_spell_and_the_figures(run):
    rules = "--every 2.5 --keepers Ada,Bo --late Eli=5 --played Ada=5 --played Cy=-1"
    printed = json.loads(run(f"Ada Bo Cy Di Eli --places 3 --length 2x10 {rules} --format json"))
    spells = printed["spells"]
    assert sum(Fraction(spell["end"]) - Fraction(spell["start"]) for spell in spells) == 60
    keeping = [(spell["player"], spell["start"], spell["end"]) for spell in spells if spell["goal"]]
    assert keeping == [("Ada", "0", "10"), ("Bo", "10", "20")]
    ahead = [Fraction(player["ahead"]) for player in printed["players"]]
    assert (Fraction(printed["spread"]), printed["proved"]) == (max(ahead) - min(ahead), True)


def test_the_exactly_equal_rota_has_json_too(run):
    printed = json.loads(run("9 --places 7 --length 40 --format json"))
    assert (printed["spread"], printed["stoppages"], printed["proved"]) == ("0", 5, True)
    assert "80/9" in {spell["start"] for spell in printed["spells"]}


def test_names_stay_text_in_a_spreadsheet(run):
    squad = shlex.quote('=1+1, "@Bo", Cy')
    printed = run(f"{squad} --places 2 --length 2x15 --every 5 --played =1+1=5 --format csv")
    names = {row["player"] for row in csv.DictReader(printed.splitlines())}
    assert names == {"'=1+1", "'@Bo", "Cy"}


def test_a_mistake_names_its_flag_and_a_conflict_says_what_to_try(run):
    assert "--min-spell: Write minutes" in run("8 --places 5 --length 2x20 --min-spell long", 2)
    said = run("13 --places 5 --length 4x10 --every 5 --max-bench 10 --max-stoppages 3", 2)
    assert said.endswith("Try --max-stoppages 4.\n")


def test_a_tournament_claims_only_the_stoppages_that_fair_games_need(run):
    day = "6 --places 3 --length 10 --every 5 --games 2"
    assert "2 stoppages, 10 min each" in run(day)
    assert "no rota this fair in every game has fewer" in run(day)
    assert json.loads(run(f"{day} --format json"))["bound_keeps_each_game_fair"]
    assert "0 stoppages, 10 min each" in run(f"{day} --max-stoppages 0")


def test_a_listed_goal_is_the_goal_and_odd_cases_say_what_is_wrong(run):
    game = "--players Ada,Bo,Cy,Di,Ed,Fay --length 20 --every 5"
    printed = json.loads(run(f"{game} --positions 'GK 1, Back 2' --keepers Ada --format json"))
    assert (printed["places"], printed["positions"]) == (3, {"Back": 2})
    assert "No place is left to share" in run(f"{game} --places 3 --always Ada,Bo,Cy")
    assert "need 7 on at once, and the squad has 6" in run(f"{game} --positions netball", 2)


def test_flags_may_still_be_shortened(run):
    assert run("8 --p 5 --l 40 --e 0") == run("8 --places 5 --length 40 --effort 0")


def test_a_rota_comes_at_once_and_then_improves():
    _, *answers = updates("rota", players="17", places="9", length="90")
    stoppages = [len(answer["sheet"]["moments"]) - 1 for answer in answers]
    assert stoppages == sorted(set(stoppages), reverse=True)
    assert stoppages[-1] == 5


def test_each_choice_of_the_trade_off_gives_what_it_says():
    for choice in updates("rota", **TEN)[-1]["choices"]:
        answer = updates("rota", **TEN, max_stoppages=choice["max_stoppages"])[-1]
        assert [one["spread"] for one in answer["choices"] if one["chosen"]] == [choice["spread"]]
        assert answer["sheet"]["headline"].startswith(f"{choice['stoppages']} stoppages")


def test_a_conflict_comes_with_its_buttons_and_is_an_error():
    *_, conflict, error = messages("rota", **TEN, min_spell="60")
    assert conflict["update"]["conflict"]["offers"][0]["fields"] == {"min_spell": "50"}
    assert error["error"]["field"] == "min_spell"


def test_every_rule_is_a_keyword_a_flag_and_a_field(run):
    assert set(FIELDS) <= set(inspect.signature(rota).parameters) & set(VIEWS["rota"].fields)
    squad = "Ada Bo Cy Di Ed Fay '(ATT)' --positions 'Defence 2, Attack 1' --length 2x10 --every 5"
    rules = "--can Ada=Defence --can Bo=Attack --at-most 1=Ada,Bo --at-most 2=Cy,Di,Ed"
    rules += " --at-least 1=Di,Ed --always Cy --starters Fay --starters Ed --at 2,3 --at 7"
    spells = json.loads(run(f"{squad} {rules} --format json"))["spells"]
    starting = {(spell["player"], spell["position"]) for spell in spells if spell["start"] == "0"}
    assert starting == {("Cy", "Defence"), ("Ed", "Defence"), ("Fay", "Attack")}
    assert run(f"{squad} --format csv").startswith("player,start,end,goal,game,position\nAda,0,")


def test_a_season_evens_out_minutes_starts_the_goal_and_the_positions():
    fields = {"players": "6", "length": "2x10", "every": "5", "keepers": "rotate"}
    fields |= {"positions": "2-2", "roles": "rotate"}
    appearances, benches = [], []
    for _ in range(6):
        sheet = updates("rota", **fields)[-1]["sheet"]
        appearances += sheet["end"]["appearances"]
        benches += sheet["moments"][0]["bench"]
        fields |= sheet["end"]["fields"]
    (table,) = (answer["season"] for answer in updates("rota", season=json.dumps(appearances)))
    assert [(row["games"], row["minutes"], row["goal"]) for row in table] == [(6, 100, 20)] * 6
    assert sum(row["starts"] for row in table) == 30
    assert all("Defence" in row["positions"] and "Attack" in row["positions"] for row in table)
    assert all(first != second for first, second in pairwise(benches))


def test_each_tap_sets_its_rule_and_a_second_takes_it_back():
    fields = {**TEN, "players": "Ada (GK), Bo (DEF), Cy, Di", "places": "", "positions": "1-1"}

    def row(**changed):
        return next(results(view.answer(fields | changed)))["squad"][2]

    taps = row()["taps"]
    assert len(taps) == 7
    for index, tap in enumerate(taps):
        pressed = row(**tap["fields"])["taps"][index]
        assert (tap["pressed"], pressed["pressed"]) == (False, True)
        assert row(**pressed["fields"])["taps"][index]["pressed"] is False
    away = row(**row()["tick"])
    assert (away["here"], away["tick"]) == (False, {"absent": ""})
    assert row(leaves="Cy=0")["tick"] == {"absent": "", "leaves": ""}


def test_one_who_has_left_the_squad_can_be_taken_out_of_the_rules():
    fields = {**TEN, "players": "Ada, Bo, Cy", "places": "2", "played": "Ada=2, Zed=-2"}
    (offer,) = updates("rota", **fields, kept="Zed=25", at_most="1=Yan,Bo")[-1]["conflict"][
        "offers"
    ]
    changed = {"played": "Ada=2", "kept": "", "at_most": "1=Bo"}
    assert offer == {"label": "Forget Zed and Yan", "fields": changed}


def test_the_starter_code_has_the_rules(capsys):
    exec(starter.code({**TEN, "players": "A (GK), B, C", "places": "2", "every": "breaks"}), {})
    assert capsys.readouterr().out == "25 min: C on for B\n"
