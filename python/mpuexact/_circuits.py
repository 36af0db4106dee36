"""Circuits, written in Python as they are in a model file."""

from __future__ import annotations

import numbers
from dataclasses import dataclass
from typing import Any, Iterable, Sequence

from ._errors import InputError
from ._matrices import library_of


@dataclass(frozen=True, eq=False)
class Gate:
    """A layer: a matrix of any library, or an expression such as "RZZ(J)". It acts from every site, unless told where.

    at: a copy starts at this site of each cell, or at each of these. `Gate("CZ", at=[0, 2])` is two gates.
    on: one copy acts on these wires of each cell, in order. `Gate("CZ", on=[0, 2])` is one gate.
    """

    matrix: Any
    at: int | Sequence[int] | None = None
    on: int | Sequence[int] | None = None

    def to_dict(self) -> dict[str, Any]:
        places = {"at": self.at, "on": self.on}
        return {"gate": self.matrix, **{key: _sites(key, sites) for key, sites in places.items() if sites is not None}}


@dataclass(frozen=True)
class Shift:
    """A layer: one factor of every site moves right by so many sites."""

    by: int = 1
    factor: int = 0

    def to_dict(self) -> dict[str, Any]:
        return {"shift": self.by, "factor": self.factor}


@dataclass(frozen=True, eq=False)
class Circuit:
    """Layers in the order in which they act, `repeat` times, with a period of `cell` sites.

    A layer is a Gate, a Shift, a dictionary as in a file, or a bare matrix for a Gate from every site. `factors` are
    the dimensions of a site's tensor factors. `parameters` names the free angles: verdicts hold for all their values.
    Those of Qiskit's and Cirq's gates need not be named.
    """

    layers: Sequence[Any]
    parameters: Sequence[Any] = ()
    factors: int | Sequence[int] = (2,)
    cell: int = 1
    repeat: int = 1

    def to_dict(self) -> dict[str, Any]:
        layers = [_layer(layer) for layer in (self.layers if _is_list_of_layers(self.layers) else [self.layers])]
        gates = [layer.get("gate") for layer in layers]
        own = [name for gate in gates if (library := library_of(gate)) for name in library.parameters(gate)]
        names = [str(name) for name in _several(self.parameters)]
        names += [name for name in dict.fromkeys(own) if name not in names]

        circuit = {"factors": _several(self.factors), "cell": self.cell, "repeat": self.repeat, "layers": layers}
        return {"parameters": names, "circuit": circuit}


def _is_list_of_layers(layers: Any) -> bool:
    return isinstance(layers, Iterable) and not isinstance(layers, (str, dict)) and library_of(layers) is None


def _several(items: Any) -> list[Any]:
    """A lone item is a list of one, and a string is not its letters."""
    is_list = hasattr(items, "__iter__") and not isinstance(items, str)
    return list(items) if is_list else [items]


def _sites(key: str, sites: Any) -> list[int]:
    listed = _several(sites.tolist() if hasattr(sites, "tolist") else sites)
    if not all(isinstance(site, numbers.Real) for site in listed):
        raise InputError(
            f"a Gate's {key} is a number or a flat list of numbers, not {sites!r}: at=[0, 2] is two copies, from the "
            "sites 0 and 2, and on=[0, 2] is one gate on those two wires; for several such gates, give several layers"
        )
    return listed


def _layer(layer: Any) -> Any:
    if isinstance(layer, (Gate, Shift)):
        return layer.to_dict()
    return layer if isinstance(layer, dict) else Gate(layer).to_dict()
