"""Recorded durations and benchmark files."""

import json
from fractions import Fraction as F

import pytest

from whistlestop import InputError, InputWarning, read_order, solve
from whistlestop.errors import LimitError
from whistlestop.reading.order_files import read_order_files

PYTEST = b"""<?xml version="1.0" encoding="utf-8"?><testsuites><testsuite name="pytest">
<testcase classname="t.test_a" name="test_x[a.b::c]" time="1.500"/>
<testcase classname="t.test_a.TestB" name="test_y" time="2.000"><failure>no</failure></testcase>
<testcase classname="t.test_a.TestB.TestC" name="test_z" time="0.000"><skipped/></testcase>
<testcase classname="t.test_d" name="test_w" time="4"/>
</testsuite></testsuites>"""
JAVA = b"""<testsuite name="S" file="A.java"><testcase classname="p.A" name="one" time="1,234.5"/>
<testcase classname="p.A" name="one" time="0,5"/><testcase classname="p.B" name="two" time="3"/>
</testsuite>"""


def seconds(order, **asked):
    plan = solve("2 runners", order=order, **asked)
    assert plan.method == "none"
    return {lot.name: lot.size * 3600 for lot in plan.order.lots}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("shape", [dict, list])
def test_json_keeps_every_digit_and_every_name(shape, encoding):
    pairs = [("Łoś::t[2x 3 h]", 0.12345678901234568), ("Total", 1.25e-07), ("12", 3)]
    data = json.dumps(shape(pairs), ensure_ascii=False).encode(encoding)
    assert seconds(data) == {name: F(str(time)) for name, time in pairs}


@pytest.mark.parametrize(
    ("group_by", "expected"),
    [
        (
            "",
            {
                "t/test_a.py::test_x[a.b::c]": "1.5",
                "t/test_a.py::TestB::test_y": "2",
                "t/test_a.py::TestB::TestC::test_z": "0.001",
                "t/test_d.py::test_w": "4",
            },
        ),
        ("file", {"t/test_a.py": "3.501", "t/test_d.py": "4"}),
        (
            "class",
            {"t/test_a.py::test_x[a.b::c]": "1.5", "t/test_a.py::TestB": "2.001", "t/test_d.py": 4},
        ),
    ],
)
def test_a_report_of_pytest_gives_names_that_select_each_test_once(group_by, expected):
    assert seconds(PYTEST, group_by=group_by) == {name: F(t) for name, t in expected.items()}


def test_other_reports_are_grouped_by_their_attributes():
    assert seconds(JAVA) == {"p.A::one": 1235, "p.B::two": 3}
    assert seconds(JAVA, group_by="class") == {"p.A": 1235, "p.B": 3}
    assert seconds(JAVA, group_by="file") == {"A.java": 1238}


def test_several_reports_give_the_same_plan_in_any_order_and_a_rerun_counts_once():
    rerun = b'{"p.B::two": 7}'
    plan = solve("2 runners", order=[JAVA, PYTEST, rerun])
    assert plan == solve("2 runners", order=[rerun, PYTEST, JAVA, JAVA])
    assert (plan.objects, seconds([JAVA, rerun])["p.B::two"]) == (6, 7)


def test_a_new_test_gets_the_median_and_one_that_has_gone_is_dropped():
    data = b'{"a": 1, "b": 2, "c": 9, "gone": 100}'
    assert seconds(data, names=["c", "new", "b", "a", "c"]) == {"a": 1, "b": 2, "c": 9, "new": 2}
    assert seconds(None, names=["a", "b"]) == seconds(b"{}", names=["a", "b"]) == {"a": 1, "b": 1}


def test_names_may_be_files_or_be_spelt_as_the_runner_spells_them():
    assert seconds(PYTEST, names=["t/test_a.py", "t/test_d.py"])["t/test_a.py"] == F("3.5")
    assert seconds(JAVA, names=["p.B#two", "p.A#one"]) == {"p.A#one": 1235, "p.B#two": 3}
    with pytest.warns(InputWarning, match="None of the names"):
        seconds(JAVA, names=["x", "y"])


