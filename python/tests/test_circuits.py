"""Whole circuits of Qiskit and Cirq, and OpenQASM."""

import random

import cirq
import numpy as np
import pytest
import sympy
from qiskit import QuantumCircuit, qasm2, qasm3, transpile
from qiskit.circuit import Parameter, ParameterVector, library
from qiskit.quantum_info import Operator, SparsePauliOp, random_unitary

import mpuexact
from mpuexact import Circuit, Gate, InputError, MpuWarning, RefutedError, Shift, certify, estimate

QUBITS = 5
ANGLES = [np.pi / 2, np.pi / 3, -np.pi / 4, 0.3, 1.25]
SYMMETRIES = {"x": {"symmetry": {"x": "X"}}, "z": {"symmetry": {"z": "Z"}}, "N": {"charges": {"N": "Z"}}}
PAULI = {"x": np.array([[0, 1], [1, 0]]), "z": np.diag([1, -1])}

# Each family keeps its symmetry. A stray gate of another may break it.
QISKIT_GATES = {
    "x": [library.RXGate, library.RZZGate, library.RYYGate, lambda _: library.SXGate(), lambda _: library.SwapGate()],
    "z": [library.RZGate, library.RXXGate, library.CPhaseGate, library.XXMinusYYGate, lambda _: library.CCZGate()],
    "N": [library.PhaseGate, library.XXPlusYYGate, library.CRZGate, lambda _: library.iSwapGate()],
}
CIRQ_GATES = {
    "x": [cirq.rx, lambda a: cirq.ZZ ** (a / np.pi), lambda _: cirq.X**0.25, lambda _: cirq.SWAP**0.5],
    "z": [cirq.rz, lambda a: cirq.XX ** (a / np.pi), lambda _: cirq.CZ**0.5, lambda _: cirq.CCZ],
    "N": [lambda a: cirq.FSimGate(a, a / 2), cirq.givens, lambda _: cirq.T, lambda a: cirq.rz(a).controlled()],
}


def random_gates(families, seed):
    """A symmetry's name, and gates with their first qubit on an open chain."""
    chance = random.Random(seed)
    name = sorted(families)[seed % 3]
    makers = [chance.choice(families[name]) for _ in range(12)]
    if seed % 2:
        makers.insert(chance.randrange(12), chance.choice(families["z" if name == "x" else "x"][:2]))
    return name, [(make(chance.choice(ANGLES)), chance.randrange(QUBITS)) for make in makers]


def commutes(unitary, name):
    if name == "N":
        total = np.diag([bin(state).count("1") for state in range(len(unitary))])
    else:
        total = np.eye(1)
        while len(total) < len(unitary):
            total = np.kron(total, PAULI[name])
    return np.allclose(unitary @ total, total @ unitary)


def is_accepted(function, circuit, name):
    try:
        function(circuit, chain="open", wires=range(QUBITS), **SYMMETRIES[name])
    except RefutedError:
        return False
    return True


def random_qiskit(seed):
    name, gates = random_gates(QISKIT_GATES, seed)
    circuit = QuantumCircuit(QUBITS)
    for gate, start in gates:
        first = min(start, QUBITS - gate.num_qubits)
        circuit.append(gate, range(first, first + gate.num_qubits))
    return name, circuit


def random_cirq(seed):
    name, gates = random_gates(CIRQ_GATES, seed)
    line = cirq.LineQubit.range(QUBITS)
    placed = [gate.on(*line[min(start, QUBITS - gate.num_qubits()):][:gate.num_qubits()]) for gate, start in gates]
    return name, cirq.Circuit(cirq.I.on_each(line), placed)


def test_the_random_circuits_are_of_both_kinds():
    assert {commutes(Operator(circuit).data, name) for name, circuit in map(random_qiskit, range(6))} == {True, False}
    assert {commutes(circuit.unitary(), name) for name, circuit in map(random_cirq, range(6))} == {True, False}


@pytest.mark.parametrize("seed", range(6))
def test_a_random_circuit_of_qiskit_gets_its_simulators_verdict(seed):
    name, circuit = random_qiskit(seed)
    expected = commutes(Operator(circuit).data, name)
    basis = ["rz", "sx", "cx"]
    assert is_accepted(certify, circuit, name) == expected
    assert is_accepted(certify, transpile(circuit, basis_gates=basis, optimization_level=0), name) == expected
    merged = transpile(circuit, basis_gates=basis, optimization_level=1)
    assert is_accepted(estimate, merged, name) == expected


