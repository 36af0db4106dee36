namespace MpuExact;

/// <summary>An invariant that differs, with an element that shows it if there is one.</summary>
internal sealed record Difference(SeparatingInvariant Invariant, int? Element, string Reason);

/// <summary>The invariants of two MPUs under one group, compared from the coarsest to the finest.</summary>
internal sealed class Differences
{
    private const string SameClass = "index and cohomology class agree";

    private readonly SpiTable _a;
    private readonly SpiTable _b;
    private readonly (ChargeFlow First, ChargeFlow Second)[] _flows;

    /// <summary>The first MPU times the inverse of the second, under the whole group if that was found.</summary>
    private readonly GroupPhase? _quotient;

    /// <summary>In its place, what the flows of that quotient prove.</summary>
    private readonly FlowFindings? _withoutTorus;

    /// <exception cref="InvalidMpuException">One is not a symmetric MPU.</exception>
    /// <exception cref="ArgumentException">The generators have different names.</exception>
    public Differences(Mpu first, Mpu second)
    {
        var (own, other) = (first.Invariants, second.Invariants);
        var joint = first.Symmetry.Joined(second.Symmetry);
        _a = joint == first.Symmetry ? own.Table : SpiTable.Of(first.SymmetryProof, first.Symmetry, joint);
        _b = other.Group == _a.Group ? other.Table : SpiTable.Of(second.SymmetryProof, second.Symmetry, joint);
        _flows =
        [
            .. own.ChargeFlows.Select(flow => (flow, other.ChargeFlows.Single(f => f.Charge.Name == flow.Charge.Name))),
        ];

        GroupPhase? PhaseOf(Mpu model) =>
            joint.WholeIfFound is { } group ? GroupPhase.Of(model.SymmetryProof, model.Symmetry, group) : null;
        var (upper, lower) = (PhaseOf(first), PhaseOf(second));
        _quotient = upper is null ? null : upper / lower!;
        _withoutTorus =
            upper is null && InParts() is null
                ? PhaseWithoutTorus.Of(
                    joint,
                    (first.SymmetryProof, first.Symmetry),
                    (second.SymmetryProof, second.Symmetry)
                )
                : null;
        AreComparable =
            Mpu.CommonBlocking(first.PhysicalDimension, second.PhysicalDimension) is var (m, n)
            && (
                first.Symmetry.ActsLike(second.Symmetry)
                || first.Symmetry.OnFewestSites.ActsLike(second.Symmetry.OnFewestSites)
                || (upper is not null && HaveEqualCharacters(upper, m, lower!, n))
            );
    }

    public FiniteGroup Group => _a.Group;

    /// <summary>Whether agreement of all invariants proves equivalence.</summary>
    public bool IsComplete => _quotient is not null || _withoutTorus is { IsStronglyTrivial: true };

    /// <summary>Whether ancillas of any representation join them, or null if that is undecided.</summary>
    public bool? AreEquivalent => InParts() is null ? _quotient?.IsTrivial ?? _withoutTorus?.IsTrivial : false;

    /// <summary>Whether some blockings of the two carry isomorphic representations.</summary>
    public bool AreComparable { get; }

    /// <summary>The words for when nothing differs.</summary>
    public string Agreement
    {
        get
        {
            if (!IsComplete)
            {
                return "the invariants of each part of the symmetry agree, "
                    + "but no maximal torus of the whole group was found";
            }

            string agreed =
                AreComparable || _flows.Length > 0
                    ? $"{SameClass}, and so do the flows Tr y/χ wherever χ is not zero"
                    : SameClass;
            return AreComparable
                ? agreed
                : $"{agreed}; strong equivalence does not apply, "
                    + "as no blockings of the two carry isomorphic representations";
        }
    }

    public Difference? Coarsest() =>
        InIndex()
        ?? InClass()
        ?? InWholeClass()
        ?? OnClasses(SeparatingInvariant.Spi, "e^(2 ind_g)", c => c.Exp2Spi)
        ?? InCharges(SeparatingInvariant.Spi, ratio => (ratio * ratio.OfPower(-1)).IsOne)
        ?? InModulus()
        ?? OnClasses(SeparatingInvariant.RefinedSpi, "the refined SPI", c => c.RefinedSpi)
        ?? InCharges(SeparatingInvariant.RefinedSpi, ratio => ratio.IsOne)
        ?? InScalings()
        ?? InFlowsWithoutTorus();

    /// <summary>The quotient of two flows, as functions of the largest step that divides both of theirs.</summary>
    private static FactoredFraction Ratio(ChargeFlow first, ChargeFlow second)
    {
        Cyclotomic firstStep = first.Charge.Step;
        Cyclotomic secondStep = second.Charge.Step;
        var steps = firstStep.IsZero || secondStep.IsZero ? 1 : firstStep / secondStep;
        var ofFirst = first.Function.OfPower(steps * steps.Denominator);
        return ofFirst / second.Function.OfPower(steps.Denominator);
    }

