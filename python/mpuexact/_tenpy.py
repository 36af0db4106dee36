"""Reads TeNPy's objects by the labels of their legs, and in the basis that a site has before it is sorted by charge.

An MPO's tensor has the legs wL, wR, p and p*, a state's vL, p and vR, an operator p and p*, and a gate of TEBD p0, p1,
p0* and p1*. A star marks an input. A site that conserves a charge sorts its states by it, and a GroupedSite sorts the
products of its sites' states again. Both are undone, so that a matrix from anywhere else means what it says.
"""

from __future__ import annotations

import functools
import itertools
from typing import TYPE_CHECKING, Any, Sequence

from ._errors import InputError

if TYPE_CHECKING:
    from numpy.typing import NDArray

_TENSOR = ("wL", "wR", "p", "p*")
_STATE = ("vL", "p", "vR")
_OPERATOR = ("p", "p*")
_GATE = ("p0", "p1", "p0*", "p1*")
_FUSED_GATE = ("(p0.p1)", "(p0*.p1*)")


def is_array(source: object) -> bool:
    return hasattr(source, "get_leg_labels") and hasattr(source, "to_ndarray")


def is_gate(source: Any) -> bool:
    return is_array(source) and (_has_legs(source, _GATE) or _has_legs(source, _FUSED_GATE))


def is_tensor(source: Any) -> bool:
    return is_array(source) and not is_gate(source) and not _has_legs(source, _OPERATOR)


def is_mpo(source: object) -> bool:
    return hasattr(source, "get_W") and hasattr(source, "bc")


def is_mps(source: object) -> bool:
    return hasattr(source, "get_B") and hasattr(source, "bc")


def sites_of(source: Any) -> list[Any]:
    return list(source.sites) if is_mpo(source) or is_mps(source) else []


def tensors(mpo: Any) -> list[NDArray[Any]]:
    """With the axes left, right, out, in."""
    if getattr(mpo, "explicit_plus_hc", False):
        raise InputError("this MPO has explicit_plus_hc, so its tensors hold only half of it")
    return [_unsorted(_by_labels(mpo.get_W(i), _TENSOR), order(site), [2, 3]) for i, site in enumerate(mpo.sites)]


def state_tensors(mps: Any) -> list[NDArray[Any]]:
    """With the axes left, physical, right. A canonical state holds its singular values apart, unless asked for B."""
    form = None if None in mps.form else "B"
    return [_unsorted(_by_labels(mps.get_B(i, form), _STATE), order(site), [1]) for i, site in enumerate(mps.sites)]


def dense(array: Any, sites: Sequence[Any]) -> NDArray[Any]:
    """An operator or a gate as a matrix, or a tensor with the axes left, right, out, in. It may be on these sites."""
    if _has_legs(array, _FUSED_GATE):
        array = array.split_legs()
    if is_gate(array):
        gate = _unsorted(_by_labels(array, _GATE), _leg_order(array.get_leg("p0"), sites), [0, 2])
        gate = _unsorted(gate, _leg_order(array.get_leg("p1"), sites), [1, 3])
        return gate.reshape(gate.shape[0] * gate.shape[1], -1)

    found = _by_labels(array, _TENSOR if is_tensor(array) else _OPERATOR)
    return _unsorted(found, _leg_order(array.get_leg("p"), sites), [-2, -1])


def has_charges(array: Any) -> bool:
    return bool(array.chinfo.qnumber)


def order(site: Any) -> list[int]:
    """For each of a site's states, its number before sorting. In a group, the first site is the most significant."""
    if not hasattr(site, "sites"):
        return [int(state) for state in site.perm]

    # Labels follow the states through every later change of the charges, which the pipe does not.
    labels = [{state: name for name, state in part.state_labels.items()} for part in site.sites]
    parts = [order(part) for part in site.sites]
    if any(len(names) < len(part) for names, part in zip(labels, parts)):
        return _pipe_order(site.leg, parts)

    def position(states: Sequence[int]) -> int:
        words = [f"{names[state]}_{suffix}" for names, state, suffix in zip(labels, states, site.labels)]
        return int(site.state_labels[" ".join(words)])

    return _product_order(parts, position)


