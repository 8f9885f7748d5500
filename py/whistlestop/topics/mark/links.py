"""Finds the links in a piece of text, as mail programs, editors and course systems leave them."""

import re
from collections.abc import Iterator
from itertools import pairwise
from urllib.parse import unquote

# A comma or a semicolon ends a link, as it does a cell, unless it is clearly part of a value.
_TOKEN = re.compile(r'(?:[^\s<>"“”,;|\[\]]|[,;](?=\+|%20))++')
_SCHEME = re.compile(r"(?:https?|file)://|www\.", re.IGNORECASE)
_FIELD = re.compile(r"[#&?](?:view|crew|challenge|cells|student|schedule)=")
_AMPERSAND = re.compile(r"&(?:amp;|#0*38;|#x26;)++|\\u0026|\\&", re.IGNORECASE)
# A link that was typed, or decoded on its way, may have spaces between one field and the next.
_SPACED = re.compile(r'#[^\s#]++(?:(?: [^\s#&/<>"]++){1,6}&[\w-]+=[^\s#]*+)+')
_REDIRECT = re.compile(r"[?&]\w+=(https?(?::|%3A)[^&#]*%23[^&#]*)", re.IGNORECASE)
# The start of a line that is the rest of a link: more fields, or the end of a grid or a schedule.
_REST = re.compile(r"[> \t]*+((?:[^\s<>,;]*[=%+][^\s<>,;]*|[-FMS]+|[-.F\d]+)(?=$|[<>)\"]| [a-z(]))")
_MAIL_WIDTH = 80


def links_in(text: str) -> list[str]:
    """Each different link, in order. Beside one to an exercise, those to elsewhere are left out.

    >>> links_in('Mine (<a href="https://x.org/#view=build&amp;cells=FS-SF">this</a>), www.me.org')
    ['https://x.org/#view=build&cells=FS-SF']
    """
    lines = (line for _, line in unwrapped_lines(text))
    links = dict.fromkeys(link for line in lines for _, link in split_at_links(line))
    return [link for link in links if is_exercise_link(link)] or list(links)


def is_exercise_link(link: str) -> bool:
    """Whether a link has any of the fields of an exercise."""
    return bool(_FIELD.search(link))


def split_at_links(line: str) -> Iterator[tuple[str, str]]:
    """Each link of a line, after the text between it and the link before.

    >>> list(split_at_links("Ada: #cells=FS-SF Bo: #cells=FF-SS"))
    [('Ada: ', '#cells=FS-SF'), (' Bo: ', '#cells=FF-SS')]
    """
    line = _SPACED.sub(lambda link: link[0].replace(" ", "+"), _AMPERSAND.sub("&", line))
    end = 0
    for token in _TOKEN.finditer(line):
        if link := _link(token[0]):
            scheme = _SCHEME.search(token[0])
            yield line[end : token.start() + (scheme.start() if scheme else 0)], link
            end = token.end()


def unwrapped_lines(text: str) -> list[tuple[int, str]]:
    """The numbered lines of a text, with each link that mail has broken put back on one.

    >>> unwrapped_lines("> Ada: https://x.org/#view=build&ce\\n> lls=FS-SF\\nBo")
    [(1, '> Ada: https://x.org/#view=build&cells=FS-SF'), (3, 'Bo')]
    """
    if "view=3D" in text.replace("=\r\n", "").replace("=\n", ""):
        # Quoted-printable, as in a saved mail.
        text = re.sub(r"=\r?\n", "", text).replace("=3D", "=")
    lines: list[tuple[int, str]] = []
    before = ""
    for number, (line, after) in enumerate(pairwise([*map(str.rstrip, text.splitlines()), ""]), 1):
        rest = _REST.match(line) if before else None
        # A student's number, between one whole link and the next, is not the end of the first.
        is_label = len(before) > _MAIL_WIDTH and _SCHEME.match(after) and "=" not in line
        if rest and not is_label and _continues(lines[-1][1], rest[1]):
            lines[-1] = lines[-1][0], lines[-1][1] + line[rest.start(1) :]
        else:
            lines.append((number, line))
        before = line
    return lines


def _continues(line: str, rest: str) -> bool:
    """Whether a line ends in a link of which `rest` may be the next part."""
    last = line.rsplit(None, 1)[-1]
    is_open = _link(last) and last[-1] not in '>")' and not ("#" in last and "#" in rest)
    return bool(is_open) and not _SCHEME.match(rest)


def _link(token: str) -> str:
    """The link in a run of characters, or "" if there is none."""
    scheme = _SCHEME.search(token)
    if not scheme and not _FIELD.search(token):
        return ""
    link = token[scheme.start() if scheme else 0 :].lstrip("('`").rstrip(".:!?)'’*`\\&")
    link += ")" * (link.count("(") > link.count(")") and token.endswith(")"))
    # A mail filter or a redirect holds the real link in a parameter; an editor may escape its #.
    if redirect := _REDIRECT.search(link):
        return unquote(redirect[1])
    return link if "#" in link else link.replace("%23", "#", 1)
