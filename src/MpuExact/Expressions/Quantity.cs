namespace MpuExact;

/// <summary>
/// The value of an expression: a number or a matrix, plus multiples of π and of the parameters. Those multiples must
/// end up inside an exponential. A number is held as a 1×1 matrix.
/// </summary>
/// <remarks>What makes no sense throws <see cref="ArgumentException"/>, to which the parser adds the place.</remarks>
internal sealed record Quantity(AngleMatrix Value, IReadOnlyDictionary<string, Matrix> Multiples, bool IsNumber)
{
    /// <summary>The key of π among the multiples, which cannot be a parameter's name.</summary>
    public const string Pi = "(pi)";

    private static readonly Dictionary<string, Matrix> None = [];

    /// <summary>The number, if this is one without angles.</summary>
    public Cyclotomic? AsNumber => IsNumber && Multiples.Count == 0 ? Value.Exact?[0, 0] : null;

    /// <summary>The value, which must have no angle left outside an exponential.</summary>
    public AngleMatrix Closed =>
        Multiples.Keys.FirstOrDefault() is not { } name
            ? Value
            : throw new ArgumentException(
                $"{(name == Pi ? "pi" : name)} can stand only in an angle, as in RZ(…), cos(…) or exp(I*…)"
            );

    private string Size => $"{Value.Rows}×{Value.Columns}";

    public static Quantity operator +(Quantity left, Quantity right)
    {
        var (first, second) = (left.Like(right), right.Like(left));
        if (first.Size != second.Size)
        {
            throw new ArgumentException($"a {first.Size} matrix cannot be added to a {second.Size} one");
        }

        var multiples = first.Multiples.Concat(second.Multiples).GroupBy(term => term.Key, term => term.Value);
        var sums = multiples.Select(same => (same.Key, same.Aggregate((a, b) => a + b)));
        return Create(first.Value + second.Value, sums, first.IsNumber);
    }

    public static Quantity operator *(Quantity left, Quantity right)
    {
        if (left.IsNumber || right.IsNumber)
        {
            return left.Kronecker(right);
        }

        return left.Value.Columns == right.Value.Rows
            ? Product(left, right, (a, b) => a * b)
            : throw new ArgumentException(
                $"a {left.Size} matrix cannot multiply a {right.Size} one; kron(…) joins sites"
            );
    }

    public static Quantity Of(Cyclotomic number) => new(AngleMatrix.Of(Matrix.Diagonal(number)), None, true);

    public static Quantity Of(Matrix matrix) => Of(AngleMatrix.Of(matrix));

    public static Quantity Of(AngleMatrix value, bool isNumber = false) => new(value, None, isNumber);

    /// <summary>A parameter, or <see cref="Pi"/>.</summary>
    public static Quantity Named(string name) => Create(Of(0).Value, [(name, Matrix.Identity(1))], true);

    public Quantity Kronecker(Quantity other)
    {
        MpuLimits.Physical.Check((long)Value.Rows * other.Value.Rows);
        return Product(this, other, (a, b) => a.Kronecker(b));
    }

    public Quantity Adjoint() =>
        Create(Value.Adjoint(), Multiples.Select(term => (term.Key, term.Value.Adjoint())), IsNumber);

    public Quantity Inverse()
    {
        if (Closed.Exact is { } exact && exact.Rows == exact.Columns && exact.Rank() == exact.Rows)
        {
            return this with { Value = AngleMatrix.Of(exact.Inverse()) };
        }

        // A multiple of a unitary has its adjoint, scaled, as its inverse.
        var adjoint = Value.Adjoint();
        return Value.Rows == Value.Columns && (adjoint * Value).Exact?.AsScalar() is { IsZero: false } norm
            ? this with
            {
                Value = adjoint.Map(matrix => matrix / norm),
            }
            : throw new ArgumentException(AsNumber is null ? "this has no inverse for all angles" : "division by zero");
    }

    public Quantity Pow(BigInteger exponent)
    {
        if (exponent < 0)
        {
            return Inverse().Pow(-exponent);
        }

        if (exponent <= 1)
        {
            return exponent == 1 ? this : this with { Value = AngleMatrix.Of(Matrix.Identity(Closed.Rows)) };
        }

        ArithmeticLimits.Exponent.Check(exponent);
        var half = Pow(exponent / 2);
        var entries = half.Closed.Terms.SelectMany(term => term.Matrix.Entries);
        ArithmeticLimits.NumberBits.Check(
            2 * entries.Sum(e => (e.Value.ModulusBound * e.Value.Denominator).GetBitLength())
        );
        return exponent.IsEven ? half * half : half * half * this;
    }

    private static Quantity Create(
        AngleMatrix value,
        IEnumerable<(string Name, Matrix Matrix)> multiples,
        bool isNumber
    ) => new(value, multiples.Where(term => !term.Matrix.IsZero).ToDictionary(), isNumber);

    private static Quantity Product(Quantity left, Quantity right, Func<AngleMatrix, AngleMatrix, AngleMatrix> times)
    {
        if (left.Multiples.Count > 0 && right.Multiples.Count > 0)
        {
            throw new ArgumentException("an angle must be linear: pi and the parameters cannot multiply each other");
        }

        Matrix Exact(AngleMatrix product) =>
            product.Exact ?? throw new ArgumentException("an angle cannot multiply a phase that is not exact");
        var fromLeft = left.Multiples.Select(term => (term.Key, Exact(times(AngleMatrix.Of(term.Value), right.Value))));
        var fromRight = right.Multiples.Select(term =>
            (term.Key, Exact(times(left.Value, AngleMatrix.Of(term.Value))))
        );
        return Create(times(left.Value, right.Value), fromLeft.Concat(fromRight), left.IsNumber && right.IsNumber);
    }

    /// <summary>Beside a matrix, a number stands for that multiple of the identity.</summary>
    private Quantity Like(Quantity other)
    {
        if (!IsNumber || other.IsNumber)
        {
            return this;
        }

        return AsNumber == Cyclotomic.I
            ? throw new ArgumentException($"I is the square root of -1; the identity is Id({other.Value.Rows})")
            : Kronecker(Of(Matrix.Identity(other.Value.Rows)));
    }
}
