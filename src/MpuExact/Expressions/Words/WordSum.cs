using System.Runtime.InteropServices;

namespace MpuExact;

/// <summary>
/// A finite sum of words with nonzero coefficients. It stands for a local operator, or for the sum of its copies in all
/// cells. Only its maker adds to it.
/// </summary>
internal sealed class WordSum<T>(Wires wires, Scalars<T> ring)
    where T : struct
{
    private readonly Dictionary<Word, T> _terms = [];
    private readonly long _mostTerms = OperatorLimits.Terms.Value;

    public Wires Wires => wires;

    public Scalars<T> Ring => ring;

    public IReadOnlyDictionary<Word, T> Terms => _terms;

    public bool IsZero => _terms.Count == 0;

    /// <summary>The first wire on which it acts, and the one after the last. Both are 0 if there is none.</summary>
    public (int First, int End) Support
    {
        get
        {
            var (first, end) = (int.MaxValue, int.MinValue);
            foreach (var word in _terms.Keys)
            {
                (first, end) = word.IsIdentity ? (first, end) : (Math.Min(first, word.First), Math.Max(end, word.End));
            }

            return first < end ? (first, end) : (0, 0);
        }
    }

    public static WordSum<T> operator +(WordSum<T> left, WordSum<T> right) =>
        left.With(left._terms.Concat(right._terms));

    public static WordSum<T> operator -(WordSum<T> left, WordSum<T> right) => left + -Cyclotomic.One * right;

    public static WordSum<T> operator *(Cyclotomic factor, WordSum<T> sum) => sum.Times(sum.Ring.From(factor));

    /// <summary>The product of two local operators.</summary>
    public static WordSum<T> operator *(WordSum<T> left, WordSum<T> right)
    {
        var (ring, order) = (left.Ring, left.Wires.Conductor);
        var roots = new T?[order];
        var product = left.Empty();
        foreach (var (first, a) in left._terms)
        {
            foreach (var (second, b) in right._terms)
            {
                var (word, exponent) = left.Multiply(first, second, order);
                T value = ring.Multiply(a, b);
                product.Add(
                    word,
                    exponent == 0
                        ? value
                        : ring.Multiply(value, roots[exponent] ??= ring.From(Cyclotomic.E(order, exponent)))
                );
            }
        }

        return product;
    }

    /// <summary>Zero, on the same wires and over the same ring.</summary>
    public WordSum<T> Empty() => new(wires, ring);

    /// <summary>One word, on the same wires and over the same ring.</summary>
    public WordSum<T> Only(Word word) => With([new(word, ring.From(Cyclotomic.One))]);

    /// <summary>Other terms on the same wires. Those with one word add up.</summary>
    public WordSum<T> With(IEnumerable<KeyValuePair<Word, T>> terms)
    {
        var sum = Empty();
        foreach (var (word, value) in terms)
        {
            sum.Add(word, value);
        }

        return sum;
    }

    public void Add(Word word, T value)
    {
        ref T sum = ref CollectionsMarshal.GetValueRefOrAddDefault(_terms, word, out bool existed);
        sum = existed ? ring.Add(sum, value) : value;
        if (ring.IsZero(sum))
        {
            _terms.Remove(word);
        }
        else if (_terms.Count > _mostTerms)
        {
            OperatorLimits.Terms.Check(_terms.Count);
        }
    }

    public WordSum<T> Times(T factor) =>
        With(_terms.Select(term => KeyValuePair.Create(term.Key, ring.Multiply(factor, term.Value))));

    /// <summary>The sum with an image in place of each word.</summary>
    public WordSum<T> Map(Func<Word, Word> image) =>
        With(_terms.Select(term => KeyValuePair.Create(image(term.Key), term.Value)));

    public WordSum<T> Moved(int distance) => distance == 0 ? this : Map(word => word.Moved(distance));

    /// <summary>
    /// The same sum over all cells, with every word starting in the first. Two sums are equal on all long rings exactly
    /// when these agree.
    /// </summary>
    public WordSum<T> Folded() => Map(word => word.Folded(wires.Count));

    public bool SameAs(WordSum<T> other) => _terms.Count == other._terms.Count && (this - other).IsZero;

    private (Word Word, int Exponent) Multiply(Word left, Word right, int order)
    {
        if (left.IsIdentity || right.IsIdentity)
        {
            return (left.IsIdentity ? right : left, 0);
        }

        int first = Math.Min(left.First, right.First);
        char[] letters = new char[Math.Max(left.End, right.End) - first];
        long exponent = 0;
        for (int k = 0; k < letters.Length; k++)
        {
            var (a, b) = (left[first + k], right[first + k]);
            var (letter, turns) =
                a == Weyl.Identity || b == Weyl.Identity
                    ? ((char)(a + b), 0)
                    : Weyl.Multiply(a, b, wires[first + k], order);
            (letters[k], exponent) = (letter, exponent + turns);
        }

        return (Word.Of(first, letters), (int)((exponent % order + order) % order));
    }
}
