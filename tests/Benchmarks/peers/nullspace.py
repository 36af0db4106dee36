"""The number of conserved sums up to a range, from a null space in floating point on one ring.

Usage: nullspace.py MODEL RANGE. The ring has twice as many qubits as the range, so that no two sums coincide on it,
and two more for the duality, which sees only the even states.
Each row holds an element <u|HU - UH|v> between random states that are the same in every cell.
"""

import itertools
import sys

import numpy as np

BRAS_FOR_A_KET = 32
SWAP = np.eye(4)[[0, 2, 1, 3]]
HADAMARD = np.array([[1, 1], [1, -1]]) / np.sqrt(2)
X = np.array([[0, 1], [1, 0]])


def rotation(involution, angle):
    return np.cos(angle) * np.eye(len(involution)) - 1j * np.sin(angle) * involution


KICK = [(rotation(np.diag([1, -1, -1, 1]), np.pi / 6), 0), (rotation(X, np.pi / 10), 0)]

# The cell, and each layer's gate with its first qubit.
CIRCUITS = {
    "czx": (1, [(np.diag([1, 1, 1, -1]), 0), (X, 0)]),
    "heisenberg-step": (2, [(rotation(SWAP, np.pi / 6), 0), (rotation(SWAP, np.pi / 6), 1)]),
    "kicked-ising": (1, KICK),
    "kicked-ising-with-field": (1, [KICK[0], (rotation(np.diag([1, -1]), np.pi / 8), 0), KICK[1]]),
    "kramers-wannier": (1, [(HADAMARD, 0)]),
}


class Ring:
    def __init__(self, model, qubits):
        self.cell, self.layers = CIRCUITS[model]
        self.qubits = qubits
        self.index = np.arange(1 << qubits)
        self.walls = self.index ^ self.moved(1) if model == "kramers-wannier" else None
        self.parity = np.array([bin(state).count("1") % 2 for state in self.index])

    def moved(self, distance):
        distance %= self.qubits
        return (self.index >> distance | self.index << self.qubits - distance) & self.index[-1]

    def uniform(self, random, count):
        states = random.normal(size=(len(self.index), count))
        return sum(states[self.moved(shift)] for shift in range(0, self.qubits, self.cell)).astype(complex)

    def apply(self, states, transposed=False):
        if self.walls is not None and not transposed:
            images = np.zeros_like(states)
            np.add.at(images, self.walls, states)
            states = images
        for gate, first in reversed(self.layers) if transposed else self.layers:
            for start in range(first, self.qubits, self.cell):
                acted = (gate.T if transposed else gate) @ states[self.moved(start)].reshape(len(gate), -1)
                states = acted.reshape(states.shape)[self.moved(-start)]
        return states[self.walls] if self.walls is not None and transposed else states

    def words(self, reach):
        """Each Pauli word, up to a phase, as the bits that it flips and the bits that give its sign."""
        pairs = itertools.product(range(1 << reach), repeat=2)
        starting = np.array([pair for pair in pairs if (pair[0] | pair[1]) >> reach - 1])
        return np.concatenate([starting << self.qubits - reach - first for first in range(self.cell)])


def count(model, reach):
    ring = Ring(model, 2 * reach + (2 if model == "kramers-wannier" else 0))
    words = ring.words(reach)
    flipped = ring.index ^ words[:, :1]
    signs = (1 - 2 * ring.parity[ring.index & words[:, 1:]]).astype(np.int8)
    random = np.random.default_rng(1)
    blocks = []
    for _ in range(len(words) // BRAS_FOR_A_KET + 2):
        ket, bras = ring.uniform(random, 1), ring.uniform(random, BRAS_FOR_A_KET)
        after = (signs * ring.apply(ket)[flipped, 0]) @ bras
        before = (signs * ket[flipped, 0]) @ ring.apply(bras, transposed=True)
        blocks.append(after - before)
    values = np.linalg.svd(np.hstack(blocks), compute_uv=False)
    return int(np.sum(values < 1e-9 * values[0]))


if __name__ == "__main__":
    print(count(sys.argv[1], int(sys.argv[2])))
