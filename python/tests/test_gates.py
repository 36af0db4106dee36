"""Qiskit's and Cirq's own gates and operators, wherever a matrix goes."""

import cirq
import numpy as np
import pytest
import sympy
from qiskit import QuantumCircuit
from qiskit.circuit import Parameter, ParameterVector, library
from qiskit.quantum_info import Operator, Pauli, SparsePauliOp

import mpuexact
from mpuexact import Circuit, Gate, InputError, MpuWarning, Shift, certify, load, relate

A, B, C = cirq.LineQubit.range(3)


def layer(gate, qubits):
    return Circuit([Gate(gate, at=0)], cell=qubits)


def two_qubits():
    circuit = QuantumCircuit(2)
    circuit.cx(0, 1)
    circuit.s(0)
    return circuit


@pytest.mark.parametrize(
    "gate, expression",
    [
        (library.CXGate(), "CX"),
        (Operator(library.CXGate()), "CX"),
        (library.UnitaryGate(Operator(library.CXGate())), "CX"),
        (Pauli("XZ"), "ZX"),
        (two_qubits(), "kron(S, Id(2))*CX"),
        (library.CRZGate(np.pi / 3), "CRZ(pi/3)"),
        (cirq.CNOT, "CX"),
        (cirq.CNOT(B, A), "SWAP*CX*SWAP"),
        (cirq.MatrixGate(cirq.unitary(cirq.CNOT)), "CX"),
        (cirq.DensePauliString("XZ"), "XZ"),
        (cirq.Circuit(cirq.CNOT(A, B), cirq.S(A)), "kron(S, Id(2))*CX"),
    ],
)
def test_the_lowest_qubit_is_the_first_factor(gate, expression):
    assert relate(layer(gate, 2), layer(expression, 2)).equal


def test_a_bare_array_of_qiskit_has_the_qubits_reversed():
    assert relate(layer(Operator(library.CXGate()).data, 2), layer("SWAP*CX*SWAP", 2)).equal


@pytest.mark.parametrize(
    "charge", [SparsePauliOp("IZ", 0.5), Operator(Pauli("IZ")) / 2, cirq.DensePauliString("ZI", coefficient=0.5)]
)
def test_a_pump_keeps_its_direction(charge):
    pump = Circuit([Shift(1, factor=0), Shift(-1, factor=1)], factors=[2, 2])
    expected = certify(pump, charges={"N": "ZI/2"}).flows
    assert certify(pump, charges={"N": charge}).flows == expected != certify(pump, charges={"N": "IZ/2"}).flows


def test_a_brickwork_and_its_symmetry():
    with pytest.warns(MpuWarning, match="assumed"):
        expected = load("CX", brickwork=True, symmetry={"z": "ZI"})
        assert load(library.CXGate(), brickwork=True, symmetry={"z": Pauli("IZ")}) == expected
        assert load(cirq.CNOT, brickwork=True, symmetry={"z": cirq.DensePauliString("ZI")}) == expected
    with pytest.raises(InputError, match="brickwork=True"):
        load(library.CXGate())


def test_operators_inside_a_tensor():
    assert relate([[Operator(library.CXGate())]], Circuit(["CX"], factors=4), layout="left,right,out,in").equal


def test_every_standard_gate_of_qiskit_with_free_angles_is_its_own_matrix():
    angles = [sympy.pi / 3, sympy.pi / 2, -sympy.pi / 6, sympy.pi]
    gates = [gate for gate in library.get_standard_gate_name_mapping().values() if gate.params and gate.num_qubits]
    assert len(gates) > 20
    for gate in (gate for gate in gates if gate.name != "delay"):
        bound = gate.base_class(*map(float, angles[:len(gate.params)]))
        fixed = {parameter.name: angle for parameter, angle in zip(gate.params, angles)}
        assert relate(layer(gate, gate.num_qubits), layer(Operator(bound), gate.num_qubits), angles=fixed).equal, gate


@pytest.mark.parametrize(
    "family",
    [
        cirq.rx,
        lambda t: cirq.Y**t,
        lambda t: cirq.CZ**t,
        lambda t: cirq.CNOT**t,
        lambda t: cirq.YY**t,
        lambda t: cirq.ISWAP**t,
        lambda t: cirq.SWAP**t,
        lambda t: cirq.CCX**t,
        lambda t: cirq.FSimGate(t, 2 * t),
        lambda t: cirq.PhasedXPowGate(phase_exponent=0.25, exponent=t),
        lambda t: cirq.ControlledGate(cirq.X**t, control_values=[0]),
    ],
)
def test_a_gate_of_cirq_with_a_symbol_is_its_own_matrix(family):
    gate = family(sympy.Symbol("t"))
    value = sympy.pi / 3 if isinstance(gate, (cirq.Rx, cirq.FSimGate)) else sympy.Rational(1, 3)
    qubits = cirq.num_qubits(gate)
    assert relate(layer(gate, qubits), layer(cirq.unitary(family(float(value))), qubits), angles={"t": value}).equal


def test_parameters_of_gates_need_no_declaring():
    theta = ParameterVector("θ", 2)
    circuit = Circuit([library.RZZGate(theta[0]), library.RXGate(2 * theta[1] * Parameter("dt")), cirq.rx(0.3)])
    assert set(certify(circuit, symmetry={"x": cirq.X}).parameters) == {"θ[0]", "θ[1]", "dt"}
    with pytest.raises(mpuexact.RefutedError):
        certify(circuit, symmetry={"z": library.ZGate()})


@pytest.mark.parametrize(
    "matrix, message",
    [(cirq.X(B), "without a gap"), (cirq.CZ(A, C), "without a gap"), (library.RXGate(Parameter("a")), "no matrix")],
)
def test_what_has_no_one_matrix_is_refused(matrix, message):
    with pytest.raises(InputError, match=message):
        certify(Circuit(["X"], cell=2), symmetry={"x": matrix})
