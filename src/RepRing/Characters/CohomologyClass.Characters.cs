using System.Collections.Concurrent;

namespace RepRing;

public sealed partial class CohomologyClass
{
    /// <summary>The irreducible characters with the factor set <see cref="Cocycle"/>.</summary>
    public CharacterTable CharacterTable => Parent.TableOf(this);

    /// <summary>The degrees of the rows of <see cref="CharacterTable"/>. An abelian group's need no table.</summary>
    public IReadOnlyList<int> Degrees()
    {
        var group = Parent.Group;
        if (!group.IsAbelian)
        {
            return CharacterTable.Degrees;
        }

        // There is an irrep for each element that commutes with all in the twisted algebra, and all have one degree.
        bool IsRegular(int g) => group.Generators.All(s => (Angle(g, s) - Angle(s, g)) % Order == 0);
        int count = Enumerable.Range(0, group.Order).Count(IsRegular);
        return [.. Enumerable.Repeat((int)Integers.Root(group.Order / count, 2), count)];
    }
}

public sealed partial class CohomologyGroup
{
    private readonly ConcurrentDictionary<CohomologyClass, CharacterTable> _tables = new();

    internal CharacterTable TableOf(CohomologyClass twist) =>
        twist.IsTrivial ? Group.CharacterTable : _tables.GetOrAdd(twist, _ => new(Group, twist));
}
