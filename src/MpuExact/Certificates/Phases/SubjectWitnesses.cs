namespace MpuExact;

/// <summary>Finds the witness of a model that has been proved a symmetric MPU.</summary>
internal static class SubjectWitnesses
{
    /// <summary>
    /// The model is taken as the checker will read it, since a witness depends on its layers and matrices.
    /// </summary>
    /// <exception cref="CheckFailure">The checker cannot follow the proof.</exception>
    public static Subject Of(Mpu given)
    {
        var model = SubjectFormat.AsRead(given);
        return new(
            model,
            model.Form switch
            {
                ChainForm form => Of(form, model.Symmetry),
                CircuitForm form => new CutWitnesses(form.Circuit.Body, model.Symmetry).Find(),
                RuleForm form when form.ToTensor().Trim() is var tensor => new RuleWitness(
                    tensor,
                    Of(tensor, model.Symmetry)
                ),
                _ => Witnesses.Of(given.BondAction),
            }
        );
    }

    public static TensorWitnesses Of(MpuTensor tensor, Symmetry symmetry) =>
        (TensorWitnesses)Witnesses.Of(new TensorAction(new(tensor), symmetry));

    /// <summary>The first way in which the symmetry comes back.</summary>
    private static ChainWitness Of(ChainForm form, Symmetry symmetry)
    {
        const int LongRing = ChainCheck.LongRing;
        var circuit = form.Circuit.Sequence;
        int[] periods =
            circuit.IsRing && circuit.Sites < LongRing ? [1, (LongRing + circuit.Sites - 1) / circuit.Sites] : [1];
        bool[] exactly = circuit.DenominatorOfPi.IsOne ? [false] : [false, true];
        bool[] directions = form.IsBulk && !circuit.IsRing ? [false, true] : [false];
        var ways =
            from rootsOfUnity in exactly
            from backwards in directions
            from copies in periods
            select new ChainWitness(copies, rootsOfUnity, backwards, Ends: null);
        var all = ways.ToList();
        foreach (var way in all.SkipLast(1))
        {
            try
            {
                return way with { Ends = ChainCheck.Run(form, symmetry, way).Ends };
            }
            catch (CheckFailure)
            {
                // The next way may do.
            }
        }

        return all.Count == 1 ? all[0] : all[^1] with { Ends = ChainCheck.Run(form, symmetry, all[^1]).Ends };
    }
}
