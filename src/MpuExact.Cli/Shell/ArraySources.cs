namespace MpuExact.Cli;

/// <summary>Reads what an argument names: a NumPy file, FILE.npz:NAME, or for a matrix also an expression.</summary>
/// <param name="terminal">Where standard input is.</param>
/// <param name="output">The file that the command will write, which no source may be.</param>
internal sealed class ArraySources(Terminal terminal, string? output = null)
{
    /// <summary>The arrays of a source, each with what errors call it.</summary>
    public IReadOnlyList<(string Place, NumpyArray Array)> All(string source)
    {
        var (path, name) = Split(source);
        if (name is not null)
        {
            return [One(source)];
        }

        Terminal.RequireSafe([path], output);
        return [.. terminal.ReadStream(path, NumpyArray.ReadAll).Select(array => (PlaceOf(path, array.Name), array))];
    }

    public Matrix Matrix(string source, ArrayImporter importer) => Matrix(source, importer.ImportMatrix);

    public Matrix Matrix(string source, Func<NumpyArray, Matrix> read)
    {
        if (!NamesFile(source))
        {
            return Expression(source);
        }

        var (place, array) = One(source);
        return Failures.Within(place, () => read(array));
    }

    public ArrayModel Brickwork(string source)
    {
        if (!NamesFile(source))
        {
            return ArrayModel.Brickwork(Expression(source));
        }

        var (place, array) = One(source);
        return ArrayModel.Brickwork(place, array);
    }

    /// <summary>Whether a source is named as NumPy's files are.</summary>
    public static bool HasNumpyName(string source) => Path.GetExtension(Split(source).Path) is ".npy" or ".npz";

    private static (string Path, string? Name) Split(string source)
    {
        int colon = File.Exists(source) ? -1 : source.LastIndexOf(':');
        return colon > 0 ? (source[..colon], source[(colon + 1)..]) : (source, null);
    }

    /// <summary>A file that exists comes before an expression, and a missing one is known by its extension.</summary>
    private static bool NamesFile(string source)
    {
        string path = Split(source).Path;
        return path == "-" || File.Exists(path) || HasNumpyName(source);
    }

    private static Matrix Expression(string text) =>
        Failures.Within($"'{text}', which names no file", () => MatrixExpression.Parse(text));

    private static string PlaceOf(string path, string? name) =>
        name is null ? Terminal.NameOf(path) : $"{Terminal.NameOf(path)}, array '{name}'";

    private (string Place, NumpyArray Array) One(string source)
    {
        var (path, name) = Split(source);
        Terminal.RequireSafe([path], output);
        NumpyArray Read(Stream stream) =>
            name is null
                ? NumpyArray.Read(stream)
                : Failures.Within($"array '{name}'", () => NumpyArray.Read(stream, name));
        return (PlaceOf(path, name), terminal.ReadStream(path, Read));
    }
}
