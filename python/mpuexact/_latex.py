"""LaTeX, which mpu writes from the texts that a result shows."""

from __future__ import annotations

from typing import Iterable, Sequence

from ._request import Json, Request, parse

# In Markdown these are markup, or begin a formula. An element of its own keeps each from pairing with another.
_MARKUP = {ord(sign): f"&#{ord(sign)};" for sign in "<>&*_[]`~|!#"}
_MARKUP.update({ord(sign): f"<span>&#{ord(sign)};</span>" for sign in "$\\"})


def formula(text: str) -> str:
    """For math mode, without dollar signs."""
    return str(_typeset({"formula": text})["latex"])


class Page:
    """Some tables of texts, each a header and rows. The `names` are a user's, and stay text."""

    def __init__(self, tables: Sequence[tuple[list[str], list[list[str]]]], names: Iterable[str]) -> None:
        self._tables = tables
        self._answer = _typeset({"names": list(names), "tables": [{"header": h, "rows": r} for h, r in tables]})

    @property
    def latex(self) -> str:
        return str(self._answer["latex"])

    @property
    def markdown(self) -> str:
        """A notebook cannot show a tabular, but it typesets the formulas in a table of Markdown."""
        blocks = []
        for header, rows in self._tables:
            titles = header or ["", ""]
            lines = [self._row(titles), "|:--" * len(titles) + "|", *map(self._row, rows)]
            blocks.append("\n".join(lines))
        return "\n\n".join(blocks + [f"Here ${equation}$." for equation in self._answer["definitions"]])

    def _row(self, cells: Sequence[str]) -> str:
        return "| " + " | ".join(map(self._cell, cells)) + " |"

    def _cell(self, cell: str) -> str:
        stretches = self._answer["cells"].get(cell, [(cell, False)])
        return "".join(_inline(text) if is_formula else text.translate(_MARKUP) for text, is_formula in stretches)


def _inline(latex: str) -> str:
    for sign, command in ("|", r"\vert "), ("<", r"\lt "), (">", r"\gt "):
        latex = latex.replace(sign, command)
    return f"${latex.strip()}$"


def _typeset(asked: Json) -> Json:
    request = Request()
    return parse(request.text(["typeset", request.attach_json(asked, "")]))
