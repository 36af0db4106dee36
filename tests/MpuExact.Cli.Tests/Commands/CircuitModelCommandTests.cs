using System.Xml.Linq;

namespace MpuExact.Cli.Tests;

public sealed class CircuitModelCommandTests : IDisposable
{
    private static readonly string Pump = Repository.File("examples/charge-pump.json");
    private static readonly string Cluster = Repository.File("examples/cluster-circuit.json");
    private static readonly string Swap = Repository.File("examples/bilayer-swap.json");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("evolve", "--steps", "1")]
    [InlineData("standard-form")]
    [InlineData("ring", "--sites", "2")]
    [InlineData("convert", "--to", "tensor")]
    [InlineData("strings")]
    [InlineData("circuit")]
    [InlineData("spread", "--steps", "1")]
    [InlineData("floquet")]
    [InlineData("anomaly")]
    public void ACommandThatNeedsOneOperatorSaysWhatToSetAndThenWorks(string command, params string[] options)
    {
        var free = Run.Of([command, Cluster, .. options]);
        Assert.Equal(2, free.Code);
        Assert.Contains("--set h=pi/4", free.Error);
        Assert.NotEmpty(Run.Of([command, Cluster, .. options, "--set", "h=0"]).Succeeds().Out);
    }

    [Fact]
    public void AWrongSettingIsRefusedBeforeAnythingIsPrinted()
    {
        var unknown = Run.Of("certify", Cluster, "--set", "H=0");
        unknown.Fails(2, "--set names H", "the parameters are h");
        Assert.Empty(unknown.Out);
        Run.Of("certify", Cluster, "--set", "h").Fails(2, "NAME=VALUE");
        Run.Of("certify", Cluster, "--set", "h=X").Fails(2, "real angle");
    }

    [Theory]
    [InlineData("(1 + t)^3/8", "power", "--exponent", "3")]
    [InlineData("2/(1 + t)", "adjoint")]
    [InlineData("(1 + t)/2", "block")]
    [InlineData("(1 + t)/2", "ancilla", "--with", "same")]
    [InlineData("(1 + t)/2", "convert", "--to", "gates", "--set", "V=pi")]
    [InlineData("(1 + t)^2/4", "compose", "PUMP")]
    [InlineData("(1 + t)^2/4", "tensor", "PUMP")]
    public void TheAlgebraCarriesCharges(string flow, string command, params string[] options)
    {
        var result = Run.Of([command, Pump, .. options.Select(option => option == "PUMP" ? Pump : option)]).Succeeds();
        Assert.Contains($" {flow} ", Run.WithInput(result.Out, "certify", "-").Succeeds().Out);
    }

    [Fact]
    public void WhatCannotUseChargesOrCircuitsSaysSo()
    {
        Assert.Contains("cannot use charges", Run.Of("standard-form", Pump, "--set", "V=0").Succeeds().Error);
        Run.Of("certify", Cluster, "--gap", _scratch["proof"]).Fails(3, "no GAP script", "circuit");
        Assert.False(File.Exists(_scratch["proof"]));
    }

    [Fact]
    public void ThePlotMarksZerosAndPolesAndKeepsANameAsText()
    {
        string model = File.ReadAllText(Pump).Replace("\"N\"", "\"<N>&\"");
        string[] Texts(string json)
        {
            Run.WithInput(json, "certify", "-", "--svg", _scratch["flow.svg"]).Succeeds();
            return
            [
                .. XDocument
                    .Load(_scratch["flow.svg"])
                    .Descendants()
                    .Where(e => e.Name.LocalName == "text")
                    .Select(e => e.Value),
            ];
        }

        Assert.Contains("zero", Texts(model));
        Assert.Contains("<N>&:  q = (1 + t)/2", Texts(model));
        Assert.Contains("pole of order 2", Texts(Run.WithInput(model, "power", "-", "--exponent", "-2").Out));
        Run.Of("certify", Cluster, "--svg", _scratch["none.svg"]).Fails(2, "charges");
    }

    [Fact]
    public void NearMissesSayWhatToDo()
    {
        static Run Certify(string body, params string[] options) =>
            Run.WithInput($$"""{"format": "mpu-model/2", {{body}} }""", ["certify", "-", .. options]);
        Assert.Equal(
            "1/2",
            (string?)Certify(""" "tensor": {"operators": [["X + Z"]]} """, "--json").Json["scaleSquared"]
        );
        Assert.Equal(
            "-1",
            (string?)
                Certify(""" "symmetry": {"x": "X"}, "tensor": {"operators": [["Z"]]} """, "--json").Json["phasePerSite"]
        );
        Assert.Contains("only that its index is zero", Certify(""" "tensor": {"operators": [["Z"]]} """).Out);
        Assert.Contains("projective", Run.Of("certify", Repository.Data("circuits/xxz-brickwork.json")).Out);
        Run.Of("certify", Repository.File("examples/shift.npy")).Fails(2, "mpu import");

        var infinite = Certify(
            """ "symmetry": {"a": {"diagonal": [1, "(3+4i)/5"]}},"""
                + """ "circuit": {"factors": [2], "layers": [{"shift": 1}]} """
        );
        Assert.Equal(1, infinite.Code);
        Assert.Matches(@"is an MPU, but .*\(infinite-group\).*'charges'", infinite.Out);
    }

    [Fact]
    public void WhatWouldBeTooLargeIsRefusedByItsLimit()
    {
        Run.Of(["tensor", .. Enumerable.Repeat(Swap, 8)]).Fails(3, "tensor-entries");
        Run.Of("power", Repository.Data("hard/glider.json"), "--exponent", "100").Fails(3, "tensor-entries");
        Run.WithInput(Run.Of("model", "bilayer-swap", "--n", "3000").Out, "certify", "-").Fails(3, "spi-table");
    }
}
