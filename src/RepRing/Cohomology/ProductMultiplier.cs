// The multiplier of a direct product from those of its factors (Schur, 1907): M(G×H) = M(G) × M(H) × (G/G′ ⊗ H/H′).
// A cyclic group has none, and Zₘ ⊗ Zₙ is cyclic of order gcd(m, n). Abelian groups are lists of prime powers here.

namespace RepRing;

internal sealed class ProductMultiplier
{
    private readonly List<int> _multiplier = [];

    // G/G′, for the product G of the factors so far.
    private readonly List<int> _quotient = [];

    public int[] Invariants => [.. _multiplier.Order()];

    public IReadOnlyList<int> Quotient => _quotient;

    /// <summary>The multiplier of an abelian group, at the cost of a few products for each element.</summary>
    public static int[] OfAbelian(FiniteGroup group)
    {
        var product = new ProductMultiplier();
        foreach (var (prime, power) in Integers.Factor(group.Order))
        {
            // Without the other primes, each p-th power shrinks the group by p for each cyclic factor that is left.
            int[] generators = [.. group.Generators.Select(g => group.Power(g, group.Order / power))];
            var factors = new List<int>();
            for (long size = power; size > 1; )
            {
                generators = [.. generators.Select(g => group.Power(g, prime)).Where(g => g != 0)];
                long smaller = group.Span(generators).Count;
                for (int i = 0; size > smaller; i++, size /= prime)
                {
                    if (i == factors.Count)
                    {
                        factors.Add(1);
                    }

                    factors[i] *= (int)prime;
                }
            }

            factors.ForEach(product.AddCyclic);
        }

        return product.Invariants;
    }

    public void AddCyclic(int order) => Add([], [.. Integers.Factor(order).Select(f => (int)f.Power)]);

    public void Add(FiniteGroup factor) => Add(factor.Cohomology.Invariants, AbelianQuotient(factor));

    /// <summary>G/G′, from the Smith form of the relators' exponents.</summary>
    public static List<int> AbelianQuotient(FiniteGroup group)
    {
        int generators = group.Generators.Count;
        var invariants = new List<int>();
        foreach (var (_, power) in Integers.Factor(group.Order))
        {
            var form = new LocalSmithForm(generators, power);
            foreach (var relator in group.Presentation.Relators)
            {
                form.Add(Array.ConvertAll(relator.Exponents(generators), e => (long)Integers.Mod(e, power)));
            }

            invariants.AddRange(form.Orders());
        }

        return invariants;
    }

    /// <summary>The tensor product of two abelian groups.</summary>
    public static IEnumerable<int> Tensor(IEnumerable<int> first, IEnumerable<int> second) =>
        first.SelectMany(_ => second, Integers.Gcd).Where(gcd => gcd > 1);

    /// <summary>Adds a factor with this multiplier and this abelian quotient.</summary>
    public void Add(IReadOnlyList<int> multiplier, List<int> quotient)
    {
        _multiplier.AddRange(multiplier);
        _multiplier.AddRange(Tensor(_quotient, quotient));
        _quotient.AddRange(quotient);
    }
}
