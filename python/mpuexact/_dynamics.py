"""The paper's dynamics: evolving a state, a parent Floquet system, a path between MPUs, and its results anew."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Optional

from ._algebra import Angles, Limits, Model, add_models
from ._display import Plot
from ._documents import add_document, output
from ._exact import Matrix
from ._records import Record
from ._request import Request, options, parse
from ._verdicts import Verdict, read_verdict


@dataclass(frozen=True)
class Interval(Record):
    """A real number, which is proved to lie between two fractions. `float` gives the approximation."""

    low: Fraction
    high: Fraction
    approximation: float

    def __float__(self) -> float:
        return self.approximation

    def __str__(self) -> str:
        return f"{self.approximation:.6g}"


@dataclass(frozen=True)
class Level(Record):
    value: Interval
    count: int


@dataclass(frozen=True)
class SpectrumFactor(Record):
    polynomial: str
    multiplicity: int


@dataclass(frozen=True)
class Moment(Record):
    """The entanglement at one time. The class, bond and degeneracy are those of the infinite chain."""

    time: int
    entropy: Interval
    cohomology_class: Optional[tuple[int, ...]]
    bond: Optional[int]
    degeneracy: Optional[int]
    levels: Optional[tuple[Level, ...]]
    factors: Optional[tuple[SpectrumFactor, ...]]


@dataclass(frozen=True)
class Evolution(Record):
    """On a ring, `crossover` says whether the entropy reached its threshold, and `crossover_time` when."""

    moments: tuple[Moment, ...]
    crossover: Optional[str]
    crossover_time: Optional[Interval]
    plot: Optional[Plot]


@dataclass(frozen=True)
class Floquet(Record):
    """One period on a cylinder: the invariants of its two edges, and the bottom one as a model."""

    sites: int
    bulk_sites: int
    gates: int
    bulk_trivial: bool
    bottom: Verdict
    top: Verdict
    equivalent: bool
    strongly_equivalent: bool
    edge: Model


@dataclass(frozen=True)
class EquivalencePath(Record):
    """Ancillas and symmetric gates u and v that join two MPUs. If there is no `path`, `reason` says why."""

    path: bool
    reason: Optional[str]
    blocking: Optional[int]
    ancilla_dimension: Optional[int]
    site_dimension: Optional[int]
    unitary: Optional[bool]
    ancilla: Optional[dict[str, Matrix]]
    site_intertwiner: Optional[Matrix]
    left_intertwiner: Optional[Matrix]
    right_intertwiner: Optional[Matrix]
    u: Optional[Matrix]
    v: Optional[Matrix]
    gates: Optional[Model]

    def __bool__(self) -> bool:
        return self.path


@dataclass(frozen=True)
class PaperClaim(Record):
    topic: str
    claim: str
    paper: str
    ours: str
    holds: bool


def evolve(
    model: Any,
    steps: int = 3,
    *,
    state: Any = None,
    field: Any = None,
    ring: int | None = None,
    exact: bool = False,
    plot: bool = False,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> Evolution:
    """Evolves a symmetric state, by default a product, on the infinite chain or on a `ring` that is cut in halves.

    field: the exact phase e^(ih) of a symmetric field that follows the model. exact: also the spectrum's polynomials.
    """
    request = Request(limits)
    svg = output(request, bool(plot), "plot.svg")
    start = None if state is None else add_document(request, state, "state")
    words = options(steps=steps, state=start, field=field, ring=ring, exact=bool(exact), svg=svg, set=angles)
    lines = request.answers(["evolve", *add_models(request, [model]), *words])
    moments = [line for line in lines if "time" in line]
    return Evolution._read({**lines[0], **lines[-1]}, moments=moments, plot=request.returned(svg))


def floquet(
    model: Any,
    *,
    plaquettes: bool = False,
    columns: int | None = None,
    rows: int | None = None,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> Floquet:
    """Runs a parent 2D system, the four-step SWAP model or the `plaquettes` of the class, and certifies its edges."""
    request = Request(limits)
    saved = request.expect("edge.json")
    words = options(plaquettes=bool(plaquettes), columns=columns, rows=rows, save=saved, set=angles)
    answer = request.answer(["floquet", *add_models(request, [model]), *words])
    edges = {side: read_verdict(answer[side]) for side in ("bottom", "top")}
    return Floquet._read(answer, **edges, edge=parse(request.returned(saved) or ""))


def path(
    first: Any,
    second: Any = None,
    *,
    strong: bool = False,
    matrices: bool = False,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> EquivalencePath:
    """Joins an MPU to another, by default the identity. `matrices` adds them, and the two gates as a model."""
    request = Request(limits)
    names = add_models(request, [first] if second is None else [first, second])
    saved = output(request, bool(matrices), "gates.json")
    words = options(strong=bool(strong), matrices=bool(matrices), save=saved, set=angles)
    answer = request.answer(["path", *names, *words])
    gates = request.returned(saved)
    return EquivalencePath._read(answer, gates=gates and parse(gates))


def paper(topic: str | None = None) -> list[PaperClaim]:
    """Recomputes the results of Gong, Sünderhauf, Schuch and Cirac, or those of one topic."""
    return [PaperClaim._read(line) for line in Request().answers(["paper", *options(topic=topic)])]
