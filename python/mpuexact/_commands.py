"""A function for each command of mpu that gives one answer."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any, Mapping, Sequence

from ._display import Plot
from ._errors import InputError
from ._models import Reading, add_model, array_arguments, holds_tensors, is_model, making
from ._relations import Anomaly, Comparison, Relation, read_anomaly, read_comparison, read_relation
from ._representations import CharacterTable, Phases, read_phases, read_table
from ._request import Json, Request, options
from ._verdicts import Estimate, Verdict, read_estimate, read_verdict

_GENERATOR_NAME = re.compile(r"[^\W\d_][\w-]*")


def load(
    model: Any,
    *,
    layout: str | Sequence[str] | None = None,
    brickwork: bool = False,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    group: Mapping[str, Any] | None = None,
    tolerance: float | None = None,
    field: int | str | None = None,
    limits: Mapping[str, int] | None = None,
) -> Json:
    """The exact model that `certify` decides about, as a dictionary in the format of a model file.

    model: an array or a list of them, an MPO of TeNPy or quimb, a Circuit, a dictionary, or a path.
    layout: the order of an array's axes, such as "left,right,out,in".
    brickwork: the model is one two-site gate, on even bonds and then on odd ones.
    symmetry, charges, group: named matrices, as arrays or expressions. Each replaces the model's own.
    tolerance, field: how rounded entries are recognised, as in 'mpu import'.
    limits: sizes to allow, by the names that 'mpu limits' lists.
    """
    request = Request(limits)
    reading = Reading(layout, brickwork, symmetry, charges, group, tolerance, field)
    return request.document(making(request, model, reading))


def certify(
    model: Any,
    *,
    layout: str | Sequence[str] | None = None,
    brickwork: bool = False,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    group: Mapping[str, Any] | None = None,
    tolerance: float | None = None,
    field: int | str | None = None,
    angles: Mapping[str, Any] | None = None,
    plot: bool = False,
    certificate: str | os.PathLike[str] | None = None,
    limits: Mapping[str, int] | None = None,
) -> Verdict:
    """Proves that a model is a symmetric MPU on every ring and gives its invariants, or raises RefutedError.

    The model is read as by `load`. `angles` fixes parameters, as in {"J": "pi/4"}. `plot` draws the SPI of the charges
    against the angle, and `certificate` names a file to write for 'mpu verify'.
    """
    request = Request(limits)
    name = add_model(request, model, Reading(layout, brickwork, symmetry, charges, group, tolerance, field))
    svg = request.expect("plot.svg") if plot else None
    answers = request.answers(["certify", name, *options(set=angles, svg=svg, certificate=_file(certificate))])
    return read_verdict(answers[0], None if svg is None else Plot(answers[-1][svg]))


def estimate(
    model: Any,
    *,
    layout: str | Sequence[str] | None = None,
    brickwork: bool = False,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    group: Mapping[str, Any] | None = None,
    tolerance: float | None = None,
    field: int | str | None = None,
    limits: Mapping[str, int] | None = None,
) -> Estimate:
    """The invariants of arrays that have no exact form, in floating point and without proof.

    The arrays are read as by `load`. If the residual is above `tolerance`, it raises RefutedError.
    """
    if not brickwork and not holds_tensors(model):
        raise InputError("estimate takes arrays or an MPO; for an exact model, certify gives the invariants with proof")

    request = Request(limits)
    reading = Reading(layout, brickwork, symmetry, charges, group, tolerance, field)
    return read_estimate(request.answer(["estimate", *array_arguments(request, model, reading)]))


def compare(
    first: Any,
    second: Any,
    *,
    layout: str | Sequence[str] | None = None,
    symmetry: Mapping[str, Any] | None = None,
    charges: Mapping[str, Any] | None = None,
    angles: Mapping[str, Any] | None = None,
    limits: Mapping[str, int] | None = None,
) -> Comparison:
    """Whether two MPUs are equivalent, and strongly so. Keywords apply to both; `load` reads one in another way."""
    reading = Reading(layout=layout, symmetry=symmetry, charges=charges)
    return read_comparison(_ask("compare", {"first": first, "second": second}, reading, options(set=angles), limits))


def relate(
    first: Any,
    second: Any,
    *,
    layout: str | Sequence[str] | None = None,
    angles: Mapping[str, Any] | None = None,
    limits: Mapping[str, int] | None = None,
) -> Relation:
    """Whether two MPUs are equal, and whether they commute, up to a phase for each site."""
    reading = Reading(layout=layout)
    return read_relation(_ask("relate", {"first": first, "second": second}, reading, options(set=angles), limits))


def anomaly(
    *generators: Any,
    layout: str | Sequence[str] | None = None,
    angles: Mapping[str, Any] | None = None,
    certificate: str | os.PathLike[str] | None = None,
    limits: Mapping[str, int] | None = None,
) -> Anomaly:
    """The finite group that some MPUs generate, and its anomaly in H³(G, U(1)).

    Give each generator as an argument, or name them in one dictionary. A list of arrays is one generator's unit cell.
    """
    request = Request(limits)
    reading = Reading(layout=layout)
    only = generators[0] if len(generators) == 1 else None
    if isinstance(only, Mapping) and not is_model(only):
        for name in only:
            if not _GENERATOR_NAME.fullmatch(str(name)):
                raise InputError(f"a generator's name is a letter and then letters, digits, _ or -, not {name!r}")
        # mpu names the generators after their files.
        names = [add_model(request, model, reading, str(name), stem=str(name)) for name, model in only.items()]
    else:
        listed = only if isinstance(only, (list, tuple)) and not holds_tensors(only) else generators
        # mpu names these a, b, c, …, unless all are the user's own files.
        names = [add_model(request, model, reading, f"generator {n}") for n, model in enumerate(listed, start=1)]
    if not names:
        raise InputError("anomaly needs at least one generator")
    return read_anomaly(request.answer(["anomaly", *names, *options(set=angles, certificate=_file(certificate))]))


def phases(
    subject: Any,
    rho: Sequence[int] | None = None,
    *,
    linear: bool = False,
    layout: str | Sequence[str] | None = None,
    symmetry: Mapping[str, Any] | None = None,
    angles: Mapping[str, Any] | None = None,
    limits: Mapping[str, int] | None = None,
) -> Phases:
    """All strong phases of a group with the representation `rho`; or of a model's symmetry, with its place among them.

    `rho` has a multiplicity for each row of `table(group)`. `linear` keeps only the phases of trivial class.
    """
    words = options(linear=bool(linear), set=angles)
    if rho is None:
        reading = Reading(layout=layout, symmetry=symmetry)
        return read_phases(_ask("phases", {"model": subject}, reading, words, limits))
    if not isinstance(subject, str) or symmetry is not None:
        raise InputError("give a group's name with rho, or a model without it")
    return read_phases(Request(limits).answer(["phases", subject, *words, *options(rho=rho)]))


def table(
    group: str, *, cohomology_class: Sequence[int] | None = None, limits: Mapping[str, int] | None = None
) -> CharacterTable:
    """The character table of a group such as "S4" or "(1,2,3),(1,2)", or its projective table for a class of H²."""
    return read_table(Request(limits).answer(["table", group, *options(**{"class": cohomology_class})]))


def run(*arguments: str | os.PathLike[str]) -> list[Json]:
    """Runs any command of mpu with --json, and gives each line as a dictionary."""
    return Request(rewords=False).answers([os.fspath(argument) for argument in arguments])


def _ask(
    command: str, models: Mapping[str, Any], reading: Reading, words: Sequence[str], limits: Mapping[str, int] | None
) -> Json:
    request = Request(limits)
    names = [add_model(request, model, reading, label) for label, model in models.items()]
    return request.answer([command, *names, *words])


def _file(path: str | os.PathLike[str] | None) -> Path | None:
    return None if path is None else Path(path)
