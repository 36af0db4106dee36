"""Turns a matrix of any library into what mpu reads: an array in a file, an expression, or JSON."""

from __future__ import annotations

import numbers
import os
from fractions import Fraction
from typing import Any, Mapping, Sequence

from . import _arrays, _cirq, _qiskit, _tenpy
from ._errors import InputError, warn
from ._exact import Matrix
from ._request import Request, file_argument
from ._values import Cyclotomic, spell

SECTIONS = ("symmetry", "group", "charges")

_GATE_KEYS = ("gate", "matrix", "u", "v", "antiunitary")
_EVERY_INTEGER = 2**53
_SHORT = 2**-10


def library_of(source: object) -> Any:
    """The module that reads an object of Qiskit or Cirq, or None."""
    return next((library for library in (_qiskit, _cirq) if library.is_object(source)), None)


def is_array(source: object) -> bool:
    """Whether it has entries that are numbers: an array or operator of any library, or nested lists."""
    if isinstance(source, (list, tuple)):
        return len(source) > 0 and all(isinstance(item, numbers.Complex) or is_array(item) for item in source)
    has_own_form = _tenpy.is_array(source) or _arrays.is_archive(source) or library_of(source) is not None
    return has_own_form or hasattr(source, "__array__") or hasattr(source, "toarray")


def fits_option(matrix: object) -> bool:
    if isinstance(matrix, Mapping) and list(matrix) == ["antiunitary"]:
        matrix = matrix["antiunitary"]
    return isinstance(matrix, (str, os.PathLike)) or is_array(matrix)


class Matrices:
    """Attaches the arrays of one model to a request. `sites` are the model's, if it is TeNPy's."""

    def __init__(self, request: Request, sites: Sequence[Any] = ()) -> None:
        self._request = request
        self._sites = sites
        self._has_sorted_array = False
        self._has_other_array = False
        self._has_expression = False

    def dense(self, source: Any) -> Any:
        """What NumPy can make an array of, with the first wire as the first factor."""
        if _tenpy.is_array(source):
            self._has_sorted_array |= _tenpy.has_charges(source)
            return _tenpy.dense(source, self._sites)
        if isinstance(source, (list, tuple)):
            return [self.dense(item) for item in source]

        self._has_other_array = True
        if _arrays.is_archive(source):
            if len(source.files) != 1:
                raise InputError(f"this .npz file holds {source.files}; pick one, as in archive[name]")
            return _arrays.unpack(source)[0]
        library = library_of(source)
        return source if library is None else library.matrix(source)

    def file(self, source: Any, label: str = "") -> str:
        """The argument that names an array, or is an expression."""
        if not isinstance(source, (str, os.PathLike)):
            return self.attach(self.dense(source), label)
        self._has_expression |= not _arrays.is_array_file(source)
        self._has_other_array |= _arrays.is_array_file(source)
        return file_argument(source) if isinstance(source, os.PathLike) or _arrays.is_array_file(source) else source

    def attach(self, source: Any, label: str = "") -> str:
        return self._request.attach(_arrays.to_npy(source), label, "array.npy")

    def options(self, sections: Mapping[str, Mapping[str, Any]]) -> list[str]:
        """Named matrices as --symmetry, --group and --charge."""
        words = []
        for key, section in sections.items():
            for name, matrix in section.items():
                if "=" in str(name) or str(name).startswith("-"):
                    raise InputError(f"{key}: a name cannot hold = or start with -, as {name!r} does")
                flag = "--charge" if key == "charges" else f"--{key}"
                if key == "symmetry" and isinstance(matrix, Mapping) and list(matrix) == ["antiunitary"]:
                    flag, matrix = "--antiunitary", matrix["antiunitary"]
                if not fits_option(matrix):
                    raise InputError(f"{key} {name!r}: give an array of numbers, or an expression such as 'X'")
                own = self._site_operator(matrix, key)
                source = self.file(matrix) if own is None else self.attach(own)
                words += [flag, f"{name}={source}"]
        return words

    def entries(self, item: Any) -> Any:
        """A document that is no model, in the types of JSON."""
        if isinstance(item, Mapping):
            return {str(name): self.entries(inner) for name, inner in item.items()}
        return [self.entries(inner) for inner in item] if isinstance(item, (list, tuple)) else self.json(item)

    def json(self, item: Any, key: str = "") -> Any:
        """What stands under a key of a model, in the types of JSON. mpu puts exact values in the place of arrays."""
        if key in SECTIONS and isinstance(item, Mapping):
            return {str(name): self._matrix(matrix, key) for name, matrix in item.items()}
        if key == "matrices" and isinstance(item, (list, tuple)):
            return [self._matrix(matrix, key) for matrix in item]
        if key in _GATE_KEYS:
            return self._matrix(item, key)
        if item is None or isinstance(item, (str, bool)):
            return item
        if hasattr(item, "to_dict"):
            return self.json(item.to_dict())
        if isinstance(item, Mapping) and not _arrays.is_archive(item):
            return {str(name): self.json(inner, name) for name, inner in item.items()}
        if isinstance(item, (list, tuple, range)):
            return [self.json(inner) for inner in item]
        if isinstance(item, numbers.Number) or not is_array(item):
            return _number(item)
        if hasattr(item, "free_symbols"):
            # A product of SymPy's matrices may be unevaluated.
            return self.json((item.as_explicit() if getattr(item, "is_MatrixExpr", False) else item).tolist())
        return self.json(_exact_entries(self.dense(item)))

    def warn_of_bases(self) -> None:
        """An array does not say in which order its states are, if TeNPy has two."""
        orders = [order for order in map(_tenpy.order, self._sites) if order != sorted(order)]
        if orders and self._has_other_array:
            warn(
                f"TeNPy holds a site's basis in the order {orders[0]}, and an array that is not TeNPy's is read in the "
                "order without charges; an operator from site.get_op, or its name, is always right"
            )
        elif not self._sites and self._has_sorted_array and (self._has_other_array or self._has_expression):
            warn(
                "a TeNPy array has its states sorted by charge, and without its site the other matrices are read in "
                "that order too, in which spin down comes first; an operator from site.get_op is always right"
            )

    def _site_operator(self, matrix: object, key: str) -> Any:
        if not self._sites or not isinstance(matrix, str):
            return None
        return _tenpy.named_operator(self._sites, matrix, is_charge=key == "charges")

    def _matrix(self, matrix: Any, key: str) -> Any:
        if (own := self._site_operator(matrix, key)) is not None:
            return {"$array": self.attach(own)}
        if isinstance(matrix, (str, os.PathLike)):
            named = self.file(matrix)
            return {"$array": named} if _arrays.is_array_file(matrix) else named
        if key in _GATE_KEYS and (library := library_of(matrix)) and (product := library.expression(matrix)):
            self._has_expression = True
            return {"$rounded": product}
        if isinstance(matrix, Matrix) or hasattr(matrix, "free_symbols") or not is_array(matrix):
            self._has_expression = True
            return self.json(matrix)
        found = self.dense(matrix)
        return {"$array": self.attach(found)} if _holds_floats(found) else self.json(_exact_entries(found))


