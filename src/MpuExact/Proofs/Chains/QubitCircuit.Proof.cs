namespace MpuExact;

public sealed partial class QubitCircuit
{
    /// <summary>What can be proved of the circuit under a symmetry. It is never undecided.</summary>
    /// <exception cref="ArgumentException">The symmetry does not fit the chain.</exception>
    /// <exception cref="LimitExceededException">A defect grew too large before anything was proved.</exception>
    /// <exception cref="NotConstructedException">The answer depends on numbers that have no exact form.</exception>
    internal ChainVerdict Decide(Symmetry symmetry, bool bulk)
    {
        int wires = WiresOf(symmetry);
        var circuit = Sequence.InWholeCells(wires);
        if (HasRoundedGate(out int line))
        {
            throw new NotConstructedException(
                $"undecided: the matrix of the gate at line {line} is not exactly unitary"
            ).MendedBy(RemedyKind.Estimate);
        }

        bool hasEnds = bulk && !circuit.IsRing;
        if (hasEnds && circuit.Sites < Ends.FewestCells * wires)
        {
            throw new ArgumentException(
                $"a chain of {Wires.Count} wires has no bulk: that takes {Ends.FewestCells * wires} for this symmetry"
            );
        }

        var proof = new ChainProof(symmetry, new(symmetry, dimension: 2, wires));
        var verdict = hasEnds ? proof.OfBulk(circuit) : proof.Of(circuit);
        return verdict is ChainVerdict.Undecided undecided ? throw ErrorFor(undecided) : verdict;
    }

    /// <exception cref="InvalidMpuException">The circuit is not symmetric.</exception>
    internal SymmetryProof ProofIn(ChainVerdict verdict, Symmetry symmetry, bool bulk) =>
        verdict is ChainVerdict.Broken broken
            ? throw new InvalidMpuException(RefusalFor(broken, symmetry, bulk))
            : ((ChainVerdict.Symmetric)verdict).Proof;

    /// <summary>The wires under a gate, which may have been met in another period.</summary>
    internal int[] WiresUnder(PlacedGate gate) => Array.ConvertAll(gate.Sites, site => site % Wires.Count);

    private Refusal RefusalFor(ChainVerdict.Broken broken, Symmetry symmetry, bool bulk)
    {
        var (gate, isAlone) = broken.Blame;
        var lost =
            broken.Part is int part ? symmetry.All[part]
            : symmetry.All is [var only] ? only
            : null;
        string what =
            lost is null ? "the circuit is not symmetric"
            : lost.IsCharge ? $"the circuit does not conserve the charge '{lost.Name}'"
            : $"the circuit does not commute with generator '{lost.Name}'";
        string how =
            broken.Phase is { } phase ? $", but only up to a phase: U·ρ·U† = λ·ρ with λ = {phase}"
            : bulk && Boundary == Boundary.Open ? ", even up to an operator at each end"
            : broken.IsOnlyRepeated ? ", as one period of an infinite chain"
            : "";
        string angles = Parameters.Count > 0 ? " at some values of its parameters" : "";
        string where = $"line {gate.Line}, on {NamesOf(WiresUnder(gate))}";
        string message = $"{what}{angles}{how}. The symmetry is lost for good at {where}";
        message +=
            broken.IsOnlyAtEnds ? ". It is symmetric up to an operator at each end"
            : isAlone ? ", and without that line the circuit is symmetric"
            : "";

        // Rounding breaks the relations between the angles of merged gates.
        bool mayBeRounded =
            !isAlone
            && broken.Phase is null
            && Sequence.Gates.Any(placed => placed.Gate.FreeAngles.Any(angle => angle.IsNumber));
        return new(
            RefusalReason.NotSymmetric,
            message
                + (
                    mayBeRounded && !broken.IsOnlyAtEnds
                        ? "; its decimals are read exactly, though a compiler may have rounded them"
                        : ""
                )
        )
        {
            Remedy =
                broken.IsOnlyAtEnds ? new(RemedyKind.TakeBulk)
                : mayBeRounded ? new(RemedyKind.Estimate)
                : null,
        };
    }

    private Exception ErrorFor(ChainVerdict.Undecided undecided)
    {
        string where = $"line {undecided.Gate.Line}, on {NamesOf(WiresUnder(undecided.Gate))}";
        return undecided.IsTooLarge
            ? new LimitExceededException(
                CircuitLimits.Defect,
                CircuitLimits.Defect.Value + 1,
                $"undecided: the symmetry is lost at {where}, and may yet come back"
            )
            : new NotConstructedException(
                $"undecided: the symmetry is lost at {where} for general angles, but the irrational numbers given as "
                    + "angles may be related so that it comes back for them"
            ).MendedBy(RemedyKind.Estimate);
    }
}
