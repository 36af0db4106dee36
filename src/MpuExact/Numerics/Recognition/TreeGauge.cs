// Removes a diagonal gauge from a tensor that need not be an MPU. Join the bond states by a spanning tree of entries,
// the most significant first, and choose the gauge that makes those entries 1. Every other entry is then a product
// along a closed path, which no diagonal gauge changes, so it lies in the field of the exact tensor.

namespace MpuExact;

internal static class TreeGauge
{
    /// <summary>The exact tensor in each field that has its entries.</summary>
    public static IEnumerable<Guess> Guesses(GivenCell given, IEnumerable<int?> conductors, double tolerance)
    {
        var (sites, logScale) = PathWeights.Balance(given.Arrays.ToFloats());
        var cell = sites.Aggregate((block, site) => block.Beside(site)) / Math.Exp(-logScale);
        if (!double.IsFinite(cell.Norm()) || Math.Exp(logScale) == 0)
        {
            yield break;
        }

        var weights = PathWeights.Of(cell);
        double Significance(FloatEntry e, double size) =>
            given.Condition * weights.Significance(0, e.Left, e.Right, size);
        var entries = cell.Entries.ToLookup(e => Significance(e, e.Value.Magnitude) > tolerance);
        double dropped = entries[false].Select(e => Significance(e, e.Value.Magnitude)).DefaultIfEmpty().Max();
        var gauge = Gauge(cell.Left, [.. entries[true].OrderByDescending(e => Significance(e, e.Value.Magnitude))]);
        var regauged = entries[true].Select(e => e with { Value = gauge[e.Left] * e.Value / gauge[e.Right] });
        var floats = FloatTensor.FromEntries((cell.Outputs, cell.Inputs, cell.Left, cell.Right), regauged);
        var inTree = PathWeights.Of(floats);
        foreach (int? conductor in conductors)
        {
            if (new Recognizer(given.Arrays.Precision.Epsilon, tolerance, conductor).Recognize(floats) is not { } exact)
            {
                continue;
            }

            var changes = (floats - FloatTensor.Of(exact)).Entries;
            var distances = changes.Select(e =>
                given.Condition * inTree.Significance(0, e.Left, e.Right, e.Value.Magnitude)
            );
            if (distances.Append(dropped).Max() is var distance && distance <= tolerance)
            {
                yield return new(exact, distance);
            }
        }
    }

    /// <summary>The g with g_l·U_lr/g_r = 1 for each entry that joins two parts of the bond, in order.</summary>
    private static Complex[] Gauge(int bond, FloatEntry[] entries)
    {
        Complex[] gauge = [.. Enumerable.Repeat(Complex.One, bond)];
        int[] part = [.. Enumerable.Range(0, bond)];
        foreach (var entry in entries.Where(entry => part[entry.Left] != part[entry.Right]))
        {
            var (kept, joined) = (part[entry.Left], part[entry.Right]);
            var factor = gauge[entry.Left] * entry.Value / gauge[entry.Right];
            foreach (int state in Enumerable.Range(0, bond).Where(state => part[state] == joined))
            {
                (gauge[state], part[state]) = (gauge[state] * factor, kept);
            }
        }

        return gauge;
    }
}
