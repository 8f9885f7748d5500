"""The errors and the warning that bad or doubtful input raises."""

import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from types import UnionType


class InputError(ValueError):
    """The input cannot be used. The message names the cause, and `field` the input at fault."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class LimitError(InputError):
    """The input is past a stated limit. The message says what would work."""


class NotApplicable(InputError):
    """The method does not cover this team or order."""

    def __init__(self, message: str) -> None:
        super().__init__(message, "method")


class InvalidPlan(InputError):
    """The verifier found a fault in a plan."""


class InputWarning(UserWarning):
    """The input was read, but perhaps not as meant. `offer` has the other reading's fields."""

    def __init__(
        self, message: str, field: str | None = None, offer: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(message)
        self.field, self.offer = field, dict(offer or {})


@contextmanager
def collecting() -> Iterator[list[InputWarning]]:
    """Collect the warnings about input that a block raises. The list fills as the block ends."""
    collected: list[InputWarning] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", InputWarning)
        try:
            yield collected
        finally:
            collected += (one.message for one in caught if isinstance(one.message, InputWarning))


def require_type(value: object, kind: type | UnionType, wanted: str, field: str) -> None:
    """Refuse a library's argument that is of the wrong type."""
    if not isinstance(value, kind):
        raise InputError(f"{field} must be {wanted}, not {type(value).__name__!r}.", field)
