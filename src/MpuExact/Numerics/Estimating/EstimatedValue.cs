using System.Globalization;

namespace MpuExact;

/// <summary>A float in a report.</summary>
/// <param name="value">The estimate.</param>
/// <param name="margin">Its relative error, at most.</param>
/// <param name="isReal">Whether JSON gives one number, and not a real and an imaginary part.</param>
internal sealed class EstimatedValue(Complex value, double margin, bool isReal) : ReportedValue
{
    /// <summary>The last few digits of a double are only rounding.</summary>
    private const int DigitsInJson = 12;
    private const int MostDigitsShown = 8;

    internal override bool IsOne => (value - 1).Magnitude <= margin;

    /// <summary>JSON has no infinity, so a number beyond the range of doubles is null.</summary>
    public static JsonNode? Number(double number, int digits = DigitsInJson) =>
        double.IsFinite(number) ? double.Parse(Text(number, digits), CultureInfo.InvariantCulture) : null;

    public override string ToString()
    {
        int digits = Math.Clamp((int)-Math.Log10(margin) + 1, 2, MostDigitsShown);
        var (real, imaginary) = Parts(digits);
        string sign = imaginary < 0 ? "-" : "+";
        string rest = imaginary == 0 ? "" : $" {sign} {Text(Math.Abs(imaginary), digits)}i";
        return $"≈ {Text(real, digits)}{rest}";
    }

    internal override JsonNode? ToJson()
    {
        var (real, imaginary) = Parts(DigitsInJson);
        return isReal ? Number(real) : new JsonArray(Number(real), Number(imaginary));
    }

    private static string Text(double number, int digits) =>
        number.ToString($"g{digits}", CultureInfo.InvariantCulture);

    /// <summary>Both parts, with 0 for one that is too small to show in so many digits of the whole.</summary>
    private (double Real, double Imaginary) Parts(int digits)
    {
        double least = Math.Pow(10, -digits) * value.Magnitude;
        double Shown(double part) => Math.Abs(part) < least ? 0 : part;
        return (Shown(value.Real), Shown(value.Imaginary));
    }
}
