"""An order from one file or several, of any kind: a table, recorded tests, or a benchmark."""

import re
from collections.abc import Sequence
from fractions import Fraction

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.order import Lot, Order
from whistlestop.model.team import HOURS, PLAIN, Group, Team
from whistlestop.reading.context import blaming, warn
from whistlestop.reading.orders import Sizes
from whistlestop.reading.recorded import RecordedTest, looks_recorded, recorded_tests
from whistlestop.reading.suites import suite_order
from whistlestop.reading.table.decoding import decoded
from whistlestop.reading.tables import read_order_table

# A file's bytes, and its name for messages.
OrderFile = tuple[bytes, str]

# Among fewer numbers than this, the second may be the count of the rest by chance.
_SURELY_A_BENCHMARK = 10


def read_order_files(
    files: Sequence[OrderFile],
    machines: Sequence[str] = (),
    names: Sequence[str] | None = None,
    group_by: str = "",
) -> Sizes:
    """Return the order in some files. Only recorded tests may come in several.

    `names` and `group_by` are as for `suite_order`, and `machines` as for `read_order_table`.

    >>> sizes = read_order_files([(b'{"a": 1.5, "b": 3}', "")])
    >>> print(sizes.order.work * 3600, sizes.recorded)
    9/2 True
    """
    reports = []
    for data, name in files:
        with blaming("order", name):
            text = _text(data)
            tests, benchmark = recorded_tests(text), _benchmark(text)
            if tests is None and len(files) > 1:
                raise InputError("Only JUnit XML and JSON of durations can come as several files.")
        if tests is None:
            return regrouped(benchmark or read_order_table(data, name, machines), names, group_by)
        reports.append(tests)
    with blaming("order", files[0][1] if len(files) == 1 else ""):
        return Sizes(suite_order(reports, names, group_by), HOURS, recorded=True)


def is_order_file(data: bytes) -> bool:
    """Return whether a file holds recorded tests or a benchmark, and so cannot be a team."""
    text = _text(data)
    return bool(looks_recorded(text) or _benchmark_numbers(text))


def regrouped(sizes: Sizes, names: Sequence[str] | None, group_by: str) -> Sizes:
    """Return an order of named jobs as a test suite, if `names` or `group_by` ask for that."""
    if names is None and not group_by:
        return sizes
    if sizes.columns or not all(lot.name and lot.count == 1 for lot in sizes.order.lots):
        raise InputError(
            "To match names or to group them, the order must have just a name and a time for each "
            "test.",
            "order",
        )
    tests = [RecordedTest(lot.name, lot.size) for lot in sizes.order.lots]
    return Sizes(suite_order([tests], names, group_by), sizes.unit, recorded=True)


def _text(data: bytes) -> str:
    """Return a file's text if it could be recorded tests or a benchmark, or else a blank."""
    opening = data[:200].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if not opening.startswith((b"{", b"[", b"<")):
        is_small = len(data) <= limits.MAX_TABLE_BYTES
        return data.decode("utf-8-sig", "replace") if opening[:1].isdigit() and is_small else ""
    if len(data) > limits.MAX_TABLE_BYTES:
        raise LimitError(
            f"A file may be at most {limits.MAX_TABLE_BYTES // 2**20} MB. Leave the tests' output "
            "out of a report, or give it as several files."
        )
    return decoded(data, "order")


def _benchmark_numbers(text: str) -> list[int] | None:
    """Return a text's numbers if they are the machines, the jobs, and then just so many sizes."""
    if not re.fullmatch(r"\s*+(?:[0-9]{1,18}(?:\s++|$)){4,}+", text):
        return None
    numbers = list(map(int, text.split()))
    machines, jobs, listed = *numbers[:2], len(numbers) - 2
    if jobs == listed and machines and ("\n" in text.strip() or jobs >= _SURELY_A_BENCHMARK):
        return numbers
    if machines < jobs >= _SURELY_A_BENCHMARK and 0 < 10 * abs(jobs - listed) <= jobs:
        warn(
            f"All {len(numbers):,} numbers are read as sizes. If the first two are the machines "
            f"and the jobs, the file should list {jobs:,} sizes, and it has {listed:,}.",
            "order",
        )
    return None


def _benchmark(text: str) -> Sizes | None:
    """Return the order and the team of a file in the format of França and others (1994)."""
    if (numbers := _benchmark_numbers(text)) is None:
        return None
    machines, jobs, *sizes = numbers
    if jobs < _SURELY_A_BENCHMARK:
        warn(
            f"The first two numbers are read as {machines:,} machines and {jobs} jobs. If they "
            "are sizes too, put commas between the numbers.",
            "order",
        )
    team = Team((Group(machines, Fraction(1), "machine"),), PLAIN)
    return Sizes(Order(tuple(Lot(1, Fraction(size)) for size in sizes)), PLAIN, team=team)
