"""Exact models: making them, and making others from them."""

from __future__ import annotations

from typing import Any, Literal, Mapping, Sequence

from ._documents import Document
from ._models import Reading, add_model
from ._representations import PhaseGenerator, Solution, write_solution
from ._request import Request, options

Angles = Mapping[str, Any]
Limits = Mapping[str, int]


class Model(Document):
    """An exact model, as the dictionary of its file. `a * b` is `compose(a, b)`, and `a ** n` is `power(a, n)`."""

    def __mul__(self, other: Any) -> Model:
        return compose(self, other)

    def __rmul__(self, other: Any) -> Model:
        return compose(other, self)

    def __pow__(self, exponent: int) -> Model:
        return power(self, exponent)

    __matmul__ = __mul__
    __rmatmul__ = __rmul__


def compose(first: Any, second: Any, *more: Any, angles: Angles | None = None, limits: Limits | None = None) -> Model:
    """The product of models. The last acts first."""
    return _made("compose", [first, second, *more], angles, limits)


def tensor(first: Any, second: Any, *more: Any, angles: Angles | None = None, limits: Limits | None = None) -> Model:
    """Models side by side on one chain."""
    return _made("tensor", [first, second, *more], angles, limits)


def power(model: Any, exponent: int, *, angles: Angles | None = None, limits: Limits | None = None) -> Model:
    """An integer power, which may be zero or negative."""
    return _made("power", [model], angles, limits, exponent=exponent)


def adjoint(model: Any, *, angles: Angles | None = None, limits: Limits | None = None) -> Model:
    """The inverse."""
    return _made("adjoint", [model], angles, limits)


def conjugate(model: Any, *, angles: Angles | None = None, limits: Limits | None = None) -> Model:
    """The complex conjugate, in the model's basis."""
    return _made("conjugate", [model], angles, limits)


def transpose(model: Any, *, angles: Angles | None = None, limits: Limits | None = None) -> Model:
    """The transpose, in the model's basis."""
    return _made("transpose", [model], angles, limits)


def reflect(model: Any, *, angles: Angles | None = None, limits: Limits | None = None) -> Model:
    """The mirror image along the chain."""
    return _made("reflect", [model], angles, limits)


def block(model: Any, sites: int = 2, *, angles: Angles | None = None, limits: Limits | None = None) -> Model:
    """The model with several sites as one."""
    return _made("block", [model], angles, limits, sites=sites)


def ancilla(model: Any, kind: Any = "regular", *, angles: Angles | None = None, limits: Limits | None = None) -> Model:
    """The model with an idle ancilla on each site.

    kind: "regular", "same" for the model's own representation, a dimension, or a model whose symmetry it takes.
    """
    request = Request(limits)
    name = add_model(request, model, Reading())
    is_plain = isinstance(kind, int) or (isinstance(kind, str) and kind in ("regular", "same"))
    chosen = str(kind) if is_plain else add_model(request, kind, Reading(), "kind")
    return Model(request.document(["ancilla", name, "--with", chosen, *options(set=angles)]))


def convert(
    model: Any, to: Literal["tensor", "gates", "rule"], *, angles: Angles | None = None, limits: Limits | None = None
) -> Model:
    """The model as a trimmed tensor, as gates on its least blocking, or as the images of its wires' operators."""
    return _made("convert", [model], angles, limits, to=to)


def model(
    name: str,
    *,
    n: int | None = None,
    dim: int | None = None,
    by: int | None = None,
    power: int | None = None,
    group: str | None = None,
    cohomology_class: Sequence[int] | None = None,
    field: Any = None,
    limits: Limits | None = None,
) -> Model:
    """A built-in model. `models` lists them, with the keywords that each takes."""
    words = options(n=n, dim=dim, by=by, power=power, group=group, field=field, **{"class": cohomology_class})
    return Model(Request(limits).document(["model", name, *words]))


def models() -> dict[str, str]:
    """The name of each built-in model, and what it is."""

    def describe(entry: Mapping[str, Any]) -> str:
        keywords = ", ".join(option[2:].replace("class", "cohomology_class") for option in entry["options"])
        return str(entry["description"]) + (f" Takes {keywords}." if keywords else "")

    listed = Request().answers(["model", "--list", "--all"])
    return {entry["name"]: describe(entry) for entry in listed}


def anomalous_models(
    group: str, cohomology_class: Sequence[int] | None = None, *, limits: Limits | None = None
) -> list[Model]:
    """An MPU for each generator of a group, with the anomaly that has these coordinates in H³; by default each is 1."""
    words = options(group=group, **{"class": cohomology_class})
    return [Model(each) for each in Request(limits).answers(["model", "anomalous", *words])]


def rep_models(group: str, *, limits: Limits | None = None) -> dict[str, Model]:
    """The operator of each irrep of a group, on sites that hold an element. They fuse as Rep(G)."""
    return {line["name"]: Model(line["model"]) for line in Request(limits).answers(["model", "rep", "--group", group])}


def build(solution: Solution | PhaseGenerator, *, limits: Limits | None = None) -> Model:
    """A model with exactly unitary gates, for a solution of a search or a generator of a group of phases."""
    request = Request(limits)
    return Model(request.document(["build", request.attach_json(write_solution(solution), "solution")]))


def add_models(request: Request, models: Sequence[Any], reading: Reading = Reading()) -> list[str]:
    labels = ["model"] if len(models) == 1 else [f"model {number}" for number in range(1, len(models) + 1)]
    return [add_model(request, model, reading, label) for model, label in zip(models, labels)]


def _made(command: str, models: Sequence[Any], angles: Angles | None, limits: Limits | None, **flags: object) -> Model:
    request = Request(limits)
    return Model(request.document([command, *add_models(request, models), *options(set=angles, **flags)]))
