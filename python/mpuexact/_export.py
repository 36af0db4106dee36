"""A model on a ring of qubits, as OpenQASM 3 and as a circuit of Qiskit.

Qiskit reads OpenQASM 3 only with a package that many lack. But mpu writes one standard gate on each line, with angles
that are sums of products, and those lines are all that is read here.
"""

from __future__ import annotations

import math
import re
from typing import Any, Mapping

from ._algebra import Angles, Limits, add_models
from ._errors import warn
from ._request import Request, options

_INPUT = re.compile(r"^(?:@mpu\.name (.*)\n)?input \S+ (\w+);$", re.MULTILINE)
_REGISTER = re.compile(r"^qubit\[(\d+)\] q;\n", re.MULTILINE)
_CALL = re.compile(r"((?:\w+ @ )*)(\w+)(?:\((.*)\))?(.*);")
_IN_QISKIT = {"U": "u", "gphase": "global_phase"}


def to_qasm(model: Any, sites: int, *, angles: Angles | None = None, limits: Limits | None = None) -> str:
    """OpenQASM 3 for a model on a ring of so many sites, which for a circuit are cells. Wire 0 is qubit 0."""
    request = Request(limits)
    return request.text(["convert", *add_models(request, [model]), *options(to="qasm", sites=sites, set=angles)])


def to_qiskit(model: Any, sites: int, *, angles: Angles | None = None, limits: Limits | None = None) -> Any:
    """The QuantumCircuit of `to_qasm`, with a Parameter for each free angle."""
    from qiskit.circuit import Parameter, QuantumCircuit
    from qiskit.circuit.library import get_standard_gate_name_mapping

    header, qubits, body = _REGISTER.split(to_qasm(model, sites, angles=angles, limits=limits))
    if "are rounded" in header:
        warn("some gates of the model were broken up with rounded angles, so the circuit is only close to it")
    symbols = {"pi": math.pi, **{token: Parameter(name or token) for name, token in _INPUT.findall(header)}}
    gates = get_standard_gate_name_mapping()

    circuit = QuantumCircuit(int(qubits))
    for modifiers, name, arguments, operands in _CALL.findall(body):
        values = [_angle(text, symbols) for text in arguments.split(", ") if text]
        gate = gates[_IN_QISKIT.get(name, name)].base_class(*values)
        for modifier in reversed(re.findall(r"\w+", modifiers)):
            gate = gate.control(1, ctrl_state=int(modifier == "ctrl"), annotated=False)
        if gate.num_qubits == 0:
            circuit.global_phase += values[0]
        else:
            circuit.append(gate, [int(wire) for wire in re.findall(r"\d+", operands)])
    return circuit


def _angle(text: str, symbols: Mapping[str, Any]) -> Any:
    total: Any = 0.0
    for term in text.replace(" - ", " + -").split(" + "):
        product: Any = -1.0 if term.startswith("-") else 1.0
        for operation, factor in re.findall(r"([*/]?)([^*/]+)", term.lstrip("-")):
            number = symbols[factor] if factor in symbols else float(factor)
            product = product / number if operation == "/" else product * number
        total = total + product
    return total
