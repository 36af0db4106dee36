import itertools

import numpy as np
import pytest
from stand_ins import TENPY, Leg

from mpuexact import Circuit, Gate, InputError, MpuWarning, Shift, certify, classify, load, relate

pytestmark = pytest.mark.parametrize("tenpy", TENPY, ids=lambda library: type(library).__name__)

LEGS = ["wL", "wR", "p", "p*"]
ORDERS = list(itertools.permutations(range(4)))[::5]
SPINS = "up", "down"
FIRST_OF_THREE_MOVES = Circuit([Shift(factor=0)], factors=[2, 2, 2])


def phased_shift(tenpy, site):
    """A right shift, and a phase i on spin down: no exchange of axes or of states leaves it as it is."""
    data = np.einsum("lo,ri->lroi", np.eye(2), np.eye(2)).astype(complex)
    data[:, :, site.state_labels["down"]] *= 1j
    return tenpy.array(data, [site.leg.conj() if hasattr(site.leg, "conj") else site.leg] * 2 + [site.leg] * 2, LEGS)


def pump(tenpy):
    """Of three grouped spins, the first moves right."""
    spin = tenpy.spin("Sz")
    site = tenpy.group([spin] * 3)
    data = np.zeros((2, 2, 8, 8))
    for left, right, second, third in itertools.product(SPINS, repeat=4):
        out, inp = (site.state_labels[f"{first}_0 {second}_1 {third}_2"] for first in (left, right))
        data[spin.state_labels[left], spin.state_labels[right], out, inp] = 1
    bond = spin.leg.conj() if hasattr(spin.leg, "conj") else spin.leg
    return tenpy.mpo([site], [tenpy.array(data, [bond, bond, site.leg, site.leg], LEGS)])


def tebd_gate(tenpy, site):
    """A swap, after a phase i if the first spin is up and the second is down."""
    data = np.einsum("ad,bc->abcd", np.eye(2), np.eye(2)).astype(complex)
    data[:, :, site.state_labels["up"], site.state_labels["down"]] *= 1j
    return tenpy.array(data, [site.leg] * 4, ["p0", "p1", "p0*", "p1*"])


@pytest.mark.parametrize("conserve", [None, "Sz"])
@pytest.mark.parametrize("order", ORDERS)
def test_an_mpo_is_read_by_labels_and_without_sorting(tenpy, conserve, order):
    site = tenpy.spin(conserve)
    mpo = tenpy.mpo([site], [phased_shift(tenpy, site).transpose(order)])
    assert relate(mpo, Circuit([Shift(), "S"])).equal


def test_a_lone_tensor(tenpy):
    tensor = phased_shift(tenpy, tenpy.spin(None)).transpose((3, 1, 0, 2))
    assert relate(tensor, Circuit([Shift(), "S"])).equal


def test_a_grouped_site_is_the_product_of_its_sites(tenpy):
    assert relate(pump(tenpy), FIRST_OF_THREE_MOVES).equal


def test_a_flow_is_the_same_however_the_charge_is_given(tenpy):
    mpo = pump(tenpy)
    expected = certify(FIRST_OF_THREE_MOVES, charges={"N": "ZII"}).flows
    assert expected != certify(FIRST_OF_THREE_MOVES, charges={"N": "IIZ"}).flows
    for charge in "ZII", "Sigmaz0", mpo.sites[0].get_op("Sigmaz0").transpose((1, 0)):
        assert certify(mpo, charges={"N": charge}).flows == expected
    with pytest.warns(MpuWarning, match="in the order"):
        assert certify(mpo, charges={"N": np.diag([1] * 4 + [-1] * 4)}).flows == expected


def test_the_name_of_an_operator_of_the_grouped_sites(tenpy):
    named = load(pump(tenpy), symmetry={"z": "Sigmaz"}, charges={"N": "Sigmaz"})
    assert named == load(pump(tenpy), symmetry={"z": "ZZZ"}, charges={"N": "ZII + IZI + IIZ"})


def test_a_unit_cell_is_kept(tenpy):
    site = tenpy.spin("Sz")
    with pytest.warns(MpuWarning, match="2 arrays"):
        verdict = certify(tenpy.mpo([site] * 2, [phased_shift(tenpy, site)] * 2), charges={"N": site.get_op("Sigmaz")})
    assert verdict.classes[0].character == 4


@pytest.mark.parametrize("order", ORDERS[:3])
def test_a_gate_of_tebd(tenpy, order):
    gate = tebd_gate(tenpy, tenpy.spin(None)).transpose(order)
    matrix = np.eye(4)[[0, 2, 1, 3]] @ np.diag([1, 1j, 1, 1])
    assert relate(Circuit([Gate(gate, at=0)], cell=2), Circuit([Gate(matrix, at=0)], cell=2)).equal
    with pytest.warns(MpuWarning, match="assumed"):
        assert load(gate) == load(gate, brickwork=True) == load(matrix, brickwork=True)


def test_a_sorted_gate_without_its_site_is_pointed_out(tenpy):
    site = tenpy.spin("Sz")
    circuit = Circuit([Gate(tebd_gate(tenpy, site), at=0)], cell=2)
    assert certify(circuit, charges={"N": site.get_op("Sigmaz")}).kind == "trivial"
    with pytest.warns(MpuWarning, match="sorted by charge"):
        certify(circuit, charges={"N": "Z"})


def test_objects_that_are_not_what_they_seem(tenpy):
    site = tenpy.spin(None)
    half = tenpy.mpo([site], [phased_shift(tenpy, site)])
    half.explicit_plus_hc = True
    with pytest.raises(InputError, match="explicit_plus_hc"):
        load(half)
    with pytest.raises(InputError, match="legs"):
        load(tenpy.array(np.ones((2, 2, 2, 2)), [site.leg] * 4, ["vL", "vR", "p", "q"]))
    with pytest.raises(InputError, match="layers"):
        load([tebd_gate(tenpy, site)] * 2)


def test_a_state_is_read_without_sorting(tenpy):
    site = tenpy.spin("Sz")
    data = np.eye(2)[site.state_labels["up"]].reshape(1, 2, 1)
    bond = site.leg.project(np.array([True, False]))[2] if hasattr(site.leg, "project") else Leg([0], 1)
    state = tenpy.mps([site], [tenpy.array(data, [bond, site.leg, bond], ["vL", "p", "vR"])])
    for charge in "Z", "Sigmaz":
        found = classify(state, charges={"N": charge})
        assert not found.proved and found.charge_per_site["N"] == pytest.approx(1)
