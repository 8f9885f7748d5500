from dataclasses import replace

import pytest

from whistlestop import solve
from whistlestop.methods.solving import with_working


@pytest.mark.parametrize(
    ("asked", "rule"),
    [
        ({"team": "8x1h 5x2h"}, "euclidean"),
        ({"team": "8x1h 5x2h", "order": "Vase: 13x3", "method": "rounds"}, "euclidean"),
        ({"team": "8x1h 5x2h", "handover": 1}, "none"),
        ({"speeds": "3 2 1", "order": "10 9 5", "method": "level"}, "level"),
        ({"team": "2x1h 2x2h", "order": "2x3 4x1", "method": "level", "reduce": False}, "level"),
        ({"speeds": "1 1 1", "order": "4 5 3 6 3", "method": "mcnaughton"}, "mcnaughton"),
    ],
)
def test_a_rule_records_its_steps_and_a_plan_without_them_gets_them_back(asked, rule):
    plan = solve(**asked)
    assert plan.working.rule == rule
    assert with_working(replace(plan, working=None)).working == plan.working


@pytest.mark.parametrize("claimed", ["euclidean", "level", "mcnaughton"])
def test_a_plan_that_only_claims_a_rule_gets_no_working(claimed):
    assert with_working(replace(solve("5x1h 4x2h"), method=claimed)).working is None
