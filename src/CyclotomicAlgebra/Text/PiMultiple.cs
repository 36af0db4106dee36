namespace CyclotomicAlgebra;

/// <summary>
/// Factor·π^Power: what a part of an expression may be on its way into <c>exp</c>, <c>cos</c> or <c>sin</c>.
/// </summary>
internal readonly record struct PiMultiple(Cyclotomic Factor, int Power)
{
    public PiMultiple Negated => new(-Factor, Power);

    public PiMultiple Conjugate => new(Factor.Conjugate(), Power);

    public PiMultiple Reciprocal => new(Factor.Inverse(), -Power);

    public static implicit operator PiMultiple(Cyclotomic value) => new(value, 0);

    public PiMultiple Times(PiMultiple other) => new(Factor * other.Factor, Power + other.Power);

    public PiMultiple Plus(PiMultiple other, Token at)
    {
        if (Factor.IsZero || other.Factor.IsZero)
        {
            return Factor.IsZero ? other : this;
        }

        return Power == other.Power ? new(Factor + other.Factor, Power) : throw NotCyclotomic(at);
    }

    public Cyclotomic Number(Token at) => Power == 0 || Factor.IsZero ? Factor : throw NotCyclotomic(at);

    private static InputException NotCyclotomic(Token at) =>
        at.Error("pi is not a cyclotomic number; it may stand only in an angle, as in exp(2*pi*I/3)");
}
