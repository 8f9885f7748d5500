"""Editing a team and an order as rows."""

from urllib.parse import quote

from playwright.sync_api import expect

from browser.visitor import box, overflows, plan_on, press, settled, violations, visit

# Playwright's fill takes minutes over thousands of lines, where a paste is one step.
PASTE = "(box, text) => { box.value = text; box.dispatchEvent(new Event('input')); }"


def makespan(page):
    return plan_on(page)["makespan"]


def test_rows_are_edited_by_keyboard_on_a_phone(page, site):
    page.set_viewport_size({"width": 340, "height": 800})
    visit(page, site, "effort=0&objects=6&team=" + quote("Ann 1h\nLathe 2 30 min\nTotal 90 min"))
    team = box(page, "Team")
    press(page, "Rows of the team")
    expect(box(page, "Name, row 2")).to_have_value("Lathe 2")
    assert (violations(page), overflows(page)) == ([], False)

    press(page, "Read as “Lathe: 2x30 min”")
    expect(team).to_have_value("Ann: 1h\nLathe: 2x30 min\n# Total 90 min")
    assert makespan(page) == "6/5"
    press(page, "Put back Total 90 min")
    expect(team).to_have_value('Ann: 1h, Lathe: 2x30 min, "Total": 90 min')
    press(page, "Remove row 3")
    expect(team).to_have_value("Ann: 1h, Lathe: 2x30 min")

    box(page, "Name, row 1").focus()
    for keys in "Enter", "Enter":
        page.keyboard.press(keys)
    expect(box(page, "Name, row 3")).to_be_focused()
    page.keyboard.type("Bo, Jr")
    for keys in "Tab", "Tab", "?":
        page.keyboard.press(keys)
    expect(box(page, "Time, row 3")).to_have_attribute("aria-invalid", "true")
    settled(page, "error")
    box(page, "Time, row 3").fill("1/h")
    expect(team).to_have_value('Ann: 1h, Lathe: 2x30 min, "Bo, Jr": 1/h')
    assert makespan(page) == "1"
    page.wait_for_function("location.hash.includes('1%2Fh') || location.hash.includes('1/h')")
    page.reload()
    assert makespan(page) == "1"

    press(page, "Rows of the team")
    team.fill("Cy 2h")
    expect(box(page, "Name, row 1")).to_have_value("Cy")
    expect(box(page, "Name, row 2")).to_have_count(0)


def test_a_pasted_table_shows_its_columns_and_stays_light_when_long(page, site):
    visit(page, site, "team=2+machines&objects=4&method=none")
    items = box(page, "Items")
    items.fill("Bracket\t12\nHinge\t8")
    expect(page.get_by_label("Read Column 2 as")).to_have_value("time")
    assert makespan(page) == "12"
    press(page, "Read column 2 as “How many”")
    expect(items).to_have_value("Name\tHow many\nBracket\t12\nHinge\t8")
    assert makespan(page) == "10"

    items.fill("Job,Owner,Size\nA,Al,3\nB,Bo,4")
    page.get_by_label("Read Owner as").select_option("name")
    expect(items).to_have_value("Job,Owner [name],Size\nA,Al,3\nB,Bo,4")
    page.get_by_label("Add a column").select_option("after")
    box(page, "After, row 2").fill("Al")
    expect(items).to_have_value("Job,Owner [name],Size,After\nA,Al,3,\nB,Bo,4,Al")
    assert (makespan(page), violations(page)) == ("7", [])

    long = "Job\tSize\n" + "\n".join(f"J{n}\t2" for n in range(5000))
    items.evaluate(PASTE, long)
    expect(page.get_by_text("5,000 rows")).to_be_visible()
    assert page.locator("ws-rows input").count() < 200
    page.locator("ws-rows .scroll").evaluate("rows => rows.scrollTo(0, rows.scrollHeight)")
    box(page, "Size, row 5000").fill("20000")
    expect(items).to_have_value(f"{long}0000")
    assert makespan(page) == "20000"
