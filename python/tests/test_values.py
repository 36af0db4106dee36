import cmath
import math
import pickle
from fractions import Fraction

import pytest
import sympy

import mpuexact
from mpuexact import Cyclotomic, Flow


def calc(expression):
    [answer] = mpuexact.run("calc", expression)
    return Cyclotomic(answer["value"])


@pytest.mark.parametrize(
    "expression, expected",
    [
        ("E(4)", 1j),
        ("-2/3*E(3)^2", -2 / 3 * cmath.exp(4j * math.pi / 3)),
        ("1/2-7*E(8)+Sqrt(3)", 0.5 - 7 * cmath.exp(1j * math.pi / 4) + math.sqrt(3)),
    ],
)
def test_complex_and_sympy_agree_with_the_expression(expression, expected):
    value = calc(expression)
    assert complex(value) == pytest.approx(expected, rel=1e-14)
    assert complex(sympy.sympify(value, strict=True)) == pytest.approx(expected, rel=1e-14)


def test_huge_terms_that_nearly_cancel_keep_their_digits():
    assert float(calc("(Sqrt(2)-1)^300")) == pytest.approx((math.sqrt(2) + 1) ** -300, rel=1e-12, abs=0)


def test_sympy_is_exact():
    assert sympy.expand_complex(sympy.sympify(Cyclotomic("E(8)-E(8)^3"))) == sympy.sqrt(2)


def test_a_conversion_that_would_lose_something_is_refused():
    with pytest.raises(TypeError, match="not real"):
        float(Cyclotomic("E(3)"))
    with pytest.raises(TypeError):
        Fraction(Cyclotomic("E(8)-E(8)^3"))


@pytest.mark.parametrize("text", ["", "+", "E(0)", "2E(3)", "E(3)E(3)", "1/0*E(3)", "E(3)+", "E(3)*2", "print(1)"])
def test_only_sums_of_roots_are_read(text):
    with pytest.raises(ValueError, match="not a sum"):
        Cyclotomic(text)


def test_an_index_of_thousands_of_digits():
    verdict = mpuexact.certify(mpuexact.Circuit([mpuexact.Shift()], repeat=20000))
    assert verdict.exp_index == 2**20000
    for text in str(verdict), repr(verdict), str(verdict.exp_index), repr(pickle.loads(pickle.dumps(verdict))):
        assert len(text) > 6000


def test_flows():
    flow = Flow(Fraction(1), (1, 0, -2), (3, 1))
    t = sympy.Symbol("t")
    assert str(flow) == "(1 - 2t^2)/(3 + t)"
    assert sympy.sympify(flow) == (1 - 2 * t**2) / (3 + t)
