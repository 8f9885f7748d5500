"""A test suite as an order: several reports merged, matched to today's tests, and grouped.

The tests are sorted by name, so that the order of the files and of their lines changes nothing.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from statistics import median

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.order import Lot, Order
from whistlestop.reading.context import warn
from whistlestop.reading.numbers import shown
from whistlestop.reading.recorded import RecordedTest
from whistlestop.reading.table.decoding import decoded

GROUPINGS = ("file", "class")

_SECOND = Fraction(1, 3600)
_PYTEST_SUMMARY = re.compile(
    r"(?m)^(?:[\d/]++|no) tests? (?:collected|ran)\b.*+|^\d++ errors? in .*+"
)


def suite_order(
    reports: Iterable[Sequence[RecordedTest]],
    names: Sequence[str] | None = None,
    group_by: str = "",
) -> Order:
    """Return one lot for each test, or for each file or class.

    With `names`, just those tests are kept. A test with no time gets the median, and one that
    took no time gets a millisecond at most.

    >>> tests = [RecordedTest(f"a.py::{name}", Fraction(3)) for name in ("gone", "old")]
    >>> order = suite_order([tests], ["a.py::old", "a.py::new"], "file")
    >>> print(order.lots[0].name, order.work)
    a.py 6
    """
    if group_by not in ("", *GROUPINGS):
        raise InputError(f"Group by file or by class, not by {shown(group_by)}.", "group_by")
    tests = _merged(reports)
    if names is not None:
        tests = _matched(tests, names)
    if not tests:
        raise InputError("There are no tests to share out.", "order")
    known = [test.hours for test in tests if test.hours is not None]
    usual = median(known) if known else _SECOND
    least = min([_SECOND / 1000, *filter(None, known)])
    totals: dict[str, Fraction] = {}
    for test, group in zip(tests, _groups(tests, group_by), strict=True):
        hours = (usual if test.hours is None else test.hours) or least
        totals[group] = totals[group] + hours if group in totals else hours
    return Order(tuple(Lot(1, totals[name], name) for name in sorted(totals)))


def read_names(data: bytes) -> list[str]:
    r"""Return the names in a file that has one a line, as `pytest --collect-only -q` prints.

    >>> read_names(b"a.py::test_b\r\n\r\n1 test collected in 0.01s")
    ['a.py::test_b']
    """
    if len(data) > limits.MAX_TABLE_BYTES:
        raise LimitError(
            f"The names may fill {limits.MAX_TABLE_BYTES // 2**20} MB at most.", "names"
        )
    text = decoded(data, "names").replace("\r\n", "\n")
    if summary := _PYTEST_SUMMARY.search(text):
        if "error" in summary[0]:
            raise InputError(
                "pytest could not collect all the tests, so some are missing.", "names"
            )
        text = text[: summary.start()].partition("\n\n")[0]
    return [line for line in text.split("\n") if line.strip()]


def _merged(reports: Iterable[Sequence[RecordedTest]]) -> list[RecordedTest]:
    """Return each test once: its times add up within a report, and the longest report counts."""
    reports = list(reports)
    # A report that gives no file means the one that another report gives.
    files = dict(sorted((test.name, test.file) for report in reports for test in report))
    merged: dict[tuple[str, str], RecordedTest] = {}
    for report in reports:
        summed: dict[tuple[str, str], RecordedTest] = {}
        for test in report:
            if not test.name.strip():
                raise InputError("Every test must have a name.", "order")
            test = test._replace(file=test.file or files[test.name])
            # Two files may each have a test of one name.
            if (other := summed.get((test.name, test.file))) and other.hours is not None:
                test = test._replace(hours=other.hours + (test.hours or 0))
            summed[test.name, test.file] = test
        for key, test in summed.items():
            rivals = (test, merged[key]) if key in merged else (test,)
            merged[key] = max(rivals, key=lambda t: (t.hours is not None, t.hours))
    return list(merged.values())


def _matched(tests: list[RecordedTest], names: Sequence[str]) -> list[RecordedTest]:
    """Return a test for each name, with the time recorded for it or for the file or class named."""
    totals: defaultdict[str, Fraction] = defaultdict(Fraction)
    for test in tests:
        for group in {_file(test), _class(test)} if test.hours is not None else ():
            totals[_dotted(group)] += test.hours or 0
    by_name: dict[str, list[RecordedTest]] = {}
    for test in tests:
        by_name.setdefault(test.name, []).append(test)
    by_name = {_dotted(name): by_name[name] for name in sorted(by_name)} | by_name
    matched: list[RecordedTest] = []
    for name in dict.fromkeys(names):
        known = by_name.get(name) or by_name.get(_dotted(name))
        known = known or [RecordedTest(name, totals.get(_dotted(name)))]
        matched += (test._replace(name=name) for test in known)
    if tests and matched and all(test.hours is None for test in matched):
        warn(
            f"None of the names has a recorded time, so all count as equal. They look like "
            f"{shown(matched[0].name)}, and the recorded ones like {shown(tests[0].name)}.",
            "names",
        )
    return matched


def _groups(tests: list[RecordedTest], group_by: str) -> list[str]:
    """Return each test's group. No group's name selects a test of another group."""
    if group_by != "class":
        return [_file(test) if group_by else test.name for test in tests]
    files_with_classes = {_file(test) for test in tests if _class(test) != _file(test)}
    return [
        test.name if _class(test) == _file(test) in files_with_classes else _class(test)
        for test in tests
    ]


def _file(test: RecordedTest) -> str:
    return test.file or test.name.partition("::")[0]


def _class(test: RecordedTest) -> str:
    """Return a test's outermost class, or what comes before its own name if it has none."""
    first, *others = test.name.partition("[")[0].split("::")
    return f"{first}::{others[0]}" if others[1:] else first if others else _file(test)


def _dotted(name: str) -> str:
    """Return a name as JUnit XML would spell it, so that either spelling finds the other."""
    path, bracket, parameters = name.partition("[")
    return (
        re.sub(r"\.py(?=::|$)|(::|[/\\#])", lambda m: "." if m[1] else "", path)
        + bracket
        + parameters
    )