@pytest.mark.parametrize("seed", range(6))
def test_a_random_circuit_of_cirq_gets_its_simulators_verdict(seed):
    name, circuit = random_cirq(seed)
    expected = commutes(circuit.unitary(), name)
    assert is_accepted(certify, circuit, name) == expected
    compiled = cirq.optimize_for_target_gateset(circuit, gateset=cirq.CZTargetGateset())
    assert is_accepted(estimate, compiled, name) == expected


def cluster(qubits, is_ring):
    circuit = QuantumCircuit(qubits)
    for j in range(qubits if is_ring else qubits - 1):
        circuit.cz(j, (j + 1) % qubits)
    return circuit


SUBLATTICES = {"even": "XI", "odd": "IX"}


def test_a_ring_as_an_object_as_text_and_as_a_file(tmp_path):
    ring = cluster(6, is_ring=True)
    (tmp_path / "ring.qasm").write_text(qasm3.dumps(ring))
    for source in ring, qasm2.dumps(ring), qasm3.dumps(ring) + "// a long comment" * 1000, tmp_path / "ring.qasm":
        verdict = certify(source, symmetry=SUBLATTICES)
        assert (verdict.cohomology.order, verdict.readings.chain) == (2, "ring")


def test_an_open_chain_has_a_class_only_in_its_bulk():
    with pytest.raises(RefutedError, match="bulk=True"):
        certify(cluster(8, is_ring=False), symmetry=SUBLATTICES)
    assert certify(cluster(8, is_ring=False), symmetry=SUBLATTICES, bulk=True).cohomology.order == 2


def test_a_pump_flows_the_same_way_in_every_spelling():
    """Swaps on the even bonds and then the odd ones move even qubits right, and odd ones left."""
    bonds = [(j, (j + 1) % 6) for j in (0, 2, 4, 1, 3, 5)]
    in_qiskit, line = QuantumCircuit(6), cirq.LineQubit.range(6)
    for bond in bonds:
        in_qiskit.swap(*bond)
    in_cirq = cirq.Circuit(cirq.SWAP(line[a], line[b]) for a, b in bonds)
    placed = transpile(in_qiskit, initial_layout=[0, 5, 4, 3, 2, 1], optimization_level=0)

    expected = certify(Circuit([Shift(1, 0), Shift(-1, 1)], factors=[2, 2]), charges={"N": "ZI/2"}).flows
    for circuit in in_qiskit, in_cirq, placed:
        assert certify(circuit, charges={"N": SparsePauliOp("IZ", 0.5)}).flows == expected
    assert certify(in_cirq, charges={"N": "ZI/2"}, wires=[line[0], *line[:0:-1]]).flows != expected


def test_parameters_are_free_and_keep_their_names():
    theta, h = ParameterVector("θ", 4), Parameter("h")
    circuit = QuantumCircuit(4)
    for j in range(4):
        circuit.rzz(2 * theta[j] * Parameter(f"dt{j}"), j, (j + 1) % 4)
    circuit.rz(h, 2)
    with pytest.raises(RefutedError, match=r"circuit.data\[4\] \(rz\)"):
        certify(circuit, symmetry={"x": "X"})
    assert "θ[3]" in certify(circuit, symmetry={"x": "X"}, angles={h: 0}).parameters


def test_symbols_of_cirq_are_free():
    line, t = cirq.LineQubit.range(4), sympy.Symbol("t")
    circuit = cirq.Circuit((cirq.ZZ(a, b) ** t for a, b in zip(line, line[1:])), cirq.rx(2 * t).on_each(line))
    assert certify(circuit, symmetry={"x": cirq.X}).parameters == ("t",)
    with pytest.raises(RefutedError, match="moment"):
        certify(circuit, symmetry={"z": cirq.Z})


