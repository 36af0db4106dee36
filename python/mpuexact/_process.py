"""Finds mpu and runs it. The child never outlives the reading, nor this process."""

from __future__ import annotations

import atexit
import contextlib
import functools
import os
import subprocess
import tempfile
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path
from typing import Generator, Iterable

from ._errors import MpuError

_VARIABLE = "MPUEXACT_MPU"
_PROGRAM = "mpu.exe" if os.name == "nt" else "mpu"
_SECONDS_TO_STOP = 2


@dataclass(frozen=True)
class Ending:
    """An exit code, what was written on standard error, and the last line of standard output."""

    code: int
    remarks: str
    last_line: str


def executable() -> str:
    """The mpu that this package runs: that of its wheel, unless the variable MPUEXACT_MPU names another."""
    return os.environ.get(_VARIABLE) or _installed()


@functools.lru_cache(maxsize=None)
def _installed() -> str:
    try:
        recorded = metadata.files("mpuexact") or []
    except metadata.PackageNotFoundError:
        recorded = []

    # 'pip install --target' puts scripts beside the package, and records them elsewhere.
    places = [Path(__file__).parent.parent / "bin" / _PROGRAM]
    places += [Path(file.locate()) for file in recorded if file.name == _PROGRAM]
    for place in places:
        if place.is_file():
            return str(place.resolve())
    raise MpuError(f"there is no mpu with this copy of mpuexact: install its wheel, or set {_VARIABLE} to an mpu")


def converse(request: Iterable[bytes]) -> Generator[str, None, Ending]:
    """Sends a request, and yields what mpu prints, as it comes.

    Standard input stays open, and mpu ends when it closes. So this process need not get the chance to clean up.
    """
    program = executable()
    # Standard error goes to a file without a name, as a pipe that nobody reads could fill.
    with tempfile.TemporaryFile() as errors:
        try:
            child = subprocess.Popen(
                [program, "--request"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors
            )
        except OSError as error:
            raise MpuError(f"cannot run {program}: {error.strerror}") from error

        stop = functools.partial(_stop, child, os.getpid())
        last = ""
        try:
            atexit.register(stop)
            _send(child, request)
            for line in child.stdout or ():
                last = line.decode("utf-8")
                yield last
            code = child.wait()
        finally:
            stop()
            atexit.unregister(stop)
        errors.seek(0)
        return Ending(code, errors.read().decode("utf-8", "replace"), last)


def _send(child: subprocess.Popen[bytes], request: Iterable[bytes]) -> None:
    assert child.stdin is not None
    # If mpu has ended already, its exit code says why.
    with contextlib.suppress(OSError):
        child.stdin.writelines(request)
        child.stdin.flush()


def _stop(child: subprocess.Popen[bytes], owner: int) -> None:
    """Asks first, so that mpu removes its unfinished files. A fork of the owner leaves the child alone."""
    if os.getpid() != owner:
        return
    try:
        child.terminate()
        for pipe in filter(None, [child.stdout, child.stdin]):
            with contextlib.suppress(OSError):
                pipe.close()
        child.wait(_SECONDS_TO_STOP)
    except subprocess.TimeoutExpired:
        pass
    finally:
        child.kill()
        child.wait()
