"""Reads Cirq's objects. A gate's first qubit is its first factor, and a circuit's qubits are in sorted order."""

from __future__ import annotations

import dataclasses
import math
from typing import TYPE_CHECKING, Any, Iterator, Mapping

from ._arrays import is_from
from ._errors import InputError
from ._gates import GATES, MATRIX, PHASE, Naming, Program, Step, require_few, to_expression, to_qasm, tokens

if TYPE_CHECKING:
    from numpy.typing import NDArray

_Wires = Mapping[Any, int]


def is_object(source: object) -> bool:
    return is_from("cirq", source)


def is_circuit(source: object) -> bool:
    return is_object(source) and hasattr(source, "all_operations")


def is_pauli_sum(source: object) -> bool:
    if not is_object(source):
        return False
    import cirq

    return isinstance(source, (cirq.PauliString, cirq.PauliSum))


def matrix(source: Any) -> NDArray[Any]:
    import cirq

    if cirq.is_parameterized(source):
        raise InputError(f"{source} has free symbols, so it has no matrix of numbers")
    if isinstance(source, cirq.BaseDensePauliString):
        word = cirq.DensePauliString(source.pauli_mask)
        found: NDArray[Any] | None = complex(source.coefficient) * cirq.unitary(word)
    elif isinstance(source, (cirq.PauliString, cirq.PauliSum)):
        found = source.matrix(_whole_line(source.qubits))
    elif isinstance(source, cirq.LinearCombinationOfGates):
        found = source.matrix()
    else:
        circuit = _as_circuit(source)
        found = None if circuit is None else cirq.unitary(circuit, None)
    if found is None:
        raise InputError(f"this {type(source).__name__} of Cirq has no matrix")
    return found


def parameters(source: Any) -> list[str]:
    import cirq

    return sorted(cirq.parameter_names(source))


def expression(source: Any) -> str | None:
    """A gate or a small circuit as a product of named gates, or None if some part of it is only a matrix."""
    circuit = _as_circuit(source)
    if circuit is None or any(qubit.dimension != 2 for qubit in circuit.all_qubits()):
        return None
    wires = {qubit: wire for wire, qubit in enumerate(sorted(circuit.all_qubits()))}
    steps = [step for operation in circuit.all_operations() for step in _steps(operation, wires, str)]
    is_numeric = not parameters(circuit) and any(step.name not in (*GATES, PHASE) for step in steps)
    return None if is_numeric else to_expression(len(wires), steps)


def wires_of(circuit: Any) -> dict[Any, int]:
    """LineQubits keep their numbers, and others are counted in sorted order."""
    import cirq

    qubits = sorted(circuit.all_qubits())
    if any(qubit.dimension != 2 for qubit in qubits):
        raise InputError("this circuit is not on qubits; give its gates as the layers of an mpuexact.Circuit")
    on_line = all(isinstance(qubit, cirq.LineQubit) and qubit.x >= 0 for qubit in qubits)
    return {qubit: qubit.x if on_line else wire for wire, qubit in enumerate(qubits)}


def program(circuit: Any, prefix: str) -> Program:
    wires = wires_of(circuit)
    names = tokens(parameters(circuit))
    parts = (
        (f"moment {number}", _steps(operation, wires, names.__getitem__))
        for number, moment in enumerate(circuit)
        for operation in moment
    )
    return to_qasm(max(wires.values(), default=0) + 1, names, parts, prefix)


def _as_circuit(source: Any) -> Any:
    import cirq

    if isinstance(source, cirq.Gate):
        shape = cirq.qid_shape(source)
        qubits = cirq.LineQubit.range(len(shape)) if set(shape) <= {2} else cirq.LineQid.for_qid_shape(shape)
        return cirq.Circuit(source.on(*qubits))
    if not isinstance(source, (cirq.Operation, cirq.Moment, cirq.AbstractCircuit)):
        return None
    circuit = cirq.Circuit(source)
    _whole_line(circuit.all_qubits())
    return circuit


def _whole_line(qubits: Any) -> list[Any]:
    """Cirq leaves idle qubits out of a matrix, which would move the others."""
    ordered = sorted(qubits)
    numbers = [getattr(qubit, "x", wire) for wire, qubit in enumerate(ordered)]
    if numbers != list(range(len(ordered))):
        raise InputError(
            f"a matrix is on the qubits from 0 without a gap, and this is on {numbers}; give a gate, such as "
            "cirq.DensePauliString('IX'), or a circuit with cirq.I on the idle qubits"
        )
    return ordered


