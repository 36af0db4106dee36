// A matrix whose rows are multiplied by integers that clear their denominators, laid out densely for reduction modulo
// many primes. Each coefficient is cut into digits of 24 bits, which all carry its sign.
//
// ‖a‖₁ is the sum of the sizes of a's coefficients: no conjugate of a is larger, and since a root of unity has
// coefficients 0 and ±1 in the basis, no coefficient of a·b exceeds ‖a‖₁·‖b‖₁.

namespace CyclotomicAlgebra;

internal sealed class IntegralRows
{
    private const int DigitBits = DigitTable.DigitBits;

    /// <summary>512 MiB. One long entry among many short ones could ask for far more.</summary>
    private const long MostDigits = 1 << 27;

    private readonly SparseRows<Cyclotomic> _rows;
    private readonly ZumbroichBasis _basis;
    private readonly int _cells;

    /// <summary>Digit number t of coefficient i of the entry in cell c is at (t·φ + i)·cells + c.</summary>
    private readonly int[] _digits;

    private IntegralRows(Matrix matrix, ZumbroichBasis basis, BigInteger[] factors, int height)
    {
        (_rows, _basis, _cells) = (matrix.Storage, basis, matrix.Rows * matrix.Columns);
        (Height, Length) = (height, DigitTable.Length(height));
        _digits = new int[Length * basis.Degree * _cells];
        for (int row = 0; row < _rows.Rows; row++)
        {
            if (height <= Cyclotomic.WordBits && factors[row].GetBitLength() <= Cyclotomic.WordBits)
            {
                LayWords(row, (long)factors[row]);
            }
            else
            {
                LayIntegers(row, factors[row]);
            }
        }
    }

    /// <summary>Every coefficient is below 2 to this power in size.</summary>
    public int Height { get; }

    /// <summary>The number of digits of a coefficient.</summary>
    public int Length { get; }

    /// <summary>Each row times its factor, or null if that would take too much memory.</summary>
    public static IntegralRows? Of(Matrix matrix, ZumbroichBasis basis, BigInteger[] factors)
    {
        long height = 0;
        for (int row = 0; row < matrix.Rows; row++)
        {
            height = Math.Max(height, HeightOf(matrix.Storage.RowValues(row), basis, factors[row]));
        }

        long coefficients = (long)matrix.Rows * matrix.Columns * basis.Degree;
        return coefficients <= MostDigits / DigitTable.Length(height) ? new(matrix, basis, factors, (int)height) : null;
    }

    /// <summary>Each row times its own denominator, which changes no echelon form.</summary>
    public static IntegralRows? Of(Matrix matrix, ZumbroichBasis basis)
    {
        var rows = Enumerable.Range(0, matrix.Rows);
        return Of(matrix, basis, [.. rows.Select(row => Cyclotomic.CommonDenominator(matrix.Storage.RowValues(row)))]);
    }

    /// <summary>One digit of one coefficient of each entry of a row.</summary>
    public ReadOnlySpan<int> Digits(int place, int coefficient, int row) =>
        _digits.AsSpan((place * _basis.Degree + coefficient) * _cells + row * _rows.Columns, _rows.Columns);

    /// <summary>The stored residues of the coefficients, in the layout of <see cref="DenseEmbeddings"/>.</summary>
    public uint[] Residues(DenseResidueKernel kernel)
    {
        // A product divides by 2³², so the powers of the base are encoded twice.
        var powers = new uint[Length];
        for (int place = 0; place < Length; place++)
        {
            powers[place] =
                place == 0
                    ? kernel.Encode(kernel.Encode(1))
                    : (uint)(((ulong)powers[place - 1] << DigitBits) % kernel.Prime);
        }

        return kernel.Combine(powers, _digits, _basis.Degree * _cells);
    }

    /// <summary>The image when ζ goes to a power of the root of a field of <see cref="DenseResidueMatrix"/>.</summary>
    public DenseResidueMatrix Image(PrimeField field, int power)
    {
        var kernel = new DenseResidueKernel((uint)field.Prime);
        ulong root = field.Pow(field.RootOfUnity(_basis.Conductor), (ulong)Integers.Mod(power, _basis.Conductor));
        uint[] roots = Array.ConvertAll(_basis.Exponents, exponent => kernel.Encode(field.Pow(root, (ulong)exponent)));
        uint[] image = kernel.Multiply(roots, Residues(kernel), rows: 1, inner: roots.Length, _cells);
        return new(field, kernel, _rows.Rows, _rows.Columns, image);
    }

    /// <summary>For each row, Σ‖a‖₁ and Σ‖a‖₁² over its entries.</summary>
    public (BigInteger Sum, BigInteger Squares)[] Norms()
    {
        long sizeBits = Height + long.Log2(_basis.Degree) + 1;
        long squaresBits = 2 * sizeBits + long.Log2(_rows.Columns) + 1;
        return squaresBits < 64 ? Norms<ulong>()
            : squaresBits < 128 ? Norms<UInt128>()
            : Norms<BigInteger>();
    }

