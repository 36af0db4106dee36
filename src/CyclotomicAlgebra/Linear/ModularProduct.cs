// The product of matrices, modulo primes at every embedding. A root of unity has coefficients 0 and ±1 in the
// basis, so those of an entry are at most (inner dimension)·max‖a‖₁·max‖b‖₁, which fixes the number of primes.
// That is the way for sparse matrices and large fields. Small integers go to IntegerProduct, other dense matrices to
// DenseProduct, and a sparse matrix times a dense one, with small entries in a small field, to WordProduct.

namespace CyclotomicAlgebra;

internal static class ModularProduct
{
    /// <summary>Converting a small entry costs about as much as this many products of entries.</summary>
    private const int ConversionCost = 4;

    /// <summary>And as much as this many in dense matrices, over a field up to the degree below.</summary>
    private const int DenseConversionCost = 2;
    private const int LargestCheapDegree = 32;

    /// <summary>It costs one more for each so many bits.</summary>
    private const int BitsPerProduct = 256;

    /// <summary>Converting a long entry costs this many products of BigIntegers for each root of unity.</summary>
    private const int TermsPerRoot = 8;

    /// <summary>The size of the entries is judged from the first so many of each factor.</summary>
    private const int Sampled = 64;

    /// <summary>Whether each entry is used often enough to repay converting it.</summary>
    public static bool Pays(Matrix left, Matrix right)
    {
        long cost = left.Storage.ProductCost(right.Storage);
        long entries = left.NonzeroCount + right.NonzeroCount + Math.Min(cost, (long)left.Rows * right.Columns);
        int leftHeight = Cyclotomic.LargestHeight(Sample(left));
        int rightHeight = Cyclotomic.LargestHeight(Sample(right));
        long ofHeight = Math.Max(leftHeight, rightHeight) / BitsPerProduct;
        if (cost > (ConversionCost + ofHeight) * entries)
        {
            return true;
        }

        if (cost > (DenseConversionCost + ofHeight) * entries && ConvertDensely(left, right))
        {
            return true;
        }

        // Past a word, a product of two entries is a product of BigIntegers for each pair of their terms.
        if (leftHeight + rightHeight <= Cyclotomic.WordBits)
        {
            return false;
        }

        double termsPerEntry = cost * MeanTerms(left) * MeanTerms(right) / entries;
        return termsPerEntry / (TermsPerRoot * (1 + ofHeight)) > CommonConductor(left, right);
    }

    public static Matrix Of(Matrix left, Matrix right)
    {
        if (IntegerProduct.Of(left, right) is { } product)
        {
            return product;
        }

        var basis = ZumbroichBasis.Join(left.Conductor, right.Conductor);
        var dense = DenseProduct.Suits(left, right, basis) ? DenseProduct.Of(left, right, basis) : null;
        return dense ?? Sparse(left, right, basis);
    }

    public static Matrix Sparse(Matrix left, Matrix right, ZumbroichBasis basis)
    {
        var (leftDenominator, rightDenominator) = (left.Denominator, right.Denominator);
        var denominator = leftDenominator * rightDenominator;
        var a = leftDenominator * left;
        var b = rightDenominator * right;
        if (denominator <= long.MaxValue && WordProduct.Applies(a, b, basis))
        {
            return WordProduct.Of(a, b, basis, (long)denominator);
        }

        var bound = a.Columns * MatrixResidues.Size(a) * MatrixResidues.Size(b);
        var images = new MatrixResidues(basis);
        foreach (var field in ChineseRemainder.ForBits(basis.Conductor, bound.GetBitLength()).Fields)
        {
            var lefts = MatrixResidues.Evaluate(a, basis, field);
            var rights = MatrixResidues.Evaluate(b, basis, field);
            images.Add(field, [.. lefts.Zip(rights, (x, y) => x * y)]);
        }
        return images.Integral(denominator);
    }

    private static ReadOnlySpan<Cyclotomic> Sample(Matrix matrix) =>
        matrix.Storage.Values.AsSpan(0, Math.Min(Sampled, matrix.NonzeroCount));

    private static double MeanTerms(Matrix matrix)
    {
        long terms = 0;
        foreach (var value in Sample(matrix))
        {
            terms += value.IsInWords
                ? value.Words.Length - value.Words.Count(0L)
                : value.Numerators().Count(c => !c.IsZero);
        }

        return (double)terms / Math.Max(1, Sample(matrix).Length);
    }

    /// <summary>Entries that never meet may have no common field within the limit. That gives a huge number.</summary>
    private static long CommonConductor(Matrix left, Matrix right)
    {
        long common = 1;
        foreach (var value in left.Storage.Values.Concat(right.Storage.Values))
        {
            common = common % value.Conductor == 0 ? common : Integers.Lcm(common, value.Conductor);
            if (common > ArithmeticLimits.Conductor.Maximum)
            {
                return long.MaxValue;
            }
        }

        return common > ArithmeticLimits.Conductor.Value ? long.MaxValue : common;
    }

    private static bool ConvertDensely(Matrix left, Matrix right)
    {
        long conductor = CommonConductor(left, right);
        return conductor <= 4 * LargestCheapDegree
            && ZumbroichBasis.Of((int)conductor) is { Degree: <= LargestCheapDegree } basis
            && DenseProduct.Suits(left, right, basis);
    }
}
