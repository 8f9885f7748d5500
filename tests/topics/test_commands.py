import pytest

from whistlestop.cli import main


@pytest.fixture
def run(capsys):
    def running(line, status=0):
        assert main(line.split()) == status
        printed = capsys.readouterr()
        return printed.err if status == 2 else printed.out

    return running


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("split", "team is empty"),
        ("split 3 6 --mean 4", "not both"),
        ("split 3 6 4 --limit 1e6", "At most 10,000"),
        ("fibonacci 1", "2 or more"),
        ("bikes", "Give one of"),
        ("bikes 8", "how many bicycles"),
        ("bikes --rides 110,01", "Row 2 has 2 entries"),
        ("rota 8 --places 9 --length 40", "from 1 to 8"),
        ("rota 8 --places 5 --length 40 --effort nan", "effort"),
    ],
)
def test_bad_input_gets_one_line_and_exit_2(run, line, message):
    (said,) = run(line, 2).splitlines()
    assert message in said


def test_split_says_when_a_team_is_irreducible_and_when_a_list_is_incomplete(run):
    assert "No split: no smaller group" in run("split 180x1h 53x2h")
    assert "3 splits in two; the list is incomplete" in run("split 1e12x1 1e12x2 --limit 3")


def test_split_lists_the_pairs_with_a_mean(run):
    assert run("split --mean 4").splitlines()[1:] == ["  3h 6h", "  4h 4h"]


def test_fibonacci_lists_the_teams_and_every_split(run):
    assert "F5 8x1h 5x2h 13 5 12" in " ".join(run("fibonacci").split())
    assert run("fibonacci 5 --all") == "many,few,halts\n4,1,4\n3,2,3\n"


def test_bikes_gives_the_times_at_any_size(run):
    assert "3/2 h" in run("bikes 1e12 --bikes 5e11")


def test_bikes_exits_1_and_names_the_post_when_a_matrix_fails(run, tmp_path):
    path = tmp_path / "rides.txt"
    path.write_text("1 1\n0 1\n")
    assert "no bicycle at post 1" in run(f"bikes --matrix {path}", 1)
    assert "No plan is quicker" in run("bikes --rides 10,01")


@pytest.mark.parametrize(
    ("names", "start"), [("Ann Bo Cy", "Ann, Bo"), ("Ann Lee, Bo Chen, Cy", "Ann Lee, Bo Chen")]
)
def test_rota_takes_names_as_words_or_between_commas(run, names, start):
    assert f"Start: {start}\n" in run(f"rota {names} --places 2 --length 30")
