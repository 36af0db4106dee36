namespace MpuExact;

/// <summary>How far the floats of one type are trusted, unless a tolerance is given.</summary>
/// <param name="Epsilon">The relative spacing of the floats.</param>
/// <param name="OfEntries">The tolerance for entries as they stand.</param>
/// <param name="AfterGauge">The tolerance after a change of gauge, which magnifies the rounding.</param>
internal sealed record Precision(double Epsilon, double OfEntries, double AfterGauge)
{
    public static readonly Precision Half = new(Math.ScaleB(1, -11), 2e-3, 1e-2);
    public static readonly Precision Single = new(Math.ScaleB(1, -24), 1e-6, 1e-4);
    public static readonly Precision Double = new(Math.ScaleB(1, -53), 1e-9, 1e-9);

    public static Precision Of(NumpyArray array) =>
        array.FloatSize switch
        {
            2 => Half,
            4 => Single,
            _ => Double,
        };
}
