// The action on the bond of a product of MPUs. The true one is the Kronecker product of theirs, which grows with the
// depth. But only its scalars matter: those with which it closes the loops of the Cayley graph, which are the products
// of theirs. The regular representation, twisted by these scalars, has them too, and its size is that of the group.

namespace MpuExact;

internal sealed class ProductAction : IFiniteAction
{
    private readonly (IFiniteAction Action, Representation OnBond, BigInteger Count)[] _factors;

    private ProductAction((IFiniteAction Action, Representation OnBond, BigInteger Count)[] factors, FiniteGroup group)
    {
        _factors = factors;
        Index = new(Product(factor => factor.Action.Index.Exp));
        Dimension = factors.Length == 0 ? 1 : group.Order;

        Matrix Twisted(int s)
        {
            var entries = Enumerable
                .Range(0, group.Order)
                .Select(g =>
                {
                    int product = group.Multiply(g, group.Generators[s]);
                    return (
                        g,
                        product,
                        Product(factor => Ratio(factor.OnBond[g] * factor.OnBond.Generators[s], factor.OnBond[product]))
                    );
                });
            return Matrix.FromEntries(group.Order, group.Order, entries);
        }

        Generators =
        [
            .. Enumerable
                .Range(0, group.Generators.Count)
                .Select(s => factors.Length == 0 ? Matrix.Identity(1) : Twisted(s)),
        ];
    }

    public ChiralIndex Index { get; }

    public int Dimension { get; }

    public IReadOnlyList<Matrix> Generators { get; }

    /// <summary>The action of a product in which each factor occurs so many times.</summary>
    public static ProductAction Of(IEnumerable<(IFiniteAction Action, BigInteger Count)> factors, FiniteGroup group)
    {
        Representation OnBond(IFiniteAction action) =>
            Representation.FromGenerators(group, action.Dimension, action.Generators);
        return new([.. factors.Select(factor => (factor.Action, OnBond(factor.Action), factor.Count))], group);
    }

    public Cyclotomic Flow(Matrix onSite, Matrix onBond)
    {
        // The first row names the element, and the scalar by which the matrix differs from the product along its word.
        var (_, g, scalar) = onBond.Entries.First();
        return Product(factor => factor.Action.Flow(onSite, factor.OnBond[g])) / scalar;
    }

    private static Cyclotomic Ratio(Matrix multiple, Matrix matrix) =>
        multiple.Entries.First().Value / matrix.Entries.First().Value;

    private Cyclotomic Product(
        Func<(IFiniteAction Action, Representation OnBond, BigInteger Count), Cyclotomic> value
    ) => _factors.Aggregate(Cyclotomic.One, (product, factor) => product * value(factor).Pow(factor.Count));
}
