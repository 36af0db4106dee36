// The estimate for one tensor on every site. Its steps are those of certifying in docs/mathematics.md, with a norm in
// place of each equation. Every such norm is a mean over states, so each claim is also tried on the worst states.
//
// With B = ρ·U·ρ† = z⁻¹·U·z and Λ = 1, z is unitary and is the fixed point of X ↦ Σ U†·X·B/d. That map is nilpotent
// otherwise, so a few steps find z from any generic start. A charge Q is conserved when C = Q·U − U·Q equals
// U·h − h·U, which makes h the fixed point of h ↦ Σ U†·(h·U + C)/d.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class UniformEstimate(IReadOnlyList<FloatTensor> sites, Symmetry symmetry, Residuals residuals)
{
    private const string Unitarity = "unitarity";

    public MpuEstimate Run()
    {
        var (phase, scale) = Find();
        return MpuEstimate.Rounded(phase, symmetry, residuals, scale);
    }

    public (FloatPhase Phase, double Scale) Find()
    {
        var cell = new BalancedCell(sites);
        residuals.AllowFor(cell.Condition);
        var form = CanonicalForm.Of(cell, residuals.NoiseAfterGauge, out double defect)
            ?? throw residuals.Failure(RefusalReason.NotUnitary, Unitarity, defect);
        var unitarity = new UnitarityEstimate(form, residuals.Noise, residuals.Tolerance);
        var index = unitarity.Index ?? throw residuals.Failure(RefusalReason.NotUnitary, Unitarity, unitarity.Residual);
        residuals.Require(RefusalReason.NotUnitary, Unitarity, unitarity.Residual);

        var given = cell.Over(form.LogScale);
        var roundedAgain = given + cell.Rounding(residuals.Epsilon, form.LogScale);
        void RequireOnWorstStates(RefusalReason reason, string what, Func<FloatTensor, FloatTensor> image)
        {
            var search = new WorstState(given, image(given));
            var (worst, word) = search.Search(residuals.Tolerance);
            double rounding =
                worst <= residuals.Tolerance
                    ? 0
                    : (
                        new WorstState(roundedAgain, image(roundedAgain)).DefectsOf(word) - search.DefectsOf(word)
                    ).Norm();
            residuals.Require(reason, $"{what} on a rare state of {word.Length + 1} sites", worst, rounding);
        }

        RequireOnWorstStates(RefusalReason.NotUnitary, Unitarity, u => u);
        _ = symmetry.FinitePart;
        int k = unitarity.Blocking;
        List<FloatMatrix> onBond = [];
        foreach (var (generator, (what, element)) in symmetry.All.Zip(FloatSymmetry.Elements(symmetry)))
        {
            var (z, image) = (Intertwiner(form, k, element), element.ImageOf(form.Tensor));
            residuals.Require(RefusalReason.NotSymmetric, what, form.Cut.Size(z * image - form.Tensor * z));
            RequireOnWorstStates(RefusalReason.NotSymmetric, what, element.ImageOf);
            onBond.Add(generator is Charge charge ? OnBond(form, k, charge) : z);
        }

        return (new(index, [(new TensorFlows(form.Cut, k, index, onBond), 1)]), Math.Exp(form.LogScale));
    }

    private static FloatMatrix Intertwiner(CanonicalForm form, int blocking, FloatSemilinear element)
    {
        var image = element.ImageOf(form.Tensor);
        var z = Generic(form.Bond, form.Bond);

        // 2k steps are enough without noise, and as many again remove what the noise let through.
        for (int step = 0; step < 4 * blocking; step++)
        {
            var next = form.Tensor.FromLeft(z, image);
            z = next.Over(form.Cut.Size(next));
        }

        return z;
    }

    private FloatMatrix OnBond(CanonicalForm form, int blocking, Charge charge)
    {
        var u = form.Tensor;
        var q = FloatSymmetry.InSteps(charge);
        var commutator = u.Then(q) - u.After(q);
        var h = Zero(form.Bond, form.Bond);
        for (int step = 0; step <= 2 * blocking; step++)
        {
            h = u.FromLeft(Identity(form.Bond), h * u + commutator);
        }

        double defect = form.Cut.Size(commutator - (u * h - h * u));
        residuals.Require(RefusalReason.NotSymmetric, FloatSymmetry.What(charge), defect);
        return h;
    }
}
