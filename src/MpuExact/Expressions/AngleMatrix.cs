// A matrix that depends on free angles, as the finite sum Σ e^(iθ)·M_θ over rational combinations θ of them. Distinct
// characters are linearly independent, so two such sums agree for all values exactly when they agree term by term.

namespace MpuExact;

internal sealed class AngleMatrix : IEquatable<AngleMatrix>
{
    private readonly Dictionary<Angle, Matrix> _terms = [];
    private int? _hash;

    /// <summary>Terms with one angle add up.</summary>
    public AngleMatrix(int rows, int columns, IEnumerable<(Angle Angle, Matrix Matrix)> terms)
    {
        (Rows, Columns) = (rows, columns);
        long entries = 0;
        foreach (var (angle, matrix) in terms)
        {
            _terms.Remove(angle, out var earlier);
            var sum = earlier is null ? matrix : earlier + matrix;
            if (!sum.IsZero)
            {
                _terms[angle] = sum;
            }

            entries += sum.NonzeroCount - (earlier?.NonzeroCount ?? 0);
            MpuLimits.Phases.Check(_terms.Count);
            MpuLimits.TensorEntries.Check(entries);
        }
    }

    public int Rows { get; }

    public int Columns { get; }

    public IEnumerable<(Angle Angle, Matrix Matrix)> Terms => _terms.Select(term => (term.Key, term.Value));

    public IEnumerable<FreeAngle> FreeAngles => _terms.Keys.SelectMany(angle => angle.Multiples.Keys).Distinct();

    /// <summary>The matrix, if it depends on no free angle.</summary>
    public Matrix? Exact => FreeAngles.Any() ? null : AtZero;

    /// <summary>The matrix where all free angles are 0.</summary>
    public Matrix AtZero => _terms.Count == 0 ? Matrix.Zero(Rows, Columns) : _terms.Values.Aggregate((a, b) => a + b);

    /// <summary>Whether it is unitary for all values.</summary>
    public bool IsUnitary => Rows == Columns && (Adjoint() * this).Equals(Of(Matrix.Identity(Rows)));

    /// <summary>
    /// For a unitary of size n, the angle φ with which its determinant is a constant times e^(i·n·φ). The derivative of
    /// log det U is Tr U†·dU, whose mean is Σ i·dθ·Tr M_θ†·M_θ.
    /// </summary>
    public Angle MeanAngle =>
        Terms.Aggregate(Angle.Zero, (sum, term) =>
            sum + (term.Matrix.Adjoint() * term.Matrix).Trace() / Rows * term.Angle
        );

    private long NonzeroCount => _terms.Values.Sum(matrix => (long)matrix.NonzeroCount);

    /// <summary>The matrix that multiplies one phase.</summary>
    public Matrix this[Angle angle] => _terms.GetValueOrDefault(angle) ?? Matrix.Zero(Rows, Columns);

    public static AngleMatrix operator +(AngleMatrix left, AngleMatrix right) =>
        new(left.Rows, left.Columns, left.Terms.Concat(right.Terms));

    public static AngleMatrix operator -(AngleMatrix left, AngleMatrix right) => left + right.Map(matrix => -matrix);

    public static AngleMatrix operator *(AngleMatrix left, AngleMatrix right) =>
        new(left.Rows, right.Columns, Pairs(left, right, (a, b) => a * b));

    public static AngleMatrix Of(Matrix matrix) => new(matrix.Rows, matrix.Columns, [(Angle.Zero, matrix)]);

    /// <summary>The 1×1 matrix factor·e^(i·angle).</summary>
    public static AngleMatrix Phase(Cyclotomic factor, Angle angle) => new(1, 1, [(angle, Matrix.Diagonal(factor))]);

    public AngleMatrix Kronecker(AngleMatrix other)
    {
        ArithmeticLimits.Dimension.Check(Math.Max((long)Rows * other.Rows, (long)Columns * other.Columns));
        MpuLimits.TensorEntries.Check(NonzeroCount * other.NonzeroCount);
        return new(Rows * other.Rows, Columns * other.Columns, Pairs(this, other, (a, b) => a.Kronecker(b)));
    }

    /// <summary>1 ⊗ this ⊗ 1, for identities of the given sizes.</summary>
    public AngleMatrix Between(BigInteger before, BigInteger after)
    {
        if (before == 1 && after == 1)
        {
            return this;
        }

        MpuLimits.TensorEntries.Check(before * after * Math.Max(Rows, NonzeroCount));
        return Of(Matrix.Identity((long)before)).Kronecker(this).Kronecker(Of(Matrix.Identity((long)after)));
    }

    public AngleMatrix Adjoint() => new(Columns, Rows, Terms.Select(term => (-term.Angle, term.Matrix.Adjoint())));

    public AngleMatrix Conjugate() => new(Rows, Columns, Terms.Select(term => (-term.Angle, term.Matrix.Conjugate())));

    /// <summary>The image under a linear map of matrices.</summary>
    public AngleMatrix Map(Func<Matrix, Matrix> linear)
    {
        (Angle Angle, Matrix Matrix)[] images = [.. Terms.Select(term => (term.Angle, linear(term.Matrix)))];
        var sample = images.Length > 0 ? images[0].Matrix : linear(AtZero);
        return new(sample.Rows, sample.Columns, images);
    }

    /// <summary>The matrix with some parameters fixed at rational multiples of π.</summary>
    public AngleMatrix At(IReadOnlyDictionary<string, Cyclotomic> halfTurns) =>
        new(
            Rows,
            Columns,
            from term in Terms
            let known = term.Angle.At(halfTurns)
            select (known.Free, known.Phase * term.Matrix)
        );

    public bool Equals(AngleMatrix? other) =>
        other is not null
        && (Rows, Columns, _terms.Count) == (other.Rows, other.Columns, other._terms.Count)
        && _terms.All(term => other._terms.GetValueOrDefault(term.Key) == term.Value);

    public override bool Equals(object? obj) => Equals(obj as AngleMatrix);

    public override int GetHashCode() =>
        _hash ??= _terms.Aggregate(Rows, (hash, term) => hash ^ HashCode.Combine(term.Key, term.Value));

    private static IEnumerable<(Angle, Matrix)> Pairs(
        AngleMatrix left,
        AngleMatrix right,
        Func<Matrix, Matrix, Matrix> product
    )
    {
        MpuLimits.TensorEntries.Check((long)left._terms.Count * right._terms.Count);
        return from a in left.Terms from b in right.Terms select (a.Angle + b.Angle, product(a.Matrix, b.Matrix));
    }
}
