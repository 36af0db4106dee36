using System.Globalization;

namespace MpuExact.Cli;

/// <summary>The options that say how floats are recognised as exact values.</summary>
internal sealed class RecognitionOptions(string toleranceHelp)
{
    /// <summary>An entry that is no further from its exact value was only rounded.</summary>
    private const double Rounding = 1e-13;

    public Option<string?> Field { get; } =
        new("--field")
        {
            Description =
                "Also recognise small combinations of N-th roots of unity. "
                + "Takes N, or values that generate the field, such as \"I,Sqrt(2)\".",
            HelpName = "N",
        };

    public Option<string?> Tolerance { get; } = new("--tolerance") { Description = toleranceHelp, HelpName = "T" };

    /// <summary>Says how far the entries were from their exact values. Mere rounding is routine.</summary>
    public static void TellDeviation(ArrayImporter importer, Terminal terminal, string ending = "")
    {
        Action<string> tell = importer.LargestDeviation < Rounding ? terminal.Note : terminal.Warn;
        tell($"every entry is recognised, with a largest deviation of {importer.LargestDeviation:g2}{ending}");
    }

    public int? ConductorIn(ParseResult given) =>
        given.GetValue(Field) switch
        {
            null => null,
            var text when int.TryParse(text, out int n) => n,
            var text => Failures.Within("--field", () => ConductorOf(text.Split(','))),
        };

    public double? ToleranceIn(ParseResult given) =>
        given.GetValue(Tolerance) switch
        {
            null => null,
            var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double t) => t,
            var text => throw new UsageException($"--tolerance takes a number such as 1e-6, not '{text}'"),
        };

    public ArrayImporter Importer(ParseResult given) =>
        new() { Conductor = ConductorIn(given), Tolerance = ToleranceIn(given) };

    private static int ConductorOf(string[] values) => Matrix.Diagonal([.. values.Select(Cyclotomic.Parse)]).Conductor;
}
