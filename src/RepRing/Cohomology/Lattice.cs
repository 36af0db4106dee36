// Integer vectors, each carrying a value in an abelian group, kept in echelon form by Euclid's algorithm on rows.
// Every row operation is applied to the values too, so a vector that cancels leaves the value of a relation behind.

namespace RepRing;

/// <param name="length">The length of the vectors.</param>
/// <param name="addMultiple">(a, q, b) ↦ a + q·b in the group of values.</param>
internal sealed class Lattice<T>(int length, Func<T, BigInteger, T, T> addMultiple)
{
    private readonly (BigInteger[] Vector, T Value)?[] _rows = new (BigInteger[], T)?[length];

    /// <summary>The row whose first nonzero entry is in a column, if there is one.</summary>
    public (BigInteger[] Vector, T Value)? Row(int column) => _rows[column];

    /// <summary>
    /// Adds a vector. Returns true, with the value left over, if the rank did not grow. Those relations generate all.
    /// </summary>
    public bool AddFindsRelation(BigInteger[] vector, T value, out T relation)
    {
        for (int column = 0; column < length; column++)
        {
            while (!vector[column].IsZero)
            {
                if (_rows[column] is not var (row, rowValue))
                {
                    (_rows[column], relation) = ((vector, value), value);
                    return false;
                }
                var q = -(vector[column] / row[column]);
                (vector, value) = (Lattice.AddMultiple(vector, q, row), addMultiple(value, q, rowValue));
                if (!vector[column].IsZero)
                {
                    (_rows[column], vector, value) = ((vector, value), row, rowValue);
                }
            }
        }
        relation = value;
        return true;
    }

    /// <summary>The value of a vector, if it is an integer combination of the rows.</summary>
    public bool TryExpress(BigInteger[] vector, T zero, out T value)
    {
        value = zero;
        for (int column = 0; column < length; column++)
        {
            if (vector[column].IsZero)
            {
                continue;
            }

            if (_rows[column] is not var (row, rowValue) || !(vector[column] % row[column]).IsZero)
            {
                return false;
            }

            var q = vector[column] / row[column];
            (vector, value) = (Lattice.AddMultiple(vector, -q, row), addMultiple(value, q, rowValue));
        }
        return true;
    }
}

internal static class Lattice
{
    public static BigInteger[] AddMultiple(BigInteger[] a, BigInteger q, BigInteger[] b) =>
        [.. a.Zip(b, (x, y) => x + q * y)];

    public static BigInteger[] Unit(int length, int position, int size = 1) =>
        [.. Enumerable.Range(0, length).Select(i => (BigInteger)(i == position ? size : 0))];

    /// <summary>
    /// The lattice of some vectors, in which a value records a combination of them, and a basis of the combinations
    /// that vanish.
    /// </summary>
    public static Lattice<BigInteger[]> OfCombinations(
        int length,
        IReadOnlyList<BigInteger[]> vectors,
        out List<BigInteger[]> relations
    )
    {
        var lattice = new Lattice<BigInteger[]>(length, AddMultiple);
        relations = [];
        foreach (var (i, vector) in vectors.Index())
        {
            if (lattice.AddFindsRelation(vector, Unit(vectors.Count, i), out var relation))
            {
                relations.Add(relation);
            }
        }
        return lattice;
    }

    /// <summary>
    /// The generator of each factor of a product of cyclic groups, as a combination of other elements.
    /// </summary>
    /// <param name="orders">The orders of the factors.</param>
    /// <param name="spanning">The coordinates of elements that generate the product.</param>
    /// <param name="modulus">A multiple of the orders, by which the combinations are kept small.</param>
    public static BigInteger[][] ExpressFactors(
        IReadOnlyList<int> orders,
        IReadOnlyList<BigInteger[]> spanning,
        int modulus
    )
    {
        BigInteger[] AddReduced(BigInteger[] a, BigInteger times, BigInteger[] b) =>
            Array.ConvertAll(AddMultiple(a, times, b), entry => entry % modulus);
        var lattice = new Lattice<BigInteger[]>(orders.Count, AddReduced);
        var none = new BigInteger[spanning.Count];
        foreach (var (i, order) in orders.Index())
        {
            lattice.AddFindsRelation(Unit(orders.Count, i, order), none, out _);
        }

        foreach (var (j, element) in spanning.Index())
        {
            lattice.AddFindsRelation(element, Unit(spanning.Count, j), out _);
        }

        BigInteger[] Express(int factor) =>
            lattice.TryExpress(Unit(orders.Count, factor), none, out var combination)
                ? combination
                : throw new System.Diagnostics.UnreachableException("The elements generate the product.");
        return [.. Enumerable.Range(0, orders.Count).Select(Express)];
    }
}
