"""Opening a workbook with the reader for its kind: .xls, .ods or .xlsx."""

import io
import zipfile
from collections.abc import Iterator

from whistlestop import limits
from whistlestop.errors import LimitError
from whistlestop.reading.table import Sheet


def visible_sheets(data: bytes) -> Iterator[tuple[str, Sheet]]:
    """The visible sheets with their titles, the open one first."""
    if not data.startswith(b"PK"):
        from whistlestop.reading.table.books import xls

        return xls.sheets(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(entry.file_size for entry in archive.infolist()) > limits.MAX_WORKBOOK_UNPACKED_BYTES:
        raise LimitError(
            f"A workbook may unpack to at most {limits.MAX_WORKBOOK_UNPACKED_BYTES // 2**20} MB; "
            "save the one sheet alone, or as CSV."
        )
    if "content.xml" in archive.namelist():
        from whistlestop.reading.table.books import ods

        return ods.sheets(archive)
    from whistlestop.reading.table.books import xlsx

    return xlsx.sheets(data, archive)
