"""Recorded durations of tests, from JSON of names and seconds or from JUnit XML."""

import json
import re
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from typing import NamedTuple

from whistlestop.errors import InputError
from whistlestop.reading.numbers import shown

_DECIMAL_PLACES = 24


class RecordedTest(NamedTuple):
    """A test's `name`, its `hours` if they are known, and its `file` if the name does not say."""

    name: str
    hours: Fraction | None
    file: str = ""


def recorded_tests(text: str) -> list[RecordedTest] | None:
    """Return the tests in a file's text, or None if it is neither JSON of names nor JUnit XML.

    >>> [(test.name, test.hours * 3600) for test in recorded_tests('{"a.py::test_b": 0.25}')]
    [('a.py::test_b', Fraction(1, 4))]
    """
    if not looks_recorded(text):
        return None
    return _in_junit(text) if text.lstrip().startswith("<") else list(_in_json(text))


def looks_recorded(text: str) -> bool:
    """Return whether a text begins as JSON of names does, or is XML with a test suite."""
    if text.lstrip().startswith("<"):
        return bool(re.search(r"<testsuites?[\s>/]|<!ENTITY", text))
    return bool(re.match(r'\s*+(\{\s*+(\}\s*+$|"(?:[^"\\]|\\.)*+"\s*+:)|\[\s*+\[\s*+")', text))


def _in_json(text: str) -> Iterator[RecordedTest]:
    """Yield the tests of an object, or of the list of pairs that pytest-split used to write."""
    try:
        pairs = json.loads(text, object_pairs_hook=list, parse_float=Decimal, parse_int=Decimal)
    except json.JSONDecodeError as error:
        raise InputError(f"This JSON is broken at line {error.lineno}: {error.msg}.") from None
    except (RecursionError, InvalidOperation):
        raise InputError("This JSON is not an object of names and seconds.") from None
    if {"format", "method"} <= {pair[0] for pair in pairs if _is_pair(pair)}:
        raise InputError("This is a saved plan, not an order. Open it as a plan.")
    for pair in pairs:
        if not _is_pair(pair):
            raise InputError("This JSON is not an object of names and seconds.")
        name, seconds = pair
        if not isinstance(seconds, Decimal | None):
            raise InputError(f"{shown(name)} must have a number of seconds, such as 1.5.")
        yield RecordedTest(name, None if seconds is None else _hours(seconds, name))


def _is_pair(value: object) -> bool:
    return isinstance(value, list | tuple) and len(value) == 2 and isinstance(value[0], str)


def _in_junit(text: str) -> list[RecordedTest]:
    """Return the test cases at any depth. A document type is refused, as it may define entities."""
    from xml.parsers import expat

    tests: list[RecordedTest] = []
    suites: list[dict[str, str]] = [{}]

    def start(tag: str, attributes: dict[str, str]) -> None:
        if tag == "testsuite":
            suites.append(suites[-1] | attributes)
        elif tag == "testcase":
            tests.append(_test_case(attributes, suites[-1]))

    def refuse(*_: object) -> None:
        raise InputError("XML with a document type or entities is not read. Remove its <!DOCTYPE>.")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.StartDoctypeDeclHandler = start, refuse
    parser.EndElementHandler = lambda tag: tag == "testsuite" and suites.pop()
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise InputError(f"This XML is broken: {error}.") from None
    return tests


def _test_case(case: dict[str, str], suite: dict[str, str]) -> RecordedTest:
    owner, name = case.get("classname", ""), case.get("name", "")
    file = case.get("file") or suite.get("file") or suite.get("filepath", "")
    if not name:
        raise InputError("A <testcase> has no name.")
    if suite.get("name") == "pytest" or file.endswith(".py"):
        name, file = _node_id(owner, name, file), ""
    elif owner and owner != name:
        name = f"{owner}::{name}"
    time = case.get("time", "").strip()
    # Some runners write 1,234.5, and others 0,5.
    time = time.replace(",", "") if "." in time else time.replace(",", ".")
    try:
        return RecordedTest(name, _hours(Decimal(time), name) if time else None, file)
    except InvalidOperation:
        raise InputError(f"The time of {shown(name)} is {shown(time)}, not seconds.") from None


def _node_id(owner: str, name: str, file: str) -> str:
    """Return the name by which pytest selects a test, which its report has written with dots.

    >>> _node_id("tests.test_a.TestB", "test_c[1.5]", "")
    'tests/test_a.py::TestB::test_c[1.5]'
    """
    if not owner:
        # A module that was skipped or broken as a whole.
        return file or name.replace(".", "/") + ".py"
    file = file.replace("\\", "/")
    module = file.removesuffix(".py").replace("/", ".")
    if file and f"{owner}.".startswith(f"{module}."):
        return "::".join([file, *owner[len(module) :].split(".")[1:], name])
    # An inherited test has its base's file. The classes are the last parts that have a capital.
    parts = owner.split(".")
    end = len(parts)
    while end > 1 and parts[end - 1][:1].isupper():
        end -= 1
    return "::".join(["/".join(parts[:end]) + ".py", *parts[end:], name])


def _hours(seconds: Decimal, name: str) -> Fraction:
    if not seconds.is_finite() or seconds < 0 or (seconds and seconds.adjusted() > 9):
        raise InputError(f"{shown(name)} cannot have taken {shown(str(seconds))} seconds.")
    if seconds.adjusted() < -_DECIMAL_PLACES or not seconds:
        return Fraction(0)
    exact = Fraction(seconds)
    return (
        exact if exact.denominator <= 10**_DECIMAL_PLACES else round(exact, _DECIMAL_PLACES)
    ) / 3600
