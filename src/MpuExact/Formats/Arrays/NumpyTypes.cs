namespace MpuExact;

/// <summary>
/// The spellings of a numeric type that <c>numpy.dtype</c> reads. Other writers than NumPy use them all.
/// </summary>
internal static class NumpyTypes
{
    private const string LongDouble = "long double";
    private const string OfMachine = "of the machine";

    /// <summary>Each row starts with the kind and the bytes, as NumPy writes them.</summary>
    private static readonly Dictionary<string, string> Spellings = (
        from row in (string[])
            [
                "b1: ? bool bool_ bool8",
                "i1: b int8 byte",
                "i2: h int16 short",
                "i4: i int32 intc",
                "i8: q int64 longlong",
                "u1: B uint8 ubyte",
                "u2: H uint16 ushort",
                "u4: I uint32 uintc",
                "u8: Q uint64 ulonglong",
                "f2: e float16 half",
                "f4: f float32 single",
                "f8: d float64 double float float_",
                "c8: F complex64 csingle",
                "c16: D complex128 cdouble complex complex_ cfloat",
                $"{LongDouble}: g G f12 f16 c24 c32 longdouble clongdouble float96 float128 complex192 complex256",
                $"{OfMachine}: l L p P n N int uint int_ long ulong intp uintp",
            ]
        let type = row.Split(':')[0]
        from spelling in row.Split(": ")[1].Split(' ').Append(type)
        select KeyValuePair.Create(spelling, type)
    ).ToDictionary();

    /// <summary>
    /// NumPy's letter for the type, its bytes, and its byte order. An unstated order is little-endian.
    /// </summary>
    /// <exception cref="InputException">It is no numeric type of a known size.</exception>
    public static (char Kind, int Size, bool IsBigEndian) Read(string descr)
    {
        string spelling = descr.TrimStart('<', '>', '|', '=');
        return Spellings.GetValueOrDefault(spelling) switch
        {
            LongDouble => throw NumpyHeader.Error(
                "long doubles differ from machine to machine; save the array with astype(complex)"
            ),

            // These have 8 bytes on today's machines but Windows, and a wrong guess does not fit the file's length.
            OfMachine => (spelling is "L" or "P" or "N" or ['u', ..] ? 'u' : 'i', 8, descr[0] == '>'),
            { } type => (type[0], int.Parse(type[1..], null), descr[0] == '>'),
            _ when spelling is ['O', ..] or "object" => throw NumpyHeader.Error(
                "the array holds pickled Python objects, which are never read; save it with astype(complex)"
            ),
            _ => throw NumpyHeader.Error(
                $"the entries are {(spelling == "[" ? "records" : $"of type '{descr}'")}, "
                    + "and must be booleans, integers, floats or complex numbers"
            ),
        };
    }
}
