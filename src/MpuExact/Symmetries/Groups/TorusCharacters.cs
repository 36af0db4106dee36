// The class of a projective representation z of a compact group, from its line of one weight μ. It is trivial when z
// can be scaled to be linear. On the identity component the scalings are t^(−φ), for the weights φ that vanish on the
// coroots and that every generator keeps: call them invariant. The scaled z is linear there if ν = μ − φ is a character
// of the torus. Dividing the line by that character then leaves scalars with which the relators of the components
// close, and z is linear on all of G if their class in H²(components) is trivial. Different ν may give different
// classes.

namespace MpuExact;

internal sealed class TorusCharacters
{
    private readonly CompactGroup _group;
    private readonly Lazy<WeightLine[]> _basis;
    private readonly Lazy<Matrix> _variations;

    public TorusCharacters(CompactGroup group, bool takesSpinors)
    {
        _group = group;
        Weight[] weights = [.. group.Torus.Spaces.All.Select(space => space.Weight)];
        var linear = new WeightLattice(weights, Rank);
        var spinor =
            takesSpinors && group is { Torus.Rank: 1, Roots.Simple: [var root] }
                ? Cyclotomic.Fraction(1, 2) * root.Weight
                : default;
        bool addsSpinors = linear.Express(spinor) is null;
        Basis = addsSpinors ? [spinor] : linear.Basis;

        // SO(3) is a direct factor of any group of which it is the identity component, and a spinor sees no other
        // factor.
        WeightLine LineOf(Weight weight) =>
            addsSpinors
                ? WeightLine.Trivial(group) with
                {
                    Weight = weight,
                }
                : WeightLine
                    .Trivial(group)
                    .Times(weights.Select((_, space) => group.Faithful.Line(space)), linear.Express(weight)!);
        _basis = new(() => [.. Basis.Select(LineOf)]);
        _variations = new(Variations);
    }

    /// <summary>A basis of the characters of the torus.</summary>
    public IReadOnlyList<Weight> Basis { get; }

    private int Rank => _group.Torus.Rank;

    /// <summary>The order of the class of a line.</summary>
    public BigInteger OrderOf(WeightLine line)
    {
        // The products of the line's powers and characters that have an invariant weight, and then also a trivial
        // class.
        WeightLine[] lines = [line, .. _basis.Value];
        var invariant = new IntegerLattice(lines.Length, VariationsOf(lines).Relations);
        BigInteger[] orders = [.. _group.Components.Multiplier.Select(order => (BigInteger)order)];
        var trivial = invariant.Kernel(exponents => ClassOf(lines, exponents), orders);
        return trivial.Basis.Aggregate(BigInteger.Zero, (gcd, exponents) =>
            BigInteger.GreatestCommonDivisor(gcd, exponents[0])
        );
    }

    /// <summary>
    /// The scalars with which the relators close once a line is scaled by t^κ on the identity component, or null if
    /// that does not make it linear there.
    /// </summary>
    public Cyclotomic[]? LoopsAfterScaling(WeightLine line, Weight shift) =>
        shift.Along(_variations.Value).IsZero
        && new WeightLattice(Basis, Rank).Express(line.Weight + shift) is { } counts
            ? line.Times(_basis.Value, counts.Select(BigInteger.Negate)).Loops
            : null;

    /// <summary>
    /// H² as cyclic factors, each with its order and the coordinate of a line's class. It is an extension of some
    /// classes of weights by some classes of the components. The result is null if both kinds occur, and the generators
    /// do not split the group.
    /// </summary>
    /// <param name="line">The line, asked only if the group has charges.</param>
    /// <param name="discrete">The class under the generators that are not charges, asked if they split it.</param>
    public List<(int Order, int Coordinate)>? Factors(Func<WeightLine> line, Func<IReadOnlyList<int>> discrete)
    {
        var ofWeights = Rank == 0 ? [] : ModuloCharacters(line().Weight);
        IEnumerable<(int Order, int Coordinate)>? factors =
            _group.IsSplit ? _group.Discrete!.Multiplier.Zip(discrete()).Concat(ofWeights)
            : _group.Components.Group.Order == 1 ? ofWeights
            : ofWeights.Count == 0 ? OfComponents(line())
            : null;
        return factors?.OrderBy(factor => factor.Order).ToList();
    }

