// For a unitary the condition is U·H·U† = H′. A shallow circuit U = V·W is met in the middle, as W·H·W† = V†·H′·V,
// which has far fewer terms. Followed by complex conjugation, the condition is U·H̄·U† = H′ for real unknowns.

namespace MpuExact;

internal sealed class UnitaryConstraint(Evolution evolution, bool conjugates = false) : WordConstraint
{
    /// <summary>A circuit with more layers than this is followed forwards only.</summary>
    private const int MostLayersSplit = 32;

    /// <summary>A word is always followed while its terms, times the layers, are fewer than this.</summary>
    private const int LittleWork = 4096 * MostLayersSplit;

    /// <summary>The circuit, if the unitary is one.</summary>
    public LayeredCircuit? Circuit { get; init; }

    public override IEnumerable<(Angle Angle, int Conductor)> Numbers => evolution.Numbers;

    private BigInteger Layers => (BigInteger)evolution.Steps.Count * evolution.Repeat;

    private (WordMap[] Forwards, WordMap[] Backwards)? Halves { get; init; }

    public override Constraint FittedTo(IReadOnlyList<Unknown> unknowns, ResidueScalars ring)
    {
        if (evolution.Steps.Any(step => step is OpaqueMap))
        {
            // Whether a term passes a gate without a closed form is not for a prime to say.
            var exact = new ExactScalars();
            _ = unknowns.Count(unknown => Defect(unknown, exact).IsZero);
            return this;
        }

        var ways = Splits().DefaultIfEmpty(this).ToList();
        var dense = Circuit is null ? null : new DeepCircuitConstraint(Circuit, ways[0]);
        bool hasAnotherWay = dense?.Suits(unknowns) == true;
        try
        {
            // With more terms for each unknown than there are unknowns, nothing is gained by sparseness.
            long fewTerms = (long)(LittleWork / BigInteger.Max(MostLayersSplit, Layers));
            long terms = hasAnotherWay ? Math.Max(fewTerms, unknowns.Count) : long.MaxValue;
            using var modest = OperatorLimits.Terms.Override(Math.Min(terms, OperatorLimits.Terms.Value));
            var (best, entries) = ways.Select(way => (Way: way, Entries: way.Entries(unknowns, ring)))
                .MinBy(pair => pair.Entries);
            OperatorLimits.EquationEntries.Check(entries);
            return best;
        }
        catch (LimitExceededException) when (hasAnotherWay)
        {
            return dense!;
        }
    }

    protected override Unknown Prepared(Unknown unknown) =>
        conjugates ? new(unknown.H.Conjugate(), unknown.Dual) : unknown;

    protected override WordSum<T> Defect<T>(Unknown unknown, Scalars<T> ring) =>
        Halves is var (forwards, backwards)
            ? Evolution.Through(forwards, unknown.H.Over(ring)) - Evolution.Through(backwards, unknown.Dual.Over(ring))
            : evolution.ApplyToSum(unknown.H.Over(ring)) - unknown.Dual.Over(ring);

    /// <summary>The condition with the circuit cut before or after its middle layer, if it is shallow.</summary>
    private IEnumerable<UnitaryConstraint> Splits()
    {
        if (Layers < 2 || Layers > MostLayersSplit || evolution.Undoing is not { } undoing)
        {
            return [];
        }

        WordMap[] Unrolled(IReadOnlyList<WordMap> once) =>
            [.. Enumerable.Repeat(once, (int)evolution.Repeat).SelectMany(maps => maps)];
        var (steps, inverses) = (Unrolled(evolution.Steps), Unrolled(undoing));
        return from cut in Enumerable.Range(steps.Length / 2, steps.Length % 2 + 1)
            select new UnitaryConstraint(evolution, conjugates)
            {
                Halves = (steps[..cut], [.. Enumerable.Reverse(inverses[cut..])]),
            };
    }
}
