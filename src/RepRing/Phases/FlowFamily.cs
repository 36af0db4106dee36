// A flow obeys two rules: q(gᵗ) = σₜ(q(g)), like any character, and q(zg) = ν(z)·q(g) for z in Z. So its value u at one
// element g fixes it on every z·gᵗ. Those elements, a rational class of G/Z, are the family of g.

namespace RepRing;

/// <summary>That a class holds z·gᵗ, for the lead g of its family.</summary>
/// <param name="Exponent">t.</param>
/// <param name="ScalarClass">The class of z.</param>
internal readonly record struct Reach(int Exponent, int ScalarClass);

/// <summary>A rational class of G/Z on which χ does not vanish, and where its exponents lie in a vector.</summary>
internal sealed class FlowFamily
{
    private FlowFamily(Character rho, ScalarCharacters scalars, RationalClass rational, int start)
    {
        var group = rho.Table.Group;
        (Lead, Start) = (rational.Lead, start);
        Units = new(FieldOf(rational), rho.Values[Lead]);
        int Times(int z, int c) => group.ClassOf(group.Multiply(z, group.Classes[c].Representative));

        var members = new Dictionary<int, Reach>();
        foreach (var (c, t) in rational.Members)
        {
            foreach (int z in members.ContainsKey(c) ? [] : scalars.Elements.ToArray())
            {
                members.TryAdd(Times(z, c), new(t, group.ClassOf(z)));
            }
        }

        // What two other powers of g demand of each other is a Galois conjugate of what g and a power demand.
        var ofLead = scalars.Elements.Where(z => Times(z, Lead) == Lead).Select(z => new Reach(1, group.ClassOf(z)));
        var ofPowers =
            from power in rational.Members
            where power.Item1 != Lead && members[power.Item1].Exponent == 1
            select new Reach(power.Item2, members[power.Item1].ScalarClass);
        Members = members;
        Returns = [.. ofLead.Concat(ofPowers).Distinct()];
    }

    /// <summary>The class of g.</summary>
    public int Lead { get; }

    /// <summary>The units of O[1/χ_g], among which u lies. The last generator is a root of unity.</summary>
    public SUnitGroup Units { get; }

    /// <summary>The position of the first exponent of u.</summary>
    public int Start { get; }

    /// <summary>The position after its last.</summary>
    public int End => Start + Units.Generators.Count;

    /// <summary>How each class of the family is reached.</summary>
    public IReadOnlyDictionary<int, Reach> Members { get; }

    /// <summary>The t and z for which gᵗ is conjugate to zg, so that the rules demand σₜ(u) = ν(z)·u.</summary>
    public IReadOnlyList<Reach> Returns { get; }

    /// <summary>All families, that of 1 first. Each is led by an element whose field has the least conductor.</summary>
    public static List<FlowFamily> AllOf(Character rho, ScalarCharacters scalars)
    {
        var families = new List<FlowFamily>();
        foreach (var rational in Support(rho).OrderBy(rational => FieldOf(rational).Conductor))
        {
            if (!families.Exists(family => family.Members.ContainsKey(rational.Lead)))
            {
                families.Add(new(rho, scalars, rational, start: families is [.., var last] ? last.End : scalars.Count));
            }
        }

        return families;
    }

    /// <summary>The rational classes of G on which χ does not vanish.</summary>
    public static IEnumerable<RationalClass> Support(Character rho) =>
        RationalClass.AllOf(rho.Table.Group).Where(rational => !rho.Values[rational.Lead].IsZero);

    /// <summary>The field of a column: what the σₜ fix for which gᵗ is conjugate to g.</summary>
    public static AbelianField FieldOf(RationalClass rational)
    {
        int n = rational.Order;
        return AbelianField.FixedBy(n, Integers.Units(n).Where(t => rational.Powers[t % n] == rational.Lead));
    }

    /// <summary>The exponents of u, out of those of a flow.</summary>
    public BigInteger[] Part(IReadOnlyList<BigInteger> exponents) => [.. exponents.Take(End).Skip(Start)];
}
