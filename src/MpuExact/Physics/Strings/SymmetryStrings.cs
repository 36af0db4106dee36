// A string of ρ_g is pulled back through the gates of the standard form, one at a time, and what arrives is split
// into its two edges and its bulk. The string starts and ends between two gates v, so each edge lies under one gate u.

namespace MpuExact;

/// <summary>The strings ρ_g ⊗ … ⊗ ρ_g of a symmetric MPU U, evolved as U†·(string)·U.</summary>
/// <remarks>Immutable and thread-safe. Elements are those of the model's <see cref="Symmetry.Group"/>.</remarks>
public sealed class SymmetryStrings
{
    private readonly MpuLayer _layer;

    /// <summary>Prepares the strings of a model.</summary>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public SymmetryStrings(Mpu mpu) => _layer = new(mpu);

    /// <summary>The number k of sites that an edge covers on either side of the string's end.</summary>
    public int EdgeRadius => _layer.Form.Blocking;

    /// <summary>Evolves a long string of an element, and factorises it as L ⊗ ρ_g ⊗ … ⊗ ρ_g ⊗ R.</summary>
    public StringEdges Edges(int element)
    {
        int k = EdgeRadius;
        var rho = OnSite(element);
        var (network, evolved, end) = Evolve(rho, 2 * k);
        var left = evolved.Take(network.Inputs(Enumerable.Range(0, 2 * k)));
        var right = evolved.Take(network.Inputs(Enumerable.Range(end - k, 2 * k)));
        for (int site = 2 * k; site < end - k; site++)
        {
            if (!evolved.TryRemove(network.Inputs(site), rho))
            {
                throw new System.Diagnostics.UnreachableException("A symmetric MPU keeps the bulk of a string.");
            }
        }

        if (left is null || right is null || evolved.Support.Any())
        {
            throw new System.Diagnostics.UnreachableException("A symmetric MPU factorises a string.");
        }

        // The edges are defined up to reciprocal scalars. They take those of the standard form, so that L is D_{e,g}.
        var (row, column, value) = left.Entries.First();
        var scale = DomainWall(0, element)[row, column] / value;
        return new(scale * left, evolved.Scalar / scale * right, (rho.Rows * rho.Trace()).AbsSquared().Pow(k));
    }

    /// <summary>
    /// D_{g,h} = u†·(x_g ⊗ y_h)·u, on 2k sites: what arises where a string of g on the left meets one of h on the
    /// right.
    /// </summary>
    public Matrix DomainWall(int left, int right) =>
        _layer.Form.UInverse * _layer.Form.X[left].Kronecker(_layer.Form.Y[right]) * _layer.Form.U;

    /// <summary>
    /// The interferometer's ⟨X⟩. A qubit controls a swap of a region with a copy of it, before and after the evolved
    /// string acts on the infinite-temperature state.
    /// </summary>
    /// <param name="element">The string's element g.</param>
    /// <param name="radius">The region has this number k ≥ 1 of sites on either side of the string's left end.</param>
    public Cyclotomic Interference(int element, int radius)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(radius, 1);
        EvolutionLimits.Sites.Check(2L * radius);

        // The qubit's two branches carry S·V and V·S, and ⟨X⟩ is their overlap.
        var (network, evolved, _) = Evolve(OnSite(element), radius + EdgeRadius);
        return evolved.SwapEcho(network.Inputs(Enumerable.Range(EdgeRadius - radius, 2 * radius)));
    }

    /// <summary>
    /// Measures <see cref="Interference"/> at <paramref name="points"/> ≥ 2 radii from <see cref="EdgeRadius"/> up, and
    /// fits the line.
    /// </summary>
    public InterferenceLine Line(int element, int points = 4)
    {
        if (points < 2)
        {
            throw new ArgumentException($"a line needs at least 2 points, not {points}");
        }

        EvolutionLimits.Sites.Check(2L * EdgeRadius + 2L * points - 2);
        return new([.. Enumerable.Range(EdgeRadius, points).Select(radius => (radius, Interference(element, radius)))]);
    }

    private Matrix OnSite(int element) => _layer.Mpu.Symmetry.Representation[element];

    /// <summary>
    /// A string from site k to before site End, with at least so many sites in it and as many outside.
    /// </summary>
    private (Network Network, ProductOperator Evolved, int End) Evolve(Matrix rho, int atLeast)
    {
        int length = (atLeast / _layer.Width + 1) * _layer.Width;
        var network = new Network(2 * length, [rho.Rows]);
        _layer.AddTo(network);
        return (network, network.Evolve(rho, Enumerable.Range(EdgeRadius, length)), EdgeRadius + length);
    }
}
