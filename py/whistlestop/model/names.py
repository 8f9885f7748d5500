"""Make users' names safe to print."""

# Persian, Indic scripts and emoji are spelt with these two joiners, which Python calls unprintable.
_JOINERS = "\u200c\u200d"


def printable(text: str, blank: str = " ") -> str:
    r"""Return the text on one line, with `blank` for anything that could steer a terminal.

    >>> printable("Old\npress\x1b")
    'Old press '
    """
    return "".join(sign if sign.isprintable() or sign in _JOINERS else blank for sign in text)
