namespace RepRing;

/// <summary>
/// A linear or projective representation, given by an invertible matrix for each generator of a group.
/// </summary>
/// <remarks>
/// Immutable and thread-safe. The matrices need not be unitary, and those of a projective representation may carry any
/// nonzero scalars. The matrix of an element is the product along <see cref="FiniteGroup.Word"/>.
/// </remarks>
public sealed partial class Representation
{
    private const int FewMatrices = 128;

    private readonly Func<int, Matrix> _matrices;
    private readonly FactorSystem _system;
    private CohomologyClass? _class;

    internal Representation(FiniteGroup group, int dimension, Matrix[] generators)
    {
        Group = group;
        Dimension = dimension;
        Generators = generators.AsReadOnly();
        _matrices = group.Extend(Matrix.Identity(dimension), (product, s) => product * generators[s]);
        _system = new(group, Ratio);
    }

    /// <summary>The group.</summary>
    public FiniteGroup Group { get; }

    /// <summary>The size of the matrices.</summary>
    public int Dimension { get; }

    /// <summary>The matrix of each generator.</summary>
    public IReadOnlyList<Matrix> Generators { get; }

    /// <summary>The class of the factor set in H²(G, U(1)).</summary>
    public CohomologyClass Class => _class ??= Group.Cohomology.ClassOf(_system);

    /// <summary>Whether the matrices multiply exactly as the elements do.</summary>
    public bool IsLinear => _system.RelatorScalars.All(scalar => scalar == 1);

    /// <summary>Whether every matrix is unitary.</summary>
    public bool IsUnitary => Generators.All(matrix => matrix.IsUnitary);

    /// <summary>
    /// The character. It is that of <see cref="Normalized"/> if the factor set is not the standard one.
    /// </summary>
    /// <exception cref="NotConstructedException">The representation could not be normalised.</exception>
    public Character Character
    {
        get
        {
            var standard = Normalized();
            var table = IsLinear ? Group.CharacterTable : Class.CharacterTable;
            return table.Decompose([.. Group.Classes.Select(c => standard[c.Representative].Trace())]);
        }
    }

    /// <summary>The matrix of an element.</summary>
    public Matrix this[int element] => _matrices(element);

    /// <summary>The direct sum.</summary>
    /// <exception cref="ArgumentException">The groups or the factor sets differ.</exception>
    public static Representation operator +(Representation left, Representation right) =>
        left.HasFactorSetOf(right)
            ? left.Combine(right, left.Dimension + right.Dimension, (a, b) => Matrix.DirectSum(a, b))
            : throw new ArgumentException("A direct sum needs one group and one factor set.");

    /// <summary>The tensor product.</summary>
    /// <exception cref="ArgumentException">The groups differ.</exception>
    public static Representation operator *(Representation left, Representation right) =>
        left.Combine(right, (long)left.Dimension * right.Dimension, (a, b) => a.Kronecker(b));

    /// <summary>
    /// Checks that the matrices satisfy the group's relations up to nonzero scalars, and returns their representation.
    /// </summary>
    /// <param name="group">The group.</param>
    /// <param name="dimension">The size of the matrices.</param>
    /// <param name="generators">A matrix for each generator of the group.</param>
    /// <exception cref="ArgumentException">They do not. The message names a relation that fails.</exception>
    public static Representation FromGenerators(
        FiniteGroup group,
        int dimension,
        params IReadOnlyList<Matrix> generators
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(dimension, 1);
        if (generators.Count != group.Generators.Count)
        {
            throw new ArgumentException($"the group needs {group.Generators.Count} matrices, not {generators.Count}");
        }

        FiniteGroup.RequireInvertible(generators, dimension);
        var representation = new Representation(group, dimension, [.. generators]);
        _ = representation._system.RelatorScalars;
        return representation;
    }

    /// <summary>The regular representation, in which g sends basis vector h to basis vector g·h.</summary>
    public static Representation Regular(FiniteGroup group) =>
        new(group, group.Order, [.. group.Generators.Select(g => Matrix.Permutation(group.Graph.LeftTable(g)))]);