    /// <summary>
    /// The torsion of Zⁿ over a lattice, as cyclic factors of prime-power order with a vector's coordinates.
    /// </summary>
    private static List<(int Order, int Coordinate)> InTorsion(IntegerLattice lattice, BigInteger[] vector)
    {
        var torsion = IntegerLattice.Whole(lattice.Length).Quotient(lattice).Where(f => f.Order > 1).ToList();
        var coordinates = lattice.Solver([.. torsion.Select(factor => factor.Generator)])(vector)!;
        return
        [
            .. from factor in torsion.Zip(coordinates)
            from prime in Integers.Factor((long)factor.First.Order)
            select ((int)prime.Power, (int)Integers.Mod(factor.Second, prime.Power)),
        ];
    }

    /// <summary>
    /// A weight modulo characters and invariant weights. Its variations are integers, so that group is the torsion of
    /// Zⁿ over the characters' variations.
    /// </summary>
    private List<(int Order, int Coordinate)> ModuloCharacters(Weight weight)
    {
        int length = _variations.Value.Columns;
        BigInteger[] VariationsOf(Weight w) =>
            Array.ConvertAll(w.Along(_variations.Value).Entries(length), v => (BigInteger)v);
        return InTorsion(new(length, Basis.Select(VariationsOf)), VariationsOf(weight));
    }

    /// <summary>
    /// The class of a line that a character makes invariant. It lies in H² of the components, modulo the classes of the
    /// invariant characters, which is all of H² if no weight has a class.
    /// </summary>
    private List<(int Order, int Coordinate)> OfComponents(WeightLine line)
    {
        var variations = VariationsOf(_basis.Value);
        var counts = variations.Express(-line.Weight.Along(_variations.Value))!;
        var ofCharacters = variations.Relations.Select(exponents => ClassOf(_basis.Value, exponents));
        var orders = _group.Components.Multiplier;
        var zeros = orders.Select((order, k) => IntegerLattice.UnitVector(orders.Count, k, order));
        var ofLine = ClassOf([line, .. _basis.Value], [1, .. counts]);
        return InTorsion(new(orders.Count, zeros.Concat(ofCharacters)), ofLine);
    }

    private WeightLattice VariationsOf(WeightLine[] lines) =>
        new([.. lines.Select(line => line.Weight.Along(_variations.Value))], _variations.Value.Columns);

    /// <summary>The class in H²(components) of a product of powers of lines, whose weight is invariant.</summary>
    private BigInteger[] ClassOf(WeightLine[] lines, IReadOnlyList<BigInteger> exponents)
    {
        var product = WeightLine.Trivial(_group).Times(lines, exponents);
        return [.. _group.Components.ClassOf(product.Loops).Select(coordinate => (BigInteger)coordinate)];
    }

    /// <summary>
    /// The directions on which an invariant weight vanishes, as columns: the simple coroots, and what each generator
    /// adds to each of the directions that are dual to the basis.
    /// </summary>
    private Matrix Variations()
    {
        if (Rank == 0)
        {
            return Matrix.Zero(0, 0);
        }

        var dual = Matrix.FromRows([.. Basis.Select(weight => weight.Entries(Rank))]).Inverse();
        var changes = _group.Faithful.Generators.Select(generator => _group.OnAxes(generator) * dual - dual);
        var columns = _group.Roots.Simple.Select(root => root.Coroot).Concat(changes).Prepend(Matrix.Zero(Rank, 1));
        return Matrix.Stack(columns.Select(block => block.Transpose())).Transpose();
    }
}
