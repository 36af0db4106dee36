"""Writes the arrays beside this file, and the two in examples/. Needs NumPy."""
import os
import zipfile

import numpy as np

os.chdir(os.path.dirname(os.path.abspath(__file__)))

# The right shift of qubits, with the axes left, right, out, in; and the same after a Hadamard gate and a phase.
shift = np.einsum("lo,ri->lroi", np.eye(2), np.eye(2))
rotated = np.einsum("po,lroi->lrpi", np.array([[1, 1], [1, -1]]) / np.sqrt(2), shift)
phased = np.exp(2j * np.pi / 3) * rotated
clock = np.diag(np.exp(2j * np.pi * np.arange(2) / 3))

np.save("../../../examples/shift.npy", shift)
np.save("../../../examples/clock.npy", clock)

for code in "b1 i1 u1".split() + [order + t for t in "i2 i4 i8 u2 u4 u8".split() for order in "<>"]:
    np.save("shift-%s.npy" % code.replace("<", "le-").replace(">", "be-"), shift.astype(code))
for name, array, types in ("rotated", rotated, "f2 f4 f8"), ("phased", phased, "c8 c16"):
    for code in [order + t for t in types.split() for order in "<>"]:
        np.save("%s-%s.npy" % (name, code.replace("<", "le-").replace(">", "be-")), array.astype(code))

np.save("phased-fortran.npy", np.asfortranarray(phased))
for version in 2, 3:
    with open("phased-v%d.npy" % version, "wb") as file:
        np.lib.format.write_array(file, phased, (version, 0))

np.savez("phased-stored.npz", phased)
np.savez_compressed("phased-compressed.npz", phased)
np.savez("several.npz", U=shift, clock=clock)
np.save("mpskit.npy", shift.transpose(0, 2, 3, 1))
np.save("pickled.npy", np.array([{}], dtype=object))
np.save("records.npy", np.zeros(2, dtype=[("re", "f8"), ("im", "f8")]))

# With no threshold, even a small archive gets zip64 sizes and a zip64 directory.
zipfile.ZIP64_LIMIT = 0
np.savez_compressed("phased-zip64.npz", phased)
