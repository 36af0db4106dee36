"""Searches as a whole: counts, saved shards, the atlas, and the places of solutions among the phases."""

from __future__ import annotations

import json
import os
from dataclasses import dataclass
from typing import Iterable, Optional, Sequence

from ._algebra import Limits
from ._display import Plot
from ._documents import output
from ._fields import read
from ._records import Record
from ._representations import PhaseGenerator, Solution, write_solution
from ._request import Request, file_argument, options
from ._search import dimensions


@dataclass(frozen=True)
class Counts(Record):
    """The number of ordered triples (ρ, x, y) of each kind, at one dimension."""

    dim: int
    counts: dict[str, int]
    searched: Optional[tuple[str, ...]]


@dataclass(frozen=True)
class AtlasSite(Record):
    """The group of strong phases of a small site."""

    site: str
    rho: tuple[int, ...]
    rank: int
    torsion: tuple[int, ...]
    complete: bool


@dataclass(frozen=True)
class AtlasEntry(Record):
    """The first solution of each kind up to the dimension `bound`, and the kinds that the group never has."""

    group: str
    order: int
    bound: int
    smallest: dict[str, Optional[Solution]]
    never: tuple[str, ...]
    phases: tuple[AtlasSite, ...]


@dataclass(frozen=True)
class Atlas(Record):
    entries: tuple[AtlasEntry, ...]
    plot: Optional[Plot]


def count(
    group: str,
    dim: int | range | str,
    *,
    chiral: bool = False,
    projective: bool = False,
    automorphisms: bool = True,
    threads: int | None = None,
    memory: int | str | None = None,
    limits: Limits | None = None,
) -> list[Counts]:
    """Counts what `search` would find of every kind, for each dimension."""
    words = options(dim=dimensions(dim), chiral=bool(chiral), projective=bool(projective), count=True)
    words += options(no_automorphisms=not automorphisms, threads=threads, memory=memory)
    return [Counts._read(line) for line in Request(limits).answers(["search", group, *words])]


def save_search(
    path: str | os.PathLike[str],
    group: str,
    dim: int | range | str,
    *,
    shard: tuple[int, int] | None = None,
    count: bool = False,
    kind: str | Sequence[str] | None = None,
    chiral: bool = False,
    projective: bool = False,
    whole_orbits: bool = False,
    automorphisms: bool = True,
    threads: int | None = None,
    memory: int | str | None = None,
    limits: Limits | None = None,
) -> None:
    """Runs a search or a count into a file, or resumes it there. `shard=(i, n)` is part i of n, from 1."""
    words = options(output=file_argument(path), dim=dimensions(dim), shard=shard and f"{shard[0]}/{shard[1]}")
    words += options(count=bool(count), kind=kind, chiral=bool(chiral), projective=bool(projective))
    words += options(all=bool(whole_orbits), no_automorphisms=not automorphisms, threads=threads, memory=memory)
    Request(limits).text(["search", group, *words])


def merge(*paths: str | os.PathLike[str], limits: Limits | None = None) -> list[Solution | Counts]:
    """The solutions or the counts of a saved search, from the files of all its shards."""
    lines = Request(limits).answers(["merge", *map(file_argument, paths)])
    return [read(Counts, line) if "counts" in line else read(Solution, line) for line in lines]


def merge_into(output: str | os.PathLike[str], *paths: str | os.PathLike[str], limits: Limits | None = None) -> None:
    """Writes the files of all shards as one saved search."""
    Request(limits).text(["merge", *map(file_argument, paths), *options(output=file_argument(output))])


def locate(
    group: str,
    rho: Sequence[int],
    solutions: Iterable[Solution | PhaseGenerator],
    *,
    linear: bool = False,
    limits: Limits | None = None,
) -> list[tuple[int, ...]]:
    """The coordinates of each solution in `phases(group, rho)`."""
    request = Request(limits)
    text = "".join(json.dumps(write_solution(solution)) + "\n" for solution in solutions)
    words = options(rho=rho, linear=bool(linear), locate=request.attach(text.encode(), "solutions", "solutions.jsonl"))
    return [tuple(line["coordinates"]) for line in request.answers(["phases", group, *words])]


def atlas(
    *groups: str,
    max_order: int | None = None,
    max_dim: int | None = None,
    max_size: int | None = None,
    plot: bool = False,
    limits: Limits | None = None,
) -> Atlas:
    """Where each kind of solution first appears, for these groups or for every named one up to `max_order`."""
    request = Request(limits)
    svg = output(request, bool(plot), "plot.svg")
    words = options(max_order=max_order, max_dim=max_dim, max_size=max_size, svg=svg)
    return Atlas._read({}, entries=request.answers(["atlas", *groups, *words]), plot=request.returned(svg))
