// The state vector of a ring, with the MPU applied one site at a time while both its bonds stay open. The vector is
// never normalised and the tensor is scaled to algebraic integers, so no step takes a greatest common divisor. A step
// costs L·dᴸ⁺¹·D³ products, of numbers whose length grows linearly in time.

using static MpuExact.Leg;

namespace MpuExact;

/// <summary>The exact state of a ring after some steps of an MPU. Immutable and thread-safe.</summary>
public sealed class PeriodicChain
{
    // The sites after the first, all sites together, and the bond at which the ring will close.
    private static readonly Leg Rest = new("rest");
    private static readonly Leg Ring = new("ring");
    private static readonly Leg Seam = new("seam");

    private readonly MpuTensor _drive;
    private readonly int _cells;
    private readonly Lazy<EntanglementSpectrum> _half;

    private PeriodicChain(MpuTensor drive, int cells, Matrix amplitudes, int time)
    {
        (_drive, _cells, Amplitudes, Time) = (drive, cells, amplitudes, time);
        _half = new(() =>
        {
            int half = (int)BigInteger.Pow(drive.PhysicalDimension, cells / 2);
            var schmidt = amplitudes.WithLegs((Left, half), (Right, amplitudes.Rows / half)).ToMatrix(Left, Right);
            return EntanglementSpectrum.OfDensity(schmidt * schmidt.Adjoint());
        });
    }

    /// <summary>The number of steps taken.</summary>
    public int Time { get; }

    /// <summary>The state as a column, not normalised, with site 0 the most significant.</summary>
    public Matrix Amplitudes { get; }

    /// <summary>
    /// The spectrum of the first half of the ring, rounded down to whole sites, or for gates to whole pairs.
    /// </summary>
    public EntanglementSpectrum Half => _half.Value;

    /// <summary>The ring at time 0.</summary>
    /// <param name="drive">The MPU of one step.</param>
    /// <param name="sites">The length of the ring: at least 2, and for gates even and at least 4.</param>
    /// <param name="state">
    /// The initial state, which need not be symmetric; by default <see cref="Mps.SymmetricProduct"/>.
    /// </param>
    /// <exception cref="InvalidMpuException">The drive is not a symmetric MPU.</exception>
    /// <exception cref="ArgumentException">
    /// The length or the state does not fit, or the state vanishes on this ring.
    /// </exception>
    public static PeriodicChain Start(Mpu drive, int sites, Mps? state = null)
    {
        var model = drive.AsTensor();
        int cell = drive.Form.Period;
        int cells = sites / cell;
        if (cells < 2 || sites % cell != 0)
        {
            string lengths = cell switch
            {
                1 => "at least 2 sites",
                2 => "an even number of sites from 4",
                _ => $"a multiple of {cell} sites from {2 * cell}",
            };
            throw new ArgumentException($"the ring needs {lengths}, not {sites}");
        }

        EvolutionLimits.Sites.Check(sites);
        EvolutionLimits.SchmidtRank.Check(BigInteger.Pow(drive.PhysicalDimension, cells / 2 * cell));
        var initial = Mps.For(drive, model, state);
        var tensor = ((TensorAction)model.BondAction).Normal.Tensor;
        EvolutionLimits.Entangled.Check(
            BigInteger.Pow(drive.PhysicalDimension, sites)
                * BigInteger.Pow(Math.Max(tensor.BondDimension, initial.BondDimension), 2)
        );
        var amplitudes = initial.Operator.OnRing(cells);
        if (amplitudes.IsZero)
        {
            throw new ArgumentException($"the state is zero on a ring of {sites} sites");
        }

        var integral = new MpuTensor((Cyclotomic)tensor.Named.Denominator() * tensor.Named);
        return new(integral, cells, amplitudes.Denominator * amplitudes, 0);
    }

    /// <summary>The ring one step later.</summary>
    public PeriodicChain Next()
    {
        EvolutionLimits.Steps.Check(Time + 1);
        int d = _drive.PhysicalDimension;
        (Leg, long)[] firstAndRest = [(In, d), (Rest, Amplitudes.Rows / d)];
        var state = Amplitudes.WithLegs(firstAndRest);
        var work = state * state.Delta(Left, Seam, _drive.BondDimension);
        for (int k = 0; k < _cells; k++)
        {
            // The tensor acts on the first site, which then goes to the back.
            var acted = (_drive.Named * work).Rename(Right, Left);
            work = acted.Fuse(Ring, Rest, Out).Split(Ring, firstAndRest);
        }

        return new(_drive, _cells, work.Trace(Left, Seam).ToMatrix([In, Rest], []), Time + 1);
    }
}
