"""What the tests need of TeNPy and quimb: the real objects where those are installed, and otherwise stand-ins.

A stand-in has the members that the package reads, and behaves as TeNPy 1 and quimb 1 do. The same tests run on both.
"""

import itertools
from importlib.util import find_spec
from types import SimpleNamespace

import numpy as np


class Leg:
    def __init__(self, charges, qnumber):
        self._charges, self.ind_len, self.chinfo = charges, len(charges), SimpleNamespace(qnumber=qnumber)

    def to_qflat(self):
        return np.array(self._charges)[:, None][:, :self.chinfo.qnumber]


class Pipe(Leg):
    """The products of its legs' states, sorted by their total charge."""

    def __init__(self, legs):
        def charge(states):
            return sum(leg._charges[state] for leg, state in zip(legs, states))

        self.legs = legs
        self._states = sorted(itertools.product(*(range(leg.ind_len) for leg in legs)), key=charge)
        super().__init__(list(map(charge, self._states)), legs[0].chinfo.qnumber)

    def map_incoming_flat(self, states):
        return self._states.index(tuple(states))


class Array:
    def __init__(self, data, legs, labels):
        self._data, self._legs, self._labels, self.chinfo = data, legs, labels, legs[0].chinfo

    def get_leg_labels(self):
        return list(self._labels)

    def get_leg(self, label):
        return self._legs[self._labels.index(label)]

    def to_ndarray(self):
        return self._data

    def transpose(self, order):
        return Array(self._data.transpose(order), [self._legs[k] for k in order], [self._labels[k] for k in order])


class SpinHalfSite:
    """With a charge, spin down comes first."""

    def __init__(self, conserve):
        self.perm = np.array([1, 0] if conserve else [0, 1])
        self.leg = Leg([-1, 1], 1) if conserve else Leg([0, 0], 0)
        self.state_labels = {"up": self.perm[0], "down": self.perm[1]}
        self._operators = {"Sigmaz": np.diag(np.array([1.0, -1.0])[self.perm])}
        self.opnames = set(self._operators)

    def get_op(self, name):
        return Array(self._operators[name], [self.leg] * 2, ["p", "p*"])


class GroupedSite(SpinHalfSite):
    """Its perm is the identity, though its states are sorted."""

    def __init__(self, sites):
        self.sites, self.labels = sites, [str(k) for k in range(len(sites))]
        self.leg = Pipe([site.leg for site in sites])
        self.perm = np.arange(self.leg.ind_len)
        self.state_labels = {}
        for states in itertools.product(*(site.state_labels.items() for site in sites)):
            label = " ".join(f"{name}_{k}" for k, (name, _) in enumerate(states))
            self.state_labels[label] = self.leg.map_incoming_flat([state for _, state in states])
        self._operators = {
            f"Sigmaz{k}": np.diag([site._operators["Sigmaz"][s[k], s[k]] for s in self.leg._states])
            for k, site in enumerate(sites)
        }
        self.opnames = set(self._operators)


class Tenpy:
    spin, group = SpinHalfSite, GroupedSite

    @staticmethod
    def array(data, legs, labels):
        """The legs that end in R or * point the other way."""
        return Array(data, legs, labels)

    @staticmethod
    def mpo(sites, tensors):
        return SimpleNamespace(
            sites=sites, get_W=tensors.__getitem__, L=len(sites), bc="infinite", explicit_plus_hc=False
        )

    @staticmethod
    def mps(sites, tensors):
        forms = [(0, 1)] * len(sites)
        return SimpleNamespace(sites=sites, get_B=lambda i, form: tensors[i], form=forms, L=len(sites), bc="infinite")


class QuimbMpo:
    """Tensors have the axes left, right, up, down. The ends of an open chain lack a bond."""

    def __init__(self, arrays):
        self.L, self.cyclic, self.exponent, self.tensors = len(arrays), arrays[0].ndim == 4, 0.0, []
        for i, data in enumerate(arrays):
            bonds = [f"_{i}"] * (self.cyclic or i > 0) + [f"_{(i + 1) % self.L}"] * (self.cyclic or i < self.L - 1)
            self.tensors.append(QuimbTensor(data, (*bonds, self.upper_ind(i), self.lower_ind(i))))

    def upper_ind(self, i):
        return f"k{i}"

    def lower_ind(self, i):
        return f"b{i}"

    def __getitem__(self, i):
        return self.tensors[i]

    def __rmul__(self, factor):
        """The factor is spread over the first eight tensors, and a real one's sign goes to the first."""
        count = min(self.L, 8)
        sign = 1 if np.iscomplexobj(factor) else np.sign(factor)
        shares = [(factor / sign) ** (1 / count)] * count + [1] * (self.L - count)
        shares[0] *= sign
        return QuimbMpo([share * tensor.data for share, tensor in zip(shares, self.tensors)])


class QuimbTensor:
    def __init__(self, data, inds):
        self.data, self.inds = data, inds

    def transpose_(self, *inds):
        self.data, self.inds = self.data.transpose([self.inds.index(label) for label in inds]), inds


class RealTenpy:
    def __init__(self):
        from tenpy.networks import site

        self.spin, self.group = site.SpinHalfSite, site.GroupedSite

    @staticmethod
    def array(data, legs, labels):
        from tenpy.linalg import np_conserved

        directed = [leg.conj() if label[-1] in "R*" else leg for leg, label in zip(legs, labels)]
        return np_conserved.Array.from_ndarray(data, directed, labels=labels)

    @staticmethod
    def mpo(sites, tensors):
        from tenpy.networks.mpo import MPO

        return MPO(sites, tensors, bc="infinite")

    @staticmethod
    def mps(sites, tensors):
        from tenpy.networks.mps import MPS

        values = [np.ones(tensor.shape[0]) / np.sqrt(tensor.shape[0]) for tensor in [*tensors, tensors[0]]]
        return MPS(sites, tensors, values, bc="infinite", form="B")


def real_quimb(arrays):
    from quimb.tensor import MatrixProductOperator

    return MatrixProductOperator(arrays)


TENPY = [Tenpy()] + ([RealTenpy()] if find_spec("tenpy") else [])
QUIMB = [QuimbMpo] + ([real_quimb] if find_spec("quimb") else [])
