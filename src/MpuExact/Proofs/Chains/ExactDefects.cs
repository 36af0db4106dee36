namespace MpuExact;

/// <summary>The exact arithmetic of one front, with the scalars that its generators have gathered.</summary>
internal sealed class ExactDefects(DefectTable table, int generators) : IDefects<Defect>
{
    private readonly Cyclotomic[] _scalars = [.. Enumerable.Repeat(Cyclotomic.One, generators)];
    private readonly List<int> _phaseGates = [];

    public IReadOnlyList<DefectPiece<Defect>> AtRest => table.AtRest;

    /// <summary>The size of the largest defect that is followed.</summary>
    public long Largest { get; set; }

    /// <summary>Once the symmetry is back, the λ in U·ρ·U† = λ·ρ, for each generator.</summary>
    public IReadOnlyList<Cyclotomic> Scalars => _scalars;

    /// <summary>The gates that did nothing to a symmetry at rest but multiply it by a phase.</summary>
    public IReadOnlyList<int> PhaseGates => _phaseGates;

    public ExactDefects Copy()
    {
        var copy = new ExactDefects(table, generators);
        _scalars.CopyTo(copy._scalars, 0);
        return copy;
    }

    public long Weight(Defect defect) => defect.IsExact ? defect.Size : 2 * defect.Size;

    public DefectPiece<Defect>[]? After(Meeting<Defect> meeting)
    {
        if (table.Of(meeting, Largest) is not { } outcome)
        {
            return null;
        }

        if (outcome.Scalars is { } scalars)
        {
            for (int s = 0; s < scalars.Length; s++)
            {
                _scalars[s] *= scalars[s];
            }

            if (AreAtRest(meeting.Parts) && AreAtRest(outcome.Pieces!))
            {
                _phaseGates.Add(meeting.Index);
            }
        }

        return outcome.Pieces ?? meeting.Parts;
    }

    private bool AreAtRest(DefectPiece<Defect>[] pieces) =>
        Array.TrueForAll(pieces, piece => AtRest.Any(atRest => atRest.Defect == piece.Defect));
}
