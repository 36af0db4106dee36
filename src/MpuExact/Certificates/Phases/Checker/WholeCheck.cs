// The class and the flows under the whole group, finite or compact, with any antiunitary elements.
//
// The m-th power of the class is trivial when that power of z can be scaled to be linear. On the torus it then becomes
// t^ν·z(t), for an integer weight ν such that m·μ − ν is a character of the Lie algebra that the group keeps. What
// remains is to scale the generators so that every loop closes. Moduli can always be scaled away, so only phases count.
//
// The MPU is trivial if the one ν that makes the flow on the torus constant is such a ν for m = 1. It is strongly
// trivial if the generators can then also be scaled to make the flow 1 on every even component where it is defined.

using static MpuExact.UpToPositive;

namespace MpuExact;

internal sealed class WholeCheck
{
    private readonly JointAction _action;
    private readonly CheckedTorus _torus;
    private readonly ComponentList _components;
    private readonly List<int> _evenClasses;

    /// <exception cref="CheckFailure">The witness gives no maximal torus.</exception>
    public WholeCheck(JointAction action, TorusWitness witness)
    {
        _action = action;
        _torus = new(action, witness);
        _components = new(action, _torus);
        _evenClasses = _components.EvenClasses();
    }

    public bool IsFinite => Rank == 0;

    public int EvenComponents => _components.Elements.Count(element => !element.IsOdd);

    private int Rank => _torus.Rank;

    /// <summary>The even classes on which no model's character is zero throughout.</summary>
    private IEnumerable<int> Support => _evenClasses.Where(g => Characters(g).All(character => character.Terms.Any()));

    public BigInteger ClassOrder()
    {
        // The lattice of the pairs (m, ν) for which m·μ − ν is such a character.
        var weights = Rank == 0 ? _components.Weight : Matrix.Stack(_components.Weight, -Matrix.Identity(Rank));
        var variations = weights * _torus.Variations;
        var scaled = (Cyclotomic)variations.Denominator * variations;
        var rows = Enumerable
            .Range(0, Rank + 1)
            .Select(k => (BigInteger[])[.. CheckedTorus.Whole(scaled.SelectRows([k])), .. Unit(k, Rank + 1)]);
        var pairs = IntegerRows.Cancel(rows, scaled.Columns).Cancelled.ConvertAll(row => row[scaled.Columns..]);

        // For each pair, what is left of each loop is a root of unity. The combinations that leave 1 form a lattice.
        int n = _components.Elements.Count;
        var left = pairs.ConvertAll(pair =>
            Closing(new(_torus.Generators.Count), pair[0], pair[1..]).Select(x => Turns(x, n)).ToList()
        );
        List<BigInteger[]> lattice = [.. pairs.Select((_, k) => Unit(k, pairs.Count))];
        for (int loop = 0; loop < _components.Loops.Count; loop++)
        {
            BigInteger TurnsOf(BigInteger[] combination) =>
                Dot(combination, left.Select(turns => (BigInteger)turns[loop])) % n;
            var withTurns = lattice.Select(combination => (BigInteger[])[TurnsOf(combination), .. combination]);
            var next = IntegerRows.Cancel(withTurns.Append([n, .. new BigInteger[pairs.Count]]), 1).Cancelled;
            lattice = lattice.TrueForAll(combination => TurnsOf(combination).IsZero)
                ? lattice
                : next.ConvertAll(row => row[1..]);
        }

        var powers = lattice.Select(combination => Dot(combination, pairs.Select(pair => pair[0])));
        return powers.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
    }

    /// <summary>Whether the modulus of some flow is not 1, so that q(g)·q(g⁻¹) is not.</summary>
    public bool HasSpi() =>
        Support.Any(g =>
        {
            var (element, inverse) = Coset(g);
            var both = _action.Flow(element, inverse).Concat(_action.Flow(inverse, element));
            return Laurent.AsMonomial(both, Rank) is not var (constant, angle)
                || constant != 1
                || !angle.Equals(Angle.Zero);
        });

    /// <summary>Whether it is equivalent to the identity, or strongly so.</summary>
    public bool IsTrivial(bool strongly)
    {
        if (_action.ExpIndex != 1 || MonomialOn(0) is not var (_, angle))
        {
            return false;
        }

        var character = Laurent.Weight(angle, Rank);
        var nu = _components.Weight + character;
        var scales = new Relations(_torus.Generators.Count);
        bool isLinear =
            (character * _torus.Variations).IsZero
            && nu.Denominator.IsOne
            && Closing(scales, 1, CheckedTorus.Whole(nu)).All(IsPositive);
        bool ScalesToOne(int g) =>
            MonomialOn(g) is var (constant, own)
            && own.Equals(angle)
            && IsPositive(scales.Add(_components.Exponents[g], constant));
        return isLinear && (!strongly || (!HasSpi() && Support.All(ScalesToOne)));
    }

    /// <summary>Whether some blockings of two models carry isomorphic representations, up to a character.</summary>
    public bool AreComparable()
    {
        var (d, e) = (_action.Symmetries[0].Dimension, _action.Symmetries[1].Dimension);
        var blockings =
            from a in Enumerable.Range(1, BitOperations.Log2((uint)e) + 1)
            from b in Enumerable.Range(1, BitOperations.Log2((uint)d) + 1)
            where BigInteger.Pow(d, a) == BigInteger.Pow(e, b)
            select (a, b);
        bool Agree(AngleMatrix[] characters, int a, int b) =>
            !characters.Any(character => character.Terms.Any())
            || (
                characters.All(character => character.Terms.Any())
                && Laurent.AsMonomial([(characters[0], a), (characters[1], -b)], Rank) is var (constant, angle)
                && constant.RootOfUnityOrder is not null
                && angle.Equals(Angle.Zero)
            );
        return blockings
            .Take(1)
            .Any(blocking => _evenClasses.TrueForAll(g => Agree(Characters(g), blocking.a, blocking.b)));
    }

    private static BigInteger[] Unit(int place, int length) =>
        [.. Enumerable.Range(0, length).Select(k => (BigInteger)(k == place ? 1 : 0))];

    private static BigInteger Dot(IEnumerable<BigInteger> left, IEnumerable<BigInteger> right) =>
        left.Zip(right, BigInteger.Multiply).Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <summary>Demands that each loop closes for a pair (m, ν), and gives what is left of each.</summary>
    private List<Cyclotomic> Closing(Relations scales, BigInteger m, BigInteger[] nu) =>
        _components.Loops.ConvertAll(loop =>
            scales.Add(loop.Exponents, ComponentList.Power(loop.Point, nu) / loop.Scalar.Pow(m))
        );

    /// <summary>g·t and its inverse in each space, for all t of the torus.</summary>
    private (AngleMatrix[] Element, AngleMatrix[] Inverse) Coset(int g) =>
        (
            [.. _components.Elements[g].Matrices.Zip(_torus.Points, (matrix, t) => AngleMatrix.Of(matrix) * t)],
            [
                .. _components
                    .Elements[g]
                    .Inverses.Zip(_torus.Points, (matrix, t) => Laurent.Reversed(t) * AngleMatrix.Of(matrix)),
            ]
        );

    private AngleMatrix[] Characters(int g) =>
        [.. Coset(g).Element.Skip(1).Take(_action.Symmetries.Length).Select(Laurent.Trace)];

    private (Cyclotomic Constant, Angle Angle)? MonomialOn(int g)
    {
        var (element, inverse) = Coset(g);
        return Laurent.AsMonomial(_action.Flow(element, inverse), Rank);
    }
}
