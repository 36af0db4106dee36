import pickle
from fractions import Fraction

import numpy as np
import pytest
import sympy

import mpuexact
from mpuexact import Circuit, Cohomology, Cyclotomic, Flow, MpuWarning, RefutedError, Shift, certify

LAYOUT = "left,right,out,in"


def test_certify_gives_exact_invariants(examples, tmp_path):
    verdict = certify(examples / "bilayer-swap.json", certificate=tmp_path / "proof.json")
    assert (verdict.kind, verdict.strongly_trivial) == ("spi", False)
    expected = mpuexact.ClassInvariants("a", 3, 1, Cyclotomic("-2*E(3)^2"), Fraction(1, 4), Fraction(-1, 8))
    assert verdict.classes[1] == expected
    assert pickle.loads(pickle.dumps(verdict)) == verdict
    assert mpuexact.run("verify", tmp_path / "proof.json")[0]["holds"]


def test_a_cohomology_class(examples):
    assert certify(examples / "cluster-circuit.json").cohomology == Cohomology((2,), (1,), 2)


def test_angles_are_free_until_they_are_fixed():
    circuit = Circuit(["RZ(h)"], parameters=["h"])
    with pytest.raises(RefutedError, match="not for all values"):
        certify(circuit, symmetry={"x": "X"})
    assert certify(circuit, symmetry={"x": "X"}, angles={"h": 2 * sympy.pi}).parameters == ()


def test_a_pump_and_its_plot(examples, tmp_path):
    verdict = certify(examples / "charge-pump.json", plot=True)
    assert verdict.flows == {"N": Flow(Fraction(1), (1, 1), (2,))}
    verdict.plot.save(tmp_path / "pump.svg")
    assert (tmp_path / "pump.svg").read_text(encoding="utf-8") == verdict.plot._repr_svg_()
    assert "<svg" in verdict.plot.svg


def test_a_flip_and_a_charge_are_one_group():
    keywords = {"symmetry": {"x": "X"}, "charges": {"N": "Z"}}
    verdict = certify(Circuit(["RZZ(pi/3)"]), **keywords)
    assert (verdict.group, verdict.kind, verdict.strongly_trivial) == ("O(2)", "trivial", True)
    assert mpuexact.compare(Circuit(["RZZ(pi/3)"]), Circuit(["Id(2)"]), **keywords).equivalent is True


def test_estimate(shift):
    angle = np.diag(np.exp([0, 0.3j, 1.1j]))
    found = mpuexact.estimate(shift @ angle, layout=LAYOUT, symmetry={"z": np.diag([1, 1, 1j])})
    assert found.exp_index == 3 and found.residual < 1e-10
    assert found.classes[-1].exp2_spi == pytest.approx(5)
    assert str(found).startswith("not proved")


def test_estimate_of_a_brickwork(examples):
    with pytest.warns(MpuWarning, match="assumed"):
        found = mpuexact.estimate(np.load(examples / "xxz-gate.npy"), brickwork=True, charges={"N": "Z"})
    assert str(found.flows["N"]) == "1"


def test_estimate_refuses():
    with pytest.raises(RefutedError) as caught:
        mpuexact.estimate(np.random.default_rng(0).normal(size=(2, 2, 2, 2)), layout=LAYOUT)
    assert caught.value.reason == "not-unitary"


def test_estimate_of_a_model(examples):
    assert mpuexact.estimate(examples / "bilayer-swap.json").classes[1].exp2_spi == pytest.approx(1 / 4)
    assert mpuexact.estimate(Circuit(["RZZ(J)", Shift()], parameters="J"), angles={"J": 0.3}).exp_index == 2


def test_compare(examples, shift, clock):
    found = mpuexact.compare(examples / "bilayer-swap.json", examples / "identity.json")
    assert (found.equivalent, found.strongly_equivalent) == (True, False)
    with pytest.raises(TypeError):
        bool(found)
    mixed = mpuexact.compare(shift, Circuit([Shift()], factors=[3]), layout=LAYOUT, symmetry={"z": clock})
    assert mixed.strongly_equivalent is True


def test_relate():
    found = mpuexact.relate(Circuit(["CZ"]), Circuit(["X"]))
    assert found == mpuexact.Relation(False, False, None, Fraction(-1), 2)


def test_the_anomaly_of_czx(czx):
    found = mpuexact.anomaly(czx, layout=LAYOUT)
    assert found.anomalous and found.cohomology == Cohomology((2,), (1,), 2)
    assert [(c.representative, c.invariant) for c in found.classes] == [("1", 1), ("a", -1)]
    assert not mpuexact.anomaly(Circuit(["X"])).anomalous


def test_generators_by_name_by_list_and_by_path(examples):
    named = mpuexact.anomaly({"cz": Circuit(["CZ"]), "x": Circuit(["X"])})
    assert (named.group_order, named.per_site.order) == (4, 2)
    assert named == mpuexact.anomaly([examples / "anomalies/cz.json", examples / "anomalies/x.json"])
    with pytest.raises(mpuexact.InputError, match="name"):
        mpuexact.anomaly({"a/b": Circuit(["X"])})


