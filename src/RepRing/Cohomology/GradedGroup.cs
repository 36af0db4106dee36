// With antiunitary elements, a scalar that moves past an odd element is conjugated. Scaling generator s by f_s then
// multiplies a word by f_s or its conjugate for each letter, by the parity of the letters before it. So the phase of a
// relator's scalar changes by its signed exponents, and the combinations of relators in which those cancel form
// H₂(G, Z_T). On them the scalars multiply to a positive number times a root of unity, which no scaling changes.

namespace RepRing;

/// <summary>
/// A finite group whose elements are even or odd, as unitary and antiunitary operators are. The odd ones act on U(1) by
/// conjugation. Immutable and thread-safe.
/// </summary>
public sealed partial class GradedGroup
{
    private readonly bool[] _isOdd;
    private readonly Lazy<List<CyclicFactor>> _factors;
    private readonly Lazy<BigInteger[][]> _cycles;

    /// <summary>The group in which some generators, given by their positions from 0, are odd.</summary>
    /// <exception cref="ArgumentException">There is no such generator, or no such grading.</exception>
    public GradedGroup(FiniteGroup group, params IReadOnlyList<int> oddGenerators)
    {
        int count = group.Generators.Count;
        if (oddGenerators.Any(s => s < 0 || s >= count))
        {
            throw new ArgumentException(
                $"the group has {count} generator{(count == 1 ? "" : "s")}, and no other is odd"
            );
        }

        Group = group;
        OddGenerators = [.. oddGenerators.Distinct().Order()];
        _isOdd = Parities(group, OddGenerators);
        _factors = new(() => SchurMultiplier.Of(group, _isOdd));
        _cycles = new(() => CohomologyGroup.Cycles([.. Relators.Select(SignedExponents)], count, _factors.Value));
    }

    /// <summary>The group.</summary>
    public FiniteGroup Group { get; }

    /// <summary>The positions of the odd generators, ascending.</summary>
    public IReadOnlyList<int> OddGenerators { get; }

    /// <summary>Whether any element is odd.</summary>
    public bool HasOddElements => OddGenerators.Count > 0;

    /// <summary>H²(G, U(1)_T), as the orders of its cyclic factors: prime powers, ascending.</summary>
    public IReadOnlyList<int> Multiplier =>
        HasOddElements ? [.. _factors.Value.Select(factor => factor.Order)] : Group.Cohomology.Invariants;

    internal List<Relator> Relators => Group.Presentation.Relators;

    /// <summary>Whether an element is odd.</summary>
    public bool IsOdd(int g) => _isOdd[Group.Checked(g)];

    /// <summary>
    /// The coordinates in <see cref="Multiplier"/> of a cocycle with T(g)·T(h) = λ(g,h)·T(gh) and T(1) = 1, for T that
    /// are antilinear on the odd elements. It is asked for λ(g,h) only where h is a generator.
    /// </summary>
    /// <exception cref="ArgumentException">Those values already show that it is no cocycle.</exception>
    public IReadOnlyList<int> ClassOfCocycle(Func<int, int, Cyclotomic> cocycle)
    {
        Cyclotomic Along(int[] word)
        {
            var (scalar, g) = (Cyclotomic.One, 0);
            foreach (int generator in word.Select(s => Group.Generators[s]))
            {
                (scalar, g) = (scalar * cocycle(g, generator), Group.Multiply(g, generator));
            }

            return scalar;
        }

        return ClassOf([.. Relators.Select(relator => Along(relator.Left) / Along(relator.Right))]);
    }

    /// <summary>The k for which a value is a positive number times E(order)^k, or null.</summary>
    internal static int? AngleOf(Cyclotomic value, int order) =>
        Enumerable.Range(0, order).FirstOrDefault(k => IsPositive(value * Cyclotomic.E(order, -k)), -1)
            is >= 0
                and var k
            ? k
            : null;

