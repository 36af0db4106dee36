"""Numbers, representations and cohomology of a group such as "S4" or "(1,2,3),(1,2)"."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Optional, Sequence

from ._algebra import Limits
from ._documents import Document, add_document
from ._exact import Matrix
from ._records import Record
from ._request import Request, options
from ._values import Value, spell, value


@dataclass(frozen=True)
class Decomposition(Record):
    """A multiplicity for each row of the character table of `cohomology_class`."""

    group: str
    cohomology_class: tuple[int, ...]
    degree: int
    multiplicities: tuple[int, ...]


@dataclass(frozen=True)
class Irrep(Record):
    row: int
    degree: int
    generators: dict[str, Matrix]


@dataclass(frozen=True)
class CohomologyGroup(Record):
    """The orders of the cyclic `factors`, and on request each class with its projective irreps' degrees."""

    group: str
    degree: int
    factors: tuple[int, ...]
    classes: Optional[tuple[tuple[int, ...], ...]]
    projective_degrees: Optional[tuple[tuple[int, ...], ...]]


@dataclass(frozen=True)
class CocycleClass(Record):
    """The class of a table of phases. Against another table, whether they are cohomologous, and by which cochain."""

    factors: tuple[int, ...]
    cohomology_class: tuple[int, ...]
    order: int
    regular_classes: Optional[tuple[str, ...]]
    cohomologous: Optional[bool]
    cochain: Optional[dict[str, Value]]


@dataclass(frozen=True)
class Limit(Record):
    name: str
    value: int
    maximum: int
    description: str


def calc(expression: Any, *, limits: Limits | None = None) -> Value:
    """The exact value of an expression such as "(1+I)/sqrt(2)", or of one of SymPy's."""
    return value(Request(limits).answer(["calc", f" {spell(expression)}"])["value"])


def decimal(expression: Any, digits: int = 10, *, limits: Limits | None = None) -> str:
    """An expression or an exact value to so many significant digits, all of them correct."""
    return str(Request(limits).answer(["calc", f" {spell(expression)}", *options(digits=digits)])["decimal"])


def decompose(
    group: str, *factors: int | str | Sequence[int], symmetric: int = 1, exterior: int = 1, limits: Limits | None = None
) -> Decomposition:
    """A product of representations, or its symmetric and then exterior power, in irreps.

    A factor is a row of `table(group)`, a list of multiplicities, or a text such as "0@1" for a projective row.
    """
    words = [",".join(map(str, factor)) if isinstance(factor, (list, tuple)) else str(factor) for factor in factors]
    words += options(symmetric=symmetric, exterior=exterior)
    return Decomposition._read(Request(limits).answer(["decompose", group, *words]))


def irreps(group: str, *, cohomology_class: Sequence[int] | None = None, limits: Limits | None = None) -> list[Irrep]:
    """Unitary matrices on the group's generators, for each row of its character table."""
    words = options(**{"class": cohomology_class})
    return [Irrep._read(line) for line in Request(limits).answers(["irreps", group, *words])]


def cohomology(
    group: str,
    degree: int = 2,
    *,
    projective: bool = False,
    antiunitary: Sequence[int] | None = None,
    limits: Limits | None = None,
) -> CohomologyGroup:
    """H²(G, U(1)) or H³(G, U(1)). The generators in `antiunitary`, counted from 1, act on U(1) by conjugation."""
    words = options(degree=degree, projective=bool(projective), antiunitary=antiunitary or None)
    answer = Request(limits).answer(["cohomology", group, *words])
    return CohomologyGroup._read(answer, degree=degree, factors=answer["h3" if degree == 3 else "multiplier"])


def standard_cocycle(
    group: str, cohomology_class: Sequence[int], degree: int = 2, *, limits: Limits | None = None
) -> Document:
    """The table of the standard cocycle with these coordinates."""
    return Document(Request(limits).document(["cohomology", group, *options(degree=degree, cocycle=cohomology_class)]))


def cocycle(table: Any, against: Any = None, *, limits: Limits | None = None) -> CocycleClass:
    """Checks a table of degree two or three, a dictionary or a path, and finds its class; or raises RefutedError."""
    request = Request(limits)
    other = None if against is None else add_document(request, against, "second table")
    answer = request.answer(["cocycle", add_document(request, table, "table"), *options(against=other)])
    return CocycleClass._read(answer, factors=answer["h3" if "h3" in answer else "multiplier"])


def limits() -> list[Limit]:
    """The limits on sizes, which the keyword `limits` of each function raises."""
    return [Limit._read(line) for line in Request().answers(["limits"])]
