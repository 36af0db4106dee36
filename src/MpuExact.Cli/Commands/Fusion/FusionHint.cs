namespace MpuExact.Cli;

/// <summary>What a refusal of an operator that is not unitary says about <c>mpu fusion</c>.</summary>
internal static class FusionHint
{
    /// <summary>Null for any other verdict, and where a scale or rounded decimals are the likelier fault.</summary>
    public static string? For(Mpu? model, Refusal? refusal)
    {
        if (
            refusal is not { Reason: RefusalReason.NotUnitary, ScaleSquared: null, Remedy: null }
            || model?.Tensor is null
        )
        {
            return null;
        }

        return MpoFusion.QuickRank(model.Tensor.Operator) switch
        {
            null => "Its products do not close on a few small objects, so `mpu fusion` may not apply",
            1 => "Its products close on 1 object, so `mpu fusion` applies",
            int rank => $"Its products close on {rank} objects, so `mpu fusion` applies",
        };
    }
}
