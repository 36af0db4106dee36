// The solutions of a linear problem over Q(ζₙ), from a solver that works modulo primes. A subspace has one reduced
// echelon basis, so its images at the embeddings of a prime fit together, and fractions are reconstructed from them.
//
// Modulo a prime a problem can only gain solutions. So if a guess passes the exact check, and has as many rows as an
// image, it spans all the solutions. A bad prime shows as more rows or later pivots, and is dropped.

namespace CyclotomicAlgebra;

public sealed partial class Matrix
{
    /// <summary>The reduced row echelon basis of the solutions of a homogeneous linear problem over Q(ζₙ).</summary>
    /// <param name="conductor">The n.</param>
    /// <param name="solveModulo">
    /// For a prime field and a k coprime to n, rows that span the solutions after ζₙ has been sent to the k-th power of
    /// the field's root. It may return null to decline a prime.
    /// </param>
    /// <param name="areSolutions">The exact check that the rows of a guess are solutions.</param>
    public static Matrix LiftSolutions(
        int conductor,
        Func<PrimeField, int, ResidueMatrix?> solveModulo,
        Func<Matrix, bool> areSolutions
    ) =>
        LiftSolutions(
            conductor,
            PrimeField.Splitting(conductor % 4 == 2 ? conductor / 2 : conductor),
            solveModulo,
            areSolutions
        );

    /// <summary>The same, modulo the primes of an endless list, such as one that starts with small ones.</summary>
    internal static Matrix LiftSolutions(
        int conductor,
        IEnumerable<PrimeField> fields,
        Func<PrimeField, int, ResidueMatrix?> solveModulo,
        Func<Matrix, bool> areSolutions
    )
    {
        var basis = ZumbroichBasis.Of(conductor % 4 == 2 ? conductor / 2 : conductor);
        var images = new MatrixResidues(basis);
        int[]? pivots = null;
        foreach (var field in fields)
        {
            var bases = new List<ResidueMatrix>();
            foreach (int power in basis.Units)
            {
                if (solveModulo(field, power) is not { } solutions)
                {
                    break;
                }

                var space = ResidueRowSpace.Of(solutions);
                if (space.Dimension == 0)
                {
                    return Zero(0, solutions.Columns);
                }

                int[] found = [.. space.Pivots];
                if (pivots is null || AreBetterPivots(found, pivots))
                {
                    (pivots, images) = (found, new(basis));
                    bases.Clear();
                }

                if (found.SequenceEqual(pivots))
                {
                    bases.Add(space.Basis());
                }
            }

            if (bases.Count < basis.Degree)
            {
                continue;
            }

            images.Add(field, [.. bases]);
            if (BitOperations.IsPow2(images.Count) && images.GuessFractions() is { } guess && areSolutions(guess))
            {
                return guess;
            }
        }

        throw new System.Diagnostics.UnreachableException("The primes have no end.");
    }

    private static bool AreBetterPivots(int[] found, int[] known) =>
        found.Length == known.Length ? found.AsSpan().SequenceCompareTo(known) < 0 : found.Length < known.Length;
}
