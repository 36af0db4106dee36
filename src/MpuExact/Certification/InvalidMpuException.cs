namespace MpuExact;

/// <summary>An operation needs a symmetric MPU, and the model is not one.</summary>
/// <param name="refusal">The reason.</param>
public sealed class InvalidMpuException(Refusal refusal) : Exception(refusal.Message)
{
    /// <summary>The reason.</summary>
    public Refusal Refusal { get; } = refusal;
}
