// The invariants at a cut, from the defects that crossed it, as in CutAction. One that carries the representation F to
// the right multiplies e^ind by dim F and the flow by Tr F, and takes the class of F from that of x.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <param name="symmetry">That of a cell.</param>
/// <param name="siteDimension">That of a site of the circuit.</param>
/// <param name="rightwards">Each defect, and how often it crossed to the right.</param>
internal sealed class CrossingFlows(Symmetry symmetry, int siteDimension, (FloatDefect Defect, long Count)[] rightwards)
    : IFlowEstimates
{
    /// <summary>How near a level of a charge must be to a whole number of steps.</summary>
    private const double NearlyWhole = 0.1;

    private int Generators => symmetry.Generators.Count;

    public FloatPhase ToPhase()
    {
        var index = new ChiralIndex(((Cyclotomic)siteDimension).Pow(rightwards.Sum(c => c.Count * c.Defect.Sites)));
        BondFactor Factor(FloatDefect defect, long count)
        {
            int dimension = (int)Math.Pow(siteDimension, defect.Sites);
            return new(defect.Operators[..Generators], new(Identity(dimension) / dimension, []), -count);
        }

        return new(index, [.. rightwards.Select(c => Factor(c.Defect, c.Count))], this);
    }

    public (Complex Value, double Error) Flow(int g, IReadOnlyList<FloatMatrix> z) =>
        (
            Complex.Exp(
                z.Zip(rightwards, (f, c) => c.Count * Complex.Log(f.Trace())).Aggregate(Complex.Zero, Complex.Add)
            ),
            0
        );

    public ChargeFlow? FlowOfCharge(int position, double margin)
    {
        var flow = FactoredFraction.One;
        foreach (var (defect, count) in rightwards)
        {
            double[] values = [.. defect.Operators[Generators + position].HermitianSpectrum().Select(e => e.Value)];
            double[] levels = Array.ConvertAll(values, value => value - values[^1]);
            if (levels.Any(level => Math.Abs(level - Math.Round(level)) > NearlyWhole))
            {
                return null;
            }

            var multiplicities = Range((int)Math.Round(levels[0]) + 1)
                .Select(k => levels.Count(level => Math.Round(level) == k));
            flow *= FactoredFraction.Of(new Polynomial([.. multiplicities.Select(n => (Cyclotomic)n)])).Pow(count);
        }

        return new(symmetry.Charges[position], flow);
    }
}
