// Weights under which a short vector of exponents is a flow with no index that needs few sites. They choose among
// generators, and decide nothing.
//
// Multiplying by χᵏ must clear a flow's denominators, and bring its other values below that at 1. So each place is
// measured in steps of χ, and times log d, which makes the weights the same for every blocking of ρ.

namespace RepRing;

internal static class FlowWeights
{
    /// <summary>The weight of one step in blocking, against the exponents themselves.</summary>
    private const double BlockingWeight = 1 << 8;

    /// <summary>The index outweighs any blocking, so that generators have none where they can.</summary>
    private const long IndexWeight = 1L << 32;

    /// <summary>
    /// A row for each exponent, with an entry for each prime of d and each place of the other families.
    /// </summary>
    public static BigInteger[][] Of(Character rho, IReadOnlyList<FlowFamily> families)
    {
        var identity = families[0];
        var positions = Enumerable.Range(0, families[^1].End);
        double[] logIndex = new double[families[^1].End];
        foreach (var (i, prime) in identity.Units.Primes.Index())
        {
            logIndex[identity.Start + i] = BigInteger.Log(prime.Prime);
        }

        var ofIndex = identity.Units.Primes.Select(
            (_, i) =>
                positions.Select(position => (BigInteger)(position == identity.Start + i ? IndexWeight : 0)).ToArray()
        );
        BigInteger[][] columns =
        [
            .. ofIndex,
            .. families.Skip(1).SelectMany(family => OfPlaces(rho, family, logIndex)),
        ];
        return [.. positions.Select(position => Array.ConvertAll(columns, column => column[position]))];
    }

    /// <summary>For each place of a family's field, the sites that each exponent costs there.</summary>
    private static IEnumerable<BigInteger[]> OfPlaces(Character rho, FlowFamily family, double[] logIndex)
    {
        double logDimension = BigInteger.Log(rho.Degree);
        var steps = family.Units.Sizes(rho.Values[family.Lead]);
        var sizes = family.Units.Generators.Select(family.Units.Sizes).ToArray();
        int embeddings = steps.Count - family.Units.Primes.Count;
        BigInteger Weight(int place, int position)
        {
            double size = position >= family.Start && position < family.End ? sizes[position - family.Start][place] : 0;
            double sites =
                place < embeddings
                    ? (size - logIndex[position]) / Math.Max(logDimension - steps[place], 1e-9)
                    : size / steps[place];
            return (BigInteger)Math.Round(BlockingWeight * logDimension * sites);
        }

        return steps.Select((_, place) => logIndex.Select((_, position) => Weight(place, position)).ToArray());
    }
}
