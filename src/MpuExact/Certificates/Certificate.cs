namespace MpuExact;

/// <summary>
/// A model, claims about its phase, and the witnesses with which a small checker can confirm them. Immutable and
/// thread-safe.
/// </summary>
public sealed class Certificate : ICertificate
{
    // A file whose claims or witnesses cannot be read is still a certificate: one that does not hold.
    private readonly ICertificate _contents;

    private Certificate(Mpu model, ICertificate contents) => (Model, _contents) = (model, contents);

    /// <summary>The model that the claims are about.</summary>
    public Mpu Model { get; }

    /// <inheritdoc/>
    public CertificateStatement Statement => _contents.Statement;

    /// <summary>Certifies a model, in the first version of the format that can hold it.</summary>
    /// <exception cref="InvalidMpuException">It is not a symmetric MPU.</exception>
    /// <exception cref="NotConstructedException">The checker cannot follow the proof.</exception>
    public static Certificate Create(Mpu model) =>
        new(model, TensorCertificate.CanHold(model) ? TensorCertificate.Create(model) : PhaseCertificate.Create(model));

    /// <summary>Certifies a circuit as it was written. The certificate holds its program.</summary>
    /// <inheritdoc cref="QubitCircuit.Certify"/>
    /// <exception cref="InvalidMpuException">It is not symmetric.</exception>
    public static Certificate Create(QubitCircuit circuit, Symmetry? symmetry, bool bulk = false)
    {
        symmetry ??= Symmetry.None(2);
        return Create(new Mpu(new ChainForm(circuit, QubitCircuit.WiresOf(symmetry), bulk), symmetry));
    }

    /// <summary>Reads a certificate file, without checking its claims.</summary>
    /// <exception cref="InputException">The file is not a certificate, or its model is malformed.</exception>
    public static Certificate Load(string path) => Parse(TextFile.Read(path));

    /// <summary>
    /// Reads the text of a certificate, in any version of <c>mpu-certificate</c>, without checking its claims.
    /// </summary>
    /// <exception cref="InputException">The text is not a certificate, or its model is malformed.</exception>
    public static Certificate Parse(string json)
    {
        var file = JsonInput.Parse(json);
        string? format = file.Optional("format")?.Text;
        string[] keys = format switch
        {
            PhaseCertificate.Format => PhaseCertificate.Keys,
            TensorCertificate.FirstFormat => [.. Claims.Keys, "model", "witnesses"],
            _ => [.. Claims.Keys, "model", "witnesses", "class"],
        };
        file.Document([TensorCertificate.FirstFormat, TensorCertificate.Format, PhaseCertificate.Format], keys);
        var model = SubjectFormat.ReadModel(file["model"]);
        return new(
            model,
            format == PhaseCertificate.Format
                ? new PhaseCertificate(() => PhaseCertificate.Read(file, model))
                : TensorCertificate.Read(file, model, withClass: format == TensorCertificate.Format)
        );
    }

    /// <inheritdoc/>
    public string? FindFault() => _contents.FindFault();

    /// <inheritdoc/>
    public string ToJson() => _contents.ToJson();

    /// <summary>Writes the certificate to a file, atomically.</summary>
    public void Save(string path) => TextFile.Write(path, ToJson());

    /// <inheritdoc/>
    public string ToGapScript() => _contents.ToGapScript();
}