def test_gates_that_are_matrices():
    exact, generic = QuantumCircuit(3), QuantumCircuit(3)
    exact.unitary(Operator(library.CXGate()), [0, 1])
    exact.cx(0, 1)
    exact.cz(1, 2)
    assert certify(exact, symmetry={"z": "Z"}).kind == "trivial"

    unitary = random_unitary(4, seed=1)
    generic.unitary(unitary, [0, 1])
    generic.unitary(unitary.adjoint(), [0, 1])
    generic.cz(1, 2)
    with pytest.raises(InputError, match=r"^circuit, circuit.data\[0\] \(unitary\), entry"):
        certify(generic)
    assert estimate(generic, symmetry={"z": "Z"}).kind == "trivial"


def test_loops_and_blocks_are_unrolled_and_final_measurements_skipped():
    circuit = QuantumCircuit(6)
    with circuit.for_loop(range(3)):
        circuit.append(cluster(6, is_ring=True).to_gate(), range(6))
    circuit.measure_all()
    verdict = certify(circuit, symmetry=SUBLATTICES)
    assert verdict.cohomology.order == 2 and any("measure" in note for note in verdict.notes)


def test_what_is_no_unitary_is_refused_with_its_place():
    circuit = QuantumCircuit(2, 1)
    circuit.measure(0, 0)
    circuit.cz(0, 1)
    with pytest.raises(InputError, match=r"circuit.data\[[01]\]"):
        certify(circuit)
    with pytest.raises(InputError, match="no unitary"):
        certify(cirq.Circuit(cirq.depolarize(0.1).on(cirq.LineQubit(0))))
    with pytest.raises(InputError, match="^circuit, line 1, column"):
        certify("OPENQASM 3.0; qubit q; foo q;")


def test_a_permutation_that_the_transpiler_removed_is_pointed_out():
    circuit = cluster(4, is_ring=False)
    circuit.swap(0, 1)
    with pytest.warns(MpuWarning, match="permuted"):
        certify(transpile(circuit, basis_gates=["rz", "sx", "cz"], optimization_level=2))


def test_an_evolution_whose_terms_do_not_commute_is_pointed_out():
    circuit = QuantumCircuit(2)
    circuit.append(library.PauliEvolutionGate(SparsePauliOp(["ZZ", "XI"]), Parameter("t")), [0, 1])
    with pytest.warns(MpuWarning, match="do not commute"):
        assert certify(circuit, symmetry={"x": "X"}).parameters == ("t",)


@pytest.mark.parametrize(
    "model, sites",
    [
        (Circuit(["RZZ(pi/3)", "RX(pi/4)", "T"], repeat=2), 4),
        (Circuit([Gate("CX", at=0), Gate("fSim(pi/3, pi/2)", at=1), Gate("CRZ(pi/3)", on=[1, 0])], cell=2), 2),
        (Circuit([Shift(), "H", "CCZ"]), 4),
        (Circuit([Gate(np.eye(8)[[1, 2, 3, 4, 5, 6, 7, 0]], at=0)], cell=3), 1),
    ],
)
def test_an_exported_model_is_the_same_operator(model, sites):
    circuit = mpuexact.to_qiskit(model, sites)
    expected = Operator(np.array(mpuexact.ring(model, sites))).reverse_qargs()
    assert Operator(circuit).equiv(expected)
    for text in qasm3.dumps(circuit), mpuexact.to_qasm(model, sites):
        periodic = mpuexact.load(text, chain="ring")
        read_back = mpuexact.ring(periodic, circuit.num_qubits // int(np.log2(mpuexact.ring(periodic, 1).shape[0])))
        assert Operator(np.array(read_back)).reverse_qargs().equiv(expected)


def test_free_angles_are_exported_as_parameters():
    model = Circuit(["RZZ(θ[0])", "RX(h*dt)"], parameters=["θ[0]", "h", "dt"])
    circuit = mpuexact.to_qiskit(model, 4)
    values = dict(zip(["θ[0]", "h", "dt"], [np.pi / 3, np.pi / 2, 0.5]))
    fixed = np.array(mpuexact.ring(Circuit(["RZZ(pi/3)", "RX(pi/4)"]), 4))
    assert Operator(circuit.assign_parameters(values)).equiv(Operator(fixed).reverse_qargs())
    assert set(certify(circuit, symmetry={"x": "X"}).parameters) == set(values)
