"""Every proof has a certificate, which survives a file and is refused when a claim is changed."""

import pytest
from qiskit import QuantumCircuit
from qiskit.circuit import Parameter

import mpuexact as mx


def cluster_drive():
    ring = QuantumCircuit(6)
    for qubit in range(6):
        ring.cz(qubit, (qubit + 1) % 6)
    ring.rx(Parameter("θ[0]"), 2)
    return ring


def circuit():
    return mx.certify(cluster_drive(), symmetry={"even": "XI", "odd": "IX"}, certificate=True)


def hamiltonian():
    return mx.commutes(mx.model("kramers-wannier"), "J*ZZ + h*X", couplings="J,h", certificate=True)


def comparison():
    swap = mx.model("bilayer-swap")
    return mx.compare(swap, swap**2, certificate=True)


@pytest.mark.parametrize(
    "prove, claim, change, fault",
    [
        (circuit, "for all values of θ[0]", {"kind": "trivial"}, "the kind is cohomology"),
        (hamiltonian, "it holds only if J = h", {"conditions": [["1", "1"]]}, "not sufficient"),
        (comparison, "they are not strongly equivalent", {"stronglyEquivalent": True}, "not strongly"),
    ],
)
def test_a_certificate_holds_until_it_is_changed(prove, claim, change, fault, tmp_path):
    proof = prove().certificate
    proof.save(tmp_path / "proof.json")
    checked = mx.verify(tmp_path / "proof.json")
    assert checked and checked == mx.verify(proof)
    assert claim in "\n".join(checked.checked) and claim in str(checked)

    refused = mx.verify({**proof, **change})
    assert not refused and fault in refused.message and refused.checked == ()


def test_a_path_is_written_and_fusion_has_a_script_for_gap(tmp_path):
    assert mx.commutes([], "ZZ", symmetry={"x": "X"}, certificate=tmp_path / "proof.json").certificate is None
    assert "H = Σⱼ ZⱼZⱼ₊₁" in mx.verify(tmp_path / "proof.json").question

    found = mx.fusion({"D": mx.model("kramers-wannier")}, certificate=True)
    assert any("anomalous" in line for line in mx.verify(found.certificate, gap=tmp_path / "proof.g").not_covered)
    assert (tmp_path / "proof.g").read_text().startswith("GapExitCode(1)")
