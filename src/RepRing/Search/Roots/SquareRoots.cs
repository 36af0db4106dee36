// Every ρ with δ⊗ρ⊗ρ = x⊗y, up to twists, from the character of x⊗y alone. Modulo p, ρ is a square root of x·y/δ on
// each class, and δ matters only up to a square. So try each δ and each choice of signs. A choice is a representation
// if all its multiplicities modulo p are at most d over their degrees. Both sides of the equation then have congruent
// multiplicities below p, which proves it.
//
// A multiplicity m is a sum of terms modulo p, one for each class. Each term t is kept as the fraction t/p in 32 bits,
// so that sums wrap round in place of being reduced, and a vector holds all the rows. Rounding moves m/p by less than
// 16/2³², and p is so small that this never reaches half of the way to (m ± 1)/p.

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RepRing;

/// <summary>Immutable and thread-safe.</summary>
internal sealed class SquareRoots
{
    /// <summary>
    /// The signs of the classes but the identity: at least two, and so few that each choice has a bit.
    /// </summary>
    private const int FewestClasses = 3;
    private const int MostClasses = 7;

    /// <summary>The roots for all choices of δ and of signs.</summary>
    public const int MostChoices = 128;

    private readonly LogCharacters _characters;
    private readonly Vector256<int>[] _deltas;
    private readonly int _logarithmOfDimension;

    // For each class, the terms of each lower half and of each upper half of the bits of a residue.
    private readonly (Vector256<uint>[] Lower, Vector256<uint>[] Upper)[] _terms;
    private readonly int _lowerBits;

    // The identity's terms with half of 1/p added, and for each row the fraction of its least impossible multiplicity.
    private readonly Vector256<uint> _start;
    private readonly Vector256<uint> _bounds;

    // For each choice of signs, as bits from class 1 on, the logarithms of those signs.
    private readonly Vector256<int>[] _signs;

    public SquareRoots(LogCharacters characters, RepresentationSpace space)
    {
        var (field, table, d) = (characters.Field, space.Table, space.Dimension);
        var (group, p) = (table.Group, field.Prime);
        _characters = characters;
        _deltas = ModuloSquares(characters);
        _logarithmOfDimension = characters.Of(Vector256.Create((uint)d))[0];
        _lowerBits = BitOperations.Log2(p) / 2 + 1;

        uint Fraction(ulong residue) => (uint)((residue << 32) / p);
        Vector256<uint>[] Terms(int c, int count, ulong step)
        {
            ulong Weight(Character row) =>
                field.Reduce(row.Values[c].Conjugate() * group.Classes[c].Size / group.Order);
            ulong[] weights = [.. table.Irreducibles.Select(Weight)];
            var terms = new Vector256<uint>[count];
            for (int k = 0; k < count; k++)
            {
                for (int row = 0; row < weights.Length; row++)
                {
                    terms[k] = terms[k].WithElement(row, Fraction(field.Multiply(weights[row], (ulong)k * step % p)));
                }
            }

            return terms;
        }

        int halves = 1 << _lowerBits;
        _terms = [.. group.Classes.Select((_, c) => (Terms(c, halves, 1), Terms(c, halves, (ulong)halves)))];
        _start = TermsOf(0, d) + Vector256.Create(Fraction(1) / 2);
        var degrees = table.Degrees.Concat(Enumerable.Repeat(1, LogCharacters.MostClasses));
        _bounds = LogCharacters.Lanes(degrees.Select(degree => Fraction((ulong)(d / degree + 1))));

        Vector256<int> Signs(int bits) =>
            characters.Of(
                LogCharacters.Lanes(group.Classes.Select((_, c) => (2 * bits >> c) % 2 == 1 ? (uint)p - 1 : 1))
            );
        _signs = [.. Enumerable.Range(0, 1 << (characters.Classes - 1)).Select(Signs)];
    }

    /// <summary>The number of δ.</summary>
    public int Deltas => _deltas.Length;

    /// <summary>Whether a group has few enough choices.</summary>
    public static bool Suit(CharacterTable table)
    {
        if (table.Count is < FewestClasses or > MostClasses)
        {
            return false;
        }

        // The characters modulo squares are as many as those whose square is trivial.
        int real = table.Irreducibles.Count(row => row.Degree == 1 && row.Values.All(value => value.IsRational));
        return real << (table.Count - 1) <= MostChoices;
    }

