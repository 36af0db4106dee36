namespace MpuExact;

public sealed partial class Mpu
{
    /// <summary>The state U·ψ, trimmed. Its site is the larger of the state's and the model's.</summary>
    /// <exception cref="ArgumentException">Neither site is a power of the other, or an angle is free.</exception>
    /// <exception cref="InvalidMpuException">The model is not unitary. It need not be symmetric.</exception>
    public Mps Apply(Mps state)
    {
        var u = ToMpo();
        var (d, cell) = (state.PhysicalDimension, u.InputDimension);
        if (Mps.SitesIn(Math.Max(d, cell), Math.Min(d, cell)) is not int sites)
        {
            throw new ArgumentException($"the state has sites of dimension {d}, and the model {cell}");
        }

        // A unitary keeps the norm, and so the leading eigenvalue of the transfer map.
        _ = WithSymmetry(Symmetry.None(PhysicalDimension)).Invariants;
        return d < cell
            ? new((u * state.Operator.Blocked(sites)).Trim(), state.Eigenvalue?.Pow(sites))
            : new((u.Blocked(sites) * state.Operator).Trim(), state.Eigenvalue);
    }
}
