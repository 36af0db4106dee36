// The group that some MPUs generate, up to a phase for each site: multiply each element by each generator, trim, and
// look the result up among the elements so far. That is |G| products for each generator. An element is a tensor and a
// parity: an odd one is followed by the conjugation K, and so conjugates the tensor of whatever acts before it.
//
// Two things prove an element to have infinite order: a nonzero index, and a trace on some ring whose squared modulus
// is not an algebraic integer, as a phase times a sum of roots of unity has. Other infinite groups reach a limit.

using System.Collections.Concurrent;
using static MpuExact.Leg;

namespace MpuExact;

internal sealed class GroupClosure
{
    private const int RingsTraced = 4;

    private readonly IReadOnlyList<string> _names;
    private readonly IReadOnlyList<int> _oddGenerators;
    private readonly Dictionary<(bool, int, Matrix), List<int>> _byKey = [];
    private readonly List<int[]> _words = [];

    /// <exception cref="InvalidMpuException">An element is shown to have infinite order.</exception>
    /// <exception cref="LimitExceededException">The group, or the bond of an element, is too large.</exception>
    public GroupClosure(IReadOnlyList<MpuTensor> generators, IReadOnlyList<int> odd, IReadOnlyList<string> names)
    {
        (_names, _oddGenerators) = (names, odd);
        Find(new(Mpo.Identity(generators[0].PhysicalDimension)), []);
        int[] found = [.. generators.Select((generator, s) => Find(new(generator.Operator), [s]).Element)];

        // A generator that repeats another shares its products.
        (int Letter, int Element)[] distinct = [.. found.Index().DistinctBy(entry => entry.Item)];
        var products = new Dictionary<(int, int), int>();
        for (int done = 0; done < Elements.Count; )
        {
            // Products are trimmed on all cores, and looked up in order.
            int count = Math.Min(Environment.ProcessorCount, Elements.Count - done);
            var batch = Enumerable.Range(done, count).SelectMany(_ => distinct, (g, s) => (G: g, S: s)).ToArray();
            var trimmed = Cores.Map(batch, pair =>
            {
                var second = Elements[pair.S.Element].Operator;
                return ProductColumns.Trim(
                    Elements[pair.G].Operator,
                    IsOdd(_words[pair.G]) ? second.Conjugate() : second
                );
            });
            foreach (var ((g, s), reduction) in batch.Zip(trimmed))
            {
                (products[(g, s.Element)], Fusions[(g, s.Element)]) = Find(reduction, [.. _words[g], s.Letter]);
            }
            done += count;
        }

        int[] Times(int generator) => [.. Elements.Select((_, g) => products[(g, generator)])];
        Group = new(new CayleyGraph(Elements.Count, Array.ConvertAll(found, Times)), [.. names]);
    }

    /// <summary>Its elements are numbered as <see cref="Elements"/> are: both are found breadth first.</summary>
    public FiniteGroup Group { get; }

    public List<SimpleBlock> Elements { get; } = [];

    /// <summary>The fusion tensor of each element with each generator, and any that were added since.</summary>
    public ConcurrentDictionary<(int, int), FusionTensor> Fusions { get; } = [];

    public static InvalidMpuException Infinite(string element, string why) =>
        new(new(RefusalReason.InfiniteGroup, $"the group is infinite: {element} has infinite order, as {why}"));

    private bool IsOdd(int[] word) => word.Count(_oddGenerators.Contains) % 2 == 1;

    /// <summary>The element that a trimmed tensor is, which is added if it is new.</summary>
    private (int Element, FusionTensor Fusion) Find(TrimmingMaps reduction, int[] word)
    {
        // A trimmed MPU is simple. Its key stays the same under a phase for each site.
        var candidate = new SimpleBlock(reduction.Trimmed);
        var onOneSite = reduction.Trimmed.OnRing(1);
        var key = (IsOdd(word), candidate.BondDimension, onOneSite / onOneSite.Entries.First().Value);
        if (!_byKey.TryGetValue(key, out var alike))
        {
            _byKey[key] = alike = [];
        }

        foreach (int element in alike)
        {
            if (Elements[element].Match(candidate) is { } match)
            {
                return (element, new(reduction, match));
            }
        }

        if (!IsOdd(word))
        {
            RequireIntegralTraces(reduction.Trimmed, word);
        }

        AnomalyLimits.Order.Check(Elements.Count + 1);
        if (reduction.Trimmed.BondDimension > AnomalyLimits.ElementBond.Value)
        {
            throw new LimitExceededException(AnomalyLimits.ElementBond, reduction.Trimmed.BondDimension, Spell(word));
        }

        var (added, gauge) = SparseGauge.ForProducts(reduction.Trimmed);
        alike.Add(Elements.Count);
        Elements.Add(new(added));
        _words.Add(word);
        return (Elements.Count - 1, new(reduction, new(1, gauge)));
    }

    private void RequireIntegralTraces(Mpo tensor, int[] word)
    {
        var traced = tensor.Named.Trace(Out, In).ToMatrix(Left, Right);
        var power = Matrix.Identity(traced.Rows);
        for (int sites = 1; sites <= RingsTraced; sites++)
        {
            power *= traced;
            if (!power.Trace().AbsSquared().IsAlgebraicInteger)
            {
                string ring = sites == 1 ? "one site" : $"{sites} sites";
                throw Infinite(Spell(word), $"|Tr U|² on a ring of {ring} is not an algebraic integer");
            }
        }
    }

    private string Spell(int[] word)
    {
        var powers = new List<string>();
        for (var rest = word.AsSpan(); !rest.IsEmpty; )
        {
            int next = rest.IndexOfAnyExcept(rest[0]);
            int count = next < 0 ? rest.Length : next;
            powers.Add(count == 1 ? _names[rest[0]] : $"{_names[rest[0]]}^{count}");
            rest = rest[count..];
        }
        return string.Join("*", powers);
    }
}
