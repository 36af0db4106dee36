"""Hamiltonians and local operators of SymPy, Qiskit and Cirq, as the text that mpu reads."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any, Iterable, Iterator, Sequence

from . import _cirq, _qiskit
from ._arrays import is_from
from ._errors import InputError
from ._matrices import Matrices, is_array
from ._request import Request

_WORD = re.compile(r"(?!I\b)([IXYZ]+)(\[.*\])?")
_IDENTITY = "Id(2)"


@dataclass(frozen=True)
class Sum:
    """An operator's text, and the free symbols that were found in it."""

    text: str
    couplings: tuple[str, ...] = ()


def read_sum(source: Any) -> Sum:
    if isinstance(source, str):
        return Sum(source)
    if is_from("qiskit", source) and hasattr(source, "to_sparse_list"):
        return _from_qiskit(source)
    if _qiskit.is_object(source) and hasattr(source, "to_label"):
        from qiskit.quantum_info import SparsePauliOp

        return _from_qiskit(SparsePauliOp(source))
    if _cirq.is_pauli_sum(source):
        return _joined(_cirq_terms(source))
    if is_array(source):
        return _joined(_pauli_terms(_as_sympy_matrix(source)))
    if is_from("sympy", source):
        return _joined(_sympy_terms(source))
    raise InputError(f"a {type(source).__name__} is no operator: give text, a SymPy expression or a SparsePauliOp")


def _from_qiskit(source: Any) -> Sum:
    """The terms of one cell. Qubit k is wire k, wherever its letter stands in a label."""
    terms, couplings = [], []
    for letters, wires, coefficient in source.to_sparse_list():
        couplings += sorted(parameter.name for parameter in getattr(coefficient, "parameters", ()))
        terms.append(f"({_qiskit.number(coefficient)})*{_placed(letters, wires)}")
    return Sum(" + ".join(terms) or f"0*{_IDENTITY}", tuple(dict.fromkeys(couplings)))


def _cirq_terms(source: Any) -> Iterator[tuple[Any, str]]:
    import cirq
    import sympy

    for term in [source] if isinstance(source, cirq.PauliString) else source:
        qubits = sorted(term.qubits)
        if not all(isinstance(qubit, cirq.LineQubit) for qubit in qubits):
            raise InputError("the qubits of a PauliSum must be LineQubits, whose numbers are the wires")
        letters = "".join(str(term[qubit]) for qubit in qubits)
        yield sympy.sympify(term.coefficient), _placed(letters, [qubit.x for qubit in qubits])


def _as_sympy_matrix(source: Any) -> Any:
    import sympy

    matrix = source if is_from("sympy", source) else sympy.Matrix(Matrices(Request()).dense(source))
    if not matrix.is_square or matrix.rows < 2 or matrix.rows & (matrix.rows - 1):
        raise InputError("a matrix must be on qubits here; write others as text, such as 'kron(Sz(1), Sz(1))'")
    return _without_floats(matrix)


def _pauli_terms(matrix: Any, word: str = "") -> Iterator[tuple[Any, str]]:
    """Splits off the first qubit: [[a, b], [c, d]] = I⊗(a + d)/2 + X⊗(b + c)/2 + Y⊗i(b − c)/2 + Z⊗(a − d)/2."""
    import sympy

    if matrix.is_zero_matrix:
        return
    if matrix.rows == 1:
        yield sympy.expand(matrix[0, 0]), _IDENTITY if word == "I" else word
        return
    half = matrix.rows // 2
    a, b, c, d = matrix[:half, :half], matrix[:half, half:], matrix[half:, :half], matrix[half:, half:]
    for letter, twice in zip("IXYZ", [a + d, b + c, sympy.I * (b - c), a - d]):
        yield from _pauli_terms(twice / 2, word + letter)


