"""The messages of mpu in a Python user's words: arguments for the files in memory, and keywords for flags."""

from __future__ import annotations

import re
from typing import Mapping

_FUNCTIONS = "anomaly|block|category|certify|compare|convert|estimate|fusion|load|relate|standard-form|verify"
_KEYWORDS = "field|layout|sites|tolerance|wires|couplings|hamiltonian|dual|operator|symmetry|group|chain"

_ADVICE = [
    (r"['`]mpu import['`]", "'mpu load'"),
    (r"['`]mpu block --sites (\d+)['`]", r"mpuexact.block(model, \1)"),
    (r"['`]mpu convert --to (\w+)['`]", r"mpuexact.convert(model, '\1')"),
    (rf"['`]mpu ({_FUNCTIONS})['`]", lambda found: f"mpuexact.{found[1].replace('-', '_')}"),
    (r"--limit ([\w-]+)=N", r"limits={'\1': N}"),
    (r"(?:--set \S+=pi/4 ?)*--set \S+=pi/4", lambda found: _angles(found[0])),
    (r"--set\b", "angles"),
    (r"--(symmetry|group) ([^\s,]+),", r"\1.\2,"),
    (r"--charge ([^\s,]+),", r"charges.\1,"),
    (r"--gate matrix\w+, ", ""),
    (r"--gate (\S+)=MATRIX", r"gates={'\1': MATRIX}"),
    (r"--charge\b", "charges"),
    (r"--open\b", "chain='open'"),
    (r"--(brickwork|bulk)\b", r"\1=True"),
    (rf"--({_KEYWORDS})\b", r"\1"),
]


class Wording:
    """Gives out the names of the files in memory, and takes them out of messages again."""

    def __init__(self) -> None:
        self._labels: dict[str, str] = {}
        self._without_lines: list[str] = []
        self._places: list[Mapping[int, str]] = []

    def name(self, label: str, file: str) -> str:
        """A name that no user's file has. With an empty label, messages leave it out."""
        name = f"<{len(self._labels)}>/{file}"
        self._labels[name] = label
        return name

    def hide_lines(self, name: str) -> None:
        """The user has never seen this JSON, so only the path to a value means anything."""
        self._without_lines.append(name)

    def name_lines(self, places: Mapping[int, str]) -> None:
        """What the lines of a circuit's text were made from."""
        self._places.append(places)

    def of(self, message: str) -> str:
        for name in self._without_lines:
            position = re.escape(name) + r", line \d+, column \d+(?: \((.*?)\)(?=[:,] ))?"
            message = re.sub(position, lambda found: f"{name}, {found[1]}" if found[1] else name, message)
        message = re.sub(r"\bline (\d+)(?:, column \d+)?", self._place, message)
        for name, label in self._labels.items():
            message = message.replace(name, label) if label else re.sub(re.escape(name) + "[,:] ", "", message)
        for pattern, words in _ADVICE:
            message = re.sub(pattern, words, message)  # type: ignore[call-overload]
        return message

    def _place(self, line: re.Match[str]) -> str:
        return " or ".join(places[int(line[1])] for places in self._places if int(line[1]) in places) or line[0]


def _angles(flags: str) -> str:
    return f"angles={ {name: 'pi/4' for name in re.findall(r'--set (.+?)=pi/4', flags)} }"
