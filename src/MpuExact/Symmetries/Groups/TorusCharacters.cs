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
        var variations = new WeightLattice(
            [.. lines.Select(l => l.Weight.Along(_variations.Value))],
            _variations.Value.Columns
        );
        var invariant = new IntegerLattice(lines.Length, variations.Relations);
        var components = _group.Components;
        IReadOnlyList<BigInteger> ClassOf(IReadOnlyList<BigInteger> exponents) =>
            [
                .. components
                    .ClassOf(WeightLine.Trivial(_group).Times(lines, exponents).Loops)
                    .Select(c => (BigInteger)c),
            ];
        var trivial = invariant.Kernel(ClassOf, [.. components.Multiplier.Select(order => (BigInteger)order)]);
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
    /// The weights of projective representations, modulo characters and invariant weights. In a split group this is
    /// what H² has beside that of the components. It gives the order of each cyclic factor, and a weight's coordinate.
    /// </summary>
    public List<(int Order, int Coordinate)> ModuloCharacters(Weight weight)
    {
        // A weight of a representation has integer variations, so the group is the torsion of Zⁿ over the characters'.
        int length = _variations.Value.Columns;
        BigInteger[] VariationsOf(Weight w) =>
            Array.ConvertAll(w.Along(_variations.Value).Entries(length), v => (BigInteger)v);
        var characters = new IntegerLattice(length, Basis.Select(VariationsOf));
        var torsion = IntegerLattice.Whole(length).Quotient(characters).Where(factor => factor.Order > 1).ToList();
        var coordinates = characters.Solver([.. torsion.Select(factor => factor.Generator)])(VariationsOf(weight))!;
        return
        [
            .. from factor in torsion.Zip(coordinates)
            from prime in Integers.Factor((long)factor.First.Order)
            select ((int)prime.Power, (int)Integers.Mod(factor.Second, prime.Power)),
        ];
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
