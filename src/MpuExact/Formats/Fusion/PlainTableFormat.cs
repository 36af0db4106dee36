// A table as plain text, as CategoryData.jl and smallRankUnitaryFusionData publish it: a symbol on each line, with its
// labels and then its real and imaginary parts. Objects and copies count from 1, and object 1 is the unit.
//
// Six labels are a b c d e f. Ten come in three orders, and the symbols of the unit tell them apart: F(1,b,c,d) has
// e = b and f = d, and its α and ν are 1.

using System.Text.RegularExpressions;

namespace MpuExact;

internal static partial class PlainTableFormat
{
    private static readonly string[] Orders = ["abcdef", "abcdαeβμfν", "abcdefαβμν", "abcdeαβfμν"];

    /// <summary>Whether a text starts with a number, after any comments.</summary>
    public static bool Matches(string text) =>
        Lines(text).Select(line => line.Fields[0]).Take(1).Any(x => char.IsAsciiDigit(x[0]));

    /// <summary>The symbols, and the order in which the labels were read.</summary>
    public static (SymbolList Symbols, string Order) Read(string text)
    {
        var numbers = new Dictionary<string, Cyclotomic>();
        var lines = new List<Line>();
        foreach (var (place, fields) in Lines(text))
        {
            int expected =
                lines.Count > 0 ? lines[0].Labels.Length + 2
                : fields.Length == 8 ? 8
                : 12;
            if (fields.Length != expected)
            {
                string layout = expected == 8 ? "a b c d e f" : "a b c d α e β μ f ν";
                throw new InputException(place, $"a symbol is '{layout} re im', and this has {fields.Length} fields");
            }

            Cyclotomic Part(string field) =>
                numbers.TryGetValue(field, out var known) ? known : numbers[field] = Number(field, place);
            int[] labels = Array.ConvertAll(fields[..^2], field => Label(field, place));
            lines.Add(new(place, labels, Part(fields[^2]) + Cyclotomic.I * Part(fields[^1])));
        }

        int rank = lines.Max(line => line.Labels.Take(4).Max()) + 1;
        CategoryLimits.Objects.Check(rank);
        var ofUnit = lines.FindAll(line => line.Labels[0] == 0 && !line.Value.IsZero);
        string order = Orders
            .Where(order => order.Length == lines[0].Labels.Length)
            .MaxBy(order => ofUnit.Select(line => line.In(order)).Count(s => s.E.Via == s.B && s.F.Via == s.D))!;

        var symbols = lines.ConvertAll(line => line.In(order));
        if (symbols.FindIndex(s => Math.Max(s.E.Via, s.F.Via) >= rank) is >= 0 and var stray)
        {
            throw new InputException(lines[stray].Place, $"e or f is not an object: the others go from 1 to {rank}");
        }

        string[] objects = [.. Enumerable.Range(1, rank).Select(a => $"{a}")];
        return (
            new(objects, symbols, (i, cause) => new InputException(lines[i].Place, cause)),
            string.Join(' ', [.. order])
        );
    }

    private static IEnumerable<(string Place, string[] Fields)> Lines(string text) =>
        from line in text.ReplaceLineEndings("\n").Split('\n').Index()
        let fields = line
            .Item.Split('#')[0]
            .Split([' ', '\t', '\u00A0', ',', ';'], StringSplitOptions.RemoveEmptyEntries)
        where fields.Length > 0
        select ($"line {line.Index + 1}", fields);

    private static int Label(string field, string place) =>
        ushort.TryParse(field, out ushort label) && label > 0
            ? label - 1
            : throw new InputException(place, $"'{Spelling.Shorten(field)}' is not a label: they are integers from 1");

    private static Cyclotomic Number(string field, string place)
    {
        if (DecimalNumber().Match(field) is not { Success: true, Groups: var parts })
        {
            throw new InputException(place, $"'{Spelling.Shorten(field)}' is not a decimal number");
        }

        string fraction = parts["fraction"].Value;
        int exponent = parts["exponent"].Success ? int.Parse(parts["exponent"].Value, null) : 0;
        Cyclotomic digits = BigInteger.Parse(parts["whole"].Value + fraction, null);
        return digits * ((Cyclotomic)10).Pow(exponent - fraction.Length);
    }

    [GeneratedRegex(
        @"^(?=[-+]?\.?[0-9])(?<whole>[-+]?[0-9]*)(\.(?<fraction>[0-9]*))?(([eE]|\*\^)(?<exponent>[-+]?[0-9]{1,3}))?$"
    )]
    private static partial Regex DecimalNumber();

    private sealed record Line(string Place, int[] Labels, Cyclotomic Value)
    {
        public FusionSymbol In(string order)
        {
            int Of(char label) => order.IndexOf(label, StringComparison.Ordinal) is >= 0 and var i ? Labels[i] : 0;
            var (row, column) = (
                new FusionChannel(Of('e'), Of('α'), Of('β')),
                new FusionChannel(Of('f'), Of('μ'), Of('ν'))
            );
            return new(Of('a'), Of('b'), Of('c'), Of('d'), row, column, Value);
        }
    }
}
