// If every root of p is real, Descartes' rule is exact: the coefficients of p(x + a) change sign once for each root
// above a, with multiplicity. Bisection with these counts finds the unit cell of every root. A count costs n²/2
// products; once a cell holds a single root, the sign of p decides in n.

namespace MpuExact;

internal static class RealRoots
{
    /// <summary>
    /// For a monic polynomial with only real roots, none above <paramref name="top"/>: each integer c ≥ 1 with the number
    /// of roots in (c − 1, c], from the top down, and then 0 with the number of the others. Empty cells are left out.
    /// </summary>
    public static List<(long Cell, int Count)> Locate(Polynomial polynomial, long top)
    {
        var denominator = Matrix.Diagonal(polynomial.Coefficients).Denominator;
        var integral = new Polynomial(denominator) * polynomial;
        var cells = new List<(long, int)>();
        void Bisect(long low, int aboveLow, long high, int aboveHigh)
        {
            if (aboveLow == aboveHigh)
            {
                return;
            }

            if (high - low == 1)
            {
                cells.Add((high, aboveLow - aboveHigh));
                return;
            }

            long middle = (low + high) / 2;
            int above = aboveLow - aboveHigh > 1 ? CountAbove(integral, middle) : integral.Evaluate(middle).Sign() == (aboveLow % 2 == 0 ? 1 : -1) ? aboveLow : aboveHigh;
            Bisect(middle, above, high, aboveHigh);
            Bisect(low, aboveLow, middle, above);
        }

        int positive = CountAbove(integral, 0);
        Bisect(0, positive, top, 0);
        if (positive < polynomial.Degree)
        {
            cells.Add((0, polynomial.Degree - positive));
        }

        return cells;
    }

    private static int CountAbove(Polynomial polynomial, long point)
    {
        Cyclotomic[] shifted = [.. polynomial.Coefficients];
        for (int i = 0; i < polynomial.Degree; i++)
        {
            for (int k = polynomial.Degree - 1; k >= i; k--)
            {
                shifted[k] += point * shifted[k + 1];
            }
        }

        int[] signs = [.. shifted.Select(c => c.Sign()).Where(sign => sign != 0)];
        return signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
    }
}
