// A lower bound on the order of a permutation group, long before it could be listed (the random Schreier–Sims method).
//
// The invariant: each level has a point, and elements that fix the points of the levels before it. So the product of
// the levels' orbits is at most the order. A random element that the levels cannot reduce to the identity enlarges one
// of them. The bound is nearly always the order itself, and the work is capped.

namespace RepRing;

internal sealed class OrderBound
{
    /// <summary>So many elements in a row that add nothing end the search.</summary>
    private const int IdleElements = 16;

    private readonly List<Level> _levels = [];
    private long _stepsLeft;

    private BigInteger Product => _levels.Aggregate(BigInteger.One, (product, level) => product * level.Orbit.Count);

    /// <summary>The bound that so many look-ups of a point reach.</summary>
    public static BigInteger Of(IReadOnlyList<Permutation> generators, long steps)
    {
        var bound = new OrderBound { _stepsLeft = steps };
        var random = new Random(1);
        var element = Permutation.Identity;
        for (int idle = 0; idle < IdleElements && bound._stepsLeft > 0; )
        {
            foreach (var generator in generators.Where(_ => random.Next(2) == 0))
            {
                element = bound.Multiply(element, generator);
            }

            idle = bound.Absorb(element) ? 0 : idle + 1;
        }

        return bound.Product;
    }

    private Permutation Multiply(Permutation first, Permutation second)
    {
        _stepsLeft -= Math.Max(first.Degree, second.Degree);
        return first * second;
    }

    /// <summary>Whether an element enlarged a level.</summary>
    private bool Absorb(Permutation element)
    {
        for (int depth = 0; element.Degree > 0; depth++)
        {
            if (depth == _levels.Count)
            {
                _levels.Add(new(point: element.Degree - 1));
            }

            var level = _levels[depth];
            if (!level.Orbit.ContainsKey(element.Image(level.Point)))
            {
                _levels[..(depth + 1)].ForEach(above => above.Add(element));
                _stepsLeft -= _levels[..(depth + 1)].Sum(above => above.Edges);
                return true;
            }

            while (level.Orbit[element.Image(level.Point)] is { } back)
            {
                element = Multiply(element, back);
                if (_stepsLeft <= 0)
                {
                    return false;
                }
            }
        }

        return false;
    }

    private sealed class Level(int point)
    {
        private readonly List<(Permutation Move, Permutation Inverse)> _generators = [];

        public int Point => point;

        public long Edges => (long)Orbit.Count * _generators.Count;

        /// <summary>Each point of the orbit but the first has an element that takes it nearer to the first.</summary>
        public Dictionary<int, Permutation?> Orbit { get; } = new() { [point] = null };

        public void Add(Permutation generator)
        {
            _generators.Add((generator, generator.Inverse()));
            var waiting = new Queue<int>(Orbit.Keys);
            while (waiting.TryDequeue(out int reached))
            {
                foreach (var (move, inverse) in _generators)
                {
                    if (Orbit.TryAdd(move.Image(reached), inverse))
                    {
                        waiting.Enqueue(move.Image(reached));
                    }
                }
            }
        }
    }
}
