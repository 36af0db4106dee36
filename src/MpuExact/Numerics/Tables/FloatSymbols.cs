namespace MpuExact;

/// <summary>The nonzero symbols of a table, as floats.</summary>
/// <param name="Ring">The rules.</param>
/// <param name="Places">Where each symbol is.</param>
/// <param name="Values">Its value.</param>
internal sealed record FloatSymbols(FusionRing Ring, Corners[] Places, Complex[] Values)
{
    public static FloatSymbols Of(FusionTable table)
    {
        var symbols = table.Rows.All.ToList();
        var floatOf = symbols.Select(s => s.Value).Distinct().ToDictionary(value => value, value => value.ToComplex());
        return new(table.Ring, [.. symbols.Select(s => s.At)], [.. symbols.Select(s => floatOf[s.Value])]);
    }

    /// <summary>The most by which a pentagon misses, relative to its terms if they are large.</summary>
    public double PentagonResidual()
    {
        double ResidualOf(PentagonSystem.Monomial[] equation)
        {
            var (sum, largest) = (Complex.Zero, 1.0);
            foreach (var (sign, unknowns) in equation)
            {
                var term = unknowns.Aggregate((Complex)sign, (product, i) => product * Values[i]);
                (sum, largest) = (sum + term, Math.Max(largest, term.Magnitude));
            }

            return Complex.IsFinite(sum) ? sum.Magnitude / largest : double.PositiveInfinity;
        }

        return PentagonSystem.Equations(Ring, Places.Select((at, i) => (at, i))).Select(ResidualOf).Append(0).Max();
    }

    /// <summary>The normal form under scalar gauges, and its relative error if these have an absolute one.</summary>
    public (FloatSymbols Symbols, double Noise) InNormalForm(double noise)
    {
        // A second run, on floats that are moved by their noise, shows how much the gauge magnifies it.
        var gauge = new ScalarGauge(Ring.Vertices.Count, Places);
        Complex[] normal = [.. gauge.Fix(Values)];
        var moved = gauge.Fix([.. Values.Select((z, i) => z + Complex.FromPolarCoordinates(noise, (double)i * i))]);
        var shifts = normal.Zip(moved, (z, w) => (w / z - 1).Magnitude);
        return (this with { Values = normal }, 2 * shifts.Aggregate(noise, Math.Max));
    }

    /// <summary>The values that differ by more than a relative noise, and the number of each symbol's.</summary>
    public (List<Complex> Distinct, int[] NumberOf) Cluster(double noise)
    {
        // A generic projection brings equal values together.
        var distinct = new List<Complex>();
        var numberOf = new int[Values.Length];
        foreach (var (i, z) in Values.Index().OrderBy(x => x.Item.Real + x.Item.Imaginary / Math.E))
        {
            if (distinct.Count == 0 || (z - distinct[^1]).Magnitude > noise * z.Magnitude)
            {
                distinct.Add(z);
            }

            numberOf[i] = distinct.Count - 1;
        }

        return (distinct, numberOf);
    }
}
