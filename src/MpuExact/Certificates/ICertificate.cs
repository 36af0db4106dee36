namespace MpuExact;

/// <summary>What a certificate says, in lines for a reader.</summary>
/// <param name="Question">The operators, the symmetry and anything else that the claims are about.</param>
/// <param name="Claims">What is proved if the certificate holds.</param>
/// <param name="NotCovered">What the answer to that question also says, and the certificate does not prove.</param>
public sealed record CertificateStatement(
    IReadOnlyList<string> Question,
    IReadOnlyList<string> Claims,
    IReadOnlyList<string> NotCovered
);

/// <summary>A question, claims about it, and the witnesses with which a small checker can confirm them.</summary>
public interface ICertificate
{
    /// <summary>What it says. Only <see cref="FindFault"/> tells whether that is true.</summary>
    /// <exception cref="InputException">It was read from a file whose contents are malformed.</exception>
    CertificateStatement Statement { get; }

    /// <summary>Reads a certificate of any kind and version, without checking its claims.</summary>
    /// <exception cref="InputException">The text is not a certificate, or its question is malformed.</exception>
    static ICertificate Parse(string json) =>
        JsonInput.Parse(json).Optional("format")?.Text.Split('/')[0] switch
        {
            AnomalyFormat.Kind => AnomalyCertificate.Parse(json),
            FusionCertificateFormat.Kind => FusionCertificate.Parse(json),
            CommutationFormat.Kind => CommutationCertificate.Parse(json),
            ComparisonCertificate.Kind => ComparisonCertificate.Parse(json),
            _ => Certificate.Parse(json),
        };

    /// <summary>Checks every claim by multiplying and comparing, without the code that found them.</summary>
    /// <returns>Null if the certificate holds, and otherwise the first thing that fails.</returns>
    string? FindFault();

    /// <summary>The text of the certificate.</summary>
    /// <exception cref="InputException">It was read from a file whose contents are malformed.</exception>
    string ToJson();

    /// <summary>
    /// A self-contained GAP script that makes the same check, and exits with 0 exactly if the certificate holds.
    /// </summary>
    /// <exception cref="InputException">It was read from a file whose contents are malformed.</exception>
    /// <exception cref="NotConstructedException">There is no script for this kind.</exception>
    string ToGapScript();
}
