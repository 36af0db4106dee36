"""Arrays of any library, and the NumPy files in which mpu takes them."""

from __future__ import annotations

import array
import io
import numbers
import os
import re
import sys
from typing import TYPE_CHECKING, Any

from ._errors import InputError

if TYPE_CHECKING:
    from numpy.typing import NDArray

_ARRAY_FILE = re.compile(r".*\.(npy|npz(:.*)?)", re.IGNORECASE | re.DOTALL)


def is_from(package: str, source: object) -> bool:
    """Whether an object's class, or one that it derives from, is a package's. This imports nothing."""
    return any(str(kind.__module__).partition(".")[0] == package for kind in type(source).__mro__)


def is_array_file(source: object) -> bool:
    return isinstance(source, (str, os.PathLike)) and _ARRAY_FILE.fullmatch(os.fspath(source)) is not None


def is_archive(source: object) -> bool:
    """Whether it is an .npz file that numpy.load has opened."""
    return is_from("numpy", source) and hasattr(source, "files")


def unpack(archive: Any) -> list[NDArray[Any]]:
    """The arrays of an open .npz file, in stored order."""
    if archive.zip is None:
        raise InputError("this .npz file has been closed; pass it inside its 'with' block, or give its path")
    try:
        return [archive[name] for name in archive.files]
    except ValueError as error:
        raise InputError(f"this .npz file cannot be read: {error}") from None


def to_numpy(source: Any, keeps_objects: bool = False) -> NDArray[Any]:
    import numpy

    try:
        found = numpy.asarray(source.toarray() if is_from("scipy", source) else source)
        if found.dtype in (numpy.longdouble, numpy.clongdouble):
            return found.astype(complex)
        # Fractions and SymPy's numbers make an array of objects, which no file may hold.
        return found.astype(complex) if found.dtype == object and not keeps_objects else found
    except (TypeError, ValueError) as error:
        raise InputError(f"this is not a rectangular array of numbers: {error}") from None


def is_rows_of_numbers(source: object) -> bool:
    if not isinstance(source, (list, tuple)) or not all(isinstance(row, (list, tuple)) for row in source):
        return False
    is_rectangular = len({len(row) for row in source}) == 1
    return is_rectangular and all(isinstance(entry, numbers.Complex) for row in source for entry in row)


def to_npy(source: Any) -> bytes:
    if is_rows_of_numbers(source):
        return _rows_to_npy(source)

    import numpy

    file = io.BytesIO()
    numpy.save(file, to_numpy(source), allow_pickle=False)
    return file.getvalue()


def _rows_to_npy(rows: Any) -> bytes:
    """Needs no NumPy."""
    order = "<" if sys.byteorder == "little" else ">"
    header = repr({"descr": order + "c16", "fortran_order": False, "shape": (len(rows), len(rows[0]))}).encode() + b"\n"
    entries = [complex(entry) for row in rows for entry in row]
    parts = array.array("d", [part for entry in entries for part in (entry.real, entry.imag)])
    return b"\x93NUMPY\x01\x00" + len(header).to_bytes(2, "little") + header + parts.tobytes()
