"""A class's answers as course systems export them, and its grades as they import them."""

import csv
import io
import json
import quopri
import textwrap
import zipfile
from html import escape

import pytest

from whistlestop import InputError
from whistlestop.cli import main
from whistlestop.topics.exercise import exercise
from whistlestop.topics.exercise.students import read_class_list
from whistlestop.topics.mark import mark

HOMEWORK = exercise(method="lpt", seed="week 5", heading="Week 5", site="https://example.org/ws/")
SET = HOMEWORK.link()
ADA, BO = (HOMEWORK.model_answer(f"{name}@uni.org") for name in ("ada", "bo"))
CLASS = (
    "First name,Surname,Email address\nAda,Lee,ada@uni.org\nBo,Chen,bo@uni.org\nCy,Ng,cy@uni.org"
)
PUZZLE = (
    "https://example.org/whistlestop/index.html#view=build&crew=2x1h+1x2h&goal=2&heading=Week+3"
)
RIGHT, WRONG = f"{PUZZLE}&cells=FFS-FSF-SFF", f"{PUZZLE}&cells=FFS-FFS-SFF"
THREE = [("Ada Lee", RIGHT), ("Bo Chen", WRONG), ("Cy Ng", "")]


def grades(answers, challenge=PUZZLE, students=None):
    return [(one.student, one.grade) for one in mark(challenge, answers, students)]


def table(header, row, before="", after=""):
    lines = (row.format(*name.split(), name=name, link=link) for name, link in THREE)
    return before + "\n".join([header, *lines]) + after


def zipped(files):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for path, text in files.items():
            archive.writestr(path, text)
    return file.getvalue()


def imported(capsys, tmp_path, export, *flags):
    (tmp_path / "export").write_bytes(export if isinstance(export, bytes) else export.encode())
    assert main(["mark", "--challenge", SET, str(tmp_path / "export"), *flags]) == 0
    return list(csv.reader(io.StringIO(capsys.readouterr().out)))


EXPORTS = {
    "the question in each row": table(
        "Surname,First name,Question 1,Response 1,Right answer 1",
        f'{{1}},{{0}},"Open {PUZZLE}, and paste your link",{{link}},{RIGHT}',
        after="\nOverall average,,,,",
    ),
    "the question under any heading": table("Name,Task,Answer", f"{{name}},{PUZZLE},{{link}}"),
    "the link in a heading": table(
        f'name,id,section,submitted,"812: Open {PUZZLE}, then; paste",1.0,score',
        "{name},,A,2025-03-01 09:00:00 UTC,{link},0.0,0.0",
    ),
    "an HTML table on one line": table(
        "<table><tr><th>Name</th><th>Answer</th></tr>",
        '<tr><td>{name}</td><td><a href="{link}">mine</a></td></tr>',
        after="</table>",
    )
    .replace("\n", "")
    .replace("&", "&amp;"),
    "JSON on one line": json.dumps([{"name": name, "link": link} for name, link in THREE]),
    "Moodle's JSON": json.dumps(
        [
            [
                dict(zip(("firstname", "surname"), n.split(), strict=True), response1=a)
                for n, a in THREE
            ]
        ]
    ).replace("/", "\\/"),
    "JSON by name": json.dumps({"answers": [{"Student": n, "text": {"url": a}} for n, a in THREE]}),
    "a question for a heading": table(
        "Timestamp,What is your name?,Your link", "3/1/2025 9:00:00,{name},{link}"
    ),
    "an empty Name": table(
        "ID,Start time,Completion time,Email,Name,Your name,Link",
        "1,9:00,9:05,anonymous,,{name},{link}",
    ),
    "Markdown in a fence": table(
        "| Name | Link |\n| --- | --- |", "| {name} | {link} |", "```markdown\n", "\n```"
    ),
    "a title, and the headings again": table(
        "Full name;Online text", "{name};{link}", f"Week 3: {PUZZLE}\n", "\nFull name;Online text"
    ),
    "a zip of plain folders": zipped(
        {f"week 3/{name}/": "" for name, _ in THREE}
        | {f"week 3/{name}/{file}": link for name, link in THREE[:2] for file in ("a.txt", "b.txt")}
    ),
    "Moodle's zip": zipped(
        {
            f"{name}_{at}_assignsubmission_onlinetext/onlinetext.html": f"<p>{escape(link)}</p>"
            for at, (name, link) in enumerate(THREE)
        }
        | {"__MACOSX/._x": "\0"}
    ),
}


