using System.Text.Json.Nodes;

namespace MpuExact.Cli.Tests;

/// <summary>Runs commands as the answer files spell them: joined by pipes, with the files of one folder.</summary>
internal static class Pipeline
{
    public static Run Of(string commands, string folder)
    {
        string Resolved(string word) =>
            File.Exists(Repository.Data($"{folder}/{word}")) ? Repository.Data($"{folder}/{word}") : word;
        var run = new Run(0, "", "");
        foreach (string command in commands.Split(" | "))
        {
            run = Run.WithInput(run.Succeeds().Out, [.. command.Split(' ').Skip(1).Select(Resolved)]);
        }

        return run;
    }

    public static void AssertFields(JsonNode expected, JsonNode found) =>
        Assert.All(expected.AsObject(), field =>
            Assert.True(JsonNode.DeepEquals(field.Value, found[field.Key]), $"{field.Key} in {found.ToJsonString()}")
        );
}
