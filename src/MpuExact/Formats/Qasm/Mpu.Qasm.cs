namespace MpuExact;

public sealed partial class Mpu
{
    /// <summary>
    /// The operator on a ring, as a program in OpenQASM 3 that uses the gates of stdgates.inc alone. Its global phase
    /// is kept, and q[0] is the most significant qubit of site 0.
    /// </summary>
    /// <param name="sites">The length of the ring. The sites of a circuit's model are its cells.</param>
    /// <exception cref="ArgumentException">The model is not on qubits, or its gates do not fit the ring.</exception>
    /// <exception cref="NotConstructedException">One of its gates cannot be broken up.</exception>
    public string ToQasm(int sites) => QasmWriter.Write(this, sites);
}
