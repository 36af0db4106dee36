"""Reads the MPOs of quimb by the labels of their legs.

The physical legs of site i are upper_ind(i) and lower_ind(i), and the lower one is the input. Bonds have random names,
and are told apart by the neighbour that shares them.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, Sequence

from ._errors import InputError, warn

if TYPE_CHECKING:
    from numpy.typing import NDArray

_Bonds = Sequence["tuple[list[int], list[int]]"]
"""For each site, the axes of its left and of its right bond."""


def is_mpo(source: object) -> bool:
    return hasattr(source, "upper_ind") and hasattr(source, "lower_ind") and hasattr(source, "cyclic")


def tensors(mpo: Any) -> list[NDArray[Any]]:
    """With the axes left, right, out, in."""
    import numpy

    sites = [_site(mpo, site) for site in range(mpo.L)]
    bonds = _short_ring_bonds(mpo, sites) if mpo.cyclic and mpo.L < 3 else _shared_bonds(sites, mpo.cyclic)

    # quimb keeps a power of ten apart from the tensors.
    scale = 10 ** (getattr(mpo, "exponent", 0) / mpo.L)

    arrays = []
    for site, (tensor, (left, right)) in enumerate(zip(sites, bonds)):
        upper, lower = tensor.inds.index(mpo.upper_ind(site)), tensor.inds.index(mpo.lower_ind(site))
        data = numpy.asarray(tensor.data)
        order = [*left, *right, upper, lower]
        if len(order) != data.ndim:
            raise InputError(f"site {site} of the MPO has a leg that is neither physical nor shared with a neighbour")

        # Several bonds to one neighbour become one axis, and none become an axis of length 1.
        shape = [math.prod(data.shape[axis] for axis in axes) for axes in (left, right, [upper], [lower])]
        array = data.transpose(order).reshape(shape)
        arrays.append(array if scale == 1 else array * scale)
    return arrays


def _site(mpo: Any, site: int) -> Any:
    try:
        tensor = mpo[site]
    except KeyError:
        tensor = None
    if not {mpo.upper_ind(site), mpo.lower_ind(site)} <= set(getattr(tensor, "inds", ())):
        raise InputError(f"site {site} of the MPO must be one tensor, with both physical legs")
    return tensor


def _shared_bonds(sites: Sequence[Any], is_ring: bool) -> _Bonds:
    def shared(site: int, neighbour: int) -> list[int]:
        if not is_ring and not 0 <= neighbour < len(sites):
            return []
        labels = set(sites[site].inds) & set(sites[neighbour % len(sites)].inds)
        return [sites[site].inds.index(label) for label in sorted(labels)]

    return [(shared(site, site - 1), shared(site, site + 1)) for site in range(len(sites))]


def _short_ring_bonds(mpo: Any, sites: Sequence[Any]) -> _Bonds:
    """On one or two sites both bonds lead to one neighbour, and only the order of the axes tells left from right."""
    bonds = []
    for site, tensor in enumerate(sites):
        physical = mpo.upper_ind(site), mpo.lower_ind(site)
        axes = [axis for axis, label in enumerate(tensor.inds) if label not in physical]
        bonds.append((axes[:1], axes[1:]))

    lefts = [[tensor.inds[axis] for axis in left] for tensor, (left, _) in zip(sites, bonds)]
    rights = [[tensor.inds[axis] for axis in right] for tensor, (_, right) in zip(sites, bonds)]
    if not all(lefts) or lefts != rights[::-1]:
        raise InputError("the labels of a ring of under three sites do not tell left from right; give a longer ring")
    warn("on a ring of under three sites, each tensor's first bond is taken as its left one, as quimb builds them")
    return bonds