@pytest.mark.parametrize("export", EXPORTS.values(), ids=EXPORTS)
def test_an_export_gives_one_row_for_each_student(export):
    assert grades(export) == [("Ada Lee", 100), ("Bo Chen", 0), ("Cy Ng", 0)]


@pytest.mark.parametrize(
    "text",
    [
        "Ada Lee\n{0}\n\nBo Chen\n{1}",
        "Week 3\nName: Ada Lee\nLink: {0}\nName: Bo Chen\nHere is my answer:\n{1}",
        "Ada Lee: {0} Bo Chen: {1}",
        "Sent by email, as you asked\nAda Lee: {0}\nBo Chen: {1}",
        "<ul><li>Ada Lee<br>{0}</li><li><b>Bo Chen</b> {1}</li></ul>",
        "2025-03-01 09:00,Ada Lee,{0}\n2025-03-01 09:05,Bo Chen,{1}",
        "From: Ada Lee <a@uni.org>\nTo: x@uni.org\nSubject: done\n\nHi Sam,\n{0}\n"
        "From: Bo Chen\n{1}",
        "From: Ada Lee <a@uni.org>\nSubject: hw\n\nFinal version: {0}\nAda\n"
        "From: Bo Chen <b@uni.org>\n\nGreetings Dr Who,\n{1}\nBest wishes",
    ],
)
def test_a_name_is_found_beside_or_above_its_link(text):
    assert grades(text.format(RIGHT, WRONG)) == [("Ada Lee", 100), ("Bo Chen", 0)]


@pytest.mark.parametrize(("challenge", "link"), [(PUZZLE, RIGHT), (SET, ADA)])
def test_a_link_is_mended_wherever_mail_breaks_it(challenge, link):
    whole = [("ada@uni.org", 100)]
    for at in range(len("https://e"), len(link)):
        assert grades(f"ada@uni.org\n{link[:at]}\r\n{link[at:]}\nThanks", challenge) == whole, at
    for width in range(40, 80):
        quoted = textwrap.indent(textwrap.fill(link, width, break_on_hyphens=False), "> ")
        assert grades(f"> ada@uni.org\n{quoted}", challenge) == whole, width
    assert grades(quopri.encodestring(f"ada@uni.org\n{link}\n".encode()), challenge) == whole


def test_a_number_above_a_link_is_not_the_end_of_the_link_before():
    lines = (f"{number}\n{HOMEWORK.model_answer(number)}" for number in ("20417", "20418"))
    assert grades("\n".join(lines), SET) == [("20417", 100), ("20418", 100)]


@pytest.mark.parametrize("name", ["ශ්\u200dරී Lanka", "علی\u200cقلی", "👩\u200d🔬 Ann"])
def test_a_name_keeps_its_joiners(name):
    assert grades(f"Name,Link\n\u200e{name},{RIGHT}") == grades(f"{name}: {RIGHT}") == [(name, 100)]


def test_a_row_is_marked_on_the_numbers_of_whichever_of_its_ids_was_typed():
    by_number = HOMEWORK.model_answer("0042")
    export = f"Name,Email,ID number,Link\nAda, ADA@Uni.org ,7,{ADA}\nDi,di@uni.org,42,{by_number}"
    assert grades(export, SET) == [("Ada", 100), ("Di", 100)]


@pytest.mark.parametrize("cell", ["20417.0", "20,417", "20.417", "2.0417E+04", '="020417"'])
def test_an_id_survives_a_spreadsheet_unless_it_was_rounded(cell):
    export = f"Name;Student ID;Link\nAda;{{}};{HOMEWORK.model_answer('20417')}"
    assert grades(export.format(cell), SET) == [("Ada", 100)]
    with pytest.raises(InputError, match="Row 2: a spreadsheet has rounded"):
        grades(export.format("2.04E+04"), SET)


@pytest.mark.parametrize(
    "heading",
    ["Name2", "What’s your full name?", "Please type your name here:", "Name (as listed) *"],
)
def test_a_form_may_ask_for_a_name_in_many_ways(heading):
    assert grades(f"Timestamp,{heading},Link\n9:00,Ada Lee,{RIGHT}") == [("Ada Lee", 100)]


