// Deciding whether a ring or an open chain of gates is symmetric. The steps, each only if those before do not decide:
//
//   1. Push the symmetry through the gates while its defects are moderate. If it comes back, that is the proof.
//   2. Look for a proof that it is lost: see Loss, FirstOrder and LightCone.
//   3. Push on with defects up to the limit, and look again.
//   4. A defect may have closed round a short ring. Take more periods of it.
//   5. Fine rational multiples of π were carried as free angles. Take them as roots of unity.
//
// See "Circuits on a finite chain" in docs/mathematics.md.

namespace MpuExact;

/// <summary>What is proved of a finite circuit.</summary>
internal abstract record ChainVerdict
{
    /// <summary>It is symmetric, or if there are ends, symmetric up to them.</summary>
    public sealed record Symmetric(SymmetryProof Proof, Ends? Ends = null) : ChainVerdict;

    /// <param name="Part">Which of the generators and then the charges is lost, if that is known.</param>
    /// <param name="Blame">Where.</param>
    public sealed record Broken(int? Part, Blame Blame) : ChainVerdict
    {
        /// <summary>λ, if the generator comes back as λ·ρ.</summary>
        public Cyclotomic? Phase { get; init; }

        /// <summary>Whether an open chain is proved symmetric up to its ends.</summary>
        public bool IsOnlyAtEnds { get; init; }

        /// <summary>Whether it was refuted only as one period of a longer chain.</summary>
        public bool IsOnlyRepeated { get; init; }
    }

    /// <param name="Gate">Where a defect began that could not be followed.</param>
    /// <param name="IsTooLarge">Whether its size was the obstacle, and not its angles.</param>
    public sealed record Undecided(PlacedGate Gate, bool IsTooLarge) : ChainVerdict;
}

internal sealed class ChainProof(Symmetry symmetry, DefectTable table)
{
    /// <summary>No defect within the limit closes round a ring of this length.</summary>
    private const int LongRing = 32;

    /// <summary>
    /// The largest common denominator of multiples of π that are taken as roots of unity in the last step.
    /// </summary>
    private const int FinestExact = 2048;

    public ChainVerdict Of(GateSequence circuit)
    {
        var push = new Push(circuit, table).Advance(Push.Small).Advance(Push.Moderate, giveUp: true);
        return Decide(push)
            ?? WideLoss(push)
            ?? (push.Front.Waiting.Count == 0 ? null : Decide(push.Advance(long.MaxValue, giveUp: true)))
            ?? OnMorePeriods(push)
            ?? (WithRootsOfUnity(circuit) is { } exact ? Of(exact) : Undecided(push));
    }

    /// <summary>
    /// Whether an open chain is symmetric up to its ends. The operators there may act after the circuit or before it.
    /// </summary>
    public ChainVerdict OfBulk(GateSequence circuit)
    {
        var after = UpToEnds(circuit, sign: 1);
        if (after is ChainVerdict.Symmetric)
        {
            return after;
        }

        if (UpToEnds(circuit.Inverse(), sign: -1) is ChainVerdict.Symmetric before)
        {
            return before;
        }

        return after is ChainVerdict.Undecided && WithRootsOfUnity(circuit) is { } exact ? OfBulk(exact) : after;
    }

    private static ChainVerdict.Undecided Undecided(Push push)
    {
        int first = Loss.Earliest(push.Front.Disturbed)?.Since ?? push.Front.Waiting[0];
        return new(push.Circuit.Gates[first], IsTooLarge: push.Front.Waiting.Count > 0);
    }

    private static ChainVerdict.Broken Broken(Push push, Loss loss) =>
        new(loss.Part, Blame.For(push, loss.Block)) { IsOnlyAtEnds = Ends.Of(push.Circuit, push.Front) is not null };

    /// <summary>
    /// The circuit with no rational multiple of π left free, or null if it has none or they are too fine.
    /// </summary>
    private static GateSequence? WithRootsOfUnity(GateSequence circuit) =>
        circuit.DenominatorOfPi is { IsOne: false } denominator && denominator <= FinestExact
            ? circuit.WithRootsOfUnity()
            : null;

    private ChainVerdict? Decide(Push push)
    {
        if (push.IsSymmetric)
        {
            return new ChainVerdict.Symmetric(CutAction.Of(push, symmetry));
        }

        if (push.Front.IsBack)
        {
            var (part, phase) = push.Scalars.Index().First(scalar => scalar.Item != 1);
            return new ChainVerdict.Broken(part, Blame.ForPhase(push)) { Phase = phase };
        }

        var loss = Loss.InTheMiddle(push, push.FromTheEnd()) ?? Loss.AtFinishedSite(push, _ => true);
        return loss is null ? null : Broken(push, loss);
    }

    /// <summary>The refutations that do not follow the defects.</summary>
    private ChainVerdict.Broken? WideLoss(Push push) =>
        (FirstOrder.BrokenPart(push, symmetry) ?? LightCone.BrokenPart(push)) is int part
            ? Broken(push, new(part, Loss.Earliest(push.Front.Disturbed)))
            : null;

    /// <summary>
    /// Two consecutive numbers of periods are taken, so that no phase for each period cancels in both.
    /// </summary>
    private ChainVerdict? OnMorePeriods(Push push)
    {
        var circuit = push.Circuit;
        if (!push.Front.HasWrapped || circuit.Sites >= LongRing)
        {
            return null;
        }

        int copies = (LongRing + circuit.Sites - 1) / circuit.Sites;
        var verdict = Of(circuit.Repeated(copies));
        verdict = verdict is ChainVerdict.Symmetric ? Of(circuit.Repeated(copies + 1)) : verdict;
        return verdict is ChainVerdict.Broken broken ? broken with { IsOnlyRepeated = true } : verdict;
    }

    private ChainVerdict UpToEnds(GateSequence circuit, int sign)
    {
        var push = new Push(circuit, table);
        bool[] mayDiffer = Ends.Reach(circuit, push.Front);
        foreach (long largest in new[] { Push.Small, Push.Moderate, long.MaxValue })
        {
            if (Ends.Of(circuit, push.Advance(largest).Front) is { } ends)
            {
                return new ChainVerdict.Symmetric(CutAction.Of(push, symmetry, sign), ends);
            }

            if (Loss.AtFinishedSite(push, site => !mayDiffer[site]) is { } loss)
            {
                return Broken(push, loss);
            }
        }

        return Undecided(push);
    }
}