    private static long HeightOf(ReadOnlySpan<Cyclotomic> values, ZumbroichBasis basis, BigInteger factor)
    {
        if (factor.IsOne && basis.Degree == 1)
        {
            return Cyclotomic.LargestHeight(values);
        }

        long factorBits = (factor - 1).GetBitLength();
        long height = 0;
        foreach (ref readonly var value in values)
        {
            // Rewriting in a larger basis adds at most a bit for each odd prime.
            int rewriting = value.Conductor == basis.Conductor ? 0 : basis.OddPrimes;
            long denominatorBits = value.IsInWords ? value.DenominatorHeight : value.Denominator.GetBitLength();
            height = Math.Max(height, value.Height + rewriting + factorBits - (denominatorBits - 1));
        }

        return height;
    }

    private (BigInteger Sum, BigInteger Squares)[] Norms<T>()
        where T : IBinaryInteger<T>
    {
        var norms = new (BigInteger Sum, BigInteger Squares)[_rows.Rows];
        for (int row = 0; row < norms.Length; row++)
        {
            var (sum, squares) = (T.Zero, T.Zero);
            foreach (int column in _rows.RowIndices(row))
            {
                var size = T.Zero;
                for (int place = Length - 1; place >= 0; place--)
                {
                    size = (size << DigitBits) + T.CreateTruncating(SizeOfDigits(place, row * _rows.Columns + column));
                }

                sum += size;
                squares += size * size;
            }

            norms[row] = (BigInteger.CreateChecked(sum), BigInteger.CreateChecked(squares));
        }

        return norms;
    }

    private ulong SizeOfDigits(int place, int cell)
    {
        ulong size = 0;
        for (int i = 0; i < _basis.Degree; i++)
        {
            size += (ulong)WordVectors.Size(_digits[(place * _basis.Degree + i) * _cells + cell]);
        }

        return size;
    }

    private void LayWords(int row, long factor)
    {
        var values = _rows.RowValues(row);
        var columns = _rows.RowIndices(row);
        var digits = _digits.AsSpan(row * _rows.Columns);
        if (factor == 1 && _basis.Degree == 1 && Length == 1)
        {
            for (int k = 0; k < values.Length; k++)
            {
                digits[columns[k]] = (int)values[k].Words[0];
            }

            return;
        }

        var (cells, plane, length) = (_cells, _basis.Degree * _cells, Length);
        long[]? powers = null;
        for (int k = 0; k < values.Length; k++)
        {
            ref readonly var value = ref values[k];
            long scale = value.WordDenominator == 1 ? factor : factor / value.WordDenominator;
            var words =
                value.Conductor == _basis.Conductor
                    ? value.Words
                    : InLargerBasis(value.Words, value.Basis, powers ??= new long[_basis.Conductor]);
            for (int i = 0; i < words.Length; i++)
            {
                // Division and remainder both keep the sign.
                long rest = scale * words[i];
                int at = i * cells + columns[k];
                for (int place = 1; place < length; place++, at += plane)
                {
                    (rest, digits[at]) = (rest / (1 << DigitBits), (int)(rest % (1 << DigitBits)));
                }

                digits[at] = (int)rest;
            }
        }
    }

    private void LayIntegers(int row, BigInteger factor)
    {
        var digits = new int[Length];
        var powers = new BigInteger[_basis.Conductor];
        for (int k = _rows.Starts[row]; k < _rows.Starts[row + 1]; k++)
        {
            var value = _rows.Values[k];
            var scale = factor / value.Denominator;
            var numerators =
                value.Conductor == _basis.Conductor
                    ? value.Numerators()
                    : InLargerBasis<BigInteger>(value.Numerators(), value.Basis, powers);
            int cell = row * _rows.Columns + _rows.Indices[k];
            for (int i = 0; i < numerators.Length; i++)
            {
                DigitTable.Split(scale.IsOne ? numerators[i] : scale * numerators[i], digits);
                for (int place = 0; place < digits.Length; place++)
                {
                    _digits[(place * _basis.Degree + i) * _cells + cell] = numerators[i].Sign * digits[place];
                }
            }
        }
    }

    private ReadOnlySpan<T> InLargerBasis<T>(ReadOnlySpan<T> coefficients, ZumbroichBasis own, T[] powers)
        where T : IBinaryInteger<T>
    {
        Array.Clear(powers);
        for (int i = 0; i < coefficients.Length; i++)
        {
            powers[own.Exponents[i] * (_basis.Conductor / own.Conductor)] = coefficients[i];
        }

        _basis.Reduce<T>(powers, powers);
        return powers.AsSpan(0, _basis.Degree);
    }
}
