"""Python reaches every command and option that `mpu manual` lists."""

import inspect
import re
import subprocess

import pytest

import mpuexact as mx

# The functions of a command, where they are not just the one of its name.
FUNCTIONS = {
    "apply": "apply apply_to_state",
    "calc": "calc decimal",
    "category": "category compare_categories",
    "circuit": "cuts",
    "cohomology": "cohomology standard_cocycle",
    "convert": "convert to_qasm",
    "import": "load",
    "manual": "",
    "merge": "merge merge_into",
    "model": "model anomalous_models rep_models anyon_chain",
    "phases": "phases locate",
    "search": "search count save_search",
    "standard-form": "standard_form",
}

# The keywords that an option may have in the place of its own name.
KEYWORDS = {
    "all": "whole_orbits",
    "charge": "charges",
    "class": "cohomology_class",
    "cocycle": "cohomology_class",
    "gate": "gates",
    "locate": "solutions",
    "no_automorphisms": "automorphisms",
    "open": "chain",
    "output": "path",
    "svg": "plot",
    "with": "kind",
}

# Options whose work is done by a function or by a field of the result.
OTHERWISE = {
    ("build", "solution"): mx.build,
    ("calc", "decimal"): mx.decimal,
    ("category", "output"): mx.Category.__annotations__["table"],
    ("circuit", "save"): mx.Cuts.__annotations__["circuit"],
    ("floquet", "save"): mx.Floquet.__annotations__["edge"],
    ("fusion", "objects"): mx.FusionObject.__annotations__["model"],
    ("fusion", "output"): mx.Fusion.__annotations__["table"],
    ("model", "all"): mx.models,
    ("model", "list"): mx.models,
    ("path", "save"): mx.EquivalencePath.__annotations__["gates"],
    ("table", "projective"): mx.projective_tables,
}

# Results are objects, which `latex` and `print` show.
FORMS = {"format", "markdown"}


def commands():
    manual = subprocess.check_output([mx.executable(), "manual"], encoding="utf-8")
    sections = [section.partition("\n") for section in manual.split("\n## mpu ")[1:]]
    assert len(sections) > 40
    found = [(name, re.findall(r"^- `--([\w-]+)", text, re.MULTILINE)) for name, _, text in sections]
    assert "bulk" in dict(found)["certify"]
    return found


@pytest.mark.parametrize("command, options", commands())
def test_a_command_has_typed_functions_with_all_its_options(command, options):
    names = FUNCTIONS.get(command, command).split()
    assert set(names) <= set(mx.__all__)
    signatures = [inspect.signature(getattr(mx, name)) for name in names]
    keywords = {name: keyword for each in signatures for name, keyword in each.parameters.items()}
    assert all(keyword.annotation is not keyword.empty for keyword in keywords.values())

    reached = set(keywords) | FORMS
    if any(re.search(r"\b(Model|Document)\b", each.return_annotation) for each in signatures):
        reached.add("output")  # Its method save writes the file.
    wanted = [option.replace("-", "_") for option in options]
    assert [o for o in wanted if not {o, KEYWORDS.get(o)} & reached and (command, o) not in OTHERWISE] == []
