// Multiplication by a class sum K in the centre of the group algebra, as a sparse row for each class. A row costs a
// product for each member of K.
//
// Most rows need not be counted. If the idempotent p kills u, it kills K·u, and the coefficient of the identity in
// p·K·u is a linear equation for K·u. So each idempotent that is not being split gives one row from the others.

namespace RepRing;

internal sealed class ClassSums(FiniteGroup group, PrimeField field)
{
    /// <summary>The class of the inverses of each class.</summary>
    public IReadOnlyList<int> InverseClass { get; } = group.PowerMap(-1);

    /// <summary>For the representative g of a target, how many x in the summed class put x·g in each class.</summary>
    public (int Class, ulong Count)[] Row(int summed, int target)
    {
        int[] products = [.. group.Classes[summed].Members];
        group.Words.MultiplyAll(products, group.Classes[target].Representative);
        CayleyGraph.Apply(group.ClassNumbers, products, products);
        var counts = new int[group.Classes.Count];
        foreach (int c in products)
        {
            counts[c]++;
        }

        var row = new List<(int, ulong)>();
        for (int c = 0; counts.AsSpan(c).IndexOfAnyExcept(0) is >= 0 and var skipped; c++)
        {
            c += skipped;
            row.Add((c, (ulong)counts[c]));
        }

        return [.. row];
    }

    /// <summary>Every row, as far as it acts on the elements that some idempotents kill.</summary>
    public (int Class, ulong Count)[][] Rows(int summed, List<ulong[]> killers)
    {
        // Eliminating takes about this much for each equation.
        int classes = group.Classes.Count;
        bool isWorthSolving = (long)killers.Count * classes < group.Classes[summed].Size;
        var derived = isWorthSolving ? Solve(killers) : [];

        var rows = new (int Class, ulong Count)[classes][];
        foreach (int target in Enumerable.Range(0, classes).Where(target => !derived.ContainsKey(target)))
        {
            rows[target] = Row(summed, target);
        }

        foreach (var (target, terms) in derived)
        {
            var row = new ulong[classes];
            foreach (var (other, factor) in terms)
            {
                foreach (var (c, count) in rows[other])
                {
                    row[c] = field.Add(row[c], field.Multiply(factor, count));
                }
            }

            rows[target] = [.. row.Index().Where(entry => entry.Item != 0)];
        }

        return rows;
    }

    /// <summary>Some coefficients of an element that the idempotents kill, as combinations of the others.</summary>
    private Dictionary<int, (int Class, ulong Factor)[]> Solve(List<ulong[]> idempotents)
    {
        var equations = new ResidueRowSpace(field, group.Classes.Count);
        foreach (ulong[] p in idempotents)
        {
            equations.Add([.. group.Classes.Select((each, c) => field.Multiply((ulong)each.Size, p[InverseClass[c]]))]);
        }

        // Each reduced equation starts with a 1.
        return equations
            .Basis()
            .Entries.GroupBy(entry => entry.Row)
            .ToDictionary(
                equation => equation.First().Column,
                equation => equation.Skip(1).Select(entry => (entry.Column, field.Negate(entry.Value))).ToArray()
            );
    }
}
