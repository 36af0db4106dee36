// The components of the group, each by a product of generators that keep the torus. An edge g → g·s closes a loop g·s =
// t·h with a point t of the torus. On a bond, let z(t) be t^(w − μ) on the weight w, where μ is one of its weights.
// Then the loop leaves a scalar there: z(g)·z(s) = c·z(t)·z(h).

using static MpuExact.Checker;

namespace MpuExact;

/// <summary>
/// A loop: how often the scale of each generator occurs in it, its point t, and the product of the c.
/// </summary>
internal sealed record Loop(long[] Exponents, Cyclotomic[] Point, Cyclotomic Scalar);

internal sealed class ComponentList
{
    private readonly JointAction _action;
    private readonly CheckedTorus _torus;
    private readonly Dictionary<(Matrix, bool), int> _numbers = [];

    /// <exception cref="CheckFailure">The bonds carry no projective representation.</exception>
    public ComponentList(JointAction action, CheckedTorus torus)
    {
        (_action, _torus) = (action, torus);
        Add(action.Identity, new long[torus.Generators.Count]);
        for (int g = 0; g < Elements.Count; g++)
        {
            foreach (var (s, generator) in torus.Generators.Index())
            {
                // K inverts the phase of a scale that passes it.
                long[] exponents = [.. Exponents[g]];
                exponents[s] += Elements[g].IsOdd ? -1 : 1;
                var product = Elements[g] * generator;
                if (Find(product) is var (h, point))
                {
                    Loops.Add(
                        new([.. exponents.Zip(Exponents[h], (a, b) => a - b)], point, ScalarOf(product, h, point))
                    );
                }
                else
                {
                    Add(product, exponents);
                }
            }
        }

        Weight = action
            .Factors.Index()
            .Aggregate(Matrix.Zero(1, torus.Rank), (sum, f) => sum + (Cyclotomic)f.Item.Count * WeightOf(f.Index));
    }

    public List<Element> Elements { get; } = [];

    /// <summary>How often the scale of each generator occurs in each element.</summary>
    public List<long[]> Exponents { get; } = [];

    public List<Loop> Loops { get; } = [];

    /// <summary>The sum of the μ.</summary>
    public Matrix Weight { get; }

    public static Cyclotomic Power(Cyclotomic[] point, IEnumerable<BigInteger> weight) =>
        point.Zip(weight).Aggregate(Cyclotomic.One, (product, term) => product * term.First.Pow(term.Second));

    /// <summary>One even component of each conjugacy class, the identity's first.</summary>
    public List<int> EvenClasses()
    {
        var seen = new HashSet<int>();
        var classes = new List<int>();
        foreach (int g in Enumerable.Range(0, Elements.Count).Where(g => !Elements[g].IsOdd && seen.Add(g)))
        {
            classes.Add(g);
            for (Queue<int> members = new([g]); members.TryDequeue(out int member); )
            {
                var conjugates = _torus.Generators.Select(s => Find(s * Elements[member] * s.Inverse)!.Value.Component);
                conjugates.Where(seen.Add).ToList().ForEach(members.Enqueue);
            }
        }

        return classes;
    }

    private void Add(Element element, long[] exponents)
    {
        (_torus.Rank == 0 ? GroupLimits.Order : MpuLimits.Components).Check(Elements.Count + 1);
        Require(
            _torus.Rank > 0 || element.IsOdd || element.Matrices[0].Trace().IsAlgebraicInteger,
            "the group is infinite"
        );
        _numbers[(element.Matrices[0], element.IsOdd)] = Elements.Count;
        Elements.Add(element);
        Exponents.Add(exponents);
    }

    /// <summary>The listed element h and the point t with which an element is t·h, or null.</summary>
    private (int Component, Cyclotomic[] Point)? Find(Element element)
    {
        if (_numbers.TryGetValue((element.Matrices[0], element.IsOdd), out int same))
        {
            return (same, [.. Enumerable.Repeat(Cyclotomic.One, _torus.Rank)]);
        }

        foreach (var (h, other) in _torus.Rank == 0 ? [] : Elements.Index())
        {
            if (other.IsOdd == element.IsOdd && _torus.PointOf(element.Matrices[0] * other.Inverses[0]) is { } point)
            {
                return (h, point);
            }
        }

        return null;
    }

    private Cyclotomic ScalarOf(Element product, int h, Cyclotomic[] point)
    {
        Cyclotomic OnBond(CheckedOperator _, int factor)
        {
            int space = _action.BondOf(factor);
            var terms =
                from term in _torus.Points[space].Terms
                select Power(point, CheckedTorus.Whole(Laurent.Weight(term.Angle, _torus.Rank) - WeightOf(factor)))
                    * term.Matrix;
            return Ratio(
                product.Matrices[space],
                terms.Aggregate((a, b) => a + b) * Elements[h].Matrices[space],
                ClassCheck.NotProjective
            );
        }

        return TableCheck.Product(_action.Factors, _action.Factors.Select(OnBond));
    }

    private Matrix WeightOf(int factor)
    {
        var weights = _torus
            .Points[_action.BondOf(factor)]
            .Terms.Select(t => Laurent.Weight(t.Angle, _torus.Rank))
            .ToList();
        Require(weights.TrueForAll(weight => (weight - weights[0]).Denominator.IsOne), ClassCheck.NotProjective);
        return weights[0];
    }
}
