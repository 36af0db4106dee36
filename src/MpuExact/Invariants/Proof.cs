namespace MpuExact;

/// <summary>The steps of certifying, in order: unitarity, finiteness of the group, symmetry, invariants.</summary>
internal sealed record Proof(Verdict Verdict, IBondAction? Action)
{
    public static Proof Of(Mpu mpu)
    {
        try
        {
            var symmetry = mpu.Symmetry;
            var normal = mpu.Tensor is null ? null : new NormalTensor(mpu.Tensor);
            var group = symmetry.Group;
            RequireModestTable(symmetry);
            var proof = mpu switch
            {
                { Gates: { } gates } => SymmetryProof.Of(gates, symmetry),
                { PeriodicCircuit: { } circuit } => CircuitProof.Of(circuit, symmetry),
                _ => SymmetryProof.Of(normal!, symmetry),
            };
            if (proof.Phases.Any(phase => phase != 1))
            {
                return new(
                    new(null, Refusals.UpToPhases(symmetry.Names, proof.Phases, inPairs: mpu.Gates is not null)),
                    null
                );
            }

            return new(new(new(proof.Action, symmetry, group, proof.Flows), null), proof.Action);
        }
        catch (InfiniteGroupException e)
        {
            return Refused(mpu, Refusals.InfiniteGroup(e));
        }
        catch (InvalidMpuException e)
        {
            return Refused(mpu, mpu.Tensor is null ? e.Refusal : Refusals.WithScale(e.Refusal, mpu.Tensor));
        }
    }

    /// <summary>
    /// The table of SPIs holds values of the symmetry's field for every class.
    /// </summary>
    private static void RequireModestTable(Symmetry symmetry)
    {
        int conductor = Matrix.DirectSum(symmetry.Generators).Conductor;
        MpuLimits.SpiTable.Check((long)symmetry.Group.Classes.Count * Integers.Units(conductor).Count);
    }

    private static Proof Refused(Mpu mpu, Refusal refusal)
    {
        bool mayBeRounded = mpu.HasLongDecimals && refusal.ScaleSquared is null;
        if (mayBeRounded)
        {
            refusal = new(refusal.Reason, refusal.Message + Refusals.DecimalHint, refusal.RingLength)
            {
                Remedy = new(RemedyKind.RecogniseDecimals),
            };
        }

        return new(new(null, refusal), null);
    }
}
