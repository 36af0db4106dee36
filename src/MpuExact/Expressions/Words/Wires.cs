namespace MpuExact;

/// <summary>
/// The wires of a chain: the tensor factors of one cell, repeated in both directions and numbered from the first of a
/// cell. Immutable.
/// </summary>
internal sealed class Wires
{
    private readonly int[] _cell;

    /// <exception cref="ArgumentException">A dimension is not positive, or a cell has only one state.</exception>
    public Wires(IEnumerable<int> cell)
    {
        _cell = [.. cell];
        if (_cell.Any(dimension => dimension < 1) || _cell.All(dimension => dimension == 1))
        {
            throw new ArgumentException("the dimensions of the wires must be positive, and one must be at least 2");
        }

        OperatorLimits.Wire.Check(_cell.Max());
    }

    /// <summary>The dimensions of the wires of one cell.</summary>
    public IReadOnlyList<int> Cell => _cell;

    public int Count => _cell.Length;

    public bool AreQubits => _cell.All(dimension => dimension == 2);

    public int CellDimension => (int)DimensionOf(0, Count);

    /// <summary>The least n for which Q(ζₙ) holds the entries of all words, and √−1.</summary>
    public int Conductor => _cell.Aggregate(4, Integers.Lcm);

    /// <summary>The dimension of a wire, which may lie in any cell.</summary>
    public int this[int wire] => _cell[Integers.Mod(wire, Count)];

    /// <summary>
    /// The fewest wires into which some cells all divide, once each is repeated to a common dimension. A wire of
    /// dimension 4 beside a chain of qubits becomes two.
    /// </summary>
    /// <exception cref="ArgumentException">There are none.</exception>
    public static Wires Common(IEnumerable<IReadOnlyList<int>> cells) =>
        cells.Select(cell => new Wires(cell)).Aggregate(Common);

    public BigInteger DimensionOf(int first, int count) =>
        Dimensions(first, count).Aggregate(BigInteger.One, (product, dimension) => product * dimension);

    public int[] Dimensions(int first, int count) => [.. Enumerable.Range(first, count).Select(wire => this[wire])];

    /// <summary>The number of the cell that holds a wire.</summary>
    public int CellOf(int wire) => (wire - Integers.Mod(wire, Count)) / Count;

    /// <summary>The fewest wires from one on whose dimensions multiply to a size, or null.</summary>
    public int? Covering(int first, BigInteger size)
    {
        var (count, covered) = (0, BigInteger.One);
        while (covered < size)
        {
            covered *= this[first + count];
            count++;
        }

        return covered == size ? count : null;
    }

    /// <summary>The first wire of each factor of a model's cell, and last the number of wires in that cell.</summary>
    /// <exception cref="ArgumentException">The wires do not repeat with that cell.</exception>
    public int[] StartsOf(IReadOnlyList<int> factors)
    {
        int[] starts = new int[factors.Count + 1];
        foreach (var (k, factor) in factors.Index())
        {
            int? count = this[starts[k]] == factor ? 1 : Covering(starts[k], factor);
            starts[k + 1] = starts[k] + (count ?? throw Unlike(this, new(factors)));
        }

        return Dimensions(starts[^1], Count).SequenceEqual(_cell) ? starts : throw Unlike(this, new(factors));
    }

    public override string ToString() => string.Join(", ", _cell);

    private static Wires Common(Wires first, Wires second)
    {
        int count = Integers.Lcm(first.Count, second.Count);
        if (first.Dimensions(0, count).SequenceEqual(second.Dimensions(0, count)))
        {
            return new(first.Dimensions(0, count));
        }

        // A cut between two wires is named by the dimension to its left, and each must divide the next.
        var common = first.DimensionOf(0, first.Count);
        for (int cells = 1; second.Covering(0, common) is not int wires || wires % second.Count != 0; cells++)
        {
            common =
                cells <= second.DimensionOf(0, second.Count).GetBitLength()
                    ? common * first.DimensionOf(0, first.Count)
                    : throw Unlike(first, second);
        }

        BigInteger[] cuts = [.. first.Cuts(common).Union(second.Cuts(common)).Order()];
        var neighbours = cuts.Zip(cuts.Skip(1), (left, right) => BigInteger.DivRem(right, left)).ToList();
        return neighbours.TrueForAll(ratio => ratio.Remainder.IsZero)
            ? new(neighbours.Select(ratio => (int)ratio.Quotient))
            : throw Unlike(first, second);
    }

    private static ArgumentException Unlike(Wires first, Wires second) =>
        new($"cells with wires of dimensions ({first}) and ({second}) do not lie on one chain");

    private IEnumerable<BigInteger> Cuts(BigInteger dimension) =>
        Enumerable.Range(0, Covering(0, dimension)!.Value + 1).Select(count => DimensionOf(0, count));
}
