namespace MpuExact;

/// <summary>
/// A model, claims about it, and the witnesses with which a small checker can confirm them. Immutable and thread-safe.
/// </summary>
public sealed class Certificate
{
    private const string Format = "mpu-certificate/2";

    /// <summary>It gives the order of the cohomology class, but not its coordinates.</summary>
    private const string FirstFormat = "mpu-certificate/1";

    // A file whose claims or witnesses cannot be read is still a certificate: one that does not hold.
    private readonly Lazy<(Claims Claims, Witnesses Witnesses)> _contents;

    private Certificate(Mpu model, Func<(Claims, Witnesses)> contents) => (Model, _contents) = (model, new(contents));

    /// <summary>The model that the claims are about.</summary>
    public Mpu Model { get; }

    /// <summary>Certifies a model.</summary>
    /// <exception cref="InvalidMpuException">It is not a symmetric MPU.</exception>
    /// <exception cref="NotConstructedException">It is a circuit, or has charges.</exception>
    public static Certificate Create(Mpu model)
    {
        if (WhyThereIsNone(model) is { } reason)
        {
            throw new NotConstructedException(reason);
        }

        var contents = (Claims.Of(model.Invariants), Witnesses.Of(model));
        return new(model, () => contents);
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
        bool withClass = file.Optional("format")?.Text != FirstFormat;
        string[] keys = [.. Claims.Keys, "model", "witnesses"];
        file.Document([FirstFormat, Format], withClass ? [.. keys, "class"] : keys);
        var model = ModelFormat.Read(file["model"]);
        if (WhyThereIsNone(model) is { } reason)
        {
            throw file["model"].Error(reason);
        }

        return new(model, () => (Claims.Read(file, withClass), Witnesses.Read(file["witnesses"], model, withClass)));
    }

    /// <summary>Checks every claim by multiplying and comparing, without the code that found them.</summary>
    /// <returns>Null if the certificate holds, and otherwise the first thing that fails.</returns>
    public string? FindFault()
    {
        try
        {
            var (claims, witnesses) = _contents.Value;
            Checker.Check(Model, claims, witnesses);
            return claims.Class is null || HasStandardCocycles(claims.Class, witnesses)
                ? null
                : "the class is as claimed for the cocycles given, but they are not the standard ones";
        }
        catch (Exception e) when (e is CheckFailure or InputException)
        {
            return e.Message;
        }
    }

    /// <summary>The text of the certificate.</summary>
    /// <exception cref="InputException">It was read from a file whose claims or witnesses are malformed.</exception>
    public string ToJson()
    {
        var json = _contents.Value.Claims.ToJson();
        json.Insert(0, "format", (JsonNode)(_contents.Value.Claims.Class is null ? FirstFormat : Format));
        json["model"] = ModelFormat.Write(Model);
        json["witnesses"] = _contents.Value.Witnesses.ToJson(Model.Symmetry.Names);
        return JsonOutput.Indented(json);
    }

    /// <summary>Writes the certificate to a file, atomically.</summary>
    public void Save(string path) => TextFile.Write(path, ToJson());

    /// <summary>
    /// A self-contained GAP script that makes the same check, and exits with 0 exactly if the certificate holds.
    /// </summary>
    /// <exception cref="InputException">It was read from a file whose claims or witnesses are malformed.</exception>
    public string ToGapScript() => GapScript.Write(Model, _contents.Value.Claims, _contents.Value.Witnesses);

    private static string? WhyThereIsNone(Mpu model)
    {
        if (!model.Symmetry.IsFiniteAndUnitary)
        {
            return "there is no certificate for a model with charges or antiunitary generators, "
                + "as the checker knows finite unitary groups only";
        }

        return model.PeriodicCircuit is null
            ? null
            : "there is no certificate for a circuit or for free angles; one that is shallow and has exact angles "
                + "gets one after `mpu convert --to tensor`";
    }

    /// <summary>Whether the coordinates name the class as the rest of the library does.</summary>
    private bool HasStandardCocycles(int[] coordinates, Witnesses witnesses)
    {
        static IEnumerable<int> Flat(IEnumerable<int[][]> tables) =>
            tables.SelectMany(table => table).SelectMany(row => row);
        return witnesses.Cocycles.Count == 0
            || Flat(witnesses.Cocycles).SequenceEqual(Flat(BasisCocycles.Of(Model.Symmetry.Group, coordinates)));
    }
}
