// ω from its definition. The first rows of P(gh,k)·(P(g,h)⊗1) and of P(g,hk)·(1⊗P(h,k)) are multiplied by the three
// layers, along a word that keeps the first row of U_ghk alive, until they are proportional. Their difference with the
// true ω dies on long words and neither of them does, so no other ratio can appear first.

using static MpuExact.Leg;

namespace MpuExact;

/// <summary>Fusion tensors that have been checked, and the ω that they give.</summary>
internal sealed class FusionProducts(
    TableGroup group,
    MpuTensor[] tensors,
    IReadOnlyDictionary<(int G, int H), ReductionWitness> fusions
)
{
    private static readonly Leg Top = new("top");
    private static readonly Leg Middle = new("middle");
    private static readonly Leg Bottom = new("bottom");
    private static readonly Leg Two = new("two");
    private static readonly Leg All = new("all");

    private readonly Dictionary<(int, int, int), Cyclotomic> _known = [];

    public ReductionWitness this[int g, int h] =>
        fusions.GetValueOrDefault((g, h)) ?? throw new CheckFailure($"the fusion tensor of {g} and {h} is missing");

    public Cyclotomic Omega(int g, int h, int k) =>
        _known.TryGetValue((g, h, k), out var omega) ? omega : _known[(g, h, k)] = MultiplyOut(g, h, k);

    private static Tensor<Cyclotomic> State(Leg leg, int size, long index) =>
        Tensor.FromEntries(new((leg, size)), [([(int)index], 1)]);

    private Cyclotomic MultiplyOut(int g, int h, int k)
    {
        var whole = tensors[group[group[g, h], k]];
        var row = State(All, whole.BondDimension, 0);
        var first = row * Fusion(group[g, h], k, All, Two, Bottom) * Fusion(g, h, Two, Top, Middle);
        var second = row * Fusion(g, group[h, k], All, Top, Two) * group.Behind(g, Fusion(h, k, Two, Middle, Bottom));
        Tensor<Cyclotomic>[] layers =
        [
            tensors[g].Named,
            group.Behind(g, tensors[h].Named),
            group.Behind(group[g, h], tensors[k].Named),
        ];
        for (long length = 0; length <= first.Shape.Count; length++)
        {
            var numerator = first.Ordered(Top, Middle, Bottom).Entries.First().Value;
            var denominator = second.Ordered(Top, Middle, Bottom).Entries.First().Value;
            if ((denominator * first).SameAs(numerator * second))
            {
                return numerator / denominator;
            }

            var continued = (row * whole.Named.Rename((Left, All), (Right, Between))).Ordered(Out, In, Between);
            long[] letter = continued.Entries.First().Indices;
            var output = State(Out, whole.PhysicalDimension, letter[0]);
            var input = State(In, whole.PhysicalDimension, letter[1]);

            // Each layer takes the site's leg from above as its output, and hands its input down.
            Tensor<Cyclotomic> Step(Tensor<Cyclotomic> vector)
            {
                vector *= output;
                foreach (var (bond, layer) in new[] { Top, Middle, Bottom }.Zip(layers))
                {
                    vector = (vector.Rename(bond, Left) * layer).Rename((Right, bond), (In, Out));
                }
                return vector.Rename(Out, In) * input;
            }

            (first, second) = (Step(first), Step(second));
            row = (continued * output * input).Rename(Between, All);
        }
        throw new CheckFailure($"the two ways to fuse {g}, {h} and {k} are not proportional");
    }

    private Tensor<Cyclotomic> Fusion(int g, int h, Leg product, Leg first, Leg second) =>
        this[g, h]
            .P.WithLegs(
                (product, tensors[group[g, h]].BondDimension),
                (first, tensors[g].BondDimension),
                (second, tensors[h].BondDimension)
            );
}
