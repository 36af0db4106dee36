// Whether a ring or an open chain of gates looks symmetric, by the steps of ChainProof in floating point:
//
//   1. Push the symmetry through the gates, with larger and larger blocks. Only rounding is discarded at first.
//   2. If it does not come back but some step came close, start again and discard that much.
//   3. Otherwise measure how it is lost, or take more periods of a ring that a block has closed round.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>
/// A push after which the symmetry is back, but for any ends. The sign is −1 for the inverse circuit.
/// </summary>
internal sealed record Return(FloatPush Push, Ends? Ends = null, int Sign = 1)
{
    /// <summary>A defect that crosses the cut to the right multiplies e^ind by its dimension.</summary>
    public FloatPhase ToPhase()
    {
        var chain = Push.Circuit.Chain;
        var rightwards = Push.Front.Crossings.Select(c => (c.Defect, Count: Sign * c.Count)).ToList();
        var expIndex = ((Cyclotomic)chain.SiteDimension).Pow(rightwards.Sum(c => c.Count * c.Defect.Sites));
        IFloatAction Leftwards(FloatDefect defect) => new FloatCrossing(defect, (int)chain.DimensionOf(defect.Sites));
        return new(new(expIndex), [.. rightwards.Select(c => (Leftwards(c.Defect), -c.Count))]);
    }
}

/// <param name="symmetry">That of a cell.</param>
/// <param name="gates">The values of the gates.</param>
/// <param name="residuals">The judge of every norm.</param>
/// <param name="place">Where a gate is, in words.</param>
internal sealed class CircuitEstimate(
    Symmetry symmetry,
    FloatGates gates,
    Residuals residuals,
    Func<PlacedGate, string> place
)
{
    private const double Rounding = 1e-12;
    private const int LongRing = 32;

    /// <summary>Whether the circuit's overall phase, which an antiunitary generator reverses, is left free.</summary>
    public bool IsUpToPhase { get; init; }

    /// <summary>The gate that the last refusal blamed, if any.</summary>
    public PlacedGate? Blamed { get; private set; }

    /// <summary>Whether that refusal was of an open chain that is symmetric up to its ends.</summary>
    public bool IsOnlyAtEnds { get; private set; }

    /// <exception cref="NotRoundedException">A gate is not unitary, or the circuit is not symmetric.</exception>
    /// <exception cref="InconclusiveException">The symmetry strays too far to be followed.</exception>
    public Return Of(GateSequence circuit, bool bulk = false)
    {
        foreach (
            var placed in circuit
                .Gates.Where(placed => placed.Gate.Axis is null)
                .DistinctBy(placed => placed.Gate, ReferenceEqualityComparer.Instance)
        )
        {
            var gate = gates.Of(placed.Gate);
            double skew = (gate.Adjoint() * gate - Identity(gate.RowCount)).Norm() / Math.Sqrt(gate.RowCount);
            residuals.Require(RefusalReason.NotUnitary, $"unitarity {place(placed)}", skew);
        }

        _ = symmetry.FinitePart;
        return bulk && !circuit.IsRing ? UpToEnds(circuit) : Whole(circuit);
    }

    private Return Whole(GateSequence circuit)
    {
        var push = Pushed(circuit, front => front.IsBack, _ => true);
        if (push.Front.IsBack)
        {
            RequireSmallChanges(push);
            RequireNoPhases(push);
            return new(push);
        }

        IsOnlyAtEnds = Ends.Of(circuit, push.Front) is not null;
        RequireNoLoss(push, _ => true);
        if (!push.Front.HasWrapped || circuit.Sites >= LongRing)
        {
            throw Strayed(push);
        }

        // Two consecutive numbers of periods are taken, so that no phase for each period cancels in both.
        int copies = (LongRing + circuit.Sites - 1) / circuit.Sites;
        _ = Whole(circuit.Repeated(copies + 1));
        return Whole(circuit.Repeated(copies));
    }

    private Return UpToEnds(GateSequence circuit)
    {
        List<FloatPush> pushes = [];
        foreach (int sign in (int[])[1, -1])
        {
            var directed = sign > 0 ? circuit : circuit.Inverse();
            pushes.Add(Pushed(directed, front => Ends.Of(directed, front) is not null, _ => false));
            if (Ends.Of(directed, pushes[^1].Front) is { } ends)
            {
                RequireSmallChanges(pushes[^1]);
                return new(pushes[^1], ends, sign);
            }
        }

        // While gates wait, an end may yet draw back from a set that reaches into it.
        bool[] mayDiffer = Ends.Reach(circuit, pushes[0].Front);
        bool isFinished = pushes[0].Front.Waiting.Count == 0;
        RequireNoLoss(pushes[0], set =>
            isFinished ? !set.All(site => mayDiffer[site]) : !set.Any(site => mayDiffer[site])
        );
        throw Strayed(pushes[0]);
    }

    /// <summary>
    /// The push with the least threshold that gets somewhere. A loss on a set that counts ends it early.
    /// </summary>
    private FloatPush Pushed(GateSequence circuit, Func<Front<FloatDefect>, bool> isDone, Func<int[], bool> counts)
    {
        for (double threshold = Math.Min(Rounding, residuals.Tolerance); ; )
        {
            var push = new FloatPush(circuit, gates, some =>
                new(some, gates, symmetry, threshold, residuals.Tolerance)
            );
            bool IsOver() => isDone(push.Front) || push.Front.Waiting.Count == 0;
            push.Advance(push.Small);
            if (!IsOver() && push.Loss(residuals.Tolerance, counts) is not null)
            {
                return push;
            }

            foreach (int factor in ((int[])[4, 16]).TakeWhile(_ => !IsOver()))
            {
                push.Advance(factor * push.Small, giveUp: factor > 4);
            }

            if (isDone(push.Front) || double.IsInfinity(push.Defects.NearestMiss))
            {
                return push;
            }

            threshold = Math.Min(1000 * push.Defects.NearestMiss, residuals.Tolerance);
        }
    }

    private void RequireSmallChanges(FloatPush push) =>
        residuals.Require(RefusalReason.NotSymmetric, "the symmetry, summed along the gates,", push.Defects.Error);

    private void RequireNoPhases(FloatPush push)
    {
        var scalars = symmetry.Discrete.Zip(push.Defects.Scalars).ToList();
        var overall = IsUpToPhase ? scalars.Find(pair => pair.First.IsAntiunitary).Second : 1;
        foreach (var (generator, scalar) in scalars)
        {
            string what = $"{FloatSymmetry.What(generator)}, which holds only up to a phase,";
            var wanted = generator.IsAntiunitary ? overall : 1;
            residuals.Require(RefusalReason.NotSymmetric, what, (scalar - wanted).Magnitude);
        }
    }

    private void RequireNoLoss(FloatPush push, Func<int[], bool> counts)
    {
        if (push.Loss(residuals.Tolerance, counts) is var (part, size, gate))
        {
            Blamed = gate;
            string what = FloatSymmetry.What(symmetry.All[part]);
            throw residuals.Failure(RefusalReason.NotSymmetric, $"{what}, which is lost {place(gate)},", size);
        }
    }

    private InconclusiveException Strayed(FloatPush push)
    {
        int first = push.Front.Disturbed.Min(block => block.Since) ?? push.Front.Waiting[0];
        return new(
            $"undecided: the symmetry is lost {place(push.Circuit.Gates[first])} "
                + "and spreads too far to be followed, so it may yet come back"
        );
    }
}
