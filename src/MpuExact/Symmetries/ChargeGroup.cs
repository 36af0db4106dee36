// Which connected group some charges generate. A multiple of the identity acts on no operator, so only the traceless
// parts count. A Lie algebra of Hermitian matrices that is not abelian and has three dimensions is su(2).

using static MpuExact.LieAlgebra;

namespace MpuExact;

/// <summary>The connected group that a symmetry's charges generate.</summary>
public enum ChargeGroup
{
    /// <summary>There are no charges.</summary>
    None,

    /// <summary>U(1), from one charge.</summary>
    U1,

    /// <summary>SU(2): the charges close as su(2), and there are half-integer spins.</summary>
    SU2,

    /// <summary>SO(3): the charges close as su(2), and all spins are integers.</summary>
    SO3,

    /// <summary>Any other. <see cref="Symmetry.GroupName"/> names it.</summary>
    Other,
}

internal static class ChargeAlgebra
{
    private const int DimensionOfSu2 = 3;

    /// <summary>Whether the charges, with their second matrices, generate at most one circle or one su(2).</summary>
    public static bool IsCircleOrSpin(IReadOnlyList<Charge> charges)
    {
        if (charges.Count <= 1)
        {
            return true;
        }

        var basis = LieClosure([.. charges.Select(charge => charge.Faithful)]);
        return basis.Count == DimensionOfSu2 && !Commutator(basis[0], basis[1]).IsZero;
    }

    /// <summary>
    /// The group for charges that act on several kinds of site, each given as the list of its charges.
    /// </summary>
    public static ChargeGroup GroupOf(params IReadOnlyList<Charge>[] sites)
    {
        int count = sites[0].Count;
        if (count <= 1)
        {
            return count == 0 ? ChargeGroup.None : ChargeGroup.U1;
        }

        Matrix[] generators =
        [
            .. Enumerable.Range(0, count).Select(c => Matrix.DirectSum(sites.Select(site => site[c].Acting))),
        ];
        var basis = LieClosure(generators);
        int chosen = Array.FindIndex(generators, generator => !generator.IsZero);
        var moved = basis.Select(other => Commutator(generators[chosen], other)).FirstOrDefault(m => !m.IsZero);
        if (basis.Count != DimensionOfSu2 || moved is null)
        {
            return ChargeGroup.Other;
        }

        // The chosen charge is a·S along its axis, and two commutators with it multiply what it moves by a².
        var (row, column, value) = moved.Entries.First();
        var unitSquared = Commutator(generators[chosen], Commutator(generators[chosen], moved))[row, column] / value;
        bool HasIntegerSpins(Charge charge)
        {
            var mean = charge.Matrix.Trace() / charge.Matrix.Rows;
            return charge.Eigenvalues.All(eigenvalue => ((eigenvalue - mean).Pow(2) / unitSquared).IsInteger);
        }

        return sites.All(site => HasIntegerSpins(site[chosen])) ? ChargeGroup.SO3 : ChargeGroup.SU2;
    }

    private static IReadOnlyList<Matrix> LieClosure(Matrix[] generators) =>
        new LieAlgebra(new(generators[0].Rows, [], generators)).Basis;
}
