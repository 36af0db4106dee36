namespace MpuExact;

public sealed partial class NumpyArray
{
    /// <summary>Reads an .npy file, or one array of an .npz archive.</summary>
    /// <param name="path">The file. Its contents, not its extension, decide how it is read.</param>
    /// <param name="name">The array's name in an archive. It may be left out if there is only one.</param>
    /// <exception cref="InputException">
    /// The file is malformed, or holds anything but numbers. Pickles are never read.
    /// </exception>
    /// <exception cref="LimitExceededException">The file or the unpacked array is too large.</exception>
    public static NumpyArray Load(string path, string? name = null)
    {
        using var stream = File.OpenRead(path);
        return Read(stream, name);
    }

    /// <summary>Like <see cref="Load"/>, from a stream.</summary>
    public static NumpyArray Read(Stream stream, string? name = null)
    {
        byte[] file = TextFile.ReadBytes(stream, MpuLimits.ArrayBytes);
        if (NumpyArchive.IsArchive(file))
        {
            return NumpyArchive.One(file, name);
        }

        return name is null
            ? NumpyHeader.Array(file)
            : throw new InputException("byte 0", $"this is not an .npz archive, so it has no array named '{name}'");
    }

    /// <summary>The array of an .npy file, or all those of an .npz archive in stored order.</summary>
    /// <exception cref="InputException">The file is malformed or empty, or holds anything but numbers.</exception>
    /// <exception cref="LimitExceededException">The file is too large, or the unpacked arrays together.</exception>
    public static IReadOnlyList<NumpyArray> ReadAll(Stream stream)
    {
        byte[] file = TextFile.ReadBytes(stream, MpuLimits.ArrayBytes);
        return NumpyArchive.IsArchive(file) ? NumpyArchive.All(file) : [NumpyHeader.Array(file)];
    }
}