def _sympy_terms(expression: Any) -> Iterator[tuple[Any, str]]:
    import sympy

    # A sum over the sites is that over the whole chain, whatever its limits.
    summand = expression.replace(lambda part: isinstance(part, sympy.Sum), lambda total: total.function)
    for term in sympy.Add.make_args(sympy.expand(_without_floats(summand))):
        coefficient, operators = sympy.S.One, []
        for factor in sympy.Mul.make_args(term):
            base, exponent = factor.as_base_exp()
            if _operator(base) is not None and exponent.is_Integer and exponent > 0:
                operators += [base] * int(exponent)
            else:
                coefficient *= factor
        if not coefficient.is_commutative or any(map(_operator, coefficient.free_symbols)):
            raise InputError(f"the term {term} is not a coefficient times Pauli operators")
        yield coefficient, _product(term, operators)


def _operator(factor: Any) -> tuple[str, Any] | None:
    """The name of a symbol such as ZZ, of Z[j] or of SigmaZ(j), with its wire or None. None for anything else."""
    if type(factor).__name__ in ("SigmaX", "SigmaY", "SigmaZ"):
        # Its use_name is false on wire 0 too.
        return type(factor).__name__[-1], None if str(factor.name) == "False" else factor.name
    if getattr(factor, "is_Indexed", False):
        is_pauli = _WORD.fullmatch(str(factor.base)) and len(factor.indices) == 1
        return (str(factor.base), factor.indices[0]) if is_pauli else None
    is_named = factor.is_Symbol and (_WORD.fullmatch(factor.name) or not factor.is_commutative)
    return (factor.name, None) if is_named else None


def _product(term: Any, factors: Sequence[Any]) -> str:
    placed = [found for found in map(_operator, factors) if found is not None]
    names_at: dict[Any, list[str]] = {}
    for name, wire in placed:
        names_at.setdefault(wire, []).append(name)
    if any(len(set(names)) > 1 for names in names_at.values()) and any(factor.is_commutative for factor in factors):
        raise InputError(f"SymPy has lost the order of the operators in {term}; use symbols with commutative=False")
    if not placed:
        return _IDENTITY
    if all(wire is None or wire.is_Integer for wire in names_at):
        return "*".join(name if wire is None else f"{name}[{wire}]" for name, wire in placed)

    # With a symbol for the site, as in Z[j]·Z[j + 2], the term starts from every wire.
    origin = placed[0][1]
    if None in names_at or not all((wire - origin).is_Integer for wire in names_at) or not _is_site(origin):
        raise InputError(f"the wires of {term} must be numbers, or one symbol plus numbers")
    if any(len(name) > 1 for name, _ in placed):
        raise InputError(f"in {term}, give each letter its own wire")
    offsets = {int(wire - origin): "*".join(names) for wire, names in names_at.items()}
    return f"kron({', '.join(offsets.get(k, _IDENTITY) for k in range(min(offsets), max(offsets) + 1))})"


def _is_site(wire: Any) -> bool:
    offset, site = wire.as_coeff_Add()
    return bool(offset.is_Integer and site.is_Symbol)


def _without_floats(expression: Any) -> Any:
    """Each float as the decimal that Python prints for it."""
    import sympy

    return expression.xreplace({each: sympy.Rational(repr(float(each))) for each in expression.atoms(sympy.Float)})


def _placed(letters: str, wires: Sequence[int]) -> str:
    return f"{letters}[{','.join(map(str, wires))}]" if letters else f"{_IDENTITY}[0]"


def _joined(terms: Iterable[tuple[Any, str]]) -> Sum:
    import sympy

    listed = [(_without_floats(coefficient), operator) for coefficient, operator in terms]
    symbols = set()
    for coefficient, _ in listed:
        indexed = coefficient.atoms(sympy.Indexed)
        if any(not index.is_Integer for each in indexed for index in each.indices):
            raise InputError(f"the coefficient {coefficient} changes along the chain; give the terms of one cell")
        symbols |= indexed | coefficient.xreplace(dict.fromkeys(indexed, sympy.Dummy())).atoms(sympy.Symbol)

    names = sorted(str(symbol).replace(" ", "") for symbol in symbols if not isinstance(symbol, sympy.Dummy))
    text = " + ".join(f"({coefficient})*{operator}" for coefficient, operator in listed)
    return Sum(text or f"0*{_IDENTITY}", tuple(names))