def _steps(operation: Any, wires: _Wires, naming: Naming) -> Iterator[Step]:
    import cirq

    operation = operation.untagged
    gate, on = operation.gate, tuple(wires[qubit] for qubit in operation.qubits)
    if isinstance(operation, cirq.ClassicallyControlledOperation):
        raise InputError(f"{operation} depends on a measurement, so the circuit is not one unitary")
    if isinstance(operation, cirq.CircuitOperation) and isinstance(operation.repetitions, int):
        require_few(abs(operation.repetitions) * len(list(operation.circuit.all_operations())))

    if isinstance(gate, (cirq.MeasurementGate, cirq.ResetChannel)):
        yield from (Step("reset" if isinstance(gate, cirq.ResetChannel) else "measure", (wire,)) for wire in on)
    elif isinstance(gate, (cirq.IdentityGate, cirq.WaitGate)):
        yield from (Step("id", (wire,)) for wire in on)
    elif isinstance(gate, cirq.GlobalPhaseGate):
        yield Step(PHASE, (), (_argument(gate.coefficient, naming),))
    elif isinstance(gate, cirq.CSwapGate):
        yield Step("cswap", on)
    elif isinstance(gate, cirq.FSimGate):
        # Cirq's own decomposition divides the angles by a rounded π.
        yield from (Step(name, on, (_text(gate.theta, naming),)) for name in ("rxx", "ryy"))
        yield Step("cp", on, (_text(-gate.phi, naming),))
    elif isinstance(gate, cirq.ControlledGate) and len(list(gate.control_values.expand())) == 1:
        yield from _controlled(gate, operation.qubits, wires, naming)
    elif (power := _power(gate, on, naming)) is not None:
        yield from power
    elif not isinstance(gate, cirq.MatrixGate) and (parts := cirq.decompose_once(operation, None)) is not None:
        for part in parts:
            if not set(part.qubits) <= set(wires):
                raise InputError(f"{operation} is decomposed with an ancilla; give it as a cirq.MatrixGate")
            yield from _steps(part, wires, naming)
    elif cirq.has_unitary(operation):
        yield Step(MATRIX, on, matrix=cirq.unitary(operation))
    else:
        raise InputError(f"{operation} is no unitary gate, and has no decomposition into such gates")


def _controlled(gate: Any, qubits: Any, wires: _Wires, naming: Naming) -> Iterator[Step]:
    [values] = gate.control_values.expand()
    controls = tuple(wires[qubit] for qubit in qubits[:len(values)])
    flips = [Step("x", (wire,)) for wire, wanted in zip(controls, values) if wanted == 0]
    yield from flips
    for step in _steps(gate.sub_gate.on(*qubits[len(values):]), wires, naming):
        yield dataclasses.replace(step, wires=controls + step.wires, controls=len(controls) + step.controls)
    yield from flips


def _power(gate: Any, on: tuple[int, ...], naming: Naming) -> list[Step] | None:
    """The steps of G^t·exp(iπ·t·global_shift), for the gates G that have them without decomposing."""
    import cirq

    if not isinstance(gate, cirq.EigenGate):
        return None

    whole = {cirq.XPowGate: "x", cirq.YPowGate: "y", cirq.ZPowGate: "z", cirq.HPowGate: "h", cirq.CXPowGate: "cx",
             cirq.CZPowGate: "cz", cirq.SwapPowGate: "swap", cirq.CCXPowGate: "ccx"}
    rotations = {cirq.XPowGate: "rx", cirq.YPowGate: "ry", cirq.ZPowGate: "rz",
                 cirq.XXPowGate: "rxx", cirq.YYPowGate: "ryy", cirq.ZZPowGate: "rzz"}
    angle = _radians(gate, naming)

    def with_phase(steps: list[Step], share: float) -> list[Step]:
        return [*steps, Step(PHASE, (), (f"{share!r}*({angle})",))] if share else steps

    for kind, name in whole.items():
        if isinstance(gate, kind) and gate.exponent == 1:
            return with_phase([Step(name, on)], gate.global_shift)
    for kind, name in rotations.items():
        if isinstance(gate, kind):
            return with_phase([Step(name, on, (angle,))], gate.global_shift + 0.5)

    phase = Step("p", on, (angle,), controls=len(on) - 1)
    if isinstance(gate, (cirq.CZPowGate, cirq.CCZPowGate)):
        return with_phase([phase], gate.global_shift)
    if isinstance(gate, (cirq.CXPowGate, cirq.CCXPowGate)):
        return with_phase([Step("h", on[-1:]), phase, Step("h", on[-1:])], gate.global_shift)
    return None


def _radians(gate: Any, naming: Naming) -> str:
    import sympy

    # cirq.rx and its like keep the angle as it was given, which dividing by π and multiplying again may not return.
    angle = getattr(gate, "_rads", None)
    if angle is None:
        angle = gate.exponent * (sympy.pi if getattr(gate.exponent, "free_symbols", None) else math.pi)
    return _text(angle, naming)


def _argument(phase: Any, naming: Naming) -> str:
    import sympy

    if not getattr(phase, "free_symbols", None):
        return repr(math.atan2(complex(phase).imag, complex(phase).real))
    base, exponent = phase.as_base_exp()
    return _text(sympy.expand(exponent * sympy.log(sympy.nsimplify(base)) / sympy.I), naming)


def _text(angle: Any, naming: Naming) -> str:
    import sympy

    if not getattr(angle, "free_symbols", None):
        return repr(float(angle))
    # SymPy would print a float with too few digits to be recognised.
    spelt = {number: sympy.Symbol(f"({float(number)!r})") for number in angle.atoms(sympy.Float)}
    spelt.update({symbol: sympy.Symbol(naming(symbol.name)) for symbol in angle.free_symbols})
    return str(angle.xreplace(spelt))
