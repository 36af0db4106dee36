namespace MpuExact.Tests;

public class RoundedTableTests
{
    private const string Published = "a b c d α e β μ f ν";

    [Fact]
    public void FibonaccisUnitaryTableIsRecognisedInAnotherGauge()
    {
        var imported = ImportedTable.Parse(UnitaryFibonacci("0.78615137775742328607"));
        Assert.Equal(("Fibonacci", false, "a b c d e f"), (imported.Table.Name, imported.KeepsGauge, imported.Labels));
        Assert.InRange(imported.Deviation!.Value, 0, 1e-14);
    }

    [Fact]
    public void AChangedDecimalIsRefuted()
    {
        var error = Assert.Throws<FusionTableException>(() =>
            ImportedTable.Parse(UnitaryFibonacci("0.78615237775742328607"))
        );
        Assert.Equal(FusionFault.Pentagon, error.Fault);
    }

    [Theory]
    [InlineData(Published)]
    [InlineData("a b c d e f α β μ ν")]
    [InlineData("a b c d e α β f μ ν")]
    public void AGaugeThatIsRecognisedIsKept(string labels)
    {
        var table = FusionTable.Standard("Rep(A4)");
        var imported = ImportedTable.Parse(Plain(table, labels, 17, _ => 1));
        Assert.Equal((labels, true), (imported.Labels, imported.KeepsGauge));
        Assert.Equal(table.Symbols, imported.Table.Symbols);
    }

    [Theory]
    [InlineData("Yang-Lee", 6)]
    [InlineData("TY(Z3, [[2]], -)", 8)]
    [InlineData("PSU(2)_7", 17)]
    [InlineData("Rep(A4)", 17)]
    public void AnyGaugeOfFloatsIsRemoved(string name, int digits)
    {
        var random = new Random(digits);
        var table = FusionTable.Standard(name);
        var mixed = table.Ring.HasMultiplicities ? table.InGauge((a, b, c) => Generic(table.Ring[a, b, c])) : table;
        Complex[] gauge =
        [
            .. table.Ring.Vertices.Select(_ => Complex.Exp(new(random.NextDouble(), 7 * random.NextDouble()))),
        ];
        var imported = ImportedTable.Parse(Plain(mixed, Published, digits, vertex => gauge[vertex]));
        Assert.Equal((name, false), (imported.Table.Name, imported.KeepsGauge));

        Matrix Generic(int n) =>
            Matrix.Create(n, n, (i, j) => Cyclotomic.Fraction(random.Next(1 << 29), 1 << 30) + (i == j ? 1 : 0));
    }

    [Fact]
    public void TheDecimalsOfJsonAreExactUnlessAsked()
    {
        string text = Tables
            .Text("fibonacci")
            .Replace("\"E(5)+E(5)^4\"", "0.618034")
            .Replace("\"-E(5)-E(5)^4\"", "-0.618034");
        var error = Assert.Throws<FusionTableException>(() => ImportedTable.Parse(text));
        Assert.Equal(RemedyKind.RecogniseDecimals, Remedy.Of(error)?.Kind);
        Assert.Equal(
            Tables.Load("fibonacci").Symbols,
            ImportedTable.Parse(text, recogniseDecimals: true).Table.Symbols
        );
    }

    [Theory]
    [InlineData("2 2 2 2 2 2 0.5", "has 7 fields")]
    [InlineData("2 2 2 2 0 2 0.5 0", "'0' is not a label")]
    [InlineData("2 2 2 2 3 2 0.5 0", "not an object")]
    [InlineData("2 2 2 2 2 2 NaN 0", "'NaN' is not a decimal")]
    [InlineData("2 2 2 1 1 2 0.5 0", "F(2, 2, 2, 1)[1, 2] needs")]
    public void AMalformedLineIsNamed(string line, string cause)
    {
        var error = Assert.Throws<InputException>(() =>
            ImportedTable.Parse(UnitaryFibonacci("0.786151") + "\r\n" + line)
        );
        Assert.Equal("line 17", error.Place);
        Assert.Contains(cause, error.Cause);
    }

    private static string UnitaryFibonacci(string offDiagonal)
    {
        var ones = Tables.Load("fibonacci").Symbols.Where(s => s.A * s.B * s.C * s.D == 0);
        return $"""
            # a b c d e f re im
            {string.Join(
                '\n',
                ones.Select(s => $"{s.A + 1} {s.B + 1} {s.C + 1} {s.D + 1} {s.E.Via + 1} {s.F.Via + 1} 1. 0")
            )}
            2 2 2 2 1 1 0.61803398874989484820 0
            2 2 2 2 1 2 {offDiagonal} 1.2e-17
            2 2 2 2 2 1 0.78615137775742328607 0
            2 2 2 2 2 2 -0.61803398874989484820 0
            """;
    }

    private static string Plain(FusionTable table, string labels, int digits, Func<int, Complex> gauge)
    {
        string Line(FusionSymbol s)
        {
            var at = table.Ring.CornersOf(s);
            var z =
                s.Value.ToComplex()
                * gauge(at.RowInner)
                * gauge(at.RowOuter)
                / gauge(at.ColumnInner)
                / gauge(at.ColumnOuter);
            int[] numbers = [s.A, s.B, s.C, s.D, s.E.Via, s.F.Via, s.E.Inner, s.E.Outer, s.F.Inner, s.F.Outer];
            var fields = labels.Split(' ').Select(label => numbers["abcdefαβμν".IndexOf(label[0])] + 1);
            string Rounded(double x) => x.ToString($"G{digits}", null);
            return $"{string.Join(' ', fields)} {Rounded(z.Real)} {Rounded(z.Imaginary)}";
        }

        return string.Join('\n', table.Symbols.Select(Line));
    }
}
