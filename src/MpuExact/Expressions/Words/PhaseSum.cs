namespace MpuExact;

/// <summary>A number that may depend on free angles, as the finite sum Σ c_θ·e^(iθ). Immutable.</summary>
internal readonly struct PhaseSum
{
    /// <summary>The nonzero terms with θ ≠ 0, or null if there are none.</summary>
    private readonly Dictionary<Angle, Cyclotomic>? _phases;
    private readonly Cyclotomic _constant;

    private PhaseSum(Cyclotomic constant, Dictionary<Angle, Cyclotomic>? phases) =>
        (_constant, _phases) = (constant, phases is { Count: > 0 } ? phases : null);

    public bool IsZero => _phases is null && _constant.IsZero;

    /// <summary>The number, if it depends on no angle.</summary>
    public Cyclotomic? Exact => _phases is null ? _constant : (Cyclotomic?)null;

    public int Count => (_constant.IsZero ? 0 : 1) + (_phases?.Count ?? 0);

    public IEnumerable<(Angle Angle, Cyclotomic Value)> Terms =>
        (_phases ?? [])
            .Select(term => (Angle: term.Key, term.Value))
            .Prepend((Angle: Angle.Zero, Value: _constant))
            .Where(term => !term.Value.IsZero);

    public static implicit operator PhaseSum(Cyclotomic value) => new(value, null);

    public static PhaseSum operator +(PhaseSum left, PhaseSum right) =>
        left._phases is null || right._phases is null
            ? new(left._constant + right._constant, left._phases ?? right._phases)
            : Of(left.Terms.Concat(right.Terms));

    public static PhaseSum operator *(PhaseSum left, PhaseSum right) =>
        left._phases is null && right._phases is null
            ? left._constant * right._constant
            : Of(from a in left.Terms from b in right.Terms select (a.Angle + b.Angle, a.Value * b.Value));

    /// <summary>Terms with one angle add up.</summary>
    public static PhaseSum Of(IEnumerable<(Angle Angle, Cyclotomic Value)> terms)
    {
        var sums = new Dictionary<Angle, Cyclotomic>();
        foreach (var (angle, value) in terms)
        {
            sums.Remove(angle, out var earlier);
            if (earlier + value is { IsZero: false } sum)
            {
                sums[angle] = sum;
            }
        }

        MpuLimits.Phases.Check(sums.Count);
        sums.Remove(Angle.Zero, out var constant);
        return new(constant, sums);
    }

    public PhaseSum Conjugate() =>
        Exact?.Conjugate() ?? Of(Terms.Select(term => (-term.Angle, term.Value.Conjugate())));
}
