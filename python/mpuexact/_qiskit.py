"""Reads Qiskit's objects. In its matrices qubit 0 is the last factor, and here it becomes the first."""

from __future__ import annotations

import functools
import re
from typing import TYPE_CHECKING, Any, Iterator, Sequence

from ._arrays import is_from
from ._errors import InputError, warn
from ._gates import GATES, MATRIX, PHASE, Naming, Program, Step, require_few, to_expression, to_qasm, tokens

if TYPE_CHECKING:
    from numpy.typing import NDArray

_IDLE = ("barrier", "delay")
_RENAMED = {"u": "u3", "global_phase": PHASE}


def is_object(source: object) -> bool:
    return is_from("qiskit", source) and hasattr(source, "num_qubits")


def is_circuit(source: object) -> bool:
    return is_object(source) and hasattr(source, "find_bit")


def matrix(source: Any) -> NDArray[Any]:
    from qiskit.exceptions import QiskitError
    from qiskit.quantum_info import Operator

    try:
        data: NDArray[Any] = Operator(source).reverse_qargs().data
    except (QiskitError, TypeError) as error:
        raise InputError(f"this {type(source).__name__} of Qiskit has no matrix of numbers: {error}") from None
    return data


def parameters(source: Any) -> list[str]:
    circuit = _as_circuit(source)
    return [] if circuit is None else [parameter.name for parameter in circuit.parameters]


def expression(source: Any) -> str | None:
    """A gate or a small circuit as a product of named gates, or None if some part of it is only a matrix."""
    circuit = _as_circuit(source)
    if circuit is None:
        return None
    steps = list(_circuit_steps(circuit, range(circuit.num_qubits), str))
    is_numeric = not circuit.parameters and any(step.name not in (*GATES, PHASE) for step in steps)
    return None if is_numeric else to_expression(circuit.num_qubits, steps)


def wires_of(circuit: Any) -> dict[Any, int]:
    """The number of each qubit, which is the one that it had before any layout on a device."""
    placed = range(circuit.num_qubits) if circuit.layout is None else circuit.layout.initial_index_layout()
    return {circuit.qubits[physical]: wire for wire, physical in enumerate(placed)}


def program(circuit: Any, prefix: str) -> Program:
    names = tokens(circuit.parameters)
    wire_of = wires_of(circuit)
    if circuit.layout is not None and list(circuit.layout.routing_permutation()) != list(range(circuit.num_qubits)):
        warn(
            "the transpiler has left the qubits permuted at the end, and this is about the gates as they stand; "
            "to keep the operator, transpile with optimization_level=1 and a layout that needs no routing"
        )

    def part(number: int, instruction: Any) -> tuple[str, Iterator[Step]]:
        wires = [wire_of[qubit] for qubit in instruction.qubits]
        return f"circuit.data[{number}] ({instruction.name})", _steps(instruction.operation, wires, names.__getitem__)

    return to_qasm(circuit.num_qubits, names, (part(*numbered) for numbered in enumerate(circuit.data)), prefix)


def _as_circuit(source: Any) -> Any:
    from qiskit.circuit import Instruction, QuantumCircuit

    if isinstance(source, Instruction):
        circuit = QuantumCircuit(source.num_qubits, source.num_clbits)
        circuit.append(source, circuit.qubits, circuit.clbits)
        return circuit
    return source if is_circuit(source) else None


def _circuit_steps(circuit: Any, wires: Sequence[int], naming: Naming) -> Iterator[Step]:
    wire_of = dict(zip(circuit.qubits, wires))
    if circuit.global_phase != 0:
        yield Step(PHASE, (), (_angle(circuit.global_phase, naming),))
    for instruction in circuit.data:
        yield from _steps(instruction.operation, [wire_of[qubit] for qubit in instruction.qubits], naming)


