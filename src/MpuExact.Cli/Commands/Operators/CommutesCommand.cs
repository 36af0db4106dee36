namespace MpuExact.Cli;

internal sealed class CommutesCommand : CommutantCommand
{
    private readonly Option<string?> _hamiltonian = OperatorView.HamiltonianOption(required: true);
    private readonly Option<string?> _dual = new("--dual")
    {
        Description = "Ask whether H is carried to this sum H′, so that H′·O = O·H.",
        HelpName = "H",
    };

    private readonly Option<string[]> _couplings = OperatorView.CouplingsOption();
    private readonly Option<string?> _certificate = VerifyCommand.CertificateOption();
    private readonly Option<bool> _json = JsonOption();

    public CommutesCommand()
        : base(
            "commutes",
            "Decide for which couplings a Hamiltonian commutes with some operators, or is carried to a dual one.",
            "mpu commutes examples/operators/kramers-wannier.json --hamiltonian \"J*ZZ + h*X\" --couplings J,h",
            "mpu commutes --charge Q=Z --hamiltonian \"a*XX + b*YY + c*ZZ\" --couplings a,b,c"
        ) => Declare(_hamiltonian, _dual, _couplings, _certificate, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        Terminal.RequireSafe(ModelPaths(given), given.GetValue(_certificate));
        var commutant = ReadOperators(given, terminal);
        string[] couplings = OperatorView.Couplings(given.GetValue(_couplings));
        var answer = commutant.Commutes(given.GetValue(_hamiltonian)!, couplings, given.GetValue(_dual));
        if (couplings.Intersect(commutant.Parameters).FirstOrDefault() is { } both)
        {
            terminal.Warn(
                $"the coupling {Notation.Shorten(both)} is taken as independent of the model's angle of that name"
            );
        }

        if (terminal.DeliverExtra(given.GetValue(_certificate), () => CommutationCertificate.Create(answer).ToJson()))
        {
            return ExitCode.Answered;
        }

        if (given.GetValue(_json))
        {
            terminal.Json(Json(answer, commutant));
        }
        else
        {
            Print(answer, commutant, terminal);
        }

        return ExitCode.Answered;
    }

    private static JsonObject Json(Commutation answer, Commutant commutant)
    {
        var conditions = answer.Conditions;
        JsonArray Row(int row) =>
            JsonOutput.List(Enumerable.Range(0, conditions.Columns), column => $"{conditions[row, column]}");
        return new()
        {
            ["holds"] = answer.Holds,
            ["couplings"] = JsonOutput.List(answer.Couplings, name => name),
            ["conditions"] = JsonOutput.List(Enumerable.Range(0, conditions.Rows), Row),
            ["equations"] = JsonOutput.List(answer.Equations(), equation => equation),
            ["possible"] = answer.IsPossible,
            ["fromCells"] = answer.FromCells,
            ["wires"] = OperatorView.Wires(commutant.Wires),
            ["parameters"] = JsonOutput.List(commutant.Parameters, name => name),
            ["hamiltonian"] = answer.Hamiltonian.ToString(OperatorView.Spell),
            ["dual"] = answer.Dual?.ToString(OperatorView.Spell),
        };
    }

    private static void Print(Commutation answer, Commutant commutant, Terminal terminal)
    {
        // On a page the question and its answer make up a table.
        Action<string, string> show = terminal.Latex is null
            ? (_, text) => terminal.Line(text)
            : (label, text) => terminal.Fact(label, text);
        show("Hamiltonian", $"H = {OperatorView.Show(answer.Hamiltonian)}");
        if (answer.Dual is not null)
        {
            show("dual", $"H′ = {OperatorView.Show(answer.Dual)}");
        }

        OperatorView.DescribeWires(commutant.Wires, terminal);
        var (does, doesNot) = answer.Dual is null
            ? ("H commutes", "H does not commute")
            : ("H is carried to H′", "H is not carried to H′");
        string rings = OperatorView.Rings(answer.FromCells, commutant.Wires);
        string angles =
            commutant.Parameters.Count == 0 ? "" : $" at all angles {string.Join(", ", commutant.Parameters)}";
        if (answer.Holds)
        {
            show("result", $"{does} on {rings}{angles}{OperatorView.ForAll(answer.Couplings)}.");
        }
        else if (!answer.IsPossible)
        {
            string unless = angles == "" ? "" : ", unless perhaps at special angles";
            show(
                "result",
                $"{doesNot}{(answer.Couplings.Count == 0 ? "" : " for any values of the couplings")}{unless}."
            );
        }
        else
        {
            show("result", $"{does} on {rings}{angles} exactly when");
            foreach (string equation in answer.Equations(OperatorView.Brief))
            {
                show("", $"  {equation}");
            }
        }
    }
}
