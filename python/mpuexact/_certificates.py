"""Checking the certificate of any proof."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any, Optional

from ._algebra import Limits
from ._display import Table, facts
from ._documents import add_document, output
from ._errors import RefutedError
from ._records import Record
from ._request import Request, options


@dataclass(frozen=True)
class Verification(Record):
    """Whether a certificate holds, and if not, the first thing that fails. It is true exactly if it holds.

    If it holds, `question` has what it is about, `checked` what was confirmed, and `not_covered` what the answer to
    that question says beside that. Each is a tuple of lines.
    """

    holds: bool
    message: Optional[str]
    question: tuple[str, ...] = ()
    checked: tuple[str, ...] = ()
    not_covered: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.holds

    def _tables(self) -> list[Table]:
        parts = {"question": self.question, "checked": self.checked, "not covered": self.not_covered}
        rows = [("" if k else label, line) for label, lines in parts.items() for k, line in enumerate(lines)]
        return [facts(("holds", self.holds), ("message", self.message), *rows)]


def verify(
    certificate: Any, *, gap: str | os.PathLike[str] | None = None, limits: Limits | None = None
) -> Verification:
    """Checks a certificate, a dictionary or a path, without the code that made it. `gap` names a script to write."""
    request = Request(limits)
    words = [add_document(request, certificate, "certificate"), *options(gap=output(request, gap, "proof.g"))]
    try:
        return Verification._read(request.answer(["verify", *words]))
    except RefutedError as error:
        return Verification._read({"holds": False, "message": str(error)})
