// Characters of a group with at most eight classes, each as one vector: the discrete logarithms of its values modulo a
// prime p above 2d². That is the bound which Equation's proof needs, so every test here is exact too. A product of
// characters is a sum of logarithms. A value that is zero modulo p has all bits set, as have the lanes past the
// classes.

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RepRing;

/// <summary>Immutable and thread-safe.</summary>
internal sealed class LogCharacters
{
    public const int MostClasses = 8;

    private const int Zero = -1;

    private readonly int[] _logarithms;

    // Zero, and then the powers of the generator.
    private readonly int[] _residues;

    // p − 1 in each lane.
    private readonly Vector256<uint> _turn;

    public LogCharacters(Sector sector)
    {
        var table = sector.Rho.Table;
        Classes = table.Group.Classes.Count;
        Field = PrimeField
            .SmallSplitting(Integers.Lcm(2, sector.X.Table.Cover.Group.Exponent))
            .First(field => field.Prime > (ulong)PrimeBound(sector.Rho.Dimension));
        _turn = Vector256.Create((uint)Field.Prime - 1);
        _residues = [0, .. PowersOfGenerator(Field)];
        _logarithms = Array.ConvertAll(CayleyGraph.Invert(_residues), place => place + Zero);

        Twists = [.. table.Irreducibles.Where(row => row.Degree == 1).Select(row => Of(Residues(row.Values)))];
    }

    public int Classes { get; }

    public PrimeField Field { get; }

    /// <summary>The one-dimensional characters.</summary>
    public Vector256<int>[] Twists { get; }

    /// <summary>What the prime must exceed. A sum of a dimension for each row is below it too.</summary>
    public static long PrimeBound(long dimension) => Math.Max(2 * dimension, MostClasses) * dimension;

    /// <summary>A bit for each class on which a character is not zero modulo p.</summary>
    public static uint Nonzero(Vector256<int> character) => (~character).ExtractMostSignificantBits();

    /// <summary>A bit for each class on which two characters differ.</summary>
    public static uint Differ(Vector256<int> a, Vector256<int> b) =>
        (~Vector256.Equals(a, b)).ExtractMostSignificantBits();

    /// <summary>A vector with a number for each class or row.</summary>
    public static Vector256<uint> Lanes(IEnumerable<uint> numbers) =>
        Vector256.Create<uint>([.. numbers, .. new uint[MostClasses]]);

    /// <summary>1, g, g², … for the least generator g of the nonzero residues.</summary>
    public static int[] PowersOfGenerator(PrimeField field)
    {
        var factors = Integers.Factor((long)field.Prime - 1);
        ulong generator = 2;
        while (factors.Any(f => field.Pow(generator, (field.Prime - 1) / (ulong)f.Prime) == 1))
        {
            generator++;
        }

        var powers = new int[field.Prime - 1];
        ulong power = 1;
        for (int k = 0; k < powers.Length; k++, power = field.Multiply(power, generator))
        {
            powers[k] = (int)power;
        }

        return powers;
    }

    public Vector256<uint> Residues(IEnumerable<Cyclotomic> values) =>
        Lanes(values.Select(value => (uint)Field.Reduce(value)));

    /// <summary>The character with these residues.</summary>
    public Vector256<int> Of(Vector256<uint> residues)
    {
        Span<Vector256<int>> character = [residues.AsInt32()];
        TakeLogarithms(character);
        return character[0];
    }

    /// <summary>Turns vectors of residues into characters.</summary>
    public void TakeLogarithms(Span<Vector256<int>> vectors)
    {
        int[] logarithms = _logarithms;
        foreach (ref int lane in MemoryMarshal.Cast<Vector256<int>, int>(vectors))
        {
            lane = logarithms[lane];
        }
    }

    /// <summary>Turns characters into their residues, on the classes but the identity.</summary>
    public void TakeResidues(Span<Vector256<int>> vectors)
    {
        int[] residues = _residues;
        var lanes = MemoryMarshal.Cast<Vector256<int>, int>(vectors);
        for (int c = 1; c < Classes; c++)
        {
            for (int lane = c; lane < lanes.Length; lane += MostClasses)
            {
                lanes[lane] = residues[lanes[lane] - Zero];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<int> Multiply(Vector256<int> a, Vector256<int> b)
    {
        var sum = (a + b).AsUInt32();
        return Vector256.Min(sum, sum - _turn).AsInt32() | ((a | b) >> 31);
    }

    /// <summary>Whether λ·from = to on some classes, for one of the given λ.</summary>
    public bool IsTwist(Vector256<int>[] twists, Vector256<int> from, Vector256<int> to, uint classes)
    {
        foreach (var lambda in twists)
        {
            if ((Differ(Multiply(lambda, from), to) & classes) == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The representations of one space.</summary>
    internal sealed class Evaluator
    {
        private readonly Vector256<uint> _prime;

        // For each row, the residues of each number of copies.
        private readonly Vector256<uint>[][] _multiples;

        public Evaluator(LogCharacters characters, RepresentationSpace space)
        {
            _prime = Vector256.Create((uint)characters.Field.Prime);
            Vector256<uint>[] Multiples(Character row)
            {
                var once = characters.Residues(row.Values);
                var multiples = new Vector256<uint>[space.Dimension / (int)row.Degree + 1];
                for (int copies = 1; copies < multiples.Length; copies++)
                {
                    multiples[copies] = Add(multiples[copies - 1], once);
                }

                return multiples;
            }

            _multiples = [.. space.Table.Irreducibles.Select(Multiples)];
        }

        /// <summary>The residues of a representation, and its inner product with itself.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<uint> Residues(ReadOnlySpan<ushort> multiplicities, out int norm)
        {
            var (sum, squares) = (Vector256<uint>.Zero, 0);
            for (int row = 0; row < multiplicities.Length; row++)
            {
                int copies = multiplicities[row];
                sum = Add(sum, _multiples[row][copies]);
                squares += copies * copies;
            }

            norm = squares;
            return sum;
        }

        private Vector256<uint> Add(Vector256<uint> a, Vector256<uint> b) => Vector256.Min(a + b, a + b - _prime);
    }
}
