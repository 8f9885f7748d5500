import re
from fractions import Fraction

import pytest

from whistlestop import Group, InputWarning, Team, export, solve


def latex(plan):
    return "".join(export(plan, "latex"))


def test_two_agents_give_the_swap_with_agents_as_subscripts():
    source = latex(solve("1h 2h", method="euclidean"))
    assert "$O_{1}$ & $1_{1}$ & $0_{2}$ \\\\\n$O_{2}$ & $0_{2}$ & $1_{1}$ \\\\\n" in source
    assert "Type 1: 1 worker of 1 h" in source
    assert source.startswith("\\documentclass")
    assert source.endswith("\\end{document}\n")


def test_a_wide_matrix_joins_its_columns_and_goes_on_in_further_tables():
    source = latex(solve("180x1h 53x2h", method="euclidean"))
    heads = re.findall(r"^length & (.*) \\\\", source, re.MULTILINE)
    heads = list(dict.fromkeys(heads))
    lengths = [int(length) for head in heads for length in head.split(" & ")]
    assert lengths == [53, 53, 53, 21, 21, 11, 10, *[1] * 11]
    assert source.count("$O_{233}$") == len(heads) > 1


def test_an_object_that_nobody_has_is_a_dot():
    source = latex(solve("1h", 2, method="none"))
    assert "$O_{2}$ & $\\cdot$ & $1_{1}$" in source


def test_names_stay_text():
    source = latex(solve(Team((Group(1, Fraction(1), "\\input{a}_50%--é\n\n"),)), method="none"))
    assert "(\\textbackslash{}input\\{a\\}\\_50\\%-{}-é  )" in source


@pytest.mark.filterwarnings("error")
def test_accents_that_pdflatex_lacks_are_built_up():
    source = latex(solve("Nguyễn: 1h, Łoś: 2h"))
    assert re.findall(r"DeclareUnicodeCharacter(.*)", source) == [r"{1EC5}{\~{\^{e}}}"]


def test_other_scripts_are_kept_for_xelatex_and_warned_of():
    with pytest.warns(InputWarning, match="cannot set the letters 旋.*XeLaTeX"):
        assert "(旋)" in latex(solve("旋: 1h"))
