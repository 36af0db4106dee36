// The invariants of H₂(G), each p-part as a quotient of H₂(P) for a Sylow subgroup P; see SylowFusion. The coordinate
// of z − t·z·t⁻¹ in a factor of H₂(P) is the value on z of that factor's cocycle, divided by its conjugate. Only P and
// its subgroups get a presentation, which for G itself would cost far more than listing it.

namespace RepRing;

internal static class StableMultiplier
{
    /// <summary>Prime powers, ascending.</summary>
    public static int[] Of(FiniteGroup group) =>
        [.. Integers.Factor(group.Order).SelectMany(prime => Part(group, prime)).Order()];

    private static IEnumerable<int> Part(FiniteGroup group, (long Prime, long Power) prime)
    {
        if (prime.Power == prime.Prime)
        {
            return [];
        }

        var fusion = new SylowFusion(group, prime.Power);
        var local = fusion.Sylow.Group.Cohomology;
        if (local.Invariants.Count == 0)
        {
            return [];
        }

        var form = LocalSmithForm.OfProduct(local.Invariants, prime.Power);
        foreach (long[] relation in fusion.Maps(_ => 1).SelectMany(map => Relations(local, map)))
        {
            form.Add(relation);
        }

        return form.Orders();
    }

    private static IEnumerable<long[]> Relations(CohomologyGroup local, FusionMap map)
    {
        var (domain, elements, images) = (map.Domain.Group, map.Domain.Elements, map.Images);
        IReadOnlyList<int> Difference(int factor)
        {
            var omega = local.FromCoordinates([.. local.Invariants.Select((_, i) => i == factor ? 1 : 0)]).Cocycle;
            Cyclotomic Ratio(int g, int h) => omega[elements[g], elements[h]] * omega[images[g], images[h]].Conjugate();
            return new Cocycle(domain, Ratio).Class.Coordinates;
        }

        // A root of unity whose order divides that of a factor here and of one there is given in parts of either.
        IReadOnlyList<int>[] differences = [.. local.Invariants.Select((_, factor) => Difference(factor))];
        return domain.Cohomology.Invariants.Select(
            (order, j) => differences.Zip(local.Invariants, (angles, n) => (long)angles[j] * n / order).ToArray()
        );
    }
}