def named_operator(sites: Sequence[Any], name: str, is_charge: bool) -> NDArray[Any] | None:
    """The operator of this name on one period of the sites: their sum for a charge, and otherwise their product."""
    import numpy

    def beside(left: NDArray[Any], right: NDArray[Any]) -> NDArray[Any]:
        if not is_charge:
            return numpy.kron(left, right)
        total: NDArray[Any] = numpy.kron(left, numpy.eye(len(right))) + numpy.kron(numpy.eye(len(left)), right)
        return total

    def has_it(site: Any) -> bool:
        return name in site.opnames or (hasattr(site, "sites") and all(map(has_it, site.sites)))

    def on(site: Any) -> NDArray[Any]:
        if name in site.opnames:
            return _unsorted(_by_labels(site.get_op(name), _OPERATOR), order(site), [0, 1])
        return functools.reduce(beside, map(on, site.sites))

    if not all(map(has_it, sites)):
        return None
    found = [on(site) for site in sites]
    periods = (n for n in range(1, len(found) + 1) if len(found) % n == 0)
    period = next(n for n in periods if all(map(numpy.array_equal, found, found[n:])))
    return functools.reduce(beside, found[:period])


def _has_legs(array: Any, labels: Sequence[str]) -> bool:
    return sorted(map(str, array.get_leg_labels())) == sorted(labels)


def _by_labels(array: Any, wanted: Sequence[str]) -> NDArray[Any]:
    if not is_array(array):
        raise InputError(f"cannot read a tensor of type {type(array).__name__}; give its NumPy array and a layout")
    labels = list(array.get_leg_labels())
    if not _has_legs(array, wanted):
        raise InputError(f"a TeNPy array has the legs {labels}, and needs {list(wanted)}")
    ordered: NDArray[Any] = array.to_ndarray().transpose([labels.index(label) for label in wanted])
    return ordered


def _unsorted(array: NDArray[Any], states: Sequence[int], axes: Sequence[int]) -> NDArray[Any]:
    positions = sorted(range(len(states)), key=states.__getitem__)
    for axis in axes:
        array = array.take(positions, axis=axis)
    return array


def _leg_order(leg: Any, sites: Sequence[Any]) -> list[int]:
    """A leg knows how its parts were fused, but only its site knows how it was sorted."""
    known = _with_parts(sites)
    owners = [site for site in known if site.leg is leg]
    if not owners and leg.chinfo.qnumber:
        owners = [site for site in known if site.leg.to_qflat().tolist() == leg.to_qflat().tolist()]

    orders = [order(site) for site in owners]
    if orders and all(other == orders[0] for other in orders):
        return orders[0]
    if hasattr(leg, "map_incoming_flat"):
        return _pipe_order(leg, [_leg_order(part, sites) for part in leg.legs])
    if sites and leg.chinfo.qnumber:
        raise InputError("the order of this TeNPy operator's states is unknown: take it from a site of the model")
    return list(range(leg.ind_len))


def _with_parts(sites: Sequence[Any]) -> list[Any]:
    return [each for site in sites for each in [site, *_with_parts(getattr(site, "sites", []))]]


def _pipe_order(pipe: Any, parts: Sequence[Sequence[int]]) -> list[int]:
    return _product_order(parts, lambda states: int(pipe.map_incoming_flat(states)))


def _product_order(parts: Sequence[Sequence[int]], position: Any) -> list[int]:
    """The order of a product, given those of its parts and the position of each tuple of their states."""
    numbers = {}
    for states in itertools.product(*(range(len(part)) for part in parts)):
        number = 0
        for part, state in zip(parts, states):
            number = number * len(part) + part[state]
        numbers[position(states)] = number
    return [numbers[place] for place in range(len(numbers))]
