"""usage: python3 .ci/fields.py [--write]

Generates docs/json.md from what the mpu on the path prints with --json, for each command's examples and the cases
below. The page keeps its own words: a field that is no longer printed leaves its row, a new one gets a row with no
meaning, and the types are filled in. Without --write, it fails if that changes the page or a meaning is missing.
"""

import difflib
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs/json.md"

# What the examples do not show. A case may be a refusal.
CASES = """
mpu certify examples/xxz-with-flip.json examples/cluster-time-reversal.json
mpu certify examples/kicked-ising.json --symmetry z=Z
sed '0,/0:7/s//0:6/' examples/cluster-drive.qasm | mpu certify - --symmetry even=XI --bulk
mpu certify examples/cluster-drive.qasm --symmetry z=Z
echo '{"format": "mpu-model/1", "tensor": {"operators": [["2*X"]]}}' | mpu certify -
mpu certify examples/czx.json --symmetry z=Z
mpu certify examples/identity.json --charge x=XI+IX --charge z=ZI+IZ --symmetry a=SWAP
mpu estimate examples/xxz-gate.npy --brickwork --charge 'x=Sx(1/2)' --charge 'z=Sz(1/2)' --symmetry x2=X
mpu estimate examples/cluster-drive.qasm --symmetry even=XI
mpu estimate examples/shift.npy examples/shift.npy --layout left,right,in,out --charge N=Z
mpu estimate chain.npy chain.npy chain.npy chain.npy chain.npy --layout left,right,out,in --open
mpu commutes examples/operators/kramers-wannier.json --hamiltonian X --dual ZZ
mpu relate examples/kicked-ising.json examples/kicked-ising.json
mpu classify examples/aklt.json --symmetry 'x=exp(I*pi*Sx(1))' --symmetry 'z=exp(I*pi*Sz(1))'
mpu fusion examples/fusion/tau.json --objects -
mpu category Ising 'TY(Z2)'
mpu category Fibonacci -o - | sed '0,/"1", "1", 1]/s//"1", "1", 2]/' | mpu category -
mpu search Z2 --rho 6,2 --json | mpu phases Z2 --rho 6,2 --locate -
mpu search Z2 --dim 8 --count
mpu table A4 --class 1
mpu cohomology Z2 --degree 3 --cocycle 1 > omega.json; mpu cocycle omega.json --against omega.json
mpu cocycle examples/pauli-cocycle.json --against examples/pauli-cocycle.json
sed '0,/"-i"/s//1/' examples/pauli-cocycle.json | mpu cocycle -
sed '0,/-1/s//"I"/' omega.json | mpu cocycle -
mpu path examples/bilayer-swap.json --strong
mpu model bilayer-swap --n 2 | mpu path - --strong --matrices
mpu model rep --group Z2
mpu model anyon-chain Fibonacci
mpu certify examples/bilayer-swap.json --certificate - | sed 's|"1/4"|"1/2"|' | mpu verify -
"""

# Objects whose keys are names, and values that another page or row describes.
BY_NAME = set("flows counts smallest powerMaps chargePerSite relabelling cochain stringOrders[].ends".split())
WHOLE = {"model", "normalModel", "objects[].model", "bottom", "top", "smallest.*", "crossoverTime"}
MATRIX_KEYS = {"diagonal", "permutation", "entries"}
TYPES = {bool: "boolean", int: "number", float: "number", str: "string", dict: "object", list: "list"}


def command_lines():
    manual = subprocess.check_output(["mpu", "manual"], encoding="utf-8")
    for section in manual.split("\n## mpu ")[1:]:
        if "Takes `--json`" in section:
            yield from re.search(r"```sh\n(.*?)\n```", section, re.DOTALL)[1].split("\n")
    yield from CASES.strip().split("\n")


def identity_tensor():
    """The identity on a qubit, as a NumPy file."""
    header = b"{'descr': '|u1', 'fortran_order': False, 'shape': (1, 1, 2, 2)}\n"
    return b"\x93NUMPY\x01\x00" + len(header).to_bytes(2, "little") + header + bytes([1, 0, 0, 1])


