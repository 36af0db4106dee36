// The flows at a cut of a chain of tensors: X ↦ Σ (ρ·U)·X·U†/χ takes z⁻¹·Σ across the k sites left of the cut, and then
// q = e^ind·Tr X. One more site would change nothing, which gives the error.

namespace MpuExact;

/// <param name="cut">The cut.</param>
/// <param name="blocking">k.</param>
/// <param name="index">The chiral index.</param>
/// <param name="symmetry">That of a site.</param>
/// <param name="charges">h for each charge.</param>
internal sealed class TensorFlows(
    BondCut cut,
    int blocking,
    ChiralIndex index,
    Symmetry symmetry,
    IReadOnlyList<FloatMatrix> charges
) : IFlowEstimates
{
    /// <summary>Each step magnifies the noise by d/|χ|, so none is taken once X stands this still.</summary>
    private const double Still = 1e-12;

    private readonly double _expIndex = ((Cyclotomic)index.Exp).ToComplex().Real;

    public (Complex Value, double Error) Flow(int g, IReadOnlyList<FloatMatrix> z) =>
        Flow(symmetry.FinitePart.Symmetry.Representation[g].ToFloats(), z[0]);

    /// <summary>The same for any unitary on the site whose trace is not zero.</summary>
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

    public ChargeFlow? FlowOfCharge(int position, double margin) =>
        new ChargeFlowEstimate(cut, blocking, symmetry.Charges[position], charges[position]).Flow(_expIndex, margin);
}
