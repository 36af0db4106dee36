namespace MpuExact;

/// <summary>
/// A subspace of the unknowns modulo a prime, which shrinks as equations are imposed. Not thread-safe.
/// </summary>
internal sealed class SolutionSpace
{
    /// <summary>The vectors whose entries outside some unknowns are zero.</summary>
    public SolutionSpace(PrimeField field, int unknowns, IReadOnlyList<int> support) =>
        Basis = ResidueMatrix.FromEntries(
            field,
            unknowns,
            support.Count,
            support.Select((unknown, k) => (unknown, k, 1UL))
        );

    /// <summary>A row for each unknown, and a column for each vector.</summary>
    public ResidueMatrix Basis { get; private set; }

    public int Dimension => Basis.Columns;

    /// <summary>The unknowns that are not zero throughout.</summary>
    public int[] Support =>
        [.. Enumerable.Range(0, Basis.Rows).Where(unknown => !Basis.Storage.RowIndices(unknown).IsEmpty)];

    /// <summary>Keeps the solutions of some equations, which are the rows of a matrix.</summary>
    public void Impose(ResidueMatrix equations)
    {
        var remaining = equations * Basis;
        while (remaining.NonzeroCount > 0)
        {
            var (kernel, isComplete) = ResidueKernels.OfSparse(remaining);
            Keep(kernel);
            if (isComplete)
            {
                return;
            }

            remaining *= kernel;
        }
    }

    /// <summary>Keeps the combinations of the basis that are the columns of a matrix.</summary>
    public void Keep(ResidueMatrix combinations) => Basis *= combinations;

    /// <summary>An equation on the unknowns, as one on the combinations of the basis.</summary>
    public ulong[] OnBasis(ulong[] equation)
    {
        var field = Basis.Field;
        ulong[] values = new ulong[Dimension];
        foreach (var (unknown, vector, value) in Basis.Entries)
        {
            values[vector] = field.Add(values[vector], field.Multiply(value, equation[unknown]));
        }

        return values;
    }
}
