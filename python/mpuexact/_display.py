"""Results as tables: typeset in a notebook, aligned text from print, and LaTeX for a paper."""

from __future__ import annotations

import html
import os
import tempfile
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Iterable, Sequence

from ._latex import Page
from ._values import spell


@dataclass(frozen=True)
class Table:
    """Rows under a header. With no header, the first cell of each row names it."""

    header: Sequence[str]
    rows: Sequence[Sequence[object]]

    def to_text(self) -> str:
        rows = [[cell_text(cell) for cell in row] for row in [self.header, *self.rows] if row]
        widths = [max(map(len, column)) for column in zip(*rows)]
        if self.header:
            rows.insert(1, ["─" * width for width in widths])
        return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)

    def texts(self) -> tuple[list[str], list[list[str]]]:
        return list(self.header), [[cell_text(cell) for cell in row] for row in self.rows]

    def to_html(self) -> str:
        rows = ["".join(_element("th", name) for name in self.header)] if self.header else []
        for first, *rest in self.rows:
            rows.append(_element("td" if self.header else "th", first) + "".join(_element("td", cell) for cell in rest))
        return "<table>" + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"


class Tabular:
    """A result that shows as tables."""

    def _tables(self) -> list[Table]:
        raise NotImplementedError

    def _names(self) -> Iterable[str]:
        """The names that the user chose, which LaTeX must not take for notation."""
        return ()

    def to_latex(self) -> str:
        """The tables for a paper that uses amsmath and amssymb."""
        return self._page().latex

    def _page(self) -> Page:
        return Page([table.texts() for table in self._shown()], map(cell_text, self._names()))

    def _repr_latex_(self) -> str:
        return self.to_latex()

    def _repr_markdown_(self) -> str:
        return self._page().markdown

    def _ipython_display_(self) -> None:
        """Without HTML, which a notebook would prefer, and in which only some typeset formulas."""
        from IPython.display import display

        page = self._page()
        display({"text/markdown": page.markdown, "text/latex": page.latex, "text/plain": str(self)}, raw=True)

    def _shown(self) -> list[Table]:
        notes = Table((), [("note", note) for note in getattr(self, "notes", ())])
        return [table for table in [*self._tables(), notes] if table.rows]

    def __str__(self) -> str:
        return "\n\n".join(table.to_text() for table in self._shown())

    def _repr_html_(self) -> str:
        return "\n".join(table.to_html() for table in self._shown())


@dataclass(frozen=True)
class Plot:
    """A picture, which a notebook shows."""

    svg: str = field(repr=False)

    def save(self, path: str | Path) -> None:
        """Replaces the file atomically."""
        write_atomically(path, self.svg)

    def _repr_svg_(self) -> str:
        return self.svg


def facts(*rows: tuple[str, object]) -> Table:
    """A table without a header, of the rows that have a value."""
    return Table((), [row for row in rows if row[1] is not None])


def write_atomically(path: str | os.PathLike[str], text: str) -> None:
    target = Path(path).resolve()
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:
        draft = Path(folder, target.name)
        draft.write_text(text, encoding="utf-8")
        draft.replace(target)


def cell_text(cell: object) -> str:
    if cell is None:
        return "-"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, (int, Fraction)):
        return spell(cell)
    if isinstance(cell, float):
        return f"{cell:.6g}"
    if isinstance(cell, tuple):
        return "[" + ",".join(map(cell_text, cell)) + "]"
    return "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in str(cell))


def abelian_group(orders: Sequence[int], rank: int = 0) -> str:
    return " x ".join(["Z"] * rank + [f"Z{order}" for order in orders]) or "trivial"


def _element(tag: str, cell: object) -> str:
    # A notebook would typeset what stands between two dollar signs, unless they are in different elements.
    text = html.escape(cell_text(cell)).replace("$", "<span>$</span>")
    return f'<{tag} style="text-align: left">{text}</{tag}>'
