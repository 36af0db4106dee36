import math

import numpy as np
import pytest

import mpuexact as mx

GOLDEN = (1 + math.sqrt(5)) / 2


def test_kramers_wannier_squares_to_a_shift():
    found = mx.fusion({"D": mx.model("kramers-wannier")})
    assert (found.rank, found.translates, found.table) == (3, True, None) and found.why_no_symbols
    [square] = [rule for rule in found.rules if rule.left == rule.right == "D"]
    assert len(square.terms) == 2 and {abs(term.shift) for term in square.terms} == {1}
    assert "D × D = T^" in str(found)


def test_a_table_goes_to_operators_and_back():
    found = mx.fusion(list(mx.anyon_chain("Fibonacci").values()), certificate=True)
    assert (found.category, found.anomalous) == ("Fibonacci", True)
    assert float(found.objects[1].dimension) == pytest.approx(GOLDEN)
    assert mx.compare_categories(found, "Fibonacci").equivalent is True
    assert mx.compare_categories(found.table, "Yang-Lee").equivalent is False
    assert mx.verify(found.certificate)
    assert mx.fusion(found.objects[1].model).category == "Fibonacci"


def test_the_operators_of_a_groups_irreps():
    assert mx.fusion(list(mx.rep_models("S3").values())).category == "Rep(S3)"


def test_an_array_that_is_unitary_fuses_as_its_group(czx):
    found = mx.fusion(czx, layout="left,right,out,in")
    assert (found.rank, found.anomalous) == (2, True)


def test_an_operator_in_a_numerical_gauge():
    signs = np.array([[1, 1], [1, -1]])
    duality = np.einsum("or,ri,li->lroi", np.eye(2), signs, signs) / np.sqrt(2)
    gauge = np.random.default_rng(2).normal(size=(2, 2))
    hidden = np.einsum("al,lroi,rb->aboi", gauge, duality, np.linalg.inv(gauge))
    with pytest.warns(mx.MpuWarning, match="gauge"):
        found = mx.fusion(hidden, layout="left,right,out,in")
    assert (found.rank, found.translates) == (3, True)


def test_floats_in_a_table_are_recognised():
    exact = mx.category("Fibonacci").table
    rounded = [[*labels, complex(mx.calc(symbol))] for *labels, symbol in exact["symbols"]]
    found = mx.category({"objects": exact["objects"], "symbols": rounded})
    assert found.name == "Fibonacci" and np.array(found.dimensions, dtype=float) == pytest.approx([1, GOLDEN])


def test_a_false_table_is_refuted():
    table = mx.category("Ising").table
    table["symbols"][-1][-1] = 2
    with pytest.raises(mx.RefutedError) as caught:
        mx.category(table)
    assert caught.value.reason in ("pentagon", "singular")


def test_operators_that_never_close_reach_a_limit():
    with pytest.raises(mx.LimitError, match="limits="):
        mx.fusion(mx.Circuit([[[0.6, 0.8], [-0.8, 0.6]]]))
