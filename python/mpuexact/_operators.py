"""Which Hamiltonians have a symmetry, what a drive conserves, and what a model does to an operator."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from typing import Any, Mapping, NamedTuple, Optional, Sequence

from ._algebra import Angles, Limits, add_models
from ._display import Table, facts
from ._documents import Document, output, returned
from ._errors import InputError
from ._matrices import Matrices
from ._models import Reading, holds_tensors
from ._records import Record
from ._request import Request, options
from ._sums import Sum, read_sum
from ._values import Value, value_or_text


@dataclass(frozen=True)
class Commutation(Record):
    """Whether H′·O = O·H on every ring of `from_cells` cells or more. It `holds` if so for all couplings.

    Otherwise it is so exactly where the `equations` are met, if that is `possible`. `conditions` has their
    coefficients, in reduced echelon form. `hamiltonian` and `dual` are the sums as they were understood.
    """

    holds: bool
    possible: bool
    couplings: tuple[str, ...]
    equations: tuple[str, ...]
    conditions: tuple[tuple[Value, ...], ...]
    from_cells: int
    wires: tuple[int, ...]
    parameters: tuple[str, ...]
    hamiltonian: str
    dual: Optional[str]
    certificate: Optional[Document] = field(default=None, repr=False)

    def __bool__(self) -> bool:
        return self.holds

    def _tables(self) -> list[Table]:
        answer = self.holds if self.holds or not self.possible else f"exactly when {', '.join(self.equations)}"
        question = "commutes" if self.dual is None else "H is carried to H′"
        return [facts(("H", self.hamiltonian), ("H′", self.dual), (question, answer))]


@dataclass(frozen=True)
class Conserved(Record):
    """A `basis` of the traceless conserved sums up to a range, shortest first, each as text that `commutes` reads.

    `sums` has the same as formulas.
    """

    count: int
    basis: tuple[str, ...]
    sums: tuple[str, ...]
    ranges: tuple[int, ...]
    from_cells: int
    wires: tuple[int, ...]
    parameters: tuple[str, ...]

    def _tables(self) -> list[Table]:
        return [Table((), [("count", self.count)]), Table(("range", "sum"), list(zip(self.ranges, self.sums)))]


class Term(NamedTuple):
    """A word from a wire on. A coefficient that depends on couplings or angles stays text."""

    first_wire: int
    word: str
    coefficient: Value | str


@dataclass(frozen=True)
class Image(Record):
    """U·M·U†, or one cell of U·H·U†, by its `terms`. `expression` is text that these functions read again."""

    terms: tuple[Term, ...]
    expression: str
    given: str
    image: str
    wires: tuple[int, ...]

    def _tables(self) -> list[Table]:
        return [Table((), [("given", self.given), ("image", self.image)])]


def commutes(
    models: Any,
    hamiltonian: Any,
    *,
    dual: Any = None,
    couplings: str | Sequence[Any] | None = None,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    antiunitary: Mapping[str, Any] | None = None,
    factors: Sequence[int] | None = None,
    layout: str | Sequence[str] | None = None,
    angles: Angles | None = None,
    certificate: bool | str | os.PathLike[str] | None = None,
    limits: Limits | None = None,
) -> Commutation:
    """For which couplings a Hamiltonian commutes with a model or with each of a list, or is carried to a `dual`.

    hamiltonian: text such as "J*ZZ + h*X", a SymPy expression or matrix, or one cell's terms as a SparsePauliOp of
        Qiskit or a PauliSum of Cirq. The symbols of an object are its couplings; those of text must be listed.
    symmetry, charges, antiunitary: on-site generators to commute with as well. Beside them, `models` may be [].
    factors: the dimensions of the wires into which a site is divided.
    layout: as for `load`. A list of arrays is one model's unit cell.
    certificate: True for one in the result, or a file to write, for `verify`.
    """
    request = Request(limits)
    sums = [read_sum(each) for each in (hamiltonian, dual) if each is not None]
    on_sites = Reading(symmetry=symmetry, charges=charges, antiunitary=antiunitary)
    words = _commutant(request, models, Reading(layout=layout), on_sites)
    words += [f"{flag}={each.text}" for flag, each in zip(("--hamiltonian", "--dual"), sums)]
    words += options(couplings=_couplings(couplings, sums), factors=factors, set=angles)
    proof = output(request, certificate, "proof.json")
    answer = request.answer(["commutes", *words, *options(certificate=proof)])
    return Commutation._read(answer, certificate=returned(request, proof))


def conserved(
    models: Any,
    range: int,
    *,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    antiunitary: Mapping[str, Any] | None = None,
    factors: Sequence[int] | None = None,
    layout: str | Sequence[str] | None = None,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> Conserved:
    """All sums of terms on at most `range` consecutive wires that commute with what `commutes` would take."""
    request = Request(limits)
    on_sites = Reading(symmetry=symmetry, charges=charges, antiunitary=antiunitary)
    words = _commutant(request, models, Reading(layout=layout), on_sites)
    return Conserved._read(request.answer(["conserved", *words, *options(range=range, factors=factors, set=angles)]))


def apply(
    model: Any,
    operator: Any = None,
    *,
    hamiltonian: Any = None,
    steps: int = 1,
    couplings: str | Sequence[Any] | None = None,
    layout: str | Sequence[str] | None = None,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> Image:
    """The image of one local operator such as "ZZ[0,3]", or of a Hamiltonian, after so many steps of a unitary."""
    if (operator is None) == (hamiltonian is None):
        raise InputError("apply takes either an operator or a hamiltonian; apply_to_state takes a state")
    request = Request(limits)
    flag = "--operator" if hamiltonian is None else "--hamiltonian"
    given = read_sum(operator if hamiltonian is None else hamiltonian)
    words = [f"{flag}={given.text}", *options(couplings=_couplings(couplings, [given]), steps=steps, set=angles)]
    answer = request.answer(["apply", *add_models(request, [model], Reading(layout=layout)), *words])
    return Image._read(answer, terms=[Term(wire, word, value_or_text(text)) for wire, word, text in answer["terms"]])


def _commutant(request: Request, models: Any, reading: Reading, on_sites: Reading) -> list[str]:
    is_several = isinstance(models, (list, tuple)) and not holds_tensors(models)
    listed = [] if models is None else list(models) if is_several else [models]
    return [*add_models(request, listed, reading), *Matrices(request).options(on_sites.sections())]


def _couplings(listed: str | Sequence[Any] | None, sums: Sequence[Sum]) -> str | None:
    if isinstance(listed, str):
        return listed
    found = [name for each in sums for name in each.couplings]
    return ",".join(dict.fromkeys([*map(str, listed or ()), *found])) or None
