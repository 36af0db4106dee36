// The flow of a normal tensor on a coset g·T. It is found as for one element, with ρ and z⁻¹ written as polynomials in
// t whose coefficients are matrices: X ↦ Σ (ρ·U)·X·U† takes z⁻¹·Σ, in at most 2k steps, to an X that it only multiplies
// by χ. Only the powers of t that occur are kept, so gaps between the weights cost little.

using MatrixPolynomial = System.Collections.Generic.Dictionary<MpuExact.Weight, CyclotomicAlgebra.Matrix>;

namespace MpuExact;

internal static class TensorFlow
{
    public static FactoredFraction Of(NormalTensor normal, IMatrixFamily onSite, IMatrixFamily onBond)
    {
        var u = normal.Tensor.Operator;
        var sectors = onSite.Terms.ToList();
        var transfers = sectors.ConvertAll(sector => new TransferMap(Mpo.OnSite(sector.Matrix) * u, u, 1));
        var traces = sectors.ConvertAll(sector => sector.Matrix.Trace());
        var weights = sectors.ConvertAll(sector => sector.Weight);

        var x = onBond.Inverse().Terms.ToDictionary(term => term.Weight, term => term.Matrix * normal.Sigma);
        int steps = 0;
        for (; steps < 2 * normal.Blocking; steps++)
        {
            var next = Multiply(x, weights, (sector, matrix) => transfers[sector].Apply(matrix));
            var ifSettled = Multiply(x, weights, (sector, matrix) => traces[sector] * matrix);
            if (next.Count == ifSettled.Count && next.All(term => term.Value == ifSettled.GetValueOrDefault(term.Key)))
            {
                break;
            }

            x = next;
        }

        var closed = x.Select(term => (term.Key, normal.Index.Exp * (normal.Lambda * term.Value).Trace()));
        return FactoredFraction.Of(new LaurentPolynomial(closed)) / FactoredFraction.Of(onSite.Trace()).Pow(steps);
    }

    /// <summary>The product of a polynomial of matrices and one with a map for each of some weights.</summary>
    private static MatrixPolynomial Multiply(MatrixPolynomial x, List<Weight> weights, Func<int, Matrix, Matrix> map)
    {
        MpuLimits.TensorEntries.Check((long)x.Count * weights.Count);
        var product = new MatrixPolynomial();
        foreach (var (power, matrix) in x)
        {
            foreach (var (sector, weight) in weights.Index())
            {
                var image = map(sector, matrix);
                product[power + weight] = product.TryGetValue(power + weight, out var earlier)
                    ? earlier + image
                    : image;
            }
        }

        return product.Where(term => !term.Value.IsZero).ToDictionary();
    }
}
