import json
from fractions import Fraction
from itertools import pairwise, product

import pytest

from whistlestop.errors import InputError
from whistlestop.progress import final
from whistlestop.reading.problems import read_request
from whistlestop.scheduling.solving import answers
from whistlestop.topics.bikes import view as bikes
from whistlestop.views import home, learn, plan
from whistlestop.views.learn import extensions


def step(name, **sliders):
    return final(learn.answer({"step": name, **{key: str(n) for key, n in sliders.items()}}))


def test_the_path_starts_with_the_swap():
    assert final(learn.answer({}))["step"] == "swap"


def test_an_unknown_step_is_refused_with_the_known_ones():
    with pytest.raises(InputError, match=r"no step called 'nine'\. Choose from swap, mean"):
        step("nine")


@pytest.mark.parametrize("text", ["-1", "61", "1.5", "soon", "1e999999999", "9" * 5000])
def test_a_value_off_its_slider_is_refused_with_the_range(text):
    with pytest.raises(InputError, match="swap must be a whole number from 0 to 60") as refusal:
        step("swap", swap=text)
    assert refusal.value.field == "swap"


@pytest.mark.parametrize("name", learn.STEPS)
def test_every_step_answers_at_the_ends_of_its_sliders(name):
    ends = {one["name"]: (one["least"], one["most"]) for one in step(name)["sliders"]}
    for values in product(*ends.values()):
        answer = json.loads(json.dumps(step(name, **dict(zip(ends, values, strict=True)))))
        assert tuple(one["value"] for one in answer["sliders"]) == values
        assert all(answer[key]["scene"] for key in {"shown", "euclidean", "fewest"} & set(answer))


@pytest.mark.parametrize(
    ("minutes", "timing", "finishes", "waiter", "wait"),
    [
        (0, "early", [120, 60], 0, "1 h"),
        (20, "early", [100, 70], 0, "30 min"),
        (40, "right", [80, 80], 1, ""),  # Example 2.1
        (60, "late", [60, 90], 1, "30 min"),
    ],
)
def test_only_the_swap_at_forty_minutes_leaves_nobody_waiting(
    minutes, timing, finishes, waiter, wait
):
    race = step("swap")["races"]["swapped"][minutes]
    assert [legs[-1]["end"] for legs in race["objects"]] == finishes
    assert (race["timing"], race["waiter"], race["wait"]) == (timing, waiter, wait)
    assert [sum(leg["share"] for leg in legs) for legs in race["objects"]] == pytest.approx(
        [1, 1], abs=1e-3
    )


def test_the_home_page_has_example_2_1_and_opens_example_4_1_in_plan():
    answer = final(home.answer({}))
    races, best = answer["races"], answer["races"]["swapped"][40]
    assert (races["alone"]["finish"], races["best"]) == ("2 h", 40)
    assert (best["finish"], best["saved"]) == ("1 h 20 min", "40 min")
    assert (answer["halts"], answer["shown"]["document"]["makespan"]) == ("5 whistles", "26/21")
    assert final(plan.answer(answer["full"]))["document"] == answer["shown"]["document"]


def test_the_mean_of_example_4_1_and_the_work_that_adds_up_to_whole_objects():
    answer = step("mean", fast=8, slow=5)
    assert (answer["words"]["rate"], answer["words"]["exact"]) == ("21/2", "26/21")
    assert sum(kind["agents"] * Fraction(kind["builds"]) for kind in answer["types"]) == 13


def test_the_cyclic_step_halts_after_every_unit_and_mentions_a_common_factor():
    words = step("cyclic", fast=6, slow=4)["words"]
    assert (words["halts"], words["factor"], words["reduced"]) == ("9 stops", "2", "4 stops")
    assert step("cyclic", fast=3, slow=2)["words"]["factor"] == ""


@pytest.mark.slow
def test_the_squares_tile_the_rectangle_and_each_is_as_long_as_the_run_before_its_halt():
    for fast, slow in product(range(1, 17), repeat=2):
        answer = step("euclid", fast=fast, slow=slow)
        squares, scene = answer["rectangle"]["squares"], answer["shown"]["scene"]
        cells = [
            (square["x"] + x, square["y"] + y)
            for square in squares
            for x, y in product(range(square["side"]), repeat=2)
        ]
        assert sorted(cells) == list(product(range(max(fast, slow)), range(min(fast, slow))))
        atomic_unit = Fraction(answer["shown"]["document"]["makespan"]) / (fast + slow)
        units = [0, *(round(halt["at"] / atomic_unit) for halt in scene["halts"])]
        runs = [after - before for before, after in pairwise(units)]
        assert runs == [square["side"] for square in squares]


