// The flows at a cut of a chain of tensors: X ↦ Σ (ρ·U)·X·U†/χ takes z⁻¹·Σ across the k sites left of the cut, and then
// q = e^ind·Tr X. One more site would change nothing, which gives the error.

namespace MpuExact;

/// <param name="cut">The cut.</param>
/// <param name="blocking">k.</param>
/// <param name="index">The chiral index.</param>
/// <param name="generators">The matrix on the bond of each generator.</param>
internal sealed class TensorFlows(BondCut cut, int blocking, ChiralIndex index, IReadOnlyList<FloatMatrix> generators)
    : IFloatAction
{
    /// <summary>Each step magnifies the noise by d/|χ|, so none is taken once X stands this still.</summary>
    private const double Still = 1e-12;

    private readonly double _expIndex = ((Cyclotomic)index.Exp).ToComplex().Real;

    public BondCut Cut => cut;

    public IReadOnlyList<FloatMatrix> Generators => generators;

    public (Complex Value, double Error) Flow(FloatMatrix rho, FloatMatrix z)
    {
        var overCharacter = rho / (rho.Trace() / rho.RowCount);
        var x = z.Adjoint() * cut.Sigma;
        FloatTensor[] sites = [.. cut.Sites.Take(blocking + 1)];
        bool isUniform = sites is [var first, var second, ..] && first == second;
        foreach (var (step, u) in sites.Index())
        {
            var next = u.Then(overCharacter).FromRight(x, u);
            if (step == blocking || (isUniform && (next - x).Norm() <= Still * x.Norm()))
            {
                return (_expIndex * x.Trace(), (next.Trace() / x.Trace() - 1).Magnitude);
            }

            x = next;
        }

        return (_expIndex * x.Trace(), 0);
    }

    public FactoredFraction? FlowOf(Charge charge, FloatMatrix h, double margin) =>
        new ChargeFlowEstimate(cut, blocking, charge, h).Flow(_expIndex, margin);
}
