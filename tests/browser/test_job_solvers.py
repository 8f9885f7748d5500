"""The page's Python gives the same schedules as native Python does."""

import json
from urllib.parse import urlencode

import whistlestop as ws
from browser.visitor import plan_on, visit

TABLE = "Job,Size,Release,Due,Weight\nA,18,3,8,2\nB,7,0,9,1\nC,11,1,5,3\nD,16,2,12,1\nE,5,0,4,2"
WAITING = "Job,Size,After\nA,9,\nB,7,\nC,11,A\nD,6,A\nE,5,B\nF,8,\nG,4,F"


def test_each_search_gives_the_same_schedule_in_the_page(page, site):
    for asked in (
        {"order": TABLE, "objective": "lateness"},
        {"order": TABLE, "objective": "tardiness"},
        {"order": WAITING, "method": "none"},
    ):
        fields = {"speeds": "3 2 1", "effort": 0.2, **asked}
        visit(page, site, urlencode(fields))
        native = json.loads("".join(ws.export(ws.solve(**fields))))
        page.wait_for_function(
            "tasks => JSON.stringify(document.querySelector('whistle-stop').plan?.tasks) === tasks",
            arg=json.dumps(native["tasks"], separators=(",", ":")),
        )
        assert plan_on(page) == native
