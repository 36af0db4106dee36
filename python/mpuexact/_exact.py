"""Exact matrices, as results hold them."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Mapping

from ._latex import formula
from ._values import Value, spell, value

_WIDEST_IN_A_CELL = 4
_WIDEST_IN_A_NOTEBOOK = 16


@dataclass(frozen=True)
class Matrix:
    """A matrix of exact values, by its nonzero entries. `numpy.array` rounds it, and `sympy.sympify` keeps it exact."""

    shape: tuple[int, int]
    entries: Mapping[tuple[int, int], Value]

    def __getitem__(self, position: tuple[int, int]) -> Value:
        row, column = range(self.shape[0])[position[0]], range(self.shape[1])[position[1]]
        return self.entries.get((row, column), Fraction(0))

    def __str__(self) -> str:
        return self._rows() if max(self.shape) <= _WIDEST_IN_A_CELL else f"a {self.shape[0]}×{self.shape[1]} matrix"

    def to_latex(self) -> str:
        """For math mode."""
        return formula(self._rows())

    def _repr_latex_(self) -> str | None:
        return f"${self.to_latex()}$" if max(self.shape) <= _WIDEST_IN_A_NOTEBOOK else None

    def _rows(self) -> str:
        return "[" + ",".join(f"[{','.join(map(spell, row))}]" for row in self.tolist()) + "]"

    def tolist(self) -> list[list[Value]]:
        return [[self[row, column] for column in range(self.shape[1])] for row in range(self.shape[0])]

    def to_dict(self) -> dict[str, Any]:
        """As in a model file."""
        entries = [[row, column, spell(entry)] for (row, column), entry in self.entries.items()]
        return {"rows": self.shape[0], "columns": self.shape[1], "entries": entries}

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        import numpy

        rounded = numpy.zeros(self.shape, dtype=complex)
        for position, entry in self.entries.items():
            rounded[position] = complex(entry)
        return rounded if dtype is None else rounded.astype(dtype)

    def _sympy_(self) -> Any:
        import sympy

        return sympy.ImmutableMatrix(self.tolist())


def read_matrix(json: Any) -> Matrix:
    """Reads the forms that mpu prints."""
    if isinstance(json, list):
        shape = len(json), len(json[0])
        entries = [(row, column, entry) for row, listed in enumerate(json) for column, entry in enumerate(listed)]
    elif "diagonal" in json:
        shape = len(json["diagonal"]), len(json["diagonal"])
        entries = [(k, k, entry) for k, entry in enumerate(json["diagonal"])]
    elif "permutation" in json:
        shape = len(json["permutation"]), len(json["permutation"])
        entries = [(image, k, 1) for k, image in enumerate(json["permutation"])]
    else:
        shape = (json["size"], json["size"]) if "size" in json else (json["rows"], json["columns"])
        entries = json["entries"]
    return Matrix(shape, {(row, column): value(spell(entry)) for row, column, entry in entries if entry != 0})
