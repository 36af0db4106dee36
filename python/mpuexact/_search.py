"""The search, as a lazy iterator."""

from __future__ import annotations

import itertools
from typing import Generator, Iterator, Mapping, Sequence

from ._errors import InputError
from ._fields import read
from ._representations import Solution
from ._request import Request, options, parse


class Search(Iterator[Solution]):
    """Solutions as mpu finds them. It starts at the first request, and waits when it is a pipe's length ahead.

    Leaving a loop over this object ends mpu, even if a variable still holds the object. A later request starts it
    again and skips what was already given, which is sound because a search has one order.
    """

    def __init__(self, arguments: Sequence[str]) -> None:
        self._arguments = arguments
        self._lines: Generator[str, None, None] | None = None
        self._given = 0
        self._finished = False

    def __iter__(self) -> Iterator[Solution]:
        try:
            while (solution := next(self, None)) is not None:
                yield solution
        finally:
            self._stop()

    def __next__(self) -> Solution:
        if self._finished:
            raise StopIteration

        skipped = 0
        if self._lines is None:
            self._lines, skipped = Request().lines(self._arguments), self._given
        try:
            solution = read(Solution, parse(next(itertools.islice(self._lines, skipped, None))))
        except BaseException as error:
            self._finished = isinstance(error, StopIteration)
            self._stop()
            raise
        self._given += 1
        return solution

    def __enter__(self) -> Search:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Ends mpu, and the search with it."""
        self._finished = True
        self._stop()

    def _stop(self) -> None:
        running, self._lines = self._lines, None
        if running is not None:
            running.close()


def search(
    group: str,
    dim: int | range | str | None = None,
    *,
    rho: Sequence[int] | None = None,
    block: int | None = None,
    kind: str | Sequence[str] | None = None,
    chiral: bool = False,
    projective: bool = False,
    whole_orbits: bool = False,
    first: bool = False,
    threads: int | None = None,
    memory: int | str | None = None,
    limits: Mapping[str, int] | None = None,
) -> Search:
    """Every solution of ρ⊗ρ = x⊗y, for a dimension or a range of them, or for a fixed `rho` on a `block` of sites.

    By default they have zero index, are linear, and are of the kinds spi, refined and hidden, with one of each orbit.
    `first` stops after the first dimension with a match. Errors are raised by the first request for a solution.
    """
    words = ["search", group, "--json", *options(dim=dimensions(dim), rho=rho, block=block, kind=kind)]
    words += options(chiral=bool(chiral), projective=bool(projective), all=bool(whole_orbits), first=bool(first))
    return Search(words + options(threads=threads, memory=memory, limit=limits))


def dimensions(dim: int | range | str | None) -> int | str | None:
    if not isinstance(dim, range):
        return dim
    if not dim or dim.step != 1:
        raise InputError(f"dim takes a range that has step 1 and is not empty, not {dim}")
    return f"{dim[0]}..{dim[-1]}"
