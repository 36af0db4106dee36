namespace MpuExact;

/// <summary>Brings models to tensors on one site, so that they can be multiplied and compared.</summary>
internal static class CommonSite
{
    /// <summary>The index of a model with this tensor, proved unitary. Its on-site symmetry plays no part.</summary>
    /// <exception cref="InvalidMpuException">It is not unitary. The message starts with the subject.</exception>
    public static ChiralIndex IndexOf(Mpu model, MpuTensor tensor, string subject)
    {
        // Gates and circuits are quicker to certify as they are, unless their symmetry fails.
        bool asGiven = model.Symmetry.Names.Count == 0 || (model.Tensor is null && model.Certify().IsValid);
        var verdict = (asGiven ? model : Mpu.FromTensor(tensor)).Certify();
        if (verdict.Refusal is { } refusal)
        {
            string message = $"{subject} is not an MPU: {refusal.Message}";
            throw new InvalidMpuException(new(refusal.Reason, message, refusal.RingLength));
        }
        return verdict.Invariants!.Index;
    }

    /// <summary>The tensors, each blocked as little as makes their sites match.</summary>
    /// <exception cref="ArgumentException">No blocking does.</exception>
    public static MpuTensor[] Block(IReadOnlyList<MpuTensor> tensors)
    {
        int site = tensors[0].PhysicalDimension;
        foreach (var tensor in tensors)
        {
            var common = BigInteger.Pow(site, Blocking(site, tensor.PhysicalDimension).First);
            MpuLimits.Physical.Check(common);
            site = (int)common;
        }
        return [.. tensors.Select(tensor => tensor.Block(Blocking(tensor.PhysicalDimension, site).First))];
    }

    private static (int First, int Second) Blocking(int first, int second) =>
        Mpu.CommonBlocking(first, second)
        ?? throw new ArgumentException($"sites of dimensions {first} and {second} have no common blocking");
}
