// The echelon form R and the rank of a dense matrix A, modulo primes below 2²⁸ at every embedding.
//
// A rank modulo a prime is a lower bound. A bad prime shows as a lower rank or later pivots, and is dropped. Let M be
// the product of the others, and r their rank. No product of matrices is needed for the proof; bounds do it.
//
//   The rank. Every minor of size r + 1 is divisible by M. Once M is past Hadamard's bound on their conjugates, they
//   are zero.
//   The echelon form. If N ≡ D·R modulo M for an integer D, then (pivot columns of A)·N − D·A is divisible by M. If N
//   and D are so small that its coefficients are below M, it is zero: the rows of A lie in the space of N/D, which has
//   only r rows.
//
// The cost is one elimination for each embedding and each 14 bits of the result. If a matrix has few columns without a
// pivot, as in solving for one vector, M is a power of the first prime instead, which needs no further eliminations.

namespace CyclotomicAlgebra;

internal sealed class DenseElimination
{
    /// <summary>With so many pivots for each other column, digits are cheaper than primes, as measured.</summary>
    private const int PivotsPerLiftedColumn = 12;

    private readonly Matrix _matrix;
    private readonly ZumbroichBasis _basis;
    private readonly IntegralRows _integral;
    private readonly List<PrimeField> _fields = [];

    /// <summary>For each good prime, the coefficients of the entries of R in its columns without a pivot.</summary>
    private readonly List<uint[]> _residues = [];
    private int[] _pivots = [];
    private (BigInteger Sum, BigInteger Squares)[]? _norms;

    private DenseElimination(Matrix matrix, ZumbroichBasis basis, IntegralRows integral) =>
        (_matrix, _basis, _integral) = (matrix, basis, integral);

    private bool IsFullRank => _pivots.Length == _matrix.Columns;

    private int[] FreeColumns => [.. Enumerable.Range(0, _matrix.Columns).Except(_pivots)];

    private (BigInteger Sum, BigInteger Squares)[] Norms => _norms ??= _integral.Norms();

    private bool DigitsPay => _pivots.Length >= PivotsPerLiftedColumn * (_matrix.Columns - _pivots.Length);

    /// <summary>With N and D at most L, a coefficient of the difference is at most φ·L·Σ‖a‖₁ over a row of A.</summary>
    private BigInteger Margin => _basis.Degree * Norms.Max(norm => norm.Sum);

    /// <summary>Null if the matrix would take too much memory.</summary>
    public static DenseElimination? Of(Matrix matrix, ZumbroichBasis basis) =>
        IntegralRows.Of(matrix, basis) is { } integral ? new(matrix, basis, integral) : null;

    /// <summary>The rank, or null if the primes ran out.</summary>
    public int? Rank()
    {
        foreach (bool isDue in Primes())
        {
            if (IsFullRank || LargerMinorsVanish() || (isDue && Recover() is not null))
            {
                return _pivots.Length;
            }
        }
        return null;
    }

    /// <summary>The nonzero rows of the reduced row echelon form, or null if the primes ran out.</summary>
    public Matrix? Reduce()
    {
        foreach (bool isDue in Primes())
        {
            if (IsFullRank)
            {
                return Matrix.Identity(_matrix.Columns);
            }

            if (isDue && Recover() is { } fractions)
            {
                return Assemble(fractions);
            }

            if (_fields.Count == 1 && DigitsPay && RecoverFromDigits() is { } lifted)
            {
                return Assemble(lifted);
            }
        }
        return null;
    }

    /// <summary>Tries for the fractions are a quarter apart, so that few primes and few tries are wasted.</summary>
    private static int NextTry(int primes) => primes + primes / 4 + 1;

    /// <summary>Takes in one good prime after another, and tells whether it is time to try for the fractions.</summary>
    private IEnumerable<bool> Primes()
    {
        int due = 1;
        foreach (var embeddings in DenseEmbeddings.Of(_basis))
        {
            if (Add(embeddings))
            {
                bool isDue = _fields.Count <= 1 || _fields.Count >= due;
                due = isDue ? NextTry(_fields.Count) : due;
                yield return isDue;
            }
        }
    }

