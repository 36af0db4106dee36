namespace MpuExact;

/// <summary>An invariant that differs, with an element that shows it if there is one.</summary>
internal sealed record Difference(SeparatingInvariant Invariant, int? Element, string Reason);

/// <summary>The invariants of two MPUs under one group, compared from the coarsest to the finest.</summary>
internal sealed class Differences
{
    private const string SameClass = "index and cohomology class agree";

    private readonly MpuInvariants _a;
    private readonly MpuInvariants _b;
    private readonly (ChargeFlow First, ChargeFlow Second)[] _flows;
    private readonly ChargeGroup _chargeGroup;

    /// <exception cref="ArgumentException">The charges have different names.</exception>
    public Differences(Symmetry first, MpuInvariants a, Symmetry second, MpuInvariants b)
    {
        (_a, _b) = (a, b);
        Charge[] paired = [.. first.Charges.Select(charge => (Charge)second.Partner(charge))];
        _flows =
        [
            .. a.ChargeFlows.Zip(paired, (flow, charge) =>
                (flow, b.ChargeFlows.Single(other => other.Charge == charge))
            ),
        ];
        _chargeGroup = Symmetry.Lifted(
            ChargeAlgebra.GroupOf(first.Charges, paired),
            first.IsMadeOfSpinors || second.IsMadeOfSpinors
        );
        IsComplete = _chargeGroup == ChargeGroup.None || (_chargeGroup != ChargeGroup.Other && a.Group.Order == 1);
        AreComparable =
            Mpu.CommonBlocking(first.Dimension, second.Dimension) is var (m, n) && HaveEqualCharacters(m, n);
    }

    /// <summary>Whether agreement of all invariants proves equivalence.</summary>
    public bool IsComplete { get; }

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
                    + "but there is no criterion for the whole group";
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

    private FiniteGroup Group => _a.Group;

    /// <summary>No ancilla changes a charge's flow, as no character of a connected group vanishes near 1.</summary>
    public bool ChargesDiffer => InCharges(SeparatingInvariant.RefinedSpi, ratio => ratio.IsOne) is not null;

    public Difference? Coarsest() =>
        InIndex()
        ?? InClass()
        ?? InSpinClass()
        ?? OnClasses(SeparatingInvariant.Spi, "e^(2 ind_g)", c => c.Exp2Spi)
        ?? InCharges(SeparatingInvariant.Spi, ratio => (ratio * ratio.Reflected()).IsOne)
        ?? OnClasses(SeparatingInvariant.RefinedSpi, "the refined SPI", c => c.RefinedSpi)
        ?? InCharges(SeparatingInvariant.RefinedSpi, ratio => ratio.IsOne)
        ?? InScalings();

    /// <summary>The quotient of two flows, as functions of the largest step that divides both of theirs.</summary>
    private static FactoredFraction Ratio(ChargeFlow first, ChargeFlow second)
    {
        Cyclotomic firstStep = first.Charge.Step;
        Cyclotomic secondStep = second.Charge.Step;
        var steps = firstStep.IsZero || secondStep.IsZero ? 1 : firstStep / secondStep;
        return first.Function.OfPower((BigInteger)(steps * steps.Denominator))
            / second.Function.OfPower(steps.Denominator);
    }

    private static string Spelt(ChargeFlow flow) =>
        flow.Charge.Step == 1 ? $"{flow}" : $"{flow} in steps of {flow.Charge.Step}";

    /// <summary>Whether χᵐ and χ′ⁿ agree, up to phases.</summary>
    private bool HaveEqualCharacters(int m, int n)
    {
        bool Agree(Cyclotomic first, Cyclotomic second) =>
            first.IsZero || second.IsZero
                ? first == second
                : (first.Pow(m) / second.Pow(n)).RootOfUnityOrder is not null;
        bool ChargesAgree(Charge first, Charge second) =>
            first.Step == second.Step
            && (TensorCharge.Character(first).Pow(m) / TensorCharge.Character(second).Pow(n)).IsOne;
        return _a.Classes.Zip(_b.Classes).All(pair => Agree(pair.First.Character, pair.Second.Character))
            && _flows.All(pair => ChargesAgree(pair.First.Charge, pair.Second.Charge));
    }

    private Difference? InIndex() =>
        _a.Index == _b.Index
            ? null
            : new(SeparatingInvariant.Index, 0, $"the indices differ: {_a.Index} against {_b.Index}");

    private Difference? InClass()
    {
        if (_a.Class == _b.Class)
        {
            return null;
        }

        string reason = $"the cohomology classes differ: {_a.Class} against {_b.Class}";
        var cocycle = (_a.Class - _b.Class).Cocycle;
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

    private Difference? InSpinClass() =>
        _chargeGroup == ChargeGroup.SO3 && _a.HasOddFlow != _b.HasOddFlow
            ? new(
                SeparatingInvariant.CohomologyClass,
                null,
                "the SO(3) classes differ: only one moves half-integer spins"
            )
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
        var ratios = _a.Flows.Zip(_b.Flows, (first, second) => (first.Element, first.Flow / second.Flow));
        if (!AreComparable || _a.OnBond.FindScalingConflict(_b.OnBond, [.. ratios]) is not int g)
        {
            return null;
        }

        return new(
            SeparatingInvariant.Flow,
            g,
            "index, class and all refined SPIs agree, but no one-dimensional character makes the flows Tr y/χ agree; "
                + $"the conflict shows at g = {Group.Describe(g)}"
        );
    }
}
