namespace MpuExact.Cli;

internal sealed class CohomologyCommand : MpuCommand
{
    private readonly Argument<string> _group = GroupArgument();
    private readonly Option<int> _degree = CountOption("--degree", "The degree, 2 or 3.", int.MinValue, 2);
    private readonly Option<bool> _projective = new("--projective")
    {
        Description = "Also give the degrees of the projective irreps of each class.",
    };
    private readonly Option<string?> _cocycle = new("--cocycle")
    {
        Description = "Instead, write the standard cocycle of the class with these coordinates, as a file.",
        HelpName = "C,C",
    };
    private readonly Option<string?> _antiunitary = new("--antiunitary")
    {
        Description = "The generators, counted from 1, that are antiunitary and so act on U(1) by conjugation.",
        HelpName = "N,N",
    };
    private readonly Option<bool> _json = JsonOption();

    public CohomologyCommand()
        : base(
            "cohomology",
            "Compute H²(G, U(1)), the Schur multiplier, or H³(G, U(1)).",
            "mpu cohomology A5 --projective",
            "mpu cohomology Z2xZ2 --cocycle 1",
            "mpu cohomology S4 --degree 3",
            "mpu cohomology Z2xZ2 --antiunitary 2 --degree 3"
        ) => Declare(_group, _degree, _antiunitary, _projective, _cocycle, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        string text = given.GetRequiredValue(_group);
        int degree = given.GetValue(_degree);
        if (degree is not (2 or 3))
        {
            throw new UsageException($"--degree takes 2 or 3, not {degree}");
        }

        if (given.GetValue(_antiunitary) is { } odd)
        {
            return given.GetValue(_projective) || given.GetValue(_cocycle) is not null
                ? throw new UsageException("--projective and --cocycle cannot go with --antiunitary")
                : TwistedCohomology.Print(text, odd, degree, given.GetValue(_json), terminal);
        }

        if (degree == 3)
        {
            return RunInDegreeThree(text, given, terminal);
        }

        if (given.GetValue(_cocycle) is { } coordinates)
        {
            var chosen = Notation.Class(Notation.Group(text), coordinates, "--cocycle");
            return terminal.Deliver(null, CocycleFile.ToJson(chosen.Cocycle));
        }

        var answer = Compute(text, given.GetValue(_projective));
        if (given.GetValue(_json))
        {
            terminal.Json(ToJson(answer));
        }
        else
        {
            Print(terminal, answer);
        }

        return ExitCode.Answered;
    }

    private static Answer Compute(string text, bool projective)
    {
        if (!projective && Notation.GroupName(text) is { } name)
        {
            return new(name.Text, name.Order, name.Multiplier(), null);
        }

        var group = Notation.GroupWithTable(text, callerShowsOrder: true);
        return new(group.Name, group.Order, group.Cohomology.Invariants, projective ? group.Cohomology.Classes : null);
    }

    private static JsonObject ToJson(Answer answer)
    {
        var json = new JsonObject
        {
            ["group"] = answer.Name,
            ["order"] = JsonNode.Parse($"{answer.Order}"),
            ["multiplier"] = JsonOutput.List(answer.Multiplier),
        };
        if (answer.Classes is { } classes)
        {
            json["classes"] = JsonOutput.List(classes, c => JsonOutput.List(c.Coordinates));
            json["projectiveDegrees"] = JsonOutput.List(classes, c => JsonOutput.List(c.Degrees()));
        }

        return json;
    }

    private static void Print(Terminal terminal, Answer answer)
    {
        terminal.Line(Notation.Heading(answer.Name, answer.Order));
        terminal.Line($"H²({Notation.Shorten(answer.Name)}, U(1)) is {Notation.Cyclic(answer.Multiplier)}");
        if (answer.Classes is { } classes)
        {
            static string[] Row(CohomologyClass c) => [$"{c}", $"{c.Order}", string.Join(" ", c.Degrees())];
            terminal.Line();
            terminal.Table(["class", "order", "degrees of the irreps"], classes.Select(Row));
        }
    }

    private int RunInDegreeThree(string text, ParseResult given, Terminal terminal)
    {
        if (given.GetValue(_projective))
        {
            throw new UsageException("--projective belongs to degree 2");
        }

        if (given.GetValue(_cocycle) is not { } coordinates)
        {
            return DegreeThree.PrintCohomology(text, given.GetValue(_json), terminal);
        }

        var chosen = DegreeThree.Class(Notation.Group(text), coordinates, "--cocycle");
        return terminal.Deliver(null, ThreeCocycleFile.ToJson(chosen.Cocycle));
    }

    private sealed record Answer(
        string Name,
        BigInteger Order,
        IReadOnlyList<int> Multiplier,
        IReadOnlyList<CohomologyClass>? Classes
    );
}
