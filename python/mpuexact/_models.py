"""Adds whatever a user holds as a model to a request, and gives the argument that names it."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from typing import Any, Mapping, Sequence

from . import _arrays, _networks, _tenpy
from ._circuits import Circuit
from ._errors import InputError
from ._matrices import Matrices, fits_option, is_array, library_of
from ._programs import add_program, is_program
from ._request import Json, Request, file_argument, options

_KEYS_OF_A_MODEL = ("format", "tensor", "standardForm", "circuit", "rule")
_GENERATOR_NAME = re.compile(r"[^\W\d_][\w-]*")
_TENSOR_AXES = 4


@dataclass(frozen=True)
class Reading:
    """The keywords that say how a model is read."""

    layout: str | Sequence[str] | None = None
    brickwork: bool = False
    symmetry: Mapping[str, Any] | None = None
    charges: Mapping[str, Any] | None = None
    group: Mapping[str, Any] | None = None
    tolerance: float | None = None
    field: int | str | None = None
    chain: str | None = None
    antiunitary: Mapping[str, Any] | None = None

    def sections(self) -> dict[str, Mapping[str, Any]]:
        """The matrices that were given, under their keys in a model."""
        given = {"symmetry": self.symmetry, "group": self.group, "charges": self.charges}
        for key, section in {**given, "antiunitary": self.antiunitary}.items():
            if section is not None and not isinstance(section, Mapping):
                raise InputError(f"{key} takes a dictionary of named matrices, such as {{'x': X}}")

        if self.antiunitary is not None:
            unitary = self.symmetry or {}
            if both := [name for name in self.antiunitary if name in unitary]:
                raise InputError(f"{both[0]!r} is named under both symmetry and antiunitary")
            given["symmetry"] = {**unitary, **{name: {"antiunitary": m} for name, m in self.antiunitary.items()}}
        return {key: section for key, section in given.items() if section is not None}

    def recognition(self) -> list[str]:
        return options(tolerance=self.tolerance, field=self.field)


def _is_model(source: Mapping[str, Any]) -> bool:
    return _arrays.is_archive(source) or any(key in source for key in _KEYS_OF_A_MODEL)


def holds_tensors(source: object) -> bool:
    """Whether it is a tensor, a cell or a gate, in memory or in files, rather than an exact model."""
    if isinstance(source, (list, tuple)) and source:
        return all(_arrays.is_array_file(item) or (is_array(item) and library_of(item) is None) for item in source)
    return _networks.is_mpo(source) or _arrays.is_array_file(source) or (is_array(source) and not is_program(source))


def add_model(request: Request, source: Any, reading: Reading, label: str = "model", stem: str | None = None) -> str:
    """Messages call it `label`. If a `stem` is given, the file has that name, after which mpu names a generator."""
    if is_program(source) and not reading.brickwork:
        return _add_circuit(request, source, reading, "circuit" if label == "model" else label, stem)
    if isinstance(source, (str, os.PathLike)) and not _is_arrays(source, reading) and not _is_text(source):
        label = os.fspath(source)
        if not reading.sections() and stem is None:
            return file_argument(source)
    return request.step(making(request, source, reading, label), label, f"{stem or 0}.json")


def add_generators(request: Request, given: Sequence[Any], reading: Reading) -> list[str]:
    """Models that are given one by one, in one list, or in one dictionary that names them."""
    only = given[0] if len(given) == 1 else None
    if isinstance(only, Mapping) and not _is_model(only):
        for name in only:
            if not _GENERATOR_NAME.fullmatch(str(name)):
                raise InputError(f"a generator's name is a letter and then letters, digits, _ or -, not {name!r}")
        names = [add_model(request, model, reading, str(name), stem=str(name)) for name, model in only.items()]
    else:
        # mpu names these a, b, c, …, unless all are the user's own files.
        listed = only if isinstance(only, (list, tuple)) and not holds_tensors(only) else given
        names = [add_model(request, model, reading, f"generator {n}") for n, model in enumerate(listed, start=1)]
    if not names:
        raise InputError("at least one generator is needed")
    return names


def making(request: Request, source: Any, reading: Reading, label: str = "model") -> list[str]:
    """The command that prints the exact model."""
    if is_program(source) and not reading.brickwork:
        return ["power", add_model(request, source, reading, label), "--exponent", "1"]
    matrices = Matrices(request, _tenpy.sites_of(source))
    sections = reading.sections()
    if not _is_arrays(source, reading):
        command = _assembling(request, matrices, _document(request, matrices, source, label), reading)
    elif all(fits_option(matrix) for section in sections.values() for matrix in section.values()):
        command = ["import", *_tensors(matrices, source, reading), *matrices.options(sections)]
    else:
        bare = request.step(["import", *_tensors(matrices, source, reading)], label)
        command = _assembling(request, matrices, bare, reading)
    matrices.warn_of_bases()
    return command


def array_arguments(request: Request, source: Any, reading: Reading) -> list[str]:
    """The arguments of a command that takes the arrays as they are."""
    matrices = Matrices(request, _tenpy.sites_of(source))
    words = [*_tensors(matrices, source, reading), *matrices.options(reading.sections())]
    matrices.warn_of_bases()
    return words


def _add_circuit(request: Request, source: Any, reading: Reading, label: str, stem: str | None) -> str:
    if reading.group is not None:
        raise InputError("a circuit on qubits takes no group; give it as an mpuexact.Circuit")
    if not request.has_symmetry:
        request.options += Matrices(request).options(reading.sections())
        request.has_symmetry = True
    return add_program(request, source, label, stem or "0")


def _is_arrays(source: object, reading: Reading) -> bool:
    return reading.brickwork or holds_tensors(source)


def _is_text(source: object) -> bool:
    return isinstance(source, str) and source.lstrip().startswith("{") and not os.path.exists(source)


def _document(request: Request, matrices: Matrices, source: Any, label: str) -> str:
    if _is_text(source):
        return request.attach(source.encode(), label, "model.json")
    if isinstance(source, (str, os.PathLike)):
        return file_argument(source)
    if isinstance(source, (Circuit, Mapping)):
        return request.attach_json(matrices.json(source), label)
    raise InputError(
        f"this {type(source).__name__} is no model: give an array, a list of arrays, an MPO of TeNPy or quimb, "
        "a circuit, a dictionary or a path"
    )


def _assembling(request: Request, matrices: Matrices, model: str, reading: Reading) -> list[str]:
    replacements: Json = {}
    if "symmetry" in reading.sections():
        replacements["group"] = None
    if reading.charges is not None:
        replacements["chargeGroup"] = None
    replacements.update(matrices.json(reading.sections()))
    replace = request.attach_json(replacements, "") if replacements else None
    return ["assemble", model, *options(replace=replace), *reading.recognition()]


def _tensors(matrices: Matrices, source: Any, reading: Reading) -> list[str]:
    if reading.brickwork or _tenpy.is_gate(source):
        return [matrices.file(source, "gate"), "--brickwork", *reading.recognition()]

    if _networks.is_mpo(source):
        cell, is_open = _networks.sites(source)
        layout, attach = _networks.LAYOUT, matrices.attach
    else:
        cell, is_open, attach = _cell(source), reading.chain == "open", matrices.file
        layout = _networks.LAYOUT if all(map(_tenpy.is_array, cell)) else _layout(source, reading)
    files = [attach(site, f"tensor {i}" if len(cell) > 1 else "tensor") for i, site in enumerate(cell)]
    return [*files, *options(layout=layout, open=is_open), *reading.recognition()]


def _layout(source: object, reading: Reading) -> str:
    if library_of(source) is not None:
        raise InputError("this is a gate: give it as a layer of an mpuexact.Circuit, or with brickwork=True")
    if reading.layout is None:
        raise InputError(
            'name the axes of the array, as in layout="left,right,out,in", since exchanging two can invert the '
            "index; for a two-site gate, give brickwork=True instead"
        )
    return reading.layout if isinstance(reading.layout, str) else ",".join(reading.layout)


def _cell(source: Any) -> Sequence[Any]:
    """A list is a cell if it holds tensors, and otherwise the first axis of one tensor."""
    if _arrays.is_archive(source):
        return _arrays.unpack(source)
    if not isinstance(source, (list, tuple)):
        return [source]
    if any(map(_tenpy.is_gate, source)):
        raise InputError("give several gates as the layers of an mpuexact.Circuit, which says where each acts")
    return source if any(_arrays.is_array_file(item) or _axes(item) >= _TENSOR_AXES for item in source) else [source]


def _axes(source: Any) -> int:
    if isinstance(source, (list, tuple)):
        return 1 + _axes(source[0])
    if _tenpy.is_array(source):
        return len(source.get_leg_labels())
    return 2 if library_of(source) is not None else _arrays.to_numpy(source).ndim
