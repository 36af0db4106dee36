// The orbit of any vector spans an invariant subspace. With P its orthogonal projector, 1 + (ζ − 1)·P is a symmetric
// unitary for any phase ζ, and needs no square root. Starting from two basis states keeps the gate sparse.

namespace MpuExact;

internal static class Disorder
{
    private const int Rotations = 2;

    /// <summary>A random unitary on two sites that commutes with ρ⊗ρ.</summary>
    public static Matrix Gate(Symmetry symmetry, Random random)
    {
        int d = symmetry.Dimension;
        EvolutionLimits.Entangled.Check((long)d * d);
        var pair = symmetry.Representation * symmetry.Representation;
        var gate = random.Next(2) == 0 ? pair[0] : Matrix.Swap(d, d);
        for (int k = 0; k < Rotations; k++)
        {
            var (first, second) = (random.Next(d * d), random.Next(d * d));
            var vector = Matrix.FromEntries(d * d, 1, [(first, 0, 1), (second, 0, Cyclotomic.I)]);
            var orbit = Enumerable.Range(0, symmetry.Group.Order).Select(g => (pair[g] * vector).Adjoint());
            var span = Matrix.Stack(orbit).RowReduce().Basis;
            var projector = span.Adjoint() * (span * span.Adjoint()).Inverse() * span;
            gate += (Cyclotomic.E(4, random.Next(1, 4)) - 1) * projector * gate;
        }

        return gate;
    }
}
