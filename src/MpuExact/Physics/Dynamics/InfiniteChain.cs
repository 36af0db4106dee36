namespace MpuExact;

/// <summary>A symmetric normal MPS on the infinite chain, after some steps of an MPU. Nothing is truncated.</summary>
/// <remarks>
/// Immutable and thread-safe. A drive given as gates acts on pairs of sites, and cuts lie between pairs.
/// </remarks>
public sealed class InfiniteChain
{
    private readonly Mpu _drive;
    private readonly SymmetricState _state;
    private readonly Lazy<EntanglementSpectrum> _cut;

    private InfiniteChain(Mpu drive, SymmetricState state, int time)
    {
        (_drive, _state, Time) = (drive, state, time);
        Class = Representation
            .FromGenerators(
                drive.Symmetry.Group,
                state.Tensor.BondDimension,
                [.. state.Actions.Select(action => action.Gauge)]
            )
            .Class;
        _cut = new(() => EntanglementSpectrum.OfProduct(state.Lambda * state.Sigma));
    }

    /// <summary>The number of steps taken.</summary>
    public int Time { get; }

    /// <summary>The state, at its least bond dimension.</summary>
    public Mps State => new(_state.Tensor, _state.Eigenvalue);

    /// <summary>The state's class in H²(G, U(1)), read from the symmetry on its bond.</summary>
    public CohomologyClass Class { get; }

    /// <summary>The spectrum of one half of the chain.</summary>
    public EntanglementSpectrum Cut => _cut.Value;

    /// <summary>
    /// The spectrum of a long segment, which has two cuts: the products of two values of <see cref="Cut"/>.
    /// </summary>
    public EntanglementSpectrum Segment => Cut.Doubled;

    /// <summary>The chain at time 0.</summary>
    /// <param name="drive">The MPU of one step.</param>
    /// <param name="state">The initial state; by default <see cref="Mps.SymmetricProduct"/>.</param>
    /// <exception cref="InvalidMpuException">The drive is not a symmetric MPU.</exception>
    /// <exception cref="ArgumentException">The state is not a symmetric normal MPS on the drive's sites.</exception>
    /// <exception cref="NotConstructedException">
    /// The state's leading eigenvalue is irrational, and was not given.
    /// </exception>
    public static InfiniteChain Start(Mpu drive, Mps? state = null)
    {
        var tensor = drive.AsTensor();
        return new(tensor, SymmetricState.Of(Mps.For(drive, tensor, state), tensor.Symmetry), 0);
    }

    /// <summary>The chain one step later.</summary>
    /// <exception cref="LimitExceededException">The bond dimensions of the drive and the state multiply to more than
    /// <see cref="EvolutionLimits.SchmidtRank"/>.</exception>
    public InfiniteChain Next() => new(_drive, _state.After(_drive), Time + 1);
}