def test_phases(examples):
    qutrit = mpuexact.phases("Z3", [2, 1, 0])
    assert (qutrit.rank, qutrit.torsion, qutrit.complete, qutrit.coordinates) == (2, (2,), True, None)
    assert [generator.order for generator in qutrit.generators].count(None) == 2
    assert any(mpuexact.phases(examples / "bilayer-swap.json").coordinates)
    assert any(mpuexact.phases(Circuit([Shift()]), symmetry={"z": np.diag([1, -1.0])}).coordinates)
    assert mpuexact.phases("A5", [1, 1, 0, 0, 0], linear=True).torsion == ()


def test_table():
    table = mpuexact.table("A5")
    sizes = np.array([c.size for c in table.classes])
    values = np.array(table.characters, dtype=complex)
    assert (values * sizes) @ values.conj().T == pytest.approx(60 * np.eye(5))
    assert sorted(row[0] for row in mpuexact.table("A5", cohomology_class=[1]).characters) == [2, 2, 4, 6]


def test_search():
    [found] = mpuexact.search("Z2", range(1, 20), first=True)
    assert (found.dim, found.kind, found.rho, found.exp2_spi) == (8, "spi", (6, 2), (1, 4))
    assert list(mpuexact.search("Z2", range(1, 8))) == []
    assert {s.kind for s in mpuexact.search("Z2", rho=[1, 1], chiral=True, kind=["chiral"])} == {"chiral"}


def test_every_result_shows_as_a_table(examples):
    czx = examples / "anomalies/czx.json"
    phases = mpuexact.phases("Z2", [6, 2])
    shown = [
        (certify(examples / "charge-pump.json"), "(1 + t)/2"),
        (mpuexact.relate(czx, czx), "commute"),
        (mpuexact.anomaly(czx), "[1] of order 2, in Z2"),
        (mpuexact.table("Z3"), "E(3)^2"),
        (next(mpuexact.search("Z2", 8)), "[6,2]"),
        (phases, "Z x Z"),
        (phases.generators[0], "∞"),
    ]
    for result, text in shown:
        assert text in str(result)
        assert f">{text}<" in result._repr_html_()


def test_names_stay_text():
    page = certify(Circuit([Shift()]), charges={"<b>$N$": "Z"})._repr_html_()
    assert "&lt;b&gt;" in page and "<b>" not in page and "$N$" not in page


@pytest.mark.parametrize("function", [certify, mpuexact.estimate])
def test_the_class_of_spins_alone_and_beside_a_finite_group(function):
    # Of two spins 1/2 on each site, one moves right.
    tensor = np.einsum("lo,ri,pq->lropiq", np.eye(2), np.eye(2), np.eye(2)).reshape(2, 2, 4, 4)
    spin = {axis: f"kron({axis}, Id(2))/2 + kron(Id(2), {axis})/2" for axis in "XYZ"}
    half = Cohomology((2,), (1,), 2)
    alone = function(tensor, layout=LAYOUT, charges=spin)
    assert (alone.charge_group, alone.cohomology, alone.spin_cohomology) == ("SO(3)", half, None)
    mixed = function(tensor, layout=LAYOUT, charges=spin, symmetry={"x": "XX"})
    assert (mixed.cohomology, mixed.spin_cohomology) == (half, half)
    assert "SO(3)" in mixed.group


def test_time_reversal_protects_the_cluster_state():
    found = certify(Circuit(["CZ"], cell=2), antiunitary={"T": "X"})
    assert found.cohomology.order == 2 and found.group == "Z₂ᵀ"
    assert certify(Circuit(["CZ"], cell=2), antiunitary={"T": np.eye(2)}).kind == "trivial"


def test_a_pump_that_neither_part_of_its_group_sees():
    pump = Circuit([Shift(1, factor=0), Shift(-1, factor=1)], factors=[2, 2])
    found = certify(pump, symmetry={"z": "ZI"}, charges={"N": "1 - ZI/2 - IZ/2"})
    assert (found.kind, found.trivial, [each.constant_modulus for each in found.components]) == ("spi", True, [1, 0])
    assert "(1 - t)/(1 + t)" in str(found)


def test_the_mirror_the_transpose_and_the_conjugate():
    model = Circuit([Shift(), "T"])
    assert [certify(each(model)).exp_index * 2 for each in (mpuexact.reflect, mpuexact.transpose)] == [1, 1]
    assert mpuexact.relate(mpuexact.conjugate(model), Circuit([Shift(), "dagger(T)"])).equal


def test_antiunitary_generators_of_an_anomaly():
    found = mpuexact.anomaly({"a": Circuit(["CZ", "X"])}, antiunitary={"t": Circuit([])})
    assert (found.group_order, found.generators) == (4, ("a", "t")) and found.anomalous
    assert mpuexact.cohomology("Z2", antiunitary=[1]).factors == (2,)
