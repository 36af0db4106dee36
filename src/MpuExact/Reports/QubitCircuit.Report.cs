namespace MpuExact;

public sealed partial class QubitCircuit
{
    private const string UpToPhase =
        "compilers drop a circuit's overall phase, so the question is whether M·Ū·M† = U for some choice of that phase";

    /// <summary>
    /// Decides whether the circuit is symmetric, for all values of any parameters, and if so finds its invariants.
    /// </summary>
    /// <param name="symmetry">
    /// On a few wires, of which the lowest is the first factor. Without one, G is trivial.
    /// </param>
    /// <param name="bulk">
    /// Whether an open chain need be symmetric only up to an operator at each end. Its invariants are then those at the
    /// middle cut.
    /// </param>
    /// <exception cref="ArgumentException">The symmetry does not fit the chain.</exception>
    /// <exception cref="LimitExceededException">The symmetry strays too far to be followed.</exception>
    /// <exception cref="NotConstructedException">The answer depends on numbers that have no exact form.</exception>
    public Verdict Certify(Symmetry? symmetry = null, bool bulk = false) =>
        Judge(symmetry ?? Symmetry.None(2), bulk).Verdict;

    /// <summary>The verdict of <see cref="Certify"/>, with all that a reader should be told beside it.</summary>
    /// <inheritdoc cref="Certify"/>
    public Report Report(Symmetry? symmetry = null, bool bulk = false)
    {
        symmetry ??= Symmetry.None(2);
        var (verdict, found) = Judge(symmetry, bulk);
        var report = verdict.IsValid
            ? new Report(symmetry, verdict.Invariants.Reported, isProved: true) { Parameters = Parameters }
            : new Report(symmetry, verdict.Refusal, isProved: true);
        return found switch
        {
            ChainVerdict.Symmetric { Ends: var ends } => WithEnds(WithReading(report), ends),
            ChainVerdict.Broken { Blame.Gate: var gate } => WithLoss(WithReading(report), gate),
            _ => WithReading(report),
        };
    }

    /// <summary>
    /// A report with how the circuit was read: its wires, its kind of chain, its decimals and its notes.
    /// </summary>
    internal Report WithReading(Report report)
    {
        string count = $"{Wires.Count} wire{(Wires.Count == 1 ? "" : "s")}";
        string chain =
            Boundary == Boundary.Ring ? $"a ring of {count}, as one period of an infinite chain" : $"open, of {count}";
        string snapped =
            Snapped == 1 ? "1 decimal was read as a multiple of π" : $"{Snapped} decimals were read as multiples of π";
        int missing = Integers.Mod(-Wires.Count, WiresOf(report.Symmetry));
        return report
            .With(
                "wires",
                new JsonArray([.. Wires.Select(wire => (JsonNode)wire)]),
                NamesOf(Enumerable.Range(0, Wires.Count))
            )
            .With("chain", Boundary == Boundary.Ring ? "ring" : "open", chain)
            .With("snapped", Snapped, Snapped > 0 ? snapped : null)
            .WithNotes(Notes)
            .WithNotes(report.Symmetry.All.Any(generator => generator.IsAntiunitary) ? [UpToPhase] : [])
            .WithNotes(
                missing > 0
                    ?
                    [
                        "the last copy of the symmetry reaches past the chain, "
                            + $"onto {missing} more idle wire{(missing == 1 ? "" : "s")}",
                    ]
                    : []
            );
    }

    /// <summary>A valid report with the ends up to which it holds, or with why an open chain is trivial.</summary>
    internal Report WithEnds(Report report, Ends? ends)
    {
        if (ends is null)
        {
            const string Why =
                "a symmetric open chain is always trivial: the invariants are the same at every cut, "
                + "and nothing crosses its ends";
            return Boundary == Boundary.Open ? report.WithNotes(Why) : report;
        }

        int cell = WiresOf(report.Symmetry);
        int cells = (Wires.Count + cell - 1) / cell;
        int cut = cells / 2 * cell;
        int[] left = [.. Enumerable.Range(0, ends.Left)];
        int[] right = [.. Enumerable.Range(cells * cell - ends.Right, ends.Right).Where(wire => wire < Wires.Count)];
        JsonArray Qubits(int[] wires) => new([.. wires.Select(wire => (JsonNode)Wires[wire])]);
        string Spelt(int[] wires) => wires.Length == 0 ? "none" : NamesOf(wires);
        return report
            .With("ends", new JsonArray(Qubits(left), Qubits(right)), $"left: {Spelt(left)}; right: {Spelt(right)}")
            .With("cut", cut, $"between {WireNames[cut - 1]} and {WireNames[cut]}");
    }

    /// <summary>A refusal's report with the line and the qubits at which the symmetry is lost.</summary>
    internal Report WithLoss(Report report, PlacedGate gate) =>
        report
            .With("line", gate.Line)
            .With("lostOn", new JsonArray([.. WiresUnder(gate).Select(wire => (JsonNode)Wires[wire])]));

    private (Verdict Verdict, ChainVerdict? Found) Judge(Symmetry symmetry, bool bulk)
    {
        ChainVerdict? found = null;
        SymmetryProof Prove(Symmetry wanted)
        {
            found = Decide(wanted, bulk);
            return ProofIn(found, wanted, bulk);
        }

        var model = new Mpu(new ChainForm(this, WiresOf(symmetry), bulk), symmetry);
        return (Proof.Of(model, Prove).Verdict, found);
    }
}
