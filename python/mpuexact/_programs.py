"""Circuits on a fixed number of qubits: Qiskit's, Cirq's and OpenQASM, on their way to mpu and back."""

from __future__ import annotations

import os
import re
from typing import Any, Mapping, Sequence

from . import _cirq, _qiskit
from ._errors import InputError
from ._matrices import Matrices
from ._request import Request, file_argument, options

_QASM_FILE = re.compile(r".*\.qasm[23]?", re.IGNORECASE | re.DOTALL)


def is_program(source: object) -> bool:
    return _qiskit.is_circuit(source) or _cirq.is_circuit(source) or _is_text(source) or _is_file(source)


def add_program(request: Request, source: Any, label: str, stem: str = "0") -> str:
    """The argument that names the circuit. The gates that it has as matrices become options of the request."""
    if _is_text(source):
        return request.attach(source.encode(), label, f"{stem}.qasm")
    if _is_file(source):
        return file_argument(source)

    program = (_qiskit if _qiskit.is_circuit(source) else _cirq).program(source, f"matrix{request.size}_")
    request.wording.name_lines(program.places)
    for name, (place, matrix) in program.matrices.items():
        request.options += ["--gate", f"{name}={Matrices(request).attach(matrix, place)}"]
    return request.attach(program.text.encode(), label, f"{stem}.qasm")


def chain_options(
    request: Request,
    source: Any,
    bulk: bool,
    wires: str | Sequence[Any] | None,
    chain: str | None,
    gates: Mapping[str, Any] | None,
) -> list[str]:
    words = options(bulk=bool(bulk), wires=_wire_list(source, wires), chain=chain if is_program(source) else None)
    return words + Matrices(request).options({"gate": gates or {}})


def _wire_list(source: Any, wires: str | Sequence[Any] | None) -> str | None:
    """The order of the chain, given by numbers, by names or by the library's own qubits."""
    if wires is None or isinstance(wires, str):
        return wires
    library = _qiskit if _qiskit.is_circuit(source) else _cirq if _cirq.is_circuit(source) else None
    number_of = {} if library is None else library.wires_of(source)

    def spell(wire: Any) -> str:
        if isinstance(wire, str) or hasattr(wire, "__index__"):
            return str(wire)
        if wire not in number_of:
            raise InputError(f"wires: {wire} is no qubit of the circuit")
        return str(number_of[wire])

    return ",".join(map(spell, wires))


def _is_text(source: object) -> bool:
    if not isinstance(source, str) or source.lstrip().startswith("{"):
        return False
    return (";" in source or "\n" in source) and not os.path.exists(source)


def _is_file(source: object) -> bool:
    return isinstance(source, (str, os.PathLike)) and _QASM_FILE.fullmatch(os.fspath(source)) is not None
