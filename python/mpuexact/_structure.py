"""Looking into a model: its standard form, and its operator on a ring."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ._algebra import Angles, Limits, Model, add_models
from ._exact import Matrix, read_matrix
from ._records import Record
from ._request import Request, options


@dataclass(frozen=True)
class StandardForm(Record):
    """The gates u and v on blocks of `k` sites, and the symmetry's x, y and z for each generator.

    Unless it is `orthonormal`, the gates are unitary for the Gram matrices of the left and right spaces.
    """

    k: int
    left: int
    right: int
    orthonormal: bool
    normalized: bool
    u: Matrix
    v: Matrix
    left_gram: Matrix
    right_gram: Matrix
    x: dict[str, Matrix]
    y: dict[str, Matrix]
    z: dict[str, Matrix]
    normal_model: Model


def standard_form(model: Any, *, angles: Angles | None = None, limits: Limits | None = None) -> StandardForm:
    """The standard form on the least blocking."""
    request = Request(limits)
    return StandardForm._read(request.answer(["standard-form", *add_models(request, [model]), *options(set=angles)]))


def ring(model: Any, sites: int, *, angles: Angles | None = None, limits: Limits | None = None) -> Matrix:
    """The operator on a small ring, with site 0 as the first factor. The sites of a circuit are its cells."""
    request = Request(limits)
    return read_matrix(request.answer(["ring", *add_models(request, [model]), *options(sites=sites, set=angles)]))
