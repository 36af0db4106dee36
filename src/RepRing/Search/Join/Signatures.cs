// The filter of the join. Each of 32 slots is a class and a small prime p, and holds the discrete logarithm of the
// character's value there, modulo 62, or a mark for zero. p is chosen so that twists change no logarithm.
//
// If x·y = δ·ρ², then log x + log y = 2·log ρ in every slot, and zero where either is. So x and y have the same parity,
// their square class, wherever neither is zero, and the sum is a fingerprint of ρ. These are necessary conditions
// only: no solution is lost, and each match is proved afterwards.

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RepRing;

internal sealed class Signatures
{
    public const int Slots = 32;

    /// <summary>In a key, the lower and the upper bit of every slot.</summary>
    public const ulong SquareBits = 0x5555555555555555;
    public const ulong NonsquareBits = SquareBits << 1;

    /// <summary>Even, to keep the parity; the sum of two logarithms must leave a byte's top bit for the mark.</summary>
    private const byte Modulus = 62;
    private const byte Zero = 255;

    // Odd numbers with well-mixed bits. Units are shuffled with the first two, so saved searches depend on those.
    private const ulong FirstSalt = 0x9E3779B97F4A7C15;
    private const ulong SecondSalt = 0xC2B2AE3D27D4EB4F;
    private const ulong ThirdSalt = 0xD6E8FEB86659FD93;

    private readonly (int Class, PrimeField Field)[] _lanes = new (int, PrimeField)[Slots];
    private readonly int[] _offsets = new int[Slots];
    private readonly byte[] _logarithms;

    public Signatures(Sector sector)
    {
        // The slots go through the classes in turn, and take each class's next prime on every round.
        int[] classes = ChooseClasses(sector);
        int rounds = (Slots - 1) / classes.Length + 1;
        var fields = Array.ConvertAll(classes, c =>
            PrimeField.SmallSplitting(RootOrder(sector, c)).Take(rounds).ToArray()
        );

        var logarithms = new List<byte>();
        var starts = new Dictionary<ulong, int>();
        for (int slot = 0; slot < Slots; slot++)
        {
            var (round, turn) = Math.DivRem(slot, classes.Length);
            var field = fields[turn][round];
            if (starts.TryAdd(field.Prime, logarithms.Count))
            {
                logarithms.AddRange(Logarithms(field));
            }

            // The leading slot is the last lane, which lands in a key's top bits.
            int lane = Slots - 1 - slot;
            _lanes[lane] = (classes[turn], field);
            _offsets[lane] = starts[field.Prime];
        }
        _logarithms = [.. logarithms];
    }

    /// <summary>Two bits for each slot: 01 for a square, 10 for a nonsquare, 00 for zero.</summary>
    public static ulong Key(uint nonsquares, uint zeros) => Spread(nonsquares) << 1 | Spread(~(nonsquares | zeros));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (uint Nonsquares, uint Zeros) Classify(Vector256<byte> logarithms)
    {
        uint zeros = logarithms.ExtractMostSignificantBits();
        return ((logarithms.AsUInt16() << 7).AsByte().ExtractMostSignificantBits() & ~zeros, zeros);
    }

    /// <summary>A hash of the logarithms of a product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Fingerprint(Vector256<byte> a, Vector256<byte> b)
    {
        var sum = a + b;
        var reduced = Vector256.Min(sum, sum - Vector256.Create(Modulus));
        var vanishes = Vector256.LessThan((a | b).AsSByte(), default).AsByte();
        var words = (reduced | vanishes).AsUInt64();
        ulong firstHalf = Mix(words[0] ^ FirstSalt, words[1] ^ SecondSalt);
        return Mix(firstHalf ^ words[2], words[3] ^ ThirdSalt);
    }

    /// <summary>A fixed pseudorandom rank for a number.</summary>
    public static ulong Shuffle(ulong number) => Mix(number ^ FirstSalt, SecondSalt);

    /// <summary>The evaluator for one space.</summary>
    public SignatureEvaluator For(RepresentationSpace space) => new(space, _lanes, _offsets, _logarithms);

    private static ulong Mix(ulong a, ulong b)
    {
        ulong high = Math.BigMul(a, b, out ulong low);
        return high ^ low;
    }

    /// <summary>
    /// Classes of high degree rarely vanish, so they take the leading slots. If there are more classes than slots, each
    /// Galois orbit gets one first.
    /// </summary>
    private static int[] ChooseClasses(Sector sector)
    {
        var regular = sector.X.Table.RegularClasses.Skip(1).ToHashSet();
        var orbits = sector.Symmetries.Families.Select(entry => entry.Family.Members);
        var candidates = new List<(int Class, int Turn)>();
        foreach (var members in orbits.OrderByDescending(members => members.Length))
        {
            for (int i = 0; i < members.Length; i++)
            {
                if (regular.Contains(members[i].Class))
                {
                    candidates.Add((members[i].Class, regular.Count > Slots ? i : 0));
                }
            }
        }
        return [.. candidates.OrderBy(c => c.Turn).Select(c => c.Class).Take(Slots).DefaultIfEmpty(0)];
    }

    /// <summary>
    /// The order of the roots of unity that a class's primes must have: every value there has a residue, and the value
    /// of a one-dimensional character is a power whose exponent is a multiple of the modulus.
    /// </summary>
    private static long RootOrder(Sector sector, int c)
    {
        int twistOrder = sector.Symmetries.OneDimensional.DistinctBy(row => row[c]).Count();
        long order = (long)Modulus * twistOrder;
        foreach (var space in new[] { sector.Rho, sector.X, sector.Y })
        {
            foreach (var row in space.Table.Irreducibles)
            {
                order = Integers.Lcm(order, row.Values[c].Conductor);
            }
        }
        return order;
    }

    /// <summary>Moves bit i to bit 2i.</summary>
    private static ulong Spread(ulong bits)
    {
        bits = (bits | bits << 16) & 0x0000FFFF0000FFFF;
        bits = (bits | bits << 8) & 0x00FF00FF00FF00FF;
        bits = (bits | bits << 4) & 0x0F0F0F0F0F0F0F0F;
        bits = (bits | bits << 2) & 0x3333333333333333;
        return (bits | bits << 1) & SquareBits;
    }

    private static byte[] Logarithms(PrimeField field)
    {
        int[] powers = LogCharacters.PowersOfGenerator(field);
        var table = new byte[field.Prime];
        table[0] = Zero;
        for (int k = 0; k < powers.Length; k++)
        {
            table[powers[k]] = (byte)(k % Modulus);
        }

        return table;
    }
}
