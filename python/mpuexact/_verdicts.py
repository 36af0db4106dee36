"""The invariants of one model, proved or estimated."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from ._display import Plot, Table, Tabular, abelian_group, cell_text
from ._documents import Document
from ._request import Json, notes_of
from ._values import Value, fraction, optional_value, value

_CLASS_HEADER = ("g", "order", "size", "character", "e^(2 ind_g)", "refined SPI")


@dataclass(frozen=True)
class Cohomology:
    """A class of the given `order`, with a coordinate for each cyclic factor in `factors` of the cohomology group.

    For some infinite groups only the order is known, and the other two are None.
    """

    factors: tuple[int, ...] | None
    coordinates: tuple[int, ...] | None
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
    exp2_spi: Value | None
    refined_spi: Value | None


@dataclass(frozen=True)
class EstimatedClass:
    """As ClassInvariants, with the SPIs in floating point."""

    representative: str
    order: int
    size: int
    character: Value
    exp2_spi: float | None
    refined_spi: complex | None


@dataclass(frozen=True)
class Component:
    """The flow on g·T, for an `element` g and a torus with these `axes`. It is None where it is undefined."""

    element: str
    axes: tuple[str, ...]
    flow: str | None
    constant_modulus: bool | None


@dataclass(frozen=True)
class Readings:
    """How the input was understood: each generator as its sum or product, and each layer with its sites.

    A finite circuit or MPO is a `chain` that is "ring" or "open", with its qubits in the order of `wires`. So many
    floats were `snapped` to multiples of π. The invariants of an open chain's bulk are those at the `cut`.
    """

    generators: tuple[str, ...] = ()
    layers: tuple[str, ...] = ()
    chain: str | None = None
    wires: tuple[int, ...] | None = None
    snapped: int | None = None
    cut: int | None = None

    def _facts(self) -> list[tuple[str, object]]:
        facts: list[tuple[str, object]] = [("chain", self.chain), ("wires", self.wires), ("cut", self.cut)]
        facts.append(("floats read as multiples of π", self.snapped or None))
        return facts + [("generator", text) for text in self.generators] + [("layer", text) for text in self.layers]


@dataclass(frozen=True)
class _Invariants(Tabular):
    exp_index: Fraction
    kind: str
    strongly_trivial: bool | None
    cohomology: Cohomology | None
    charge_group: str | None
    spin_cohomology: Cohomology | None
    flows: dict[str, Flow | None]
    notes: tuple[str, ...]

    def _show(self, opening: list[tuple[str, object]], classes: tuple[Any, ...]) -> list[Table]:
        facts = [
            *opening,
            ("e^ind", self.exp_index),
            ("cohomology", self.cohomology),
            ("spin class", self.spin_cohomology),
            ("charges generate", self.charge_group),
            ("kind", self.kind),
        ]
        rows = [(c.representative, c.order, c.size, c.character, c.exp2_spi, c.refined_spi) for c in classes]
        flows = [(name, flow and flow.step, flow) for name, flow in self.flows.items()]
        return [
            Table((), [fact for fact in facts if fact[1] is not None]),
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
    plot: Plot | None = None
    certificate: Document | None = field(default=None, repr=False)
    readings: Readings = Readings()
    group: str | None = None
    trivial: bool | None = None
    components: tuple[Component, ...] = ()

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
    scale: float | None
    readings: Readings = Readings()
    group: str | None = None

    def _tables(self) -> list[Table]:
        opening = [("not proved", "an estimate in floating point"), ("residual", self.residual)]
        return self._show([*opening, *self.readings._facts(), ("group", self.group)], self.classes)


def read_verdict(json: Json, plot: Plot | None = None, certificate: Document | None = None) -> Verdict:
    classes = []
    for name, c in zip(_representatives(json), json["classes"]):
        spis = optional_value(c["exp2Spi"]), optional_value(c["refinedSpi"])
        classes.append(ClassInvariants(name, c["order"], c["size"], value(c["character"]), *spis))
    components = [
        Component(c["element"], tuple(c["axes"]), c["flow"], c["constantModulus"]) for c in json.get("components", ())
    ]
    return Verdict(
        **_common(json),
        classes=tuple(classes),
        parameters=tuple(json.get("parameters", ())),
        plot=plot,
        certificate=certificate,
        trivial=json.get("trivial"),
        components=tuple(components),
    )


def read_estimate(json: Json) -> Estimate:
    classes = []
    for name, c in zip(json["representatives"], json["classes"]):
        spi = None if c["exp2Spi"] is None else float(c["exp2Spi"])
        refined = None if c["refinedSpi"] is None or None in c["refinedSpi"] else complex(*c["refinedSpi"])
        classes.append(EstimatedClass(name, c["order"], c["size"], value(c["character"]), spi, refined))
    scale = None if json["scale"] is None else float(json["scale"])
    return Estimate(**_common(json), classes=tuple(classes), residual=float(json["residual"]), scale=scale)


def _common(json: Json) -> Json:
    return {
        "exp_index": fraction(json["expIndex"]),
        "kind": json["kind"],
        "strongly_trivial": json["stronglyTrivial"],
        "cohomology": read_cohomology(json["cohomology"], json.get("class")),
        "charge_group": json.get("chargeGroup"),
        "spin_cohomology": read_cohomology(json.get("spinCohomology")),
        "flows": {name: _flow(flow) for name, flow in json.get("flows", {}).items()},
        "notes": notes_of(json),
        "readings": _readings(json),
        "group": json.get("group"),
    }


def _readings(json: Json) -> Readings:
    wires = tuple(json["wires"]) if "wires" in json else None
    texts = tuple(json.get("generators", ())), tuple(json.get("layers", ()))
    return Readings(*texts, chain=json.get("chain"), wires=wires, snapped=json.get("snapped"), cut=json.get("cut"))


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


def _flow(json: Json | None) -> Flow | None:
    return None if json is None else Flow(fraction(json["step"]), tuple(json["numerator"]), tuple(json["denominator"]))


def _polynomial(coefficients: tuple[int, ...]) -> str:
    terms = []
    for degree, coefficient in enumerate(coefficients):
        power = {0: "", 1: "t"}.get(degree, f"t^{degree}")
        size = "" if abs(coefficient) == 1 and power else cell_text(abs(coefficient))
        if coefficient != 0:
            terms.append(f"{'-' if coefficient < 0 else '+'} {size}{power}")
    return " ".join(terms).removeprefix("+ ")
