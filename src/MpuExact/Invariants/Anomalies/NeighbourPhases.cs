// Operators that permute the states of each site, with a phase for each pair of neighbours:
//
//   U|s₁…s_L⟩ = Wᴸ · Π ζ^φ(sⱼ, sⱼ₊₁) · |πs₁…πs_L⟩,   for a root of unity ζ and a phase W.
//
// CZX and the edges of group cohomology are such. They are unitary, have index 0, and are closed under products. The
// rings of up to three sites show that U fixes φ up to a constant and a difference β(s) − β(s′). So φ is unique once
// φ(0, s′) = 0 for all s′, and operators are multiplied and compared in d² steps on small integers.
//
// In any gauge, a tensor is of this kind if its only letters are (πs, s), and each is a column times a row. The row of
// s times the column of s′ is then the factor between those neighbours.

using System.Runtime.InteropServices;

namespace MpuExact;

/// <summary>Two are equal when they differ only by a phase for each site. Immutable and thread-safe.</summary>
internal sealed class NeighbourPhases : IEquatable<NeighbourPhases>
{
    /// <summary>On a site of more states than this for each of the bond, the tensor is smaller than φ.</summary>
    private const int MostStatesPerBondState = 16;

    private readonly int[] _images;

    // φ(s, s′), at s·d + s′.
    private readonly ushort[] _angles;

    private NeighbourPhases(int[] images, ushort[] angles, int modulus, Cyclotomic weight, bool isOdd) =>
        (_images, _angles, Modulus, Weight, IsOdd) = (images, angles, modulus, weight, isOdd);

    /// <summary>The order of ζ.</summary>
    public int Modulus { get; }

    /// <summary>W.</summary>
    public Cyclotomic Weight { get; }

    /// <summary>Whether the conjugation K follows.</summary>
    public bool IsOdd { get; }

    public int Dimension => _images.Length;

    /// <summary>φ.</summary>
    public int this[int state, int neighbour] => _angles[state * Dimension + neighbour];

    /// <summary>The operators with one ζ, or null unless all are of this kind, on one site.</summary>
    /// <param name="operators">The tensors.</param>
    /// <param name="odd">The positions of those that K follows.</param>
    public static NeighbourPhases[]? Read(IReadOnlyList<Mpo> operators, IReadOnlyList<int> odd)
    {
        int d = operators[0].InputDimension;
        long bond = operators.Max(mpo => mpo.BondDimension);
        if (d > MostStatesPerBondState * bond || !operators.All(mpo => PermutesStates(mpo, d)))
        {
            return null;
        }

        var read = Cores.Map([.. operators.Index()], each => Read(each.Item, odd.Contains(each.Index)));
        NeighbourPhases[] found = [.. read.OfType<NeighbourPhases>()];
        return found.Length == operators.Count && CommonModulus(found.Select(each => each.Modulus)) is { } modulus
            ? Array.ConvertAll(found, each => each.WithModulus(modulus))
            : null;
    }

    /// <summary>The identity, on the same site and with the same ζ.</summary>
    public NeighbourPhases Identity() =>
        new([.. Enumerable.Range(0, Dimension)], new ushort[_angles.Length], Modulus, 1, isOdd: false);

    /// <summary>π.</summary>
    public int Image(int state) => _images[state];

    /// <summary>The W of the product in which another acts first.</summary>
    public Cyclotomic WeightAfter(NeighbourPhases first)
    {
        var moved = IsOdd ? first.Weight.Conjugate() : first.Weight;
        return Weight * moved * Cyclotomic.E(Modulus, this[first.Image(0), first.Image(0)]);
    }

    /// <summary>The product in which another acts first.</summary>
    public NeighbourPhases After(NeighbourPhases first)
    {
        var (d, images, sign) = (Dimension, first._images, IsOdd ? -1 : 1);

        // The plain sum of the two tables has this first row, which a difference and a constant remove.
        int[] firstRow = Array.ConvertAll(images, image => this[images[0], image]);

        // A sum of five angles, each with either sign, is reduced by a look-up.
        int offset = 3 * Modulus;
        ushort[] reduced = [.. Enumerable.Range(0, 2 * offset).Select(angle => (ushort)(angle % Modulus))];
        var angles = new ushort[d * d];
        for (int s = 0; s < d; s++)
        {
            var later = _angles.AsSpan(images[s] * d, d);
            var earlier = first._angles.AsSpan(s * d, d);
            int shift = offset + firstRow[s] - firstRow[0];
            for (int t = 0; t < d; t++)
            {
                angles[s * d + t] = reduced[later[images[t]] + sign * earlier[t] + shift - firstRow[t]];
            }
        }

        return new(Array.ConvertAll(images, Image), angles, Modulus, WeightAfter(first), IsOdd ^ first.IsOdd);
    }

