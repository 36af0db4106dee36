namespace MpuExact;

/// <summary>
/// The value of an expression: a number or a matrix, plus multiples of monomials in π and the parameters. In a gate
/// those multiples must end up inside an exponential. A number is held as a 1×1 matrix.
/// </summary>
/// <remarks>
/// What makes no sense throws <see cref="ArgumentException"/>, to which the evaluation adds the place.
/// </remarks>
internal sealed record Quantity(AngleMatrix Value, IReadOnlyDictionary<Monomial, Matrix> Multiples, bool IsNumber)
{
    private static readonly Dictionary<Monomial, Matrix> None = [];

    /// <summary>The number, if this is one without angles.</summary>
    public Cyclotomic? AsNumber => IsNumber && Multiples.Count == 0 ? Value.Exact?[0, 0] : null;

    /// <summary>The value, which must have no angle left outside an exponential.</summary>
    public AngleMatrix Closed =>
        Multiples.Keys.FirstOrDefault() is not { } symbols
            ? Value
            : throw new ArgumentException(
                $"{symbols.Parameters.FirstOrDefault("pi")} can stand only in an angle, "
                    + "as in RZ(…), cos(…) or exp(I*…)"
            );

    /// <summary>The nonzero matrix that multiplies each monomial, 1 included, or null if there is a phase.</summary>
    public IReadOnlyList<(Monomial Symbols, Matrix Matrix)>? AsPolynomial =>
        Value.Exact is not { } constant
            ? null
            :
            [
                .. Multiples
                    .Select(term => (Symbols: term.Key, Matrix: term.Value))
                    .Append((Symbols: Monomial.One, Matrix: constant))
                    .Where(term => !term.Matrix.IsZero),
            ];

    private string Size => $"{Value.Rows}×{Value.Columns}";

    private IEnumerable<(Monomial Symbols, AngleMatrix Matrix)> Terms =>
        Multiples.Select(term => (term.Key, AngleMatrix.Of(term.Value))).Prepend((Monomial.One, Value));

    public static Quantity operator +(Quantity left, Quantity right)
    {
        var (first, second) = (left.Like(right), right.Like(left));
        return first.Size == second.Size
            ? Sum(first.Terms.Concat(second.Terms), first.IsNumber)
            : throw new ArgumentException($"a {first.Size} matrix cannot be added to a {second.Size} one");
    }

    /// <summary>The difference. A number becomes a matrix first, so that X − I is refused as X + I is.</summary>
    public static Quantity operator -(Quantity left, Quantity right) => left + -right.Like(left);

    public static Quantity operator -(Quantity value) => Of(-1) * value;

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

    /// <summary>A monomial in π and the parameters.</summary>
    public static Quantity Of(Monomial symbols) => Sum([(Monomial.One, Of(0).Value), (symbols, Of(1).Value)], true);

    /// <summary>The square matrix with some numbers as its entries. Those at one position add up.</summary>
    public static Quantity FromEntries(int size, IEnumerable<(int Row, int Column, Quantity Number)> entries)
    {
        var parts =
            from entry in entries
            from term in entry.Number.Terms
            from phase in term.Matrix.Terms
            group (entry.Row, entry.Column, phase.Matrix[0, 0]) by (term.Symbols, phase.Angle) into same
            select (
                same.Key.Symbols,
                new AngleMatrix(size, size, [(same.Key.Angle, Matrix.FromEntries(size, size, same))])
            );
        return Sum(parts.Prepend((Monomial.One, new(size, size, []))), isNumber: false);
    }

    public Quantity Kronecker(Quantity other)
    {
        MpuLimits.Physical.Check((long)Value.Rows * other.Value.Rows);
        return Product(this, other, (a, b) => a.Kronecker(b));
    }

    public Quantity Adjoint() => Map(value => value.Adjoint());

    public Quantity Transpose() => Map(value => value.Map(matrix => matrix.Transpose()));

    /// <summary>The image under a map that keeps sums and real multiples.</summary>
    public Quantity Map(Func<AngleMatrix, AngleMatrix> image) =>
        Sum(Terms.Select(term => (term.Symbols, image(term.Matrix))), IsNumber);

    /// <summary>The value with some parameters fixed at rational multiples of π.</summary>
    public Quantity At(IReadOnlyDictionary<string, Cyclotomic> halfTurns)
    {
        var terms =
            from term in Terms
            let known = term.Symbols.At(halfTurns)
            select (known.Symbols, term.Matrix.At(halfTurns).Map(matrix => known.Factor * matrix));
        return Sum(terms, IsNumber);
    }

    public Quantity Inverse()
    {
        if (Multiples.Count > 0)
        {
            return AsPolynomial is [var (symbols, _)]
                ? Of(symbols.Reciprocal) * (Of(symbols.Reciprocal) * this).Inverse()
                : throw new ArgumentException("a divisor cannot be a sum with pi or a parameter in it");
        }

        if (Value.Exact is { } exact && exact.Rows == exact.Columns && exact.Rank() == exact.Rows)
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
            return exponent == 1 ? this : Of(AngleMatrix.Of(Matrix.Identity(Value.Rows)), IsNumber);
        }

        ArithmeticLimits.Exponent.Check(exponent);
        var half = Pow(exponent / 2);
        var entries = half.Terms.SelectMany(term => term.Matrix.Terms).SelectMany(term => term.Matrix.Entries);
        ArithmeticLimits.NumberBits.Check(
            2 * entries.Sum(e => (e.Value.ModulusBound * e.Value.Denominator).GetBitLength())
        );
        return exponent.IsEven ? half * half : half * half * this;
    }

    /// <summary>Adds up terms of one size, of which some multiply the monomial 1.</summary>
    private static Quantity Sum(IEnumerable<(Monomial Symbols, AngleMatrix Matrix)> terms, bool isNumber)
    {
        var sums = terms
            .GroupBy(term => term.Symbols, term => term.Matrix)
            .ToDictionary(same => same.Key, same => same.Aggregate((a, b) => a + b));
        MpuLimits.Phases.Check(sums.Count);

        static Matrix Exact(AngleMatrix multiple) =>
            multiple.Exact ?? throw new ArgumentException("an angle cannot multiply a phase that is not exact");
        var multiples = sums.Where(sum => sum.Key != Monomial.One && sum.Value.Terms.Any());
        return new(sums[Monomial.One], multiples.ToDictionary(sum => sum.Key, sum => Exact(sum.Value)), isNumber);
    }

    private static Quantity Product(Quantity left, Quantity right, Func<AngleMatrix, AngleMatrix, AngleMatrix> times)
    {
        bool isNumber = left.IsNumber && right.IsNumber;
        if (left.Multiples.Count == 0 && right.Multiples.Count == 0)
        {
            return Of(times(left.Value, right.Value), isNumber);
        }

        MpuLimits.Phases.Check((long)left.Multiples.Count * right.Multiples.Count);
        var terms =
            from a in left.Terms
            from b in right.Terms
            select (a.Symbols * b.Symbols, times(a.Matrix, b.Matrix));
        return Sum(terms, isNumber);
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
