"""What holds between several models: equivalence, equality, and the anomaly of the group that they generate."""

from __future__ import annotations

from dataclasses import dataclass

from ._display import Table, Tabular
from ._request import Json
from ._values import Value, optional_value, value
from ._verdicts import Cohomology


@dataclass(frozen=True)
class Comparison(Tabular):
    """Whether two MPUs are in one phase. An answer is None where it is undecided or does not apply."""

    equivalent: bool | None
    strongly_equivalent: bool | None
    reason: str
    invariant: str | None
    element: str | None

    def __bool__(self) -> bool:
        raise TypeError("a Comparison holds two answers: test .equivalent or .strongly_equivalent")

    def _tables(self) -> list[Table]:
        equivalent = "undecided" if self.equivalent is None else self.equivalent
        rows = [("equivalent", equivalent), ("strongly equivalent", self.strongly_equivalent), ("reason", self.reason)]
        return [Table((), rows)]


@dataclass(frozen=True)
class Relation(Tabular):
    """On L sites of dimension `physical`, U = phase_per_site^L·V and U·V = commutator_phase^L·V·U.

    A phase is None where there is none. `equal` and `commute` say that it is 1.
    """

    equal: bool
    commute: bool
    phase_per_site: Value | None
    commutator_phase: Value | None
    physical: int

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

    @property
    def anomalous(self) -> bool:
        return self.cohomology.order > 1

    def _tables(self) -> list[Table]:
        facts = [
            ("group", f"<{', '.join(self.generators)}>, of order {self.group_order}"),
            ("anomaly in H³", self.cohomology),
            ("site's class in H²", self.per_site),
            ("site's dimension", self.physical),
        ]
        classes = [(c.representative, c.order, c.size, c.invariant) for c in self.classes]
        unbroken = [(f"<{', '.join(group.generators) or 1}>", group.order) for group in self.unbroken]
        return [
            Table((), facts),
            Table(("class of", "order", "size", "cyclic invariant"), classes),
            Table(("largest subgroups with no anomaly", "order"), unbroken if self.anomalous else []),
        ]


def read_comparison(json: Json) -> Comparison:
    answers = json["equivalent"], json["stronglyEquivalent"]
    return Comparison(*answers, reason=json["reason"], invariant=json["invariant"], element=json["element"])


def read_relation(json: Json) -> Relation:
    phases = optional_value(json["phasePerSite"]), optional_value(json["commutatorPhase"])
    return Relation(json["equal"], json["commute"], *phases, physical=json["physical"])


def read_anomaly(json: Json) -> Anomaly:
    classes = [CyclicInvariant(c["element"], c["order"], c["size"], value(c["invariant"])) for c in json["classes"]]
    return Anomaly(
        group_order=json["order"],
        generators=tuple(json["generators"]),
        physical=json["physical"],
        cohomology=Cohomology(tuple(json["h3"]), tuple(json["class"]), json["anomalyOrder"]),
        per_site=Cohomology(tuple(json["multiplier"]), tuple(json["perSiteClass"]), json["perSiteOrder"]),
        classes=tuple(classes),
        unbroken=tuple(Subgroup(group["order"], tuple(group["generators"])) for group in json["unbroken"]),
    )
