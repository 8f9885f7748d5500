"""Users' names for agents and players: safe to print, and in the singular."""

# Persian, Indic scripts and emoji are spelt with these two joiners, which Python calls unprintable.
_JOINERS = "\u200c\u200d"
_PLURALS = "agent core machine node operator printer processor robot runner server shard worker"


def singular(name: str) -> str:
    """Return what one member of a group is called, if its name is a common plural.

    >>> singular("Runners"), singular("Press")
    ('Runner', 'Press')
    """
    return name[:-1] if name[-1:] == "s" and name[:-1].lower() in _PLURALS.split() else name


def printable(text: str, blank: str = " ") -> str:
    r"""Return the text on one line, with `blank` for anything that could steer a terminal.

    >>> printable("Old\npress\x1b")
    'Old press '
    """
    return "".join(sign if sign.isprintable() or sign in _JOINERS else blank for sign in text)
