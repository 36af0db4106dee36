"""The fusion rules and F-symbols of operators that need have no inverse."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from typing import Any, Iterable, Optional, Sequence

from ._algebra import Angles, Limits, Model
from ._categories import FusionRule, FusionTerm, rules_table
from ._display import Table, facts
from ._documents import Document, output, returned
from ._models import Reading, add_generators
from ._records import Record
from ._request import Request, options
from ._values import Value


@dataclass(frozen=True)
class FusionObject(Record):
    """A simple block of the operators or of their products, with its tensor as a `model`."""

    name: str
    bond: int
    period: int
    dimension: Optional[Value]
    dual: Optional[str]
    invertible: bool
    loop: Optional[Value]
    model: Model = field(repr=False)


@dataclass(frozen=True)
class FusionGenerator(Record):
    """An operator that was given, as a sum of objects."""

    name: str
    terms: tuple[FusionTerm, ...]


@dataclass(frozen=True)
class Fusion(Record):
    """The objects and rules that some operators generate, on sites of dimension `physical`.

    `table` has the F-symbols, for `category`; if it is None, `why_no_symbols` says why. `translates` says that some
    rule keeps a shift. `category` is None if it has no known name, and `anomalous` if that is undecided.
    """

    rank: int
    physical: int
    objects: tuple[FusionObject, ...]
    generators: tuple[FusionGenerator, ...]
    rules: tuple[FusionRule, ...]
    translates: bool
    why_no_symbols: Optional[str]
    category: Optional[str]
    anomalous: Optional[bool]
    anomaly_reason: Optional[str]
    table: Optional[Document] = field(repr=False)
    certificate: Optional[Document] = field(repr=False)

    def _names(self) -> Iterable[str]:
        return [each.name for each in self.objects] + [each.name for each in self.generators]

    def _tables(self) -> list[Table]:
        summary = facts(
            ("category", self.category),
            ("anomalous", "undecided" if self.anomalous is None else self.anomalous),
            ("reason", self.anomaly_reason),
            ("no F-symbols", self.why_no_symbols),
            *((f"given {given.name}", " + ".join(map(str, given.terms))) for given in self.generators),
        )
        objects = [(each.name, each.bond, each.dimension, each.dual, each.invertible) for each in self.objects]
        return [
            summary,
            Table(("object", "bond", "dimension", "dual", "invertible"), objects),
            rules_table(self.rules, unit="1"),
        ]


def fusion(
    *operators: Any,
    layout: str | Sequence[str] | None = None,
    tolerance: float | None = None,
    field: int | str | None = None,
    certificate: bool | str | os.PathLike[str] | None = None,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> Fusion:
    """Closes some matrix-product operators under products, or raises LimitError if they do not close.

    Give each as an argument, or name them in one dictionary. Arrays are read as by `load`.
    """
    request = Request(limits)
    names = add_generators(request, operators, Reading(layout=layout, tolerance=tolerance, field=field))
    table, proof = request.expect("table.json"), output(request, certificate, "proof.json")
    answer = request.answer(["fusion", *names, *options(output=table, objects="-", certificate=proof, set=angles)])
    return Fusion._read(answer, table=returned(request, table), certificate=returned(request, proof))
