"""Nothing unseen affects an answer, nothing typed is lost, and nothing stale passes for current."""

import random
import re
from urllib.parse import parse_qsl, urlencode, urlsplit

from playwright.sync_api import expect

from browser.visitor import LONG_SEARCH, arrived, box, follow, plan_on, press, settled, visit
from whistlestop import export, solve

# What a reader would take as current: every filled control, every error, and the undimmed answer.
SCREEN = """element => {
  const all = (node) => [...node.querySelectorAll("*")].flatMap((one) =>
    one.matches(".stale") || !(one.checkVisibility() || one.matches("ws-tabs")) ? []
      : [one, ...(one.shadowRoot ? all(one.shadowRoot) : [])]);
  const parts = all(element.shadowRoot).filter((one) => !one.closest(".stale"));
  const of = (selector) => parts.filter((one) => one.matches(selector));
  const controls = of(":is(textarea, select, input:not([type=radio]))[name], [name=swaps]:checked");
  const valueOf = (one) => one.type === "radio" ? one.labels[0].innerText : one.value;
  const isSet = ([, value]) => !["", "best", "none", "makespan"].includes(value);
  return {
    state: element.state,
    controls: Object.fromEntries(controls.map((one) => [one.name, valueOf(one)]).filter(isSet)),
    said: of(".headline, .verdict, .error, .caution, table[data-figure], [aria-current=page]")
      .map((one) => one.innerText),
    plan: element.state === "ready" ? element.plan : null,
  };
}"""
# A new element with no history, which shares the Python that has already started.
FRESH = """hash => {
  document.querySelector("whistle-stop").remove();
  history.replaceState(null, "", hash);
  document.body.insertAdjacentHTML("afterbegin", "<whistle-stop page></whistle-stop>");
}"""
TYPED = {
    "team": ["1h 2h", "3x1h 2x2h", "Ann 2h, Bo 3h, Cy 6h", "speeds 2 1", "8x1h 5xfast", ""],
    "objects": ["", "4", "7 5 3", "many"],
    "handover": ["", "0", "0.1", "soon"],
    "max_halts": ["", "1", "x"],
}
EXAMPLES = ["Two workers", "Three speeds", "Print farm", "Graham’s anomaly", "Three potters"]


def address_of(page):
    """The fields in the address, once what was typed has been written there."""
    page.locator("whistle-stop").dispatch_event("click")
    return dict(parse_qsl(urlsplit(page.evaluate("location.href")).fragment))


def open_plan(page, plan):
    if not page.locator("input[type=file]").count():
        press(page, "More")
    text = "".join(export(plan)).encode()
    file = {"name": "plan.json", "mimeType": "application/json", "buffer": text}
    page.locator("input[type=file]").set_input_files(file)
    page.wait_for_function("location.hash.includes('scheme=')")


def actions(page, draw):
    """What a reader could do now, by name."""

    def typing(name):
        return lambda: page.locator(f"ws-editor [name={name}]").fill(draw.choice(TYPED[name]))

    def choosing(label, labels):
        return lambda: page.get_by_label(label).select_option(draw.choice(labels))

    def clicking(selector):
        return lambda: draw.choice(page.locator(selector).all()).click()

    def leave_and_return():
        before = address_of(page)
        follow(page, draw.choice(["Learn", "Help"]))
        assert not set(address_of(page)) & {"team", "objects", "handover", "method"}
        follow(page, "Plan")
        assert address_of(page) == before | {"view": "plan"}

    offered = {f"ws-editor [name={name}]": typing(name) for name in TYPED}
    offered["[name=example]"] = choosing("Example", EXAMPLES)
    offered["[name=method]"] = choosing("Method", ["best", "cyclic", "lpt", "none"])
    for selector in (
        "ws-tabs a",
        ".actions > button",
        "[name=swaps]",
        ".answer:not(.stale) button.link",
        ".view:not(.stale) th button",
        ".view:not(.stale) .detail button",
        ".trouble button",
    ):
        offered[selector] = clicking(selector)
    possible = {name: act for name, act in offered.items() if page.locator(name).first.is_visible()}
    if page.evaluate("navigation.currentEntry.index"):
        possible["Back"] = page.go_back
    return possible | {"away": leave_and_return} if "ws-tabs a" in possible else possible


