"""The tensors of an MPO of TeNPy or quimb."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Sequence

from . import _quimb, _tenpy
from ._errors import warn

if TYPE_CHECKING:
    from numpy.typing import NDArray

LAYOUT = "left,right,out,in"
"""The axes of the arrays made here."""

# Multiplying a tensor by a number changes its direction by no more than this many roundings.
_ROUNDINGS = 16


def is_mpo(source: object) -> bool:
    return _tenpy.is_mpo(source) or _quimb.is_mpo(source)


def is_mps(source: object) -> bool:
    return _tenpy.is_mps(source) or _quimb.is_mps(source)


def sites(mpo: Any) -> tuple[Sequence[NDArray[Any]], bool]:
    """The unit cell of an infinite MPO, the shortest period of a ring, or all of an open chain; and if it is open."""
    if _tenpy.is_mpo(mpo):
        tensors, is_ring = _tenpy.tensors(mpo), False
        if mpo.bc == "infinite":
            return tensors, False
    else:
        tensors, is_ring = _quimb.tensors(mpo), mpo.cyclic

    # A product of operators on single sites has no ends.
    is_product = all(tensor.shape[:2] == (1, 1) for tensor in tensors)
    return (_ring_period(tensors), False) if is_ring or is_product else (tensors, True)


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