    private static string Spelt(ChargeFlow flow) =>
        flow.Charge.Step == 1 ? $"{flow}" : $"{flow} in steps of {flow.Charge.Step}";

    /// <summary>Whether χᵐ and χ′ⁿ agree on each even component, up to a root of unity.</summary>
    private static bool HaveEqualCharacters(GroupPhase first, int m, GroupPhase second, int n)
    {
        bool Agree(int component)
        {
            var (own, other) = (
                first.Site.Value.CosetOf(component).Trace(),
                second.Site.Value.CosetOf(component).Trace()
            );
            if (own.IsZero || other.IsZero)
            {
                return own.IsZero == other.IsZero;
            }

            var ratio = FactoredFraction.Of(own).Pow(m) / FactoredFraction.Of(other).Pow(n);
            return ratio is { IsMonomial: true, Shift.IsZero: true, Constant.RootOfUnityOrder: not null };
        }

        return first.Group.EvenClasses.All(Agree);
    }

    /// <summary>A difference under the finite part or one charge that no ancilla removes.</summary>
    private Difference? InParts() =>
        InIndex() ?? InClass() ?? InCharges(SeparatingInvariant.RefinedSpi, ratio => ratio.IsOne);

    private Difference? InFlowsWithoutTorus() =>
        _withoutTorus is { IsStronglyTrivial: false } found && (AreComparable || found.IsTrivial == false)
            ? new(SeparatingInvariant.Flow, null, "no scaling makes the flows under the whole group agree")
            : null;

    private Difference? InIndex() =>
        _a.Index == _b.Index
            ? null
            : new(SeparatingInvariant.Index, 0, $"the indices differ: {_a.Index} against {_b.Index}");

    private Difference? InClass()
    {
        if (_a.OnBond.Class == _b.OnBond.Class)
        {
            return null;
        }

        string reason = $"the cohomology classes differ: {_a.OnBond.Class} against {_b.OnBond.Class}";
        var cocycle = (_a.OnBond.Class - _b.OnBond.Class).Cocycle;
        if (Group.Classes.FirstOrDefault(c => !cocycle.IsRegular(c.Representative)) is not { Representative: int g })
        {
            return new(SeparatingInvariant.CohomologyClass, null, reason);
        }

        return new(
            SeparatingInvariant.CohomologyClass,
            g,
            $"{reason}, as the commutators of x at g = {Group.Describe(g)} show"
        );
    }

    /// <summary>A class that only charges or antiunitary elements show.</summary>
    private Difference? InWholeClass() =>
        _quotient is { Group: { Dimension: > 0 } or { Components.HasOddElements: true }, ClassOrder: > 1 and var order }
            ? new(
                SeparatingInvariant.CohomologyClass,
                null,
                $"the {GroupNaming.Of(_quotient.Group)} classes differ, by one of order {order}"
            )
            : null;

    /// <summary>An SPI that neither the finite part nor one charge shows.</summary>
    private Difference? InModulus() =>
        _quotient is { Group.Dimension: > 0 } && _quotient.FirstSpi(AreComparable) is int component
            ? new(SeparatingInvariant.Spi, null, $"{SameClass}, but the moduli of the flows differ {On(component)}")
            : null;

    private Difference? OnClasses(SeparatingInvariant invariant, string name, Func<ClassInvariants, Cyclotomic?> value)
    {
        if (!AreComparable)
        {
            return null;
        }

        if (
            _a.Classes.Zip(_b.Classes).FirstOrDefault(pair => value(pair.First) != value(pair.Second))
            is not
            ({ } x, { } y)
        )
        {
            return null;
        }

        int g = x.Class.Representative;
        return new(
            invariant,
            g,
            $"{SameClass}, but {name} differs at g = {Group.Describe(g)}: {value(x)} against {value(y)}"
        );
    }

    private Difference? InCharges(SeparatingInvariant invariant, Func<FactoredFraction, bool> isTrivial) =>
        Array.Find(_flows, pair => !isTrivial(Ratio(pair.First, pair.Second))) is ({ } x, { } y)
            ? new(
                invariant,
                null,
                $"{SameClass}, but the flows of '{x.Charge.Name}' differ: {Spelt(x)} against {Spelt(y)}"
            )
            : null;

    private Difference? InScalings()
    {
        if (
            _quotient is null
            || (
                AreComparable ? _quotient.FirstConflict()
                : _quotient.IsTrivial ? null
                : 0
            )
                is not int g
        )
        {
            return null;
        }

        const string Agree =
            "index, class and all refined SPIs agree, "
            + "but no one-dimensional character makes the flows Tr y/χ agree; the conflict shows";
        return _quotient.Group.Components.Group == Group && _quotient.Group.Dimension == 0
            ? new(SeparatingInvariant.Flow, g, $"{Agree} at g = {Group.Describe(g)}")
            : new(SeparatingInvariant.Flow, null, $"{Agree} {On(g)}");
    }

    private string On(int component) =>
        component == 0
            ? "on the identity component"
            : $"on the component of {_quotient!.Group.Components.Group.Describe(component)}";
}
