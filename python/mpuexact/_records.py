"""Results that show all their fields as tables, and the LaTeX of any result."""

from __future__ import annotations

import dataclasses
from fractions import Fraction
from typing import Any, Mapping, Sequence, Type, TypeVar

from ._display import Plot, Table, Tabular
from ._errors import InputError
from ._exact import Matrix
from ._fields import read
from ._latex import Page, formula
from ._representations import Solution
from ._values import Cyclotomic, spell
from ._verdicts import Flow, Verdict

_R = TypeVar("_R", bound="Record")


@dataclasses.dataclass(frozen=True)
class Record(Tabular):
    notes: tuple[str, ...] = dataclasses.field(repr=False)
    """What limits the meaning of the result, such as a part of the symmetry that was left out."""

    @classmethod
    def _read(cls: Type[_R], json: Mapping[str, Any], **others: Any) -> _R:
        return read(cls, json, **others)

    def _cells(self) -> dict[str, Any]:
        shown = {name: item for name, item in vars(self).items() if name != "notes" and not isinstance(item, Plot)}
        return {name.replace("_", " "): item for name, item in shown.items()}

    def _tables(self) -> list[Table]:
        facts, lists = [], []
        for name, item in self._cells().items():
            if isinstance(item, tuple) and item and isinstance(item[0], Record):
                lists.append(_listing(item))
            elif item is not None:
                facts.append((name, _brief(item)))
        return [Table((), facts), *lists]


def latex(result: Tabular | Matrix | Flow | Cyclotomic | Fraction | int | Sequence[Tabular]) -> str:
    """A result or a list of them as tables, for amsmath and amssymb; or a number, flow or matrix for math mode."""
    if isinstance(result, (Tabular, Matrix)):
        return result.to_latex()
    if isinstance(result, (Flow, Cyclotomic, Fraction, int)):
        return formula(spell(result))
    if not isinstance(result, (list, tuple)) or not all(isinstance(each, Tabular) for each in result):
        raise InputError(f"latex takes a result of this package or a list of them, and not a {type(result).__name__}")

    records = [each for each in result if isinstance(each, Record)]
    if len(records) == len(result) and len({type(each) for each in records}) == 1:
        return Page([_listing(records).texts()], [name for each in records for name in each._names()]).latex
    return "\n".join(each.to_latex() for each in result)


def _listing(records: Sequence[Record]) -> Table:
    rows = [record._cells() for record in records]
    names = [name for name in rows[0] if any(row[name] is not None for row in rows)]
    return Table(names, [[_brief(row[name]) for name in names] for row in rows])


def _brief(item: Any) -> Any:
    """What stands for an item in one cell of a table."""
    if isinstance(item, (Verdict, Solution)):
        return item.kind if isinstance(item, Verdict) else f"dimension {item.dim}"
    if isinstance(item, Mapping):
        return "…" if "format" in item else ", ".join(f"{name}: {_brief(inner)}" for name, inner in item.items())
    return f"{len(item)} items" if isinstance(item, tuple) and item and isinstance(item[0], Record) else item
