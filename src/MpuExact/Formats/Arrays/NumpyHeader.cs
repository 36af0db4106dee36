// An .npy file is a signature, a version, the length of a header, and the header: a Python dictionary with the keys
// descr, fortran_order and shape. The entries follow. The header is matched as text, and never evaluated.

using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace MpuExact;

internal static partial class NumpyHeader
{
    public static ReadOnlySpan<byte> Signature => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    /// <summary>The array of an .npy file.</summary>
    public static NumpyArray Array(byte[] file, string? name = null) => new(file, Read(file), name);

    private static ArrayStorage Read(ReadOnlySpan<byte> file)
    {
        if (!file.StartsWith(Signature))
        {
            throw new InputException(
                "byte 0",
                "this is not a NumPy array: save it with numpy.save or numpy.savez. Pickles are never read"
            );
        }

        if (file.Length < 12)
        {
            throw Error("the file is cut short");
        }

        if (file[6] is < 1 or > 3 || file[7] != 0)
        {
            throw Error($"the format version is {file[6]}.{file[7]}, and the known ones are 1.0, 2.0 and 3.0");
        }

        var (start, length) =
            file[6] == 1
                ? (10, BinaryPrimitives.ReadUInt16LittleEndian(file[8..]))
                : (12, BinaryPrimitives.ReadUInt32LittleEndian(file[8..]));
        if (length > file.Length - start)
        {
            throw Error("the file is cut short");
        }

        string text = Encoding.Latin1.GetString(file.Slice(start, (int)length));
        string Field(Regex pattern, string key) =>
            pattern.Match(text) is { Success: true } match
                ? match.Groups[1].Value
                : throw Error($"'{key}' is missing or malformed");
        var (kind, size, isBigEndian) = NumpyTypes.Read(Field(Descr(), "descr"));
        BigInteger[] shape =
        [
            .. Field(ShapeTuple(), "shape")
                .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(axis =>
                    long.TryParse(axis.TrimEnd('L'), NumberStyles.None, null, out long n) && n > 0
                        ? n
                        : throw Error($"the shape has an axis of length '{axis}'")
                ),
        ];

        BigInteger needed = shape.Aggregate((BigInteger)size, BigInteger.Multiply),
            found = file.Length - start - length;
        return needed == found
            ? new(
                kind,
                size,
                isBigEndian,
                Field(Order(), "fortran_order") == "True",
                [.. shape.Select(n => (int)n)],
                start + (int)length
            )
            : throw new InputException(
                $"byte {start + length}",
                $"the shape ({string.Join(", ", shape)}) needs {needed} bytes of entries, but the file has {found}"
            );
    }

    public static InputException Error(string cause) => new("the header", cause);

    [GeneratedRegex("""['"]descr['"]\s*:\s*(?:['"](?<1>[^'"]{1,40})['"]|(?<1>\[))""")]
    private static partial Regex Descr();

    [GeneratedRegex("""['"]fortran_order['"]\s*:\s*(True|False)""")]
    private static partial Regex Order();

    [GeneratedRegex("""['"]shape['"]\s*:\s*\(([^()]{0,500})\)""")]
    private static partial Regex ShapeTuple();
}
