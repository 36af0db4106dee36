// A projective representation closes each relator up to a scalar. On an integer combination of relators in which
// every generator's exponents cancel, the scalars multiply to a root of unity that no rescaling changes. Those
// combinations form H₂(G), and this homomorphism to U(1) is the class. One combination for each cyclic factor is kept.

namespace RepRing;

/// <summary>H²(G, U(1)), as a product of cyclic groups of prime-power order. Immutable and thread-safe.</summary>
public sealed partial class CohomologyGroup
{
    /// <summary>Up to this order, a presentation is found sooner than the Sylow subgroups are.</summary>
    private const int LargestSmallOrder = 1000;

    private readonly Lazy<BigInteger[][]> _cycles;
    private List<CyclicFactor>? _factors;

    internal CohomologyGroup(FiniteGroup group)
    {
        Group = group;
        Invariants =
            group.IsAbelian ? [.. ProductMultiplier.OfAbelian(group)]
            : group.Order > LargestSmallOrder && Integers.Factor(group.Order).Count > 1
                ? [.. StableMultiplier.Of(group)]
            : [.. Factors.Select(factor => factor.Order)];
        Trivial = new(this, new int[Invariants.Count]);
        int count = group.Generators.Count;
        _cycles = new(() => Cycles(group.Presentation.Relators.ConvertAll(r => r.Exponents(count)), count, Factors));
    }

    /// <summary>The group G.</summary>
    public FiniteGroup Group { get; }

    /// <summary>The orders of the cyclic factors: prime powers, ascending. This is the Schur multiplier.</summary>
    public IReadOnlyList<int> Invariants { get; }

    /// <summary>The number of classes.</summary>
    public BigInteger Order => Invariants.Aggregate(BigInteger.One, (product, n) => product * n);

    /// <summary>The class of linear representations.</summary>
    public CohomologyClass Trivial { get; }

    /// <summary>Every class, in the lexicographic order of coordinates.</summary>
    /// <exception cref="LimitExceededException">There are too many.</exception>
    public IReadOnlyList<CohomologyClass> Classes
    {
        get
        {
            GroupLimits.CohomologyClasses.Check(Order);
            var classes = new CohomologyClass[(int)Order];
            for (int number = 0; number < classes.Length; number++)
            {
                var coordinates = new int[Invariants.Count];
                for (int i = coordinates.Length - 1, rest = number; i >= 0; i--)
                {
                    (rest, coordinates[i]) = Math.DivRem(rest, Invariants[i]);
                }

                classes[number] = new(this, coordinates);
            }

            return classes.AsReadOnly();
        }
    }

    /// <summary>What gives coordinates their meaning. The invariants are often known without it.</summary>
    internal List<CyclicFactor> Factors =>
        LazyInitializer.EnsureInitialized(ref _factors, () => SchurMultiplier.Of(Group));

    /// <summary>The class with a coordinate for each of <see cref="Invariants"/>, taken modulo it.</summary>
    public CohomologyClass FromCoordinates(params IReadOnlyList<int> coordinates) =>
        coordinates.Count == Invariants.Count
            ? new(this, [.. coordinates.Zip(Invariants, Integers.Mod)])
            : throw new ArgumentException(
                $"A class of this group has {Invariants.Count} coordinates, not {coordinates.Count}.",
                nameof(coordinates)
            );

    internal CohomologyClass ClassOf(FactorSystem system)
    {
        if (Invariants.Count == 0 || Array.TrueForAll(system.RelatorScalars, scalar => scalar == 1))
        {
            return Trivial;
        }

        // Each product is known to be a root of unity, so its residue modulo a prime identifies it.
        var scalars = system.RelatorScalars;
        var field = FactorSystem.FieldFor(scalars, Invariants.Aggregate(Integers.Lcm));
        var residues = Array.ConvertAll(scalars, field.Reduce);
        var coordinates = new int[Invariants.Count];
        foreach (var (i, cycle) in _cycles.Value.Index())
        {
            ulong product = 1;
            foreach (var (count, residue) in cycle.Zip(residues))
            {
                product = FactorSystem.TimesPower(field, product, count, residue);
            }

            coordinates[i] = field.Log(product, Invariants[i])!.Value;
        }

        return new(this, coordinates);
    }

    /// <summary>For each cyclic factor of H₂, a combination of relators that is its generator.</summary>
    /// <param name="exponents">The exponents of the generators in each relator.</param>
    /// <param name="generators">The number of generators.</param>
    /// <param name="factors">The cyclic factors.</param>
    internal static BigInteger[][] Cycles(List<BigInteger[]> exponents, int generators, List<CyclicFactor> factors)
    {
        Lattice.OfCombinations(generators, exponents, out var cycles);

        var homology = new Lattice<BigInteger[]>(factors.Count, Lattice.AddMultiple);
        var none = new BigInteger[exponents.Count];
        foreach (var (i, factor) in factors.Index())
        {
            homology.AddFindsRelation(Lattice.Unit(factors.Count, i, factor.Order), none, out _);
        }

        foreach (var cycle in cycles)
        {
            homology.AddFindsRelation([.. factors.Select(factor => factor.CoordinateOf(cycle))], cycle, out _);
        }

        BigInteger[] Generator(int i) =>
            homology.TryExpress(Lattice.Unit(factors.Count, i), none, out var cycle)
                ? cycle
                : throw new System.Diagnostics.UnreachableException("The cycles generate H₂.");
        return [.. Enumerable.Range(0, factors.Count).Select(Generator)];
    }
}
