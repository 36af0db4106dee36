namespace MpuExact;

/// <summary>
/// The unitary elements of the group that a symmetry's unitary and antiunitary generators generate, as a symmetry of
/// their own. If that group is infinite, which beside charges it may be, only the identity is taken.
/// </summary>
internal sealed class FinitePart
{
    private readonly IReadOnlyList<Generator> _whole;

    public FinitePart(Symmetry symmetry)
    {
        _whole = symmetry.All;
        var discrete = symmetry.DiscreteGroup;
        if (discrete is { HasOddElements: false })
        {
            Words = [.. symmetry.Names.Select((_, s) => new[] { s })];
            Symmetry = symmetry.Without(GeneratorKind.Charge);
            return;
        }

        var elements = discrete is null ? [] : EvenGenerators(discrete);
        Words = [.. elements.Select(g => discrete!.Group.Word(g))];
        string[] names = [.. elements.Select(g => NameOf(discrete!.Group, g))];
        Symmetry Through(Func<Generator, Matrix> matrix) =>
            Symmetry.Create([.. names.Zip(Restrict([.. _whole.Select(matrix)]))]);
        Symmetry =
            names.Length == 0 ? Symmetry.None(symmetry.Dimension)
            : _whole[0].GroupMatrix is null ? Through(generator => generator.Matrix)
            : Through(generator => generator.Matrix).WithGroup(Through(generator => generator.GroupMatrix!));
    }

    public Symmetry Symmetry { get; }

    /// <summary>Each of its generators as a word in those of the whole symmetry.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Words { get; }

    /// <summary>The matrices of its generators, from one for each generator of the whole symmetry.</summary>
    public Matrix[] Restrict(IReadOnlyList<Matrix> matrices)
    {
        Semilinear[] generators = [.. matrices.Zip(_whole, (matrix, g) => new Semilinear(matrix, g.IsAntiunitary))];
        return [.. Words.Select(word => word.Select(s => generators[s]).Aggregate((a, b) => a * b).Matrix)];
    }

    /// <summary>The even elements with the shortest words, each outside the subgroup of those before it.</summary>
    private static List<int> EvenGenerators(GradedGroup graded)
    {
        var group = graded.Group;
        var generators = new List<int>();
        HashSet<int> reached = [0];
        for (int g = 1; g < group.Order; g++)
        {
            if (!graded.IsOdd(g) && !reached.Contains(g))
            {
                generators.Add(g);
                reached = [.. group.Subgroup(generators).Elements];
            }
        }

        return generators;
    }

    private static string NameOf(FiniteGroup group, int g) =>
        group.Word(g).Count == 1 ? group.Describe(g) : $"({group.Describe(g)})";
}
