"""Reads the MPOs and MPSs of quimb by the labels of their legs.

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


def is_mps(source: object) -> bool:
    return hasattr(source, "site_ind") and hasattr(source, "cyclic") and not is_mpo(source)


def tensors(mpo: Any) -> list[NDArray[Any]]:
    """With the axes left, right, out, in."""
    return _tensors(mpo, [(mpo.upper_ind(site), mpo.lower_ind(site)) for site in range(mpo.L)])


def state_tensors(mps: Any) -> list[NDArray[Any]]:
    """With the axes left, physical, right."""
    return [tensor.swapaxes(1, 2) for tensor in _tensors(mps, [(mps.site_ind(site),) for site in range(mps.L)])]


def _tensors(network: Any, physical: Sequence[Sequence[str]]) -> list[NDArray[Any]]:
    """With the axes left and right, and then the physical ones of each site."""
    import numpy

    sites = [_site(network, site, legs) for site, legs in enumerate(physical)]
    is_short_ring = network.cyclic and network.L < 3
    bonds = _short_ring_bonds(sites, physical) if is_short_ring else _shared_bonds(sites, network.cyclic)

    # quimb keeps a power of ten apart from the tensors.
    scale = 10 ** (getattr(network, "exponent", 0) / network.L)

    arrays = []
    for site, (tensor, (left, right)) in enumerate(zip(sites, bonds)):
        own = [tensor.inds.index(label) for label in physical[site]]
        data = numpy.asarray(tensor.data)
        order = [*left, *right, *own]
        if len(order) != data.ndim:
            raise InputError(f"site {site} has a leg that is neither physical nor shared with a neighbour")

        # Several bonds to one neighbour become one axis, and none become an axis of length 1.
        shape = [math.prod(data.shape[axis] for axis in axes) for axes in (left, right, *zip(own))]
        array = data.transpose(order).reshape(shape)
        arrays.append(array if scale == 1 else array * scale)
    return arrays


def _site(network: Any, site: int, physical: Sequence[str]) -> Any:
    try:
        tensor = network[site]
    except KeyError:
        tensor = None
    if not set(physical) <= set(getattr(tensor, "inds", ())):
        raise InputError(f"site {site} must be one tensor, with the physical legs {list(physical)}")
    return tensor


def _shared_bonds(sites: Sequence[Any], is_ring: bool) -> _Bonds:
    def shared(site: int, neighbour: int) -> list[int]:
        if not is_ring and not 0 <= neighbour < len(sites):
            return []
        labels = set(sites[site].inds) & set(sites[neighbour % len(sites)].inds)
        return [sites[site].inds.index(label) for label in sorted(labels)]

    return [(shared(site, site - 1), shared(site, site + 1)) for site in range(len(sites))]


def _short_ring_bonds(sites: Sequence[Any], physical: Sequence[Sequence[str]]) -> _Bonds:
    """On one or two sites both bonds lead to one neighbour, and only the order of the axes tells left from right."""
    bonds = []
    for tensor, legs in zip(sites, physical):
        axes = [axis for axis, label in enumerate(tensor.inds) if label not in legs]
        bonds.append((axes[:1], axes[1:]))

    lefts = [[tensor.inds[axis] for axis in left] for tensor, (left, _) in zip(sites, bonds)]
    rights = [[tensor.inds[axis] for axis in right] for tensor, (_, right) in zip(sites, bonds)]
    if not all(lefts) or lefts != rights[::-1]:
        raise InputError("the labels of a ring of under three sites do not tell left from right; give a longer ring")
    warn("on a ring of under three sites, each tensor's first bond is taken as its left one, as quimb builds them")
    return bonds
