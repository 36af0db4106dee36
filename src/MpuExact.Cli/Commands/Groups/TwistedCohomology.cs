namespace MpuExact.Cli;

/// <summary><c>mpu cohomology --antiunitary</c>.</summary>
internal static class TwistedCohomology
{
    private const string Option = "--antiunitary";

    public static int Print(string text, string positions, int degree, bool json, Terminal terminal)
    {
        var graded = Grade(Notation.Group(text, callerShowsOrder: true), positions);
        var group = graded.Group;
        var factors = degree == 2 ? graded.Multiplier : graded.ThirdCohomology.Invariants;
        string[] odd = [.. graded.OddGenerators.Select(s => group.Describe(group.Generators[s]))];
        if (json)
        {
            terminal.Json(
                new()
                {
                    ["group"] = group.Name,
                    ["order"] = group.Order,
                    ["antiunitary"] = JsonOutput.List(graded.OddGenerators, s => s + 1),
                    ["antiunitaryElements"] = JsonOutput.List(odd, element => element),
                    [degree == 2 ? "multiplier" : "h3"] = JsonOutput.List(factors),
                }
            );
        }
        else
        {
            terminal.Line($"{Notation.Heading(group)}, with {string.Join(" and ", odd)} antiunitary");
            terminal.Line(
                $"H{(degree == 2 ? '²' : '³')}({Notation.Shorten(group.Name)}, U(1)_T) is {Notation.Cyclic(factors)}"
            );
        }

        return ExitCode.Answered;
    }

    private static GradedGroup Grade(FiniteGroup group, string positions)
    {
        int[] odd = Notation.Counts(positions, Option);
        if (odd.Length == 0 || odd.Any(s => s < 1 || s > group.Generators.Count))
        {
            var listed = group.Generators.Select((g, s) => $"{s + 1} for {group.Describe(g)}");
            throw new UsageException(
                $"{Option} takes the numbers of generators: {string.Join(", ", listed.DefaultIfEmpty("there is none"))}"
            );
        }

        return new(group, [.. odd.Select(s => s - 1)]);
    }
}