def test_a_square_has_the_colour_of_the_type_whose_turn_it_is():
    squares = step("euclid", fast=8, slow=5)["rectangle"]["squares"]
    assert [square["rank"] for square in squares] == [1, 0, 1, 0, 0]


def test_thirteen_agents_halt_five_times_at_best_and_twelve_at_worst():
    words = step("fibonacci", fibonacci=5)["words"]
    assert words == {"agents": "13", "best": "5 stops", "worst": "12 stops"}


def test_the_costs_are_those_of_section_4_3_and_a_slower_plan_beats_them():
    plans = step("cost", cost=18)["plans"]
    assert plans["cyclic"]["total"] == "2 h 17 min 36 s"  # 2.2933 h
    assert plans["euclidean"]["total"] == "1 h 13 min 6 s"  # 1.2183 h
    assert (plans["best"]["halts"], plans["best"]["over"]) == ("3 stops", "3.1%")


def test_free_handovers_keep_the_optimum():
    answer = step("cost", cost=0)
    assert (answer["plans"]["best"]["over"], answer["words"]["longer"]) == ("0%", "")


def test_a_search_that_was_cancelled_is_not_taken_for_the_whole_frontier(monkeypatch):
    monkeypatch.setattr(extensions, "_frontiers", {})
    next(learn.answer({"step": "cost"}))
    assert step("cost", cost=18)["plans"]["best"]["halts"] == "3 stops"


@pytest.mark.parametrize(
    ("fast", "slow", "euclidean", "fewest", "beaten"),
    [(5, 4, 5, 4, True), (9, 8, 9, 5, True), (8, 5, 5, 5, False)],
)
def test_euclid_is_said_to_be_beaten_only_when_he_is(fast, slow, euclidean, fewest, beaten):
    answer = step("fewest", fast=fast, slow=slow)
    halts = [answer[name]["document"]["halts"] for name in ("euclidean", "fewest")]
    assert (halts, answer["beaten"], answer["proved"]) == ([euclidean, fewest], beaten, True)


def test_rounds_fall_behind_the_optimum_just_past_a_full_round():
    assert step("general", batch=8)["words"]["exact"] == "32/21"  # Example 2.9
    assert step("general", batch=8)["words"]["rounds"] == ""
    assert step("general", batch=9)["words"]["rounds"] == "2 h 31 min 26 s"


def test_a_small_order_leaves_the_slowest_out():
    answer = step("general", batch=3)
    assert answer["few"]
    assert (answer["words"]["resting"], answer["words"]["optimum"]) == ("5 workers", "1 h")


def test_the_road_takes_the_plain_average_and_its_scheme_works():
    answer = step("bikes", fast=1, slow=1)
    assert (answer["words"]["road"], answer["words"]["lost"]) == ("1 h 30 min", "10 min")
    assert final(bikes.answer(answer["full"]))["optimal"]


@pytest.mark.parametrize(
    ("name", "key"), [("cyclic", "shown"), ("euclid", "shown"), ("fewest", "fewest")]
)
def test_the_link_to_the_plan_view_opens_the_same_plan(name, key):
    answer = step(name, fast=6, slow=4)
    assert final(plan.answer(answer["full"]))["document"] == answer[key]["document"]


@pytest.mark.parametrize(
    ("order", "objects"),
    [("21", 21), (" 1 ", 1), ("30", 30), ("31", 11), ("0", 11), ("7 5 3", 11), ("2x3", 11)],
)
def test_order_is_the_number_of_objects_only_when_it_is_one_small_whole_number(order, objects):
    assert step("general", order=order)["full"]["objects"] == str(objects)
    assert step("general", order=order, batch=5)["full"]["objects"] == "5"


