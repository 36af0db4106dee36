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

    public GateSequence Circuit { get; }

    public DefectTable Table { get; }

    public Front<Defect> Front { get; }

    /// <inheritdoc cref="ExactDefects.Scalars"/>
    public IReadOnlyList<Cyclotomic> Scalars => _defects.Scalars;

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
