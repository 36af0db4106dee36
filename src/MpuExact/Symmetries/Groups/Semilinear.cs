namespace MpuExact;

/// <summary>An invertible matrix M, or M·K with K the complex conjugation.</summary>
internal readonly record struct Semilinear(Matrix Matrix, bool Conjugates)
{
    /// <summary>
    /// A linear matrix of twice the size that multiplies as this does: its action on the pairs (v, v̄).
    /// </summary>
    public Matrix Linearised
    {
        get
        {
            var pair = Matrix.DirectSum(Matrix, Matrix.Conjugate());
            return Conjugates ? pair * Matrix.Permutation(1, 0).Kronecker(Matrix.Identity(Matrix.Rows)) : pair;
        }
    }

    public static Semilinear operator *(Semilinear left, Semilinear right) =>
        new(left.Matrix * left.Passed(right.Matrix), left.Conjugates ^ right.Conjugates);

    public static Semilinear operator *(Matrix left, Semilinear right) => right with { Matrix = left * right.Matrix };

    public static Semilinear Identity(int dimension) => new(Matrix.Identity(dimension), false);

    /// <summary>The product of some generators along a word.</summary>
    public static Semilinear Along(IEnumerable<int> word, IReadOnlyList<Semilinear> generators, int dimension) =>
        word.Aggregate(Identity(dimension), (product, s) => product * generators[s]);

    /// <summary>The map X ↦ s·X·s⁻¹.</summary>
    public Func<Matrix, Matrix> Conjugation()
    {
        var (self, inverse) = (this, Matrix.IsUnitary ? Matrix.Adjoint() : Matrix.Inverse());
        return x => self.Matrix * self.Passed(x) * inverse;
    }

    /// <summary>A matrix after it has moved past K, if there is one.</summary>
    private Matrix Passed(Matrix other) => Conjugates ? other.Conjugate() : other;
}
