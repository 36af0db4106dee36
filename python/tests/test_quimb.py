import itertools

import numpy as np
import pytest
from stand_ins import QUIMB

from mpuexact import Circuit, InputError, MpuWarning, certify, estimate, load, relate

pytestmark = pytest.mark.parametrize("quimb", QUIMB, ids=lambda make: make.__name__)

LAYOUT = "left,right,out,in"


@pytest.fixture
def tensor(shift):
    """A shift and an increment: no exchange of axes leaves it as it is."""
    return np.roll(shift, 1, axis=2)


@pytest.fixture
def expected(tensor):
    return load(tensor, layout=LAYOUT)


def shuffled(mpo):
    for i in range(mpo.L):
        mpo[i].transpose_(*next(itertools.islice(itertools.cycle(itertools.permutations(mpo[i].inds)), 5 * i, None)))
    return mpo


def open_chain(*tensors):
    return [tensors[0][0], *tensors[1:-1], tensors[-1][:, 0]]


def test_a_ring_is_read_by_labels(quimb, tensor, expected):
    assert load(shuffled(quimb([tensor] * 5))) == expected
    assert estimate(shuffled(quimb([tensor] * 3))).exp_index == 3


def test_the_exponent_counts(quimb, tensor, expected):
    mpo = quimb([tensor / 10] * 3)
    mpo.exponent = 3.0
    assert load(mpo) == expected


@pytest.mark.parametrize("factor", [-1, 1j, 2.0**-20])
def test_a_factor_belongs_to_the_whole_ring(quimb, tensor, expected, factor):
    with pytest.warns(MpuWarning, match="up to factors"):
        assert load(factor * quimb([tensor / abs(factor) ** (1 / 20)] * 20)) == expected


def test_tensors_that_differ_in_a_small_entry_do_not_repeat(quimb, tensor):
    gauge = np.diag([1, 1, 1e10])
    scaled = np.einsum("al,lroi,rb->aboi", gauge, tensor, np.linalg.inv(gauge))
    other = scaled.copy()
    other[0, 2] *= -1
    with pytest.warns(MpuWarning, match="3 arrays"):
        assert estimate(quimb([scaled, scaled, other])).classes[0].character == 27


@pytest.mark.parametrize("length", [1, 2])
def test_a_short_ring_is_read_as_quimb_builds_it(quimb, tensor, expected, length):
    with pytest.warns(MpuWarning, match="first bond"):
        assert load(quimb([tensor] * length)) == expected


def test_one_site_without_bonds_is_an_operator_on_every_site(quimb):
    assert relate(quimb([np.array([[0, 1j], [1, 0]])]), Circuit(["X*S"])).equal


def test_a_short_ring_whose_axes_disagree_is_refused(quimb, tensor):
    mpo = quimb([tensor] * 2)
    right, left, *physical = mpo[1].inds
    mpo[1].transpose_(left, right, *physical)
    with pytest.raises(InputError, match="left from right"):
        load(mpo)


@pytest.mark.filterwarnings("ignore::mpuexact.MpuWarning")
@pytest.mark.parametrize("factor", [1, -3.0])
def test_an_open_chain_gives_its_bulk_with_a_caveat(quimb, tensor, expected, factor):
    mpo = shuffled(factor * quimb(open_chain(*[tensor] * 12)))
    relation = relate(mpo, expected)
    assert relation.phase_per_site is not None
    for result in relation, certify(mpo):
        assert "ends" in " ".join(result.notes) and "ends" in str(result)


def test_an_open_chain_that_does_not_repeat_is_refused(quimb, tensor, shift):
    for chain in open_chain(tensor, tensor, shift, tensor), open_chain(tensor, tensor):
        with pytest.raises(InputError, match="open chain"):
            certify(quimb(chain))


@pytest.mark.filterwarnings("ignore::mpuexact.MpuWarning")
def test_a_chain_with_a_gauge_on_each_bond_is_estimated(quimb, czx):
    gauges = np.random.default_rng(0).normal(size=(13, 2, 2))
    gauges[0] = gauges[-1] = np.eye(2)
    chain = [np.einsum("al,lroi,rb->aboi", np.linalg.inv(a), czx, b) for a, b in zip(gauges, gauges[1:])]
    chain[0] = chain[0].sum(axis=0, keepdims=True)
    found = estimate(quimb(open_chain(*chain)))
    assert (found.exp_index, found.readings.chain) == (1, "open")
