namespace MpuExact;

/// <summary>One copy of λᴸ·Tˢ·O in a sum.</summary>
internal sealed record CopyClaim(int Object, int Shift, Cyclotomic Weight);

/// <summary>
/// A step of taking a tensor apart. It is trimmed by some spaces, and then has a basis in which its first rows are the
/// direct sum of some copies. The rest of the basis is a quotient, which the next step takes.
/// </summary>
internal sealed record PeelWitness(
    IReadOnlyList<Matrix> ColumnSpaces,
    IReadOnlyList<Matrix> RowSpaces,
    IReadOnlyList<CopyClaim> Copies,
    Matrix Basis,
    Matrix Inverse
);

/// <summary>Finds the steps that take a tensor apart into some blocks.</summary>
internal static class Peeling
{
    /// <summary>Each step takes every submodule that is a term. A direct sum needs only one.</summary>
    public static List<PeelWitness> Of(TrimmingMaps trimming, IReadOnlyList<(CopyClaim Claim, SimpleBlock Block)> terms)
    {
        var tensor = trimming.Trimmed;
        if (tensor.Named.IsZero)
        {
            var none = Matrix.Identity(0);
            return [new(trimming.ColumnSpaces, trimming.RowSpaces, [], none, none)];
        }

        var copies = (
            from term in terms
            from map in term.Block.Intertwiners(tensor.Weighted(1 / term.Claim.Weight))
            select (term.Claim, Rows: map)
        ).ToList();
        var taken = Matrix.Stack(copies.Select(copy => copy.Rows));
        var identity = Matrix.Identity(tensor.BondDimension);
        var rest = identity.SelectRows([.. Enumerable.Range(0, identity.Rows).Except(taken.RowReduce().Pivots)]);
        var basis = Matrix.Stack(taken, rest);
        var inverse = basis.Inverse();

        var step = new PeelWitness(
            trimming.ColumnSpaces,
            trimming.RowSpaces,
            copies.ConvertAll(copy => copy.Claim),
            basis,
            inverse
        );
        if (rest.Rows == 0)
        {
            return [step];
        }

        var quotient = tensor.Compressed(rest, inverse.SelectColumns([.. Enumerable.Range(taken.Rows, rest.Rows)]));
        return [step, .. Of(new(quotient), terms)];
    }
}