    /// <summary>
    /// For each product and each δ, a bit for each choice of signs that makes a representation of the root. Each step
    /// has a loop of its own, in which the look-ups overlap.
    /// </summary>
    /// <param name="products">The characters of x⊗y.</param>
    /// <param name="choices">Gets the bits.</param>
    /// <param name="roots">Scratch space, as long as the choices.</param>
    public void ChooseSigns(ReadOnlySpan<Vector256<int>> products, Span<ulong> choices, Span<Vector256<int>> roots)
    {
        int k = 0;
        foreach (var product in products)
        {
            foreach (var delta in _deltas)
            {
                var square = _characters.Multiply(product, delta);
                bool hasRoot = ((square << 31) & ~square).ExtractMostSignificantBits() == 0;
                (choices[k], roots[k]) = (hasRoot ? 1UL : 0, square >> 1);
                k++;
            }
        }

        _characters.TakeResidues(roots);
        Span<Vector256<uint>> sums = stackalloc Vector256<uint>[_signs.Length];
        var residues = MemoryMarshal.Cast<Vector256<int>, int>(roots);
        for (k = 0; k < choices.Length; k++)
        {
            if (choices[k] != 0)
            {
                choices[k] = SignsOf(residues.Slice(k * LogCharacters.MostClasses, _terms.Length), sums);
            }
        }
    }

    /// <summary>Lists one root of each class of twists among those choices, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int List(Vector256<int> product, ReadOnlySpan<ulong> choices, Span<Vector256<int>> roots)
    {
        int found = 0;
        for (int i = 0; i < choices.Length; i++)
        {
            var half = (_characters.Multiply(product, _deltas[i]) >> 1).WithElement(0, _logarithmOfDimension);
            uint zeros = ~LogCharacters.Nonzero(half) >> 1;
            for (ulong rest = choices[i]; rest != 0; rest &= rest - 1)
            {
                int signs = BitOperations.TrailingZeroCount(rest);
                var root = _characters.Multiply(half, _signs[signs]);
                if ((signs & zeros) == 0 && (found == 0 || !IsKnown(root, roots[..found])))
                {
                    roots[found++] = root;
                }
            }
        }

        return found;
    }

    private static Vector256<int>[] ModuloSquares(LogCharacters characters)
    {
        var squares = Array.ConvertAll(characters.Twists, lambda => characters.Multiply(lambda, lambda));
        var deltas = new List<Vector256<int>>();
        foreach (var lambda in characters.Twists)
        {
            if (!deltas.Exists(delta => characters.IsTwist(squares, delta, lambda, uint.MaxValue)))
            {
                deltas.Add(lambda);
            }
        }

        return [.. deltas];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Fits(Vector256<uint> fractions, Vector256<uint> bounds) =>
        Vector256.LessThanOrEqualAll(fractions, bounds) ? 1UL : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<uint> TermsOf(int c, int residue) =>
        _terms[c].Lower[residue & ((1 << _lowerBits) - 1)] + _terms[c].Upper[residue >> _lowerBits];

    private ulong SignsOf(ReadOnlySpan<int> root, Span<Vector256<uint>> sums)
    {
        // Each class but the first two doubles the sums: the first half adds its terms, and the second subtracts them.
        sums[0] = _start;
        int filled = 1;
        for (int c = 3; c < _terms.Length; c++, filled *= 2)
        {
            var terms = TermsOf(c, root[c]);
            for (int signs = 0; signs < filled; signs++)
            {
                var sum = sums[signs];
                sums[signs] = sum + terms;
                sums[signs + filled] = sum - terms;
            }
        }

        var (first, second) = (TermsOf(1, root[1]), TermsOf(2, root[2]));
        var (alike, opposite, bounds) = (first + second, first - second, _bounds);
        ulong choices = 0;
        for (int signs = 0; signs < filled; signs++)
        {
            var sum = sums[signs];
            ulong four =
                Fits(sum + alike, bounds)
                | Fits(sum - opposite, bounds) << 1
                | Fits(sum + opposite, bounds) << 2
                | Fits(sum - alike, bounds) << 3;
            choices |= four << 4 * signs;
        }

        return choices;
    }

    private bool IsKnown(Vector256<int> root, ReadOnlySpan<Vector256<int>> known)
    {
        foreach (var other in known)
        {
            if (_characters.IsTwist(_characters.Twists, root, other, uint.MaxValue))
            {
                return true;
            }
        }

        return false;
    }
}
