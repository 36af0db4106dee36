namespace MpuExact;

/// <summary>What fusion rules must satisfy. Associativity costs one step for each row of each matrix F.</summary>
internal static class RingAxioms
{
    /// <exception cref="FusionTableException">An axiom fails.</exception>
    public static void Require(FusionRing ring)
    {
        foreach (int a in ring.All)
        {
            RequireUnit(ring, 0, a);
            RequireUnit(ring, a, 0);
        }

        foreach (int a in ring.All)
        {
            RequireDual(ring, a);
        }

        foreach (var (a, b) in ring.Pairs)
        {
            foreach (int c in ring.All)
            {
                RequireAssociative(ring, a, b, c);
            }
        }
    }

    private static void RequireUnit(FusionRing ring, int a, int b)
    {
        int other = a + b;
        if (ring.Product(a, b).Count != 1 || ring[a, b, other] != 1)
        {
            string product = $"{ring.Objects[a]}·{ring.Objects[b]} = {ring.Describe(a, b)}";
            throw Fault(ring, [a, b], $"the first object must be the unit, but {product}");
        }
    }

    private static void RequireDual(FusionRing ring, int a)
    {
        int units = ring.All.Sum(b => ring[a, b, 0]);
        if (units != 1 || ring[ring.Dual(a), a, 0] != 1)
        {
            string needed = "there must be one object whose product with it, on either side, holds the unit once";
            throw Fault(ring, [a], $"{ring.Objects[a]} has no dual: {needed}");
        }
    }

    private static void RequireAssociative(FusionRing ring, int a, int b, int c)
    {
        var (left, right) = (new long[ring.Rank], new long[ring.Rank]);
        foreach (int e in ring.Product(a, b))
        {
            foreach (int d in ring.Product(e, c))
            {
                left[d] += (long)ring[a, b, e] * ring[e, c, d];
            }
        }

        foreach (int f in ring.Product(b, c))
        {
            foreach (int d in ring.Product(a, f))
            {
                right[d] += (long)ring[b, c, f] * ring[a, f, d];
            }
        }

        int first = left.AsSpan().CommonPrefixLength(right);
        if (first < ring.Rank)
        {
            var (x, y, z, total) = (ring.Objects[a], ring.Objects[b], ring.Objects[c], ring.Objects[first]);
            string counts = $"{total} is {left[first]} times in ({x}·{y})·{z}, and {right[first]} in {x}·({y}·{z})";
            throw Fault(ring, [a, b, c, first], $"the rules are not associative: {counts}");
        }
    }

    private static FusionTableException Fault(FusionRing ring, int[] objects, string message) =>
        new(FusionFault.Rules, objects.Select(a => ring.Objects[a]), message);
}
