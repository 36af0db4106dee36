namespace MpuExact;

/// <summary>
/// The formats <c>mpu-certificate/1</c> and <c>/2</c>, for a tensor or gates under a finite unitary group. These have a
/// script for GAP.
/// </summary>
internal sealed class TensorCertificate(Mpu model, Func<(Claims, Witnesses)> contents) : ICertificate
{
    public const string Format = "mpu-certificate/2";

    /// <summary>It gives the order of the cohomology class, but not its coordinates.</summary>
    public const string FirstFormat = "mpu-certificate/1";

    private readonly Lazy<(Claims Claims, Witnesses Witnesses)> _contents = new(contents);

    public CertificateStatement Statement
    {
        get
        {
            var (claims, witnesses) = _contents.Value;
            return new(
                [.. PhaseStatement.Question("U", model)],
                [
                    PhaseStatement.Symmetric("U", new(model, witnesses)),
                    .. PhaseStatement.Table(claims, model.Symmetry.Names),
                    PhaseStatement.Kind(claims),
                ],
                claims.Class is null ? ["the coordinates of the class"] : []
            );
        }
    }

    public static bool CanHold(Mpu model) => model.Symmetry.IsFiniteAndUnitary && model.Form is TensorForm or GatesForm;

    public static TensorCertificate Create(Mpu model)
    {
        var invariants = model.Invariants;
        var claims = Claims.Of(invariants);
        var witnesses = Witnesses.Of(model.BondAction) with
        {
            Cocycles = BasisCocycles.Of(invariants.Group, invariants.Class.Coordinates),
        };
        return new(model, () => (claims, witnesses));
    }

    public static TensorCertificate Read(JsonInput file, Mpu model, bool withClass) =>
        CanHold(model)
            ? new(model, () =>
                (
                    Claims.Read(file, withClass),
                    Witnesses.Read(file["witnesses"], model.Symmetry.Names, model.Gates is not null, withClass)
                )
            )
            : throw file["model"].Error("this version holds only a tensor or gates under a finite unitary group");

    public string? FindFault() =>
        Checker.FaultOf(() =>
        {
            var (claims, witnesses) = _contents.Value;
            var symmetry = model.Symmetry;
            var generators = new TableGenerators(symmetry.Faithful, symmetry.Generators, symmetry.Dimension);
            var (kind, _) = TableCheck.Run(
                generators,
                SubjectCheck.Run(new(model, witnesses)),
                claims,
                witnesses.Cocycles
            );
            TableCheck.RequireKind(claims, kind);
            BasisCocycles.RequireStandard(claims.Class is null ? [] : witnesses.Cocycles, symmetry.Faithful, claims);
        });

    public string ToJson()
    {
        var json = _contents.Value.Claims.ToJson();
        json.Insert(0, "format", (JsonNode)(_contents.Value.Claims.Class is null ? FirstFormat : Format));
        json["model"] = ModelFormat.Write(model);
        json["witnesses"] = _contents.Value.Witnesses.ToJson(model.Symmetry.Names);
        return JsonOutput.Indented(json);
    }

    public string ToGapScript() => GapScript.Write(model, _contents.Value.Claims, _contents.Value.Witnesses);
}
