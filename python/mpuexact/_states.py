"""Matrix-product states: their symmetry, their class, and their images."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any, Iterable, Mapping, Optional, Sequence

from . import _arrays, _quimb, _tenpy
from ._algebra import Angles, Limits, add_models
from ._display import Table, facts
from ._documents import Document
from ._errors import InputError, RefutedError
from ._matrices import Matrices
from ._models import Reading
from ._networks import is_mps
from ._records import Record
from ._request import Request, file_argument, options
from ._values import Value, value
from ._verdicts import Cohomology, read_cohomology

_FORMAT = "mpu-state/1"
_LAYOUT = "left,physical,right"
_AXES = 3


@dataclass(frozen=True)
class Unbroken(Record):
    """What a single block of the state keeps: a finite group of this `order`, and these `charges`."""

    whole: bool
    order: int
    generators: tuple[str, ...]
    charges: tuple[str, ...]


@dataclass(frozen=True)
class StringOrder(Record):
    """The phases by which the `ends` of a string must transform for it to be nonzero. `bare` ends need no operator."""

    string: str
    bare: bool
    ends: dict[str, Value]


@dataclass(frozen=True)
class StatePhase(Record):
    """Whether a state is `symmetric`, and the class of what is `unbroken`. Unless `proved`, it has a `residual`."""

    symmetric: bool
    proved: bool
    cell: int
    blocks: int
    unbroken: Unbroken
    group: Optional[str]
    cohomology: Cohomology
    charge_per_site: dict[str, Any]
    string_orders: tuple[StringOrder, ...]
    residual: Optional[float]

    def _names(self) -> Iterable[str]:
        return [*self.unbroken.generators, *self.unbroken.charges, *self.charge_per_site]

    def _tables(self) -> list[Table]:
        kept = ", ".join([*self.unbroken.generators, *self.unbroken.charges]) or "nothing"
        summary = facts(
            ("proved", self.proved),
            ("residual", self.residual),
            ("symmetric", self.symmetric),
            ("blocks", self.blocks if self.blocks > 1 else None),
            ("unbroken", None if self.unbroken.whole else kept),
            ("group", self.group),
            ("cohomology", self.cohomology),
        )
        strings = [
            (order.string, ", ".join(f"{name}: {phase}" for name, phase in order.ends.items()))
            for order in self.string_orders
        ]
        return [
            summary,
            Table(("generator", "charge for each site"), list(self.charge_per_site.items())),
            Table(("string", "phases of its ends"), strings),
        ]


def classify(
    state: Any,
    *,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    antiunitary: Mapping[str, Any] | None = None,
    layout: str | Sequence[str] | None = None,
    tolerance: float | None = None,
    limits: Limits | None = None,
) -> StatePhase:
    """The SPT class of a matrix-product state, with proof if it is exact.

    An exact state is a list with a matrix for each state of a site, or a file in mpu-state/1, or its dictionary. An MPS
    of TeNPy or quimb is estimated, and so are arrays with a `layout` such as "left,physical,right": one tensor, a unit
    cell, or all sites of a finite chain. `tolerance` is then the largest residual that is rounded.
    """
    request = Request(limits)
    matrices = Matrices(request, _tenpy.sites_of(state))
    if layout is not None or is_mps(state):
        words = ["estimate", *_tensors(matrices, state, layout), *options(tolerance=tolerance)]
    else:
        words = ["classify", _add_state(request, state)]
    words += matrices.options(Reading(symmetry=symmetry, charges=charges, antiunitary=antiunitary).sections())
    matrices.warn_of_bases()

    try:
        answer = request.answer(words)
    except RefutedError as error:
        if "symmetric" not in error.details:
            raise
        answer = dict(error.details)
    per_site = {name: _number(charge) for name, charge in answer["chargePerSite"].items()}
    found = read_cohomology(answer["cohomology"], answer["class"])
    return StatePhase._read(answer, cohomology=found, charge_per_site=per_site)


def apply_to_state(
    model: Any, state: Any, *, steps: int = 1, angles: Angles | None = None, limits: Limits | None = None
) -> Document:
    """The image of an exact state, given as for `classify`, after so many steps of a unitary model."""
    request = Request(limits)
    words = options(state=_add_state(request, state), steps=steps, set=angles)
    return Document(request.document(["apply", *add_models(request, [model]), *words]))


def _add_state(request: Request, state: Any) -> str:
    if isinstance(state, (str, os.PathLike)) and not _arrays.is_array_file(state):
        return file_argument(state)
    if not isinstance(state, (list, tuple, Mapping)) or _arrays.is_archive(state):
        raise InputError(
            f'name the axes of an array, as in layout="{_LAYOUT}", for an estimate; '
            "for a proof, give a list with a matrix for each state of a site"
        )
    given: Mapping[str, Any] = state if isinstance(state, Mapping) else {"matrices": state}
    contents = {"format": _FORMAT, **given}
    return request.step(["assemble", request.attach_json(Matrices(request).json(contents), "state")], "state")


def _tensors(matrices: Matrices, state: Any, layout: str | Sequence[str] | None) -> list[str]:
    if is_mps(state):
        is_open = state.bc != "infinite" if _tenpy.is_mps(state) else not state.cyclic
        tensors = _tenpy.state_tensors(state) if _tenpy.is_mps(state) else _quimb.state_tensors(state)
        files = [matrices.attach(tensor, f"tensor {site}") for site, tensor in enumerate(tensors)]
        return [*files, *options(layout=_LAYOUT, open=is_open)]

    if _arrays.is_archive(state):
        state = _arrays.unpack(state)
    is_list = isinstance(state, (list, tuple))
    is_cell = is_list and any(_arrays.is_array_file(item) or _arrays.to_numpy(item).ndim >= _AXES for item in state)
    files = [matrices.file(tensor, f"tensor {site}") for site, tensor in enumerate(state if is_cell else [state])]
    return [*files, *options(layout=layout)]


def _number(json: Any) -> Value | complex | None:
    """An exact value is text, and an estimate a number or a real and an imaginary part."""
    if isinstance(json, list):
        return complex(*json)
    return value(json) if isinstance(json, str) else None if json is None else float(json)
