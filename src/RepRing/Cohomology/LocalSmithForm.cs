// The Smith form of equations modulo a prime power q. There, an entry divides every entry whose gcd with q is no
// smaller, so elimination needs no Euclidean steps.

namespace RepRing;

internal sealed class LocalSmithForm(int unknowns, long modulus)
{
    // For each column, the equation that starts there.
    private readonly Row?[] _rows = new Row?[unknowns];

    /// <summary>The equations of a product of cyclic groups of these orders, which divide the modulus.</summary>
    public static LocalSmithForm OfProduct(IReadOnlyList<int> orders, long modulus)
    {
        var form = new LocalSmithForm(orders.Count, modulus);
        foreach (var (i, order) in orders.Index())
        {
            var equation = new long[orders.Count];
            equation[i] = order;
            form.Add(equation);
        }

        return form;
    }

    public void Add(long[] equation)
    {
        var row = Array.ConvertAll(equation, entry => entry % modulus);
        for (int column = 0; column < unknowns; column++)
        {
            if (row[column] == 0)
            {
                continue;
            }

            var kept = _rows[column];
            if (kept is null || row[column] % kept.Size != 0)
            {
                _rows[column] = Keep(row, column);
                if (kept is null)
                {
                    return;
                }

                (row, kept) = (kept.Entries, _rows[column]!);
            }

            long factor = row[column] / kept.Size * kept.UnitInverse % modulus;
            foreach (int j in kept.Support)
            {
                row[j] = Integers.Mod(row[j] - factor * kept.Entries[j], modulus);
            }
        }
    }

    /// <summary>
    /// The cyclic factors of the quotient other than 1 and Z/q, each with the coordinate of every unknown in it.
    /// </summary>
    public IEnumerable<(int Order, int[] Coordinates)> ProperFactors() => Diagonal().Where(factor => factor.Order > 1);

    /// <summary>The orders of all the nontrivial cyclic factors of the quotient.</summary>
    public IEnumerable<int> Orders()
    {
        int[] proper = [.. Diagonal().Select(factor => factor.Order)];
        return proper.Where(order => order > 1).Concat(Enumerable.Repeat((int)modulus, unknowns - proper.Length));
    }

    /// <summary>The factor that each nonzero diagonal entry gives.</summary>
    private IEnumerable<(int Order, int[] Coordinates)> Diagonal()
    {
        var coordinates = new long[unknowns][];
        for (int j = 0; j < unknowns; j++)
        {
            coordinates[j] = new long[unknowns];
            coordinates[j][j] = 1;
        }

        List<long[]> rows = [.. _rows.OfType<Row>().Select(row => row.Entries.ToArray())];
        while (Pivot(rows) is var (pivotRow, column))
        {
            long pivot = pivotRow[column];
            rows.Remove(pivotRow);
            foreach (var row in rows)
            {
                Subtract(row, Quotient(row[column], pivot), pivotRow);
            }

            // Clearing the rest of the pivot's row changes the basis, and no other row, as their entries in its column
            // are 0.
            for (int other = 0; other < unknowns; other++)
            {
                if (other != column)
                {
                    Subtract(coordinates[other], Quotient(pivotRow[other], pivot), coordinates[column]);
                }
            }

            long order = Size(pivot);
            yield return ((int)order, Array.ConvertAll(coordinates[column], c => (int)(c % order)));
        }
    }

    /// <summary>The first entry that divides all the others, or null if all are 0.</summary>
    private (long[] Row, int Column)? Pivot(List<long[]> rows)
    {
        (long[], int)? pivot = null;
        long least = modulus;
        foreach (var row in rows)
        {
            for (int column = 0; column < unknowns; column++)
            {
                if (row[column] != 0 && Size(row[column]) < least)
                {
                    least = Size(row[column]);
                    pivot = (row, column);
                }
            }
        }

        return pivot;
    }

    private Row Keep(long[] entries, int column)
    {
        long size = Size(entries[column]);
        int[] support = [.. Enumerable.Range(column, unknowns - column).Where(j => entries[j] != 0)];
        return new(entries, support, size, Integers.InverseMod(entries[column] / size, modulus));
    }

    private long Size(long entry) => Integers.Gcd(entry, modulus);

    private long Quotient(long entry, long pivot) =>
        entry / Size(pivot) * Integers.InverseMod(pivot / Size(pivot), modulus) % modulus;

    private void Subtract(long[] row, long factor, long[] other)
    {
        for (int j = 0; factor != 0 && j < row.Length; j++)
        {
            if (other[j] != 0)
            {
                row[j] = Integers.Mod(row[j] - factor * other[j], modulus);
            }
        }
    }

    /// <summary>An equation with the columns of its nonzero entries. The first is a size times a unit.</summary>
    private sealed record Row(long[] Entries, int[] Support, long Size, long UnitInverse);
}
