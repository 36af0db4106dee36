// The signature of a representation. Its value in each slot is a sum of stored multiples, one for each row, formed in
// four vectors of eight slots. The logarithms are then read from a table.

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RepRing;

/// <summary>Thread-safe.</summary>
internal sealed class SignatureEvaluator
{
    private readonly Lanes _primes;
    private readonly Lanes _offsets;
    private readonly byte[] _logarithms;

    /// <summary>For each row, the residues of each number of copies.</summary>
    private readonly Lanes[][] _multiples;

    /// <summary>The logarithm of residue r in a lane is logarithms[offsets[lane] + r].</summary>
    public SignatureEvaluator(
        RepresentationSpace space,
        (int Class, PrimeField Field)[] lanes,
        int[] offsets,
        byte[] logarithms
    )
    {
        _primes = Lanes.From(lanes.Select(lane => (uint)lane.Field.Prime));
        _offsets = Lanes.From(offsets.Select(offset => (uint)offset));
        _logarithms = logarithms;
        _multiples = new Lanes[space.Rows][];
        for (int row = 0; row < space.Rows; row++)
        {
            var values = space.Table[row].Values;
            var once = Lanes.From(lanes.Select(lane => (uint)lane.Field.Reduce(values[lane.Class])));
            var multiples = new Lanes[space.Dimension / space.Table.Degrees[row] + 1];
            for (int copies = 1; copies < multiples.Length; copies++)
            {
                multiples[copies] = multiples[copies - 1].Add(once, _primes);
            }

            _multiples[row] = multiples;
        }
    }

    public Vector256<byte> Of(ReadOnlySpan<int> multiplicities)
    {
        var primes = _primes;
        var multiples = _multiples;
        var sum = multiples[0][multiplicities[0]];
        for (int row = 1; row < multiplicities.Length; row++)
        {
            sum = sum.Add(multiples[row][multiplicities[row]], primes);
        }

        ref byte table = ref MemoryMarshal.GetArrayDataReference(_logarithms);
        return Vector256
            .Create(
                LookUp(ref table, sum.A + _offsets.A),
                LookUp(ref table, sum.B + _offsets.B),
                LookUp(ref table, sum.C + _offsets.C),
                LookUp(ref table, sum.D + _offsets.D)
            )
            .AsByte();
    }

    /// <summary>The same in the leading half of the slots, and 0 in the others.</summary>
    public Vector256<byte> OfLeadingHalf(ReadOnlySpan<int> multiplicities)
    {
        var (c, d) = (Vector256<uint>.Zero, Vector256<uint>.Zero);
        for (int row = 0; row < multiplicities.Length; row++)
        {
            ref var term = ref _multiples[row][multiplicities[row]];
            (c, d) = (Lanes.Reduce(c + term.C, _primes.C), Lanes.Reduce(d + term.D, _primes.D));
        }

        ref byte table = ref MemoryMarshal.GetArrayDataReference(_logarithms);
        return Vector256.Create(0, 0, LookUp(ref table, c + _offsets.C), LookUp(ref table, d + _offsets.D)).AsByte();
    }

    /// <summary>
    /// Eight bytes of the table. Each place is a residue plus its lane's offset, and so is inside it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LookUp(ref byte table, Vector256<uint> places)
    {
        var pairs = places.AsUInt64();
        return LookUp(ref table, pairs[0])
            | LookUp(ref table, pairs[1]) << 16
            | LookUp(ref table, pairs[2]) << 32
            | LookUp(ref table, pairs[3]) << 48;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LookUp(ref byte table, ulong pair) =>
        Unsafe.Add(ref table, (uint)pair) | (ulong)Unsafe.Add(ref table, (nuint)(pair >> 32)) << 8;

    /// <summary>A number for each slot.</summary>
    private readonly record struct Lanes(Vector256<uint> A, Vector256<uint> B, Vector256<uint> C, Vector256<uint> D)
    {
        public static Lanes From(IEnumerable<uint> numbers) => MemoryMarshal.Cast<uint, Lanes>(numbers.ToArray())[0];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes Add(in Lanes other, in Lanes primes) =>
            new(
                Reduce(A + other.A, primes.A),
                Reduce(B + other.B, primes.B),
                Reduce(C + other.C, primes.C),
                Reduce(D + other.D, primes.D)
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector256<uint> Reduce(Vector256<uint> sum, Vector256<uint> primes) =>
            Vector256.Min(sum, sum - primes);
    }
}
