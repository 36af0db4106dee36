using Rationals;

namespace MpuExact;

/// <summary>
/// The index ind = ½·log(r/l), the logarithm of a positive rational. It is positive for a shift to the right.
/// </summary>
/// <remarks>The default value is zero.</remarks>
public readonly record struct ChiralIndex
{
    private readonly Cyclotomic _expLessOne;

    internal ChiralIndex(Cyclotomic exp) => _expLessOne = exp - 1;

    /// <summary>The rational e^ind.</summary>
    public Rational Exp => (Rational)(_expLessOne + 1);

    /// <summary>Whether as much moves left as right.</summary>
    public bool IsZero => _expLessOne.IsZero;

    /// <summary>The index of a composition or of a tensor product.</summary>
    public static ChiralIndex operator +(ChiralIndex left, ChiralIndex right) => new(left.Exp * right.Exp);

    /// <summary>The difference.</summary>
    public static ChiralIndex operator -(ChiralIndex left, ChiralIndex right) => left + -right;

    /// <summary>The index of the adjoint.</summary>
    public static ChiralIndex operator -(ChiralIndex index) => new(1 / index.Exp);

    /// <summary>The index as <c>0</c> or as <c>log 3/2</c>.</summary>
    public override string ToString() => IsZero ? "0" : $"log {_expLessOne + 1}";
}
