namespace MpuExact;

/// <summary>The integer combinations of some weights.</summary>
internal sealed class WeightLattice
{
    private readonly IReadOnlyList<Weight> _generators;
    private readonly int _axes;
    private readonly BigInteger _denominator;
    private readonly Lattice<BigInteger[]> _lattice;

    public WeightLattice(IReadOnlyList<Weight> generators, int axes)
    {
        (_generators, _axes) = (generators, axes);
        var entries = generators.SelectMany(weight => weight.Entries(axes));
        _denominator = entries.Select(entry => entry.Denominator).Aggregate(BigInteger.One, Integers.Lcm);
        _lattice = Lattice.OfCombinations(axes, [.. generators.Select(weight => Cleared(weight)!)], out var relations);
        Relations = relations;
    }

    /// <summary>A basis of the combinations that are zero.</summary>
    public IReadOnlyList<BigInteger[]> Relations { get; }

    /// <summary>A basis of the lattice.</summary>
    public IReadOnlyList<Weight> Basis =>
        [
            .. from axis in Enumerable.Range(0, _axes)
            let row = _lattice.Row(axis)
            where row is not null
            select new Weight(row.Value.Vector.Select(entry => Cyclotomic.Fraction(entry, _denominator))),
        ];

    /// <summary>Π valueᵉ, for an exponent e of each value.</summary>
    public static Cyclotomic Monomial(IEnumerable<Cyclotomic> values, IEnumerable<BigInteger> exponents) =>
        values
            .Zip(exponents)
            .Where(power => !power.Second.IsZero)
            .Aggregate(Cyclotomic.One, (product, power) => product * power.First.Pow(power.Second));

    /// <summary>A weight as a combination of the generators, or null if it is none.</summary>
    public BigInteger[]? Express(Weight weight) =>
        Cleared(weight) is { } vector && _lattice.TryExpress(vector, new BigInteger[_generators.Count], out var counts)
            ? counts
            : null;

    private BigInteger[]? Cleared(Weight weight)
    {
        var entries = (_denominator * weight).Entries(_axes);
        return entries.All(entry => entry.IsInteger) ? Array.ConvertAll(entries, entry => (BigInteger)entry) : null;
    }
}
