import csv
import io
import json
import os
import pty
import resource
import subprocess
import sys
from fractions import Fraction as F

import pytest

from whistlestop.cli import main
from whistlestop.methods import METHODS
from whistlestop.progress import done, final, found
from whistlestop.terminal import progress

PAPER = ["180x1h", "53x2h", "--method", "euclidean", "--handover", "18s"]


@pytest.fixture
def run(capsys):
    def run(*args):
        status = main([str(arg) for arg in args])
        return status, *capsys.readouterr()

    return run


def capped(*args, **options):
    """The real command, with 1 GiB of memory and 60 seconds of processor."""

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (60, 60))

    command = [sys.executable, "-m", "whistlestop", *args]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.Popen(command, text=True, encoding="utf-8", preexec_fn=cap, **options)


def test_the_text_gives_each_figure_exactly_and_as_people_say_it(run):
    status, out, err = run("plan", *PAPER)
    assert (status, err) == (0, "")
    for said in (
        "1 h 7 min 42 s (466/413 h), the least possible",
        "17 stops; at least",
        "180 = 3 × 53 + 21",
    ):
        assert said in out


def test_the_json_has_the_published_fields(run):
    document = json.loads(run("plan", *PAPER, "--format", "json")[1])
    assert 9 <= document["halts_lower_bound"] <= 10
    assert (
        document.items()
        >= {
            "format": 1,
            "method": "euclidean",
            "objects": 233,
            "makespan": "466/413",
            "optimum": "466/413",
            "halts": 17,
            "total_time": "50317/41300",
        }.items()
    )


def test_the_csv_has_a_row_for_each_leg_in_decimals_or_fractions(run):
    rough, exact = (
        list(csv.DictReader(io.StringIO(run("plan", 1, 2, "--format", "csv", *flag)[1])))
        for flag in ([], ["--exact"])
    )
    assert [tuple(row.values()) for row in exact] == [
        ("1", "1", "0", "2/3"),
        ("1", "2", "2/3", "4/3"),
        ("2", "2", "0", "2/3"),
        ("2", "1", "2/3", "4/3"),
    ]
    assert [float(row["end"]) for row in rough] == pytest.approx([F(row["end"]) for row in exact])


def test_each_word_is_an_entry_and_options_may_come_between(run):
    out = run("plan", "1h", "--format", "json", "30m")[1]
    assert [group["time"] for group in json.loads(out)["team"]] == ["1", "1/2"]


def test_the_team_may_come_from_a_table_or_a_link(run, tmp_path):
    (tmp_path / "team.csv").write_text("count,time\n3,1h\n4,2h\n1,4h\n")
    for source in (["--team", tmp_path / "team.csv"], ["--link", "index.html#team=3x1h+4x2h+4h"]):
        assert "32/21 h" in run("plan", *source, "--method", "cyclic")[1]


def test_a_saved_plan_verifies_and_opens_in_any_format(run, tmp_path):
    saved = tmp_path / "plan.json"
    saved.write_text(run("plan", *PAPER, "--format", "json")[1])
    status, out, _ = run("verify", saved)
    assert (status, out.split(":")[0]) == (0, "Valid")
    assert run("plan", "--open", saved) == run("plan", *PAPER)
    saved.write_text(saved.read_text().replace('"count": 53', '"count": 52'))
    status, out, _ = run("verify", saved)
    assert status == 1
    assert "53 items are with the 2 h type, which has 52 workers" in out


def test_a_printed_matrix_verifies_for_its_team_and_no_other(run, tmp_path):
    matrix = tmp_path / "matrix.txt"
    matrix.write_text(run("plan", "5x2h", "8x1h", "--method", "euclidean", "--format", "matrix")[1])
    assert matrix.read_text().split()[:6] == ["0_1"] * 5 + ["1_6"]
    assert "Uniform; 5 stops" in run("verify", matrix, "5x2h", "8x1h")[1]
    assert run("verify", matrix, "4x2h", "9x1h")[0] == 1


def test_compare_has_a_line_for_every_method_and_says_why_one_does_not_apply(run):
    lines = {
        line.split()[0]: line
        for line in run("compare", "3x1h 4x2h 4h", "--effort", 0)[1].splitlines()
        if line
    }
    assert lines.keys() >= METHODS.keys() - {"capped"}
    assert lines["cyclic"].split()[1:3] == ["7", "32/21"]
    assert lines["none"].split()[1:3] == ["0", "2"]
    assert "two speeds" in lines["euclidean"]


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        ([], "COMMAND"),
        (["plan"], "team is empty"),
        (["plan", "0x1h"], "1 or more, not “0”"),
        (["plan", "1h", "--objects", "0"], "Objects: A count must be a whole number, 1 or more"),
        (["plan", "1h", "--method", "magic"], "no method called 'magic'"),
        (["plan", "1h", "--format", "pdf"], "invalid choice"),
        (["plan", "1h", "--handover", "soon"], "soon"),
        (["plan", "-1h"], "more than zero, not “-1h”"),
        (["plan", "1h", "--handover", "-1s"], "“-1s”"),
        (["plan", "1h", "--effort", "nan"], "effort"),
        (["plan", "--team", "missing.csv"], "Cannot read missing.csv"),
        (["plan", *PAPER, "--max-halts", "3"], "17 stops, more than the 3 allowed"),
        (["verify", "."], "Cannot read"),
    ],
)
def test_bad_input_exits_2_with_one_line_that_names_the_cause(run, args, cause):
    status, out, err = run(*args)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


@pytest.mark.parametrize(
    ("args", "status", "said"),
    [
        (["1000000000x1h", "1x2h"], 0, "1,000,000,000 stops, proved fewest"),
        (["1000000000x1h", "1x2h", "--format", "matrix"], 2, "The summary and the JSON work"),
        (["1000000000x1h", "1x2h", "--format", "csv"], 2, "JSON"),
        (["2x1e999999999h"], 2, "digits"),
        (["956722026041x1h", "591286729879x2h"], 0, "the least possible"),
        (["8x1h", "5x2h", "--objects", "1e12", "--effort", "0"], 0, "2000000000000/21 h"),
        (["1h", "--objects", "1e19"], 2, "at most"),
        ([*map(str, range(1, 501)), "--method", "splice"], 0, "the least possible"),
        ([*map(str, range(1, 502))], 2, "501 distinct times"),
    ],
    ids=range(9),
)
def test_at_the_limits_it_answers_or_refuses_within_a_cap_on_memory_and_time(args, status, said):
    with capped("plan", *args) as process:
        assert said in "".join(process.communicate())
        assert process.returncode == status


def test_a_large_export_streams_and_ends_quietly_when_its_reader_does():
    with capped("plan", "2000000x1h", "1000000x2h", "--format", "csv") as process:
        assert process.stdout.readline() == "object,agent,start,end\n"
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 0)


def test_a_search_shows_its_progress_on_a_terminal_and_ctrl_c_keeps_the_best(monkeypatch):
    def search():
        yield from (found("first"), done(0.5), found("better"))
        raise KeyboardInterrupt

    reader, writer = pty.openpty()
    with open(writer, "w") as terminal:
        monkeypatch.setattr(sys, "stderr", terminal)
        monkeypatch.setattr(progress, "_SECONDS_BETWEEN", -1)
        assert final(progress.with_progress(search())) == "better"
        assert b"50%" in os.read(reader, 1000)
    os.close(reader)
