// The flow of a charge that acts as h on the bond, in floating point. It is found as for a finite group, with ρ and z⁻¹
// as polynomials in t. After k sites, q·χᵏ is the character of y, whose coefficients are whole numbers. They are
// rounded at the least k that also explains the longest block.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class ChargeFlowEstimate(BondCut cut, int blocking, Charge charge, FloatMatrix onBond)
{
    /// <summary>How near a float must be to a whole number to count as one.</summary>
    private const double NearlyWhole = 0.1;

    /// <summary>The flow, or null if its coefficients do not round to within a margin.</summary>
    public FactoredFraction? Flow(double expIndex, double margin)
    {
        // For each k, the coefficients of q·(χ/d)ᵏ.
        var x = InverseTimesSigma(margin);
        Dictionary<int, double> Closed() =>
            x.ToDictionary(term => term.Key, term => expIndex * term.Value.Trace().Real);
        List<Dictionary<int, double>> closed = [Closed()];
        foreach (var u in cut.Sites.Take(blocking))
        {
            FloatTensor[] sectors = [.. charge.Projectors.Select(projector => u.Then(projector.ToFloats()))];
            ArrayLimits.Work.Check(BigInteger.Pow(cut.Bond, 3) * u.Letters.Count * x.Count * sectors.Length);
            x = WithOneMoreSite(x, (sector, matrix) => sectors[sector].FromRight(matrix, u), (a, b) => a + b);
            closed.Add(Closed());
        }

        foreach (var (sites, coefficients) in closed.Index())
        {
            if (Rounded(coefficients, sites, closed[^1], margin * expIndex) is { } character)
            {
                return FactoredFraction.Of(character) / TensorCharge.Character(charge).Pow(sites);
            }
        }

        return null;
    }

    /// <summary>z⁻¹·Σ by powers of t, without the states whose weight is noise.</summary>
    private Dictionary<int, FloatMatrix> InverseTimesSigma(double margin)
    {
        var states = onBond.HermitianSpectrum().Select(e => (e.Value, Projector: e.Row.Adjoint() * e.Row)).ToList();
        double reference = states.MaxBy(state => cut.Mean(state.Projector).Real).Value;
        return states
            .Where(state => cut.Mean(state.Projector).Real > margin * margin)
            .GroupBy(state => (int)Math.Round(reference - state.Value), state => state.Projector)
            .ToDictionary(level => level.Key, level => Sum(level) * cut.Sigma);
    }

    /// <summary>The character of y for so many sites, if whole numbers fit both it and the longest block.</summary>
    private Polynomial? Rounded(
        Dictionary<int, double> given,
        int sites,
        Dictionary<int, double> longest,
        double margin
    )
    {
        int d = charge.Matrix.Rows;
        double states = Math.Pow(d, sites);
        var whole = given.ToDictionary(term => term.Key, term => Math.Round(term.Value * states));
        bool areWhole = given.All(term => Math.Abs(term.Value * states - whole[term.Key]) <= NearlyWhole);
        var powers = whole.Keys.Where(power => whole[power] != 0).ToList();
        if (!areWhole || powers.Count == 0 || states * margin > 1 / NearlyWhole)
        {
            return null;
        }

        double[] shares = [.. charge.Projectors.Select(projector => projector.Trace().ToComplex().Real / d)];
        var predicted = whole.ToDictionary(term => term.Key, term => term.Value / states);
        for (int site = sites; site < blocking; site++)
        {
            predicted = WithOneMoreSite(predicted, (sector, value) => shares[sector] * value, (a, b) => a + b);
        }

        if (!longest.All(term => Math.Abs(term.Value - predicted[term.Key]) <= margin))
        {
            return null;
        }

        MpuLimits.FlowDegree.Check((long)powers.Max() - powers.Min());
        var range = Enumerable.Range(powers.Min(), powers.Max() - powers.Min() + 1);
        return new([.. range.Select(power => (Cyclotomic)(long)whole.GetValueOrDefault(power))]);
    }

    /// <summary>The product of a polynomial and one that has a map for each level of the charge.</summary>
    private Dictionary<int, T> WithOneMoreSite<T>(Dictionary<int, T> polynomial, Func<int, T, T> map, Func<T, T, T> add)
    {
        var product = new Dictionary<int, T>();
        foreach (var (power, coefficient) in polynomial)
        {
            foreach (var (sector, level) in charge.Levels.Index())
            {
                var image = map(sector, coefficient);
                product[power + level] = product.TryGetValue(power + level, out var sum) ? add(sum, image) : image;
            }
        }

        return product;
    }
}
