"""The fields for dropped files of recorded tests, or for a benchmark file."""

import binascii
import json
from contextlib import suppress

from whistlestop.answers import Ask
from whistlestop.errors import InputError, collecting
from whistlestop.model.spelling import order_text
from whistlestop.progress import Search, found
from whistlestop.reading.context import blaming, warn
from whistlestop.reading.order_files import is_order_file, read_order_files
from whistlestop.reading.problems import given_team
from whistlestop.reading.suites import read_names
from whistlestop.views.table import Opened
from whistlestop.writing.naming import has_speeds

_USUAL_RUNNERS = "4 runners"


def answer(ask: Ask) -> Search[Opened]:
    """Yield the fields for `files`, a JSON list of names and base 64; none if they are tables.

    One text file among recorded tests is taken for the names of today's tests.
    """
    files = [(binascii.a2b_base64(data), name) for name, data in json.loads(ask["files"])]
    fields: dict[str, str] = {}
    with collecting() as warnings:
        orders = [file for file in files if _is_order(*file)]
        if orders:
            others = [file for file in files if file not in orders]
            if others[1:] or (others and not others[0][1].lower().endswith(".txt")):
                raise InputError(
                    f"{others[-1][1]} holds no recorded tests. With them, drop at most one .txt "
                    "file, of today's names.",
                    "objects",
                )
            sizes = read_order_files(orders, names=read_names(others[0][0]) if others else None)
            fields = {"objects": order_text(sizes.order, sizes.unit), "order": ""}
            fields |= {"method": "none", "handover": "", "max_halts": "", "group_by": ""}
            team = f"{sizes.team.agents} machines" if sizes.team else _runners(ask)
            fields |= {"team": team, "speeds": "", "machines": ""} if team else {}
    yield found(Opened(fields=fields, warnings=list(dict.fromkeys(map(str, warnings)))))


def _is_order(data: bytes, name: str) -> bool:
    with blaming("objects", name):
        return is_order_file(data)


def _runners(ask: Ask) -> str:
    """Return a team for recorded tests, or a blank if the one in the fields has speeds."""
    with suppress(InputError), collecting():
        if has_speeds(given_team(ask.get("team"), ask.get("speeds"), ask.get("machines"))):
            return ""
    warn(f"The team is now {_USUAL_RUNNERS}. Type how many you have.", "team")
    return _USUAL_RUNNERS
