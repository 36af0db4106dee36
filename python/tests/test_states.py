import numpy as np
import pytest

import mpuexact as mx
from mpuexact import Circuit

SPIN = {axis: f"S{axis}(1)" for axis in "xyz"}
SUBLATTICES = {"even": "XI", "odd": "IX"}
AKLT = np.array([[[0, 2**0.5], [0, 0]], [[-1, 0], [0, 1]], [[0, 0], [-(2**0.5), 0]]])


def test_the_aklt_state_with_proof():
    found = mx.classify(list(AKLT), charges=SPIN)
    assert (found.proved, found.symmetric, found.cohomology.order, found.charge_per_site["z"]) == (True, True, 2, 0)
    assert mx.classify(list(AKLT), antiunitary={"T": "exp(-I*pi*Sy(1))"}).cohomology.order == 2


def test_arrays_in_any_gauge_are_estimated():
    gauge = np.random.default_rng(0).normal(size=(2, 2))
    found = mx.classify(gauge @ AKLT @ np.linalg.inv(gauge), layout="physical,left,right", charges=SPIN)
    assert (found.proved, found.cohomology.order) == (False, 2) and found.residual < 1e-8
    with pytest.raises(mx.InputError, match="layout="):
        mx.classify(AKLT, charges=SPIN)


def test_a_state_that_is_not_symmetric_is_an_answer():
    found = mx.classify({"product": [1, 0]}, symmetry={"x": "X", "z": "Z"})
    assert not found.symmetric and "z" in found.unbroken.generators and "unbroken" in str(found)


def test_an_entangler_adds_its_class():
    cluster = mx.apply_to_state(Circuit(["CZ"], cell=2), {"product": [1, 1, 1, 1]})
    found = mx.classify(cluster, symmetry=SUBLATTICES)
    assert found.cohomology.order == 2 and not any(order.bare for order in found.string_orders if order.string != "1")
