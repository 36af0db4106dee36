using static MpuExact.Leg;

namespace MpuExact;

/// <summary>
/// Matrices of one shape, indexed by letters: the tensor of an MPS, or of an MPU with the letter (out, in).
/// </summary>
/// <param name="tensor">With the legs <see cref="Letter"/>, left for the rows and right for the columns.</param>
internal sealed class MatrixFamily(Tensor<Cyclotomic> tensor)
{
    public static readonly Leg Letter = new("letter");

    private Integral? _integral;

    public Tensor<Cyclotomic> Tensor => tensor;

    public int Rows => tensor.SizeOf(Left);

    public int Columns => tensor.SizeOf(Right);

    /// <summary>Each matrix transposed.</summary>
    public MatrixFamily Transpose => new(tensor.Exchange(Left, Right));

    private Integral Cleared => _integral ??= new(tensor);

    public static MatrixFamily operator *(MatrixFamily family, Matrix right) =>
        new(family.Tensor.Rename(Right, Between) * right.WithLegs(Between, Right));

    public static MatrixFamily operator *(Matrix left, MatrixFamily family) =>
        (family.Transpose * left.Transpose()).Transpose;

    public MatrixFamily Map(Func<Cyclotomic, Cyclotomic> function) => new(tensor.Map(function));

    /// <summary>The nonzero matrices.</summary>
    public IEnumerable<(long Letter, Matrix Matrix)> Matrices()
    {
        foreach (var letter in tensor.Ordered(Letter, Left, Right).Entries.GroupBy(e => e.Indices[0]))
        {
            var entries = letter.Select(e => ((int)e.Indices[1], (int)e.Indices[2], e.Value));
            yield return (letter.Key, Matrix.FromEntries(Rows, Columns, entries));
        }
    }

    /// <summary>The transfer map: the sum over letters of this[letter]·x·other[letter]†.</summary>
    public Matrix Transfer(Matrix x, MatrixFamily other)
    {
        // With the denominators cleared, only the entries of the result are brought to lowest terms.
        var (ket, bra) = (Cleared, other.Cleared);
        var denominator = x.Denominator;
        var sum = ket.Numerators * (denominator * x).WithLegs(Right, Right.Prime) * bra.Conjugates.Prime(Left, Right);
        return sum.ToMatrix(Left, Left.Prime) / (ket.Denominator * denominator * bra.Denominator);
    }

    public bool SameAs(MatrixFamily other) =>
        Rows == other.Rows && Columns == other.Columns && tensor.SameAs(other.Tensor);

    private sealed class Integral
    {
        public Integral(Tensor<Cyclotomic> tensor)
        {
            Denominator = tensor.Denominator();
            Numerators = Denominator * tensor;
            Conjugates = Numerators.Conjugate();
        }

        public BigInteger Denominator { get; }

        public Tensor<Cyclotomic> Numerators { get; }

        public Tensor<Cyclotomic> Conjugates { get; }
    }
}