def _steps(operation: Any, wires: Sequence[int], naming: Naming) -> Iterator[Step]:
    formal = _standard_gates().get(operation.name)
    if formal is not None and getattr(operation, "base_class", None) is formal.base_class:
        yield from _standard_steps(operation, formal, wires, naming)
    elif hasattr(operation, "blocks"):
        for body in _unrolled(operation):
            yield from _circuit_steps(body, wires, naming)
    elif _is_given_by_numbers(operation):
        yield Step(MATRIX, tuple(wires), matrix=matrix(operation))
    else:
        yield from _circuit_steps(_definition(operation), wires, naming)


def _standard_steps(operation: Any, formal: Any, wires: Sequence[int], naming: Naming) -> Iterator[Step]:
    name = _RENAMED.get(operation.name, operation.name)
    if name in _IDLE:
        return
    angles = tuple(_angle(angle, naming) for angle in operation.params)
    if name in GATES or name in (PHASE, "measure", "reset"):
        yield Step(name, tuple(wires), angles)
    else:
        # The definition in symbols, since arithmetic on rounded angles would make it another gate.
        actual = {parameter: f"({angle})" for parameter, angle in zip(formal.params, angles)}
        yield from _circuit_steps(formal.definition, wires, actual.__getitem__)


@functools.lru_cache(maxsize=None)
def _standard_gates() -> dict[str, Any]:
    from qiskit.circuit import Barrier
    from qiskit.circuit.library import get_standard_gate_name_mapping

    return {**get_standard_gate_name_mapping(), "barrier": Barrier(1)}


def _unrolled(operation: Any) -> list[Any]:
    if operation.name == "box":
        return list(operation.blocks)
    if operation.name != "for_loop":
        raise InputError(f"the circuit holds a classical '{operation.name}', so it is not one unitary")
    values, variable, body = operation.params
    require_few(len(values) * len(body.data))
    return [body.assign_parameters({variable: value}) if variable in body.parameters else body for value in values]


def _is_given_by_numbers(operation: Any) -> bool:
    """Qiskit would decompose these in floating point, into gates with no exact form."""
    from qiskit.circuit.library import DiagonalGate, HamiltonianGate, UCGate, UnitaryGate

    inner = getattr(operation, "base_gate", None) or getattr(operation, "base_op", operation)
    return isinstance(inner, (UnitaryGate, DiagonalGate, HamiltonianGate, UCGate))


def _definition(operation: Any) -> Any:
    from qiskit.circuit import QuantumCircuit

    if operation.name == "PauliEvolution" and not _terms_commute(operation.operator):
        warn("the terms of a PauliEvolutionGate do not commute, and it is taken as the product that Qiskit makes of it")
    if getattr(operation, "definition", None) is not None:
        return operation.definition

    circuit = QuantumCircuit(operation.num_qubits, operation.num_clbits)
    circuit.append(operation, circuit.qubits, circuit.clbits)
    synthesised = circuit.decompose()
    if operation.name in synthesised.count_ops():
        raise InputError(f"the circuit holds '{operation.name}', which has no definition")
    return synthesised


def _terms_commute(operator: Any) -> bool:
    from qiskit.quantum_info import SparsePauliOp

    parts = operator if isinstance(operator, list) else [operator]
    sums = [part if isinstance(part, SparsePauliOp) else SparsePauliOp.from_sparse_observable(part) for part in parts]
    return len(SparsePauliOp.sum(sums).group_commuting()) == 1


def number(coefficient: Any) -> str:
    """A complex number or an expression in parameters, with each float as its decimal."""
    if getattr(coefficient, "parameters", None):
        return _angle(coefficient, str)
    constant = complex(coefficient)
    return repr(constant.real) if constant.imag == 0 else f"{constant.real!r}{constant.imag:+}*E(4)"


def _angle(angle: Any, naming: Naming) -> str:
    free = list(getattr(angle, "parameters", ()))
    if not free:
        return repr(float(angle))

    from qiskit.circuit import Parameter

    if isinstance(angle, Parameter):
        return naming(angle)
    # A name may hold any character, so it cannot be found in the text.
    numbered = angle.subs({parameter: Parameter(f"_{number}_") for number, parameter in enumerate(free)})
    return re.sub(r"_(\d+)_", lambda found: naming(free[int(found[1])]), str(numbered))
