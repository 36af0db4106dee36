from fractions import Fraction

import cirq
import numpy as np
import pytest
import sympy
from qiskit.circuit import Parameter
from qiskit.quantum_info import Pauli, SparsePauliOp
from sympy.physics.quantum.pauli import SigmaX, SigmaZ

import mpuexact as mx
from mpuexact import Circuit, Gate, InputError, Shift

J, h, ZZ, X, Y, j = sympy.symbols("J h ZZ X Y j")
Xs, Zs = sympy.IndexedBase("X"), sympy.IndexedBase("Z")
A, B = cirq.LineQubit.range(2)
IDENTITY = Circuit([])


@pytest.fixture(scope="module")
def duality():
    return mx.model("kramers-wannier")


def test_text_needs_its_couplings(duality):
    found = mx.commutes(duality, "-J*ZZ - h*X", couplings=["J", "h"])
    assert not found and found.possible and found.conditions == ((1, -1),)
    assert "exactly when J = h" in str(found)
    assert mx.commutes(duality, "J*ZZ + h*X", dual="h*ZZ + J*X", couplings="J,h")
    with pytest.raises(InputError, match="'J' is no known matrix"):
        mx.commutes(duality, "J*ZZ")


@pytest.mark.parametrize(
    "hamiltonian",
    [
        J * ZZ + 0.5 * h * X,
        J * Zs[0] * Zs[1] + h * Xs[0] / 2,
        sympy.Sum(J * Zs[j - 1] * Zs[j] + h * Xs[j] / 2, (j, 0, sympy.oo)),
        J * SigmaZ(0) * SigmaZ(1) + h * SigmaX(0) / 2,
        J * sympy.diag(1, -1, -1, 1) + h * sympy.Matrix(np.kron([[0, 1], [1, 0]], np.eye(2, dtype=int))) / 2,
        SparsePauliOp(["ZZ", "IX"], np.array([Parameter("J"), Parameter("h") / 2])),
    ],
    ids=["words", "indexed", "sum", "sigma", "matrix", "qiskit"],
)
def test_the_symbols_of_an_object_are_its_couplings(duality, hamiltonian):
    found = mx.commutes(duality, hamiltonian)
    assert (found.couplings, found.conditions) == (("J", "h"), ((1, Fraction(-1, 2)),))


@pytest.mark.parametrize(
    "operator",
    [
        SparsePauliOp("YX", 0.5j),
        cirq.X(A) * cirq.Y(B) * 0.5j,
        0.5j * np.kron([[0, 1], [1, 0]], [[0, -1j], [1j, 0]]),
        sympy.I * Xs[0] * sympy.IndexedBase("Y")[1] / 2,
    ],
    ids=["qiskit", "cirq", "numpy", "sympy"],
)
def test_each_library_has_its_own_order(operator):
    assert mx.apply(Circuit([Shift()]), operator).terms == (mx.Term(1, "XY", mx.calc("I/2")),)


def test_a_sparse_pauli_op_is_one_cell_and_a_symbol_for_the_site_is_every_wire():
    even_bonds = Circuit([Gate("SWAP", at=0)], cell=2)
    assert mx.commutes(even_bonds, Pauli("ZZ"))
    assert not mx.commutes(even_bonds, Zs[j] * Zs[j + 1])


@pytest.mark.parametrize(
    "hamiltonian, message",
    [(X * Y, "lost the order"), (Zs[2 * j], "one symbol plus"), (sympy.IndexedBase("J")[j] * Zs[j], "changes along")],
)
def test_what_sympy_leaves_open_is_refused(hamiltonian, message):
    with pytest.raises(InputError, match=message):
        mx.commutes(IDENTITY, hamiltonian)


def test_every_conserved_sum_commutes():
    czx = Circuit(["CZ", "X"])
    found = mx.conserved([czx], 3, symmetry={"x": cirq.X})
    assert found.count == len(found.basis) > 0
    assert mx.commutes([czx, Circuit(["X"])], " + ".join(found.basis))
    assert mx.conserved([], 2, charges={"N": "Z"}).ranges == (1, 2, 2, 2)


def test_an_image_with_a_free_angle_goes_back_in():
    image = mx.apply(Circuit(["CZ"]), hamiltonian=h * X)
    assert [(term.word, term.coefficient) for term in image.terms] == [("ZXZ", "h")]
    assert mx.commutes(Circuit(["CZ"]), h * X, dual=image.expression)


def test_a_rule_is_a_model():
    rule = mx.convert(Circuit(["CZ", "H"]), "rule")
    assert mx.relate({"rule": rule["rule"]}, Circuit(["CZ", "H"])).phase_per_site is not None


def test_a_phase_that_depends_on_an_angle_stays_text():
    found = mx.relate(Circuit(["P(h)"], parameters="h"), Circuit(["RZ(h)"], parameters="h"))
    assert found.parameters == ("h",) and not found.equal and "h" in found.phase_per_site
