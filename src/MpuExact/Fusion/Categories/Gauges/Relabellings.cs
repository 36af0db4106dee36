// The isomorphisms of two sets of rules, by backtracking. Objects are placed in the order in which the generators reach
// them, so that all but the generators lie in a product of earlier ones, and have few candidates. Each generator closes
// a subring. There the rules are checked in full, and the caller may refuse the partial map, which prunes the search.

namespace MpuExact;

internal sealed class Relabellings
{
    private readonly FusionRing _from;
    private readonly FusionRing _to;
    private readonly List<Step> _steps = [new(0, null)];
    private readonly HashSet<int> _subringSizes = [];
    private readonly (int, int, int, bool)[] _myTraits;
    private readonly (int, int, int, bool)[] _theirTraits;

    public Relabellings(FusionRing from, FusionRing to)
    {
        (_from, _to) = (from, to);
        (_myTraits, _theirTraits) = (Traits(from), Traits(to));
        var generators = new List<int>();
        foreach (int generator in from.Generators())
        {
            generators.Add(generator);
            _steps.Add(new(generator, null));
            for (int i = 0; i < _steps.Count; i++)
            {
                AddProducts(_steps[i].Object, generators);
            }

            _subringSizes.Add(_steps.Count);
        }
    }

    /// <summary>Whether an object may go to another.</summary>
    public Func<int, int, bool> MayMatch { get; init; } = (_, _) => true;

    /// <summary>Whether the objects of a proper subring may go to their images.</summary>
    public Func<int[], int[], bool> MayExtend { get; init; } = (_, _) => true;

    /// <summary>The image of every object, for each isomorphism. One that keeps the names comes first.</summary>
    /// <exception cref="LimitExceededException">Too many were tried.</exception>
    public IEnumerable<int[]> All()
    {
        if (!_myTraits.Order().SequenceEqual(_theirTraits.Order()))
        {
            return [];
        }

        int[] images = [0, .. Enumerable.Repeat(-1, _from.Rank - 1)];
        long tried = 0;
        return Extend(1, images, () => CategoryLimits.Relabellings.Check(++tried));
    }

    /// <summary>What every isomorphism keeps.</summary>
    private static (int, int, int, bool)[] Traits(FusionRing ring) =>
        [
            .. ring.All.Select(a =>
                (
                    ring.GeneratedBy([a]).Length,
                    ring.VerticesOf(a).End - ring.VerticesOf(a).Start,
                    ring[a, a, a],
                    ring.Dual(a) == a
                )
            ),
        ];

    private void AddProducts(int a, List<int> generators)
    {
        foreach (int generator in generators)
        {
            foreach (int c in _from.Product(a, generator).Where(c => !_steps.Exists(step => step.Object == c)))
            {
                _steps.Add(new(c, (a, generator)));
            }
        }
    }

    private IEnumerable<int[]> Extend(int placed, int[] images, Action count)
    {
        if (_subringSizes.Contains(placed))
        {
            count();
            int[] objects = [.. _steps.Take(placed).Select(step => step.Object)];
            bool isRefused =
                !objects.All(a => KeepsProducts(a, placed, images))
                || (placed < _from.Rank && !MayExtend(objects, Array.ConvertAll(objects, a => images[a])));
            if (isRefused)
            {
                yield break;
            }
        }

        if (placed == _from.Rank)
        {
            yield return [.. images];
            yield break;
        }

        int next = _steps[placed].Object;
        foreach (int candidate in Candidates(_steps[placed], images))
        {
            images[next] = candidate;
            foreach (int[] whole in KeepsProducts(next, placed + 1, images) ? Extend(placed + 1, images, count) : [])
            {
                yield return whole;
            }
        }

        images[next] = -1;
    }

    private int[] Candidates(Step step, int[] images)
    {
        int a = step.Object;
        var possible = step.Factors is var (x, y) ? _to.Product(images[x], images[y]) : _to.All;
        return
        [
            .. possible
                .Where(b => _myTraits[a] == _theirTraits[b] && !images.Contains(b) && MayMatch(a, b))
                .OrderByDescending(b => (_from.Objects[a] == _to.Objects[b], a == b)),
        ];
    }

    /// <summary>
    /// Whether the products of an object with the placed ones agree, as far as their terms are placed.
    /// </summary>
    private bool KeepsProducts(int a, int placed, int[] images)
    {
        for (int i = 0; i < placed; i++)
        {
            int b = _steps[i].Object;
            var terms = _from.Product(a, b);
            if (terms.Count != _to.Product(images[a], images[b]).Count)
            {
                return false;
            }

            foreach (int c in terms)
            {
                if (images[c] >= 0 && _from[a, b, c] != _to[images[a], images[b], images[c]])
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>An object, and two earlier ones whose product holds it, unless it is a generator.</summary>
    private sealed record Step(int Object, (int, int)? Factors);
}
