using System.Text.RegularExpressions;

namespace MpuExact.Cli.Tests;

public class LinkTests
{
    [Fact]
    public void TheSourceFilesThatTheMathematicsNamesExist()
    {
        string[] sources = Directory.GetFiles(Repository.File("src"), "*.cs", SearchOption.AllDirectories);
        var named = Regex.Matches(File.ReadAllText(Repository.File("docs/mathematics.md")), @"`([\w/.]+\.cs)`");
        Assert.NotEmpty(named);
        Assert.All(named, name =>
            Assert.Single(sources, path =>
                path.Replace('\\', '/').EndsWith($"/{name.Groups[1].Value}", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public void EveryLinkOfTheManualLeadsSomewhere()
    {
        var broken =
            from page in Directory.GetFiles(Repository.File("docs"), "*.md").Append(Repository.File("README.md"))
            let prose = Regex.Replace(File.ReadAllText(page), "```.*?```|`[^`\n]*`", "", RegexOptions.Singleline)
            from link in Regex.Matches(prose, @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
            let file = link.Groups[1].Length == 0 ? page : Path.Combine(page, "..", link.Groups[1].Value)
            where !Leads(Path.GetFullPath(file), link.Groups[2].Value)
            select $"{Path.GetFileName(page)}: {link.Value}";
        Assert.True(!broken.Any(), string.Join("\n", broken));
    }

    private static bool Leads(string file, string anchor) =>
        Path.Exists(file) && (anchor == "" || File.ReadLines(file).Any(line => AnchorOf(line) == anchor));

    private static string? AnchorOf(string line) =>
        line.StartsWith('#')
            ? Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-')
            : null;
}
