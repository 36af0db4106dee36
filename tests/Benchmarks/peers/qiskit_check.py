"""Qiskit's check that a kicked Ising ring commutes with the flip of all qubits, by their whole matrices.

It prints its version, and then answers each line "QUBITS PERIODS" with the nanoseconds that the check took.
"""

import math
import random
import sys
import time

import qiskit
from qiskit.quantum_info import Operator, Pauli


def kicked_ising(qubits: int, periods: int) -> qiskit.QuantumCircuit:
    generator = random.Random(1)
    circuit = qiskit.QuantumCircuit(qubits)
    for _ in range(periods):
        for left in [*range(0, qubits, 2), *range(1, qubits, 2)]:
            circuit.rzz(generator.uniform(0, math.pi), left, (left + 1) % qubits)
        for qubit in range(qubits):
            circuit.rx(generator.uniform(0, math.pi), qubit)
    return qiskit.transpile(circuit, basis_gates=["rz", "sx", "cx"], optimization_level=0)


def main() -> None:
    print(f"Qiskit {qiskit.__version__}", flush=True)
    for request in sys.stdin:
        qubits, periods = map(int, request.split())
        circuit = kicked_ising(qubits, periods)
        start = time.perf_counter_ns()
        matrix, flip = Operator(circuit), Operator(Pauli("X" * qubits))
        commutes = matrix.compose(flip) == flip.compose(matrix)
        print(time.perf_counter_ns() - start if commutes else "not symmetric", flush=True)


if __name__ == "__main__":
    main()
