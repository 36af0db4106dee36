"""A function for each command of mpu that gives one answer."""

from __future__ import annotations

import dataclasses
import os
from typing import Any, Literal, Mapping, Sequence

from ._algebra import Angles, Limits, Model
from ._display import Plot
from ._documents import output, returned
from ._errors import InputError
from ._fields import read
from ._models import Reading, add_generators, add_model, array_arguments, holds_tensors, making
from ._networks import is_mps
from ._programs import chain_options
from ._relations import Anomaly, Comparison, Relation, read_anomaly
from ._representations import CharacterTable, Phases
from ._request import Json, Request, options
from ._verdicts import Estimate, Verdict, read_estimate, read_verdict


def load(
    model: Any,
    *,
    layout: str | Sequence[str] | None = None,
    brickwork: bool = False,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    antiunitary: Mapping[str, Any] | None = None,
    group: Mapping[str, Any] | None = None,
    tolerance: float | None = None,
    field: int | str | None = None,
    bulk: bool = False,
    wires: str | Sequence[Any] | None = None,
    chain: Literal["ring", "open"] | None = None,
    gates: Mapping[str, Any] | None = None,
    limits: Limits | None = None,
) -> Model:
    """The exact model that `certify` decides about, as a dictionary in the format of a model file.

    model: an array or a list of them, an MPO of TeNPy or quimb, a Circuit, a dictionary, or a path; or a
        circuit of Qiskit or Cirq, or OpenQASM as text or a path.
    layout: the order of an array's axes, such as "left,right,out,in".
    brickwork: the model is one two-site gate, on even bonds and then on odd ones.
    symmetry, charges, group: named matrices, as arrays or expressions. Each replaces the model's own.
    antiunitary: named matrices M of generators M·K, with K the complex conjugation. They are part of `symmetry`.
    tolerance, field: how rounded entries are recognised, as in 'mpu import'.
    bulk: an open circuit need be symmetric only up to an operator at each end.
    wires, chain: a circuit's qubits in the order of the chain, and whether that closes. By default its gates decide.
        With chain="open", a list of arrays is an open chain and not a unit cell.
    gates: the matrices of the gates that OpenQASM leaves opaque or undefined, by name.
    limits: sizes to allow, by the names that `limits()` lists.
    """
    request = Request(limits)
    reading = Reading(layout, brickwork, symmetry, charges, group, tolerance, field, chain, antiunitary)
    command = making(request, model, reading)
    return Model(request.document([*command, *chain_options(request, model, bulk, wires, chain, gates)]))


def certify(
    model: Any,
    *,
    layout: str | Sequence[str] | None = None,
    brickwork: bool = False,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    antiunitary: Mapping[str, Any] | None = None,
    group: Mapping[str, Any] | None = None,
    tolerance: float | None = None,
    field: int | str | None = None,
    angles: Angles | None = None,
    bulk: bool = False,
    wires: str | Sequence[Any] | None = None,
    chain: Literal["ring", "open"] | None = None,
    gates: Mapping[str, Any] | None = None,
    plot: bool = False,
    certificate: bool | str | os.PathLike[str] | None = None,
    gap: str | os.PathLike[str] | None = None,
    limits: Limits | None = None,
) -> Verdict:
    """Proves that a model is a symmetric MPU on every ring and gives its invariants, or raises RefutedError.

    The model is read as by `load`. `angles` fixes parameters, as in {"J": "pi/4"}. `plot` draws the SPI of the charges
    against the angle, and `certificate` is True for one in the result, or a file to write, for `verify`.
    `gap` names a script to write, with which GAP checks the result.
    """
    request = Request(limits)
    reading = Reading(layout, brickwork, symmetry, charges, group, tolerance, field, chain, antiunitary)
    name = add_model(request, model, reading)
    svg, proof = output(request, bool(plot), "plot.svg"), output(request, certificate, "proof.json")
    words = options(set=angles, svg=svg, certificate=proof, gap=output(request, gap, "proof.g"))
    words += chain_options(request, model, bulk, wires, chain, gates)
    answer = request.answer(["certify", name, *words])
    picture = request.returned(svg)
    return read_verdict(answer, None if picture is None else Plot(picture), returned(request, proof))


def estimate(
    model: Any,
    *,
    layout: str | Sequence[str] | None = None,
    brickwork: bool = False,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    antiunitary: Mapping[str, Any] | None = None,
    group: Mapping[str, Any] | None = None,
    tolerance: float | None = None,
    field: int | str | None = None,
    angles: Angles | None = None,
    bulk: bool = False,
    wires: str | Sequence[Any] | None = None,
    chain: Literal["ring", "open"] | None = None,
    gates: Mapping[str, Any] | None = None,
    limits: Limits | None = None,
) -> Estimate:
    """The invariants of arrays or a circuit with no exact form, in floating point and without proof.

    The model is read as by `certify`. If the residual is above `tolerance`, it raises RefutedError.
    """
    if is_mps(model) or "physical" in (layout or ""):
        raise InputError("this is a state, and classify estimates its class")
    request = Request(limits)
    reading = Reading(layout, brickwork, symmetry, charges, group, tolerance, field, chain, antiunitary)
    if brickwork or holds_tensors(model):
        words = array_arguments(request, model, reading)
    else:
        words = [add_model(request, model, dataclasses.replace(reading, tolerance=None)), *reading.recognition()]
    words += options(set=angles) + chain_options(request, model, bulk, wires, chain, gates)
    return read_estimate(request.answer(["estimate", *words]))


