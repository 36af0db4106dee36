"""The paper's measurements on a chain: strings, the interferometer, cuts of a circuit, and spreading."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Optional

from ._algebra import Angles, Limits, add_models
from ._display import Plot
from ._documents import Document, output
from ._exact import Matrix
from ._records import Record
from ._request import Request, options, parse
from ._values import Value
from ._verdicts import Verdict, read_verdict


@dataclass(frozen=True)
class SymmetryString(Record):
    """An evolved string's edges L_g and R_g, and e^(2·relative SPI) from them and from Σ_g. None is undefined."""

    element: str
    edge_radius: int
    exp2_relative_spi: Optional[Value]
    from_sigma: Optional[Value]
    left: Optional[Matrix]
    right: Optional[Matrix]
    domain_wall: Optional[Matrix]


@dataclass(frozen=True)
class InterferencePoint(Record):
    """⟨X⟩ for a region of 2k sites."""

    k: int
    x: Value


@dataclass(frozen=True)
class InterferenceLine(Record):
    element: str
    points: tuple[InterferencePoint, ...]
    ratio: Optional[Value]
    exp2_relative_spi: Optional[Value]


@dataclass(frozen=True)
class Interference(Record):
    lines: tuple[InterferenceLine, ...]
    plot: Optional[Plot]


@dataclass(frozen=True)
class Cuts(Record):
    """The invariants at each cut of a ring, and the `circuit` that they are of, with any disorder."""

    lieb_robinson_length: int
    invariants: tuple[Verdict, ...]
    circuit: Document

    def _cells(self) -> dict[str, Any]:
        kinds = tuple(verdict.kind for verdict in self.invariants)
        return {"Lieb-Robinson length": self.lieb_robinson_length, "kind at each cut": kinds}


@dataclass(frozen=True)
class Spread(Record):
    """The Lieb-Robinson length of U^time, and the least that the index and SPIs allow."""

    time: int
    lower_bound: int
    length: Optional[int]


def strings(
    model: Any,
    element: str | None = None,
    *,
    matrices: bool = False,
    wall: str | None = None,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> list[SymmetryString]:
    """Evolves the string of an element such as "a^2*b", or of one of each class. `wall` is an element on its right."""
    request = Request(limits)
    words = options(element=element, matrices=bool(matrices), wall=wall, set=angles)
    return [SymmetryString._read(line) for line in request.answers(["strings", *add_models(request, [model]), *words])]


def interfere(
    model: Any,
    element: str | None = None,
    *,
    points: int | None = None,
    plot: bool = False,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> Interference:
    """The interferometer's exact ⟨X⟩ for so many sizes of region, and the line that recovers the SPI."""
    request = Request(limits)
    svg = output(request, bool(plot), "plot.svg")
    words = options(element=element, points=points, svg=svg, set=angles)
    lines = request.answers(["interfere", *add_models(request, [model]), *words])
    return Interference._read(lines[0], lines=lines, plot=request.returned(svg))


def cuts(
    circuit: Any,
    *,
    sites: int | None = None,
    disorder: int | None = None,
    seed: int | None = None,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> Cuts:
    """The invariants at every cut of a circuit file, or of a model on a ring, after random symmetric layers."""
    request = Request(limits)
    saved = request.expect("circuit.json")
    words = options(sites=sites, disorder=disorder, seed=seed, save=saved, set=angles)
    lines = request.answers(["circuit", *add_models(request, [circuit]), *words])
    return Cuts._read(lines[0], invariants=map(read_verdict, lines), circuit=parse(request.returned(saved) or ""))


def spread(
    circuit: Any,
    steps: int = 3,
    *,
    bound_only: bool = False,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> list[Spread]:
    """How far each power up to `steps` spreads an operator. The true length can cost exponentially in the power."""
    request = Request(limits)
    words = options(steps=steps, bound_only=bool(bound_only), set=angles)
    return [Spread._read(line) for line in request.answers(["spread", *add_models(request, [circuit]), *words])]
