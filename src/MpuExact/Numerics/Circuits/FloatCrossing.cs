// A defect that crosses a cut to the left, as in CutAction. If it carries the representation F, then x is F, and the
// flow is 1/Tr F.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <param name="defect">The defect.</param>
/// <param name="dimension">That of its sites together.</param>
internal sealed class FloatCrossing(FloatDefect defect, int dimension) : IFloatAction
{
    /// <summary>How near a level of a charge must be to a whole number of steps.</summary>
    private const double NearlyWhole = 0.1;

    public BondCut Cut { get; } = new(Identity(dimension) / dimension, []);

    public IReadOnlyList<FloatMatrix> Generators => defect.Operators;

    public (Complex Value, double Error) Flow(FloatMatrix rho, FloatMatrix z) => (1 / z.Trace(), 0);

    public FactoredFraction? FlowOf(Charge charge, FloatMatrix h, double margin)
    {
        double[] values = [.. h.HermitianSpectrum().Select(e => e.Value)];
        double[] levels = Array.ConvertAll(values, value => value - values[^1]);
        if (levels.Any(level => Math.Abs(level - Math.Round(level)) > NearlyWhole))
        {
            return null;
        }

        int[] rounded = Array.ConvertAll(levels, level => (int)Math.Round(level));
        var multiplicities = Range(rounded[0] + 1).Select(k => (Cyclotomic)rounded.Count(level => level == k));
        return FactoredFraction.Of(new Polynomial([.. multiplicities])).Pow(-1);
    }
}