def compare(
    first: Any,
    second: Any,
    *,
    layout: str | Sequence[str] | None = None,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    antiunitary: Mapping[str, Any] | None = None,
    angles: Angles | None = None,
    certificate: bool | str | os.PathLike[str] | None = None,
    limits: Limits | None = None,
) -> Comparison:
    """Whether two MPUs are equivalent, and strongly so. Keywords apply to both; `load` reads one in another way.

    `certificate` is True for one in the result, or a file to write, for `verify`.
    """
    request = Request(limits)
    reading = Reading(layout=layout, symmetry=symmetry, charges=charges, antiunitary=antiunitary)
    names = [add_model(request, first, reading, "first"), add_model(request, second, reading, "second")]
    proof = output(request, certificate, "proof.json")
    answer = request.answer(["compare", *names, *options(set=angles, certificate=proof)])
    return read(Comparison, answer, certificate=returned(request, proof))


def relate(
    first: Any,
    second: Any,
    *,
    layout: str | Sequence[str] | None = None,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> Relation:
    """Whether two MPUs are equal, and whether they commute, up to a phase for each site."""
    reading = Reading(layout=layout)
    return read(Relation, _ask("relate", {"first": first, "second": second}, reading, options(set=angles), limits))


def anomaly(
    *generators: Any,
    antiunitary: Any = None,
    layout: str | Sequence[str] | None = None,
    angles: Angles | None = None,
    certificate: bool | str | os.PathLike[str] | None = None,
    cocycle: bool | str | os.PathLike[str] | None = None,
    limits: Limits | None = None,
) -> Anomaly:
    """The finite group that some MPUs generate, and its anomaly in H³(G, U(1)).

    Give each generator as an argument, or name them in one dictionary. A list of arrays is one generator's unit cell.
    `antiunitary` has those that are followed by complex conjugation: one, a list, or a dictionary of names.
    The `certificate` and the table of the `cocycle` are each True to be in the result, or a file to write.
    """
    request = Request(limits)
    reading = Reading(layout=layout)
    names = add_generators(request, generators, reading) if generators or antiunitary is None else []
    if antiunitary is not None:
        names += [word for name in add_generators(request, [antiunitary], reading) for word in ("--antiunitary", name)]
    proof, phases = output(request, certificate, "proof.json"), output(request, cocycle, "cocycle.json")
    answer = request.answer(["anomaly", *names, *options(set=angles, certificate=proof, cocycle=phases)])
    return read_anomaly(answer, returned(request, proof), returned(request, phases))


def phases(
    subject: Any,
    rho: Sequence[int] | None = None,
    *,
    linear: bool = False,
    layout: str | Sequence[str] | None = None,
    symmetry: Mapping[str, Any] | None = None,
    angles: Angles | None = None,
    limits: Limits | None = None,
) -> Phases:
    """All strong phases of a group with the representation `rho`; or of a model's symmetry, with its place among them.

    `rho` has a multiplicity for each row of `table(group)`. `linear` keeps only the phases of trivial class.
    """
    words = options(linear=bool(linear), set=angles)
    if rho is None:
        reading = Reading(layout=layout, symmetry=symmetry)
        return read(Phases, _ask("phases", {"model": subject}, reading, words, limits))
    if not isinstance(subject, str) or symmetry is not None:
        raise InputError("give a group's name with rho, or a model without it")
    return read(Phases, Request(limits).answer(["phases", subject, *words, *options(rho=rho)]))


def table(
    group: str, *, cohomology_class: Sequence[int] | None = None, limits: Limits | None = None
) -> CharacterTable:
    """The character table of a group such as "S4" or "(1,2,3),(1,2)", or its projective table for a class of H²."""
    return read(CharacterTable, Request(limits).answer(["table", group, *options(**{"class": cohomology_class})]))


def projective_tables(group: str, *, limits: Limits | None = None) -> dict[tuple[int, ...], CharacterTable]:
    """The character table of each class of H², under its coordinates."""
    lines = Request(limits).answers(["table", group, "--projective"])
    return {tuple(line["class"]): read(CharacterTable, line) for line in lines}


def run(*arguments: str | os.PathLike[str]) -> list[Json]:
    """Runs any command of mpu with --json, and gives each line as a dictionary."""
    return Request(rewords=False).answers([os.fspath(argument) for argument in arguments])


def _ask(
    command: str, models: Mapping[str, Any], reading: Reading, words: Sequence[str], limits: Limits | None
) -> Json:
    request = Request(limits)
    names = [add_model(request, model, reading, label) for label, model in models.items()]
    return request.answer([command, *names, *words])