def test_after_any_actions_the_screen_is_that_of_a_fresh_load_of_its_address(page, context, site):
    other = context.new_page()
    visit(other, site)
    # A tab in the background draws only once a second.
    page.bring_to_front()
    visit(page, site, "team=3x1h+2x2h&view=plan")
    draw, done = random.Random(21), []
    for turn in range(40):
        possible = actions(page, draw) or {"Plan": lambda: follow(page, "Plan")}
        name = draw.choice(sorted(possible))
        done.append(name)
        possible[name]()
        if turn == 25:
            page.reload()
        screen, fields = arrived(page).evaluate(SCREEN), address_of(page)
        if fields["view"] in ("learn", "help"):
            continue
        other.bring_to_front()
        other.evaluate(FRESH, page.evaluate("location.hash"))
        assert screen == arrived(other).evaluate(SCREEN), (done, fields)
        page.bring_to_front()
        if fields["view"] == "plan":
            seen = {name.replace("_", "-"): text for name, text in screen["controls"].items()}
            assert fields.get("method") != "none" or seen["swaps"] == "No"
            unseen = dict(fields.items() - seen.items())
            assert unseen.keys() <= {"view", "method"}, done
            assert unseen.get("method", "best") in ("best", "none"), done
    assert len(set(done)) >= 10


def test_what_the_page_chose_goes_with_its_team_and_what_was_typed_comes_back(page, site):
    visit(page, site)
    follow(page, "Compare")
    follow(page, "Plan")
    box(page, "Team").fill("1h 2h 3h")
    assert plan_on(page)["method"] == "best"

    page.get_by_label("Example").select_option("Three speeds")
    assert plan_on(page)["method"] == "cyclic"
    page.go_back()
    expect(box(page, "Team")).to_have_value("1h 2h 3h")
    open_plan(page, solve("8x1h 5x2h", method="euclidean"))
    expect(page.get_by_label("Method")).to_have_value("euclidean")
    page.go_back()
    expect(box(page, "Team")).to_have_value("1h 2h 3h")

    # A point of the trade-off keeps the handover, and its cap goes with its team.
    visit(page, site, "view=frontier&team=180x1h+53x2h&handover=18s&effort=0.1")
    page.get_by_text("The chart as a table").click()
    press(page, "Open 10 stops")
    expect(page.locator(".lead-line")).to_contain_text(re.compile(r"1\sh 11\smin, with 10 stops"))
    expect(page.get_by_label("Handover")).to_have_value("18s")
    expect(page.get_by_label("Most stops")).to_have_value("10")
    page.go_back()
    page.get_by_text("The chart as a table").click()
    press(page, "Open 1 stop")
    page.reload()
    box(page, "Team").fill("8x1h 5x2h")
    assert plan_on(page)["halts"] == solve("8x1h 5x2h", handover="18s").halts > 1

    # A cap that the reader typed stays, in sight.
    press(page, "More")
    page.get_by_label("Most stops").fill("1")
    press(page, "More")
    box(page, "Team").fill("5x1h 3x2h")
    assert plan_on(page)["halts"] == 1
    expect(page.get_by_label("Most stops")).to_be_visible()


def test_share_gives_the_plan_on_screen_or_a_warning(page, site):
    page.goto(f"{site}index.html#{urlencode(LONG_SEARCH)}")
    expect(page.get_by_role("progressbar", name="Looking for a better plan")).to_be_visible()
    press(page, "Share")
    expect(page.get_by_role("dialog")).to_contain_text("still running")
    press(page, "Close")
    press(page, "Stop")
    kept = plan_on(page)["cohorts"]
    press(page, "Share")
    link = page.get_by_label("link", exact=True).input_value()
    press(page, "Close")

    box(page, "Team").fill("8x1h 5xfast")
    settled(page, "error")
    for dialog in ("Share", "Embed"):
        press(page, dialog)
        expect(page.get_by_role("dialog").get_by_role("alert")).to_contain_text("fast")
        expect(page.get_by_role("dialog").get_by_role("button")).to_have_text(["Close"])
        press(page, "Close")
    page.goto(link)
    arrived(page)
    assert plan_on(page)["cohorts"] == kept


def test_each_view_has_its_own_fields_and_a_released_link_keeps_them_all(page, site):
    visit(page, site, "team=2x1h+2h&order=7&view=learn&step=general&players=9")
    follow(page, "Plan")
    assert address_of(page) == {"team": "2x1h 2h", "view": "plan"}
    page.reload()
    settled(page)
    follow(page, "Rota")
    assert address_of(page) == {"players": "9", "view": "rota"}
    follow(page, "Learn")
    assert address_of(page) == {"order": "7", "step": "general", "view": "learn"}
    # Learn's slider, as a released header carried it to Plan; and then an order of Plan's own.
    visit(page, site, "team=1h+2h&order=7&view=plan&step=general")
    assert plan_on(page)["makespan"] == "4/3"
    for size in ("7", "31"):
        visit(page, site, f"team=1h+2h&order={size}")
        assert plan_on(page)["makespan"] == size