    /// <summary>The dual: the inverse transposes, in the opposite class.</summary>
    public Representation Dual() =>
        new(Group, Dimension, [.. Generators.Select(matrix => matrix.Inverse().Transpose())]);

    /// <summary>
    /// The representation with its generators rescaled so that the factor set is <see cref="CohomologyClass.Cocycle"/>;
    /// linear, for the trivial class.
    /// </summary>
    /// <exception cref="NotConstructedException">
    /// That needs a root which was not found among the cyclotomic numbers.
    /// </exception>
    public Representation Normalized() =>
        IsLinear || _system.RelatorScalars.Index().All(r => r.Item == Class.RelatorScalar(r.Index))
            ? this
            : new(Group, Dimension, [.. _system.ScalesTo(Class).Zip(Generators, (scale, matrix) => scale * matrix)]);

    /// <summary>
    /// Decides, without taking any root, whether complex scales on the generators can both give this representation
    /// the factor set of <paramref name="target"/> and multiply the matrix of each listed element by its nonzero
    /// factor.
    /// </summary>
    /// <returns>Null if they can; otherwise a listed element whose demand cannot be met.</returns>
    /// <exception cref="ArgumentException">The two are not in one class of one group.</exception>
    public int? FindScalingConflict(Representation target, IReadOnlyList<(int Element, Cyclotomic Factor)> demands)
    {
        bool FitsOrder(int g, Cyclotomic factor) =>
            factor.Pow(Group.OrderOf(g)) * PowerScalar(g) == target.PowerScalar(g);
        return Class == target.Class
            ? _system.FirstConflict(target._system, demands, FitsOrder)
            : throw new ArgumentException("No scaling changes the class.", nameof(target));
    }

    /// <summary>The traces of the matrices of some elements.</summary>
    internal Cyclotomic[] Traces(int[] elements)
    {
        // Following the rows visits the whole group, and saves the memory of a matrix for each element.
        bool areMany = elements.Length > FewMatrices && (long)elements.Length * FewMatrices >= Group.Order;
        return areMany && RowOrbits.Of(Generators, Dimension) is { } orbits
            ? orbits.Traces(Group.Graph, elements)
            : Array.ConvertAll(elements, g => this[g].Trace());
    }

    /// <summary>The scalar that an element's matrix gives when raised to the element's order.</summary>
    private Cyclotomic PowerScalar(int g) => IsLinear ? 1 : this[g].Pow(Group.OrderOf(g))[0, 0];

    private bool HasFactorSetOf(Representation other) =>
        Group == other.Group && _system.RelatorScalars.AsSpan().SequenceEqual(other._system.RelatorScalars);

    private Representation Combine(Representation other, long dimension, Func<Matrix, Matrix, Matrix> combine)
    {
        ArithmeticLimits.Dimension.Check(dimension);
        return Group == other.Group
            ? new(Group, (int)dimension, [.. Generators.Zip(other.Generators, combine)])
            : throw new ArgumentException("The representations belong to different groups.");
    }

    private Cyclotomic Ratio(Relator relator)
    {
        var left = Along(relator.Left);
        var right = Along(relator.Right);
        var (row, column, value) = right.Entries.First();
        var ratio = left[row, column] / value;
        if (left == ratio * right)
        {
            return ratio;
        }

        string Spell(int[] word) => FiniteGroup.Spell(word, Group.GeneratorNames);
        throw new ArgumentException(
            $"{Spell(relator.Left)} = {Spell(relator.Right)} in the group, but the two matrices are not proportional"
        );
    }

    /// <summary>The product of the generators' matrices along any word.</summary>
    private Matrix Along(int[] word)
    {
        var product = this[0];
        foreach (var (letter, count) in FiniteGroup.Runs(word))
        {
            product *= Generators[letter].Pow(count);
        }

        return product;
    }
}
