"""A scheme's matrix from text, which has a line for each object and an entry for each interval."""

import json
import re

from whistlestop import limits
from whistlestop.errors import InputError, LimitError
from whistlestop.model.matrix import Matrix

# A whole number, perhaps with a subscript or as NumPy saves it; or a dot for nobody.
_ENTRY = re.compile(r"([0-9]{1,3})(?:_[0-9]+|(?:\.0*)?(?:[eE]\+0+)?)|\.")


def read_matrix(source: str | bytes) -> Matrix:
    """The matrix whose entries are single digits, or are set apart. Subscripts are ignored.

    >>> read_matrix("110\\n1.0 0.0 1.00e+00\\n0_3 1_1 1_2").rows
    ((1, 1, 0), (1, 0, 1), (0, 1, 1))
    """
    if isinstance(source, bytes):
        source = source.decode(json.detect_encoding(source), "replace")
    rows = []
    cells = 0
    for number, line in enumerate(source.splitlines(), 1):
        words = re.findall(r'[^\s,;"]+', line)
        if len(words) == 1 and "_" not in words[0]:
            words = list(words[0])
        cells += len(words)
        if cells > limits.MAX_MATRIX_CELLS:
            raise LimitError(f"A matrix may have at most {limits.MAX_MATRIX_CELLS:,} entries.")
        if words:
            rows.append([_entry(word, number) for word in words])
    return Matrix(rows)


def _entry(word: str, line: int) -> int:
    if not (match := _ENTRY.fullmatch(word)):
        raise InputError(f"Line {line} has {word[:20]!r} where a type's number belongs.", "matrix")
    return int(match[1] or 0)