def printed():
    """For each command, the types of each field."""
    found = {}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "examples").symlink_to(ROOT / "examples")
        Path(folder, "chain.npy").write_bytes(identity_tensor())
        for line in command_lines():
            if re.search(r"--(markdown|format|latex)|--cocycle \d+$", line):
                continue
            command = re.findall(r"mpu ([\w-]+)", line)[-1]
            flag = "" if line.endswith("--json") else " --json"
            run = subprocess.run(["bash", "-c", line + flag], cwd=folder, capture_output=True, encoding="utf-8")
            if run.returncode > 1:
                sys.exit(f"{line}\n{run.stderr}")
            for answer in map(json.loads, run.stdout.splitlines()):
                if "format" not in answer:
                    collect(answer, "", found.setdefault(command, {}))
    return found


def collect(item, path, types):
    is_matrix = path and isinstance(item, dict) and any(map(is_matrix_form, [item, *item.values()]))
    if isinstance(item, dict) and path not in WHOLE and not is_matrix:
        for key, inner in item.items():
            collect(inner, f"{path}.{'*' if path in BY_NAME else key}".lstrip("."), types)
    elif isinstance(item, list) and item and isinstance(item[0], dict):
        for inner in item:
            collect(inner, f"{path}[]", types)
    elif path != "notes":
        types.setdefault(path, set()).update([] if item is None else [TYPES[type(item)]])


def is_matrix_form(item):
    return isinstance(item, dict) and bool(MATRIX_KEYS & item.keys())


def section_of(text, found):
    """A section is headed by its commands, and has one table."""
    heading, _, body = text.partition("\n")
    types = {}
    for command in heading.split(", "):
        for path, kinds in found.pop(command, {}).items():
            types.setdefault(path, set()).update(kinds)
    # An empty list or a null stands where objects could.
    left = [path for path in types if not any(re.match(re.escape(path) + r"[.\[]", other) for other in types)]

    def row(paths, meaning):
        kinds = dict.fromkeys(kind for path in paths for kind in sorted(types[path]))
        return f"| {', '.join(f'`{group}`' for group in grouped(paths))} | {', '.join(kinds)} | {meaning} |\n"

    rows = []
    for fields, meaning in re.findall(r"^\| (`.*?) \|.*?\| (.*) \|$", body, re.MULTILINE):
        paths = [path for group in re.findall("`(.*?)`", fields) for path in expanded(group) if path in left]
        left = [path for path in left if path not in paths]
        rows += [row(paths, meaning)] if paths else []
    words = body.partition("| field")[0] or "\n"
    table = "".join(rows + [row([path], "?") for path in left])
    return f"{heading}\n{words}| field | type | meaning |\n|---|---|---|\n{table}"


def expanded(group):
    start, _, names = group.rstrip("}").rpartition("{")
    return [start + name for name in names.split(", ")]


def grouped(paths):
    """Fields of one object share its name, as in classes[].{order, size}."""
    groups = {}
    for path in paths:
        start, dot, name = path.rpartition(".")
        groups.setdefault(start + dot or path, []).append(name)
    for start, names in groups.items():
        yield start if "." not in start else start + (names[0] if len(names) == 1 else f"{{{', '.join(names)}}}")


def unlisted(page):
    """Keys that the commands' source writes and no case has shown."""
    files = [*ROOT.glob("src/MpuExact.Cli/Commands/*/*.cs"), *ROOT.glob("src/MpuExact/Formats/Reports/*.cs")]
    source = "".join(file.read_text("utf-8") for file in files if file.parent.name != "Requests")
    return sorted(set(re.findall(r'\["(\w+)"\] =', source)) - set(re.findall(r"\w+", page)))


def main():
    old, found = PAGE.read_text("utf-8"), printed()
    opening, *sections = old.split("\n## ")
    sections = [section_of(text, found) for text in sections]
    new = "\n## ".join([opening, *sections, *(section_of(f"{command}\n", found) for command in list(found))])
    if "--write" in sys.argv:
        PAGE.write_text(new, "utf-8")
    elif new != old:
        sys.stdout.writelines(difflib.unified_diff(old.splitlines(True), new.splitlines(True)))
        sys.exit("docs/json.md is stale: run .ci/fields.py --write")
    if "| ? |" in new or unlisted(new):
        sys.exit(f"docs/json.md has a field with no meaning, or no case shows these: {unlisted(new)}")
    print(f"docs/json.md lists the fields of {len(sections)} kinds of answer.")


if __name__ == "__main__":
    main()
