"""Reads a dataclass from JSON by the types of its fields.

The field `lower_bound` is the key "lowerBound". Python 3.9 evaluates these types, so they say Optional and not |.
"""

from __future__ import annotations

import dataclasses
import functools
import re
import typing
from fractions import Fraction
from typing import Any, Callable, Mapping, Type, TypeVar, Union

from ._display import Plot
from ._exact import Matrix, read_matrix
from ._values import Cyclotomic, fraction, spell, value, value_or_text

_T = TypeVar("_T")

_KEYS = {"cohomology_class": "class"}
_READERS: dict[Any, Callable[[Any], Any]] = {
    Fraction: lambda json: fraction(spell(json)),
    Matrix: read_matrix,
    Plot: Plot,
    complex: lambda parts: None if None in parts else complex(*parts),
    float: float,
}


def read(kind: Type[_T], json: Mapping[str, Any], /, **others: Any) -> _T:
    """`others` are more JSON, or finished values, under the names of fields. A missing key gives the default."""
    values = {}
    for name, key, hint, default in _fields(kind):  # type: ignore[arg-type]
        item = others[name] if name in others else json.get(key)
        values[name] = default if item is None else _convert(hint, item)
    return kind(**values)


@functools.lru_cache(maxsize=None)
def _fields(kind: Any) -> list[tuple[str, str, Any, Any]]:
    hints, found = typing.get_type_hints(kind), []
    for field in dataclasses.fields(kind):
        key = _KEYS.get(field.name) or re.sub("_(.)", lambda letter: letter[1].upper(), field.name)
        empty = () if field.name == "notes" else None
        default = empty if field.default is dataclasses.MISSING else field.default
        found.append((field.name, key, hints[field.name], default))
    return found


def _convert(kind: Any, json: Any) -> Any:
    if json is None or dataclasses.is_dataclass(json):
        return json
    origin, parts = typing.get_origin(kind), typing.get_args(kind)
    if origin is Union and Cyclotomic in parts:
        return value_or_text(spell(json)) if str in parts else value(spell(json))
    if origin is Union:
        return _convert(parts[0], json)
    if origin is tuple:
        return tuple(_convert(parts[0], item) for item in json)
    if origin is dict:
        return {name: _convert(parts[1], item) for name, item in json.items()}
    if kind in _READERS:
        return _READERS[kind](json)
    if dataclasses.is_dataclass(kind):
        return read(kind, json)
    return kind(json) if isinstance(kind, type) and issubclass(kind, dict) else json
