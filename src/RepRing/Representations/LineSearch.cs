// The eigenspaces of dimension 1 in an irrep, depth first: add one element at a time to H while λ still occurs. Every
// such line is reached so. The cost grows with the number of subgroups, and a budget bounds it.

namespace RepRing;

internal sealed class LineSearch(UnknownIrrep irrep, long budget)
{
    private readonly FiniteGroup _group = irrep.Group;
    private readonly HashSet<ulong> _seen = [];

    /// <summary>About how many products of elements have been spent.</summary>
    public long Steps { get; private set; }

    /// <summary>Conjugate elements lead to conjugate lines, so the first step takes one of each class.</summary>
    public IEnumerable<Eigenspace> LinesIn(Eigenspace whole) =>
        Lines(whole, _group.Classes.Select(c => c.Representative));

    private IEnumerable<Eigenspace> Lines(Eigenspace space, IEnumerable<int> elements)
    {
        var tried = new BitSet(_group.Order);
        MarkCoset(space, 0, tried);
        foreach (int g in elements)
        {
            if (Steps > budget)
            {
                yield break;
            }

            if (tried.Contains(g))
            {
                continue;
            }

            MarkDoubleCoset(space, g, tried);
            foreach (int angle in space.AnglesFor(g))
            {
                var subspace = space.With(g, angle);
                Steps += (long)(subspace ?? space).Members.Length * (space.Generators.Count() + 1);
                if (subspace is null || !_seen.Add(subspace.Fingerprint))
                {
                    continue;
                }

                if (subspace.Dimension == 1)
                {
                    yield return subspace;
                }

                foreach (var line in Lines(subspace, Enumerable.Range(0, _group.Order)))
                {
                    yield return line;
                }
            }
        }
    }

    /// <summary>All of H·g·H gives the same subgroup.</summary>
    private void MarkDoubleCoset(Eigenspace space, int g, BitSet tried)
    {
        foreach (int right in space.Members)
        {
            int start = _group.Multiply(g, right);
            if (!tried.Contains(start))
            {
                MarkCoset(space, start, tried);
                Steps += space.Members.Length;
            }
        }
    }

    private void MarkCoset(Eigenspace space, int g, BitSet tried)
    {
        int[] coset = [.. space.Members];
        _group.Words.MultiplyAll(coset, g);
        Array.ForEach(coset, member => tried.Add(member));
    }
}
