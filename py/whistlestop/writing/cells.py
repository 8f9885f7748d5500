"""Makes users' text safe as a cell of a CSV file."""

import re

# A spreadsheet may start a cell after any of these, whichever it takes for the separator.
_FORMULA = re.compile(r'(?:^|(?<=[;\t\r\n]))(?=[\s"]*[-=+@\uff0b\uff0d\uff1d\uff20])')


def text_cell(name: str) -> str:
    """Return a cell that a spreadsheet shows as text: an apostrophe stops a formula.

    >>> print(text_cell("=1+1"), text_cell("Bench, old"), text_cell("Kiln"))
    '=1+1 "Bench, old" Kiln
    """
    text = _FORMULA.sub("'", name.replace("\0", ""))
    return '"{}"'.format(text.replace('"', '""')) if re.search(r'[,;"\t\r\n]', text) else text
