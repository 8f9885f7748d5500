"""A coach's Saturday, on a phone."""

import json
import re
from datetime import datetime, timedelta
from pathlib import Path
from urllib.parse import unquote_plus

import pytest
from playwright.sync_api import expect

from asking import updates
from browser.visitor import box, overflows, press, settled, violations, visit

NAMES = ("Ada (GK)", "Bo", "Cleo", "Dev", "Eli", "Fay", "<b>Gus</b>", "Hal")
CHAT = "Squad for Saturday:" + "".join(f"\n{n}. {name}" for n, name in enumerate(NAMES, 1))
KICK_OFF = datetime(2030, 6, 1, 10)
OLD = Path(__file__).parents[1] / "topics/rota/matches-format-1.json"
# What the phone is asked to do. It refuses the first wake lock.
SPIES = """
Object.assign(window, { buzzes: [], locks: 0, refusals: 1, persisted: 0 });
navigator.audioSession = {};
Navigator.prototype.vibrate = (pattern) => buzzes.push(pattern.length / 2);
if (!navigator.storage) return;
StorageManager.prototype.persist = async () => !++persisted;
WakeLock.prototype.request = async () => {
  if (refusals-- > 0) throw new Error("refused");
  return locks++, { release: async () => locks-- };
};
"""


@pytest.fixture
def service_workers():
    return True


@pytest.fixture
def phone(page):
    page.set_viewport_size({"width": 360, "height": 740})
    return page


def test_a_whole_match_from_a_pasted_squad_to_the_season(phone, site, context, tmp_path):
    def at(minutes, shown=None):
        phone.clock.set_fixed_time(KICK_OFF + timedelta(minutes=minutes))
        if shown:
            expect(clock).to_have_text(shown)

    def is_sound():
        return (violations(phone), overflows(phone)) == ([], False)

    phone.add_init_script(f"(() => {{{SPIES}}})()")
    at(0)
    phone.goto(f"{site}rota.html")
    view = phone.locator("ws-rota-view")
    clock, due, status = view.get_by_role("timer"), view.locator(".due"), view.locator(".headline")
    expect(view.locator(".steps .when")).to_have_text(["Start", "10:00", "Half-time", "30:00"])
    expect(phone.get_by_role("link", name="Learn")).to_have_count(0)
    assert context.new_cdp_session(phone).send("Page.getAppManifest")["errors"] == []
    manifest = context.request.get(f"{site}rota.webmanifest").json()
    assert all(context.request.get(site + icon["src"]).ok for icon in manifest["icons"])

    view.get_by_label("Names, or how many").fill(CHAT)
    view.get_by_label("Game", exact=True).select_option("5-a-side: halves of 20 min")
    expect(view).to_contain_text("Not taken for a player: “Squad for Saturday:”")
    press(view, "Season")
    box(view, "Squad name").fill("Tigers")
    press(view, "Save this squad")
    expect(view).to_contain_text("Safari does after seven days")
    assert phone.evaluate("persisted") == 1
    phone.go_back()
    view.get_by_label("Saved squad").select_option("Tigers")
    view.get_by_label("Hal is here").click()
    press(view, "Rules: Bo")
    press(view, "Plays Defence")
    expect(phone).to_have_url(re.compile("absent=Hal.*can=Bo"))
    box(view, "Name, row 3").fill("Bob")
    expect(phone).to_have_url(re.compile("can=Bob"))
    expect(status).to_contain_text("25 or 30 min each")
    settled(phone)
    assert is_sound()
    change = view.locator(".steps .stoppage .when").first.inner_text()
    minute = int(change.removesuffix(":00"))
    assert minute < 20

    press(view, "Match clock")
    expect(due).to_contain_text("Goal: Ada")
    view.get_by_role("button", name="Start", exact=True).dblclick()
    expect(view.get_by_role("button", name="End this period")).to_be_enabled()
    at(minute - 0.25)
    expect(view.locator(".soon")).to_contain_text(f"Change at {change} in 0:15")
    phone.wait_for_function("buzzes.length === 1")
    # Back shows a bar, signals go on, and nothing on the first screen wipes the match.
    phone.go_back()
    at(minute + 0.5)
    expect(phone.locator("ws-match-bar")).to_contain_text(f"Change now {minute}:30")
    phone.wait_for_function("buzzes.length === 2 && locks")
    assert phone.evaluate("[buzzes, locks, navigator.audioSession.type]") == [[1, 3], 1, "playback"]
    press(view, "Next game")
    press(view, "Back to the match")
    expect(due).to_contain_text("Change now")
    assert is_sound()

    # The signal goes, and the phone forgets the page. The app opens where it was.
    phone.wait_for_function("navigator.serviceWorker.controller")
    context.set_offline(True)
    phone.goto("about:blank")
    phone.goto(f"{site}rota.html")
    at(minute + 1, f"{minute + 1}:00")
    press(view, "Tap to turn the whistle on")
    expect(view.get_by_role("button", name="Tap to turn")).to_have_count(0)
    press(view, "Done just now")
    at(minute + 2, f"{minute + 2}:00")
    hurt = view.locator(".squad li span").nth(2).inner_text()
    for _ in range(2):
        press(view, "Hurt or gone")
        press(view, hurt)
        expect(due).to_contain_text(f"on for {hurt}")
        press(view, "Undo the last")
        expect(due).to_have_count(0)
    press(view, "Put back what was undone")
    press(view, "Done")
    press(view, "Clock and sound")
    for typed in "19.30", "19 30", "19,5", "1930":
        box(view, "Time on the clock").fill(typed)
        expect(view.locator(".typing button")).to_have_text("Set to 19:30")
    press(view, "Set to 19:30")
    at(minute + 5.5, "23:00")
    expect(view.locator(".phase")).to_have_text("Added time")
    if view.get_by_role("button", name="Done just now").count():
        press(view, "Done just now")
    expect(view.locator(".squad li", has_text="Ada")).to_contain_text("23:00")
    press(view, "End period")
    press(view, "Turned up")
    box(view, "Someone new").fill("Sam")
    press(view, "Add")
    expect(view.locator(".squad")).to_contain_text("Sam")
    at(40)
    press(view, "Play on")
    at(42, "22:00")
    press(view, "End this period")
    expect(view.locator(".phase")).to_have_text("Full time")
    expect(view.locator(".squad li", has_text="Ada")).to_contain_text("25:00")
    expect(view.locator(".squad li", has_text="<b>Gus</b>")).to_be_visible()

    press(view, "Next game")
    expect(phone).to_have_url(re.compile("played="))
    link = unquote_plus(phone.url)
    assert ("Sam" in link, "benched=" in link, "absent=" in link) == (True, True, False)
    assert phone.evaluate("locks") == 0
    press(view, "Season")
    season = view.get_by_role("row", name="Ada")
    expect(season).to_have_text(re.compile(r"Ada\s*25\s*0\s*1/1\s*25"))
    assert is_sound()
    with phone.expect_download() as saving:
        press(view, "Back up to a file")
    press(view, "Delete this squad")
    assert "Ada" not in phone.evaluate("JSON.stringify(localStorage)")
    (tmp_path / "bad.json").write_text('{"kind": "whistlestop-season", "format": 1, "squads": [1]}')
    view.locator("[type=file]").set_input_files(tmp_path / "bad.json")
    expect(view.get_by_role("alert")).to_have_text("That backup is damaged.")
    view.locator("[type=file]").set_input_files(saving.value.path())
    expect(season).to_contain_text("1/1")


