using static MpuExact.Leg;

namespace MpuExact;

/// <summary>
/// An exact tensor whose operator on L sites, times (scale·e^(i·phase))ᴸ, is near that of some arrays.
/// </summary>
/// <param name="Tensor">The cell's tensor, or the gate as a tensor of bond dimension 1.</param>
/// <param name="Distance">As <see cref="ImportedModel.Distance"/>.</param>
internal sealed record Guess(MpuTensor Tensor, double Distance)
{
    public double LogScale { get; init; }

    public double Phase { get; init; }

    /// <summary>For entries as they stand, the largest deviation of one. Otherwise null.</summary>
    public double? Deviation { get; init; }
}

/// <summary>The arrays of a cell or a gate, with the measures by which an exact guess is held against them.</summary>
internal sealed class GivenCell(ArrayModel arrays)
{
    /// <summary>An entry that was computed, and not typed, is some roundings away from its exact value.</summary>
    private const int FewRoundings = 64;

    public ArrayModel Arrays => arrays;

    public BalancedCell Balanced =>
        field ??= new(arrays.IsBrickwork ? [FloatTensor.OnSite(arrays.GateInFloats())] : arrays.ToFloats());

    /// <summary>
    /// By how much a dense gauge magnifies errors. One is not looked for in a cell too large to be dense.
    /// </summary>
    public double Condition
    {
        get
        {
            int bond = arrays.IsBrickwork ? 1 : arrays.Arrays.Max(site => site.Size.Left);
            return bond > 1 && FloatTensor.HasRoom(BigInteger.Pow(arrays.CellDimension, 2), bond, bond)
                ? Balanced.Condition
                : 1;
        }
    }

    private PathWeights Weights =>
        field ??= new(
            arrays.Arrays.Select(site =>
                (
                    site.Size.Left,
                    site.Size.Right,
                    SiteArray.Within(site.Place, () => site.Entries.ToList().AsEnumerable())
                )
            )
        );

    /// <exception cref="InputException">An entry is not recognised.</exception>
    public Guess AsItStands(EntryReader reader)
    {
        if (arrays.Gate is var (place, array))
        {
            var (gate, deviation) = SiteArray.Within(place, () => reader.Matrix(array, hasAnyScale: true));
            return new(MpuTensor.OnSite(gate), deviation) { Deviation = deviation };
        }

        if (arrays.ExactGate is { } exact)
        {
            return new(MpuTensor.OnSite(exact), 0) { Deviation = 0 };
        }

        _ = Weights;
        var sites = arrays.Arrays.Select((site, j) => SiteArray.Within(site.Place, () => Read(reader, j))).ToList();
        return new(MpuTensor.OfCell([.. sites.Select(site => site.Tensor)]), sites.Max(site => site.Distance))
        {
            Deviation = sites.Max(site => site.Deviation),
        };
    }

    /// <summary>
    /// Whether the verdict on a guess is that on the arrays. It is not if rounding them has made a unitary into a
    /// tensor that is none.
    /// </summary>
    /// <exception cref="InconclusiveException">The arrays are too ill-conditioned to tell.</exception>
    public bool Bears(Guess guess)
    {
        double epsilon = arrays.Precision.Epsilon;
        bool areIntegers = arrays.Arrays.All(site => site.Array.FloatSize is null);
        double doubt = Math.Max(guess.Distance, areIntegers ? 0 : Condition * epsilon);
        if (arrays.IsBrickwork || doubt <= FewRoundings * epsilon || GaugeRemoval.IsUnitary(guess.Tensor))
        {
            return true;
        }

        return !MpuEstimate.Of(arrays, tolerance: Math.Min(Residuals.RoundingGain * doubt, 0.01)).IsRounded;
    }

    /// <summary>The failure of arrays whose every entry is recognised, but whose guess is not borne.</summary>
    public InputException RoundedAway() =>
        new(arrays.Arrays[0].Place, "the entries are near simple values, but those are not unitary, and the array is");

    private (Tensor<Cyclotomic> Tensor, double Deviation, double Distance) Read(EntryReader reader, int j)
    {
        var site = arrays.Arrays[j];
        var size = site.Size;
        MpuLimits.Physical.Check(size.Out);
        MpuLimits.Bond.Check(Math.Max(size.Left, size.Right));
        double Significance(int[] position, double deviation)
        {
            var at = site.Layout.Name(position, absent: 0);
            return deviation == 0 ? 0 : Condition * Weights.Significance(j, at.Left, at.Right, deviation);
        }

        var read = reader.Entries(site.Array, Significance).ToList();
        var entries =
            from entry in read
            let at = site.Layout.Name(entry.Position, absent: 0)
            select (new[] { at.Out, at.In, at.Left, at.Right }, entry.Value);
        return (
            Tensor.FromEntries(new((Out, size.Out), (In, size.In), (Left, size.Left), (Right, size.Right)), entries),
            read.Select(entry => entry.Deviation).DefaultIfEmpty().Max(),
            read.Select(entry => Significance(entry.Position, entry.Deviation)).DefaultIfEmpty().Max()
        );
    }
}
