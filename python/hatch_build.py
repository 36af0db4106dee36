"""Publishes a native mpu from the surrounding checkout, and adds it to the wheel's scripts, with its licences."""

from __future__ import annotations

import os
import platform
import re
import runpy
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PROGRAM = "mpu.exe" if os.name == "nt" else "mpu"


# The oldest that .NET 10 supports, whichever symbols a program happens to use.
OLDEST_GLIBC = 27
GLIBC_WITH_PACKED_RELOCATIONS = 36


def linux_tag(program: bytes) -> str:
    """Names the C library that the program was linked against, and the oldest version that has all its symbols."""
    if b"/ld-musl-" in program:
        return "musllinux_1_2"
    needed = [int(minor) for minor in re.findall(rb"\0GLIBC_2\.([0-9]+)", program)]
    if b"\0GLIBC_ABI_DT_RELR" in program:
        needed.append(GLIBC_WITH_PACKED_RELOCATIONS)
    return f"manylinux_2_{max([OLDEST_GLIBC, *needed])}"


def platform_tag(program: Path) -> str:
    if sys.platform == "linux":
        return f"{linux_tag(program.read_bytes())}_{platform.machine()}"
    if sys.platform == "darwin":
        # Python itself may be a universal binary, and mpu is not.
        return f"macosx_{platform.mac_ver()[0].split('.')[0]}_0_{platform.machine()}"
    return re.sub(r"[-.]", "_", sysconfig.get_platform())


def publish(checkout: Path, work: Path) -> Path:
    """Builds in `work` alone, so that the checkout's bin and obj stay as they are."""
    dotnet = shutil.which("dotnet")
    if dotnet is None:
        raise SystemExit("Building mpuexact needs the .NET 10 SDK, and there is no 'dotnet' on the path.")

    command = [dotnet, "publish", "src/MpuExact.Cli", "-c", "Release", "--nologo", "--disable-build-servers"]
    command += ["--artifacts-path", str(work / "artifacts"), "-o", str(work / "out"), "-p:RunAnalyzers=false"]
    # The project compiles for this very processor. With no set named, the compiler takes its architecture's baseline.
    command += ["-p:IlcInstructionSet="]
    if subprocess.run(command, cwd=checkout).returncode != 0:
        raise SystemExit("Publishing mpu failed; see above. It needs the .NET 10 SDK, and a C compiler to link.")
    return work / "out" / PROGRAM


def write_notices(checkout: Path, work: Path) -> list[Path]:
    collect = runpy.run_path(str(checkout / "python/notices.py"))["collect"]
    assets = work / "artifacts/obj/MpuExact.Cli/project.assets.json"
    files = []
    for package, text in collect(assets, (checkout / "LICENSE").read_text(encoding="utf-8")).items():
        files.append(work / f"{package}.txt")
        files[-1].write_text(text, encoding="utf-8")
    return files


class NativeHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        checkout = Path(self.root).resolve().parent
        self.work = tempfile.TemporaryDirectory(prefix="mpuexact-")
        work = Path(self.work.name)
        program = publish(checkout, work)
        stem = f"mpuexact-{self.metadata.version}"
        included = build_data["force_include"]
        included[str(program)] = f"{stem}.data/scripts/{PROGRAM}"
        included[str(checkout / "LICENSE")] = f"{stem}.dist-info/licenses/LICENSE"
        for file in write_notices(checkout, work):
            included[str(file)] = f"{stem}.dist-info/licenses/{file.name}"
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-{platform_tag(program)}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.work.cleanup()
