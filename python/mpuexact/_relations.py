"""What holds between several models: equivalence, equality, and the anomaly of the group that they generate."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Iterable, Optional, Union

from ._display import Table, Tabular
from ._documents import Document
from ._fields import read
from ._request import Json
from ._values import Value
from ._verdicts import Cohomology


@dataclass(frozen=True)
class Comparison(Tabular):
    """Whether two MPUs are in one phase. An answer is None where it is undecided or does not apply."""

    equivalent: Optional[bool]
    strongly_equivalent: Optional[bool]
    reason: str
    invariant: Optional[str]
    element: Optional[str]
    notes: tuple[str, ...] = ()
    certificate: Optional[Document] = field(default=None, repr=False)

    def __bool__(self) -> bool:
        raise TypeError("a Comparison holds two answers: test .equivalent or .strongly_equivalent")

    def _tables(self) -> list[Table]:
        equivalent = "undecided" if self.equivalent is None else self.equivalent
        rows = [("equivalent", equivalent), ("strongly equivalent", self.strongly_equivalent), ("reason", self.reason)]
        return [Table((), rows)]


@dataclass(frozen=True)
class Relation(Tabular):
    """On L sites of dimension `physical`, U = phase_per_site^L·V and U·V = commutator_phase^L·V·U.

    A phase is None where there is none, and text if it depends on the `parameters`, for all of whose values this holds.
    `equal` and `commute` say that it is 1.
    """

    equal: bool
    commute: bool
    phase_per_site: Union[Value, str, None]
    commutator_phase: Union[Value, str, None]
    physical: int
    notes: tuple[str, ...] = ()
    parameters: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        raise TypeError("a Relation holds two answers: test .equal or .commute")

    def _tables(self) -> list[Table]:
        rows = [("equal", self.equal, self.phase_per_site), ("commute", self.commute, self.commutator_phase)]
        return [Table(("", "exactly", f"up to this phase for each site of dimension {self.physical}"), rows)]


@dataclass(frozen=True)
class CyclicInvariant:
    """The anomaly's invariant at one conjugacy class."""

    representative: str
    order: int
    size: int
    invariant: Value


@dataclass(frozen=True)
class Subgroup:
    order: int
    generators: tuple[str, ...]


@dataclass(frozen=True)
class Anomaly(Tabular):
    """The group that some MPUs generate, its class in H³, and the class in H² of its phases for each site.

    `unbroken` lists the maximal subgroups with no anomaly, one of each conjugacy class.
    """

    group_order: int
    generators: tuple[str, ...]
    physical: int
    cohomology: Cohomology
    per_site: Cohomology
    classes: tuple[CyclicInvariant, ...]
    unbroken: tuple[Subgroup, ...]
    notes: tuple[str, ...] = ()
    antiunitary: tuple[str, ...] = ()
    certificate: Optional[Document] = field(default=None, repr=False)
    cocycle: Optional[Document] = field(default=None, repr=False)

    @property
    def anomalous(self) -> bool:
        return self.cohomology.order > 1

    @property
    def forbids_unique_ground_state(self) -> bool:
        """An anomaly does, and so does a projective class on each site."""
        return self.anomalous or self.per_site.order > 1

    def _names(self) -> Iterable[str]:
        return self.generators

    def _tables(self) -> list[Table]:
        facts = [
            ("group", f"<{', '.join(self.generators)}>, of order {self.group_order}"),
            *(("antiunitary", name) for name in self.antiunitary),
            ("anomaly in H³", self.cohomology),
            ("site's class in H²", self.per_site),
            ("site's dimension", self.physical),
            ("forbids a unique ground state", self.forbids_unique_ground_state),
        ]
        classes = [(c.representative, c.order, c.size, c.invariant) for c in self.classes]
        unbroken = [(f"<{', '.join(group.generators) or 1}>", group.order) for group in self.unbroken]
        return [
            Table((), facts),
            Table(("class of", "order", "size", "cyclic invariant"), classes),
            Table(("largest subgroups with no anomaly", "order"), unbroken if self.anomalous else []),
        ]


def read_anomaly(json: Json, certificate: Document | None, cocycle: Document | None) -> Anomaly:
    return read(
        Anomaly,
        json,
        group_order=json["order"],
        cohomology=Cohomology(tuple(json["h3"]), tuple(json["class"]), json["anomalyOrder"]),
        per_site=Cohomology(tuple(json["multiplier"]), tuple(json["perSiteClass"]), json["perSiteOrder"]),
        classes=[read(CyclicInvariant, each, representative=each["element"]) for each in json["classes"]],
        certificate=certificate,
        cocycle=cocycle,
    )
