// The objects that some operators generate. The operators' own blocks come first. Each of those is then multiplied by
// every object, and the new blocks join the list. Every block of any product is met in this way, at the cost of one
// product for each generating block and each object.

namespace MpuExact;

internal sealed class Closure
{
    private readonly ObjectList _objects = new([]);
    private readonly List<string> _names = [];
    private readonly List<FusionRule> _rules = [];
    private readonly Dictionary<(int, int), ObjectProduct> _products = [];

    /// <exception cref="ArgumentException">A generator is zero.</exception>
    /// <exception cref="LimitExceededException">The objects are too many or too large.</exception>
    public Closure(IReadOnlyList<Mpo> generators, IReadOnlyList<string> names, Action<FusionStep>? report)
    {
        foreach (var (generator, name) in generators.Zip(names))
        {
            var terms = _objects.Absorb(generator);
            if (terms.Length == 0)
            {
                throw new ArgumentException($"{name} is zero on every ring");
            }

            var candidates =
                terms.Length == 1 ? [name] : Enumerable.Range(1, int.MaxValue - 1).Select(k => $"{name}_{k}");
            NameNewObjects(candidates.Where(candidate => candidate == name || !names.Contains(candidate)));
        }

        GeneratingCount = Blocks.Count;
        for (int right = 0; right < Blocks.Count; right++)
        {
            for (int left = 0; left < GeneratingCount; left++)
            {
                var product = ProductColumns.Trim(Blocks[left].Operator, Blocks[right].Operator);
                var terms = _objects.Absorb(product.Trimmed);
                _products[(left, right)] = new(product, terms, Blocks);
                _rules.Add(new(left, right, terms));
                NameNewObjects(Letters().Except(names, StringComparer.OrdinalIgnoreCase));
                report?.Invoke(new([.. _names], _rules[^1]));
            }
        }
    }

    public IReadOnlyList<SimpleBlock> Blocks => _objects.Blocks;

    public IReadOnlyList<string> Names => _names;

    /// <summary>How many of the first objects are blocks of the generators.</summary>
    public int GeneratingCount { get; }

    /// <summary>The product of each of those with every object.</summary>
    public IReadOnlyList<FusionRule> Rules => _rules;

    /// <summary>a, b, …, z, and then x27, x28, ….</summary>
    public static IEnumerable<string> Letters() =>
        Enumerable.Range(0, int.MaxValue).Select(k => k <= 'z' - 'a' ? $"{(char)('a' + k)}" : $"x{k + 1}");

    /// <summary>A product that was taken, or null.</summary>
    public ObjectProduct? ProductOf(int left, int right) => _products.GetValueOrDefault((left, right));

    private void NameNewObjects(IEnumerable<string> candidates) =>
        _names.AddRange([.. candidates.Except(_names).Take(Blocks.Count - _names.Count)]);
}
