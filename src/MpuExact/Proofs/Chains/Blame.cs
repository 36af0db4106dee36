// Which gate lost a symmetry. By definition it is the one since which a defect has never come to rest. But within the
// gates into which a compiler breaks a symmetric one, no defect is at rest either. So a few gates near the start of the
// trouble are left out in turn, with the rest of their line, and one without which the circuit is symmetric is blamed.

namespace MpuExact;

/// <param name="Gate">The gate at which the symmetry is lost for good.</param>
/// <param name="IsAlone">Whether the circuit is proved symmetric without the gates of its line.</param>
internal sealed record Blame(PlacedGate Gate, bool IsAlone)
{
    private const int Suspects = 10;

    /// <summary>For a block that never comes to rest, or without one for the first gate that waits.</summary>
    public static Blame For(Push push, Block<Defect>? block)
    {
        var gates = push.Circuit.Gates;
        int first = block?.Since ?? push.Front.Waiting[0];
        var wires = gates[first].Sites.Select(site => site % push.Circuit.Sites).ToHashSet();
        var following = Enumerable
            .Range(first, gates.Count - first)
            .Where(index => gates[index].Sites.Any(site => wires.Contains(site % push.Circuit.Sites)));
        return Among(push, [block?.HeavySince ?? first, .. following.Take(Suspects)], first);
    }

    /// <summary>For a symmetry that comes back with a phase.</summary>
    public static Blame ForPhase(Push push)
    {
        int[] latest = [.. push.PhaseGates.Reverse().Take(Suspects)];
        return Among(push, latest, latest is [int last, ..] ? last : push.Circuit.Gates.Count - 1);
    }

    private static Blame Among(Push push, IEnumerable<int> suspects, int otherwise)
    {
        var gates = push.Circuit.Gates;
        foreach (var suspect in suspects.Select(index => gates[index]).DistinctBy(gate => gate.Line))
        {
            var without = new Push(push.Circuit, push.Table);
            without.Front.Waiting = [.. without.Front.Waiting.Where(index => gates[index].Line != suspect.Line)];
            if (without.Front.Waiting.Count > 0 && without.Advance(Push.Small, giveUp: true).IsSymmetric)
            {
                return new(suspect, IsAlone: true);
            }
        }

        return new(gates[otherwise], IsAlone: false);
    }
}
