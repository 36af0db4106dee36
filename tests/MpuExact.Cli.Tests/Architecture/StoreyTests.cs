using System.Reflection;
using System.Text.RegularExpressions;

namespace MpuExact.Cli.Tests;

/// <summary>A folder uses only those below it, in the order that docs/architecture.md gives.</summary>
public class StoreyTests
{
    public static TheoryData<string, string> Projects =>
        new()
        {
            { "CyclotomicAlgebra", "CyclotomicAlgebra" },
            { "RepRing", "RepRing" },
            { "MpuExact", "MpuExact" },
            { "MpuExact.Cli", "mpu" },
        };

    [Theory]
    [MemberData(nameof(Projects))]
    public void NoFolderUsesOneAboveIt(string project, string assembly)
    {
        var storeys = StoreysOf(project);
        var folders = Directory.GetDirectories(Repository.File($"src/{project}")).Select(Path.GetFileName);
        Assert.Equal(folders.Except(["bin", "obj"]).Order(), storeys.SelectMany(storey => storey).Order());

        var calls = CallGraph.Of(Assembly.Load(assembly));
        Assert.True(Upward(calls, project, storeys) is [], string.Join("\n", Upward(calls, project, storeys)));
        Assert.NotEmpty(Upward(calls, project, [.. Enumerable.Reverse(storeys)]));
    }

    /// <summary>The rows of a project's table, from the top. The folders of one row may use each other.</summary>
    private static List<string[]> StoreysOf(string project)
    {
        var page = File.ReadLines(Repository.File("docs/architecture.md"));
        var table = page.SkipWhile(line => !line.StartsWith($"| {project}, from the top", StringComparison.Ordinal));
        var firstCells = table.Skip(2).TakeWhile(line => line.StartsWith('|')).Select(line => line.Split('|')[1]);
        return
        [
            .. firstCells.Select(cell => Regex.Matches(cell, "`(.+?)`").Select(name => name.Groups[1].Value).ToArray()),
        ];
    }

    private static List<string> Upward(
        List<(string Caller, string[] Callee, string Method)> calls,
        string project,
        List<string[]> storeys
    )
    {
        // A file that is in no folder of the project has no storey.
        int DepthOf(string file) =>
            storeys.FindIndex(storey =>
                storey.Any(folder => file.Replace('\\', '/').Contains($"/src/{project}/{folder}/"))
            );
        var upward =
            from call in calls
            let callee = call.Callee.Max(DepthOf)
            where callee >= 0 && callee < DepthOf(call.Caller)
            select $"{Path.GetFileName(call.Caller)} calls {call.Method} in {storeys[callee][0]}";
        return [.. upward.Distinct().Order()];
    }
}
