"""Warnings about the input, on standard error as they arise."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from whistlestop.errors import InputWarning

_LONGEST_OFFER = 200


@contextmanager
def showing_warnings() -> Iterator[None]:
    """Print each warning about input once, with what to type for the other reading."""
    seen = set()
    show_other = warnings.showwarning

    def show(message: Warning | str, *args: Any, **options: Any) -> None:
        if not isinstance(message, InputWarning):
            show_other(message, *args, **options)
        elif str(message) not in seen:
            seen.add(str(message))
            print(f"whistlestop: warning: {message}{_offered(message)}", file=sys.stderr)

    with warnings.catch_warnings():
        warnings.simplefilter("always", InputWarning)
        warnings.showwarning = show
        yield


def _offered(warning: InputWarning) -> str:
    """Return a sentence with the arguments for the other reading, if they are short."""
    arguments = " ".join(
        f"--{name.replace('_', '-')} " * (name != "team") + _quoted(text)
        for name, text in warning.offer.items()
        if text
    )
    fits = 0 < len(arguments) <= _LONGEST_OFFER
    return f" For the other reading, write {arguments}" * fits


def _quoted(text: str) -> str:
    """Return the text in the double quotes that every shell knows, unless it has its own."""
    if text.isalnum():
        return text
    return f"'{text}'" if '"' in text else f'"{text}"'
