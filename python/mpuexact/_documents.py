"""The contents of mpu's files, as dictionaries."""

from __future__ import annotations

import json
import os
from typing import Any, Dict, Mapping

from ._display import write_atomically
from ._errors import InputError
from ._matrices import Matrices
from ._request import Request, file_argument, parse


class Document(Dict[str, Any]):
    """A dictionary in one of mpu's formats, such as a certificate. Every function that reads such a file takes it."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Replaces the file atomically."""
        write_atomically(path, json.dumps(self, ensure_ascii=False) + "\n")


def add_document(request: Request, source: Any, label: str) -> str:
    """The argument that names a file, or a dictionary in its format."""
    if isinstance(source, (str, os.PathLike)):
        return file_argument(source)
    if not isinstance(source, Mapping):
        raise InputError(f"the {label} is a path or a dictionary, and not a {type(source).__name__}")
    return request.attach_json(Matrices(request).entries(source), label)


def output(request: Request, wanted: bool | str | os.PathLike[str] | None, file: str) -> str | None:
    """The argument for an output: a path, or for True a name under which it comes back."""
    if wanted is None or isinstance(wanted, bool):
        return request.expect(file) if wanted else None
    return file_argument(wanted)


def returned(request: Request, name: str | None) -> Document | None:
    text = request.returned(name)
    return None if text is None else Document(parse(text))
