using System.IO.Compression;
using System.IO.Hashing;

namespace MpuExact;

/// <summary>An .npz file: a zip archive of .npy files.</summary>
internal static class NumpyArchive
{
    private const string Place = "the archive";
    private const string Extension = ".npy";
    private const int MostNamesShown = 50;

    public static bool IsArchive(byte[] file) => file.AsSpan().StartsWith("PK"u8);

    /// <summary>The array with a name, or for null the only one.</summary>
    public static NumpyArray One(byte[] file, string? name) => Open(file, entries =>
        {
            if (entries.Where(e => name is null || name == NameOf(e) || name == e.FullName).ToList() is [var entry])
            {
                MpuLimits.ArrayBytes.Check((ulong)entry.Length);
                return NumpyHeader.Array(Unpack(entry), NameOf(entry));
            }

            string held = $"the arrays are [{string.Join(", ", entries.Take(MostNamesShown).Select(NameOf))}]";
            throw name is null
                ? new InputException(Place, $"{held}; name one").MendedBy(RemedyKind.NameArray)
                : new InputException(Place, $"{held}, and exactly one must be named '{name}'");
        });

    /// <summary>Every array, in stored order.</summary>
    public static List<NumpyArray> All(byte[] file) => Open(file, entries =>
        {
            MpuLimits.ArrayBytes.Check(entries.Aggregate(BigInteger.Zero, (sum, entry) => sum + (ulong)entry.Length));
            return entries.Count > 0 ? entries.Select(Read).ToList() : throw new InputException(Place, "it is empty");
        });

    private static string NameOf(ZipArchiveEntry entry) =>
        entry.FullName.EndsWith(Extension, StringComparison.Ordinal)
            ? entry.FullName[..^Extension.Length]
            : entry.FullName;

    private static NumpyArray Read(ZipArchiveEntry entry)
    {
        try
        {
            return NumpyHeader.Array(Unpack(entry), NameOf(entry));
        }
        catch (InputException e)
        {
            throw e.Within($"array '{NameOf(entry)}'");
        }
    }

    private static byte[] Unpack(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        byte[] bytes = TextFile.ReadBytes(stream, MpuLimits.ArrayBytes);
        return bytes.Length == entry.Length && Crc32.HashToUInt32(bytes) == entry.Crc32
            ? bytes
            : throw new InvalidDataException($"the size or checksum of '{NameOf(entry)}' is wrong");
    }

    private static T Open<T>(byte[] file, Func<IReadOnlyList<ZipArchiveEntry>, T> read)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(file));
            return read(archive.Entries);
        }
        catch (Exception e)
            when (e is InvalidDataException or IOException or ArgumentException or NotSupportedException)
        {
            throw new InputException(Place, $"it is damaged: {e.Message}");
        }
    }
}
