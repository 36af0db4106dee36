using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>
/// Some of a row of equal sites. A basis state of the row is <c>Inside[a] + Outside[b]</c>, for a state a of these
/// sites and a state b of the others. All index arithmetic on the floats of a circuit is here.
/// </summary>
internal sealed class ChosenSites
{
    /// <param name="dimension">That of a site.</param>
    /// <param name="sites">The length of the row, whose first site is the most significant.</param>
    /// <param name="chosen">The places of the sites, in the order of a matrix's factors.</param>
    public ChosenSites(int dimension, int sites, int[] chosen)
    {
        int[] Offsets(IEnumerable<int> places) => places.Aggregate((int[])[0], (offsets, place) =>
            {
                int stride = (int)Math.Pow(dimension, sites - 1 - place);
                return [.. offsets.SelectMany(offset => Range(dimension).Select(state => offset + state * stride))];
            });
        (Inside, Outside) = (Offsets(chosen), Offsets(Range(sites).Except(chosen)));
    }

    public int[] Inside { get; }

    public int[] Outside { get; }

    /// <summary>(M ⊗ 1)·X, for M on these sites.</summary>
    public FloatMatrix Apply(FloatMatrix m, FloatMatrix x)
    {
        var (factor, given) = (m.AsColumnMajorArray(), x.AsColumnMajorArray());
        var result = new Complex[given.Length];
        for (int entry = 0; entry < factor.Length; entry++)
        {
            var (from, to) = (Inside[entry / Inside.Length], Inside[entry % Inside.Length]);
            for (int column = 0; column < given.Length && factor[entry] != 0; column += x.RowCount)
            {
                foreach (int other in Outside)
                {
                    result[column + other + to] += factor[entry] * given[column + other + from];
                }
            }
        }

        return FloatMatrix.Build.Dense(x.RowCount, x.ColumnCount, result);
    }

    /// <summary>(A ⊗ 1)·X·(B ⊗ 1)†.</summary>
    public FloatMatrix Between(FloatMatrix a, FloatMatrix x, FloatMatrix b) =>
        Apply(b, Apply(a, x).Adjoint()).Adjoint();

    /// <summary>The unitaries x and y of F = x ⊗ y if there are any, and the relative distance from x ⊗ y.</summary>
    /// <param name="f">A unitary.</param>
    /// <param name="largest">The distance beyond which its value does not matter.</param>
    public (FloatMatrix Inner, FloatMatrix Outer, double Distance) Factors(FloatMatrix f, double largest)
    {
        // The slices through the largest entry of a column are multiples of x and of y.
        var (a, b) = Range(Inside.Length)
            .SelectMany(a => Range(Outside.Length).Select(b => (a, b)))
            .MaxBy(state => f.At(Inside[state.a] + Outside[state.b], 0).Magnitude);
        var slice = Slice(f, Inside, Outside[b], 0);
        var x = slice * (Math.Sqrt(Inside.Length) / slice.Norm());
        var y = Slice(f, Outside, Inside[a], 0) / x[a, 0];
        return (x, y, Distance(f, (a, a2, b, b2) => x.At(a, a2) * y.At(b, b2), largest));
    }

    /// <summary>The same for a traceless Q = A ⊗ 1 + 1 ⊗ B, whose summands can only be its partial traces.</summary>
    public (FloatMatrix Inner, FloatMatrix Outer, double Distance) Summands(FloatMatrix q, double largest)
    {
        var x = Sum(Outside.Select(other => Slice(q, Inside, other, other))) / Outside.Length;
        var y = Sum(Inside.Select(other => Slice(q, Outside, other, other))) / Inside.Length;
        return (
            x,
            y,
            Distance(q, (a, a2, b, b2) => (b == b2 ? x.At(a, a2) : 0) + (a == a2 ? y.At(b, b2) : 0), largest)
        );
    }

    private static FloatMatrix Slice(FloatMatrix f, int[] states, int row, int column) =>
        FloatMatrix.Build.Dense(states.Length, states.Length, (j, k) => f.At(row + states[j], column + states[k]));

    private double Distance(FloatMatrix f, Func<int, int, int, int, Complex> wanted, double largest)
    {
        double sum = 0;
        for (int column = 0; column < f.ColumnCount && sum <= largest * largest * f.RowCount; column++)
        {
            var (a2, b2) = Math.DivRem(column, Outside.Length);
            for (int row = 0; row < f.RowCount; row++)
            {
                var (a, b) = Math.DivRem(row, Outside.Length);
                var difference = f.At(Inside[a] + Outside[b], Inside[a2] + Outside[b2]) - wanted(a, a2, b, b2);
                sum += (difference * Complex.Conjugate(difference)).Real;
            }
        }

        return Math.Sqrt(sum / f.RowCount);
    }
}
