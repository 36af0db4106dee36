"""The invariants of one model, proved or estimated."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Iterable, Optional

from ._display import Plot, Table, Tabular, abelian_group, cell_text, facts
from ._documents import Document
from ._fields import read
from ._latex import formula
from ._request import Json
from ._values import Value

_CLASS_HEADER = ("g", "order", "size", "character", "e^(2 ind_g)", "refined SPI")


@dataclass(frozen=True)
class Cohomology:
    """A class of the given `order`, with a coordinate for each cyclic factor in `factors` of the cohomology group.

    For some infinite groups only the order is known, and the other two are None.
    """

    factors: Optional[tuple[int, ...]]
    coordinates: Optional[tuple[int, ...]]
    order: int

    def __str__(self) -> str:
        named = "a class" if self.coordinates is None else cell_text(self.coordinates)
        found = "trivial" if self.order == 1 else f"{named} of order {self.order}"
        return f"{found}, in {abelian_group(self.factors)}" if self.factors else found


@dataclass(frozen=True)
class Flow:
    """A charge's flow q(t) at t = exp(iθ·step), in lowest terms, with coefficients from the constant term up."""

    step: Fraction
    numerator: tuple[int, ...]
    denominator: tuple[int, ...]

    def __str__(self) -> str:
        above, below = _polynomial(self.numerator), _polynomial(self.denominator)
        if below == "1":
            return above
        return "/".join(f"({part})" if " " in part else part for part in (above, below))

    def _repr_latex_(self) -> str:
        return f"${formula(str(self))}$"

    def _sympy_(self) -> Any:
        import sympy

        t = sympy.Symbol("t")
        return sympy.Poly(self.numerator[::-1], t).as_expr() / sympy.Poly(self.denominator[::-1], t).as_expr()


@dataclass(frozen=True)
class ClassInvariants:
    """The invariants at one conjugacy class. The SPIs are None where they are undefined."""

    representative: str
    order: int
    size: int
    character: Value
    exp2_spi: Optional[Value]
    refined_spi: Optional[Value]


@dataclass(frozen=True)
class EstimatedClass:
    """As ClassInvariants, with the SPIs in floating point."""

    representative: str
    order: int
    size: int
    character: Value
    exp2_spi: Optional[float]
    refined_spi: Optional[complex]


@dataclass(frozen=True)
class Component:
    """The flow on g·T, for an `element` g and a torus with these `axes`. It is None where it is undefined."""

    element: str
    axes: tuple[str, ...]
    flow: Optional[str]
    constant_modulus: Optional[bool]


@dataclass(frozen=True)
class Readings:
    """How the input was understood: each generator as its sum or product, and each layer with its sites.

    A finite circuit or MPO is a `chain` that is "ring" or "open", with its qubits in the order of `wires`. So many
    floats were `snapped` to multiples of π. The invariants of an open chain's bulk are those at the `cut`.
    """

    generators: tuple[str, ...] = ()
    layers: tuple[str, ...] = ()
    chain: Optional[str] = None
    wires: Optional[tuple[int, ...]] = None
    snapped: Optional[int] = None
    cut: Optional[int] = None

    def _names(self) -> list[str]:
        return [reading.rpartition(" = ")[0] for reading in self.generators]

    def _facts(self) -> list[tuple[str, object]]:
        rows: list[tuple[str, object]] = [("chain", self.chain), ("wires", self.wires), ("cut", self.cut)]
        rows.append(("floats read as multiples of π", self.snapped or None))
        return rows + [("generator", text) for text in self.generators] + [("layer", text) for text in self.layers]


@dataclass(frozen=True)
class _Invariants(Tabular):
    exp_index: Fraction
    kind: str
    strongly_trivial: Optional[bool]
    cohomology: Optional[Cohomology]
    charge_group: Optional[str]
    spin_cohomology: Optional[Cohomology]
    flows: dict[str, Optional[Flow]]
    notes: tuple[str, ...]

    def _show(self, opening: list[tuple[str, object]], classes: tuple[Any, ...]) -> list[Table]:
        summary = facts(
            *opening,
            ("e^ind", self.exp_index),
            ("cohomology", self.cohomology),
            ("spin class", self.spin_cohomology),
            ("charges generate", self.charge_group),
            ("kind", self.kind),
        )
        rows = [(c.representative, c.order, c.size, c.character, c.exp2_spi, c.refined_spi) for c in classes]
        flows = [(name, flow and flow.step, flow) for name, flow in self.flows.items()]
        return [
            summary,
            Table(_CLASS_HEADER, rows if len(rows) > 1 else []),
            Table(("charge", "step", "flow q(t)"), flows),
        ]


