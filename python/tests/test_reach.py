"""The models' algebra, certificates, and the commands beyond the main questions."""

import json
import math
from fractions import Fraction

import numpy as np
import pytest
import sympy

import mpuexact as mx
from mpuexact import Circuit, Gate, Shift, certify, relate


@pytest.fixture
def swap(examples):
    return examples / "bilayer-swap.json"


def test_the_last_factor_acts_first():
    product = mx.load(Circuit(["S"])) * Circuit(["H"])
    assert relate(product, Circuit(["H", "S"])).equal
    assert sympy.expand_complex(sympy.sympify(mx.ring(product, 1))[1, 0]) == sympy.I / sympy.sqrt(2)


def test_the_algebra_of_a_shift():
    shift = mx.load(Circuit([Shift()]), symmetry={"z": "Z"})
    assert certify(mx.tensor(shift**3, mx.adjoint(shift))).exp_index == 4
    assert certify(mx.block(shift, 3)).classes[0].character == 8
    assert [certify(mx.ancilla(shift, kind)).classes[0].character for kind in ("same", 3, shift)] == [4, 6, 4]
    assert "standardForm" in mx.convert(shift, "gates")


def test_a_model_is_saved_and_stays_a_dictionary(tmp_path):
    model = mx.model("bilayer-swap", n=5)
    model.save(tmp_path / "model.json")
    assert json.loads((tmp_path / "model.json").read_text()) == model == mx.load(tmp_path / "model.json")
    assert len(certify(model).classes) == 5
    assert "cohomology_class" in mx.models()["cocycle"]


def test_anomalous_models_have_their_cocycle():
    found = mx.anomaly(mx.anomalous_models("Z2xZ2", [1, 0, 1]), cocycle=True, certificate=True)
    assert found.cohomology.coordinates == mx.cocycle(found.cocycle).cohomology_class == (1, 0, 1)
    assert mx.verify(found.certificate)


def test_a_certificate_holds_until_it_is_changed(swap, tmp_path):
    certificate = certify(swap, certificate=True).certificate
    assert mx.verify(certificate, gap=tmp_path / "proof.g").holds
    assert (tmp_path / "proof.g").read_text().startswith("GapExitCode")
    refused = mx.verify({**certificate, "expIndex": "2"})
    assert not refused and refused.message == "expIndex is 1, not 2"


def test_matrices_are_exact_and_go_back_in(swap):
    form = mx.standard_form(swap)
    u = np.array(form.u)
    assert u @ u.conj().T == pytest.approx(np.eye(16))
    assert form.y["a"][1, 1] == mx.calc("E(3)")
    assert relate(Circuit([Gate(form.u, at=0)], factors=4, cell=2), Circuit([Gate(u, at=0)], factors=4, cell=2)).equal


def test_a_solution_and_a_generator_become_models():
    solution = next(mx.search("Z2", 8))
    assert [c.exp2_spi for c in certify(mx.build(solution)).classes] == list(solution.exp2_spi)
    generators = mx.phases("Z2", [6, 2]).generators
    assert mx.locate("Z2", [6, 2], generators) == [(1, 0), (0, 1)]
    assert certify(mx.build(generators[0])).exp_index == generators[0].exp_index


def test_saved_shards_merge_to_the_whole(tmp_path):
    for part in 1, 2:
        mx.save_search(tmp_path / f"{part}.jsonl", "Z3", range(1, 5), shard=(part, 2), count=True)
    whole = mx.count("Z3", range(1, 5))
    assert mx.merge(*tmp_path.iterdir()) == whole and whole[2].counts["refined"] > 0
    mx.merge_into(tmp_path / "all.jsonl", *tmp_path.iterdir())
    assert mx.merge(tmp_path / "all.jsonl") == mx.count("Z3", range(1, 5), automorphisms=False)


def test_an_opaque_gate_gets_its_matrix():
    program = "OPENQASM 2.0; opaque kick a; qreg q[2]; kick q[0];"
    with pytest.raises(mx.InputError, match=r"gates=\{'kick'"):
        certify(program, symmetry={"x": "X"})
    assert certify(program, symmetry={"x": "X"}, gates={"kick": np.array([[0, 1], [1, 0]])}).kind == "trivial"
    with pytest.raises(mx.RefutedError):
        certify(program, symmetry={"x": "X"}, gates={"kick": "H"})


def test_the_atlas():
    found = mx.atlas("Z2", max_dim=8, plot=True)
    assert found.entries[0].smallest["spi"].dim == 8 and "<svg" in found.plot.svg
    assert "spi: dimension 8" in str(found)


def test_the_measurements_of_the_paper_agree(swap):
    [string] = mx.strings(swap, "a", matrices=True)
    found = mx.interfere(swap, "a", plot=True)
    cuts = mx.cuts(swap, sites=6)
    edge = mx.floquet(swap)
    assert string.exp2_relative_spi == found.lines[0].exp2_relative_spi == Fraction(1, 4)
    assert {verdict.classes[1].exp2_spi for verdict in [*cuts.invariants, edge.bottom]} == {Fraction(1, 4)}
    assert certify(edge.edge).kind == "spi" and "<svg" in found.plot.svg
    assert [step.length for step in mx.spread(cuts.circuit, 1)] == [cuts.lieb_robinson_length]


def test_an_evolution(examples):
    found = mx.evolve(examples / "cluster.json", 1, plot=True, exact=True)
    assert [moment.cohomology_class for moment in found.moments] == [(0,), (1,)]
    assert float(found.moments[1].entropy) == pytest.approx(math.log(4)) and "1.38629" in str(found)


def test_a_path_exists_only_with_ancillas(swap):
    assert certify(mx.path(swap, matrices=True).gates).exp_index == 1
    refused = mx.path(swap, strong=True)
    assert not refused and refused.reason


def test_groups_and_numbers():
    assert mx.calc("-(1+I)^2/2") == mx.calc(-sympy.I) and mx.calc(Fraction(-1, 2)) == Fraction(-1, 2)
    assert mx.decompose("Z2", [6, 2], [6, 2]).multiplicities == (40, 24)
    assert [irrep.generators["a"].shape for irrep in mx.irreps("S3")] == [(1, 1), (1, 1), (2, 2)]
    assert mx.cohomology("A5", projective=True).projective_degrees[1] == (2, 2, 4, 6)
    assert mx.projective_tables("A5")[1,] == mx.table("A5", cohomology_class=[1])
    assert mx.decimal(mx.calc("sqrt(2)"), 20) == "1.4142135623730950488"
    assert mx.cohomology("Z5", 3).factors == (5,)
    table = mx.standard_cocycle("Z3xZ3", [2])
    assert mx.cocycle(table).cohomology_class == (2,)
    assert mx.cocycle(table, mx.standard_cocycle("Z3xZ3", [1])).cohomologous is False
    assert "bond" in [limit.name for limit in mx.limits()]
    assert all(claim.holds for claim in mx.paper("refined-spi"))
