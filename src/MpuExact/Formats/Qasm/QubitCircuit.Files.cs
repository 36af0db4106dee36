namespace MpuExact;

public sealed partial class QubitCircuit
{
    /// <summary>The names of the program's inputs, whether they were set or not.</summary>
    public IReadOnlyList<string> Inputs { get; internal init; } = [];

    /// <summary>The program, and options with which it reads as this circuit without any other file.</summary>
    internal (string Text, QasmOptions Options) Source { get; init; }

    /// <summary>Reads a file of OpenQASM 2 or 3, which may include the files beside it.</summary>
    /// <inheritdoc cref="Parse"/>
    public static QubitCircuit Load(string path, QasmOptions? options = null) =>
        Parse(
            TextFile.Read(path),
            (options ?? new()) with
            {
                Folder = options?.Folder ?? Path.GetDirectoryName(Path.GetFullPath(path)),
            }
        );

    /// <summary>Reads a program in OpenQASM 2 or 3.</summary>
    /// <exception cref="InputException">The program is malformed, or is not one unitary circuit.</exception>
    /// <exception cref="ArgumentException">The order of the wires does not fit it.</exception>
    /// <exception cref="LimitExceededException">It is too long, with its loops written out.</exception>
    public static QubitCircuit Parse(string text, QasmOptions? options = null) =>
        QasmReader.Read(text, options ?? new());

    /// <summary>Whether a text starts as OpenQASM does, and not as a model.</summary>
    public static bool IsQasm(string text)
    {
        try
        {
            var first = new QasmLexer(text, null).Next();
            return first.Kind == QasmTokenKind.Remark
                || first.Text is "OPENQASM" or "include" or "qreg" or "qubit" or "gate" or "def" or "input" or "const";
        }
        catch (InputException)
        {
            return false;
        }
    }
}
