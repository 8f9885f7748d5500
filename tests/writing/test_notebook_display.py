"""How results look in a notebook."""

from xml.etree import ElementTree

from whistlestop import Matrix, compare, frontier, solve, stages


def rows(html):
    return [["".join(cell.itertext()) for cell in row] for row in ElementTree.XML(html).iter("tr")]


def test_a_plan_is_the_chart_that_suits_or_else_its_headline():
    assert "Ann" in solve("Ann: 50m, Bo: 80m", 40, method="splice")._repr_svg_()
    assert "Machine 2" in solve(machines=2, order="3 2 2", method="lpt")._repr_svg_()
    card = solve("1000000000x1h 1x2h", method="euclidean")._repr_svg_()
    assert "1,000,000,000 stops" in "".join(ElementTree.XML(card).itertext())


def test_a_matrix_has_its_agents_as_subscripts_and_a_large_one_is_cut():
    matrix = solve("1h 2h", method="euclidean").matrix()
    assert rows(matrix._repr_html_()) == [["O1", "11", "02"], ["O2", "02", "11"]]
    assert "of 100 by 2" in Matrix([[0, 1]] * 100)._repr_html_()


def test_lists_of_results_are_tables():
    lines = rows(stages("8x1h 5x2h")._repr_html_())
    assert lines[1][:3] == ["1", "8 = 1 × 5 + 3", "1"]
    compared = rows(compare("1h 2h")._repr_html_())
    assert ["none", "0", "2 h", "40 min (50%)"] in compared
    points = rows(frontier("1h 2h")._repr_html_())
    assert [row[0] for row in points] == ["Stops", "0", "1"]
