import copy
import json
from fractions import Fraction

import numpy as np
import pytest
import sympy

import mpuexact
from mpuexact import Circuit, Gate, InputError, MpuWarning, Shift, certify

LAYOUT = "left,right,out,in"
HADAMARD = np.array([[1, 1], [1, -1]]) / np.sqrt(2)


def test_an_array_in_one_call(shift, clock):
    verdict = certify(shift, layout=LAYOUT, symmetry={"z": clock})
    assert verdict.exp_index == Fraction(3) and type(verdict.exp_index) is Fraction
    assert [c.representative for c in verdict.classes] == ["1", "z", "z^2"]


def test_the_layout_decides_the_direction(shift):
    assert certify(shift, layout=("right", "left", "out", "in")).exp_index == Fraction(1, 3)
    with pytest.raises(InputError, match="layout="):
        certify(shift)


def test_nested_lists_and_objects_are_one_tensor(shift):
    assert certify(shift.tolist(), layout=LAYOUT).exp_index == 3
    assert certify(shift.astype(int) * Fraction(1), layout=LAYOUT).exp_index == 3


def test_a_list_of_arrays_and_paths_is_a_cell(shift, clock, tmp_path):
    np.save(tmp_path / "site.npy", shift)
    with pytest.warns(MpuWarning, match="2 arrays") as caught:
        verdict = certify([shift, tmp_path / "site.npy"], layout=LAYOUT, symmetry={"z": clock})
    assert (verdict.exp_index, verdict.classes[0].character) == (3, 9)
    assert caught[0].filename == __file__


def test_a_gauge_is_removed_with_a_warning(czx):
    gauge = np.random.default_rng(1).normal(size=(2, 2))
    hidden = np.einsum("al,lroi,rb->aboi", gauge, czx, np.linalg.inv(gauge))
    with pytest.warns(MpuWarning, match="gauge"):
        assert mpuexact.relate(hidden, czx, layout=LAYOUT).phase_per_site is not None


def test_an_entry_that_is_off_by_more_than_rounding_is_a_warning(shift):
    with pytest.warns(MpuWarning, match="deviation"):
        assert certify(shift * (1 + 1e-11), layout=LAYOUT).exp_index == 3


@pytest.mark.parametrize(
    "matrix", ["clock(3)", {"diagonal": [1, "E(3)", "E(3)^2"]}, [[0, 1, 0], [0, 0, 1], [1, 0, 0]]]
)
def test_exact_generators_beside_an_array(shift, matrix):
    assert len(certify(shift, layout=LAYOUT, symmetry={"z": matrix}).classes) == 3


@pytest.mark.parametrize("gate", [HADAMARD, HADAMARD.tolist(), sympy.Matrix([[1, 1], [1, -1]]) / sympy.sqrt(2)])
def test_rounded_gates_are_recognised(gate):
    assert mpuexact.relate(Circuit([gate]), Circuit(["H"])).equal


def test_short_floats_are_exact():
    root = np.array([[1 + 1j, 1 - 1j], [1 - 1j, 1 + 1j]]) / 2
    assert mpuexact.relate(Circuit([root], repeat=2), Circuit(["X"])).equal


def test_a_gate_with_no_exact_form_is_named():
    with pytest.raises(InputError, match=r"^model, circuit.layers\[0\].gate, entry \[1, 1\]"):
        certify(Circuit([np.diag([1, np.exp(0.3j)])]))


def test_layers_of_each_kind():
    layers = [Gate("CZ", at=np.array([0])), {"gate": "X"}, Shift(2)]
    assert certify(Circuit(layers, cell=2)).exp_index == 4


@pytest.mark.parametrize("site", [0, np.int64(0), np.array(0), range(1), (0,)])
def test_one_site_needs_no_list(site):
    assert mpuexact.load(Circuit([Gate("CZ", at=site)], cell=2))["circuit"]["layers"] == [{"gate": "CZ", "at": [0]}]


def test_a_gate_on_listed_wires():
    far = Circuit([Gate("CZ", on=[0, 2])], cell=3)
    assert mpuexact.relate(far, Circuit([Gate(np.diag([1, 1, 1, 1, 1, -1, 1, -1]), at=0)], cell=3)).equal


@pytest.mark.parametrize("gate", [HADAMARD, np.eye(2, dtype=int)[::-1], sympy.Matrix([[0, 1], [1, 0]])])
def test_a_gate_that_was_scaled_and_scaled_back(gate):
    assert mpuexact.relate(Circuit([2 * gate / 2]), Circuit([gate])).equal


