"""A list of gates on numbered qubits, as Qiskit's and Cirq's objects become, and its two spellings for mpu."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable, Iterable, Mapping, Sequence

from ._errors import InputError, LimitError

Naming = Callable[[Any], str]
"""How the text spells each of a library's free parameters."""

GATES = {
    "id": "Id(2)", "x": "X", "y": "Y", "z": "Z", "h": "H", "s": "S", "sdg": "dagger(S)", "t": "T", "tdg": "dagger(T)",
    "sx": "SX", "p": "P", "rx": "RX", "ry": "RY", "rz": "RZ", "u3": "U",
    "cx": "CX", "cy": "CY", "cz": "CZ", "cp": "CP", "crz": "CRZ", "swap": "SWAP", "ccx": "CCX", "cswap": "CSWAP",
    "rxx": "RXX", "ryy": "RYY", "rzz": "RZZ",
}
"""OpenQASM's name of each gate that needs no decomposing, and its name in a matrix expression."""

PHASE = "gphase"
MATRIX = "matrix"

_PREAMBLE = [
    "OPENQASM 3.0;",
    'include "stdgates.inc";',
    "gate rzz(angle_) a, b { cx a, b; rz(angle_) b; cx a, b; }",
    "gate rxx(angle_) a, b { h a; h b; rzz(angle_) a, b; h a; h b; }",
    "gate ryy(angle_) a, b { sx a; sx b; rzz(angle_) a, b; inv @ sx a; inv @ sx b; }",
]
_MOST_UNROLLED = 1_000_000


@dataclass(frozen=True)
class Step:
    """One of GATES, a PHASE, a MATRIX, "measure" or "reset". Its first `controls` wires are controls."""

    name: str
    wires: tuple[int, ...]
    angles: tuple[str, ...] = ()
    controls: int = 0
    matrix: Any = None


@dataclass
class Program:
    """OpenQASM text, the matrices of the gates that it does not define, and what each line was made from."""

    text: str = ""
    matrices: dict[str, Any] = field(default_factory=dict)
    places: dict[int, str] = field(default_factory=dict)


def require_few(steps: int) -> None:
    if steps > _MOST_UNROLLED:
        raise LimitError(
            f"a loop unrolls to {steps:,} operations, and at most {_MOST_UNROLLED:,} are; "
            "give one period, or an mpuexact.Circuit with repeat="
        )


def tokens(parameters: Iterable[Any]) -> dict[Any, str]:
    """Names that OpenQASM allows, as most of those that people choose, such as θ[0] and h, are not."""
    return {parameter: f"p{number}" for number, parameter in enumerate(parameters)}


def to_qasm(
    qubits: int, parameters: Mapping[Any, str], parts: Iterable[tuple[str, Iterable[Step]]], prefix: str
) -> Program:
    """Each part is a place in the user's circuit, and its steps. The phase of the whole is left out.

    The names of the gates that are matrices start with `prefix`.
    """
    program = Program()
    lines = [*_PREAMBLE, f"qubit[{qubits}] q;"]
    for parameter, token in parameters.items():
        lines += [f"@mpu.name {parameter}", f"input float {token};"]

    name_of: dict[bytes, str] = {}
    for place, steps in parts:
        for step in steps:
            name = step.name
            if name == PHASE and not step.controls:
                continue
            if name == MATRIX:
                name = name_of.setdefault(step.matrix.astype(complex).tobytes(), f"{prefix}{len(name_of)}")
                program.matrices.setdefault(name, (place, step.matrix))
            operands = ", ".join(f"q[{wire}]" for wire in step.wires)
            lines.append(f"{'ctrl @ ' * step.controls}{_applied(name, step.angles)} {operands};")
            program.places[len(lines)] = place
    program.text = "\n".join(lines) + "\n"
    return program


def to_expression(qubits: int, steps: Iterable[Step]) -> str:
    """The product of the steps, with the lowest wire as the first factor."""
    factors = [_on_wires(_gate(step), step.wires, qubits) for step in steps]
    return "*".join(reversed(factors)) or f"Id({2 ** qubits})"


def _applied(name: str, angles: Sequence[str]) -> str:
    return f"{name}({', '.join(angles)})" if angles else name


def _gate(step: Step) -> str:
    if step.name == PHASE:
        gate = f"(Id(1)*exp(E(4)*({step.angles[0]})))"
    elif step.name in GATES:
        gate = _applied(GATES[step.name], step.angles)
    else:
        raise InputError(f"a gate with free parameters must be made of standard gates, and this holds a {step.name}")

    for size in range(len(step.wires) - step.controls, len(step.wires)):
        gate = f"(kron(Id(2)/2 + Sz(1/2), Id({2 ** size})) + kron(Id(2)/2 - Sz(1/2), {gate}))"
    return gate


def _on_wires(gate: str, wires: Sequence[int], qubits: int) -> str:
    """Neighbours are swapped until the wires stand side by side and in order, and swapped back after the gate."""

    def from_wire(matrix: str, first: int, width: int) -> str:
        before, after = first, qubits - first - width
        parts = [f"Id({2 ** before})"] * (before > 0) + [matrix] + [f"Id({2 ** after})"] * (after > 0)
        return f"kron({', '.join(parts)})" if len(parts) > 1 else matrix

    first = min(wires, default=0)
    standing = list(range(qubits))
    swaps = []
    for target, wire in enumerate(wires, start=first):
        for place in range(standing.index(wire), target, -1):
            standing[place - 1], standing[place] = standing[place], standing[place - 1]
            swaps.append(from_wire("SWAP", place - 1, 2))
    return "*".join([*swaps, from_wire(gate, first, len(wires)), *reversed(swaps)])
