namespace RepRing;

/// <summary>An element of H²(G, U(1)), written additively. Immutable and thread-safe.</summary>
public sealed partial class CohomologyClass : IEquatable<CohomologyClass>
{
    private readonly int[] _coordinates;
    private Cocycle? _cocycle;

    internal CohomologyClass(CohomologyGroup parent, int[] coordinates)
    {
        Parent = parent;
        _coordinates = coordinates;
        Order = coordinates.Zip(parent.Invariants, (c, n) => n / Integers.Gcd(c, n)).Aggregate(1, Integers.Lcm);
    }

    /// <summary>The cohomology group.</summary>
    public CohomologyGroup Parent { get; }

    /// <summary>The coordinate in each cyclic factor. Coordinates depend on the group's generators.</summary>
    public IReadOnlyList<int> Coordinates => _coordinates.AsReadOnly();

    /// <summary>The least positive multiple that is trivial.</summary>
    public int Order { get; }

    /// <summary>Whether this is the class of linear representations.</summary>
    public bool IsTrivial => Order == 1;

    /// <summary>
    /// The standard cocycle. Its values are roots of unity of order dividing <see cref="Order"/>, and that of a sum of
    /// classes is the product.
    /// </summary>
    public Cocycle Cocycle => _cocycle ??= new(Parent.Group, (g, h) => Cyclotomic.E(Order, Angle(g, h)));

    private int[] EdgeAngles => field ??= TabulateEdges();

    /// <summary>The sum: the class of a tensor product.</summary>
    /// <exception cref="ArgumentException">The classes belong to different groups.</exception>
    public static CohomologyClass operator +(CohomologyClass left, CohomologyClass right) =>
        left.Parent == right.Parent
            ? left.Parent.FromCoordinates([.. left._coordinates.Zip(right._coordinates, (a, b) => a + b)])
            : throw new ArgumentException("The classes belong to different groups.");

    /// <summary>The difference.</summary>
    public static CohomologyClass operator -(CohomologyClass left, CohomologyClass right) => left + -right;

    /// <summary>The inverse: the class of the dual.</summary>
    public static CohomologyClass operator -(CohomologyClass value) => -1 * value;

    /// <summary>A multiple.</summary>
    public static CohomologyClass operator *(int copies, CohomologyClass value) =>
        value.Parent.FromCoordinates([
            .. value._coordinates.Zip(value.Parent.Invariants, (c, n) => (int)((long)copies * c % n)),
        ]);

    /// <summary>Whether two classes of one group are equal.</summary>
    public static bool operator ==(CohomologyClass? left, CohomologyClass? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether two classes differ.</summary>
    public static bool operator !=(CohomologyClass? left, CohomologyClass? right) => !(left == right);

    /// <inheritdoc/>
    public bool Equals(CohomologyClass? other) =>
        other is not null && Parent == other.Parent && _coordinates.AsSpan().SequenceEqual(other._coordinates);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as CohomologyClass);

    /// <inheritdoc/>
    public override int GetHashCode() => _coordinates.Aggregate(0, HashCode.Combine);

    /// <summary>The coordinates, such as <c>[1,0]</c>.</summary>
    public override string ToString() => $"[{string.Join(",", _coordinates)}]";

    /// <summary>
    /// The a with T(g)·(generator s) = ζᵃ·T(g·s), where T multiplies along each element's word and ζ has the class's
    /// order.
    /// </summary>
    internal int EdgeAngle(int g, int s) => EdgeAngles[g * Parent.Group.Generators.Count + s];

    /// <summary>The scalar with which the standard factor set closes a relator.</summary>
    internal Cyclotomic RelatorScalar(int relator)
    {
        long angle = 0;
        foreach (var (i, coordinate) in _coordinates.Index().Where(entry => entry.Item != 0))
        {
            var factor = Parent.Factors[i];
            angle += (long)coordinate * Order / factor.Order * factor.OfTail[relator];
        }

        return Cyclotomic.E(Order, angle % Order);
    }

    private int[] TabulateEdges()
    {
        var angles = new int[Parent.Group.Order * Parent.Group.Generators.Count];
        foreach (var (i, coordinate) in _coordinates.Index().Where(entry => entry.Item != 0))
        {
            var factor = Parent.Factors[i];
            long weight = (long)coordinate * Order / factor.Order;
            int[] ofEdge = factor.OfEdge.Value;
            for (int edge = 0; edge < angles.Length; edge++)
            {
                angles[edge] = (int)((angles[edge] + weight * ofEdge[edge]) % Order);
            }
        }

        return angles;
    }

    internal long Angle(int g, int h)
    {
        var graph = Parent.Group.Graph;
        long angle = 0;
        foreach (int s in graph.Word(h))
        {
            angle += EdgeAngle(g, s);
            g = graph.Forward[s][g];
        }

        return angle;
    }
}
