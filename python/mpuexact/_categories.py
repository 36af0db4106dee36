"""Fusion categories, by their tables of F-symbols."""

from __future__ import annotations

import numbers
import os
from dataclasses import dataclass, field
from typing import Any, Iterable, Mapping, Optional, Sequence

from ._algebra import Limits, Model
from ._display import Table
from ._documents import Document, add_document
from ._records import Record
from ._request import Request, options, parse
from ._values import Value, spell


@dataclass(frozen=True)
class FusionTerm(Record):
    """So many copies of an object, times a `weight` for each site, and shifted by `shift` sites."""

    object: str
    multiplicity: int
    shift: Optional[int]
    weight: Optional[Value]

    def __str__(self) -> str:
        factors = [spell(self.multiplicity)] * (self.multiplicity != 1)
        factors += [f"({spell(self.weight)})^L"] * (self.weight not in (None, 1))
        factors += [f"T^{self.shift}"] * bool(self.shift)
        return "·".join([*factors, self.object])


@dataclass(frozen=True)
class FusionRule(Record):
    left: str
    right: str
    terms: tuple[FusionTerm, ...]

    def __str__(self) -> str:
        return f"{self.left} × {self.right} = {' + '.join(map(str, self.terms)) or 0}"


@dataclass(frozen=True)
class Category(Record):
    """A table whose pentagon is proved. `loops` has one for each of `self_dual`. None is unnamed or undecided."""

    rank: int
    objects: tuple[str, ...]
    duals: tuple[str, ...]
    dimensions: tuple[Value, ...]
    self_dual: tuple[str, ...]
    loops: tuple[Value, ...]
    rules: tuple[FusionRule, ...]
    name: Optional[str]
    anomalous: Optional[bool]
    reason: str
    table: Document = field(repr=False)

    def _names(self) -> Iterable[str]:
        return self.objects

    def _tables(self) -> list[Table]:
        anomalous = "undecided" if self.anomalous is None else self.anomalous
        loops = dict(zip(self.self_dual, self.loops))
        rows = [(*row, loops.get(row[0])) for row in zip(self.objects, self.duals, self.dimensions)]
        return [
            Table((), [("category", self.name), ("anomalous", anomalous), ("reason", self.reason)]),
            Table(("object", "dual", "dimension", "loop"), rows),
            rules_table(self.rules, unit=self.objects[0]),
        ]


@dataclass(frozen=True)
class CategoryComparison(Record):
    """Whether a `relabelling` and a gauge carry one table into another. None is undecided."""

    equivalent: Optional[bool]
    relabelling: Optional[dict[str, str]]
    reason: str

    def __bool__(self) -> bool:
        raise TypeError("a CategoryComparison may be undecided: test .equivalent")


def rules_table(rules: Sequence[FusionRule], unit: str) -> Table:
    return Table(("fusion rules",), [(rule,) for rule in rules if unit not in (rule.left, rule.right)])


def category(table: Any, *, recognise: bool = False, limits: Limits | None = None) -> Category:
    """Checks a table of F-symbols and names it, or raises RefutedError with the pentagon that fails.

    table: a name such as "Fibonacci" or "Rep(D4)", a path, a dictionary as in a file, or a result that has a table.
    recognise: the decimals of a file are rounded. Floats in a dictionary always are.
    """
    request = Request(limits)
    exact = request.expect("table.json")
    words = options(recognise=bool(recognise) or _holds_floats(table), output=exact)
    answer = request.answer(["category", _add_table(request, table, "table"), *words])
    return Category._read(answer, table=parse(request.returned(exact) or ""))


def compare_categories(
    first: Any, second: Any, *, recognise: bool = False, limits: Limits | None = None
) -> CategoryComparison:
    """Whether two tables, given as for `category`, are equivalent."""
    request = Request(limits)
    names = _add_table(request, first, "first"), _add_table(request, second, "second")
    words = options(recognise=bool(recognise) or _holds_floats([first, second]))
    return CategoryComparison._read(request.answer(["category", *names, *words]))


def anyon_chain(
    table: Any, steps: str | Sequence[str] | None = None, *, limits: Limits | None = None
) -> dict[str, Model]:
    """The operator of each object, on the chain whose sites are the edges x → x·r for r among the `steps`."""
    request = Request(limits)
    name = _add_table(request, table, "table")
    if _holds_floats(table):
        name = request.step(["category", name, "--recognise", "--output", "-"], "table")
    lines = request.answers(["model", "anyon-chain", name, *options(steps=steps)])
    return {line["object"]: Model(line["model"]) for line in lines}


def _add_table(request: Request, table: Any, label: str) -> str:
    if isinstance(table, (str, os.PathLike)):
        return add_document(request, table, label)
    contents = getattr(table, "table", table)
    named = {"format": "mpu-fusion/1", **contents} if isinstance(contents, Mapping) else contents
    return add_document(request, named, label)


def _holds_floats(item: Any) -> bool:
    if isinstance(item, (list, tuple, Mapping)):
        return any(map(_holds_floats, item.values() if isinstance(item, Mapping) else item))
    return isinstance(item, numbers.Complex) and not isinstance(item, numbers.Rational)