def test_an_unevaluated_product_of_sympy():
    flip = sympy.ImmutableMatrix([[0, 1], [1, 0]])
    assert mpuexact.relate(Circuit([sympy.MatMul(2, flip, sympy.S.Half)]), Circuit(["X"])).equal


def test_parameters_with_indices():
    circuit = Circuit(["RZZ(θ[0])", "RZ(θ[1])"], parameters=["θ[0]", sympy.Symbol("θ[1]")])
    assert certify(circuit, symmetry={"x": "X"}, angles={"θ[1]": 0}).parameters == ("θ[0]",)


def test_an_open_archive(shift, clock, tmp_path):
    np.savez(tmp_path / "tensor.npz", W=shift)
    np.savez(tmp_path / "symmetry.npz", z=clock)
    with np.load(tmp_path / "tensor.npz") as tensor, np.load(tmp_path / "symmetry.npz") as named:
        for symmetry in named, {"z": named}:
            verdict = certify(tensor, layout=LAYOUT, symmetry=symmetry)
            assert (verdict.exp_index, len(verdict.classes)) == (3, 3)
    with pytest.raises(InputError, match="closed"):
        certify(tensor, layout=LAYOUT)


def test_short_floats_in_a_dictionary_are_exact(czx):
    assert mpuexact.relate({"tensor": {"operators": czx}}, czx, layout=LAYOUT).equal


def test_rounded_generators_and_charges_beside_a_circuit(examples):
    verdict = certify(Circuit([Shift()]), symmetry={"z": examples / "clock.npy"}, charges={"N": np.diag([0, 1 / 3])})
    assert len(verdict.classes) == 3
    assert verdict.flows["N"].step == Fraction(1, 3)


def test_a_dictionary_needs_no_format_and_is_left_alone(examples):
    model = json.loads((examples / "bilayer-swap.json").read_text())
    del model["format"]
    before = copy.deepcopy(model)
    assert certify(model) == certify(examples / "bilayer-swap.json")
    assert certify(model, symmetry={}).kind == "trivial"
    assert model == before


def test_keywords_replace_the_symmetry_of_an_edited_file(tmp_path):
    path = tmp_path / "edited.json"
    text = """{"format": "mpu-model/2", // a comment
        "description": "a // b, ]", /* another */ "symmetry": {"x": "X"},
        "circuit": {"factors": [2], "layers": [{"gate": [[0.6, 0.8], [-0.8, 0.6]]},]},}"""
    path.write_text(text, encoding="utf-16")
    assert mpuexact.load(path)["description"] == "a // b, ]"
    assert [c.representative for c in certify(path, symmetry={"y": "Y"}).classes] == ["1", "y"]


def test_a_path_that_looks_like_an_option(examples, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "--json").write_text((examples / "bilayer-swap.json").read_text())
    assert certify("--json").kind == "spi"


@pytest.mark.parametrize(
    "model, keywords, message",
    [
        (3, {}, "no model"),
        ([], {}, "no model"),
        ("missing.json", {}, "missing.json"),
        ("missing.json", {"symmetry": {"x": "X"}}, "missing.json"),
        ({"tensor": {"operators": [[HADAMARD]]}}, {}, "by itself"),
        ({"circuit": {1, 2}}, {}, "cannot hold a set"),
        (np.eye(2), {"layout": LAYOUT}, "^tensor, the shape"),
        (np.full((1, 1, 1, 1), np.nan), {"layout": LAYOUT}, "^tensor, entry"),
        (np.ones((1, 1, 1, 1)), {"layout": LAYOUT, "symmetry": np.eye(1)}, "dictionary of named"),
        (Circuit([np.diag([1, np.nan])]), {}, "gate, entry .* not a finite"),
        (Circuit(["Foo"]), {}, r"^model, circuit.layers\[0\].gate, character 1"),
        (Circuit(["X"]), {"symmetry": {"x": np.eye(3)}}, "^model, symmetry.x: generator"),
        (Circuit(["X"]), {"symmetry": {"x": np.diag([1, np.exp(0.3j)])}}, "^symmetry.x, entry"),
        (np.ones((1, 1, 1, 1)), {"layout": LAYOUT, "charges": {"N": [[np.e]]}}, "^charges.N, entry"),
        (Circuit([Gate("CZ", at=[[0, 1]])]), {}, "flat list"),
        (Circuit([Gate("CZ", at=np.array([[0, 1]]))]), {}, "flat list"),
        ('{"circuit": ', {}, "^model, line 1, column"),
        (Circuit(["X"]), {"symmetry": {"x": "missing.npy"}}, "missing.npy"),
    ],
)
def test_bad_input_is_named(model, keywords, message):
    with pytest.raises(InputError, match=message):
        certify(model, **keywords)
