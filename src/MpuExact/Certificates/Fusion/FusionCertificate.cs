namespace MpuExact;

/// <summary>
/// Claims about the fusion of some operators, with the fusion tensors from which a small checker can confirm them.
/// Immutable and thread-safe.
/// </summary>
/// <remarks>
/// The claims are that the objects are simple and different, each generator and each product as a sum of them, and the
/// F-symbols. The category's name and its anomaly are not among them.
/// </remarks>
public sealed class FusionCertificate : ICertificate
{
    // A file whose contents cannot be read is still a certificate: one that does not hold.
    private readonly Lazy<FusionRecord> _record;

    private FusionCertificate(Func<FusionRecord> record) => _record = new(record);

    /// <inheritdoc/>
    public CertificateStatement Statement => FusionStatement.Of(_record.Value);

    /// <summary>Certifies the rules, and the F-symbols if there are any.</summary>
    public static FusionCertificate Create(MpoFusion fusion)
    {
        var record = new FusionWitnesses(fusion).ToRecord();
        return new(() => record);
    }

    /// <summary>Whether a text names some version of this format.</summary>
    /// <exception cref="InputException">The text mentions the format, but is malformed.</exception>
    public static bool Recognises(string json) => FormatName.IsOfKind(json, FusionCertificateFormat.Kind);

    /// <summary>Reads a certificate file, without checking its claims.</summary>
    /// <exception cref="InputException">The file is not such a certificate.</exception>
    public static FusionCertificate Load(string path) => Parse(TextFile.Read(path));

    /// <summary>Reads a text in the format <c>mpu-fusion-certificate/1</c>, without checking its claims.</summary>
    /// <exception cref="InputException">The text is not such a certificate.</exception>
    public static FusionCertificate Parse(string json)
    {
        var file = FusionCertificateFormat.Open(json);
        return new(() => FusionCertificateFormat.Read(file));
    }

    /// <summary>Checks every claim by multiplying, without the code that found them.</summary>
    /// <returns>Null if the certificate holds, and otherwise the first thing that fails.</returns>
    public string? FindFault() => Checker.FaultOf(() => new FusionChecker(_record.Value).Run());

    /// <summary>The text of the certificate.</summary>
    /// <exception cref="InputException">It was read from a file whose contents are malformed.</exception>
    public string ToJson() => JsonOutput.Indented(FusionCertificateFormat.Write(_record.Value));

    /// <inheritdoc/>
    public string ToGapScript() => GapScript.Write(_record.Value);

    /// <summary>Writes the certificate to a file, atomically.</summary>
    public void Save(string path) => TextFile.Write(path, ToJson());
}
