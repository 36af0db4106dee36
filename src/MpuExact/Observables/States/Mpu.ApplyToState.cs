namespace MpuExact;

public sealed partial class Mpu
{
    /// <summary>
    /// The state U·ψ, or that after some steps, trimmed. Its site is the larger of the state's and the model's.
    /// </summary>
    /// <exception cref="ArgumentException">Neither site is a power of the other, or an angle is free.</exception>
    /// <exception cref="InvalidMpuException">The model is not unitary. It need not be symmetric.</exception>
    public Mps Apply(Mps state, int steps = 1)
    {
        var u = steps < 0 ? ToMpo().Adjoint() : ToMpo();
        var (d, cell) = (state.PhysicalDimension, u.InputDimension);
        if (Mps.SitesIn(Math.Max(d, cell), Math.Min(d, cell)) is not int sites)
        {
            throw new ArgumentException($"the state has sites of dimension {d}, and the model {cell}");
        }

        EvolutionLimits.Steps.Check(Math.Abs((long)steps));

        // A unitary keeps the norm, and so the leading eigenvalue of the transfer map.
        _ = WithSymmetry(Symmetry.None(PhysicalDimension)).Invariants;
        var (drive, image) = d < cell ? (u, state.Operator.Blocked(sites)) : (u.Blocked(sites), state.Operator);
        for (long step = 0; step < Math.Abs((long)steps); step++)
        {
            image = (drive * image).Trim();
        }

        return new(image, d < cell ? state.Eigenvalue?.Pow(sites) : state.Eigenvalue);
    }
}
