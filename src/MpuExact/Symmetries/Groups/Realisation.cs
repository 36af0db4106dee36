namespace MpuExact;

/// <summary>A <see cref="CompactGroup"/> in one representation, which may be projective. Thread-safe.</summary>
internal sealed class Realisation
{
    private readonly CompactGroup _group;
    private readonly Func<int, Matrix> _matrices;
    private readonly Lazy<Cyclotomic[][]> _loops;

    /// <param name="group">The group.</param>
    /// <param name="generators">Its straightened generators.</param>
    /// <param name="axes">The axes of its torus.</param>
    /// <param name="spaces">Their weight spaces.</param>
    public Realisation(CompactGroup group, Semilinear[] generators, IReadOnlyList<Matrix> axes, WeightSpaces spaces)
    {
        (_group, Generators, Axes, Spaces) = (group, generators, axes, spaces);
        var elements = group.Components.Group.Extend(Semilinear.Identity(Dimension), (product, s) =>
            product * generators[s]
        );
        _matrices = component => elements(component).Matrix;
        _loops = new(() => [.. group.Components.Relators.Select(Close)]);
    }

    public IReadOnlyList<Semilinear> Generators { get; }

    public IReadOnlyList<Matrix> Axes { get; }

    public WeightSpaces Spaces { get; }

    private int Dimension => Spaces.All[0].Projector.Rows;

    /// <summary>The member of a component that is the product of the generators along its word.</summary>
    public Semilinear this[int component] => new(_matrices(component), _group.Components.IsOdd(component));

    /// <summary>
    /// An even component, as far as conjugation does not repeat it: its member times the torus that commutes with that.
    /// </summary>
    public Coset CosetOf(int component) => new(_matrices(component), Spaces.Along(_group.FixedDirections(component)));

    /// <summary>The states of one weight, given by its position.</summary>
    public WeightLine Line(int space) =>
        new(Spaces.All[space].Weight, Array.ConvertAll(_loops.Value, loop => loop[space]));

    /// <summary>
    /// The two words of a relator of the components differ by an element of the torus and a scalar. This is that factor
    /// on each weight space.
    /// </summary>
    private Cyclotomic[] Close(Relator relator)
    {
        var left = Semilinear.Along(relator.Left, Generators, Dimension).Matrix;
        var right = Semilinear.Along(relator.Right, Generators, Dimension).Matrix;
        Cyclotomic Ratio(Matrix projector)
        {
            var (row, column, value) = (projector * right).Entries.First();
            return (projector * left)[row, column] / value;
        }

        return [.. Spaces.All.Select(space => Ratio(space.Projector))];
    }
}

/// <summary>
/// How a projective representation acts on its states of one weight, which is all that its class depends on.
/// </summary>
/// <param name="Weight">The weight, for traceless axes.</param>
/// <param name="Loops">The scalar with which each relator of the components closes on these states.</param>
internal sealed record WeightLine(Weight Weight, Cyclotomic[] Loops)
{
    /// <summary>The line of a tensor product.</summary>
    public static WeightLine operator *(WeightLine left, WeightLine right) =>
        new(left.Weight + right.Weight, [.. left.Loops.Zip(right.Loops, (a, b) => a * b)]);

    /// <summary>The line of the trivial representation of a group.</summary>
    public static WeightLine Trivial(CompactGroup group) =>
        new(default, [.. group.Components.Relators.Select(_ => Cyclotomic.One)]);

    public WeightLine Pow(BigInteger exponent) =>
        new(exponent * Weight, Array.ConvertAll(Loops, loop => loop.Pow(exponent)));

    /// <summary>This line times the product of some powers.</summary>
    public WeightLine Times(IEnumerable<WeightLine> lines, IEnumerable<BigInteger> exponents) =>
        lines
            .Zip(exponents)
            .Where(power => !power.Second.IsZero)
            .Aggregate(this, (product, power) => product * power.First.Pow(power.Second));
}
