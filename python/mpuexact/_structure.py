"""Looking into a model: its standard form, its operator on a ring, and its certificate."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any, Optional

from ._algebra import Angles, Limits, Model, add_models
from ._documents import add_document, output
from ._errors import RefutedError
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


@dataclass(frozen=True)
class Verification(Record):
    """Whether a certificate holds, and if not, the first thing that fails. It is true exactly if it holds."""

    holds: bool
    message: Optional[str]

    def __bool__(self) -> bool:
        return self.holds


def standard_form(model: Any, *, angles: Angles | None = None, limits: Limits | None = None) -> StandardForm:
    """The standard form on the least blocking."""
    request = Request(limits)
    return StandardForm._read(request.answer(["standard-form", *add_models(request, [model]), *options(set=angles)]))


def ring(model: Any, sites: int, *, angles: Angles | None = None, limits: Limits | None = None) -> Matrix:
    """The operator on a small ring, with site 0 as the first factor. The sites of a circuit are its cells."""
    request = Request(limits)
    return read_matrix(request.answer(["ring", *add_models(request, [model]), *options(sites=sites, set=angles)]))


def verify(
    certificate: Any, *, gap: str | os.PathLike[str] | None = None, limits: Limits | None = None
) -> Verification:
    """Checks a certificate, a dictionary or a path, without the code that made it. `gap` names a script to write."""
    request = Request(limits)
    words = [add_document(request, certificate, "certificate"), *options(gap=output(request, gap, "proof.g"))]
    try:
        return Verification._read(request.answer(["verify", *words]))
    except RefutedError as error:
        return Verification._read({"holds": False, "message": str(error)})
