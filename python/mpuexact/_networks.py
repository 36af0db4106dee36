"""The tensors of an MPO of TeNPy or quimb: one period of them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Sequence

from . import _quimb, _tenpy
from ._errors import InputError, warn

if TYPE_CHECKING:
    from numpy.typing import NDArray

LAYOUT = "left,right,out,in"
"""The axes of the arrays made here."""

# Multiplying a tensor by a number changes its direction by no more than this many roundings.
_ROUNDINGS = 16


def is_mpo(source: object) -> bool:
    return _tenpy.is_mpo(source) or _quimb.is_mpo(source)


def period(mpo: Any) -> Sequence[NDArray[Any]]:
    """The unit cell of an infinite MPO, the shortest period of a ring, or that of the bulk of an open chain."""
    if _tenpy.is_mpo(mpo):
        tensors = _tenpy.tensors(mpo)
        return tensors if mpo.bc == "infinite" else _bulk(tensors)
    tensors = _quimb.tensors(mpo)
    return _ring_period(tensors) if mpo.cyclic else _bulk(tensors)


def _ring_period(ring: Sequence[NDArray[Any]]) -> Sequence[NDArray[Any]]:
    """quimb spreads a factor over the first few tensors. It belongs to the whole ring, so each cell takes its root."""
    import numpy

    length = next(n for n in range(1, len(ring) + 1) if len(ring) % n == 0 and _repeats(ring, n))
    cell = ring[-length:]
    ratios = numpy.array([_ratio(tensor, cell[site % length]) for site, tensor in enumerate(ring)])
    if (ratios == 1).all():
        return cell

    warn("the tensors repeat up to factors; spread their modulus evenly, and dropped the phase of the whole ring")
    share = float(numpy.exp(numpy.log(abs(ratios)).mean()))
    return [share * tensor for tensor in cell]


def _bulk(chain: Sequence[NDArray[Any]]) -> Sequence[NDArray[Any]]:
    """The period that stands at least twice between the ends of an open chain, in step with site 0."""
    if all(tensor.shape[:2] == (1, 1) for tensor in chain):
        # A product of operators on sites has no ends.
        return _ring_period(chain)

    inner = chain[1:-1]
    for length in range(1, len(inner) // 2 + 1):
        if _repeats(inner, length):
            warn(f"dropped the ends of the open chain, and took its bulk, of period {length}, for an infinite chain")
            return chain[length:2 * length]
    raise InputError(
        "this is an open chain whose inner tensors do not repeat; give an infinite or cyclic MPO, or one period of "
        "tensors as they were before any compression, which gives each bond its own gauge"
    )


def _repeats(tensors: Sequence[NDArray[Any]], length: int) -> bool:
    return all(_ratio(later, earlier) != 0 for earlier, later in zip(tensors, tensors[length:]))


def _ratio(tensor: NDArray[Any], other: NDArray[Any]) -> complex:
    """The c with tensor = c·other, or 0 if there is none. Each entry must agree, however small the gauge makes it."""
    import numpy

    if numpy.array_equal(tensor, other):
        return 1
    if tensor.shape != other.shape or not other.any():
        return 0

    tensor, other = 1.0 * tensor, 1.0 * other
    largest = abs(other).argmax()
    ratio = complex(tensor.flat[largest] / other.flat[largest])
    rounding = _ROUNDINGS * float(numpy.finfo(tensor.dtype).eps)
    return ratio if numpy.allclose(tensor, ratio * other, rtol=rounding, atol=0) else 0