    /// <summary>Reduces modulo one more prime, and tells whether it was as good as the best so far.</summary>
    private bool Add(DenseEmbeddings embeddings)
    {
        var (rows, columns) = (_matrix.Rows, _matrix.Columns);
        uint[] coefficients = _integral.Residues(embeddings.Kernel);
        var (first, firstPivots) = embeddings.Evaluate(coefficients, rows, columns, embeddings: 1)[0].RowReduce();
        int[] pivots = [.. firstPivots];
        int verdict = Elimination.ComparePivots(pivots, _pivots);
        if (verdict < 0)
        {
            return false;
        }

        if (verdict > 0)
        {
            _pivots = pivots;
            _fields.Clear();
            _residues.Clear();
        }

        // Full column rank is common, and one embedding proves it.
        if (IsFullRank)
        {
            return true;
        }

        int[] free = FreeColumns;
        var images = embeddings.Evaluate(coefficients, rows, columns, _basis.Degree);
        for (int i = 0; i < images.Length; i++)
        {
            var (basis, found) = i == 0 ? (first, firstPivots) : images[i].RowReduce();
            if (!found.SequenceEqual(pivots))
            {
                return false;
            }

            images[i] = basis.SelectColumns(free);
        }

        _fields.Add(embeddings.Field);
        _residues.Add(embeddings.Interpolate(images));
        return true;
    }

    private bool LargerMinorsVanish()
    {
        long modulusBits = _fields.Sum(field => (long)ulong.Log2(field.Prime));
        return BitsOfSquaredMinors(_pivots.Length + 1) <= 2 * modulusBits;
    }

    /// <summary>The square of a minor's conjugate is at most the product of Σ‖a‖₁² over its rows.</summary>
    private long BitsOfSquaredMinors(int size) =>
        Norms.Select(norm => norm.Squares.GetBitLength()).OrderDescending().Take(size).Sum();

    private CommonFractions? Recover() =>
        CommonFractions.Find(_fields, SmallRemainders.OfPrimes, [.. _residues], _basis, Margin);

    /// <summary>The fractions from powers of the first prime, or null if it is bad or the matrix too large.</summary>
    private CommonFractions? RecoverFromDigits()
    {
        int[] free = FreeColumns;
        var embeddings = DenseEmbeddings.Of(_basis).First(each => each.Field.Prime == _fields[0].Prime);
        if (PadicSolver.Of(_matrix, _integral, embeddings, _pivots, free) is not { } solver)
        {
            return null;
        }

        // In an echelon form, these coefficients are zero.
        bool IsLeftOfPivot(int k) => free[k % free.Length] < _pivots[k / free.Length % _pivots.Length];
        int[] leftOfPivots = [.. Enumerable.Range(0, _residues[0].Length).Where(IsLeftOfPivot)];

        // Tries cost more than digits, so they are few until the digits could hold a quotient of two minors' norms.
        long bitsOfAQuotient = _basis.Degree * BitsOfSquaredMinors(_pivots.Length) + Margin.GetBitLength();
        long enough = bitsOfAQuotient / (long)ulong.Log2(_fields[0].Prime) + 1;
        var digits = new List<uint[]>();
        for (long due = 2; solver.NextDigits() is { } next && leftOfPivots.All(k => next[k] == 0); )
        {
            digits.Add(next);
            if (digits.Count < due)
            {
                continue;
            }

            PrimeField[] power = [.. Enumerable.Repeat(_fields[0], digits.Count)];
            if (CommonFractions.Find(power, SmallRemainders.OfDigits, [.. digits], _basis, Margin) is { } fractions)
            {
                return fractions;
            }

            due = digits.Count < enough ? Math.Min(2 * digits.Count, enough) : NextTry(digits.Count);
        }

        return null;
    }

    private Matrix Assemble(CommonFractions fractions)
    {
        int[] free = FreeColumns;
        Cyclotomic[] entries = fractions.InLowestTerms();
        var builder = new SparseBuilder<Cyclotomic>(
            _pivots.Length,
            _matrix.Columns,
            _pivots.Length * (free.Length + 1L)
        );
        for (int row = 0; row < _pivots.Length; row++)
        {
            // The entries to the left of the pivot are zero modulo every prime, and are dropped.
            builder.Add(_pivots[row], 1);
            foreach (var (j, column) in free.Index())
            {
                builder.Add(column, entries[row * free.Length + j]);
            }

            builder.EndRow();
        }
        return new(builder.Build());
    }
}
