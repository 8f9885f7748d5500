"""Marking a class: finding the links, judging them, and writing the marks."""

import csv
import io
import json
from itertools import product
from urllib.parse import quote

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from asking import messages, updates
from whistlestop import InputError
from whistlestop.cli import main
from whistlestop.topics.mark import limits, mark

SITE = "https://example.org/ws/index.html#view=build"
SET = f"{SITE}&crew=4x1h+2x2h&goal=2&heading=Week+3"
TWO_HALTS = "FFFFSS-FFFFSS-FFSSFF-FFSSFF-SSFFFF-SSFFFF"
FIVE_HALTS = "FFFFSS-FFFSSF-FFSSFF-FSSFFF-SSFFFF-SFFFFS"
GOOD = f"{SET}&cells={TWO_HALTS}"


def brief(answers, challenge=SET):
    return [(one.student, one.met, one.halts) for one in mark(challenge, answers)]


def run(capsys, *words):
    status = main(["mark", *map(str, words)])
    printed = capsys.readouterr()
    return status, printed.out + printed.err


def test_a_goal_that_a_student_has_edited_is_ignored():
    (one,) = mark(SET, f"{SITE}&crew=4x1h+2x2h&goal=9&student=Eve&cells={FIVE_HALTS}")
    assert (one.student, one.met, one.halts) == ("Eve", False, 5)
    assert one.reason.endswith("but the goal is 2. The link’s own goal, 9, is ignored.")


def test_an_easier_team_in_a_students_link_is_ignored():
    (one,) = mark(SET, f"{SITE}&crew=1h+2h&goal=2&cells=FS-SF")
    assert (one.met, one.halts) == (False, None)
    assert one.reason.endswith("6 rows of 6 cells, each F or S. The link is for another team.")
    (same_size,) = mark(f"{SITE}&crew=1h+2x2h", f"{SITE}&challenge=turns&cells=FFS-FSF-SFF")
    assert (same_size.met, same_size.halts) == (False, 2)


def test_just_the_matrices_with_one_slow_cell_in_each_line_are_met():
    grids = list(product(map("".join, product("FS", repeat=3)), repeat=3))
    marks = mark("turns", "\n".join(f"#cells={'-'.join(grid)}" for grid in grids))
    right = [all(line.count("S") == 1 for line in (*g, *zip(*g, strict=True))) for g in grids]
    assert [one.met for one in marks] == right


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        (GOOD[:-9], "6 rows of 6 cells"),
        (SET, "holds no answer"),
        ("https://example.org/ws/index.html", "holds no answer"),
        ("https://example.org/ws/#team=1h+2h", "holds no answer"),
        (f"{SET}&heading=%E2%8&cells={TWO_HALTS}", "damaged"),
    ],
)
def test_an_unreadable_link_gets_a_row_with_its_cause(link, cause):
    bad, good = mark(SET, f"Ann: {link}\nBo: {GOOD}")
    assert (bad.student, bad.met, bad.halts, good.met) == ("Ann", False, None, True)
    assert cause in bad.reason


