namespace MpuExact;

public sealed partial class Mpu
{
    /// <summary>The verdict of <see cref="Certify"/>, with all that a reader should be told beside it.</summary>
    /// <exception cref="LimitExceededException">The model is too large to decide.</exception>
    public Report Report()
    {
        var verdict = Certify();
        return verdict.IsValid
            ? new(Symmetry, verdict.Invariants.Reported, isProved: true)
            {
                Parameters = PeriodicCircuit?.Parameters ?? [],
            }
            : new(Symmetry, verdict.Refusal, isProved: true);
    }
}
