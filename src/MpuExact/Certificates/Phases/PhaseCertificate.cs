namespace MpuExact;

/// <summary>The format <c>mpu-certificate/3</c>, for a model of any form under any symmetry.</summary>
internal sealed class PhaseCertificate(Func<PhaseRecord> record) : ICertificate
{
    public const string Format = "mpu-certificate/3";

    public static readonly string[] Keys = [.. Claims.Keys, "class", "table", "flows", "whole", "model", "witnesses"];

    private readonly Lazy<PhaseRecord> _record = new(record);

    public CertificateStatement Statement => PhaseStatement.Of(_record.Value);

    /// <exception cref="NotConstructedException">The checker cannot follow the proof.</exception>
    public static PhaseCertificate Create(Mpu model)
    {
        var invariants = model.Invariants;
        var made = Checker.Confirmed(() =>
        {
            var subject = SubjectWitnesses.Of(model);
            var symmetry = subject.Model.Symmetry;
            var whole =
                !symmetry.IsFiniteAndUnitary
                && invariants.Whole is { } found
                && TorusWitnesses.Of(symmetry) is { } torus
                    ? new WholeClaim(found.ClassOrder, found.IsTrivial, torus)
                    : null;
            var claims = Claims.Of(invariants);
            var contents = new PhaseRecord(
                subject,
                whole is null && !symmetry.IsFiniteAndUnitary
                    ? claims with
                    {
                        Kind = PhaseChecker.Undecided,
                        StronglyTrivial = false,
                    }
                    : claims,
                model.Symmetry.FinitePart.Words,
                BasisCocycles.Of(invariants.Group, invariants.Class.Coordinates),
                [
                    .. invariants.ChargeFlows.Select(flow => new FlowClaim(
                        flow.Charge.Step,
                        flow.Constant,
                        flow.Factors
                    )),
                ],
                whole
            );
            PhaseChecker.Check(contents);
            return contents;
        });
        return new(() => made);
    }

    public static PhaseRecord Read(JsonInput file, Mpu model)
    {
        var witnesses = file["witnesses"].Only("operator", "cocycles", "torus");
        int generators = model.Symmetry.Discrete.Count();
        var whole = file["whole"].IsNull ? null : file["whole"].Only("order", "trivial");
        return new(
            new(model, SubjectFormat.ReadWitness(witnesses["operator"], model)),
            Claims.Read(file, withClass: true),
            [
                .. file["table"]
                    .Items.Select(word => word.Items.Select(s => s.Index(generators, "the generator")).ToArray()),
            ],
            [.. witnesses["cocycles"].Items.Select(table => table.Items.Select(Witnesses.Exponents).ToArray())],
            [.. file["flows"].Items.Select(ReadFlow)],
            whole is null
                ? null
                : new(
                    Claims.Count(whole["order"]),
                    whole["trivial"].Boolean,
                    SubjectFormat.ReadTorus(witnesses["torus"])
                )
        );
    }

    public string? FindFault() => Checker.FaultOf(() => PhaseChecker.Check(_record.Value));

    public string ToJson()
    {
        var (subject, claims, words, cocycles, flows, whole) = _record.Value;
        var json = claims.ToJson();
        json.Insert(0, "format", (JsonNode)Format);
        json["table"] = JsonOutput.List(words, JsonOutput.List);
        json["flows"] = JsonOutput.List(flows, Write);
        json["whole"] = whole is null
            ? null
            : new JsonObject { ["order"] = whole.ClassOrder, ["trivial"] = whole.IsTrivial };
        json["model"] = SubjectFormat.WriteModel(subject.Model);
        json["witnesses"] = new JsonObject
        {
            ["operator"] = SubjectFormat.WriteWitness(subject),
            ["cocycles"] = JsonOutput.List(cocycles, table => JsonOutput.List(table, JsonOutput.List)),
            ["torus"] = whole is null ? null : SubjectFormat.WriteTorus(whole.Torus),
        };
        return JsonOutput.Indented(json);
    }

    public string ToGapScript() => throw GapScript.Missing("a circuit, a rule, a charge or an antiunitary generator");

    private static FlowClaim ReadFlow(JsonInput json)
    {
        static (Polynomial, int) Factor(JsonInput factor) =>
            (
                new([.. factor.Only("coefficients", "exponent")["coefficients"].Items.Select(value => value.Value())]),
                (int)factor["exponent"].Integer(-MpuLimits.FlowDegree.Value, MpuLimits.FlowDegree.Value, "the exponent")
            );
        json.Only("step", "constant", "factors");
        return new(json["step"].Value(), json["constant"].Value(), [.. json["factors"].Items.Select(Factor)]);
    }

    private static JsonObject Write(FlowClaim flow) =>
        new()
        {
            ["step"] = JsonOutput.Entry(flow.Step),
            ["constant"] = JsonOutput.Entry(flow.Constant),
            ["factors"] = JsonOutput.List(flow.Factors, factor => new JsonObject
            {
                ["coefficients"] = JsonOutput.List(factor.Factor.Coefficients, JsonOutput.Entry),
                ["exponent"] = factor.Exponent,
            }),
        };
}
