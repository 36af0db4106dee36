"""The licences of what a native mpu holds: the .NET runtime, and each NuGet package that is compiled into it."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Iterator
from xml.etree import ElementTree

RUNTIME = "Microsoft.NETCore.App.Runtime.NativeAOT"
_NOTICE = re.compile(r"licen[cs]e|notice", re.IGNORECASE)
_MIT_TERMS = "Permission is hereby granted"


def collect(assets: Path, own_licence: str) -> dict[str, str]:
    """The text for each package, from the project.assets.json of the build. `own_licence` has the terms of MIT."""
    terms = own_licence[own_licence.index(_MIT_TERMS):]
    texts = dict(_licence(folder, terms) for folder in _bundled(assets))
    if not any(name.startswith(RUNTIME) for name in texts):
        raise SystemExit(f"The build names no {RUNTIME}, so the licence of the runtime cannot be included.")
    return texts


def _bundled(assets: Path) -> Iterator[Path]:
    restored = json.loads(assets.read_text(encoding="utf-8"))
    libraries = [item for target in restored["targets"].values() for item in target.items()]
    names = {name for name, library in libraries if library["type"] == "package" and "runtime" in library}
    for framework in restored["project"]["frameworks"].values():
        for pack in framework.get("downloadDependencies", []):
            if pack["name"].startswith(RUNTIME):
                names.add(f"{pack['name']}/{pack['version'].strip('[]').split(',')[0]}")

    for name in sorted(names):
        yield next(filter(Path.is_dir, (Path(cache, name.lower()) for cache in restored["packageFolders"])))


def _licence(folder: Path, mit_terms: str) -> tuple[str, str]:
    metadata = ElementTree.parse(next(folder.glob("*.nuspec")))

    def field(name: str) -> str:
        return metadata.findtext(f".//{{*}}{name}") or ""

    files = [file for file in sorted(folder.iterdir()) if file.is_file() and _NOTICE.search(file.name)]
    parts = [f"{field('id')} {field('version')}", field("copyright") or field("authors")]
    if not any(file.name.lower().startswith("licen") for file in files):
        if field("license") != "MIT":
            raise SystemExit(f"{field('id')} has no licence file, and its licence '{field('license')}' is not known.")
        parts += ["MIT License", mit_terms]
    parts += [file.read_text(encoding="utf-8-sig", errors="replace") for file in files]
    return field("id"), "\n\n".join(parts)
