// Two circuits U and V are equal up to phases exactly when U·V† fixes every local operator. The quotient of the first i
// layers of U and the first j of V is kept as a rule, and of all pairs (i, j) reached, the one with the smallest rule
// is continued. If the circuits differ by local rewriting, a path of bounded rules leads to the end.

namespace MpuExact;

internal sealed class QuotientSearch(IReadOnlyList<ChainLayer> left, IReadOnlyList<ChainLayer> right)
{
    /// <summary>Past this many terms in an image, tensors are quicker.</summary>
    private const int MostTermsBesideTensors = 1024;

    private const int LargestBondBesideTensors = 8;

    private readonly Dictionary<Chain, LayerMaps> _maps = [];
    private readonly Dictionary<ChainLayer, Layer> _inverses = [];

    /// <summary>Whether they are equal up to phases, or null if that is better left to their tensors.</summary>
    /// <param name="isOnlyWay">Whether they have no tensors, because of free angles.</param>
    public bool? AreEqual(bool isOnlyWay)
    {
        if (isOnlyWay)
        {
            return Search();
        }

        if (
            left.Concat(right)
                .Any(each =>
                    each.Layer is TensorLayer whole && whole.Tensor.SizeOf(Leg.Left) > LargestBondBesideTensors
                )
        )
        {
            return null;
        }

        try
        {
            using var modest = OperatorLimits.Terms.Override(
                Math.Min(MostTermsBesideTensors, OperatorLimits.Terms.Value)
            );
            return Search();
        }
        catch (Exception e) when (e is LimitExceededException or ArgumentException)
        {
            return null;
        }
    }

    private bool Search()
    {
        var wires = Wires.Common(left.Concat(right).Select(each => each.Chain).Distinct().Select(chain => chain.Wires));
        var reached = new HashSet<(int I, int J)> { (0, 0) };
        var pending = new PriorityQueue<(int I, int J, Rule Quotient), (long Size, int Remaining)>();
        pending.Enqueue((0, 0, Rule.Of(wires, generator => generator)), default);
        LimitExceededException? tooLarge = null;
        void Reach(int i, int j, Func<Words, Words> image)
        {
            try
            {
                if (i <= left.Count && j <= right.Count && reached.Add((i, j)))
                {
                    var quotient = Rule.Of(wires, image);
                    pending.Enqueue((i, j, quotient), (quotient.Size, -i - j));
                }
            }
            catch (LimitExceededException e)
            {
                tooLarge = e;
            }
        }

        while (pending.TryDequeue(out var next, out _))
        {
            var (i, j, quotient) = next;
            if ((i, j) == (left.Count, right.Count))
            {
                return quotient.IsIdentity;
            }

            Reach(i + 1, j, generator => Map(left[i].Chain, left[i].Layer, wires).Apply(quotient.Apply(generator)));
            Reach(i, j + 1, generator =>
                quotient.Apply(Map(right[j].Chain, Inverse(right[j]), wires).Apply(generator))
            );
        }

        throw tooLarge!;
    }

    private Layer Inverse(ChainLayer each) =>
        _inverses.TryGetValue(each, out var inverse) ? inverse : _inverses[each] = each.Layer.Inverse();

    private WordMap Map(Chain chain, Layer layer, Wires wires) =>
        (_maps.TryGetValue(chain, out var maps) ? maps : _maps[chain] = new(chain, wires)).Of(layer);
}
