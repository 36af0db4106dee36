import os
import platform
import re
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

import pytest

import mpuexact

pytestmark = pytest.mark.skipif("MPUEXACT_MPU" in os.environ, reason="another mpu stands in for the wheel's")


def test_mpu_is_among_the_scripts_and_has_the_version_of_the_package():
    assert Path(mpuexact.executable()).parent == Path(sysconfig.get_path("scripts")).resolve()
    printed = subprocess.check_output([mpuexact.executable(), "--version"], text=True, env={})
    assert printed.strip() == metadata.version("mpuexact")


def test_the_wheel_is_typed_and_names_its_platform():
    assert (Path(mpuexact.__file__).parent / "py.typed").exists()
    [tag] = [line for line in metadata.distribution("mpuexact").read_text("WHEEL").splitlines() if "Tag" in line]
    assert tag.startswith("Tag: py3-none-") and not tag.endswith("any")
    if platform.libc_ver()[0] == "glibc":
        promised = int(re.search(r"-manylinux_2_(\d+)_", tag)[1])
        used = re.findall(rb"GLIBC_2\.(\d+)", Path(mpuexact.executable()).read_bytes())
        assert max(map(int, used)) <= promised


def test_the_metadata_is_valid():
    from packaging.metadata import Metadata

    assert Metadata.from_email(metadata.distribution("mpuexact").read_text("METADATA"), validate=True).license == "MIT"


def test_the_wheel_has_the_licence_of_all_that_mpu_holds():
    licences = {file.stem: file.read_text("utf-8") for file in metadata.files("mpuexact") if "licenses" in file.parts}
    assert {"LICENSE", "MathNet.Numerics", "OxyPlot.Core", "Rationals", "Spectre.Console"} < set(licences)
    assert any("NativeAOT" in name for name in licences)
    assert all("Permission is hereby granted" in text or "Redistribution" in text for text in licences.values())


def test_it_needs_no_other_package_and_no_path():
    program = """if True:
        import sys
        sys.modules.update(numpy=None, sympy=None)
        import mpuexact
        print(mpuexact.certify(mpuexact.Circuit([mpuexact.Shift(), [[0.6, 0.8], [-0.8, 0.6]]])).exp_index)
    """
    assert subprocess.check_output([sys.executable, "-c", program], text=True, env={"PATH": ""}) == "2\n"
