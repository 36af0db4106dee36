namespace RepRing;

/// <summary>An element of H³(G, U(1)), written additively. Immutable and thread-safe.</summary>
public sealed class ThirdCohomologyClass : IEquatable<ThirdCohomologyClass>
{
    private readonly int[] _coordinates;

    // The standard cocycle is E(Order) to these powers.
    private readonly Lazy<Angles> _angles;

    internal ThirdCohomologyClass(ThirdCohomologyGroup parent, int[] coordinates)
    {
        Parent = parent;
        _coordinates = coordinates;
        Order = coordinates.Zip(parent.Invariants, (c, n) => n / Integers.Gcd(c, n)).Aggregate(1, Integers.Lcm);
        long[] weights = [.. coordinates.Zip(parent.Invariants, (c, n) => (long)c * Order / n)];
        _angles = new(() => parent.Homology.Cocycle(weights, Order));
        Cocycle = new(parent.Group, (g, h, k) => Cyclotomic.E(Order, _angles.Value(g, h, k)), parent.Grading);
    }

    /// <summary>The cohomology group.</summary>
    public ThirdCohomologyGroup Parent { get; }

    /// <summary>The coordinate in each cyclic factor. Coordinates depend on the group's generators.</summary>
    public IReadOnlyList<int> Coordinates => _coordinates.AsReadOnly();

    /// <summary>The least positive multiple that is trivial.</summary>
    public int Order { get; }

    /// <summary>Whether this is the class of the coboundaries.</summary>
    public bool IsTrivial => Order == 1;

    /// <summary>
    /// The standard cocycle. Its values are roots of unity of order dividing <see cref="Order"/>, they are 1 where an
    /// argument is the identity, and that of a sum of classes is the product.
    /// </summary>
    public ThreeCocycle Cocycle { get; }

    /// <summary>The sum: the anomaly of two chains side by side.</summary>
    /// <exception cref="ArgumentException">The classes belong to different groups.</exception>
    public static ThirdCohomologyClass operator +(ThirdCohomologyClass left, ThirdCohomologyClass right) =>
        left.Parent == right.Parent
            ? left.Parent.FromCoordinates([.. left._coordinates.Zip(right._coordinates, (a, b) => a + b)])
            : throw new ArgumentException("The classes belong to different groups.");

    /// <summary>The difference.</summary>
    public static ThirdCohomologyClass operator -(ThirdCohomologyClass left, ThirdCohomologyClass right) =>
        left + -right;

    /// <summary>The inverse: the anomaly of the reflected chain.</summary>
    public static ThirdCohomologyClass operator -(ThirdCohomologyClass value) => -1 * value;

    /// <summary>A multiple.</summary>
    public static ThirdCohomologyClass operator *(int copies, ThirdCohomologyClass value) =>
        value.Parent.FromCoordinates([
            .. value._coordinates.Zip(value.Parent.Invariants, (c, n) => (int)((long)copies * c % n)),
        ]);

    /// <summary>Whether two classes of one group are equal.</summary>
    public static bool operator ==(ThirdCohomologyClass? left, ThirdCohomologyClass? right) =>
        left?.Equals(right) ?? right is null;

    /// <summary>Whether two classes differ.</summary>
    public static bool operator !=(ThirdCohomologyClass? left, ThirdCohomologyClass? right) => !(left == right);

    /// <summary>
    /// The product of ω(g, gᵏ, g) over 0 ≤ k &lt; the order of g. It is the same for every cocycle of the class and for
    /// conjugate elements, and is 1 exactly when the class is trivial on the powers of g. In a
    /// twisted class it is 1 for an odd g, and an odd element conjugates it.
    /// </summary>
    public Cyclotomic CyclicInvariant(int g)
    {
        var group = Parent.Group;
        if (Parent.Grading?.IsOdd(g) == true)
        {
            return 1;
        }

        long angle = 0;
        int power = 0;
        do
        {
            angle += _angles.Value(group.Checked(g), power, g);
            power = group.Multiply(power, g);
        } while (power != 0);
        return Cyclotomic.E(Order, angle % Order);
    }

    /// <summary>The restriction to a subgroup, as a class of its <see cref="Subgroup.Group"/>.</summary>
    /// <exception cref="ArgumentException">It is a subgroup of another group.</exception>
    public ThirdCohomologyClass Restrict(Subgroup subgroup)
    {
        if (subgroup.Parent != Parent.Group)
        {
            throw new ArgumentException("The subgroup belongs to another group.", nameof(subgroup));
        }

        var (angles, elements) = (_angles.Value, subgroup.Elements);
        var cohomology = Parent.Grading?.Restrict(subgroup).ThirdCohomology ?? subgroup.Group.ThirdCohomology;
        return cohomology.ClassOf((g, h, k) => angles(elements[g], elements[h], elements[k]), Order);
    }

    /// <summary>
    /// The maximal subgroups on which the class is trivial: one of each conjugacy class, by descending order.
    /// </summary>
    /// <exception cref="LimitExceededException">There are too many subgroups to examine.</exception>
    public IReadOnlyList<Subgroup> MaximalTrivialSubgroups() =>
        IsTrivial
            ? [Parent.Group.Subgroup(Parent.Group.Generators)]
            : MaximalSubgroups.With(Parent.Group, subgroup => Restrict(subgroup).IsTrivial);

    /// <inheritdoc/>
    public bool Equals(ThirdCohomologyClass? other) =>
        other is not null && Parent == other.Parent && _coordinates.AsSpan().SequenceEqual(other._coordinates);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ThirdCohomologyClass);

    /// <inheritdoc/>
    public override int GetHashCode() => _coordinates.Aggregate(0, HashCode.Combine);

    /// <summary>The coordinates, such as <c>[1,0]</c>.</summary>
    public override string ToString() => $"[{string.Join(",", _coordinates)}]";
}
