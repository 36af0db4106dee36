// Whether two products of unitary layers are equal up to a phase for each cell, without their tensors. Layers that both
// begin or end with drop out. If what is left differs on a short ring modulo a prime, the answer is no. Otherwise
// QuotientSearch follows their quotient. Each step costs a constant for each layer.

namespace MpuExact;

/// <summary>
/// The λ of a relation, or null if there is none. It is left undecided only where tensors can decide it.
/// </summary>
internal sealed record Proportion(bool IsDecided, PhaseSum? Phase = null);

/// <summary>A layer on its own chain, which is one of several ways to divide a common cell.</summary>
internal sealed record ChainLayer(Chain Chain, Layer Layer)
{
    public bool Equals(ChainLayer? other) =>
        other is not null
        && Chain.Cell == other.Chain.Cell
        && Chain.Factors.SequenceEqual(other.Chain.Factors)
        && Layer.Equals(other.Layer);

    public override int GetHashCode() => Layer.GetHashCode();
}

/// <param name="first">A unitary circuit.</param>
/// <param name="second">Another, whose cell has the same dimension.</param>
internal sealed class CircuitRelation(PeriodicCircuit first, PeriodicCircuit second)
{
    /// <summary>If Uᵃ = λ·Vᵇ, then Uᵃᵏ = λᵏ·Vᵇᵏ.</summary>
    public Proportion Equality()
    {
        long common = (long)BigInteger.GreatestCommonDivisor(first.Repeat, second.Repeat);
        Proportion Of(long a, long b) => Compare([Power(first, a)], [Power(second, b)]);
        return common > 1 && Of(first.Repeat / common, second.Repeat / common).Phase is { } phase
            ? new(true, Raised(phase, common))
            : Of(first.Repeat, second.Repeat);
    }

    /// <summary>If U·V = λ·V·U, then Uᵃ·Vᵇ = λᵃᵇ·Vᵇ·Uᵃ.</summary>
    public Proportion Commutation()
    {
        Proportion Of(long a, long b) =>
            Compare([Power(second, b), Power(first, a)], [Power(first, a), Power(second, b)]);
        var times = (BigInteger)first.Repeat * second.Repeat;
        return times > 1 && Of(1, 1).Phase is { } phase
            ? new(true, Raised(phase, times))
            : Of(first.Repeat, second.Repeat);
    }

    private static LayeredCircuit Power(PeriodicCircuit circuit, long repeat) => circuit.Body with { Repeat = repeat };

    private static List<ChainLayer> Layers(IEnumerable<LayeredCircuit> product) =>
        [
            .. product.SelectMany(
                circuit => circuit.Unrolled(),
                (circuit, layer) => new ChainLayer(circuit.Chain, layer)
            ),
        ];

    private static PhaseSum Raised(PhaseSum phase, BigInteger times)
    {
        var (angle, value) = phase.Terms.Single();
        return PhaseSum.Of([
            (
                angle.Multiples.Aggregate(Angle.Zero, (sum, term) => sum + Angle.Of(term.Key, times * term.Value)),
                value.Pow(times)
            ),
        ]);
    }

    private static Proportion Compare(LayeredCircuit[] one, LayeredCircuit[] other)
    {
        // A ring takes the repeats as powers, so it comes before they are written out.
        LayeredCircuit[] all = [.. one, .. other];
        bool takesPowers =
            all.Any(circuit => circuit.Repeat > 1)
            && all.SelectMany(circuit => circuit.Layers).All(layer => layer.HasClosedForm)
            && FreeAngle.AreIndependent(all.SelectMany(circuit => circuit.FreeAngles).ToHashSet());
        return takesPowers && RingComparison.Differ(one, other)
            ? new(true)
            : Compare(Layers(one), Layers(other), triesRings: !takesPowers);
    }

    private static Proportion Compare(List<ChainLayer> left, List<ChainLayer> right, bool triesRings)
    {
        int atTheStart = left.Zip(right).TakeWhile(pair => pair.First == pair.Second).Count();
        (left, right) = (left[atTheStart..], right[atTheStart..]);
        int atTheEnd = Enumerable
            .Reverse(left)
            .Zip(Enumerable.Reverse(right))
            .TakeWhile(pair => pair.First == pair.Second)
            .Count();
        (left, right) = (left[..^atTheEnd], right[..^atTheEnd]);
        if (left.Count + right.Count == 0)
        {
            return new(true, Cyclotomic.One);
        }

        var angles = left.Concat(right).Distinct().SelectMany(each => each.Layer.FreeAngles).ToHashSet();
        static List<LayeredCircuit> Alone(List<ChainLayer> layers) =>
            layers.ConvertAll(each => LayeredCircuit.On(each.Chain).Of(each.Layer));
        bool? areEqual =
            triesRings && RingComparison.Differ(Alone(left), Alone(right))
                ? false
                : new QuotientSearch(left, right).AreEqual(isOnlyWay: angles.Count > 0);
        return areEqual switch
        {
            null => new(false),
            true => new(true, RingComparison.Phase(left, right)),
            false when FreeAngle.AreIndependent(angles) => new(true),
            false => throw new NotConstructedException(
                "this is undecided: the phases of the models' angles are not known to be independent"
            ),
        };
    }
}
