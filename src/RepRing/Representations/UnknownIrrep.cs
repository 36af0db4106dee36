namespace RepRing;

/// <summary>An irrep, known by its character. A projective one is treated as a linear one of the cover.</summary>
internal sealed class UnknownIrrep
{
    private readonly ulong[] _residues;
    private readonly ulong[] _conjugateRoots;
    private readonly int[] _leastAngles;

    public UnknownIrrep(CharacterTable table, int row)
    {
        Group = table.Cover.Group;
        Field = table.Group.Field;
        Degree = table.Degrees[row];
        Values = [.. Group.Classes.Select(c => ValueAt(table, row, c.Representative))];
        _leastAngles = [.. Group.Classes.Select(c => Turn / c.Order)];
        _residues = Array.ConvertAll(Values, Field.Reduce);
        ulong conjugate = Field.Inverse(Field.RootOfUnity(Turn));
        _conjugateRoots = [.. Enumerable.Range(0, Turn).Select(angle => Field.Pow(conjugate, (ulong)angle))];
    }

    public FiniteGroup Group { get; }

    public PrimeField Field { get; }

    public int Degree { get; }

    /// <summary>The character on each class.</summary>
    public Cyclotomic[] Values { get; }

    /// <summary>The angle of a whole turn. Every eigenvalue's angle is then an integer.</summary>
    public int Turn => Group.Exponent;

    /// <summary>Where eigenspaces list their subgroups, one at a time.</summary>
    public AngleList Scratch => field ??= new(Group, Turn);

    /// <summary>The character at an element of the cover.</summary>
    public static Cyclotomic ValueAt(CharacterTable table, int row, int lifted)
    {
        var (g, sheet) = table.Cover.Project(lifted);
        return Cyclotomic.E(table.Cover.Group.Order / table.Group.Order, sheet) * table[row].At(g);
    }

    /// <summary>The whole space, under the subgroup of all elements that act as scalars.</summary>
    public Eigenspace WholeSpace()
    {
        var angleOfResidue = new Dictionary<ulong, int>();
        foreach (var (angle, conjugate) in _conjugateRoots.Index())
        {
            angleOfResidue[Field.Multiply(conjugate, (ulong)Degree)] = (Turn - angle) % Turn;
        }

        // A residue only proposes an angle. The dimension then proves that the element is that scalar.
        var space = new Eigenspace(this, [], [0], [0]);
        for (int g = 1; g < Group.Order; g++)
        {
            bool isCandidate = angleOfResidue.TryGetValue(_residues[Group.ClassOf(g)], out int angle);
            if (isCandidate && !space.Contains(g) && space.With(g, angle) is { } same && same.Dimension == Degree)
            {
                space = same;
            }
        }

        return space;
    }

    /// <summary>Whether an angle is a whole number of turns when an element is raised to its order.</summary>
    public bool FitsOrder(int g, int angle) => angle % _leastAngles[Group.ClassOf(g)] == 0;

    public int Multiplicity(int[] members, int[] angles)
    {
        ulong sum = 0;
        for (int i = 0; i < members.Length; i++)
        {
            sum = Field.Add(sum, Field.Multiply(_conjugateRoots[angles[i]], _residues[Group.ClassOf(members[i])]));
        }

        return (int)(sum / (ulong)members.Length);
    }
}
