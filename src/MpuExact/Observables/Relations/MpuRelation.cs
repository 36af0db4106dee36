namespace MpuExact;

/// <summary>
/// Whether two operators are equal, and whether they commute, on every ring and up to a factor for each site. For
/// unitaries that is a phase. Immutable and thread-safe.
/// </summary>
public sealed class MpuRelation
{
    private readonly PhaseSum? _phase;
    private readonly PhaseSum? _commutator;

    internal MpuRelation(Mpu firstModel, Mpu secondModel)
    {
        var (first, second) = (firstModel.Form.Composable, secondModel.Form.Composable);
        var (m, n) = Mpu.CommonBlocking(first.SiteDimension, second.SiteDimension)
            ?? throw new ArgumentException(
                $"sites of dimensions {first.SiteDimension} and {second.SiteDimension} have no common blocking"
            );
        AreUnitary = Unitarity.Holds(firstModel) && Unitarity.Holds(secondModel);
        Parameters = [.. first.Parameters.Union(second.Parameters)];
        (first, second) = (first.Block(m), second.Block(n));
        PhysicalDimension = first.SiteDimension;

        var tensors = new Lazy<TensorRelation>(() =>
            new(first.ToTensor().Operator, second.ToTensor().Operator, AreUnitary)
        );
        var circuits =
            AreUnitary && PhysicalDimension > 1 && (first is CircuitForm || second is CircuitForm)
                ? new CircuitRelation(first.ToCircuit(), second.ToCircuit())
                : null;
        _phase = circuits?.Equality() is { IsDecided: true } equality ? equality.Phase : tensors.Value.Weight();
        _commutator =
            _phase is not null ? Cyclotomic.One
            : circuits?.Commutation() is { IsDecided: true } commutation ? commutation.Phase
            : tensors.Value.CommutatorWeight();
    }

    /// <summary>The dimension of the common site, to which the phases refer.</summary>
    public int PhysicalDimension { get; }

    /// <summary>Whether both operators are unitary. If not, a "phase" may have any modulus.</summary>
    public bool AreUnitary { get; }

    /// <summary>
    /// The free angles, for all of whose values a relation holds. One name is one angle in both models.
    /// </summary>
    public IReadOnlyList<string> Parameters { get; }

    /// <summary>
    /// The λ with first = λᴸ·second on every ring of L sites, or null if there is none or it depends on an angle.
    /// </summary>
    public Cyclotomic? PhasePerSite => _phase?.Exact;

    /// <summary>That λ as an expression, which may hold angles, or null if there is none.</summary>
    public string? PhaseExpression => Spelt(_phase);

    /// <summary>The λ with first·second = λᴸ·second·first on every ring of L sites, or null if there is none.</summary>
    public Cyclotomic? CommutatorPhase => _commutator?.Exact;

    /// <summary>Whether the operators are equal on every ring, with no phase.</summary>
    public bool Equal => PhasePerSite == 1;

    /// <summary>Whether the operators commute on every ring, with no phase.</summary>
    public bool Commute => CommutatorPhase == 1;

    private static string? Spelt(PhaseSum? phase) =>
        phase?.Terms.Single() is not var (angle, value) ? null
        : angle.Equals(Angle.Zero) ? $"{value}"
        : WordText.Scaled($"{value}", "*", $"exp(I*({WordText.Argument(angle)}))");
}
