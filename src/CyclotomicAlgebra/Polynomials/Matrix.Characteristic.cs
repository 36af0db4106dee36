namespace CyclotomicAlgebra;

public sealed partial class Matrix
{
    /// <summary>The monic polynomial det(x − A) of a square matrix.</summary>
    public Polynomial CharacteristicPolynomial()
    {
        RequireSquare();
        return ModularCharacteristicPolynomial.Of(this);
    }

    /// <summary>The determinant of a square matrix.</summary>
    public Cyclotomic Determinant() => (-this).CharacteristicPolynomial()[0];
}

public sealed partial class ResidueMatrix
{
    /// <summary>The distinct eigenvalues of a square matrix that lie in its field, ascending.</summary>
    public ulong[] Eigenvalues() =>
        Rows == Columns
            ? Field.Roots(ModularCharacteristicPolynomial.OfResidues(this))
            : throw new InvalidOperationException($"A {Rows}×{Columns} matrix is not square.");
}
