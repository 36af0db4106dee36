// Lenstra–Lenstra–Lovász reduction in integers. With dᵢ the Gram determinant of the first i vectors, the
// Gram–Schmidt coefficients times those determinants, λ, are integers, and every division below is exact.

namespace MpuExact;

/// <summary>A basis of Zⁿ that stays reduced while the weights of a linear form grow.</summary>
internal sealed class ReducedLattice(int size)
{
    private readonly BigInteger[][] _basis =
    [
        .. Enumerable
            .Range(0, size)
            .Select(i => Enumerable.Range(0, size).Select(j => (BigInteger)(i == j ? 1 : 0)).ToArray()),
    ];

    /// <summary>A nonzero vector a for which |a|² + |Σ aₖ·wₖ|² is nearly least.</summary>
    public IReadOnlyList<BigInteger> Shortest(IReadOnlyList<(BigInteger X, BigInteger Y)> weights)
    {
        var (d, lambda) = Orthogonalize(weights);
        for (int k = 1; k < size; )
        {
            for (int j = k - 1; j >= 0; j--)
            {
                var q = (2 * lambda[k][j] + lambda[k][j].Sign * d[j + 1]) / (2 * d[j + 1]);
                if (q.IsZero)
                {
                    continue;
                }

                _basis[k] = [.. _basis[k].Zip(_basis[j], (a, b) => a - q * b)];
                lambda[k][j] -= q * d[j + 1];
                for (int i = 0; i < j; i++)
                {
                    lambda[k][i] -= q * lambda[j][i];
                }
            }

            var mu = lambda[k][k - 1];
            var exchanged = (d[k - 1] * d[k + 1] + mu * mu) / d[k];
            if (100 * exchanged >= 99 * d[k])
            {
                k++;
                continue;
            }

            (_basis[k], _basis[k - 1], lambda[k], lambda[k - 1]) = (_basis[k - 1], _basis[k], lambda[k - 1], lambda[k]);
            lambda[k][k - 1] = mu;
            for (int i = k + 1; i < size; i++)
            {
                var old = lambda[i][k];
                lambda[i][k] = (d[k + 1] * lambda[i][k - 1] - mu * old) / d[k];
                lambda[i][k - 1] = (exchanged * old + mu * lambda[i][k]) / d[k + 1];
            }

            d[k] = exchanged;
            k = Math.Max(1, k - 1);
        }

        return _basis[0];
    }

    private static BigInteger Dot(IEnumerable<BigInteger> a, IEnumerable<BigInteger> b) =>
        a.Zip(b, BigInteger.Multiply).Aggregate(BigInteger.Add);

    private (BigInteger[] D, BigInteger[][] Lambda) Orthogonalize(IReadOnlyList<(BigInteger X, BigInteger Y)> weights)
    {
        BigInteger[][] vectors =
        [
            .. _basis.Select(a =>
                (BigInteger[])[.. a, Dot(a, weights.Select(w => w.X)), Dot(a, weights.Select(w => w.Y))]
            ),
        ];
        BigInteger[][] lambda = [.. _basis.Select(_ => new BigInteger[size])];
        BigInteger[] d = [1, .. new BigInteger[size]];
        for (int k = 0; k < size; k++)
        {
            for (int j = 0; j <= k; j++)
            {
                var u = Dot(vectors[k], vectors[j]);
                for (int i = 0; i < j; i++)
                {
                    u = (d[i + 1] * u - lambda[k][i] * lambda[j][i]) / d[i];
                }

                (j < k ? ref lambda[k][j] : ref d[k + 1]) = u;
            }
        }

        return (d, lambda);
    }
}
