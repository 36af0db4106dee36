"""LaTeX for papers and for notebooks."""

from fractions import Fraction

import pytest

import mpuexact as mx


def test_numbers_and_matrices_are_formulas():
    assert mx.calc("E(3)")._repr_latex_() == r"$e^{2\pi i/3}$"
    assert mx.latex(mx.calc("(1+sqrt(5))/2")) == r"\frac{1 + \sqrt{5}}{2}"
    assert mx.latex(Fraction(-1, 8)) == r"-\frac{1}{8}"
    assert r"\frac{\sqrt{2}}{2} & -\frac{\sqrt{2}}{2} \end{array}" in mx.ring(mx.Circuit(["H"]), 1)._repr_latex_()


def test_a_result_is_a_table_for_a_paper_and_for_a_notebook(examples):
    golden = mx.fusion(examples / "fusion/tau.json")
    assert r"$\tau$ & 3 & $\varphi$ & $\tau$ & no \\" in golden.to_latex()
    assert r"| $\tau$ | 3 | $\varphi$ | $\tau$ | no |" in golden._repr_markdown_()
    for page in golden._repr_latex_(), golden._repr_markdown_():
        assert r"Here $\varphi = (1+\sqrt{5})/2$." in page


def test_a_list_is_one_table(examples):
    page = mx.latex(mx.spread(examples / "bilayer-swap.json", 2))
    assert page.count(r"\begin{tabular}") == 1 and r"2 & 2 & 2 \\" in page
    with pytest.raises(mx.InputError, match="not a dict"):
        mx.latex({})


def test_names_stay_text():
    verdict = mx.certify(mx.Circuit([mx.Shift()]), charges={"<b>$N_1$|": "Z"})
    assert r"\texttt{\textless{}b\textgreater{}\$N\_1\$\textbar{}}" in verdict.to_latex()
    assert "| &#60;b&#62;<span>&#36;</span>N&#95;1<span>&#36;</span>&#124; |" in verdict._repr_markdown_()
