namespace MpuExact;

public static partial class Catalog
{
    /// <summary>The Kramers-Wannier duality D, which is <see cref="PottsDuality"/> for qubits.</summary>
    public static Mpo KramersWannier() => PottsDuality(2);

    /// <summary>
    /// The duality D of the chain of n-state clocks, whose entries are Π E(n)^(oⱼ·(iⱼ − iⱼ₋₁))/√n. Its square is a
    /// shift times the sum of the powers of the global rotation.
    /// </summary>
    public static Mpo PottsDuality(int n)
    {
        RequirePositive(n, "n");
        MpuLimits.TensorEntries.Check(BigInteger.Pow(n, 4));
        var norm = 1 / Cyclotomic.Sqrt(n);

        // The bond carries each input to its right neighbour.
        var entries =
            from output in Enumerable.Range(0, n)
            from input in Enumerable.Range(0, n)
            from neighbour in Enumerable.Range(0, n)
            select (output, input, neighbour, input, norm * Cyclotomic.E(n, output * (input - neighbour)));
        return Mpo.FromEntries(n, n, n, entries);
    }

    /// <summary>
    /// The operator of a linear representation ρ of a group G, on sites |g⟩ with g in G. It multiplies |g₁…g_L⟩ by
    /// Tr ρ(g₁⋯g_L). Those of the irreducible representations are the objects of Rep(G).
    /// </summary>
    /// <exception cref="ArgumentException">The representation is projective.</exception>
    public static Mpo OfRepresentation(Representation rho)
    {
        if (!rho.IsLinear)
        {
            throw new ArgumentException("the representation must be linear", nameof(rho));
        }

        int order = rho.Group.Order;
        MpuLimits.TensorEntries.Check((long)order * rho.Dimension * rho.Dimension);
        var entries =
            from g in Enumerable.Range(0, order)
            from entry in rho[g].Entries
            select (g, g, entry.Row, entry.Column, entry.Value);
        return Mpo.FromEntries(order, order, rho.Dimension, entries);
    }
}
