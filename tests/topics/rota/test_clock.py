"""The match clock: what a log credits, and what it tells the coach to do."""

import json
from collections import Counter
from pathlib import Path
from random import Random

import pytest

from whistlestop.progress import results
from whistlestop.topics.rota import view

SQUAD = ["Ada", "Bo", "Cleo", "Dev", "Eli", "Fay", "Gus", "Hana", "Ivo", "Jo"]
GAME = {"players": ", ".join(SQUAD), "places": "7", "length": "2x25", "every": "5"}


class Coach:
    """Keeps a log as the page does."""

    def __init__(self, fields=GAME, log=(), plan=None):
        answers = results(view.answer(fields))
        plan = plan or next(one for one in answers if "choices" in one)["sheet"]["plan"]
        self.fields, self.log, self.plans = fields, list(log), [plan]
        self.ask()

    def ask(self):
        asked = {**self.fields, "log": json.dumps(self.log), "plan": json.dumps(self.plans[-1])}
        *_, answer = results(view.answer(asked))
        self.match = json.loads(json.dumps(answer["match"]))
        self.plans.append(self.match["plan"])

    def record(self, kind, minutes=0, **more):
        self.log.append({"kind": kind, "seconds": round(60 * minutes), **more})
        self.ask()

    def undo(self, index):
        del self.log[index]
        self.plans = [plan for plan in self.plans if plan["entries"] <= index]
        self.ask()

    def call(self, minutes):
        first, *rest = self.match["calls"]
        return [first, *(call for call in rest if call["seconds"] <= round(60 * minutes))][-1]

    def start(self):
        self.record("start", side=self.match["calls"][0]["side"])

    def play(self, until=25):
        """Make every change on time, and end the period."""
        while due := [c for c in self.match["calls"] if c["owed"] and c["seconds"] < 60 * until]:
            now = max(due[0]["seconds"], self.match["seconds"])
            self.record("side", now / 60, side=due[0]["side"])
        self.record("end", until)

    def named(self, where):
        return [player["name"] for player in self.match["players"] if player["where"] == where]

    @property
    def minutes(self):
        return {player["name"]: player["seconds"] / 60 for player in self.match["players"]}

    @property
    def carried(self):
        entries = self.match["sheet"]["end"]["fields"]["played"].split(", ")
        return Counter({name: float(time) for name, time in (e.split("=") for e in entries if e)})


@pytest.fixture
def coach():
    coach = Coach()
    coach.start()
    return coach


def test_a_match_that_keeps_to_the_plan_is_never_planned_again(coach):
    coach.play()
    coach.start()
    coach.play()
    assert (coach.match["over"], set(coach.minutes.values())) == (True, {35})
    assert all(plan["sides"] == coach.plans[0]["sides"] for plan in coach.plans)


@pytest.mark.parametrize("end", [12, 28])
def test_a_period_counts_for_as_long_as_it_ran_and_no_change_that_was_not_made(coach, end):
    starters = coach.named("on")
    coach.record("end", end)
    assert coach.minutes == {name: end * (name in starters) for name in SQUAD}
    assert (coach.match["offset"], coach.match["before"]) == (25 * 60, "Half-time")
    assert set(SQUAD) - set(starters) <= set(coach.match["calls"][0]["side"]["on"])


def test_one_who_is_hurt_in_added_time_is_replaced(coach):
    coach.record("out", 26, name="Ada")
    assert "Ada" not in coach.call(26)["side"]["on"]
    assert len(coach.call(26)["side"]["on"]) == 7


def test_a_change_that_is_waiting_and_an_injury_give_both_instructions(coach):
    waiting = coach.match["calls"][1]
    staying = next(name for name in coach.named("on") if name in waiting["side"]["on"])
    now = (waiting["seconds"] + 50) / 60
    coach.record("out", now, name=staying)
    call = coach.call(now)
    assert set(waiting["side"]["on"]) - {staying} < set(call["side"]["on"])
    assert {name for name, _ in call["owed"]} == set(call["side"]["on"]) - set(SQUAD[:7])
    assert any(said == f"on for {staying}" for _, said in call["owed"])
    assert coach.minutes[staying] == now


def test_two_missed_changes_give_one_instruction_that_can_be_followed(coach):
    _, first, second = coach.match["calls"]
    on = set(coach.named("on"))
    for name, said in coach.call(24)["owed"]:
        assert name not in on
        on.remove(said.removeprefix("on for "))
        on.add(name)
    assert on == set(second["side"]["on"]) != set(first["side"]["on"])


def test_a_pause_leaves_a_waiting_change_at_its_time(coach):
    calls = coach.match["calls"]
    coach.record("pause", calls[1]["seconds"] / 60 + 1)
    assert coach.match["calls"] == calls


@pytest.mark.parametrize(("kind", "before"), [("absent", 0), ("out", 2 / 3)])
def test_a_starter_who_is_found_absent_and_comes_later_has_a_share_from_then(coach, kind, before):
    coach.record(kind, 2 / 3, name="Ada")
    coach.record("side", 2 / 3, side=coach.call(2 / 3)["side"])
    assert coach.minutes["Ada"] == before
    coach.record("in", 12, name="Ada")
    own, other = coach.match["sheet"]["end"]["appearances"][:2]
    shares = [one["played"] - one["ahead"] for one in (own, other)]
    assert shares[0] / shares[1] == pytest.approx((38 + before) / 50, abs=0.001)


