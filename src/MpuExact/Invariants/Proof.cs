namespace MpuExact;

/// <summary>The steps of certifying, in order: unitarity, the group, symmetry, invariants.</summary>
internal sealed record Proof(Verdict Verdict, SymmetryProof? Symmetric)
{
    /// <param name="mpu">The model.</param>
    /// <param name="proveSymmetry">How to prove a unitary form symmetric, for a caller that wants to watch.</param>
    public static Proof Of(Mpu mpu, Func<Symmetry, SymmetryProof>? proveSymmetry = null)
    {
        try
        {
            var symmetry = mpu.Symmetry;
            proveSymmetry ??= ProveUnitary(mpu.Form);
            SpiTable.RequireModest(symmetry.FinitePart.Symmetry);
            _ = symmetry.WholeIfFound;
            var proof = proveSymmetry(symmetry);
            if (proof.Phases.Any(phase => phase != 1))
            {
                var refusal = Refusals.UpToPhases(symmetry.Discrete, proof.Phases, mpu.Form.Period);
                return new(new(null, refusal), null);
            }

            return new(new(new(proof, symmetry), null), proof);
        }
        catch (InfiniteGroupException e)
        {
            return Refused(mpu, Refusals.InfiniteGroup(e));
        }
        catch (InvalidMpuException e)
        {
            return Refused(mpu, mpu.Form is TensorForm form ? Refusals.WithScale(e.Refusal, form.Tensor) : e.Refusal);
        }
    }

    /// <summary>
    /// Proves a form unitary, unless it is so by construction, and returns how to prove it symmetric.
    /// </summary>
    /// <exception cref="InvalidMpuException">It is not unitary.</exception>
    private static Func<Symmetry, SymmetryProof> ProveUnitary(Form form)
    {
        switch (form)
        {
            case GatesForm { Gates: var gates }:
                return symmetry => SymmetryProof.Of(gates, symmetry);

            case CircuitForm { Circuit: var circuit }:
                return symmetry => CircuitProof.Of(circuit, symmetry);

            case ChainForm { Circuit: var chain, IsBulk: var bulk }:
                return symmetry => chain.ProofIn(chain.Decide(symmetry, bulk), symmetry, bulk);

            default:
                var normal = new NormalTensor(form.ToTensor());
                return symmetry => SymmetryProof.Of(normal, symmetry);
        }
    }

    /// <summary>The refusal, with a hint if the model's decimals may be to blame.</summary>
    private static Proof Refused(Mpu mpu, Refusal refusal)
    {
        if (mpu.Provenance.RoundedPi is var (typed, halfTurns))
        {
            string hint = $"{Refusals.DecimalHint}, so if {typed} stands for {NearPi.Spell(halfTurns)}, write that";
            refusal = refusal.Saying(hint, refusal.Remedy);
        }
        else if (mpu.Provenance.HasLongDecimals && refusal.ScaleSquared is null)
        {
            refusal = refusal.Saying(Refusals.DecimalHint, new(RemedyKind.RecogniseDecimals));
        }

        return new(new(null, refusal), null);
    }
}
