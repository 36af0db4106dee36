namespace MpuExact;

/// <summary>Commuting gates, each with one copy in every period.</summary>
/// <param name="period">The number of wires in a period.</param>
/// <param name="gates">What each gate does to letters, and the wires under its factors.</param>
internal sealed class GateMap(int period, IReadOnlyList<(LetterTable Table, int[] Places)> gates) : WordMap
{
    public override IEnumerable<(Angle Angle, int Conductor)> Numbers => gates.SelectMany(gate => gate.Table.Numbers);

    /// <summary>The gates commute, so those that miss the operator as it stands drop out.</summary>
    public override WordSum<T> Apply<T>(WordSum<T> sum)
    {
        var (first, end) = sum.Support;
        OperatorLimits.Width.Check(end - first);
        foreach (var (table, places) in gates)
        {
            int earliest = first - places.Max();
            int last = end - 1 - places.Min();
            for (int offset = earliest + Integers.Mod(-earliest, period); offset <= last; offset += period)
            {
                sum = table.Apply(sum, places, offset);
            }
        }

        return sum;
    }
}