def test_a_table_of_names_can_be_grouped_too():
    table = b"Name,Seconds\na.py::x,1\na.py::y,2\nb.py::x,4\n"
    assert seconds(table, group_by="file") == {"a.py": 3, "b.py": 4}


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b'<!DOCTYPE a [<!ENTITY b "c">]><testsuite name="&b;"/>', "entities"),
        ('<!DOCTYPE a SYSTEM "b.dtd"><testsuite/>'.encode("utf-16"), "entities"),
        (PYTEST[:-9], "XML is broken"),
        (b"<testsuite/>", "no tests"),
        (b'<testsuite><testcase name="a" time="soon"/></testsuite>', "not seconds"),
        (b'{"a": 1,', "broken at line 1"),
        (b'{"a": "1"}', "a number of seconds"),
        (b'{"a": NaN}', "a number of seconds"),
        (b'{"a": -1}', "cannot have taken"),
        (b'{"a": 1e999999999}', "cannot have taken"),
        (b'{"a":' + b"[" * 100_000, "not an object of names"),
        (b'{"format": 1, "method": "best"}', "a saved plan"),
    ],
    ids=range(12),
)
def test_a_bad_file_is_refused_with_the_cause(data, message):
    with pytest.raises(InputError, match=message):
        read_order(data)


def test_an_oversize_report_is_refused():
    with pytest.raises(LimitError, match="at most 5 MB"):
        read_order(b"<testsuite>" + b" " * 6_000_000 + b"</testsuite>")


@pytest.mark.parametrize("layout", ["3\n10\n{}\n", "3 10\r\n{}", " 3 10 {}"])
def test_a_benchmark_file_gives_the_machines_unless_a_team_is_given(layout):
    data = layout.format(" ".join(map(str, range(1, 11)))).encode()
    plan = solve(order=data, method="none")
    assert (plan.team.agents, plan.objects, plan.makespan) == (3, 10, 19)
    assert solve(machines=5, order=data, method="none").makespan == 11


def test_numbers_that_may_or_may_not_be_a_benchmark_are_warned_of():
    with pytest.warns(InputWarning, match="2 machines and 3 jobs"):
        assert read_order(b"2\n3\n7\n5\n4\n").objects == 3
    with pytest.warns(InputWarning, match="should list 20 sizes, and it has 19"):
        assert read_order(b"3\n20\n" + b"7\n" * 19).objects == 21


@pytest.mark.parametrize("names", [None, ["S::x"]])
def test_two_files_with_a_test_of_one_name_are_both_kept(names):
    case = '<testcase classname="S" name="x" file="{}" time="{}"/>'
    report = f"<testsuite>{case.format('s.js', 3)}{case.format('r.js', 4)}</testsuite>"
    sizes = read_order_files([(report.encode(), "")], names=names, group_by="file")
    assert [(lot.name, lot.size * 3600) for lot in sizes.order.lots] == [("r.js", 4), ("s.js", 3)]


def test_copies_of_a_part_are_not_fused_into_one_test():
    with pytest.raises(InputError, match="just a name and a time"):
        read_order_files([(b"Part,Qty,Time\nVase,2,3h\nCup,3,1h", "")], names=["Vase"])


def test_a_link_in_a_markdown_table_leaves_only_its_words():
    cells = ["**[Cup](y)**", '[Lid](z "t")', "[Vase](http://x/a_(b))", "[`cup_a`](y)"]
    table = "| Part | Time |\n| --- | --- |\n" + "".join(f"| {cell} | 2h |\n" for cell in cells)
    lots = read_order_files([(table.encode(), "")]).order.lots
    assert [lot.name for lot in lots] == ["Cup", "Lid", "Vase", "cup_a"]
