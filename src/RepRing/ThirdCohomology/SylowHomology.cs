namespace RepRing;

/// <summary>H₃ as the sum of its p-parts, each from a Sylow subgroup.</summary>
internal sealed class SylowHomology : IThirdHomology
{
    private readonly StableHomology[] _parts;

    // For each factor, the part that it comes from, and its position there.
    private readonly (int Part, int Position)[] _places;

    /// <param name="group">The group.</param>
    /// <param name="sign">−1 on the odd elements, and 1 on the others.</param>
    public SylowHomology(FiniteGroup group, Func<int, int> sign)
    {
        _parts = [.. Integers.Factor(group.Order).Select(prime => new StableHomology(group, sign, prime))];
        int OrderAt((int Part, int Position) place) => _parts[place.Part].Orders[place.Position];
        _places = [.. _parts.SelectMany((part, p) => part.Orders.Select((_, i) => (p, i))).OrderBy(OrderAt)];
        Orders = Array.ConvertAll(_places, OrderAt);
    }

    public IReadOnlyList<int> Orders { get; }

    public BarTerm[][] Cycles()
    {
        var cycles = Array.ConvertAll(_parts, part => part.Cycles());
        return Array.ConvertAll(_places, place => cycles[place.Part][place.Position]);
    }

    public Angles Cocycle(long[] weights, long modulus)
    {
        // The factors of one part keep their order among all the factors.
        Angles[] cocycles =
        [
            .. weights
                .Index()
                .GroupBy(weight => _places[weight.Index].Part, weight => weight.Item)
                .Where(ofPart => ofPart.Any(weight => weight != 0))
                .Select(ofPart => _parts[ofPart.Key].Cocycle([.. ofPart], modulus)),
        ];
        return (g, h, k) => cocycles.Sum(cocycle => cocycle(g, h, k)) % modulus;
    }
}
