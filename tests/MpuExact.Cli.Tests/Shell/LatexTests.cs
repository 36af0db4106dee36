using System.Text.RegularExpressions;
using FsCheck;
using FsCheck.Fluent;

namespace MpuExact.Cli.Tests;

/// <summary>What the LaTeX says. That pdflatex compiles it, for every command, is checked by .ci/latex.</summary>
public class LatexTests
{
    private static readonly string[] WritersOfFiles =
    [
        .. "import model build compose tensor power adjoint conjugate transpose reflect block ancilla".Split(' '),
        "convert",
        "manual",
    ];

    [Fact]
    public void EveryCommandPrintsLatexOrWritesAFile() =>
        Assert.Equal(
            WritersOfFiles.Order(),
            new CommandList()
                .Subcommands.Where(command => command.Options.All(option => option.Name != "--latex"))
                .Select(command => command.Name)
                .Order()
        );

    [Theory]
    [InlineData("sqrt(2)", @"\sqrt{2}")]
    [InlineData("E(3)", @"e^{2\pi i/3}")]
    [InlineData("E(3)^2", @"e^{-2\pi i/3}")]
    [InlineData("-2*E(5)", @"2e^{-3\pi i/5}")]
    [InlineData("-1/8", @"-\frac{1}{8}")]
    [InlineData("(1-I)/3", @"\frac{1}{3} - \frac{1}{3}\,i")]
    [InlineData("(3+I*sqrt(3))/2", @"\frac{3 + i\sqrt{3}}{2}")]
    [InlineData("(1+sqrt(5))/2", @"\varphi")]
    [InlineData("(1-sqrt(5))/2", @"-\varphi^{-1}")]
    [InlineData("2*cos(pi/7)", @"2\cos (\pi /7)")]
    [InlineData("1+2*cos(2*pi/7)", @"1 + 2\cos (2\pi /7)")]
    [InlineData("E(7)+3*E(7)^2", @"\zeta_{7}+3\zeta_{7}^{2}")]
    public void NumbersAreWrittenAsPeopleWriteThem(string number, string expected)
    {
        string[] lines = Run.Of("calc", number, "--latex").Succeeds().Lines;
        Assert.Equal($@"\[ {expected} \]", lines[1]);
        Assert.Equal(Regex.IsMatch(expected, "varphi|zeta"), lines[^1].Contains("Here", StringComparison.Ordinal));
    }

    [Fact]
    public void ANewSpellingHasTheSameValue()
    {
        var values =
            from n in (int[])[3, 5, 7, 8, 9, 12, 15, 16]
            from k in Enumerable.Range(1, n - 1)
            from form in (Cyclotomic[])[Cyclotomic.E(n, k), Cyclotomic.E(n, k).RealPart()]
            from value in (Cyclotomic[])[-3 * form / 2, 1 + 2 * form]
            select value;
        Assert.All(values, value =>
        {
            string spelt = PaperNumbers.Spell(value) ?? $"{value}";
            string explicitly = Regex.Replace(spelt, "(?<=[0-9πi])(?=[eciπ√])", "*").Replace("e^", "exp");
            Assert.Equal(value, Cyclotomic.Parse(explicitly));
        });
    }

    [Theory]
    [InlineData("H = Σⱼ (J·ZⱼZⱼ₊₁ - 1/2·Xⱼ)", @"$H = \sum_{j}(J\,Z_{j}Z_{j+1} - \frac{1}{2}\,X_{j})$")]
    [InlineData("1+E(3)*t^2", @"$1 + e^{2\pi i/3}\,t^{2}$")]
    [InlineData("t - 2*E(3)", @"$t - 2e^{2\pi i/3}$")]
    [InlineData("ind_g - ind", @"$\mathrm{ind}_{g} - \mathrm{ind}$")]
    [InlineData("a group (H² is Z2 x Z4).", @"a group ($H^{2}$ is $\mathbb{Z}_{2} \times \mathbb{Z}_{4}$).")]
    [InlineData("tau·tau = 1 + tau", @"$\tau \cdot \tau = 1 + \tau$")]
    [InlineData("2*-J+2**3+X^0.5", @"$2\cdot - J + 2^{3} + X^{0.5}$")]
    [InlineData("|x/2|", @"$|\frac{x}{2}|$")]
    [InlineData("Z x Z", @"$\mathbb{Z} \times \mathbb{Z}$")]
    [InlineData("[1,E(3)-E(3)^2]", @"$[1,i\sqrt{3}]$")]
    [InlineData("rx(p_0) q[0];", @"\texttt{rx(p\_0) q{[}0{]};}")]
    [InlineData("rho4ⱼ", @"${\rho_{4}}_{j}$")]
    public void FormulasStandInMathModeAndWordsOutside(string line, string expected) =>
        Assert.Equal(expected, new Typesetter().Line(line));

    [Fact]
    public void UsersNamesStayText()
    {
        string model = Repository.File("examples/cluster-circuit.json");
        string page = Run.Of("certify", model, "--symmetry", @"\input{a_b}%E(3)=X", "--latex").Out;
        Assert.Contains(@"\texttt{\textbackslash{}input\{a\_b\}\%E(3)}", page, StringComparison.Ordinal);
        Assert.DoesNotContain(@"\input", page, StringComparison.Ordinal);
    }

    [Property(MaxTest = 300)]
    public Property AnyLineIsBalancedAndInAscii()
    {
        string[] pieces =
        [
            .. @"\ { } $ % & # ~ ^ _ ( ) [[ ]] , / * - = a Z2 E(3) √5 ⱼ ² † Σ 中 😀 <".Split(' '),
            " ",
            "\n",
        ];
        return Prop.ForAll(Gen.Elements(pieces).ListOf().ToArbitrary(), parts =>
        {
            string bare = Regex.Replace(new Typesetter().Line(string.Concat(parts)), @"\\.", "");
            Assert.Matches(@"^(?:[\n -""$&-z|]|(?<open>\{)|(?<-open>\}))*(?(open)(?!))$", bare);
            Assert.Equal(0, bare.Count(c => c == '$') % 2);
        });
    }

    [Fact]
    public void ALongTableComesInPartsThatKeepEveryRow()
    {
        string[] lines = Run.Of("ring", Repository.File("examples/czx.json"), "--sites", "6", "--latex")
            .Succeeds()
            .Lines;
        Assert.Equal(2, lines.Count(line => line == @"  out & in & value \\"));
        Assert.Equal(64, lines.Count(line => Regex.IsMatch(line, @"1\$? \\\\$")));
    }

    [Fact]
    public void OneFormIsPrintedAtATime()
    {
        Run.Of("calc", "1", "--latex", "--json").Fails(2, "not both");
        Run.Of("cohomology", "Z2xZ2", "--cocycle", "1", "--latex").Fails(2, "this is a file");
    }
}