def test_another_students_answer_gets_nothing_and_says_so():
    renamed, outsiders = ADA.replace("ada%40", "cy%40"), HOMEWORK.model_answer("zed@uni.org")
    easier = exercise(method="lpt", seed="week 5", jobs=4).model_answer("ed@uni.org")
    links = {"ada": ADA, "bo": ADA, "cy": renamed, "di": outsiders, "ed": easier}
    marks = mark(SET, "Email,Link\n" + "\n".join(f"{a}@uni.org,{b}" for a, b in links.items()))
    assert [one.grade for one in marks] == [100, 0, 0, 0, 0]
    assert [one.student for one in marks] == [f"{name}@uni.org" for name in links]
    assert marks[1].reason == marks[2].reason == "This is another student’s answer: ada@uni.org’s."
    assert marks[3].reason.startswith("This is another student’s answer, or a mistyped ID")


def test_moodles_zip_needs_a_class_list_for_numbers_that_came_from_email(capsys, tmp_path):
    folder = "{}_assignsubmission_onlinetext/onlinetext.html"
    export = zipped({folder.format("Ada Lee_17"): escape(ADA), folder.format("Bo_Chen_18"): BO})
    assert grades(export, SET) == [("Ada Lee", 0), ("Bo Chen", 0)]
    assert grades(export, SET, CLASS) == [("Ada Lee", 100), ("Bo Chen", 100), ("Cy Ng", 0)]
    (tmp_path / "class.csv").write_text(CLASS)
    flags = "--students", str(tmp_path / "class.csv"), "--format", "moodle"
    header, ada, *_ = imported(capsys, tmp_path, export, *flags)
    row = dict(zip(header, ada, strict=True))
    assert (row["Identifier"], row["Email address"], row["Grade"]) == (
        "Participant 17",
        "ada@uni.org",
        "100",
    )
    assert "Last modified (grade)" in row
    with pytest.raises(InputError, match="damaged"):
        mark(SET, export[:-40])


def test_moodle_gets_its_own_identifying_columns_back_with_a_grade(capsys, tmp_path):
    export = (
        "Surname,First name,Email address,State,Grade/10.00,Response 1\n"
        f"Lee,Ada,Ada@Uni.org,Finished,-,{SET}\nLee,Ada,Ada@Uni.org,Finished,-,{ADA}\n"
        "=Ng,Cy,cy@uni.org,Finished,-,-\nOverall average,,,,-,"
    )
    assert [row[:-1] for row in imported(capsys, tmp_path, export, "--format", "moodle")] == [
        ["Surname", "First name", "Email address", "Grade"],
        ["Lee", "Ada", "Ada@Uni.org", "100"],
        ["'=Ng", "Cy", "cy@uni.org", "0"],
    ]


def test_canvas_gets_the_header_that_its_importer_needs(capsys, tmp_path):
    export = (
        f'name,id,sis_id,section,"9: {SET}"\nAda Lee,301,s77,Lab A,{HOMEWORK.model_answer("S77")}'
    )
    assert imported(capsys, tmp_path, export, "--format", "canvas") == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Week 5"],
        ["Points Possible", "", "", "", "", "100"],
        ["Ada Lee", "301", "s77", "", "Lab A", "100"],
    ]
    gradebook = (
        "Student,ID,SIS User ID,SIS Login ID,Section\n    Points Possible,,,,\n"
        '"Lee, Ada",301,s77,ada@uni.org,Lab A\n"Student, Test",999,,3f9c,Lab A'
    )
    assert grades(zipped({"leeada_LATE_301_text.html": ADA}), SET, gradebook) == [("Lee, Ada", 100)]


@pytest.mark.parametrize(
    "listed",
    [
        CLASS,
        "ada@uni.org\nbo@uni.org\n\ncy@uni.org\n",
        "email\nada@uni.org\nbo@uni.org\ncy@uni.org",
        "Ada Lee <ada@uni.org>\nChen, Bo, bo@uni.org\ncy@uni.org;Cy Ng",
        "ada@uni.org, bo@uni.org; cy@uni.org",
        "Class of 2025\nID;E-Mail-Adresse\n1;ada@uni.org\n2;bo@uni.org\n3;cy@uni.org\nTotal;",
    ],
)
def test_a_class_list_is_known_by_its_email_addresses(listed):
    known = [student.aliases[0] for student in read_class_list(listed.encode("utf-16"))]
    assert known == ["ada@uni.org", "bo@uni.org", "cy@uni.org"]
