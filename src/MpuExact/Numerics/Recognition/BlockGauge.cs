// Removes a dense gauge from one simple block that need not be unitary. Traces do not depend on the gauge, so they name
// the fields worth trying: at the scale that was given, and then over the largest trace of one letter or of two. In a
// standard basis the entries lie in that field too. A guess is kept only if, back in the given gauge, it is near the
// given tensor.

namespace MpuExact;

internal static class BlockGauge
{
    private const int LargestBond = 32;
    private const int MostLettersTraced = 24;
    private const int MostSeeds = 6;

    /// <summary>The exact tensors that are found, in one field after another.</summary>
    public static IEnumerable<Guess> Guesses(GivenCell given, IEnumerable<int?> conductors, double tolerance)
    {
        var (tensor, logScale) = (given.Balanced.Tensor, given.Balanced.LogScale);
        if (tensor.Left is 1 or > LargestBond || !(given.Condition * given.Arrays.Precision.Epsilon <= tolerance))
        {
            yield break;
        }

        double zero = Math.Min(100 * tolerance, 0.05);
        var letters = tensor.Letters.OrderByDescending(letter => letter.Norm()).Take(MostLettersTraced).ToList();
        Complex[] ofOne = [.. letters.Select(a => a.Trace())];
        Complex[] ofTwo = [.. letters.SelectMany(_ => letters, (a, b) => (a * b).Trace())];
        var pivot = Largest(ofOne).Magnitude > zero ? Largest(ofOne) : Complex.Sqrt(Largest(ofTwo));
        Complex[] divisors = [Math.Exp(-logScale), pivot];
        foreach (var divisor in divisors.Where(divisor => divisor.Magnitude > zero && Complex.IsFinite(divisor)))
        {
            var scaled = tensor / divisor;
            var traces = ofOne.Select(t => t / divisor).Concat(ofTwo.Select(t => t / divisor / divisor));
            var recognizers = conductors.Select(n => new Recognizer(given.Arrays.Precision.Epsilon, tolerance, n));
            foreach (var recognizer in recognizers.Where(each => traces.All(t => each.Recognize(t) is not null)))
            {
                foreach (var guess in InStandardBases(scaled, recognizer, zero).Where(g => g.Distance <= tolerance))
                {
                    yield return guess with
                    {
                        LogScale = logScale + Math.Log(divisor.Magnitude),
                        Phase = divisor.Phase,
                    };
                }
            }
        }
    }

    private static Complex Largest(Complex[] traces) => traces.MaxBy(trace => Math.Round(trace.Magnitude, 3));

    private static IEnumerable<Guess> InStandardBases(FloatTensor tensor, Recognizer recognizer, double zero)
    {
        var bases = new StandardBasis(tensor, sigma: null, zero);
        Func<IEnumerable<FloatMatrix>>[] searches =
        [
            bases.Seeds,
            () => bases.Seeds(z => recognizer.Recognize(z)?.Value.ToComplex()),
        ];
        var seeds = searches.SelectMany(search => search().Take(MostSeeds));
        foreach (var basis in seeds.Select(bases.From).OfType<FloatMatrix>())
        {
            var inverse = basis.Inverse();
            if (recognizer.Recognize(basis * tensor * inverse) is { } exact)
            {
                var restored = inverse * FloatTensor.Of(exact) * basis;
                yield return new(exact, (restored - tensor).Norm() / tensor.Norm());
            }
        }
    }
}
