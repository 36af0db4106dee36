namespace MpuExact;

/// <summary>An operation needs a symmetric MPU, and the model is not one.</summary>
public sealed class InvalidMpuException : Exception
{
    internal InvalidMpuException(Refusal refusal)
        : base(refusal.Message)
    {
        Refusal = refusal;
        Remedy.Attach(this, refusal.Remedy);
    }

    /// <summary>The reason.</summary>
    public Refusal Refusal { get; }
}
