namespace MpuExact;

/// <summary>
/// A unitary with no closed form: a product of matrices with free angles and of exponentials exp(i·Σ θ·H), in which the
/// H have irrational eigenvalues or do not commute. It commutes with whatever commutes with each of its parts.
/// Immutable.
/// </summary>
/// <param name="Factors">The factors from left to right, of one size.</param>
internal sealed record ExponentialProduct(IReadOnlyList<ExponentialProduct.Factor> Factors)
{
    public int Size => Factors[0].Value.Value.Rows;

    /// <summary>Each matrix, and each term i·H of an exponent.</summary>
    public IEnumerable<AngleMatrix> Parts =>
        Factors.SelectMany(factor =>
            factor.IsExponent ? factor.Terms.Select(term => AngleMatrix.Of(term.Matrix)) : [factor.Value.Value]
        );

    /// <summary>The free angles of its matrices, and the θ of its exponents.</summary>
    public IEnumerable<FreeAngle> FreeAngles =>
        Factors.SelectMany(factor =>
            factor.IsExponent
                ? factor.Terms.Select(term => new FreeAngle(term.Symbols, 1))
                : factor.Value.Value.FreeAngles
        );

    public static ExponentialProduct operator *(ExponentialProduct left, ExponentialProduct right) =>
        left.Size == right.Size
            ? new([.. left.Factors, .. right.Factors])
            : throw new ArgumentException($"a matrix of size {left.Size} cannot multiply one of size {right.Size}");

    /// <summary>The image under a map that keeps products and sums, such as a placement among more sites.</summary>
    public ExponentialProduct Map(Func<AngleMatrix, AngleMatrix> image) =>
        new([.. Factors.Select(factor => factor with { Value = factor.Value.Map(image) })]);

    public ExponentialProduct Adjoint() =>
        new([.. Factors.Reverse().Select(factor => factor with { Value = factor.Value.Adjoint() })]);

    /// <summary>The product with some parameters fixed at rational multiples of π, as an expression.</summary>
    public string At(IReadOnlyDictionary<string, Cyclotomic> halfTurns) =>
        string.Join("*", Factors.Select(factor => (factor with { Value = factor.Value.At(halfTurns) }).ToString()));

    public bool Equals(ExponentialProduct? other) => other is not null && Factors.SequenceEqual(other.Factors);

    public override int GetHashCode() => HashCode.Combine(Size, Factors.Count);

    /// <summary>The product as an expression in which no parameter can hide a built-in name.</summary>
    public override string ToString() => string.Join("*", Factors);

    /// <summary>A unitary matrix, or the exponent i·Σ θ·H of one.</summary>
    internal sealed record Factor(Quantity Value, bool IsExponent)
    {
        /// <summary>The θ and the i·H of an exponent.</summary>
        public IReadOnlyList<(Monomial Symbols, Matrix Matrix)> Terms => Value.AsPolynomial!;

        public bool Equals(Factor? other) =>
            IsExponent == other?.IsExponent
            && Value.Value.Rows == other.Value.Value.Rows
            && (Value - other.Value).AsPolynomial is [];

        public override int GetHashCode() => IsExponent.GetHashCode();

        public override string ToString()
        {
            var entries = IsExponent
                ? from term in Terms
                from e in term.Matrix.Entries
                select $",{e.Row},{e.Column},({e.Value})*{term.Symbols}"
                : from term in Value.Value.Terms
                from e in term.Matrix.Entries
                select $",{e.Row},{e.Column},{term.Angle.Spell(e.Value)}";
            string matrix = $"sparse({Value.Value.Rows}{string.Concat(entries)})";
            return IsExponent ? $"exp({matrix})" : matrix;
        }
    }
}
