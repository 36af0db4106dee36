// The index at one cut, measured on the wires through which operators are evolved. The wires that descend from the
// input sites right of the cut carry the image of those sites' algebra, together with every wire from the left that a
// gate has mixed in. Comparing them with the output sites right of the cut leaves a ratio of dimensions, which is
// e^ind as Gross, Nesme, Vogts and Werner define it. The cost is the number of gates in the cut's light cone.

namespace MpuExact;

internal static class CutFlow
{
    /// <summary>The index at the cut on the left of a site, when no wire strays further than a reach.</summary>
    public static ChiralIndex Across(Network network, int cut, int reach)
    {
        bool DescendsFromRight(Wire wire) => network.Offset(cut, wire.Sources.Last) >= 0;
        bool DescendsFromLeft(Wire wire) => network.Offset(cut, wire.Sources.First) < 0;

        var left = network.Outputs(Enumerable.Range(cut - reach, reach));
        var right = network.Outputs(Enumerable.Range(cut, reach));
        List<Wire> leftwards = [.. left.Where(DescendsFromRight)];
        List<Wire> rightwards = [.. right.Where(wire => !DescendsFromRight(wire))];

        // Walk back through the gates that mix the two sides.
        var seen = new HashSet<WireGate>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<Wire>([.. left, .. right]);
        while (pending.TryPop(out var wire))
        {
            if (DescendsFromLeft(wire) && DescendsFromRight(wire) && seen.Add(wire.Maker!))
            {
                rightwards.AddRange(wire.Maker!.Inputs.Where(input => !DescendsFromRight(input)));
                Array.ForEach(wire.Maker.Inputs, pending.Push);
            }
        }

        return new(Cyclotomic.Fraction(Dimension(rightwards), Dimension(leftwards)));
    }

    private static BigInteger Dimension(List<Wire> wires) =>
        wires.Aggregate(BigInteger.One, (size, wire) => size * wire.Dimension);
}
