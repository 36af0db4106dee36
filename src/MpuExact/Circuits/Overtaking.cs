// Which gates commute for a plain reason. Two gates commute if, on each site that they share, both are diagonal in the
// eigenbasis of the clock matrix, or both in that of the shift matrix. On a qubit those are Z and X.

namespace MpuExact;

/// <summary>The bases of one site in which a gate is diagonal.</summary>
[Flags]
internal enum Bases
{
    None = 0,
    Clock = 1,
    Shift = 2,
    Both = Clock | Shift,
}

internal sealed class Overtaking(int dimension)
{
    private readonly Dictionary<object, Bases[]> _known = new(ReferenceEqualityComparer.Instance);

    /// <summary>For each site of a gate, the bases in which it is diagonal for all angles.</summary>
    public Bases[] BasesOf(PlacedGate placed)
    {
        var gate = placed.Gate;
        if (!_known.TryGetValue(gate.Kind, out var bases))
        {
            var matrix = gate.Axis is { } axis ? AngleMatrix.Of(axis.Generator) : gate.Unitary;
            bases = [.. placed.Sites.Select((_, place) => BasesOf(matrix, place, placed.Sites.Length))];
            _known[gate.Kind] = bases;
        }

        return bases;
    }

    private Bases BasesOf(AngleMatrix matrix, int place, int sites)
    {
        bool CommutesWith(Matrix onSite)
        {
            var other = SiteOrder.Embed(AngleMatrix.Of(onSite), dimension, [place], sites);
            return (matrix * other).Equals(other * matrix);
        }

        var levels = Enumerable.Range(0, dimension);
        var clock = Matrix.Diagonal([.. levels.Select(level => (Cyclotomic)level)]);
        var shift = Matrix.Permutation([.. levels.Select(level => (level + 1) % dimension)]);
        return (CommutesWith(clock) ? Bases.Clock : Bases.None) | (CommutesWith(shift) ? Bases.Shift : Bases.None);
    }
}
