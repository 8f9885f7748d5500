"""A plan file's JSON, read with errors that say where in the file they arose."""

import json
import re
from fractions import Fraction

from whistlestop import limits
from whistlestop.errors import InputError, InvalidPlan, LimitError
from whistlestop.numerals import exact

_FRACTION = re.compile(r"(-?)([0-9]+)(?:/([0-9]+))?")
_WHOLE = re.compile(r"[0-9]{1,40}")


def read_json(source: str | bytes) -> "JsonRecord":
    """Return the JSON object that is the whole of a plan file."""
    if len(source) > limits.MAX_PLAN_BYTES:
        raise LimitError(f"A plan file may be at most {limits.MAX_PLAN_BYTES >> 20} MiB.")
    try:
        parsed = json.loads(source.lstrip("\ufeff") if isinstance(source, str) else source)
    except json.JSONDecodeError as error:
        raise InputError(
            f"The plan file is damaged or is not JSON: {error.msg.removesuffix(' at').lower()} "
            f"at line {error.lineno}, column {error.colno}."
        ) from None
    except UnicodeDecodeError:
        raise InputError("The plan file is not JSON text in UTF-8; save it as UTF-8.") from None
    except (ValueError, RecursionError):
        raise InputError("The plan file is damaged or is not JSON text.") from None
    return JsonRecord(parsed, "the plan file")


class JsonRecord:
    """A JSON object and its `place` in the file. Each method reads one key, or refuses it."""

    def __init__(self, fields: object, place: str) -> None:
        if not isinstance(fields, dict):
            raise InputError(f"The plan file is damaged: {place} is not a JSON object.")
        self.fields: dict[str, object] = fields
        self.place = place

    def __contains__(self, key: str) -> bool:
        return self.fields.get(key) is not None

    def records(self, key: str, noun: str) -> list["JsonRecord"]:
        """Return the objects in a list."""
        items = self.fields.get(key)
        if not isinstance(items, list):
            raise self.damaged(key, "a list")
        return [JsonRecord(item, f"{noun} {number}") for number, item in enumerate(items, 1)]

    def items(self, key: str) -> list["JsonRecord"]:
        """Return each value of a list, which may be missing, as a record with just that key."""
        items = self.fields.get(key, [])
        if not isinstance(items, list):
            raise self.damaged(key, "a list")
        return [JsonRecord({key: item}, self.place) for item in items]

    def text(self, key: str, default: str) -> str:
        """Return a string."""
        value = self.fields.get(key, default)
        if not isinstance(value, str) or re.search("[\ud800-\udfff]", value):
            raise self.damaged(key, "text")
        return value

    def whole(self, key: str, default: int | None = None) -> int:
        """Return a whole number, 0 or more, which may be written as a string."""
        value = self.fields.get(key, default)
        if not isinstance(value, int | str) or not _WHOLE.fullmatch(str(value)):
            raise self.damaged(key, "a whole number")
        return int(value)

    def fraction(self, key: str, default: object = None) -> Fraction:
        """Return an exact number."""
        value = self.fields.get(key, default)
        match = _FRACTION.fullmatch(str(value)) if isinstance(value, int | str) else None
        if match and max(len(match[2]), len(match[3] or "")) > limits.MAX_PLAN_DIGITS:
            raise LimitError(f"A number in a plan may have {limits.MAX_PLAN_DIGITS:,} digits.")
        if not match or not (denominator := _integer(match[3] or "1")):
            raise self.damaged(key, 'an exact fraction such as "4/3"')
        return Fraction(_integer(match[2]) * (-1 if match[1] else 1), denominator)

    def claim(self, key: str) -> Fraction | None:
        """Return a bound that the file claims. It is only a hint, so a damaged one is None."""
        try:
            return self.fraction(key)
        except InputError:
            return None

    def effort(self) -> float:
        """Return the effort with which the file's proofs were found, within the limit."""
        return float(min(max(self.claim("effort") or 1, 1), limits.MAX_EFFORT))

    def require(self, key: str, actual: Fraction | int, also: object = None) -> None:
        """Refuse a file that states a figure as neither the `actual` one nor `also`."""
        if key in self.fields and self.fraction(key) not in (actual, also):
            parts = "tasks" if "tasks" in self else "cohorts"
            raise InvalidPlan(
                f'The file gives "{key}" as {str(self.fields[key])[:40]}, '
                f"but its {parts} come to {exact(Fraction(actual))[:40]}."
            )

    def damaged(self, key: str, wanted: str) -> InputError:
        """Return the error for a key that is missing or is not what is `wanted`."""
        fault = f"must be {wanted}" if key in self.fields else "is missing"
        return InputError(f'The plan file is damaged: "{key}" in {self.place} {fault}.')


def _integer(digits: str) -> int:
    """Return `int(digits)`, past Python's limit on length."""
    if len(digits) <= 600:
        return int(digits)
    half = len(digits) // 2
    scale: int = 10**half
    return _integer(digits[:-half]) * scale + _integer(digits[-half:])
