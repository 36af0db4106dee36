// For a unitary the condition is U·H·U† = H′. A circuit U = V·W is met in the middle, as W·H·W† = V†·H′·V, at the layer
// that gives the fewest terms. Followed by complex conjugation, it is U·H̄·U† = H′ for real unknowns.

namespace MpuExact;

internal sealed class UnitaryConstraint(Evolution evolution, bool conjugates = false) : WordConstraint
{
    /// <summary>A circuit with more layers than this is followed forwards only.</summary>
    private const int MostLayersSplit = 32;

    private (WordMap[] Forwards, WordMap[] Backwards)? _halves;

    public override IEnumerable<(Angle Angle, int Conductor)> Numbers => evolution.Numbers;

    public override void RequireAffordable(IReadOnlyList<Unknown> unknowns, ResidueScalars ring)
    {
        if (evolution.Repeat is > 0 and <= MostLayersSplit && evolution.Steps.Count * evolution.Repeat <= MostLayersSplit && evolution.Undoing is { } undoing)
        {
            WordMap[] Unrolled(IReadOnlyList<WordMap> once) => [.. Enumerable.Repeat(once, (int)evolution.Repeat).SelectMany(maps => maps)];
            var (steps, inverses) = (Unrolled(evolution.Steps), Unrolled(undoing));

            // Only cuts near the middle are tried: the others are slow even to sample.
            int middle = steps.Length / 2;
            _halves = Enumerable.Range(middle, steps.Length % 2 + 1)
                .Select(cut => (Forwards: steps[..cut], Backwards: inverses[cut..].Reverse().ToArray()))
                .MinBy(halves => steps.Length % 2 == 0 ? 0 : Entries(unknowns, unknown => Difference(halves, Prepared(unknown), ring)));
        }

        base.RequireAffordable(unknowns, ring);
    }

    protected override Unknown Prepared(Unknown unknown) => conjugates ? new(unknown.H.Conjugate(), unknown.Dual) : unknown;

    protected override WordSum<T> Defect<T>(Unknown unknown, Scalars<T> ring) =>
        _halves is { } halves ? Difference(halves, unknown, ring) : evolution.ApplyToSum(unknown.H.Over(ring)) - unknown.Dual.Over(ring);

    private static WordSum<T> Difference<T>((WordMap[] Forwards, WordMap[] Backwards) halves, Unknown unknown, Scalars<T> ring)
        where T : struct => Evolution.Through(halves.Forwards, unknown.H.Over(ring)) - Evolution.Through(halves.Backwards, unknown.Dual.Over(ring));
}
