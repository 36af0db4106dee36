namespace MpuExact;

public sealed partial class Symmetry
{
    /// <summary>
    /// For the symmetry of a cell, that of one of its sites, with the generators that were given there.
    /// </summary>
    private Symmetry? OnOneSite { get; init; }

    /// <summary>
    /// Finds out whether ρ is a truly projective representation of G modulo its scalars, as X and Z are of Z2×Z2. That
    /// is so when a product of commutators is a scalar other than 1.
    /// </summary>
    /// <returns>Null, or the order of that smaller group and a number of sites on which it acts linearly.</returns>
    /// <exception cref="InfiniteGroupException">G is infinite.</exception>
    public (int Order, int Sites)? FindProjectiveSite()
    {
        if (OnOneSite is not null && OnOneSite.Names.Count == Names.Count)
        {
            return OnOneSite.FindProjectiveSite();
        }

        if (Group.IsAbelian)
        {
            return null;
        }

        var scalars = new Dictionary<int, int>();
        foreach (
            int g in Group.Classes.SelectMany(c =>
                Representation[c.Representative].AsScalar() is null ? [] : c.Elements
            )
        )
        {
            scalars[g] = Representation[g].AsScalar()!.Value.RootOfUnityOrder!.Value;
        }

        if (scalars.Values.All(order => order == 1) || !Commutators().Any(g => scalars.GetValueOrDefault(g) > 1))
        {
            return null;
        }

        return (Group.Order / scalars.Count, scalars.Values.Aggregate(1, Integers.Lcm));
    }

    /// <summary>The subgroup [G, G]: all that is reached by the generators' commutators and by conjugating.</summary>
    private HashSet<int> Commutators()
    {
        int[] basic =
        [
            .. from a in Group.Generators
            from b in Group.Generators
            select Group.Multiply(Group.Inverse(a), Group.Conjugate(a, b)),
        ];
        HashSet<int> reached = [0];
        var pending = new Queue<int>(reached);
        while (pending.TryDequeue(out int g))
        {
            var neighbours = basic
                .Select(c => Group.Multiply(g, c))
                .Concat(Group.Generators.Select(s => Group.Conjugate(g, s)));
            foreach (int next in neighbours)
            {
                if (reached.Add(next))
                {
                    pending.Enqueue(next);
                }
            }
        }

        return reached;
    }
}
