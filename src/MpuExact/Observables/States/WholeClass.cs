namespace MpuExact;

/// <summary>The class of a state under a whole group, with its charges and its antiunitary elements. Immutable.</summary>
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

    /// <summary>The class of an action on a bond, or null if no maximal torus with cyclotomic weights is found.</summary>
    /// <param name="symmetry">The symmetry.</param>
    /// <param name="onBond">z for each of its generators, or for a charge h.</param>
    internal static WholeClass? Of(Symmetry symmetry, IReadOnlyList<Matrix> onBond)
    {
        if (symmetry.WholeIfFound is not { } group)
        {
            return null;
        }

        WeightLine LineUnder(CompactGroup part) => symmetry.Realise(part, onBond[0].Rows, onBond).Line(0);
        var line = LineUnder(group);
        int order = (int)group.Characters.OrderOf(line);
        if (!group.IsSplit)
        {
            return new(symmetry.GroupName, order, null);
        }

        var finite = symmetry.Without(GeneratorKind.Charge).Whole;
        var discrete = finite.Components.ClassOf(LineUnder(finite).Loops);
        return new(symmetry.GroupName, order, WholeInvariants.ClassOfSplitGroup(group, () => line, discrete));
    }
}