@dataclass(frozen=True)
class Verdict(_Invariants):
    """The invariants of a model that is proved to be a symmetric MPU on every ring, for all its `parameters`.

    A `group` that is infinite or has antiunitary elements is named, with the flow on its `components`. `trivial` then
    says whether the model is equivalent to the identity.
    """

    classes: tuple[ClassInvariants, ...]
    parameters: tuple[str, ...]
    plot: Optional[Plot] = None
    certificate: Optional[Document] = field(default=None, repr=False)
    readings: Readings = Readings()
    group: Optional[str] = None
    trivial: Optional[bool] = None
    components: tuple[Component, ...] = ()

    def _names(self) -> Iterable[str]:
        return self.readings._names()

    def _tables(self) -> list[Table]:
        angles = f", for all values of {', '.join(self.parameters)}" if self.parameters else ""
        claim = "a symmetric MPU on every ring" if self.readings.chain is None else "a symmetric circuit"
        opening = [("proved", claim + angles), *self.readings._facts(), ("group", self.group)]
        flows = [(each.element, "; ".join(each.axes), each.flow) for each in self.components]
        return [*self._show(opening, self.classes), Table(("component of", "axes", "flow"), flows)]


@dataclass(frozen=True)
class Estimate(_Invariants):
    """Invariants found in floating point, and not proved. The tensor was divided by `scale`.

    A flow, or a class of SO(3), that does not round is None.
    """

    classes: tuple[EstimatedClass, ...]
    residual: float
    scale: Optional[float]
    readings: Readings = Readings()
    group: Optional[str] = None

    def _names(self) -> Iterable[str]:
        return self.readings._names()

    def _tables(self) -> list[Table]:
        opening = [("not proved", "an estimate in floating point"), ("residual", self.residual)]
        return self._show([*opening, *self.readings._facts(), ("group", self.group)], self.classes)


def read_verdict(json: Json, plot: Plot | None = None, certificate: Document | None = None) -> Verdict:
    parameters = json.get("parameters", ())
    return read(Verdict, json, **_common(json), parameters=parameters, plot=plot, certificate=certificate)


def read_estimate(json: Json) -> Estimate:
    return read(Estimate, json, **_common(json))


def _common(json: Json) -> Json:
    return {
        "cohomology": read_cohomology(json["cohomology"], json.get("class")),
        "spin_cohomology": read_cohomology(json.get("spinCohomology")),
        "classes": [{**each, "representative": name} for name, each in zip(_representatives(json), json["classes"])],
        "flows": json.get("flows", {}),
        "readings": json,
    }


def _representatives(json: Json) -> list[str]:
    """The invariants at a cut or an edge come without words for their classes."""
    return json.get("representatives") or [f"class {number}" for number in range(len(json["classes"]))]


def read_cohomology(json: Json | None, beside: list[int] | None = None) -> Cohomology | None:
    if json is None:
        return None
    if json["multiplier"] is None:
        return Cohomology(None, None, json["order"])
    # A class of SO(3) may come without its coordinate in Z2, which its order gives.
    coordinates = json.get("class", [json["order"] - 1]) if beside is None else beside
    return Cohomology(tuple(json["multiplier"]), tuple(coordinates), json["order"])


def _polynomial(coefficients: tuple[int, ...]) -> str:
    terms = []
    for degree, coefficient in enumerate(coefficients):
        power = {0: "", 1: "t"}.get(degree, f"t^{degree}")
        size = "" if abs(coefficient) == 1 and power else cell_text(abs(coefficient))
        if coefficient != 0:
            terms.append(f"{'-' if coefficient < 0 else '+'} {size}{power}")
    return " ".join(terms).removeprefix("+ ")
