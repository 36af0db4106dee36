// How a group conjugates the parts of a Sylow subgroup P into P. That decides the p-part of its homology (Cartan and
// Eilenberg's stable elements): the homology of P maps onto it, and the kernel is spanned by z − t·z·t⁻¹, for one t of
// each double coset P·t·P and the cycles z of P ∩ t⁻¹·P·t. Finding those maps takes a few passes over the group.

using System.Runtime.InteropServices;

namespace RepRing;

/// <summary>Conjugation by an element, from a subgroup of P into P.</summary>
/// <param name="Sign">−1 if the element is odd, and otherwise 1.</param>
/// <param name="Domain">The subgroup. Maps on one subgroup share the object.</param>
/// <param name="Images">The image in P of each of its elements.</param>
internal sealed record FusionMap(int Sign, Subgroup Domain, int[] Images);

internal sealed class SylowFusion(FiniteGroup group, long primePower)
{
    public Subgroup Sylow { get; } = SylowSubgroup.Of(group, primePower);

    public RightCosets Cosets => LazyInitializer.EnsureInitialized(ref field, () => new(Sylow));

    /// <summary>The maps of the double cosets, each once, but for those that change nothing.</summary>
    public IEnumerable<FusionMap> Maps(Func<int, int> sign)
    {
        var domains = new Dictionary<string, Subgroup>();
        var seen = new HashSet<string>();
        foreach (var (t, members) in Cosets.Overlaps())
        {
            if (!domains.TryGetValue(Key(members), out var domain))
            {
                domains[Key(members)] = domain = Subgroup.Spanned(Sylow.Group, members);
            }

            int Conjugated(int x) => Cosets.Split(group.Multiply(t, Sylow.Elements[x])).Part;
            int[] generators = [.. domain.Group.Generators.Select(x => domain.Elements[x])];
            int[] images = Array.ConvertAll(generators, Conjugated);
            bool changesNothing = sign(t) == 1 && images.SequenceEqual(generators);
            if (!changesNothing && seen.Add(Key([sign(t), .. generators, .. images])))
            {
                yield return new(sign(t), domain, [.. domain.Elements.Select(Conjugated)]);
            }
        }
    }

    private static string Key(ReadOnlySpan<int> numbers) => new(MemoryMarshal.Cast<int, char>(numbers));
}
