namespace MpuExact;

public sealed partial class StatePhase
{
    /// <summary>Truncation breaks a symmetry by the root of the discarded weight.</summary>
    private const double UsualTolerance = 0.01;

    /// <summary>Estimates the phase of a state from its arrays, as DMRG leaves them. Nothing is proved.</summary>
    /// <param name="sites">
    /// A unit cell in any gauge, or all the sites of an open chain, whose outer bonds have dimension 1 or are left out.
    /// </param>
    /// <param name="layout">The order of the axes left, physical and right.</param>
    /// <param name="generators">Each on a site, or on a few.</param>
    /// <param name="isOpen">Whether the sites are an open chain even if they could be a cell.</param>
    /// <param name="tolerance">The largest residual of a symmetry: above 0, and by default and at most 0.01.</param>
    /// <exception cref="InputException">A shape does not fit, or an entry is not finite.</exception>
    /// <exception cref="ArgumentException">A matrix does not fit, or the state is zero.</exception>
    /// <exception cref="InconclusiveException">The arrays are too ill-conditioned, or the chain too short.</exception>
    public static StatePhase Estimate(
        IReadOnlyList<(string Place, NumpyArray Array)> sites,
        TensorLayout layout,
        IReadOnlyList<Generator> generators,
        bool isOpen = false,
        double? tolerance = null
    )
    {
        if (!layout.IsOfState)
        {
            throw new InputException($"the layout '{layout}'", "a state has the axes left, physical and right");
        }

        var arrays = ArrayModel.Of(sites, layout, isOpen);
        var residuals = new Residuals(tolerance ?? UsualTolerance, arrays.Precision);
        int[] dimensions = [.. arrays.Arrays.Select(site => site.Size.Out)];
        int period = arrays.IsOpen
            ? Enumerable.Range(1, sites.Count).First(p => dimensions.Skip(p).SequenceEqual(dimensions.SkipLast(p)))
            : sites.Count;
        var symmetry = CellMatrices.OnFewestPeriods(dimensions[..period], generators, second: null, out int cell);
        var method = new StateEstimate(symmetry, residuals, cell);
        var floats = arrays.ToFloats();
        if (arrays.IsOpen)
        {
            var chain = new SchmidtChain(floats, residuals.NoiseAfterGauge).InCells(cell);
            residuals.AllowFor(chain.Condition);
            return method.OfChain(
                chain,
                $"this is the state at the middle cut of an open chain of {sites.Count} sites"
            );
        }

        var balanced = new BalancedCell([.. Enumerable.Range(0, cell).Select(site => floats[site % period])]);
        residuals.AllowFor(balanced.Condition);
        return method.OfUniform(balanced.Tensor);
    }
}
