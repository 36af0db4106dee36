// A p-subgroup that is not a Sylow subgroup is normalised by a p-element outside it, and the two generate a larger
// p-subgroup. The elements are tried in order, so the result is the same on every run. A step costs two products for
// each element that is tried, and about one in |G : N(P)| succeeds.

namespace RepRing;

internal static class SylowSubgroup
{
    /// <summary>A subgroup whose order is the whole power of a prime in that of the group.</summary>
    public static Subgroup Of(FiniteGroup group, long primePower)
    {
        if (primePower == group.Order)
        {
            return Subgroup.Spanned(group, group.Generators);
        }

        List<int> generators = [];
        HashSet<int> members = [0];
        int PrimePart(int g) => group.Power(g, group.Order / primePower);
        bool Enlarges(int g) =>
            generators.TrueForAll(x => members.Contains(group.Conjugate(x, g))) && !members.Contains(PrimePart(g));
        while (members.Count < primePower)
        {
            generators.Add(PrimePart(Enumerable.Range(0, group.Order).First(Enlarges)));
            members = [.. group.Span(generators)];
        }

        return Subgroup.Spanned(group, generators);
    }
}
