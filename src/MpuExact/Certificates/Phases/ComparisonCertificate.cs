namespace MpuExact;

/// <summary>
/// Two models, whether they are equivalent and strongly equivalent, and the witnesses with which a small checker can
/// confirm that. Immutable and thread-safe.
/// </summary>
public sealed class ComparisonCertificate : ICertificate
{
    internal const string Kind = "mpu-comparison-certificate";
    private const string Format = Kind + "/1";

    // A file whose contents cannot be read is still a certificate: one that does not hold.
    private readonly Lazy<ComparisonRecord> _record;

    private ComparisonCertificate(Func<ComparisonRecord> record) => _record = new(record);

    /// <inheritdoc/>
    public CertificateStatement Statement
    {
        get
        {
            var (first, second, equivalent, strongly, _) = _record.Value;
            return new(
                [.. PhaseStatement.Question("U", first.Model), .. PhaseStatement.Question("U′", second.Model)],
                [
                    PhaseStatement.Symmetric("U", first),
                    PhaseStatement.Symmetric("U′", second),
                    $"with their generators paired by name, they are {(equivalent ? "" : "not ")}equivalent",
                    strongly is null
                        ? "no blockings of the two carry isomorphic representations, "
                            + "so strong equivalence does not apply"
                        : $"they are {(strongly.Value ? "" : "not ")}strongly equivalent",
                ],
                equivalent && strongly != false ? [] : ["which invariant tells them apart, and at which element"]
            );
        }
    }

    /// <summary>Certifies the verdicts of <see cref="Mpu.Compare"/>.</summary>
    /// <exception cref="InvalidMpuException">One is not a symmetric MPU.</exception>
    /// <exception cref="ArgumentException">The generators have different names.</exception>
    /// <exception cref="NotConstructedException">The checker cannot follow the proof.</exception>
    public static ComparisonCertificate Create(Mpu first, Mpu second)
    {
        var comparison = first.Compare(second);
        var record = Checker.Confirmed(() =>
        {
            var (one, other) = (SubjectWitnesses.Of(first), SubjectWitnesses.Of(second));
            var torus = TorusWitnesses.Of(one.Model.Symmetry, other.Model.Symmetry);
            Checker.Require(
                torus is not null && comparison.IsComplete,
                "no maximal torus with cyclotomic weights was found"
            );
            var contents = new ComparisonRecord(
                one,
                other,
                comparison.Equivalent,
                comparison.StronglyEquivalent,
                torus
            );
            PhaseChecker.Check(contents);
            return contents;
        });
        return new(() => record);
    }

    /// <summary>Reads a text in the format <c>mpu-comparison-certificate/1</c>, without checking its claims.</summary>
    /// <exception cref="InputException">The text is not such a certificate.</exception>
    public static ComparisonCertificate Parse(string json)
    {
        var file = JsonInput
            .Parse(json)
            .Document(Format, "equivalent", "stronglyEquivalent", "first", "second", "torus");
        static Subject Read(JsonInput subject)
        {
            var model = SubjectFormat.ReadModel(subject.Only("model", "witness")["model"]);
            return new(model, SubjectFormat.ReadWitness(subject["witness"], model));
        }

        return new(() =>
            new(
                Read(file["first"]),
                Read(file["second"]),
                file["equivalent"].Boolean,
                file["stronglyEquivalent"].IsNull ? null : file["stronglyEquivalent"].Boolean,
                SubjectFormat.ReadTorus(file["torus"])
            )
        );
    }

    /// <inheritdoc/>
    public string? FindFault() => Checker.FaultOf(() => PhaseChecker.Check(_record.Value));

    /// <inheritdoc/>
    public string ToJson()
    {
        static JsonObject Write(Subject subject) =>
            new()
            {
                ["model"] = SubjectFormat.WriteModel(subject.Model),
                ["witness"] = SubjectFormat.WriteWitness(subject),
            };
        var record = _record.Value;
        return JsonOutput.Indented(
            new JsonObject
            {
                ["format"] = Format,
                ["equivalent"] = record.Equivalent,
                ["stronglyEquivalent"] = record.StronglyEquivalent,
                ["first"] = Write(record.First),
                ["second"] = Write(record.Second),
                ["torus"] = SubjectFormat.WriteTorus(record.Torus),
            }
        );
    }

    /// <summary>Writes the certificate to a file, atomically.</summary>
    public void Save(string path) => TextFile.Write(path, ToJson());

    string ICertificate.ToGapScript() => throw GapScript.Missing("a comparison");
}
