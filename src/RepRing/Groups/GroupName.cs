namespace RepRing;

/// <summary>
/// What a group's name tells without listing its elements, so that its order is not limited. Immutable and thread-safe.
/// </summary>
public sealed partial class GroupName
{
    /// <summary>A group with fewer classes is abelian.</summary>
    private const int FewestClasses = 3;

    private readonly List<NamedGroup> _factors;

    private GroupName(List<NamedGroup> factors)
    {
        _factors = factors;
        var product = NamedGroup.Product(factors);
        Text = product.Name;
        Order = product.Order;
        CyclicFactors = product.CyclicFactors?.Where(n => n > 1).ToArray().AsReadOnly();
    }

    /// <summary>The name as <see cref="FiniteGroup.Name"/> gives it.</summary>
    public string Text { get; }

    /// <summary>The number of elements.</summary>
    public BigInteger Order { get; }

    /// <summary>
    /// For an abelian group, the orders of its nontrivial cyclic factors as they were named: 6, 2, 2 for <c>Z6xV4</c>.
    /// Null if the group is not abelian.
    /// </summary>
    public IReadOnlyList<int>? CyclicFactors { get; }

    /// <summary>
    /// A lower bound on the number of classes. It is exact for abelian, dihedral and dicyclic factors.
    /// </summary>
    public BigInteger LeastClasses =>
        _factors
            .Select(factor => factor.CyclicFactors is null ? factor.Classes ?? FewestClasses : factor.Order)
            .Aggregate(BigInteger.One, BigInteger.Multiply);

    /// <summary>Reads what <see cref="FiniteGroup.Parse"/> reads. Gives null if that is a list of generators.</summary>
    /// <exception cref="InputException">The name is malformed.</exception>
    /// <exception cref="LimitExceededException">There are over 256 factors, or one is far too large.</exception>
    public static GroupName? Parse(string text) =>
        new GroupParser(text).ParseName() is { } factors ? new(factors) : null;

    /// <inheritdoc/>
    public override string ToString() => Text;
}
