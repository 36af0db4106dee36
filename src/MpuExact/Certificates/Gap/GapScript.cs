namespace MpuExact;

/// <summary>
/// Writes a certificate as a GAP script: its checker, called on the certificate's data and on <c>common.g</c>.
/// Generators and objects go by position, so no text of the user's reaches GAP.
/// </summary>
internal static partial class GapScript
{
    private const int ItemsOnALine = 8;

    /// <summary>
    /// The first statement makes 1 the exit code of every way to end, and only the last one undoes that. So a script
    /// that is cut short, or that GAP stops reading, fails. No line stands before it that could be all that is left.
    /// </summary>
    private const string Opening = """
        GapExitCode(1);; # Check this certificate with: gap -q --quitonbreak FILE

        """;

    public static string Write(Mpu model, Claims claims, Witnesses witnesses)
    {
        string data = Record(
            ("claims", Of(claims)),
            ("physical", $"{model.PhysicalDimension}"),
            ("rho", List(model.Symmetry.Generators, Sparse)),
            ("faithful", List(model.Symmetry.Faithful, Sparse)),
            ("cocycles", List(witnesses.Cocycles, table => List(table, Numbers))),
            (
                "model",
                witnesses is TensorWitnesses w ? Of(model.Tensor!, w) : Of(model.Gates!, (GateWitnesses)witnesses)
            )
        );
        return Script("check.g", data, model.PhysicalDimension, Source("standard.g"));
    }

    /// <summary>The error for a certificate that has no script.</summary>
    public static NotConstructedException Missing(string subject) =>
        new($"there is no GAP script for the certificate of {subject}");

    private static string Script(string checker, string data, int d, params string[] more)
    {
        string[] arguments = [data, $"CallFuncList(\n\n{Source("common.g")}\n, [{d}])", .. more];
        return $"{Opening}CallFuncList(\n\n{Source(checker)}\n, [{string.Join(",\n\n", arguments)}\n]);\n";
    }

    private static string Source(string name)
    {
        using var reader = new StreamReader(typeof(GapScript).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static string Of(Claims claims)
    {
        static string Defined(Cyclotomic? value) => value?.ToString() ?? "fail";
        static string Row(ClassClaim c) =>
            $"[{c.Order},{c.Size},{c.Character},{Defined(c.Exp2Spi)},{Defined(c.RefinedSpi)}]";
        bool knownKind = Enum.GetValues<SolutionKind>().Any(kind => JsonOutput.Name(kind) == claims.Kind);
        return Record(
            ("expIndex", $"{claims.ExpIndex}"),
            ("multiplier", Numbers(claims.Multiplier)),
            ("classOrder", $"{claims.ClassOrder}"),
            ("class", claims.Class is null ? "fail" : Numbers(claims.Class)),
            ("classes", List(claims.Classes, Row)),
            ("stronglyTrivial", Truth(claims.StronglyTrivial)),
            ("kind", $"\"{(knownKind ? claims.Kind : "unknown")}\"")
        );
    }

    private static string Of(MpuTensor tensor, TensorWitnesses witnesses)
    {
        static string Step(TrimStep step) =>
            Record(("onColumns", Truth(step.OnColumns)), ("basis", Sparse(step.Basis)));
        return Record(
            ("tensor", Sparse(tensor.AsMatrix())),
            ("steps", List(witnesses.Steps, Step)),
            ("gauge", witnesses.Gauge is var (gauge, inverse) ? List([gauge, inverse], Sparse) : "[]"),
            ("sigma", Sparse(witnesses.Sigma)),
            ("lambda", Sparse(witnesses.Lambda)),
            ("z", List(witnesses.Z, Sparse))
        );
    }

    private static string Of(GatePair gates, GateWitnesses witnesses) =>
        Record(
            ("left", $"{gates.Left}"),
            ("right", $"{gates.Right}"),
            ("u", Sparse(gates.U)),
            ("v", Sparse(gates.V)),
            ("x", List(witnesses.X, Sparse)),
            ("y", List(witnesses.Y, Sparse))
        );

    private static string Record(params (string Name, string Value)[] fields) =>
        $"rec(\n  {string.Join(",\n  ", fields.Select(field => $"{field.Name} := {field.Value}"))})";

    private static string List<T>(IEnumerable<T> items, Func<T, string> spell)
    {
        var lines = items.Select(spell).Chunk(ItemsOnALine).Select(line => string.Join(",", line));
        return $"[{string.Join(",\n    ", lines)}]";
    }

    private static string Numbers(int[] numbers) => List(numbers, number => $"{number}");

    private static string Truth(bool value) => value ? "true" : "false";

    private static string Sparse(Matrix matrix)
    {
        string entries = List(matrix.Entries, e => $"[{e.Row},{e.Column},{e.Value}]");
        return $"rec(r := {matrix.Rows}, c := {matrix.Columns}, e := {entries})";
    }
}