@pytest.mark.parametrize(
    ("name", "sliders", "right", "wrong"),
    [
        ("swap", {}, ["40", "40 min", "2/3", "0:40"], ["39", "30", "1h"]),
        ("swap", {"slower": 3}, ["45"], ["40"]),
        ("mean", {}, ["75", "1h15", "1.25", "5/4 h"], ["84"]),
        ("mean", {"fast": 8, "slow": 2}, ["66", "67", "1 h 6 min 40 s"], ["65", "75"]),
        ("cyclic", {"fast": 6, "slow": 4}, ["9", "9 stops", "9 halts"], ["10", "4"]),
        ("euclid", {"fast": 8, "slow": 5}, ["5"], ["4", "12"]),
        ("euclid", {"fast": 9, "slow": 2}, ["6"], ["5"]),
        ("fibonacci", {"fibonacci": 9}, ["9"], ["88"]),
        ("cost", {"cost": 13}, ["Passing round"], ["Never swapping"]),
        ("cost", {"cost": 14}, ["Never swapping"], ["Passing round"]),
        ("fewest", {"fast": 5, "slow": 4}, ["4"], ["3", "5"]),
        ("general", {"batch": 21}, ["240", "4", "4h"], ["241"]),
        ("sizes", {}, ["4"], ["3"]),
        ("sizes", {"size_a": 1, "size_b": 8, "size_c": 8}, ["16/5", "3.2", "3,2"], ["17/6"]),
        ("level", {}, ["All three"], ["Two", "Only one"]),
        ("level", {"size_a": 12, "size_b": 4, "size_c": 2}, ["Only one"], ["All three"]),
        ("level", {"size_a": 1, "size_b": 8, "size_c": 8}, ["Two"], ["All three"]),
        ("bikes", {"fast": 1, "slow": 1}, ["90"], ["80"]),
        ("list", {}, ["8"], ["13"]),
        ("anomalies", {}, ["Later"], ["Sooner", "At the same time"]),
        ("anomalies", {"pool": 5}, ["At the same time"], ["Later"]),
        ("critical", {}, ["11"], ["8"]),
        ("critical", {"size_a": 1}, ["8"], ["7"]),
        ("shortest", {}, ["25"], ["43"]),
        ("preemption", {}, ["6"], ["8"]),
        ("preemption", {"size_a": 12}, ["12"], ["10"]),
    ],
)
def test_a_prediction_is_checked_for_the_readers_own_numbers(name, sliders, right, wrong):
    standings = [step(name, **sliders, guess=guess)["check"]["standing"] for guess in right + wrong]
    assert standings == ["right"] * len(right) + ["wrong"] * len(wrong)


def test_a_guess_is_said_back_as_it_was_understood_and_moves_the_whistle():
    check = step("swap", guess="0:30")["check"]
    assert check == {"standing": "wrong", "says": "You said 30 min.", "tries": {"swap": "30"}}


@pytest.mark.parametrize("name", learn.STEPS)
def test_a_guess_that_cannot_be_read_is_not_marked(name):
    assert step(name)["check"] is None
    for guess in "soon", "-3", "1/0":
        assert step(name, guess=guess)["check"]["standing"] == "unread"


def test_the_longest_limit_is_the_optimum_that_splicing_and_the_level_rule_reach():
    for sizes in product((1, 5, 12), repeat=3):
        a, b, c = sorted(sizes, reverse=True)
        limits = Fraction(a, 3), Fraction(a + b, 5), Fraction(a + b + c, 6)
        sliders = dict(zip(("size_a", "size_b", "size_c"), sizes, strict=True))
        answer = step("sizes", **sliders)
        assert [one["decides"] for one in answer["limits"]] == [x == max(limits) for x in limits]
        for lesson in answer, step("level", **sliders):
            assert Fraction(lesson["shown"]["document"]["makespan"]) == max(limits)


def test_the_job_rules_give_the_textbook_figures():
    def values(results):
        return {name: result["value"] for name, result in results.items()}

    graham = step("anomalies")
    assert (graham["before"]["value"], graham["after"]["value"]) == ("12", "15")
    assert values(graham["others"]) == {"shorter": "13", "freer": "16"}
    assert values(step("list")["others"]) == {"lpt": "15", "best": "12"}
    paths = ["".join(step("critical", size_a=size)["path"]) for size in (1, 9)]
    assert paths == ["ADFH", "CEGH"]


def test_the_first_schedule_does_not_mark_the_bound_that_is_to_be_predicted():
    assert {mark["kind"] for mark in step("list")["before"]["chart"]["marks"]} == {"idle"}


@pytest.mark.parametrize("name", ["list", "anomalies", "critical", "shortest", "preemption"])
def test_the_link_from_a_job_rule_asks_for_the_schedule_that_is_drawn(name):
    answer = step(name)
    opened = final(answers(*read_request(answer["full"])))
    assert opened.value == Fraction(answer["after"]["value"])
