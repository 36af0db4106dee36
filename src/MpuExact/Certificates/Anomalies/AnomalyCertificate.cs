namespace MpuExact;

/// <summary>
/// Claims about a group of MPUs and its anomaly, with the fusion tensors from which a small checker can confirm them.
/// Immutable and thread-safe.
/// </summary>
/// <remarks>
/// The claims are the group's table, the orders of the anomaly and of the class of λ, and the product of ω over each
/// of <see cref="ThirdCohomologyGroup.Cycles"/>.
/// </remarks>
public sealed class AnomalyCertificate : ICertificate
{
    // A file whose contents cannot be read is still a certificate: one that does not hold.
    private readonly Lazy<AnomalyRecord> _record;

    private AnomalyCertificate(Func<AnomalyRecord> record) => _record = new(record);

    /// <inheritdoc/>
    public CertificateStatement Statement => AnomalyStatement.Of(_record.Value);

    /// <summary>Certifies a group and its anomaly.</summary>
    /// <exception cref="LimitExceededException">The group is too large.</exception>
    public static AnomalyCertificate Create(MpuGroup group)
    {
        var record = AnomalyWitnesses.Of(group);
        return new(() => record);
    }

    /// <summary>
    /// Whether a text names some version of this format, and not that of a <see cref="Certificate"/>.
    /// </summary>
    /// <exception cref="InputException">The text mentions the format, but is malformed.</exception>
    public static bool Recognises(string json) => FormatName.IsOfKind(json, AnomalyFormat.Kind);

    /// <summary>Reads a certificate file, without checking its claims.</summary>
    /// <exception cref="InputException">The file is not such a certificate.</exception>
    public static AnomalyCertificate Load(string path) => Parse(TextFile.Read(path));

    /// <summary>Reads a text in any version of <c>mpu-anomaly-certificate</c>, without checking its claims.</summary>
    /// <exception cref="InputException">The text is not such a certificate.</exception>
    public static AnomalyCertificate Parse(string json)
    {
        var file = AnomalyFormat.Open(json);
        return new(() => AnomalyFormat.Read(file));
    }

    /// <summary>Checks every claim by multiplying out the fusion tensors, without the code that found them.</summary>
    /// <returns>Null if the certificate holds, and otherwise the first thing that fails.</returns>
    public string? FindFault() =>
        Checker.FaultOf(() =>
        {
            AnomalyChecker.Check(_record.Value);
            Checker.Require(
                HasStandardCycles(_record.Value),
                "the products are as claimed for the cycles given, but they are not the standard ones"
            );
        });

    /// <summary>The text of the certificate.</summary>
    /// <exception cref="InputException">It was read from a file whose contents are malformed.</exception>
    public string ToJson() => JsonOutput.Indented(AnomalyFormat.Write(_record.Value));

    /// <inheritdoc/>
    public string ToGapScript() =>
        _record.Value.Odd.Count == 0
            ? GapScript.Write(_record.Value)
            : throw GapScript.Missing("an anomaly with antiunitary elements");

    /// <summary>Writes the certificate to a file, atomically.</summary>
    public void Save(string path) => TextFile.Write(path, ToJson());

    /// <summary>Whether the products are the coordinates of the class, as the rest of the library names it.</summary>
    private static bool HasStandardCycles(AnomalyRecord record)
    {
        // The table is a group's by now. A generator's matrix takes g·s to g, so that products keep their order.
        var regular = record.Generators.Select(
            (_, s) => Matrix.Permutation([.. record.Table.Select(row => row[s])]).Transpose()
        );
        var group = FiniteGroup.FromMatrices([.. regular]);
        bool isNumberedAlike = record
            .Table.Index()
            .All(row => row.Item.SequenceEqual(group.Generators.Select(s => group.Multiply(row.Index, s))));

        var standard = new GradedGroup(group, record.Odd).ThirdCohomology.Cycles;
        return isNumberedAlike
            && standard.Count == record.Cycles.Count
            && standard.Zip(record.Cycles).All(cycle => cycle.First.SequenceEqual(cycle.Second.Terms));
    }
}