@pytest.mark.parametrize(
    "written",
    [
        f"Ann Lee: {GOOD}",
        f"Ann Lee,{GOOD},late",
        f'"Ann Lee";"{GOOD}"',
        f"Ann Lee\t{GOOD}.",
        f"- Ann Lee ({GOOD}), see also https://example.org/me",
        f"Ann Lee <{GOOD}>",
        f"| Ann Lee | [{GOOD}]({GOOD}) |",
        '<li>Ann Lee: <a href="{0}">{0}</a></li>'.format(GOOD.replace("&", "&amp;")),
        "<p>Ann Lee {}&nbsp;</p>".format(GOOD.replace("&", "&amp;amp;")),
        f"Ann Lee https://filter.example.org/?url={quote(GOOD, safe='')}&data=05",
        f"Ann Lee {GOOD.replace('#', '%23')}",
        f"Dear Dr X,\n\nhere it is: {SET}&student=Ann+Lee&cells={TWO_HALTS}\nThanks!",
        f"{GOOD}&student=Ann%20Lee",
        f"{SITE}&crew=4x1h 2x2h&goal=2&student=Ann Lee&cells={TWO_HALTS} is mine",
        f"Ann&#32;Lee #goal=2&amp;cells={TWO_HALTS}",
        json.dumps([{"text": f"{GOOD}&student=Ann+Lee"}]),
        f'Surname,"First name",Email address,Response 1\nLee,Ann,a@example.org,"<p>\n{GOOD}</p>"',
        f"Week 3\nIdentifier;Full name;Online text\nParticipant 7;Ann Lee;{GOOD}",
        f"Timestamp\tYour link\tName\n9:00\t{GOOD}\tAnn Lee",
    ],
)
def test_a_link_and_its_name_are_found_however_they_were_handed_in(written):
    assert brief(written) == [("Ann Lee", True, 2)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.filterwarnings("ignore::whistlestop.errors.InputWarning")
def test_an_export_is_read_in_any_usual_encoding(encoding):
    assert brief(f"Name,Link\r\nZoé Müller,{GOOD}\r\n".encode(encoding)) == [
        ("Zoé Müller", True, 2)
    ]


def test_a_name_keeps_its_brackets_and_loses_those_round_the_link():
    assert brief(f"({GOOD}&student=O'Neil+(B))") == [("O'Neil (B)", True, 2)]


def test_a_workbook_is_read_and_a_student_with_no_link_gets_a_row():
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in ("Student", "Answer"), ("Ann", GOOD), ("Bo", "I could not do it"):
        book.active.append(row)
    book.save(file)
    assert brief(file.getvalue()) == [("Ann", True, 2), ("Bo", False, None)]


def test_a_borrowed_link_earns_nothing_and_each_student_has_one_row_with_their_best():
    signed, weaker = f"{SET}&student=Ann&cells={TWO_HALTS}", f"{SET}&cells={FIVE_HALTS}"
    marks = mark(SET, f"Name,Link\nAnn,{signed}\nBo,{signed}\nCy,{signed} {weaker}\nANN,{weaker}")
    assert [(one.student, one.line, one.grade) for one in marks] == [
        ("Ann", 2, 100),
        ("Bo", 3, 0),
        ("Cy", 4, 50),
    ]
    assert marks[0].reason.endswith("This is the best of 2 answers under this name.")
    assert marks[1].reason == "This is another student’s answer: Ann’s."
    (nicknamed,) = mark(SET, f"Name,Link\nAnnabel Lee,{signed}")
    assert (nicknamed.student, nicknamed.grade) == ("Annabel Lee", 100)
    assert nicknamed.reason.endswith("The link is signed “Ann”.")


def test_a_link_from_release_1_0_is_marked_into_the_same_seven_columns(capsys, tmp_path):
    link = f"{SITE}&crew=2x1h+1x2h&goal=2&heading=Week+3&student=Ada&cells=FFS-FSF-SFF"
    student, met, halts, _, listed_as, line, found = mark(link, link)[0]
    assert (student, met, halts, listed_as, line, found) == ("Ada", True, 2, "", 1, link)
    (tmp_path / "a.txt").write_text(link)
    _, printed = run(capsys, "--challenge", link, tmp_path / "a.txt", "--format", "csv")
    assert printed.startswith("student,met,halts,reason,listed_as,line,link\nAda,yes,2,")


@pytest.mark.parametrize(
    "challenge",
    ["pairs", f"{SITE}&challenge=pairs", SET.replace("+", " "), f'<iframe src="{SET}"></iframe>'],
)
def test_the_challenge_is_a_name_a_link_or_a_frame(challenge):
    assert brief(f"A {GOOD}\nB {SET}&cells={FIVE_HALTS}", challenge) == [
        ("A", True, 2),
        ("B", False, 5),
    ]


@pytest.mark.parametrize(
    ("challenge", "answers", "field", "cause"),
    [
        ("", GOOD, "challenge", "Give the link that you set"),
        ("index.html#team=1h+2h", GOOD, "challenge", "#view=build"),
        (f"{SITE}&crew=3x1h", GOOD, "challenge", "two or three different times"),
        (SET, "Nothing here", "answers", "no link"),
        (SET, None, "answers", "must be text"),
        (SET, "#cells=F\n" * (limits.MAX_ANSWERS + 1), "answers", "At most 20,000"),
    ],
    ids=range(6),
)
def test_bad_input_names_its_cause(challenge, answers, field, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        mark(challenge, answers)
    assert refusal.value.field == field


@given(
    st.lists(st.sampled_from([GOOD, "Name,Link\n", *'#&=%,;"<>\n\t ([{', "cells=", "<td>", "x"]))
)
def test_any_text_gives_marks_or_a_clear_error(pieces):
    try:
        outcome = [one.reason for one in mark(SET, "".join(pieces))]
    except InputError as error:
        outcome = [str(error)]
    assert outcome
    assert all(outcome)


def test_the_command_writes_names_that_a_spreadsheet_shows_as_text(capsys, tmp_path):
    names = ["=1+1", "@SUM(A1)", 'Lee, "Ann"', "-2\n+3"]
    file = tmp_path / "answers.txt"
    file.write_text("".join(f"{SET}&student={quote(n)}&cells={TWO_HALTS}\n" for n in names) + SET)
    status, printed = run(capsys, "--challenge", SET, file, "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(printed)))
    assert [(row["student"], row["met"], row["halts"]) for row in rows] == [
        ("'=1+1", "yes", "2"),
        ("'@SUM(A1)", "yes", "2"),
        ('Lee, "Ann"', "yes", "2"),
        ("'-2 +3", "yes", "2"),
        ("", "no", ""),
    ]
    assert status == 0
    assert printed == updates("mark", against=SET, answers=file.read_text())[-1]["files"]["csv"]


def test_a_file_for_each_student_is_named_after_it(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ann.html").write_text(f"<p>{GOOD}</p>")
    (tmp_path / "bo.pdf").write_bytes(b"%PDF")
    _, printed = run(capsys, "ann.html", "bo.pdf", "--challenge", SET, "--format", "json")
    assert [(one["student"], one["met"]) for one in json.loads(printed)] == [
        ("ann.html", "yes"),
        ("bo.pdf", "no"),
    ]
    assert run(capsys, "bo.pdf", "--challenge", SET)[0] == 2


def test_the_view_shows_a_scheme_under_the_lecturers_goal():
    answers = f"{SITE}&crew=4x1h+2x2h&goal=9&cells={FIVE_HALTS}"
    (row,) = updates("mark", against=SET, answers=answers)[-1]["rows"]
    assert updates("build", **row["work"])[-1]["status"] == "valid"
    assert messages("mark", against=SET, data="?")[-1]["error"]["field"] == "answers"
