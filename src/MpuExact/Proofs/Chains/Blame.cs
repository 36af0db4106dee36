// Which gate lost a symmetry. By definition it is the one since which a defect has never come to rest. But within the
// gates into which a compiler breaks a symmetric one, no defect is at rest either. So a few gates near the start of the
// trouble are left out in turn, with the rest of their line, and one without which the circuit is symmetric is blamed.

namespace MpuExact;

/// <param name="Gate">The gate at which the symmetry is lost for good.</param>
/// <param name="IsAlone">Whether the circuit is proved symmetric without the gates of its line.</param>
internal sealed record Blame(PlacedGate Gate, bool IsAlone)
{
    private const int Suspects = 16;

    /// <summary>For a block that never comes to rest, or without one for the first gate that waits.</summary>
    public static Blame For(Push push, PlacedDefect<Defect>? block)
    {
        var gates = push.Circuit.Gates;
        int first = block?.Since ?? push.Front.Waiting[0];
        int heavy = block?.HeavySince ?? first;
        var earlier = Near(push.Circuit, Enumerable.Range(0, heavy + 1).Reverse());
        var later = Near(push.Circuit, Enumerable.Range(first, gates.Count - first));
        return Among(push, [.. earlier.Take(Suspects), .. later.Take(Suspects / 2)], first);
    }

    /// <summary>For a symmetry that comes back with a phase.</summary>
    public static Blame ForPhase(Push push)
    {
        int[] latest = [.. push.PhaseGates.Reverse().Take(Suspects)];
        return Among(push, latest, latest is [int last, ..] ? last : push.Circuit.Gates.Count - 1);
    }

    /// <summary>Of some gates, those in the light cone of the first.</summary>
    private static IEnumerable<int> Near(GateSequence circuit, IEnumerable<int> indices)
    {
        HashSet<int> reached = [];
        foreach (int index in indices)
        {
            var sites = circuit.Gates[index].Sites.Select(site => site % circuit.Sites);
            if (reached.Count == 0 || reached.Overlaps(sites))
            {
                reached.UnionWith(sites);
                yield return index;
            }
        }
    }

    /// <summary>The gates before all the suspects' lines are passed only once.</summary>
    private static Blame Among(Push push, int[] suspects, int otherwise)
    {
        var gates = push.Circuit.Gates;
        var lines = suspects.Select(index => gates[index].Line).ToHashSet();
        int shared = gates.TakeWhile(gate => !lines.Contains(gate.Line)).Count();
        var start = new Push(push.Circuit, push.Table).Through(Enumerable.Range(0, shared));
        foreach (var suspect in suspects.Select(index => gates[index]).DistinctBy(gate => gate.Line))
        {
            int[] rest =
            [
                .. Enumerable.Range(shared, gates.Count - shared).Where(index => gates[index].Line != suspect.Line),
            ];
            if (shared + rest.Length > 0 && start.Through([.. start.Front.Waiting, .. rest]).IsSymmetric)
            {
                return new(suspect, IsAlone: true);
            }
        }

        return new(gates[otherwise], IsAlone: false);
    }
}
