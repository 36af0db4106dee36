// A 3-cocycle is determined, up to a coboundary, by its products over the cycles of the bar complex, which are roots of
// unity whatever its values are. One cycle is kept for each cyclic factor of H₃(G), and the products over those are the
// coordinates. Where odd elements act by conjugation, the products are positive numbers times those roots.

namespace RepRing;

/// <summary>
/// H³(G, U(1)), or H³(G, U(1)_T) of a <see cref="GradedGroup"/>, as a product of cyclic groups of prime-power order.
/// Immutable and thread-safe.
/// </summary>
/// <remarks>Coordinates depend on the group's generators, and on nothing else.</remarks>
public sealed class ThirdCohomologyGroup
{
    /// <summary>Up to this order, the whole group is resolved sooner than its Sylow subgroups are found.</summary>
    private const int LargestSmallOrder = 64;

    /// <summary>
    /// Up to this order, the cycles and cocycles come from a resolution of the whole group. Coordinates and saved
    /// certificates depend on them, so it can never change.
    /// </summary>
    private const int LargestResolvedOrder = 5792;

    private readonly Lazy<IThirdHomology> _homology;
    private readonly Lazy<IReadOnlyList<BarTerm>[]> _cycles;

    internal ThirdCohomologyGroup(FiniteGroup group, GradedGroup? grading = null)
    {
        (Group, Grading) = (group, grading);
        int Sign(int g) => grading?.IsOdd(g) == true ? -1 : 1;
        IThirdHomology Whole() => StableHomology.Whole(group, Sign);

        // The orders of the factors do not depend on the method, so they take the quicker one.
        bool isQuickWhole = group.Order <= LargestSmallOrder || (group.IsAbelian && grading is null);
        var quick = isQuickWhole ? Whole() : new SylowHomology(group, Sign);
        _homology =
            isQuickWhole || group.Order > LargestResolvedOrder
                ? new(quick)
                : new(Whole, LazyThreadSafetyMode.PublicationOnly);
        _cycles = new(() => [.. Homology.Cycles().Select(Array.AsReadOnly)], LazyThreadSafetyMode.PublicationOnly);
        Invariants = quick.Orders;
        Trivial = new(this, new int[Invariants.Count]);
    }

    /// <summary>The group G.</summary>
    public FiniteGroup Group { get; }

    /// <summary>The parities by which the coefficients are twisted, or null if they are not.</summary>
    public GradedGroup? Grading { get; }

    /// <summary>The orders of the cyclic factors: prime powers, ascending.</summary>
    public IReadOnlyList<int> Invariants { get; }

    /// <summary>The number of classes.</summary>
    public BigInteger Order => Invariants.Aggregate(BigInteger.One, (product, n) => product * n);

    /// <summary>The class of the coboundaries.</summary>
    public ThirdCohomologyClass Trivial { get; }

    /// <summary>
    /// A cycle of the bar complex for each of <see cref="Invariants"/>. If that is n, and a cocycle's coordinate is c,
    /// then its product over the cycle is E(n)^c, times a positive number if it is twisted.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<BarTerm>> Cycles => _cycles.Value.AsReadOnly();

    internal IThirdHomology Homology => _homology.Value;

    /// <summary>The <see cref="Invariants"/> for a product of cyclic groups, which is not listed.</summary>
    /// <param name="cyclicOrders">The order of each cyclic group, from 1.</param>
    /// <exception cref="LimitExceededException">There are hundreds of factors.</exception>
    public static IReadOnlyList<int> InvariantsOfAbelian(params IReadOnlyList<int> cyclicOrders)
    {
        var primePowers = new List<int>();
        foreach (int order in cyclicOrders)
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(order, 1, nameof(cyclicOrders));
            primePowers.AddRange(Integers.Factor(order).Select(factor => (int)factor.Power));
        }
        return [.. AbelianHomology.Choices(primePowers).Select(choice => choice.Order)];
    }

    /// <summary>The class with a coordinate for each of <see cref="Invariants"/>, taken modulo it.</summary>
    public ThirdCohomologyClass FromCoordinates(params IReadOnlyList<int> coordinates) =>
        coordinates.Count == Invariants.Count
            ? new(this, [.. coordinates.Zip(Invariants, Integers.Mod)])
            : throw new ArgumentException(
                $"A class of this group has {Invariants.Count} coordinates, not {coordinates.Count}.",
                nameof(coordinates)
            );

    /// <summary>
    /// The class of a function that is known to be a cocycle. It is asked only for its values on <see cref="Cycles"/>,
    /// once each. To check the identity first, use <see cref="ThreeCocycle.FromValues"/>.
    /// </summary>
    /// <exception cref="ArgumentException">Those values already show that it is no cocycle.</exception>
    public ThirdCohomologyClass ClassOf(Func<int, int, int, Cyclotomic> cocycle)
    {
        var values = new Dictionary<(int, int, int), Cyclotomic>();
        foreach (var (g, h, k, _) in Cycles.SelectMany(cycle => cycle))
        {
            if (!values.ContainsKey((g, h, k)))
            {
                values[(g, h, k)] = ThreeCocycle.Nonzero(cocycle(g, h, k), Group.Describe, g, h, k);
            }
        }

        if (Grading is not null)
        {
            return new(this, [.. Cycles.Zip(Invariants, (cycle, order) => TwistedCoordinate(cycle, order, values))]);
        }

        // Each product is known to be a root of unity, so its residue modulo a prime identifies it.
        var field = FactorSystem.FieldFor([.. values.Values.Distinct()], Invariants.Aggregate(1, Integers.Lcm));
        var coordinates = new int[Invariants.Count];
        foreach (var (i, cycle) in Cycles.Index())
        {
            ulong product = 1;
            foreach (var (g, h, k, coefficient) in cycle)
            {
                product = FactorSystem.TimesPower(field, product, coefficient, field.Reduce(values[(g, h, k)]));
            }

            coordinates[i] = field.Log(product, Invariants[i])
                ?? throw new ArgumentException("The function is not a cocycle.", nameof(cocycle));
        }
        return new(this, coordinates);
    }

    /// <summary>The class of the cocycle E(modulus)^angles.</summary>
    internal ThirdCohomologyClass ClassOf(Angles angles, int modulus)
    {
        var coordinates = new int[Invariants.Count];
        foreach (var (i, cycle) in Cycles.Index())
        {
            BigInteger sum = 0;
            foreach (var (g, h, k, coefficient) in cycle)
            {
                sum += coefficient * angles(g, h, k);
            }
            coordinates[i] = (int)(Integers.Mod(sum, modulus) * Invariants[i] / modulus);
        }
        return new(this, coordinates);
    }

    /// <summary>Only the argument of the product counts, so a conjugate stands for an inverse.</summary>
    private static int TwistedCoordinate(
        IReadOnlyList<BarTerm> cycle,
        int order,
        Dictionary<(int, int, int), Cyclotomic> values
    )
    {
        var product = Cyclotomic.One;
        foreach (var alike in cycle.GroupBy(term => values[(term.G, term.H, term.K)], term => term.Coefficient))
        {
            var power = alike.Aggregate(BigInteger.Add);
            product *= power < 0 ? alike.Key.Conjugate().Pow(-power) : alike.Key.Pow(power);
        }

        return GradedGroup.AngleOf(product, order) ?? throw new ArgumentException("The function is not a cocycle.");
    }
}
