using System.Text;
using System.Text.Json.Nodes;

namespace MpuExact.Cli.Tests;

/// <summary>What a calling program sends to <c>mpu --request</c>.</summary>
public sealed class RequestTests
{
    private const string Shift = """{"circuit": {"factors": [2], "layers": [{"shift": 1},]} /* no format */}""";

    [Fact]
    public void StepsReadTheFilesThatWereSentAndEachOthersOutput()
    {
        var run = Send(
            """
            [
              {"arguments": ["assemble", "a", "--replace", "b"], "into": "m"},
              {"arguments": ["certify", "m", "--json"]}
            ]
            """,
            ("a", Encoding.UTF8.GetBytes(Shift)),
            ("b", """{"symmetry": {"z": {"$array": "z.npy"}}}"""u8.ToArray()),
            ("z.npy", File.ReadAllBytes(Repository.Data("../../examples/clock.npy")))
        );
        var verdict = run.Succeeds().Json;
        Assert.Equal(("2", 3), ((string?)verdict["expIndex"], verdict["classes"]!.AsArray().Count));
        Assert.StartsWith("mpu (routine): every entry", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AFileThatIsAskedForFollowsTheAnswerAndIsNotWritten()
    {
        var run = Send("""[{"arguments": ["model", "czx", "-o", "returned"]}]""");
        Assert.Equal(Catalog.Czx().ToJson(), (string?)run.Succeeds().Json["returned"]);
        Assert.False(File.Exists("returned"));
    }

    [Fact]
    public void TheFirstStepThatFailsIsTheLast()
    {
        var run = Send("""[{"arguments": ["assemble", "none"], "into": "m"}, {"arguments": ["calc", "1"]}]""");
        run.Fails(2, "none: there is no such file");
        Assert.Empty(run.Out);
    }

    [Theory]
    [InlineData("", "ends too early")]
    [InlineData("{\"returns\": [], \"files\": [{\"name\": \"a\", \"bytes\": 5}]}\nabc", "ends too early")]
    [InlineData("{\"returns\": [], \"files\": [{\"name\": \"a\", \"bytes\": -1}]}\n", "at most")]
    [InlineData("{\"returns\": [null]}\n", "malformed")]
    [InlineData("[\n", "malformed")]
    public void ABadRequestIsRefused(string request, string cause) =>
        Run.WithInput(request, "--request").Fails(2, cause);

    private static Run Send(string steps, params (string Name, byte[] Content)[] files)
    {
        var header = new JsonObject
        {
            ["files"] = new JsonArray([
                .. files.Select(file => new JsonObject { ["name"] = file.Name, ["bytes"] = file.Content.Length }),
            ]),
            ["steps"] = JsonNode.Parse(steps),
            ["returns"] = new JsonArray("returned"),
        };
        byte[] line = Encoding.UTF8.GetBytes(header.ToJsonString() + "\n");
        return Run.WithInput([.. line, .. files.SelectMany(file => file.Content)], "--request");
    }
}
