namespace MpuExact;

/// <summary>What makes symbols those of a fusion category.</summary>
internal static class TableAxioms
{
    /// <param name="table">The symbols.</param>
    /// <param name="agree">Whether the two sides of a pentagon count as equal.</param>
    /// <exception cref="FusionTableException">An axiom fails.</exception>
    public static void Require(FusionTable table, Func<Cyclotomic, Cyclotomic, bool> agree)
    {
        var ring = table.Ring;
        foreach (var (a, b, c, d) in ring.Blocks())
        {
            RequireInvertible(table, a, b, c, d);
        }

        if (Pentagon.FindFailure(table.Rows, agree) is { } failure)
        {
            throw failure;
        }

        foreach (int a in ring.All)
        {
            var bend = new FusionSymbol(a, ring.Dual(a), a, a, new(0), new(0), 0);
            if (table.Rows[ring.CornersOf(bend)].IsZero)
            {
                string cause = $"{SymbolRules.Describe(ring.Objects, bend)} is zero, so {ring.Objects[a]} has no dual";
                throw new FusionTableException(FusionFault.NotRigid, [ring.Objects[a]], cause);
            }
        }
    }

    private static void RequireInvertible(FusionTable table, int a, int b, int c, int d)
    {
        var matrix = table[a, b, c, d];
        int rank = matrix.Rows == 1 ? matrix.NonzeroCount : matrix.Rank();
        if (rank < matrix.Rows)
        {
            var names = table.Objects;
            string cause = rank == 0 ? "none of its symbols is given" : $"it has size {matrix.Rows} and rank {rank}";
            throw new FusionTableException(
                FusionFault.Singular,
                [names[a], names[b], names[c], names[d]],
                $"{SymbolRules.Describe(names, a, b, c, d)} is not invertible: {cause}"
            );
        }
    }
}