    /// <summary>The class of the projective representation that closes each relator with these scalars.</summary>
    internal IReadOnlyList<int> ClassOf(Cyclotomic[] scalars)
    {
        if (!HasOddElements)
        {
            return Group.Cohomology.ClassOf(SystemOf(scalars)).Coordinates;
        }

        int Coordinate(BigInteger[] cycle, int order)
        {
            var product = scalars.Zip(cycle, (scalar, count) => scalar.Pow(count)).Aggregate((a, b) => a * b);
            return AngleOf(product, order) ?? throw new ArgumentException("The scalars are not those of a cocycle.");
        }

        return [.. _cycles.Value.Zip(Multiplier, Coordinate)];
    }

    /// <summary>
    /// For relators' scalars of trivial class: an even element at which no scaling of the generators can both make them
    /// all 1 and multiply each listed element's matrix by its factor; or null if one scaling does it all.
    /// </summary>
    internal int? FindScalingConflict(Cyclotomic[] scalars, IReadOnlyList<(int Element, Cyclotomic Factor)> demands)
    {
        // Moduli and phases are scaled apart: the first by the plain exponents, and the second by the signed ones.
        static Cyclotomic TimesPower(Cyclotomic product, BigInteger exponent, Cyclotomic value) =>
            product * value.Pow(exponent);
        int count = Group.Generators.Count;
        var moduli = new Lattice<Cyclotomic>(count, TimesPower);
        var phases = new Lattice<Cyclotomic>(count, TimesPower);
        bool Conflicts(Relator relator, Cyclotomic factor)
        {
            bool fixesModulus = moduli.AddFindsRelation(relator.Exponents(count), factor.AbsSquared(), out var modulus);
            bool fixesPhase = phases.AddFindsRelation(SignedExponents(relator), factor, out var phase);
            return (fixesModulus && modulus != 1) || (fixesPhase && !IsPositive(phase));
        }

        if (Relators.Zip(scalars).Any(pair => Conflicts(pair.First, pair.Second.Inverse())))
        {
            throw new ArgumentException("No scaling changes the class.", nameof(scalars));
        }

        foreach (var (g, factor) in demands)
        {
            if (Conflicts(new(Group.Graph.Word(g), []), factor))
            {
                return g;
            }
        }

        return null;
    }

    private static bool IsPositive(Cyclotomic value) => value.IsReal && value.Sign() > 0;

    private static bool[] Parities(FiniteGroup group, IReadOnlyList<int> odd)
    {
        var graph = group.Graph;
        var isOdd = new bool[group.Order];
        for (int g = 1; g < group.Order; g++)
        {
            isOdd[g] = isOdd[graph.Parent[g]] ^ odd.Contains(graph.LastLetter[g]);
        }

        foreach (var (s, products) in graph.Forward.Index())
        {
            bool flips = odd.Contains(s);
            foreach (
                var (g, product) in products.Index().Where(edge => isOdd[edge.Item] != (isOdd[edge.Index] ^ flips))
            )
            {
                string word = FiniteGroup.Spell([.. graph.Word(g), s], group.GeneratorNames);
                string other = FiniteGroup.Spell(graph.Word(product), group.GeneratorNames);
                throw new ArgumentException($"these generators cannot be the odd ones: {word} = {other} in the group");
            }
        }

        return isOdd;
    }

    private FactorSystem SystemOf(Cyclotomic[] scalars) => new(Group, relator => scalars[Relators.IndexOf(relator)]);

    /// <summary>The exponents of a relator, in which a letter after an odd number of odd ones counts as −1.</summary>
    private BigInteger[] SignedExponents(Relator relator)
    {
        var exponents = new BigInteger[Group.Generators.Count];
        foreach (var (word, side) in new[] { (relator.Left, 1), (relator.Right, -1) })
        {
            int sign = side;
            foreach (int s in word)
            {
                exponents[s] += sign;
                sign = OddGenerators.Contains(s) ? -sign : sign;
            }
        }

        return exponents;
    }
}
