namespace MpuExact;

/// <summary>Whether a relabelling and a gauge carry one table into another.</summary>
public sealed class TableComparison
{
    internal TableComparison(bool? areEquivalent, string reason, IReadOnlyList<int>? relabelling = null) =>
        (AreEquivalent, Reason, Relabelling) = (areEquivalent, reason, relabelling);

    /// <summary>True and false are proved. Null is undecided, which happens only with multiplicities.</summary>
    public bool? AreEquivalent { get; }

    /// <summary>Why, as a clause.</summary>
    public string Reason { get; }

    /// <summary>
    /// For each object of the first table, its number in the second. Null unless they are equivalent.
    /// </summary>
    public IReadOnlyList<int>? Relabelling { get; }
}

public sealed partial class FusionTable
{
    /// <summary>Decides whether a relabelling and a gauge carry this table into another.</summary>
    /// <exception cref="LimitExceededException">The rules have too many relabellings.</exception>
    public TableComparison Compare(FusionTable other)
    {
        if (Rank != other.Rank)
        {
            return new(false, $"the first has rank {Rank} and the second {other.Rank}");
        }

        if (!new Relabellings(Ring, other.Ring).All().Any())
        {
            return new(false, "no relabelling carries the rules of one into those of the other");
        }

        Cyclotomic?[] myLoops = [.. Ring.All.Select(Loop)];
        Cyclotomic?[] theirLoops = [.. Ring.All.Select(other.Loop)];
        var keepingLoops = new Relabellings(Ring, other.Ring) { MayMatch = (a, b) => myLoops[a] == theirLoops[b] };
        if (!keepingLoops.All().Any())
        {
            return new(false, "the rules agree, but the loops differ");
        }

        var relabellings = new Relabellings(Ring, other.Ring)
        {
            MayMatch = keepingLoops.MayMatch,
            MayExtend = (objects, images) => GaugeSearch.Decide(Restrict(objects), other.Restrict(images)) != false,
        };
        bool isUndecided = false;
        foreach (int[] images in relabellings.All())
        {
            bool? hasGauge = GaugeSearch.Decide(this, other.Restrict(images));
            if (hasGauge == true)
            {
                return new(true, "a relabelling and a gauge carry the first into the second", images);
            }

            isUndecided |= hasGauge is null;
        }

        return isUndecided
            ? new(null, "no invariant that was tried tells them apart, and no gauge was found on the multiplicities")
            : new(false, "the rules and loops agree, but under each relabelling some invariant of the gauge differs");
    }

    /// <summary>The table in its normal form under the gauges that multiply each vertex by a number.</summary>
    internal FusionTable InFixedGauge()
    {
        Corners[] places = [.. Rows.All.Select(symbol => symbol.At)];
        var values = new ScalarGauge(Ring.Vertices.Count, places).Fix([.. Rows.All.Select(symbol => symbol.Value)]);
        return new(Ring, places.Zip(values));
    }
}
