namespace MpuExact;

/// <summary>
/// A layer in which some gates have no closed form. An operator passes them if it commutes with all their parts, and
/// cannot be followed exactly otherwise.
/// </summary>
/// <param name="others">The layer's other gates.</param>
/// <param name="period">The number of wires in a period.</param>
/// <param name="parts">The commutator with each part, its wires, and its gate as it was written.</param>
internal sealed class OpaqueMap(
    GateMap others,
    int period,
    IReadOnlyList<(LetterTable Commutator, int[] Places, string Gate)> parts
) : WordMap
{
    public override IEnumerable<(Angle Angle, int Conductor)> Numbers =>
        others.Numbers.Concat(parts.SelectMany(part => part.Commutator.Numbers));

    public override WordSum<T> Apply<T>(WordSum<T> sum)
    {
        var (first, end) = sum.Support;
        int reach = parts.Max(part => part.Places.Max());
        RequirePassing(sum, first - reach, end);
        return others.Apply(sum);
    }

    /// <summary>The gates of one cell are tried against all the copies of the terms that reach them.</summary>
    public override WordSum<T> ApplyToSum<T>(WordSum<T> sum)
    {
        var wires = sum.Wires;
        int earliest = wires.CellOf(-sum.Support.End);
        int latest = wires.CellOf(wires.Count + parts.Max(part => part.Places.Max()));
        var copies = Enumerable
            .Range(earliest, latest - earliest + 1)
            .SelectMany(cell => sum.Moved(cell * wires.Count).Terms);
        RequirePassing(sum.With(copies), 0, wires.Count);
        return others.ApplyToSum(sum);
    }

    private void RequirePassing<T>(WordSum<T> local, int first, int end)
        where T : struct
    {
        for (int offset = first + Integers.Mod(-first, period); offset < end; offset += period)
        {
            foreach (var (commutator, places, gate) in parts)
            {
                if (!commutator.Apply(local, places, offset).IsZero)
                {
                    throw new NotConstructedException(
                        $"this is undecided: the gate {Spelling.Shorten(gate)} has no closed form, and only operators "
                            + "that commute with each of its terms can be followed through it"
                    );
                }
            }
        }
    }
}
