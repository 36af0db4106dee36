"""Results about a group: its characters, the solutions of ρ⊗ρ = x⊗y, and the phases of a representation.

A representation is a tuple of multiplicities, one for each row of the group's character table.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Optional

from ._display import Table, Tabular, abelian_group
from ._request import Json
from ._values import Value


@dataclass(frozen=True)
class ConjugacyClass:
    representative: str
    order: int
    size: int


@dataclass(frozen=True)
class CharacterTable(Tabular):
    """`characters[i][j]` is irreducible i at class j. A projective table has no Frobenius-Schur `indicators`."""

    group: str
    order: int
    generators: tuple[str, ...]
    classes: tuple[ConjugacyClass, ...]
    characters: tuple[tuple[Value, ...], ...]
    indicators: Optional[tuple[int, ...]]

    def _tables(self) -> list[Table]:
        header = (f"{self.group}, of order {self.order}", *(c.representative for c in self.classes))
        classes = [("order", *(c.order for c in self.classes)), ("size", *(c.size for c in self.classes))]
        return [Table(header, [*classes, *((f"ρ{i}", *row) for i, row in enumerate(self.characters))])]


@dataclass(frozen=True)
class _Factorisation(Tabular):
    group: str
    rho: tuple[int, ...]
    x: tuple[int, ...]
    y: tuple[int, ...]
    cohomology_class: tuple[int, ...]
    exp_index: Fraction
    exp2_spi: tuple[Optional[Value], ...]
    refined_spi: tuple[Optional[Value], ...]

    def _show(self, *own: tuple[str, object]) -> list[Table]:
        factors = [("ρ", self.rho), ("x", self.x), ("y", self.y), ("class", self.cohomology_class)]
        indices = [("e^ind", self.exp_index), ("e^(2 ind_g)", self.exp2_spi), ("refined SPI", self.refined_spi)]
        return [Table((), [("group", self.group), *own, *factors, *indices])]


@dataclass(frozen=True)
class Solution(_Factorisation):
    """A solution of ρ⊗ρ = x⊗y, with x in `cohomology_class`. The SPIs follow the columns of the character table."""

    dim: int
    kind: str
    orbit_size: int

    def _tables(self) -> list[Table]:
        return self._show(("dimension", self.dim), ("kind", self.kind), ("orbit", self.orbit_size))


@dataclass(frozen=True)
class PhaseGenerator(_Factorisation):
    """A solution on a `block` of sites. Its `order` is None if infinite. `least_block` says that no fewer sites do."""

    order: Optional[int]
    block: int
    least_block: bool

    def _tables(self) -> list[Table]:
        return self._show(("order", self.order or "∞"), ("block", self.block))


@dataclass(frozen=True)
class Phases(Tabular):
    """The abelian group of strong phases of ρ, and the `coordinates` of the model that was given, if any.

    Unless it is `complete`, the rank is that of the whole group, and the rest describes the subgroup that was found.
    """

    group: str
    rho: tuple[int, ...]
    linear: bool
    rank: int
    torsion: tuple[int, ...]
    complete: bool
    generators: tuple[PhaseGenerator, ...]
    coordinates: Optional[tuple[int, ...]]
    notes: tuple[str, ...] = ()

    def _tables(self) -> list[Table]:
        found = abelian_group(self.torsion, len(self.generators) - len(self.torsion))
        facts: list[tuple[str, object]] = [("group", self.group), ("ρ", self.rho)]
        label = "strong phases of trivial class" if self.linear else "strong phases"
        facts.append((label, found if self.complete else f"not complete: of rank {self.rank}, and holding {found}"))
        if self.coordinates is not None:
            facts.append(("model's coordinates", self.coordinates))

        rows = []
        for number, g in enumerate(self.generators, start=1):
            block = g.block if g.least_block else f"≤{g.block}"
            invariants = g.exp_index, g.cohomology_class, g.exp2_spi, g.refined_spi
            rows.append((f"P{number}", g.order or "∞", block, *invariants))
        header = ("generator", "order", "block", "e^ind", "class", "e^(2 ind_g)", "refined SPI")
        return [Table((), facts), Table(header, rows)]


def write_solution(solution: Solution | PhaseGenerator) -> Json:
    json = {"group": solution.group, "class": solution.cohomology_class}
    json.update(rho=solution.rho, x=solution.x, y=solution.y)
    return {**json, "block": solution.block} if isinstance(solution, PhaseGenerator) else json
