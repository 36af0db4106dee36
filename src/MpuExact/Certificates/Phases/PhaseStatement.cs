namespace MpuExact;

/// <summary>What a certificate of one model says.</summary>
internal static class PhaseStatement
{
    public static CertificateStatement Of(PhaseRecord record)
    {
        var (subject, claims, words, _, flows, whole) = record;
        var symmetry = subject.Model.Symmetry;
        string[] names =
        [
            .. words.Select(word => string.Join("·", word.Select(s => symmetry.All[s].Name).DefaultIfEmpty("1"))),
        ];
        List<string> lines = [Symmetric("U", subject), .. Table(claims, names)];
        lines.AddRange(
            symmetry.Charges.Zip(flows, (charge, flow) =>
                $"the flow of {charge.Name} is {Spelt(flow)}, up to a power of t = e^(iθ·s), s = {flow.Step}"
            )
        );
        List<string> notCovered = [];
        if (whole is not null)
        {
            lines.Add(
                $"under the whole group the class has order {whole.ClassOrder}, "
                    + $"and U is {(whole.IsTrivial ? "" : "not ")}equivalent to the identity"
            );
            notCovered.Add("the name of the whole group, its H² and the coordinates of the class there");
            notCovered.AddRange(
                symmetry.Charges.Count > 0 ? ["the formulas of the flows on that group's components"] : []
            );
        }

        if (claims.Kind == PhaseChecker.Undecided)
        {
            notCovered.Add("the class and the kind under the whole group");
        }
        else
        {
            lines.Add(Kind(claims));
        }

        return new([.. Question("U", subject.Model)], lines, notCovered);
    }

    public static IEnumerable<string> Question(string name, Mpu model)
    {
        int idle = model.Form is ChainForm { Circuit: var circuit }
            ? Integers.Mod(-circuit.Wires.Count, QubitCircuit.WiresOf(model.Symmetry))
            : 0;
        string[] padding = idle == 0 ? [] : [$"idle wires fill up the last copy of the symmetry: {idle} more"];
        return
        [
            .. Wording.Of(name, model),
            .. Wording.Of(model.Symmetry),
            .. padding.Concat(model.Notes).Select(note => $"note: {note}"),
        ];
    }

    /// <summary>That a model is a symmetric MPU, in the sense that its form calls for.</summary>
    public static string Symmetric(string name, Subject subject)
    {
        var model = subject.Model;
        bool hasFreePhase = model.Form is ChainForm && model.Symmetry.All.Any(generator => generator.IsAntiunitary);
        string phase = hasFreePhase ? ", for some choice of its overall phase" : "";
        string how = (model.Form, subject.Witness) switch
        {
            (_, ChainWitness { Ends: var (left, right) }) =>
                $"is symmetric up to an operator on its first {left} and one on its last {right} wires, "
                    + "and the invariants are those of its middle cut",
            (ChainForm { Circuit.Boundary: Boundary.Ring }, _) => "is symmetric, as one period of an infinite chain",
            (ChainForm, _) => "is symmetric",
            (RuleForm, _) =>
                "is unitary and symmetric on every ring, with the phase for each site that its witness has",
            _ => "is unitary and symmetric on every ring",
        };
        return $"{name} {how}{Wording.ForAll(model.Form.Parameters)}{phase}";
    }

    public static IEnumerable<string> Table(Claims claims, IReadOnlyList<string> generators)
    {
        string coordinates = claims.Class is null ? "" : $" [{string.Join(",", claims.Class)}]";
        string heading =
            $"under the group ⟨{string.Join(", ", generators)}⟩ of order {claims.Classes.Sum(c => (long)c.Size)}, "
            + $"H² is [{string.Join(",", claims.Multiplier)}], the class{coordinates} has order {claims.ClassOrder}, "
            + "and the classes of elements have";
        return
        [
            $"e^ind = {claims.ExpIndex}",
            .. generators.Count == 0 ? [] : Wording.Listing(heading, claims.Classes.Select(c => $"{c}")),
        ];
    }

    public static string Kind(Claims claims) =>
        $"the kind is {claims.Kind}, "
        + $"so U is {(claims.StronglyTrivial ? "" : "not ")}strongly equivalent to the identity";

    private static string Spelt(FlowClaim flow)
    {
        static string InT(Polynomial polynomial) => $"{polynomial}".Replace('x', 't');
        return string.Join(
            "·",
            flow.Factors.Select(f => $"({InT(f.Factor)}){(f.Exponent == 1 ? "" : $"^{f.Exponent}")}")
                .Prepend($"{flow.Constant}")
        );
    }
}
