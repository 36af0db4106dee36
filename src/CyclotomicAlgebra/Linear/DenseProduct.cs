// The product of dense matrices, modulo primes below 2²⁸ at every embedding. With the denominators cleared, no
// coefficient of the result exceeds (inner dimension)·max‖a‖₁·max‖b‖₁, which fixes the number of primes. Each costs φ
// products of residues, and φ² terms for each entry that goes in or out.

namespace CyclotomicAlgebra;

internal static class DenseProduct
{
    /// <summary>The modulus is at least 2 to this power times the result, as SmallRemainders asks.</summary>
    private const int SpareBits = 2;

    /// <summary>Whether both factors are well filled, and the three matrices of a size for the dense methods.</summary>
    public static bool Suits(Matrix left, Matrix right, ZumbroichBasis basis)
    {
        long cells = (long)left.Rows * right.Columns;
        return DenseEmbeddings.Suit((long)left.Rows * left.Columns, left.NonzeroCount, basis)
            && DenseEmbeddings.Suit((long)right.Rows * right.Columns, right.NonzeroCount, basis)
            && DenseEmbeddings.Suit(cells, cells, basis);
    }

    /// <summary>The product, or null if the primes or the memory do not suffice.</summary>
    public static Matrix? Of(Matrix left, Matrix right, ZumbroichBasis basis)
    {
        var (leftDenominator, rightDenominator) = (left.Denominator, right.Denominator);
        if (Cleared(left, basis, leftDenominator) is not { } a || Cleared(right, basis, rightDenominator) is not { } b)
        {
            return null;
        }

        var terms = (BigInteger)left.Columns * basis.Degree * basis.Degree;
        if (PrimesPast(terms << (a.Height + b.Height + SpareBits), basis) is not { } primes)
        {
            return null;
        }

        uint[] Residues(DenseEmbeddings embeddings)
        {
            var lefts = embeddings.Evaluate(a.Residues(embeddings.Kernel), left.Rows, left.Columns, basis.Degree);
            var rights = embeddings.Evaluate(b.Residues(embeddings.Kernel), right.Rows, right.Columns, basis.Degree);
            return embeddings.Interpolate([.. lefts.Zip(rights, (x, y) => x * y)]);
        }

        uint[][] residues = [.. primes.Select(Residues)];
        PrimeField[] fields = [.. primes.Select(embeddings => embeddings.Field)];
        var denominator = leftDenominator * rightDenominator;
        var entries =
            fields.Length <= 2 && denominator.GetBitLength() <= Cyclotomic.WordBits
                ? FromWords(LiftToWords(fields, residues), basis, (long)denominator)
                : FromIntegers(SmallRemainders.OfPrimes(fields, 1), residues, basis, denominator);
        return FromCells(left.Rows, right.Columns, entries);
    }

    private static Matrix FromCells(int rows, int columns, Cyclotomic[] cells)
    {
        var starts = new int[rows + 1];
        var indices = new int[cells.Length];
        for (int row = 0; row < rows; row++)
        {
            starts[row + 1] = starts[row] + columns;
            for (int column = 0; column < columns; column++)
            {
                indices[starts[row] + column] = column;
            }
        }

        var everyCell = new SparseRows<Cyclotomic>(rows, columns, starts, indices, cells);
        return new(Array.Exists(cells, value => value.IsZero) ? everyCell.With(cells) : everyCell);
    }

    private static IntegralRows? Cleared(Matrix matrix, ZumbroichBasis basis, BigInteger denominator) =>
        IntegralRows.Of(matrix, basis, [.. Enumerable.Repeat(denominator, matrix.Rows)]);

    private static List<DenseEmbeddings>? PrimesPast(BigInteger bound, ZumbroichBasis basis)
    {
        var primes = new List<DenseEmbeddings>();
        var modulus = BigInteger.One;
        foreach (var embeddings in DenseEmbeddings.Of(basis))
        {
            primes.Add(embeddings);
            modulus *= embeddings.Field.Prime;
            if (modulus > bound)
            {
                return primes;
            }
        }

        return null;
    }

    /// <summary>The integers nearest to zero with the residues of one prime p, or of two, as r + p·t.</summary>
    private static long[] LiftToWords(PrimeField[] fields, uint[][] residues)
    {
        var (first, last) = (fields[0], fields[^1]);
        long prime = (long)first.Prime;
        long modulus = fields.Length == 1 ? prime : prime * (long)last.Prime;
        long Nearest(long x) => x - (modulus & ((modulus / 2 - x) >> 63));

        uint[] low = residues[0];
        var words = GC.AllocateUninitializedArray<long>(low.Length);
        if (fields.Length == 1)
        {
            for (int k = 0; k < words.Length; k++)
            {
                words[k] = Nearest(low[k]);
            }

            return words;
        }

        ulong inverse = last.Inverse(last.Residue(prime));
        ulong scaled = last.Scaled(inverse);
        for (int k = 0; k < words.Length; k++)
        {
            ulong t = last.Subtract(
                last.Multiply(residues[1][k], inverse, scaled),
                last.Multiply(low[k], inverse, scaled)
            );
            words[k] = Nearest(low[k] + prime * (long)t);
        }

        return words;
    }

    private static Cyclotomic[] FromWords(long[] words, ZumbroichBasis basis, long denominator)
    {
        var entries = new Cyclotomic[words.Length / basis.Degree];
        if (basis.Degree == 1)
        {
            for (int cell = 0; cell < entries.Length; cell++)
            {
                entries[cell] = Cyclotomic.FromWord(words[cell], denominator);
            }

            return entries;
        }

        for (int cell = 0; cell < entries.Length; cell++)
        {
            var coefficients = new long[basis.Degree];
            long sizes = 0;
            for (int i = 0; i < coefficients.Length; i++)
            {
                coefficients[i] = words[i * entries.Length + cell];
                sizes |= WordVectors.Size(coefficients[i]);
            }

            entries[cell] = sizes == 0 ? 0 : Cyclotomic.FromWords(basis, coefficients, sizes, denominator);
        }

        return entries;
    }

    private static Cyclotomic[] FromIntegers(
        SmallRemainders remainders,
        uint[][] residues,
        ZumbroichBasis basis,
        BigInteger denominator
    )
    {
        var entries = new Cyclotomic[residues[0].Length / basis.Degree];
        for (int cell = 0; cell < entries.Length; cell++)
        {
            var coefficients = remainders.Lift(residues, cell, basis.Degree, stride: entries.Length);
            bool isZero = Array.TrueForAll(coefficients, c => c.IsZero);
            entries[cell] = isZero ? 0 : Cyclotomic.FromCoefficients(basis, coefficients, denominator);
        }

        return entries;
    }
}
