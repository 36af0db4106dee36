using static MpuExact.Checker;

namespace MpuExact;

/// <summary>
/// A table of permutations that is shown to be a group's multiplication by its generators: it is transitive, and so are
/// the maps that commute with it.
/// </summary>
internal sealed class TableGroup
{
    private const int Unreached = -1;
    private readonly int[][] _products;
    private readonly bool?[] _isOdd;

    /// <exception cref="CheckFailure">The table is not that of a group of this order.</exception>
    public TableGroup(int[][] table, int order, int generators, IReadOnlyList<int> odd)
    {
        Require(table.Length == order, $"the table has {table.Length} rows, but the order is {order}");
        Require(
            generators > 0 && table.All(row => row.Length == generators),
            "each row of the table must have an entry for each generator"
        );
        for (int s = 0; s < generators; s++)
        {
            Require(table.DistinctBy(row => row[s]).Count() == order, $"column {s} of the table repeats an element");
        }

        AnomalyLimits.Order.Check(order);
        Generators = table[0];
        _products = [.. table.Select((_, g) => Multiples(table, g))];

        // Each element is an earlier one times a generator, so it has its parity before its own row is read.
        _isOdd = [false, .. new bool?[order - 1]];
        foreach (
            var (g, s) in Enumerable.Range(0, order).SelectMany(_ => Enumerable.Range(0, generators), (g, s) => (g, s))
        )
        {
            bool parity = IsOdd(g) ^ odd.Contains(s);
            _isOdd[table[g][s]] ??= parity;
            Require(IsOdd(table[g][s]) == parity, "an element is both unitary and antiunitary");
        }
    }

    public int Order => _products.Length;

    public int[] Generators { get; }

    public int this[int g, int h] => _products[g][h];

    public bool HasOddElements => Generators.Any(IsOdd);

    public bool IsOdd(int g) => _isOdd[g] == true;

    /// <summary>A tensor after it has moved past an element's K, if that has one.</summary>
    public Tensor<Cyclotomic> Behind(int g, Tensor<Cyclotomic> tensor) => IsOdd(g) ? tensor.Conjugate() : tensor;

    public int Inverse(int g) => Array.IndexOf(_products[g], 0);

    /// <summary>The products g·h, from g·1 = g and g·(h·s) = (g·h)·s.</summary>
    private static int[] Multiples(int[][] table, int g)
    {
        int[] products = [g, .. Enumerable.Repeat(Unreached, table.Length - 1)];
        for (int h = 0; h < table.Length; h++)
        {
            if (products[h] == Unreached)
            {
                throw new CheckFailure($"element {h} is not an earlier one times a generator");
            }

            foreach (var (hs, ghs) in table[h].Zip(table[products[h]]))
            {
                Require(products[hs] == Unreached || products[hs] == ghs, "the table is not that of a group");
                products[hs] = ghs;
            }
        }
        return products;
    }
}
