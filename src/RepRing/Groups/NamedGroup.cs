namespace RepRing;

/// <summary>A group by name. What the name tells is known at once, and the generators are built on demand.</summary>
/// <param name="Name">The canonical name.</param>
/// <param name="Order">The number of elements.</param>
/// <param name="Degree">The generators move only points below this.</param>
/// <param name="Build">Builds the generators, whatever the order.</param>
internal sealed record NamedGroup(string Name, BigInteger Order, long Degree, Func<Permutation[]> Build)
{
    /// <summary>The orders of cyclic groups whose product this is, or null if it is not abelian.</summary>
    public int[]? CyclicFactors { get; init; }

    /// <summary>The number of classes, in a family where it can be large.</summary>
    public int? Classes { get; init; }

    /// <summary>The direct product, with each factor on points of its own.</summary>
    public static NamedGroup Product(params IReadOnlyList<NamedGroup> factors)
    {
        if (factors.Count == 0)
        {
            return NamedGroups.Cyclic(1);
        }

        string name = string.Join('x', factors.Select(factor => factor.Name));
        var order = factors.Aggregate(BigInteger.One, (product, factor) => product * factor.Order);
        bool isAbelian = factors.All(factor => factor.CyclicFactors is not null);
        return new(name, order, factors.Sum(factor => factor.Degree), () => SideBySide(factors))
        {
            CyclicFactors = isAbelian ? [.. factors.SelectMany(factor => factor.CyclicFactors!)] : null,
        };
    }

    /// <summary>A group whose generators are given by the image of each point.</summary>
    public static NamedGroup Acting(string name, BigInteger order, long degree, params Func<int, int>[] generators) =>
        new(name, order, degree, () => Array.ConvertAll(generators, image => Permutation.Create(degree, image)));

    /// <exception cref="LimitExceededException">The group is too large to list.</exception>
    public Permutation[] Generators()
    {
        GroupLimits.Order.Check(Order);
        return Build();
    }

    private static Permutation[] SideBySide(IReadOnlyList<NamedGroup> factors)
    {
        var generators = new List<Permutation>();
        int offset = 0;
        foreach (var factor in factors)
        {
            foreach (var generator in factor.Build())
            {
                int Shifted(int point) => point < offset ? point : offset + generator.Image(point - offset);
                generators.Add(Permutation.Create(offset + factor.Degree, Shifted));
            }

            offset += (int)factor.Degree;
        }

        return [.. generators];
    }
}
