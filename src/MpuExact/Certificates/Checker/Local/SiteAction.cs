namespace MpuExact;

/// <summary>What an on-site generator does to a local operator: O ↦ ρ·O·ρ⁻¹, or for a charge Q·O − O·Q.</summary>
internal sealed class SiteAction
{
    private readonly List<LocalMap> _pieces = [];
    private readonly LocalMap[]? _conjugation;
    private readonly bool _isCharge;
    private readonly int _period;

    /// <param name="generator">It acts on as many wires as its size takes, and again on the next so many.</param>
    /// <param name="wires">Wires that repeat with that period.</param>
    public SiteAction(Generator generator, Wires wires)
    {
        _isCharge = generator.IsCharge;
        _period =
            generator.Matrix.Rows == wires.CellDimension ? wires.Count : wires.StartsOf([generator.Matrix.Rows])[^1];

        // Short pieces keep the tables small.
        var rest = AngleMatrix.Of(generator.Acting);
        int first = 0;
        for (int next = 1; next < _period; next++)
        {
            if (Halving.Of(rest, (int)wires.DimensionOf(first, next - first), _isCharge) is var (head, tail))
            {
                _pieces.Add(Piece(head, first, next, wires));
                (first, rest) = (next, tail);
            }
        }

        _pieces.Add(Piece(rest, first, _period, wires));
        LocalMap Conjugating(int wire) => new([wire], wires, letter => letter.Conjugate());
        _conjugation = generator.IsAntiunitary ? [.. Enumerable.Range(0, _period).Select(Conjugating)] : null;
    }

    public Terms On(Terms op)
    {
        if (_isCharge)
        {
            return Terms.Sum(_pieces.SelectMany(piece => op.OffsetsMeeting(piece, _period), op.After));
        }

        var passed = _conjugation is null
            ? op
            : new Terms(op.All.Select(t => (t.Word, -t.Angle, t.Value.Conjugate()))).AfterEach(_conjugation, _period);
        return passed.AfterEach(_pieces, _period);
    }

    /// <summary>Whether it commutes with a local operator.</summary>
    public bool Keeps(Terms op) => _isCharge ? On(op).IsZero : On(op).SameAs(op);

    private LocalMap Piece(AngleMatrix matrix, int first, int end, Wires wires)
    {
        int[] places = [.. Enumerable.Range(first, end - first)];
        return _isCharge ? LocalMap.Commutator(matrix, places, wires) : LocalMap.Conjugation(matrix, places, wires);
    }
}
