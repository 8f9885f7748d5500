"""A search's progress on a terminal. Ctrl-C stops the search and keeps what it has found."""

import sys
import time
from collections.abc import Iterable

from whistlestop.numerals import counted
from whistlestop.progress import Found, Search, Step

_WIDTH = 24
_SECONDS_BETWEEN = 0.2


def with_progress(steps: Iterable[Step[Found]]) -> Search[Found]:
    """Yield the same search, and draw a progress bar as it goes."""
    shown_at, shown, any_found, so_far = time.monotonic(), False, False, ""
    try:
        for step in steps:
            if step.found is not None:
                any_found = True
                halts = getattr(step.found, "halts", None)
                so_far = (
                    f"  {counted(halts, 'stop')} so far" if isinstance(halts, int) and halts else ""
                )
            elif time.monotonic() - shown_at > _SECONDS_BETWEEN and sys.stderr.isatty():
                shown_at, shown = time.monotonic(), True
                bar = ("#" * round(step.share * _WIDTH)).ljust(_WIDTH, "-")
                _show(f"Searching [{bar}] {step.share:4.0%}{so_far}  (Ctrl-C keeps the best)")
            yield step
    except KeyboardInterrupt:
        if not any_found:
            raise
    finally:
        if shown:
            _show("")


def _show(line: str) -> None:
    print(f"\r\x1b[K{line}", end="", file=sys.stderr, flush=True)
