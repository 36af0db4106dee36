namespace MpuExact;

/// <summary>A tensor on a submodule and on its quotient. These two operators add up to the whole.</summary>
internal sealed record Halves(Mpo Submodule, Mpo Quotient);

/// <summary>Spaces of rows that every matrix of an operator maps into themselves.</summary>
internal static class Submodules
{
    /// <summary>
    /// The echelon basis of the submodule that a nonzero row generates. Residues choose the words, and the result is
    /// checked exactly.
    /// </summary>
    public static Matrix GeneratedBy(Mpo mpo, Matrix seed)
    {
        var row = seed.Denominator * seed;
        foreach (var field in mpo.Letters.Fields)
        {
            if (Spun(mpo, row, new(mpo.Letters, field)) is { } basis)
            {
                return basis;
            }
        }

        throw new System.Diagnostics.UnreachableException("Only finitely many primes lower a rank.");
    }

    /// <summary>The halves at what a row generates, or null if that is everything or is not found.</summary>
    public static Halves? SplitAt(Mpo mpo, Matrix seed, ResidueModule residues) =>
        Spun(mpo, seed.Denominator * seed, residues) is { } basis && basis.Rows < mpo.BondDimension
            ? Split(mpo, basis)
            : null;

    /// <summary>The halves at a proper submodule, which some rows span.</summary>
    public static Halves Split(Mpo mpo, Matrix rows)
    {
        // A row of the submodule has its coordinates at the pivots. The other bond states are a basis of the quotient.
        var (basis, pivots) = rows.RowReduce();
        var identity = Matrix.Identity(mpo.BondDimension);
        int[] others = [.. Enumerable.Range(0, mpo.BondDimension).Except(pivots)];
        return new(
            mpo.Compressed(basis, identity.SelectColumns(pivots)),
            mpo.Compressed(identity.SelectRows(others), basis.Kernel())
        );
    }

    /// <summary>The submodule that an integral row generates, or null if the prime hides a part of it.</summary>
    private static Matrix? Spun(Mpo mpo, Matrix row, ResidueModule residues)
    {
        var residue = ResidueMatrix.Reduce(row, residues.Field);
        if (residue.NonzeroCount == 0)
        {
            return null;
        }

        var steps = residues.Spin(residue);
        if (steps.Count == mpo.BondDimension - 1)
        {
            return Matrix.Identity(mpo.BondDimension);
        }

        List<Matrix> spun = [row];
        foreach (var (parent, letter) in steps)
        {
            spun.Add(spun[parent] * mpo.Letters[letter]);
        }

        var (basis, pivots) = Matrix.Stack(spun).RowReduce();
        var restricted = mpo.Compressed(basis, Matrix.Identity(mpo.BondDimension).SelectColumns(pivots));
        return restricted.IsIntertwinedBy(basis, mpo, 1) ? basis : null;
    }
}
