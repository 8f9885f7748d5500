"""Makes users' text safe in HTML and SVG."""

import re

_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
# XML forbids these even as entities.
_FORBIDDEN = re.compile("[\0-\x1f\ud800-\udfff\ufffe\uffff]")


def escaped(text: str) -> str:
    """Return the text with its markup turned into entities.

    >>> escaped("<b>R&D</b>")
    '&lt;b&gt;R&amp;D&lt;/b&gt;'
    """
    return _FORBIDDEN.sub(" ", text).translate(_ENTITIES)
