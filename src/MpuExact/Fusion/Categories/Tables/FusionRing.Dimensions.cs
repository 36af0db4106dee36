// The dimensions are the one positive solution of d(a)·d(b) = Σ N(a,b,c)·d(c). The sum M of the matrices N of the
// generators is irreducible, so by Perron and Frobenius it has one positive eigenvector, which belongs to its largest
// eigenvalue. Every N commutes with the products from the other side, and so that vector is d. The eigenvalue is an
// exact root of the characteristic polynomial, and the signs of the vector prove that it is the right one.

namespace MpuExact;

public sealed partial class FusionRing
{
    /// <summary>The dimension of each object: the largest eigenvalue of its matrix N.</summary>
    /// <exception cref="NotConstructedException">
    /// They are not found to be cyclotomic. Those of a fusion category always are.
    /// </exception>
    public IReadOnlyList<Cyclotomic> Dimensions => field ??= FindDimensions();

    private Cyclotomic[] FindDimensions()
    {
        if (All.All(IsInvertible))
        {
            return [.. All.Select(_ => Cyclotomic.One)];
        }

        var generators = Generators();
        var sum = Matrix.Create(Rank, Rank, (b, c) => generators.Sum(a => this[a, b, c]));
        var eigenvalues = sum.CharacteristicPolynomial().CyclotomicRoots().Where(root => root.IsReal);
        foreach (
            var largest in eigenvalues.OrderDescending(Comparer<Cyclotomic>.Create(Cyclotomic.CompareReals)).Take(1)
        )
        {
            var vector = (sum - largest * Matrix.Identity(Rank)).Kernel();
            if (vector[0, 0] is { IsZero: false } ofUnit)
            {
                var scaled = vector / ofUnit;
                if (All.All(a => scaled[a, 0].Sign() > 0))
                {
                    return [.. All.Select(a => scaled[a, 0])];
                }
            }
        }

        throw new NotConstructedException("the dimensions of these rules were not found in a cyclotomic field");
    }
}