    public bool Equals(NeighbourPhases? other) =>
        IsOdd == other?.IsOdd && _images.SequenceEqual(other._images) && _angles.SequenceEqual(other._angles);

    public override bool Equals(object? obj) => Equals(obj as NeighbourPhases);

    public override int GetHashCode()
    {
        static ulong Hash(ReadOnlySpan<byte> bytes) => System.IO.Hashing.XxHash3.HashToUInt64(bytes);
        ulong ofImages = Hash(MemoryMarshal.AsBytes(_images.AsSpan()));
        return HashCode.Combine(IsOdd, ofImages, Hash(MemoryMarshal.AsBytes(_angles.AsSpan())));
    }

    private static bool PermutesStates(Mpo mpo, int d)
    {
        var letters = mpo.Letters.Names;
        return mpo.InputDimension == d
            && letters.Count == d
            && letters.DistinctBy(letter => letter.In).Count() == d
            && letters.DistinctBy(letter => letter.Out).Count() == d;
    }

    private static NeighbourPhases? Read(Mpo mpo, bool isOdd)
    {
        Letter[] letters = [.. mpo.Letters.Names.OrderBy(letter => letter.In)];
        int d = letters.Length;
        if (Factors([.. letters.Select(letter => mpo.Letters[letter])]) is not { } factors)
        {
            return null;
        }

        var weight = factors[0, 0];
        if (factors.NonzeroCount < (long)d * d || weight.AbsSquared() != 1)
        {
            return null;
        }

        Cyclotomic[] before = [.. Enumerable.Range(0, d).Select(s => factors[0, s] / weight)];
        Cyclotomic[] after = [.. Enumerable.Range(0, d).Select(t => factors[0, t].Inverse())];
        var roots = new Dictionary<Cyclotomic, (int Order, int Exponent)>();
        var phases = new (int Order, int Exponent)[d * d];
        foreach (var (s, t, factor) in factors.Entries)
        {
            var phase = before[s] * factor * after[t];
            if (!roots.TryGetValue(phase, out var root))
            {
                if (phase.AsRootOfUnity() is not { } found)
                {
                    return null;
                }

                roots[phase] = root = found;
            }

            phases[s * d + t] = root;
        }

        if (CommonModulus(roots.Values.Select(root => root.Order)) is not { } modulus)
        {
            return null;
        }

        ushort[] angles = Array.ConvertAll(phases, root => (ushort)(modulus / root.Order * root.Exponent));
        return new(Array.ConvertAll(letters, letter => letter.Out), angles, modulus, weight, isOdd);
    }

    /// <summary>The row of each matrix times the column of each, or null unless all have rank one.</summary>
    private static Matrix? Factors(Matrix[] letters)
    {
        var (rows, columns) = (new List<Matrix>(), new List<Matrix>());
        foreach (var letter in letters)
        {
            var pivot = letter.Entries.First();
            var row = letter.SelectRows([pivot.Row]);
            var column = letter.SelectColumns([pivot.Column]) / pivot.Value;
            if (column * row != letter)
            {
                return null;
            }

            rows.Add(row);
            columns.Add(column.Transpose());
        }

        return Matrix.Stack(rows) * Matrix.Stack(columns).Transpose();
    }

    /// <summary>The least common multiple, or null if angles below it would not fit.</summary>
    private static int? CommonModulus(IEnumerable<int> orders)
    {
        var common = orders.Aggregate(BigInteger.One, (multiple, order) => Integers.Lcm(multiple, order));
        return common <= ushort.MaxValue ? (int)common : null;
    }

    private NeighbourPhases WithModulus(int modulus) =>
        new(_images, Array.ConvertAll(_angles, angle => (ushort)(modulus / Modulus * angle)), modulus, Weight, IsOdd);
}
