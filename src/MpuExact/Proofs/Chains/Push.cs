namespace MpuExact;

/// <summary>One exact push of a symmetry through a circuit, in rounds that allow larger and larger defects.</summary>
internal sealed class Push
{
    /// <summary>Defects of this size cost next to nothing, and are followed everywhere.</summary>
    public const long Small = 256;

    /// <summary>Defects of this size are followed before any refutation is tried.</summary>
    public const long Moderate = 2048;

    private readonly ExactDefects _defects;

    public Push(GateSequence circuit, DefectTable table)
    {
        (Circuit, Table) = (circuit, table);
        _defects = new(table, table.AtRest[0].Defect.Generators.Length);
        Front = new(circuit, _defects);
    }

    private Push(Push other)
    {
        (Circuit, Table, _defects) = (other.Circuit, other.Table, other._defects.Copy());
        Front = new(other.Front, _defects);
    }

    public GateSequence Circuit { get; }

    public DefectTable Table { get; }

    public Front<Defect> Front { get; }

    /// <summary>
    /// Once the symmetry is back, the λ in U·ρ·U† = λ·ρ for each generator. A circuit is taken up to an overall phase,
    /// which is chosen so that λ is 1 for the first antiunitary one.
    /// </summary>
    public IEnumerable<Cyclotomic> Scalars
    {
        get
        {
            var scalars = _defects
                .Scalars.Zip(Table.IsAntiunitary, (value, isOdd) => (Value: value, IsOdd: isOdd))
                .ToList();
            var overall = scalars.Find(scalar => scalar.IsOdd).Value;
            return scalars.Select(scalar => scalar.IsOdd ? scalar.Value / overall : scalar.Value);
        }
    }

    /// <summary>The same for the circuit with its own overall phase, taken where all free angles are 0.</summary>
    public IReadOnlyList<Cyclotomic> ExactScalars => _defects.Scalars;

    /// <inheritdoc cref="ExactDefects.PhaseGates"/>
    public IReadOnlyList<int> PhaseGates => _defects.PhaseGates;

    /// <summary>Whether it has proved the circuit symmetric.</summary>
    public bool IsSymmetric => Front.IsBack && Scalars.All(scalar => scalar == 1);

    /// <summary>Passes what gates it can, with defects up to a size.</summary>
    public Push Advance(long largest, bool giveUp = false)
    {
        _defects.Largest = Math.Min(largest, CircuitLimits.Defect.Value);
        Front.Advance(giveUp);
        return this;
    }

    /// <summary>Another push, which goes on from here through some gates, as far as that is cheap.</summary>
    public Push Through(IEnumerable<int> gates)
    {
        var next = new Push(this);
        next.Front.Waiting = [.. gates];
        return next.Advance(Small, giveUp: true);
    }

    /// <summary>The symmetry pulled back from the end, through as many of the waiting gates as is cheap.</summary>
    public Push FromTheEnd()
    {
        var backward = new Push(Circuit.Undone(), Table);
        backward.Front.Waiting = [.. Front.Waiting.Reverse()];
        return backward.Advance(Small);
    }

    /// <summary>Whether a polynomial in the phases of some angles is zero only if it is so term by term.</summary>
    public bool AreIndependent(IEnumerable<FreeAngle> angles)
    {
        var distinct = angles.ToHashSet();
        return !distinct.Contains(GateSequence.Pi)
            && !distinct.SelectMany(angle => angle.Parameters).Any(Circuit.OpaqueValues.ContainsKey)
            && FreeAngle.AreIndependent(distinct);
    }
}
