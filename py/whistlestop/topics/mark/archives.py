"""Opens a zip of all submissions, and tells from each file's path whose it is."""

import io
import re
from contextlib import suppress
from itertools import pairwise
from pathlib import PurePosixPath
from posixpath import commonpath

from whistlestop.errors import InputError, LimitError
from whistlestop.topics.exercise.students import Student, clean_name
from whistlestop.topics.mark import limits

# "Ada Lovelace_17_assignsubmission_onlinetext/…" and "lovelaceada_late_4021_text.html".
_MOODLE = re.compile(r"(?P<name>[^/]+?)_(?P<number>\d+)_assignsubmission_")
_CANVAS = re.compile(r"(?P<name>[^\W_]+)(?:_late|_LATE)?_(?P<id>\d+)_(?:text\.|link\.|\d+_)")


def files_in(source: str | bytes) -> list[tuple[str, bytes]]:
    """Each file in a zip, under the path that says whose it is. A workbook or document has none."""
    members = _members(source)
    if "[Content_Types].xml" in members or "mimetype" in members:
        return []
    paths = [path for path in members if not re.search(r"(^|/)(\.|__MACOSX)", path)]
    # A folder with nothing in it stands for a student who handed in nothing.
    paths = [
        path
        for path, following in pairwise([*sorted(paths), ""])
        if not (path.endswith("/") and following.startswith(path))
    ]
    root = len(commonpath(paths)) if paths[1:] else 0
    return [
        (path if _MOODLE.search(path) else path[root:].strip("/").partition("/")[0], members[path])
        for path in paths
    ]


def text_in_document(source: str | bytes) -> str:
    """The paragraphs and links of a Word document, or "" if it is not one."""
    members = _members(source) if isinstance(source, bytes) and b"word/" in source else {}
    body = members.get("word/document.xml", b"").replace(b"</w:p>", b"\n")
    return re.sub(rb"<[^<>]*>", b"", body).decode(errors="replace")


def owner_of(path: str) -> Student:
    """The student whom a file's path names: by a course system's pattern, or as it stands.

    >>> owner_of("Ann Lee_17_assignsubmission_onlinetext/onlinetext.html").details
    {'name': 'Ann Lee', 'participant': 'Participant 17'}
    """
    file = PurePosixPath(path)
    if moodle := _MOODLE.search(path):
        name, participant = (
            clean_name(moodle["name"].replace("_", " ")),
            f"Participant {moodle['number']}",
        )
        columns = {"Identifier": participant, "Full name": name}
        return Student({"name": name, "participant": participant}, columns)
    if canvas := _CANVAS.match(file.name):
        return Student({"name": canvas["name"], "id": canvas["id"]})
    return Student({"name": clean_name(path), "file": clean_name(file.stem)})


def _members(source: str | bytes) -> dict[str, bytes]:
    """The contents of a zip by path, or nothing if the source is not one."""
    if isinstance(source, str) or not source.startswith(b"PK\x03\x04"):
        return {}
    import zipfile
    import zlib

    try:
        with zipfile.ZipFile(io.BytesIO(source)) as archive:
            entries = archive.infolist()
            size = sum(entry.file_size for entry in entries)
            if size > limits.MAX_UNZIPPED_BYTES or len(entries) > limits.MAX_ANSWERS:
                raise LimitError("The zip holds too much. Download the online text alone.")
            return {_path(entry.filename): archive.read(entry) for entry in entries}
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError):
        raise InputError("The file is damaged or has a password. Download it again.") from None


def _path(name: str) -> str:
    """A path as it was meant: many zips hold UTF-8 without saying so."""
    with suppress(UnicodeError):
        name = name.encode("cp437").decode()
    return name.replace("\\", "/").lstrip("/")
