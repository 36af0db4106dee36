"""Results that read themselves from JSON by the types of their fields, and show as tables.

The field `lower_bound` is the key "lowerBound". Python 3.9 evaluates these types, so they say Optional and not |.
"""

from __future__ import annotations

import dataclasses
import re
import typing
from fractions import Fraction
from typing import Any, Callable, Mapping, Type, TypeVar, Union

from ._display import Plot, Table, Tabular
from ._exact import Matrix, read_matrix
from ._representations import Solution, read_solution
from ._values import Cyclotomic, fraction, spell, value
from ._verdicts import Verdict, read_verdict

_R = TypeVar("_R", bound="Record")

_KEYS = {"cohomology_class": "class"}
_READERS: dict[Any, Callable[[Any], Any]] = {
    Fraction: lambda json: fraction(spell(json)),
    Matrix: read_matrix,
    Plot: Plot,
    Solution: read_solution,
    Verdict: read_verdict,
    float: float,
}


@dataclasses.dataclass(frozen=True)
class Record(Tabular):
    notes: tuple[str, ...] = dataclasses.field(repr=False)
    """What limits the meaning of the result, such as a part of the symmetry that was left out."""

    @classmethod
    def _read(cls: Type[_R], json: Mapping[str, Any], **others: Any) -> _R:
        """`others` are more JSON, under the names of fields. A key that is missing is None."""
        types = typing.get_type_hints(cls)
        found = {name: others[name] if name in others else json.get(_key(name)) for name in types}
        found["notes"] = found["notes"] or ()
        return cls(**{name: _read(types[name], item) for name, item in found.items()})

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


def _listing(records: tuple[Record, ...]) -> Table:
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


def _key(name: str) -> str:
    return _KEYS.get(name) or re.sub("_(.)", lambda letter: letter[1].upper(), name)


def _read(kind: Any, json: Any) -> Any:
    if json is None:
        return None
    origin, parts = typing.get_origin(kind), typing.get_args(kind)
    if origin is Union:
        return value(spell(json)) if Cyclotomic in parts else _read(parts[0], json)
    if origin is tuple:
        return tuple(_read(parts[0], item) for item in json)
    if origin is dict:
        return {name: _read(parts[1], item) for name, item in json.items()}
    if kind in _READERS:
        return _READERS[kind](json)
    if isinstance(kind, type) and issubclass(kind, Record):
        return kind._read(json)
    return kind(json) if isinstance(kind, type) and issubclass(kind, dict) else json
