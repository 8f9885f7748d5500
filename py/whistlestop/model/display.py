"""How the model's classes appear in a notebook, without their knowing how to draw."""

from collections.abc import Callable
from typing import Any

# By kind of output, "svg" or "html". The library fills it in with functions of `writing`.
RENDERERS: dict[str, Callable[[Any], str]] = {}


class Drawn:
    """Something that a notebook shows as a picture."""

    def _repr_svg_(self) -> str:
        return RENDERERS["svg"](self)
