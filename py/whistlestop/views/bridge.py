"""The three functions by which the page's worker asks Python: `start`, `step` and `cancel`.

Only strings and small integers cross, so no proxy leaks.
"""

import json
from collections.abc import Iterator
from importlib import import_module
from itertools import count

from whistlestop.errors import InputError
from whistlestop.reading.quantities import parse_quantity
from whistlestop.registry import TOPICS, topic_module

_jobs: dict[int, Iterator[dict[str, object]]] = {}
_numbers = count(1)


def start(question: str, ask: str) -> int:
    """Open a job for a module of this package or a topic; `ask` is a JSON object of strings."""
    job = next(_numbers)
    _jobs[job] = _messages(question, ask)
    return job


def step(job: int) -> str:
    """Work a little, and give one JSON message.

    It is {"progress": share}, {"update": {...}}, or one of the two that end a job:
    {"done": true} and {"error": {"message": text, "field": name or null}}.
    """
    messages = _jobs.pop(job)
    message = next(messages)
    if "progress" in message or "update" in message:
        _jobs[job] = messages
    elif not _jobs:
        # The cache serves one reading of a table. Kept, it would grow with all that is typed.
        parse_quantity.cache_clear()
    return json.dumps(message, separators=(",", ":"), allow_nan=False)


def cancel(job: int) -> None:
    """Drop a job that is no longer wanted."""
    _jobs.pop(job, None)


def _messages(question: str, ask: str) -> Iterator[dict[str, object]]:
    module = (
        topic_module(question, "view") if question in TOPICS else f"whistlestop.views.{question}"
    )
    try:
        for step in import_module(module).answer(json.loads(ask)):
            yield {"progress": step.share} if step.found is None else {"update": step.found}
    except InputError as error:
        yield {"error": {"message": str(error), "field": error.field}}
    else:
        yield {"done": True}
