namespace MpuExact;

/// <summary>A class under a whole group, with its charges and its antiunitary elements. Immutable.</summary>
public sealed class WholeClass
{
    internal WholeClass(string groupName, int order, IReadOnlyList<(int Order, int Coordinate)>? factors)
    {
        (GroupName, Order) = (groupName, order);
        Multiplier = factors?.Select(factor => factor.Order).ToList();
        Coordinates = factors?.Select(factor => factor.Coordinate).ToList();
    }

    /// <summary>The group's name, as in <see cref="Symmetry.GroupName"/>.</summary>
    public string GroupName { get; }

    /// <summary>As <see cref="WholeInvariants.ClassOrder"/>.</summary>
    public int Order { get; }

    /// <summary>As <see cref="WholeInvariants.Multiplier"/>.</summary>
    public IReadOnlyList<int>? Multiplier { get; }

    /// <summary>As <see cref="WholeInvariants.Class"/>.</summary>
    public IReadOnlyList<int>? Coordinates { get; }

    /// <summary>The class among an MPU's invariants.</summary>
    public static WholeClass Of(WholeInvariants invariants) =>
        new(invariants.GroupName, invariants.ClassOrder, invariants.Multiplier?.Zip(invariants.Class!).ToList());

    /// <summary>
    /// The class of an action on a bond, or null if no maximal torus with cyclotomic weights is found.
    /// </summary>
    /// <param name="symmetry">The symmetry.</param>
    /// <param name="lineUnder">
    /// The line of the action, under the whole group or that of the discrete generators.
    /// </param>
    internal static WholeClass? Of(Symmetry symmetry, Func<CompactGroup, WeightLine> lineUnder)
    {
        if (symmetry.WholeIfFound is not { } group)
        {
            return null;
        }

        IReadOnlyList<int> DiscreteClass()
        {
            var finite = symmetry.Without(GeneratorKind.Charge).Whole;
            return finite.Components.ClassOf(lineUnder(finite).Loops);
        }

        var line = lineUnder(group);
        int order = (int)group.Characters.OrderOf(line);
        return new(symmetry.GroupName, order, group.Characters.Factors(() => line, DiscreteClass));
    }
}

/// <summary>
/// What a report needs to know about a whole group, proved or estimated. The tests are made on demand.
/// </summary>
/// <param name="Class">The class.</param>
/// <param name="IsContinuous">Whether the group has charges that act.</param>
/// <param name="HasSpi">Whether some flow has another modulus than the index.</param>
/// <param name="IsTrivial">As <see cref="WholeInvariants.IsTrivial"/>.</param>
/// <param name="IsStronglyTrivial">Whether ancillas of the MPU's own representation suffice for that.</param>
internal sealed record WholeFindings(
    WholeClass Class,
    bool IsContinuous,
    Func<bool> HasSpi,
    Func<bool> IsTrivial,
    Func<bool> IsStronglyTrivial
);