def test_one_who_is_hurt_and_comes_back_is_not_owed_the_time_between(coach):
    coach.record("out", 5, name="Ada")
    coach.play()
    coach.start()
    coach.record("in", 10, name="Ada")
    coach.play()
    assert coach.minutes["Ada"] in (15, 20)
    assert abs(coach.carried["Ada"]) < 5


def test_undoing_any_entry_takes_back_just_that(coach):
    before = coach.match
    coach.record("out", 3, name="Ada")
    coach.record("in", 4, name="Sam")
    assert coach.match["sheet"]["end"]["fields"]["players"].endswith("Jo, Sam")
    coach.undo(1)
    assert ("Ada" in coach.named("on"), "Sam" in coach.named("bench")) == (True, True)
    coach.undo(1)
    assert coach.match == before


def happen(coach, random, clock):
    """Record something at random, and return who is then on the pitch."""
    on, there = set(coach.named("on")), coach.named("on") + coach.named("bench")
    kind = random.choice(["done"] * 3 + ["out", "in", "other", "early", "pause", "slip"])
    if kind == "out" and there[1:]:
        coach.record("out", clock / 60, name=(name := random.choice(there)))
        return on - {name}
    if kind in ("in", "pause", "slip"):
        name = random.choice([*coach.named("away"), "Sam"])
        coach.record(
            {"slip": "out"}.get(kind, kind), clock / 60, name=there[0] if kind == "slip" else name
        )
        if kind == "slip":
            coach.undo(len(coach.log) - 1)
        return on
    side = coach.call(clock / 60 + 3 * (kind == "early"))["side"]
    if kind == "other":
        names = random.sample(there, min(len(there), coach.match["places"]))
        side = {
            "on": names,
            "keeper": names[0] if coach.match["has_keeper"] else None,
            "positions": [],
        }
    coach.record("side", clock / 60, side=side)
    return set(side["on"])


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_in_any_match_the_minutes_credited_are_the_minutes_on_the_pitch(seed):
    random = Random(seed)
    options = {
        "keepers": random.choice(["Ada", "rotate", "Ada, Bo"]),
        "games": "2",
        "late": "Gus 7",
    }
    options |= {"leaves": "Fay 14", "max_bench": "10", "min_spell": "4", "max_stoppages": "3"}
    options |= {"always": "Cleo", "at_most": "2=Dev,Eli,Fay", "at_least": "1=Bo,Dev,Eli"}
    fields = {"players": ", ".join(SQUAD[:7]), "places": "4", "length": "2x10", "every": "5"}
    fields |= {name: text for name, text in options.items() if random.random() < 0.3}
    if seed % 2:
        fields |= {"positions": "2-1" if "keepers" in fields else "2-2", "can": "Dev=Attack"}
    coach, played = Coach(fields), Counter()
    while not coach.match["over"]:
        coach.start()
        on, clock = set(coach.match["calls"][0]["side"]["on"]), 0
        for time in sorted(random.sample(range(1, 750), 5)):
            played.update(dict.fromkeys(on, time - clock))
            clock = time
            on = happen(coach, random, clock)
            assert set(coach.named("on")) == on
        played.update(dict.fromkeys(on, 20))
        coach.record("end", (clock + 20) / 60)
        assert +Counter({p["name"]: p["seconds"] for p in coach.match["players"]}) == +played
    saved = coach.match["sheet"]["end"]["appearances"]
    assert +Counter({one["name"]: one["played"] for one in saved}) == +played


OLD = json.loads(Path(__file__).with_name("matches-format-1.json").read_text("utf-8"))


@pytest.mark.parametrize("name", OLD)
def test_a_match_of_format_1_opens_as_that_release_showed_it(name):
    old = OLD[name]
    asked = {"old_match": json.dumps(old["stored"]), "wall": str(old["wall"])}
    (answer,) = results(view.answer(asked))
    coach = Coach(**answer["upgraded"])
    match, clock = coach.match, coach.match["offset"] + coach.match["seconds"]
    assert f"{clock // 60}:{clock % 60:02}" == old["clock"]
    assert ("wall" in (coach.log or [{}])[-1]) == old["running"]
    assert coach.named("away") == (["Fay"] if match["over"] else old["away"])
    if old["due"]:
        owed = coach.call(match["seconds"] / 60)["owed"]
        assert [" ".join(line) for line in owed] == old["due"]
    else:
        shown = {
            p["name"]: f"{p['seconds'] // 60}:{p['seconds'] % 60:02}" for p in match["players"]
        }
        assert shown == old["minutes"]
    moments = old["stored"]["plan"]["sheet"]["moments"]
    names = [one["name"] for one in old["stored"]["plan"]["sheet"]["players"]]
    assert match["plan"]["sides"][-1]["side"]["on"] == [names[at] for at in moments[-1]["on"]]