def _holds_floats(item: Any) -> bool:
    if isinstance(item, (list, tuple)):
        return any(map(_holds_floats, item))
    if isinstance(item, numbers.Number) or hasattr(item, "free_symbols"):
        return isinstance(item, numbers.Complex) and not isinstance(item, numbers.Rational)
    array = _arrays.to_numpy(item, keeps_objects=True)
    return _holds_floats(array.tolist()) if array.dtype == object else array.dtype.kind in "fc"


def _exact_entries(item: Any) -> Any:
    """Nested lists of the entries. A float is exact only if it is as short as 0.5 is."""
    if isinstance(item, (list, tuple)):
        return [_exact_entries(inner) for inner in item]
    if isinstance(item, bool):
        return int(item)
    if isinstance(item, (float, complex)) and (item.real % _SHORT != 0 or item.imag % _SHORT != 0):
        raise InputError(
            "in a dictionary, only gates, generators and charges may be rounded arrays; "
            "give a tensor as an array by itself, with its layout"
        )
    if isinstance(item, numbers.Number) or not is_array(item):
        return item
    return _exact_entries(_arrays.to_numpy(item, keeps_objects=True).tolist())


def _number(item: Any) -> int | str:
    if isinstance(item, numbers.Integral):
        return int(item) if abs(int(item)) < _EVERY_INTEGER else spell(int(item))
    if isinstance(item, (Fraction, Cyclotomic)) or hasattr(item, "free_symbols"):
        # mpu reads SymPy's spelling.
        return spell(item)
    if isinstance(item, numbers.Complex) and item.imag == 0:
        real = float(item.real)
        return int(real) if real.is_integer() and abs(real) < _EVERY_INTEGER else repr(real)
    if isinstance(item, numbers.Complex):
        return f"{float(item.real)!r}{float(item.imag):+}*E(4)"
    raise InputError(f"a model cannot hold a {type(item).__name__}")
