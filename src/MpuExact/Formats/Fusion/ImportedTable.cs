using System.Text.RegularExpressions;

namespace MpuExact;

/// <summary>A table from a file, and how the file was read.</summary>
public sealed partial class ImportedTable
{
    /// <summary>Shorter decimals, such as 0.25, are taken as exact.</summary>
    private const int LeastRoundedDigits = 3;

    private ImportedTable(FusionTable table, string? labels, RecognisedTable? recognised = null) =>
        (Table, Labels, KeepsGauge, Deviation) = (table, labels, recognised?.KeepsGauge ?? true, recognised?.Deviation);

    /// <summary>The exact table, which is proved to be a fusion category.</summary>
    public FusionTable Table { get; }

    /// <summary>For plain text, the order in which a line's labels were read, such as <c>a b c d e f</c>.</summary>
    public string? Labels { get; }

    /// <summary>False if the decimals were recognised only after a change of gauge.</summary>
    public bool KeepsGauge { get; }

    /// <summary>The largest relative distance of a symbol from its decimal, or null if none was rounded.</summary>
    public double? Deviation { get; }

    /// <summary>
    /// Reads <c>mpu-fusion/1</c>, or the plain text of CategoryData.jl, whose decimals are recognised.
    /// </summary>
    /// <param name="text">The text of the file.</param>
    /// <param name="recogniseDecimals">
    /// Whether the decimals of a JSON table are rounded too, and so are its roots that are not cyclotomic.
    /// </param>
    /// <exception cref="InputException">The text is malformed.</exception>
    /// <exception cref="FusionTableException">The symbols are not those of a fusion category.</exception>
    /// <exception cref="NotConstructedException">The decimals were not recognised.</exception>
    public static ImportedTable Parse(string text, bool recogniseDecimals = false)
    {
        if (PlainTableFormat.Matches(text))
        {
            var (lines, order) = PlainTableFormat.Read(text);
            return Recognise(lines, SignificantDigits(text), order);
        }

        var root = JsonInput.Parse(text);
        var radicals = new Dictionary<string, Cyclotomic>();
        Cyclotomic Value(JsonInput entry)
        {
            try
            {
                return entry.IsString && radicals.TryGetValue(entry.Text, out var known) ? known : entry.Value();
            }
            catch (InputException e) when (entry.IsString && RadicalValue.Of(entry.Text) is { } rounded)
            {
                return recogniseDecimals
                    ? radicals[entry.Text] = rounded
                    : throw e.MendedBy(RemedyKind.RecogniseDecimals);
            }
        }

        var symbols = FusionFormat.Read(root, Value);
        if (recogniseDecimals)
        {
            int digits = SignificantDigits(text);
            bool hasOnlyRadicals = digits < LeastRoundedDigits && radicals.Count > 0;
            return Recognise(symbols, hasOnlyRadicals ? RadicalValue.Digits : digits, null);
        }

        try
        {
            return new(symbols.Unchecked().Checked(), null);
        }
        catch (FusionTableException e) when (root.SawLongDecimals)
        {
            throw e.MendedBy(RemedyKind.RecogniseDecimals);
        }
    }

    private static ImportedTable Recognise(SymbolList list, int digits, string? labels)
    {
        if (digits < LeastRoundedDigits)
        {
            return new(list.Unchecked().Checked(), labels);
        }

        var negligible = list
            .Symbols.Select(s => s.Value)
            .Distinct()
            .Where(x => TableRecognition.IsNegligible(x, digits));
        var zeros = negligible.ToHashSet();
        var cleared = list with
        {
            Symbols = [.. list.Symbols.Select(s => zeros.Contains(s.Value) ? s with { Value = 0 } : s)],
        };
        var recognised = TableRecognition.Run(cleared.Unchecked(), digits);
        return new(recognised.Table, labels, recognised);
    }

    /// <summary>The most that any decimal has after its point, without leading zeros.</summary>
    private static int SignificantDigits(string text) =>
        Decimals().Matches(text).Select(match => match.Groups["digits"].Length).Append(0).Max();

    [GeneratedRegex(@"(?<![0-9])0?\.0*(?<digits>[1-9][0-9]*)|\.(?<digits>[0-9]+)")]
    private static partial Regex Decimals();
}
