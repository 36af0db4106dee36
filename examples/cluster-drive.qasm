// The cluster entangler on a ring of eight qubits, and then a different kick on each.
OPENQASM 3.0;
include "stdgates.inc";
input float theta;
qubit[8] q;
for int i in [0:7] {
  cz q[i], q[(i + 1) % 8];
}
for int i in [0:7] {
  rx(theta + 0.1 * i) q[i];
}
