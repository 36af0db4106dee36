// What peeling leaves of a gauge: a few free numbers, of which each symbol takes a monomial. Some symbols, with short
// exponents, are chosen that generate the lattice of all the exponents. A linear map then writes each exponent as a
// word in the chosen ones. Dividing a symbol by its word cancels the free numbers, and since the map is linear, that
// division is itself a gauge.

using System.Runtime.InteropServices;

namespace MpuExact;

internal sealed class ResidualLattice
{
    private readonly int[] _kindOfSymbol;
    private readonly int[] _chosenSymbols;
    private readonly BigInteger[][] _wordOfKind;

    /// <summary>From each symbol's exponents. Symbols with the same exponents are of one kind.</summary>
    public ResidualLattice(int length, IEnumerable<long[]> exponents)
    {
        var numbers = new Dictionary<long[], int>(EqualityComparer<long[]>.Create(AreEqual, Hash));
        var kinds = new List<(BigInteger[] Exponents, int FirstSymbol)>();
        var kindOfSymbol = new List<int>();
        foreach (long[] vector in exponents)
        {
            if (numbers.TryAdd(vector, kinds.Count))
            {
                kinds.Add((Array.ConvertAll(vector, entry => (BigInteger)entry), kindOfSymbol.Count));
            }

            kindOfSymbol.Add(numbers[vector]);
        }

        var chosen = Choose(length, [.. kinds.Select(kind => kind.Exponents)]);
        BigInteger[][] generators = [.. chosen.Select(kind => kinds[kind].Exponents)];
        var basis = new IntegerLattice(length, generators).Basis;
        var zero = new IntegerLattice(length, []);
        var (inGenerators, inBasis) = (zero.Solver(generators), zero.Solver(basis));
        BigInteger[][] words = [.. basis.Select(vector => inGenerators(vector)!)];

        _kindOfSymbol = [.. kindOfSymbol];
        _chosenSymbols = [.. chosen.Select(kind => kinds[kind].FirstSymbol)];
        _wordOfKind = [.. kinds.Select(kind => IntegerLattice.Combine(chosen.Count, inBasis(kind.Exponents)!, words))];
    }

    /// <summary>For each symbol, the inverse of its word at these values.</summary>
    public Func<int, T> Corrections<T>(Func<int, T> value)
        where T : IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>, IMultiplicativeIdentity<T, T>
    {
        var one = T.MultiplicativeIdentity;
        T Power(T x, BigInteger n) =>
            n.IsZero ? one
            : n.IsEven ? Power(x * x, n / 2)
            : x * Power(x, n - 1);

        T[] chosen = Array.ConvertAll(_chosenSymbols, symbol => value(symbol));
        T[] inverses = Array.ConvertAll(chosen, x => one / x);
        T InverseOf(BigInteger[] word) =>
            word.Select((n, i) => n > 0 ? Power(inverses[i], n) : Power(chosen[i], -n)).Aggregate(one, (x, y) => x * y);

        T[] ofKind = Array.ConvertAll(_wordOfKind, InverseOf);
        return symbol => ofKind[_kindOfSymbol[symbol]];
    }

    /// <summary>Some of the vectors that generate all, the shortest first, with none to spare.</summary>
    private static List<int> Choose(int length, BigInteger[][] vectors)
    {
        IntegerLattice Span(IEnumerable<int> some) => new(length, some.Select(i => vectors[i]));
        bool IsIn(IntegerLattice lattice, int i) => lattice.Remainder(vectors[i]).All(entry => entry.IsZero);

        var chosen = new List<int>();
        var span = Span(chosen);
        foreach (int i in Enumerable.Range(0, vectors.Length).OrderBy(i => vectors[i].Sum(x => Math.Abs((long)x))))
        {
            if (!IsIn(span, i))
            {
                chosen.Add(i);
                span = Span(chosen);
            }
        }

        foreach (int i in chosen.ToArray())
        {
            if (chosen.Count > span.Basis.Count && IsIn(Span(chosen.Where(other => other != i)), i))
            {
                chosen.Remove(i);
            }
        }

        return chosen;
    }

    private static bool AreEqual(long[]? x, long[]? y) => x.AsSpan().SequenceEqual(y);

    private static int Hash(long[] vector)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(vector.AsSpan()));
        return hash.ToHashCode();
    }
}
