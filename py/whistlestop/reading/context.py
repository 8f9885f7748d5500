"""Errors and warnings about input, tied to the field that holds it."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from whistlestop.errors import InputError, InputWarning
from whistlestop.reading.numbers import shown


@contextmanager
def blaming(field: str, place: str = "") -> Iterator[None]:
    """Give any InputError raised inside this `field`, and put `place` before its message."""
    try:
        yield
    except InputError as error:
        error.field = field
        if place:
            error.args = (f"{place}: {error}",)
        raise


def warn(message: str, field: str, **offer: str) -> None:
    """Warn that `field` may not be read as it was meant. `offer` has the other reading."""
    warnings.warn(InputWarning(message, field, offer), stacklevel=2)


def warn_of_unused(labels: Sequence[str], field: str) -> None:
    """Name the columns of a table that are not used, if there are any."""
    if labels:
        *first, last = labels
        names = f"columns {', '.join(first)} and {last} are" if first else f"column {last} is"
        warn(f"The {names} not used.", field)


def either(text: str, one: str, other: str) -> InputError:
    """The refusal of a text that has two likely readings."""
    return InputError(f"{shown(text)} could mean {one} or {other}; write the one you mean.")
