// A checker derives every claim again from the question and the witnesses, and compares. It calls neither the prover
// nor RepRing's groups, and trusts no elimination: a basis is used only after multiplying it out. For a tensor under a
// finite group, read TensorCheck and WordSpan, or GateCheck, and then TableCheck. Gap/check.g is its twin.

using System.Diagnostics.CodeAnalysis;

namespace MpuExact;

internal sealed class CheckFailure(string message) : Exception(message);

/// <summary>What is established about an operator, which may be one factor of a product.</summary>
/// <param name="ExpIndex">e^ind.</param>
/// <param name="Bond">The size of the matrices on the bond.</param>
/// <param name="OnBond">z, or x, for each generator, and the traceless h for each charge.</param>
/// <param name="Flow">
/// The flow q of an element as a quotient, from its ρ, its matrix on the bond and that matrix's inverse. All three may
/// depend on the angles of a torus.
/// </param>
internal sealed record CheckedOperator(
    Cyclotomic ExpIndex,
    int Bond,
    IReadOnlyList<Matrix> OnBond,
    Func<AngleMatrix, AngleMatrix, AngleMatrix, (AngleMatrix Above, AngleMatrix Below)> Flow
)
{
    /// <summary>How often it occurs in the product, less how often its inverse does.</summary>
    public BigInteger Count { get; init; } = 1;

    /// <summary>For a tensor, the λ with ρ·U·ρ⁻¹ = λᴸ·U for each generator.</summary>
    public IReadOnlyList<Cyclotomic> Phases { get; init; } = [];

    /// <summary>The shift to the left of a wire with a projective representation, which is then x.</summary>
    public static CheckedOperator Leftwards(int dimension, IReadOnlyList<Matrix> generators) =>
        new(Cyclotomic.Fraction(1, dimension), dimension, generators, (_, x, _) => (Laurent.One, Laurent.Trace(x)));
}

internal static class Checker
{
    public static void Require([DoesNotReturnIf(false)] bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new CheckFailure(otherwise);
        }
    }

    /// <summary>Null if a check passes, and otherwise the first thing that fails.</summary>
    public static string? FaultOf(Action check)
    {
        try
        {
            check();
            return null;
        }
        catch (Exception e) when (e is CheckFailure or InputException)
        {
            return e.Message;
        }
    }

    /// <summary>
    /// The contents of a new certificate, from steps that check them too. None is written that fails.
    /// </summary>
    /// <exception cref="NotConstructedException">The checker cannot follow the proof.</exception>
    public static T Confirmed<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (CheckFailure e)
        {
            throw new NotConstructedException($"there is no certificate for this proof: {e.Message}");
        }
    }

    public static void RequireSquare(Matrix matrix, int size, string name) =>
        Require(matrix.Rows == size && matrix.Columns == size, $"{name} is not a {size}×{size} matrix");

    /// <summary>A witness has no free scalar: its first nonzero entry is 1, or for a charge its trace is 0.</summary>
    public static void RequireNormalised(Matrix matrix, int size, string name, bool isCharge)
    {
        RequireSquare(matrix, size, name);
        Require(isCharge || matrix.Entries.FirstOrDefault().Value == 1, $"the first nonzero entry of {name} is not 1");
        Require(!isCharge || matrix.Trace().IsZero, $"the trace of {name} is not 0");
    }

    /// <summary>The nonzero c with first = c·second.</summary>
    public static Cyclotomic Ratio(Matrix first, Matrix second, string otherwise)
    {
        Require(!first.IsZero && !second.IsZero, otherwise);
        var (row, column, value) = second.Entries.First();
        var ratio = first[row, column] / value;
        Require(first == ratio * second, otherwise);
        return ratio;
    }

    /// <summary>The inverse of a square matrix, which elimination proposes.</summary>
    public static Matrix InverseOf(Matrix matrix, string name)
    {
        var identity = Matrix.Identity(matrix.Rows);
        var inverse = matrix.Solve(identity);
        Require(inverse is not null && matrix * inverse == identity, $"{name} is singular");
        return inverse;
    }
}
