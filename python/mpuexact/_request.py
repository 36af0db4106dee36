"""One question for one run of mpu: files in memory, steps that make models of them, and a last command."""

from __future__ import annotations

import contextlib
import json
import logging
import os
import re
from typing import Any, Dict, Generator, Iterable, Mapping, Sequence

from ._errors import InternalError, failure, warn
from ._process import converse
from ._values import integer, spell
from ._wording import Wording

Json = Dict[str, Any]

_REMARK = re.compile(r"^mpu( \(routine\))?: ", re.MULTILINE)

_log = logging.getLogger(__package__)


class Request:
    """Collects the inputs of a question, and asks it. Messages call each input by the label that it is given here."""

    def __init__(self, limits: Mapping[str, int] | None = None, *, rewords: bool = True) -> None:
        self.wording = Wording()
        self.options: list[str] = []
        """What the inputs add to the last command."""
        self.has_symmetry = False
        self._rewords = rewords
        self._limits = options(limit=limits)
        self._files: dict[str, bytes] = {}
        self._steps: list[Json] = []
        self._returns: list[str] = []
        self._returned: Json = {}

    @property
    def size(self) -> int:
        return len(self._files)

    def attach(self, content: bytes, label: str, file: str) -> str:
        """The argument that names some bytes. The name ends in `file`, which may tell mpu their kind."""
        name = self.wording.name(label, file)
        self._files[name] = content
        return name

    def attach_json(self, document: Any, label: str, file: str = "model.json") -> str:
        name = self.attach(json.dumps(document).encode(), label, file)
        self.wording.hide_lines(name)
        return name

    def step(self, arguments: Sequence[str], label: str, file: str = "model.json") -> str:
        """The argument that names the model which a command prints."""
        name = self.wording.name(label, file)
        self.wording.hide_lines(name)
        self._steps.append({"arguments": [*arguments, *self._limits], "into": name})
        return name

    def expect(self, file: str) -> str:
        """The name of an output that is sent back instead of being written."""
        self._returns.append(f"<{len(self._returns)}>{file}")
        return self._returns[-1]

    def returned(self, name: str | None) -> str | None:
        """After the answers, the text of an output that was expected, if mpu wrote it."""
        return self._returned.get(name or "")

    def lines(self, arguments: Sequence[str]) -> Generator[str, None, None]:
        """Runs mpu, and yields what the command prints. Then raises its error, or passes on its remarks."""
        files = [{"name": name, "bytes": len(content)} for name, content in self._files.items()]
        steps = [*self._steps, {"arguments": [*arguments, *self.options, *self._limits]}]
        header = json.dumps({"files": files, "steps": steps, "returns": self._returns}) + "\n"
        ending = yield from converse([header.encode(), *self._files.values()])

        remarks = [(self._reword(text), is_routine) for text, is_routine in _remarks(ending.remarks)]
        if ending.code != 0:
            details = _details(ending.last_line)
            said = "\n".join(text for text, is_routine in remarks if not is_routine)
            raise failure(ending.code, self._reword(details.get("message") or "") or said, details)
        for text, is_routine in remarks:
            if is_routine:
                _log.info("%s", text)
            else:
                warn(text)

    def text(self, arguments: Sequence[str]) -> str:
        with contextlib.closing(self.lines(arguments)) as stream:
            return "".join(stream)

    def document(self, arguments: Sequence[str]) -> Json:
        """The file that a command prints. Its decimals are exact, so they stay text."""
        return parse(self.text(arguments), decimals=str)

    def answers(self, arguments: Sequence[str]) -> list[Json]:
        found = [parse(line) for line in self.text([*arguments, "--json"]).split("\n") if line]
        if found and any(name in found[-1] for name in self._returns):
            self._returned = found.pop()
        for answer in found:
            if "notes" in answer:
                answer["notes"] = [self._reword(note) for note in answer["notes"]]
        return found

    def answer(self, arguments: Sequence[str]) -> Json:
        return self.answers(arguments)[0]

    def _reword(self, message: str) -> str:
        return self.wording.of(message) if self._rewords else message


def parse(text: str, decimals: type[float] | type[str] = float) -> Json:
    try:
        parsed: Json = json.loads(text, parse_int=integer, parse_float=decimals)
    except ValueError:
        raise InternalError(f"mpu printed {text[:80]!r}, which is not JSON") from None
    return parsed


def options(**given: object) -> list[str]:
    """Spells keywords as options: True as a flag, a mapping as NAME=VALUE for each item, and a list with commas."""
    words: list[str] = []
    for name, setting in given.items():
        flag = "--" + name.replace("_", "-")
        if setting is None or setting is False:
            continue
        if setting is True:
            words.append(flag)
        elif isinstance(setting, Mapping):
            for key, item in setting.items():
                words += [flag, f"{key}={spell(item)}"]
        elif isinstance(setting, os.PathLike):
            words += [flag, file_argument(setting)]
        elif isinstance(setting, Iterable) and not isinstance(setting, str):
            words += [flag, ",".join(map(spell, setting))]
        else:
            words += [flag, spell(setting)]
    return words


def file_argument(path: str | os.PathLike[str]) -> str:
    """A path that mpu cannot take for an option, or for standard input."""
    text = os.fspath(path)
    return os.path.join(os.curdir, text) if text.startswith("-") else text


def _remarks(text: str) -> list[tuple[str, bool]]:
    """Each remark, and whether it comes with every answer of its kind."""
    unmarked, *parts = _REMARK.split(text)
    found = [(unmarked, False), *zip(parts[1::2], map(bool, parts[::2]))]
    return [(remark.strip(), is_routine) for remark, is_routine in found if remark.strip()]


def _details(line: str) -> Json:
    try:
        return parse(line) if line.startswith("{") else {}
    except InternalError:
        return {}