def test_choices_conflicts_the_message_one_printed_page_and_an_old_match(phone, site, context):
    context.grant_permissions(["clipboard-read", "clipboard-write"])
    visit(phone, site, "view=rota&players=10&places=7&length=2x25&every=5")
    view = phone.locator("ws-rota-view")
    status = view.locator(".headline")
    expect(status).to_contain_text("4 stoppages, 35 min each")
    view.get_by_role("button", name="2 stoppages").click()
    expect(status).to_contain_text("differ by at most 10 min. Proved")
    press(view, "Copy as text")
    expect(view.locator("ws-copy button")).to_have_text("Copied")
    native = updates("rota", players="10", places="7", length="2x25", every="5", max_stoppages="2")
    assert phone.evaluate("navigator.clipboard.readText()") == native[-1]["sheet"]["message"]

    press(view, "Copy as text")
    view.get_by_text("More rules").click()
    view.get_by_label("Longest wait").fill("5")
    expect(view.get_by_role("alert")).to_contain_text("cannot both hold")
    expect(view.locator(".stale .headline")).to_contain_text("2 stoppages")
    assert (violations(phone), overflows(phone)) == ([], False)
    press(view, "Allow 8 stoppages")
    expect(status).to_contain_text("8 stoppages")

    visit(phone, site, "view=rota&players=18&places=9&length=4x15&every=3&max-bench=3")
    expect(status).to_contain_text("16 stoppages")
    for paper in "A4", "Letter":
        margin = dict.fromkeys(("top", "right", "bottom", "left"), "15mm")
        assert len(re.findall(rb"/Type /Page\b", phone.pdf(format=paper, margin=margin))) == 1

    # A match that the last release stored shows on any view, and goes on from where it was.
    old = json.loads(OLD.read_text("utf-8"))["someone was hurt"]
    phone.clock.set_fixed_time(old["wall"] / 1000)
    phone.evaluate(
        "old => localStorage['whistlestop:rota-match'] = JSON.stringify(old)", old["stored"]
    )
    phone.goto("about:blank")
    visit(phone, site, "view=plan")
    phone.get_by_role("link", name=f"First half {old['clock']}").click()
    for name, minutes in old["minutes"].items():
        expect(view.locator(".squad li", has_text=name)).to_contain_text(minutes)
    view.get_by_text("What has happened").click()
    press(view, "Undo: 17:00 Fay is hurt or gone")
    expect(view.locator(".squad")).not_to_contain_text("Away")
