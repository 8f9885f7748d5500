"""The sheets of a workbook: .xlsx, .xls or .ods."""

import warnings
from collections.abc import Sequence

from whistlestop.errors import InputError
from whistlestop.reading.table import PAST_LIMIT, UNSAVED, Sheet, kind_of
from whistlestop.reading.table.headings import order_score
from whistlestop.reading.table.subjects import ORDER, TEAM, TableKind

Titled = tuple[str, Sheet]


def sheets_in(data: bytes) -> list[Titled]:
    """The visible sheets with their titles, the open one first."""
    from whistlestop.reading.table.books.opening import visible_sheets

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They are about styles and extensions.
            return list(visible_sheets(data))
    # The page answers a missing module by loading it.
    except (InputError, ModuleNotFoundError):
        raise
    # A damaged file can fail anywhere in zipfile, zlib, the XML parser or the library.
    except Exception:
        raise InputError(
            "This is not a workbook, or it is damaged or has a password; "
            "save it again as .xlsx or CSV."
        ) from None


def sheets_for(sheets: Sequence[Titled], subject: TableKind) -> list[Titled]:
    """The sheets that fit the subject best, of those with numbers in them."""
    numbered = [
        (title, sheet)
        for title, sheet in sheets
        if any(
            c in (UNSAVED, PAST_LIMIT) or kind_of(c)
            for line in sheet.lines[:100]
            for c in line.cells
        )
    ]
    if not numbered:
        raise InputError(f"The workbook has no {subject.amount}s in it. {subject.how_to_head}")
    headed = [(title, sheet) for title, sheet in numbered if subject.header_in(sheet.lines)[1]]
    fitting = [one for one in headed if subject_of(*one) in (subject, None)]
    named = [one for one in numbered if subject_of(*one) is subject] if subject is ORDER else []
    return named or fitting or (headed or numbered)[:1]


def subject_of(title: str, sheet: Sheet) -> TableKind | None:
    """What a sheet lists, if its headings tell, or failing them its `title`."""
    index = max(subject.header_in(sheet.lines)[0] for subject in (TEAM, ORDER))
    header = sheet.lines[max(index, 0)].cells if sheet.lines else ()
    # A table on its side has its headings down the first column.
    down = [line.cells[0] for line in sheet.lines[1:8]] if index < 0 and len(header) > 3 else []
    votes = order_score([*header, *down]) or order_score([title])
    return ORDER if votes > 0 else TEAM if votes < 0 else None
