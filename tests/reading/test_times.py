from fractions import Fraction

import pytest

from whistlestop.errors import InputError, LimitError
from whistlestop.reading.teams import read_team
from whistlestop.reading.times import read_clock, read_time

SPELLINGS = {
    Fraction(3, 2): "1.5|1.5h|1,5h|1,50 h|1.500h|1h30|1H30|1h30m|1h 30m|1 h 30|1 hr 30 mins|"
    "1 hour and 30 minutes|90m|90 min|90 MIN.|90 Minuten|5400s|5,400.0 s|5.400,0 s|5_400s|1:30|"
    "01:30:00|1:30h|90:00 min|3/2|3/2h|3 / 2 h|1½|1½ hours|PT1H30M|pt90m|PT1,5H|P0DT5400S|15e-1|"
    "90 min each|90 min/part|1.5 hours per object|16 per day|16/d|2 per 3h|2 in 3 hours|"
    "\uff11.\uff15\uff48|90\u00a0min|5\u202f400 s|.0625d",
    Fraction(1, 12): "12/h|12 / h|12/hr|12 per hour|12 an hour|12 parts/h|12 parts per hour|12pph|"
    "0.2/min|0,2 pro Minute|288 a day|5m|0:05|300000ms",
    Fraction(1, 30000): "30000 per hour|30,000/h|3e4/h|0.12s|0:00:00.12",
    Fraction(26): "26|26h|1d 2h|1d2h|1 day 2 hours|26:00|P1DT2H",
}
CASES = [(text, hours) for hours, texts in SPELLINGS.items() for text in texts.split("|")]


@pytest.mark.parametrize(("text", "hours"), CASES)
@pytest.mark.filterwarnings("ignore:“26.00” is read as hours")
def test_a_time_reads_the_same_alone_and_among_other_entries(text, hours):
    assert read_time(text) == hours
    groups = read_team(f"2x7h 3x{text} 4x9h").groups
    assert [(group.count, group.time) for group in groups] == [(2, 7), (3, hours), (4, 9)]


@pytest.mark.parametrize(
    "text", ["1h 30", "1 1/2", "1 1/2 hours", "1 hour, 30 minutes", "5 400 s", "0 days 01:30:00"]
)
def test_a_time_alone_may_have_gaps_that_would_part_entries(text):
    assert read_time(text) == Fraction(3, 2)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "missing"),
        ("soon", "not a time"),
        ("nan", "not a time"),
        ("2 months", "not a time"),
        ("P1M", "not a time"),
        ("30m 1h", "not a time"),
        ("90 min/h", "not a time"),
        ("12 per fortnight", "not a time"),
        ("12 per shift", "not a time"),
        ("12/year", "not a time"),
        ("0", "more than zero"),
        ("-1h", "more than zero"),
        ("0/h", "more than zero"),
        ("1/0", "divides by zero"),
        ("1:75", "past 59"),
        ("1.2.3h", "not a number"),
        ("1,500h", r"1\.5 or 1500"),
        ("123,456h", r"123\.456 or 123456"),
    ],
)
def test_a_bad_time_is_refused_with_its_cause_and_its_field(text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_time(text, "handover")
    assert caught.value.field == "handover"


@pytest.mark.parametrize(
    "text", ["1e999999999h", "1e-999999999", "9^99999999", "1e30", "9" * 5000, "0." + "3" * 40]
)
def test_a_time_of_too_many_digits_is_past_the_limit(text):
    with pytest.raises(LimitError, match="30"):
        read_time(text)


def test_a_handover_may_be_zero_but_not_less():
    assert read_time("0s", zero=True) == 0
    with pytest.raises(InputError, match="zero or more"):
        read_time("-1s", zero=True)


@pytest.mark.parametrize(
    ("texts", "hours"),
    [
        ("9|9:00|09:00|0900|9am|9 A.M.|9h|9.00", 9),
        ("14:30|2:30pm|2.30 PM|1430|14h30|14:30:00", Fraction(29, 2)),
        ("0:00|12am|midnight", 0),
        ("12:00|12pm|noon", 12),
    ],
)
def test_a_time_of_day_is_hours_after_midnight(texts, hours):
    assert {read_clock(text, "start") for text in texts.split("|")} == {hours}


@pytest.mark.parametrize("text", ["", "24:00", "9:60", "13pm", "0am", "9.5", "morning"])
def test_no_other_text_is_a_time_of_day(text):
    with pytest.raises(InputError, match="like 9:00"):
        read_clock(text, "start")
