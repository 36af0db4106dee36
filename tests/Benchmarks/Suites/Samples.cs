namespace Exact.Benchmarks;

/// <summary>Random numbers of conductor n, as their coefficients on all n-th roots of unity.</summary>
internal static class Samples
{
    /// <summary>Every coefficient is from −9 to 9.</summary>
    public static long[] Dense(Random random, int n) =>
        OfFullConductor(() => [.. Enumerable.Range(0, n).Select(_ => random.NextInt64(-9, 10))]);

    /// <summary>Three coefficients are not zero.</summary>
    public static long[] Sparse(Random random, int n) =>
        OfFullConductor(() =>
        {
            long[] coefficients =
            [
                .. Enumerable.Range(0, n).Select(e => e < 3 ? random.NextInt64(1, 10) * (2 * random.Next(2) - 1) : 0),
            ];
            random.Shuffle(coefficients);
            return coefficients;
        });

    /// <summary>An expression for a vector of numbers in Q(ζₙ), with the functions of timer.gp.</summary>
    public static string InPari(IEnumerable<Cyclotomic> values, int n)
    {
        string Coefficients(Cyclotomic value) =>
            $"[{string.Join(',', Numerators(value, n))}]{(value.IsAlgebraicInteger ? "" : $"/{value.Denominator}")}";
        return $"numbers({n}, [{string.Join(',', values.Select(Coefficients))}])";
    }

    public static string InPari(Matrix matrix, int n) => $"rowwise({matrix.Columns}, {InPari(Cells(matrix), n)})";

    /// <summary>A matrix over Q(ζₙ), as flint_matrices.c reads it.</summary>
    public static string InFlint(Matrix matrix, int n)
    {
        var entries = Cells(matrix).Select(value => $"{value.Denominator} {string.Join(' ', Numerators(value, n))}");
        return $"{matrix.Rows} {matrix.Columns} {string.Join(' ', entries)}";
    }

    private static IEnumerable<Cyclotomic> Cells(Matrix matrix) =>
        Enumerable
            .Range(0, matrix.Rows * matrix.Columns)
            .Select(cell => matrix[cell / matrix.Columns, cell % matrix.Columns]);

    /// <summary>The coefficients on all n-th roots of unity, times the denominator.</summary>
    private static BigInteger[] Numerators(Cyclotomic value, int n)
    {
        var powers = new BigInteger[n];
        foreach (var (exponent, coefficient) in (value * value.Denominator).Terms)
        {
            powers[exponent * (n / value.Conductor)] = coefficient.Numerator;
        }

        return powers;
    }

    private static long[] OfFullConductor(Func<long[]> draw) =>
        Enumerable
            .Repeat(draw, int.MaxValue)
            .Select(next => next())
            .First(c => Cyclotomic.FromPowers(c).Conductor == c.Length);
}
