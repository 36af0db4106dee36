namespace MpuExact;

/// <summary>A ring of coefficients, with a homomorphism from the exact numbers into it.</summary>
internal abstract class Scalars<T>
    where T : struct
{
    private Dictionary<object, object>? _tables;

    public abstract T From(PhaseSum value);

    public abstract bool IsZero(T value);

    public abstract T Add(T left, T right);

    public abstract T Multiply(T left, T right);

    /// <summary>The table in which some map keeps what it has worked out over this ring.</summary>
    public TTable TableOf<TTable>(object owner)
        where TTable : class, new()
    {
        _tables ??= new(ReferenceEqualityComparer.Instance);
        _tables.TryAdd(owner, _tables.GetValueOrDefault(owner) ?? new TTable());
        return (TTable)_tables[owner];
    }
}

/// <summary>The exact numbers themselves. An instance is not thread-safe.</summary>
internal sealed class ExactScalars : Scalars<PhaseSum>
{
    public override PhaseSum From(PhaseSum value) => value;

    public override bool IsZero(PhaseSum value) => value.IsZero;

    public override PhaseSum Add(PhaseSum left, PhaseSum right) => left + right;

    public override PhaseSum Multiply(PhaseSum left, PhaseSum right) => left * right;
}

/// <summary>Residues modulo a prime, with a unit in place of each phase. An instance is not thread-safe.</summary>
/// <param name="field">A field with the roots of unity of all the numbers.</param>
/// <param name="power">Roots of unity are raised to this power first.</param>
/// <param name="phase">A homomorphism from the angles to the units.</param>
internal sealed class ResidueScalars(PrimeField field, int power, Func<Angle, ulong> phase) : Scalars<ulong>
{
    public PrimeField Field { get; } = field;

    /// <exception cref="DivideByZeroException">The prime divides a denominator.</exception>
    public ulong From(Cyclotomic value) => Field.Reduce(power == 1 ? value : value.Galois(power));

    public override ulong From(PhaseSum value) =>
        value.Exact is { } exact
            ? From(exact)
            : value.Terms.Aggregate(0UL, (sum, term) => Add(sum, Multiply(From(term.Value), phase(term.Angle))));

    public override bool IsZero(ulong value) => value == 0;

    public override ulong Add(ulong left, ulong right) => Field.Add(left, right);

    public override ulong Multiply(ulong left, ulong right) => Field.Multiply(left, right);
}
