using System.Globalization;

namespace MpuExact;

/// <summary>How the entries of an array lie in its bytes.</summary>
/// <param name="Kind">NumPy's letter for the type: b, i, u, f or c.</param>
/// <param name="ItemSize">The bytes of one entry.</param>
/// <param name="IsBigEndian">The byte order.</param>
/// <param name="IsFortranOrder">Whether the first index runs fastest.</param>
/// <param name="Shape">The length of each axis.</param>
/// <param name="DataStart">The offset of the first entry.</param>
internal sealed record ArrayStorage(
    char Kind,
    int ItemSize,
    bool IsBigEndian,
    bool IsFortranOrder,
    int[] Shape,
    int DataStart
);

/// <summary>A numeric array from a NumPy file. Immutable and thread-safe.</summary>
public sealed partial class NumpyArray
{
    internal const string NotFinite = "is not a finite number";

    private readonly byte[] _bytes;
    private readonly ArrayStorage _storage;

    internal NumpyArray(byte[] bytes, ArrayStorage storage, string? name) =>
        (_bytes, _storage, Name, Shape) = (bytes, storage, name, storage.Shape.AsReadOnly());

    /// <summary>The array's name in its archive, or null if it has a file of its own.</summary>
    public string? Name { get; }

    /// <summary>The length of each axis.</summary>
    public IReadOnlyList<int> Shape { get; private init; }

    /// <summary>The bytes of a real number of the array's type, or null if the entries are integers.</summary>
    internal int? FloatSize =>
        _storage.Kind switch
        {
            'f' => _storage.ItemSize,
            'c' => _storage.ItemSize / 2,
            _ => null,
        };

    /// <summary>The matrix with the entries of the array as they are, for an estimate. Nothing is recognised.</summary>
    /// <exception cref="InputException">The array does not have two axes, or an entry is not finite.</exception>
    public Matrix ToRoundedMatrix() =>
        Shape.Count == 2 ? ToFloats().ToExact() : throw ShapeError("a matrix has two axes");

    internal static InputException EntryError(int[] position, Complex z, string cause)
    {
        string imaginary = string.Create(CultureInfo.InvariantCulture, $"{(z.Imaginary < 0 ? "" : "+")}{z.Imaginary}i");
        string entry = z.Real.ToString(CultureInfo.InvariantCulture) + (z.Imaginary == 0 ? "" : imaginary);
        return new($"entry [{string.Join(", ", position)}]", $"{entry} {cause}");
    }

    internal InputException ShapeError(string cause) => new($"the shape ({string.Join(", ", Shape)})", cause);

    /// <summary>The same entries in another shape, as NumPy's <c>reshape</c> gives them.</summary>
    internal NumpyArray Reshaped(params IReadOnlyList<int> shape) => new(_bytes, _storage, Name) { Shape = shape };

    /// <summary>The offset of each entry that is not all zero bytes, with its indices.</summary>
    internal IEnumerable<(int[] Position, int Offset)> NonzeroEntries()
    {
        for (int offset = _storage.DataStart; offset < _bytes.Length; offset += _storage.ItemSize)
        {
            if (_bytes.AsSpan(offset, _storage.ItemSize).ContainsAnyExcept((byte)0))
            {
                yield return (PositionOf((offset - _storage.DataStart) / _storage.ItemSize), offset);
            }
        }
    }

    /// <summary>The entries that are not zero, as floats.</summary>
    /// <exception cref="InputException">An entry is not finite.</exception>
    internal IEnumerable<(int[] Position, Complex Value)> FloatEntries()
    {
        foreach (var (position, offset) in NonzeroEntries())
        {
            var value = FloatSize is null ? (double)IntegerAt(offset) : FloatAt(offset);
            if (value != 0)
            {
                yield return double.IsFinite(value.Magnitude)
                    ? (position, value)
                    : throw EntryError(position, value, NotFinite);
            }
        }
    }

    /// <summary>An array with two axes, as a matrix of floats.</summary>
    /// <exception cref="InputException">An entry is not finite.</exception>
    internal FloatMatrix ToFloats()
    {
        ArrayLimits.Entries.Check((long)Shape[0] * Shape[1]);
        var entries = FloatEntries().Select(entry => (entry.Position[0], entry.Position[1], entry.Value));
        return FloatMatrix.Build.DenseOfIndexed(Shape[0], Shape[1], entries);
    }

    internal BigInteger IntegerAt(int offset) =>
        _storage.Kind == 'b'
            ? 1
            : new BigInteger(_bytes.AsSpan(offset, _storage.ItemSize), _storage.Kind == 'u', _storage.IsBigEndian);

    internal Complex FloatAt(int offset) =>
        new(RealAt(offset), _storage.Kind == 'c' ? RealAt(offset + _storage.ItemSize / 2) : 0);

    /// <summary>The indices in <see cref="Shape"/> of the entry that is stored in some place.</summary>
    private int[] PositionOf(int place)
    {
        int inCOrder = _storage.IsFortranOrder ? 0 : place;
        foreach (int length in _storage.IsFortranOrder ? _storage.Shape : [])
        {
            (place, int index) = Math.DivRem(place, length);
            inCOrder = inCOrder * length + index;
        }

        var position = new int[Shape.Count];
        for (int axis = position.Length - 1; axis >= 0; axis--)
        {
            (inCOrder, position[axis]) = Math.DivRem(inCOrder, Shape[axis]);
        }

        return position;
    }

    private double RealAt(int offset)
    {
        Span<byte> bytes = stackalloc byte[FloatSize!.Value];
        _bytes.AsSpan(offset, bytes.Length).CopyTo(bytes);
        if (_storage.IsBigEndian == BitConverter.IsLittleEndian)
        {
            bytes.Reverse();
        }

        return bytes.Length switch
        {
            2 => (double)BitConverter.ToHalf(bytes),
            4 => BitConverter.ToSingle(bytes),
            _ => BitConverter.ToDouble(bytes),
        };
    }
}
