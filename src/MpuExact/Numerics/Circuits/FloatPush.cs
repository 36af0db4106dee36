// One push of a symmetry through a circuit in floating point, and how far from symmetric it shows the circuit to be.
//
// Write U = B·M·F, where the symmetry S is pushed forwards through F and backwards through B, and M waits. U is
// symmetric when M takes F·S·F† to B†·S·B. That must hold, up to a phase, on each set of sites that the gates of M and
// the blocks of both fronts connect. On a small set it is tried on a random state.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class FloatPush
{
    private const long LargestState = 1 << 16;

    /// <summary>The most entries of a state times the gates applied to it.</summary>
    private const long Budget = 1L << 28;

    private readonly FloatGates _gates;
    private readonly Func<GateSequence, FloatDefects> _arithmetic;

    public FloatPush(GateSequence circuit, FloatGates gates, Func<GateSequence, FloatDefects> arithmetic)
    {
        (Circuit, _gates, _arithmetic, Defects) = (circuit, gates, arithmetic, arithmetic(circuit));
        Front = new(circuit, Defects);
    }

    public GateSequence Circuit { get; }

    public FloatDefects Defects { get; }

    public Front<FloatDefect> Front { get; }

    /// <summary>The dimension of the blocks that cost next to nothing, or that any push needs.</summary>
    public long Small =>
        (long)
            BigInteger.Max(
                16,
                Circuit.Chain.DimensionOf(Circuit.Gates.Select(gate => gate.Sites.Length).Append(1).Max())
            );

    /// <summary>Passes what gates it can, with blocks up to a dimension.</summary>
    public FloatPush Advance(long largest, bool giveUp = false)
    {
        ArrayLimits.Entries.Check((BigInteger)Small * Small);
        Defects.Largest = Math.Min(largest, (long)Math.Sqrt(ArrayLimits.Entries.Value));
        Front.Advance(giveUp);
        return this;
    }

    /// <summary>The first generator or charge that fails by more than a tolerance on some set, or null.</summary>
    /// <param name="tolerance">The tolerance.</param>
    /// <param name="counts">Which sets of sites are tried.</param>
    public (int Part, double Residual, PlacedGate Gate)? Loss(double tolerance, Func<int[], bool> counts)
    {
        var backward = new FloatPush(Circuit.Undone(), _gates, _arithmetic);
        backward.Front.Waiting = [.. Front.Waiting.Reverse()];
        int[] middle = [.. backward.Advance(Small).Front.Waiting.Reverse()];
        var sites = Range(Circuit.Sites);
        int[] setOf = MpuExact.Loss.ConnectedSets(
            Circuit.Sites,
            [
                .. middle.Select(index => Circuit.Gates[index].Sites),
                .. sites.Select(site => Front.BlockAt(site).Sites),
                .. sites.Select(site => backward.Front.BlockAt(site).Sites),
            ]
        );
        var gatesOf = middle.ToLookup(index => setOf[Circuit.Gates[index].First]);
        foreach (int[] set in sites.GroupBy(site => setOf[site]).Select(set => set.ToArray()).Where(counts))
        {
            int[] gates = [.. gatesOf[setOf[set[0]]]];
            var since = set.Select(site => Front.BlockAt(site).Since).Concat(gates.Select(index => (int?)index)).Min()
                ?? set.Min(site => backward.Front.BlockAt(site).Since);
            var size = Circuit.Chain.DimensionOf(set.Length);
            bool fits =
                size <= LargestState
                && size * gates.Length <= Budget
                && gates.All(index => Circuit.Gates[index].Width <= Circuit.Sites);
            if (
                since is int first
                && fits
                && Residuals(set, gates, backward.Front).FirstOrDefault(r => !(r.Size <= tolerance))
                    is { Size: not 0 } found
            )
            {
                return (found.Part, found.Size, Circuit.Gates[first]);
            }
        }

        return null;
    }

    /// <summary>‖M·(before)·v − (after)·M·v‖ for each generator, at the best phase, and for each charge.</summary>
    private IEnumerable<(int Part, double Size)> Residuals(int[] set, int[] gates, Front<FloatDefect> backward)
    {
        int[] Within(int[] sites) => Array.ConvertAll(sites, site => Array.IndexOf(set, site % Circuit.Sites));
        DefectPiece<FloatDefect>[] Pieces(Front<FloatDefect> front) =>
            [
                .. set.Select(front.BlockAt)
                    .Distinct()
                    .Select(block => new DefectPiece<FloatDefect>(block.Defect, Within(block.Sites))),
            ];
        FloatMatrix Evolved(FloatMatrix start) =>
            gates
                .Select(index => Circuit.Gates[index])
                .Aggregate(start, (state, gate) =>
                    Defects.PlacesOf(set.Length, Within(gate.Sites)).Apply(_gates.Of(gate.Gate), state)
                );

        var random = Generic((int)Circuit.Chain.DimensionOf(set.Length), 1);
        var evolved = Evolved(random);
        foreach (int part in Range(Defects.AtRest[0].Defect.Operators.Length))
        {
            FloatMatrix Passed(FloatMatrix state) => Defects.IsAntiunitary(part) ? state.Conjugate() : state;
            var early = Evolved(Defects.Apply(Pieces(Front), set.Length, part, Passed(random)));
            var late = Defects.Apply(Pieces(backward), set.Length, part, Passed(evolved));
            var phase = Complex.FromPolarCoordinates(1, part < Defects.Scalars.Count ? Overlap(late, early).Phase : 0);
            yield return (part, (early - phase * late).Norm() / random.Norm());
        }
    }
}
