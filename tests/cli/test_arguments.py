"""What the subcommands share: orders and speeds, warnings, and --output."""

import codecs
import json
from fractions import Fraction

import pytest

from whistlestop.cli import main, plan
from whistlestop.model.spelling import order_text, team_text
from whistlestop.terminal.options import problem_of


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "jobs.csv").write_text("Job,Size\nA,7\nB,5")
    return lambda *args: (main(args), *capsys.readouterr())


@pytest.fixture
def asked(run, monkeypatch):
    """The problem that `plan` would be given, and the warnings."""

    def asked(*args):
        problems = []
        monkeypatch.setattr(plan, "run", lambda args: problems.append(problem_of(args)) or 0)
        status, _, err = run("plan", *args)
        assert status == 0, err
        return problems[0], err

    return asked


@pytest.mark.parametrize(
    ("args", "team", "order"),
    [
        ("--speeds 2 1 2 --order 7 5 3", "speeds 2 1 2", "7 5 3"),
        ("--speeds 2 1 --order 1h 30m", "30m 1h", "1 0.5"),
        ("--speeds 2 1 --order 100 200 300", "speeds 2 1", "100, 200, 300"),
        ("1h 2h --order-file jobs.csv", "1h 2h", "A: 7, B: 5"),
        ("1h 2h --order 11", "1h 2h", "1x11"),
        ("--link #team=1h+2h&order=11&step=4", "1h 2h", None),
        ("--link #team=1h+2h&objects=7+5", "1h 2h", "7 5"),
        ("--link #team=1h+2h&objects=9 --speeds 2 --order 7 5", "speeds 2", "7 5"),
        ("--link #speeds=2&order=7+5 3h --objects 4", "3h", None),
        ("3 printers --order 3h 30m", "printers: 3x1h", "3 0.5"),
        ("2 identical machines --order 7 5", "machines: 2x speed 1", "7 5"),
        ("2 3 --objects 100 boxes", "2h 3h", None),
        ("--objects 100 Ann 2 min", "Ann: 2m", None),
        ("Ann 2 min, Bo 3 min", "Ann: 2m, Bo: 3m", None),
    ],
)
def test_the_team_and_the_order_come_from_flags_files_and_links(asked, args, team, order):
    problem, _ = asked(*args.split())
    assert (team_text(problem.team), problem.order and order_text(problem.order)) == (team, order)


def test_the_bikers_speeds_need_no_quotes(run):
    words = "bikes 2 --bikes 1 --ride 12 miles per hour --walk 3 mph --distance 6 miles"
    assert "30 min by bicycle and 2 h on foot" in run(*words.split())[1]


def test_a_unit_after_a_flags_number_is_not_the_teams(asked):
    problem, err = asked("2", "3", "--handover", "5", "min")
    assert (team_text(problem.team), problem.handover, err) == ("2h 3h", Fraction(1, 12), "")


@pytest.mark.parametrize(
    ("args", "warning"),
    [
        ("2 3 5 min", 'For the other reading, write "2 h, 3 h, 5 min"'),
        ("1h 2h --order 100", "For the other reading, write --objects 100"),
        ("1h 2h --objects 7 5", "5 is read as a worker"),
        (
            "--link #team=1h&maxhalts=3",
            "“maxhalts” is not a field, and is ignored. Was it “max-halts”?",
        ),
    ],
)
def test_a_warning_goes_once_to_standard_error(asked, args, warning):
    [line] = asked(*args.split())[1].splitlines()
    assert line.startswith("whistlestop: warning: ") and warning in line


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        ("plan --order 7 5 1h", "before --order"),
        ("plan 1h --speeds 2", "not both"),
        ("plan 1h --order 7 5 --order-file jobs.csv", "not both"),
        ("plan 1h --order jobs.csv", "--order-file jobs.csv"),
        ("plan --team 3x1h", "names a file"),
        ("50m 80m", "whistlestop plan 50m 80m"),
        ("plan jobs.csv", "--team jobs.csv"),
        ("plan 1h --output plan.pdf", "no .pdf files"),
        ("compare 1h --output plan.png", "no .png files"),
        ("bikes 2 --bikes 1 --output plan.csv", "use .txt"),
        ("plan 1h --output nowhere/plan.csv", "no folder nowhere"),
        ("plan 1h --order-file jobs.csv --output jobs.csv", "also to be read"),
        ("plan 0h --output jobs.csv", "more than zero"),
    ],
)
def test_a_refusal_names_its_cause_and_writes_nothing(run, tmp_path, args, cause):
    status, out, err = run(*args.split())
    assert (status, out) == (2, "") and cause in err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["Job,Size\nA,7\nB,5"]


@pytest.mark.parametrize(
    ("ending", "format"),
    [("txt", "text"), ("json", "json"), ("SVG", "svg"), ("tex", "latex"), ("html", "sheet")],
)
def test_output_takes_its_format_from_the_ending(run, tmp_path, ending, format):
    assert run("plan", "Zoë: 1h", "2h", "--output", f"plan.{ending}") == (0, "", "")
    printed = run("plan", "Zoë: 1h", "2h", "--format", format)[1]
    assert (tmp_path / f"plan.{ending}").read_bytes() == printed.encode()


def test_a_csv_file_has_a_byte_order_mark_and_standard_output_has_none(run, tmp_path):
    for command in ("plan", "frontier"):
        run(command, "Zoë: 1h", "2h", "-o", "plan.csv")
        printed = run(command, "Zoë: 1h", "2h", "--format", "csv")[1]
        assert printed[0].isascii()
        assert (tmp_path / "plan.csv").read_bytes() == codecs.BOM_UTF8 + printed.encode()


def test_a_picture_is_written_as_bytes_and_a_stated_format_wins(run, tmp_path):
    run("plan", "1h", "2h", "--output", "plan.png")
    assert (tmp_path / "plan.png").read_bytes().startswith(b"\x89PNG\r\n")
    run("plan", "1h", "2h", "--output", "plan.dat", "--format", "json")
    assert json.loads((tmp_path / "plan.dat").read_text())["halts"] == 1
