// Blocking and stacking keep the group, although the new site may not be faithful for it: two spins ½ do not show the
// sign of a turn by 2π. So the matrices that did generate the group go along as second matrices, unless they are known
// to add nothing.

namespace MpuExact;

public sealed partial class Symmetry
{
    /// <summary>The symmetry of <paramref name="sites"/> ≥ 1 sites taken as one, under the same group.</summary>
    public Symmetry Block(int sites)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(sites, 1);
        return sites == 1 ? this : OnCell(sites).Simplified();
    }

    /// <summary>
    /// The symmetry of two sites side by side. Generators are paired by name, and leave alone a site that lacks them,
    /// except that an antiunitary one conjugates it.
    /// </summary>
    /// <exception cref="ArgumentException">A name is unitary on one site and antiunitary on the other.</exception>
    public Symmetry Kronecker(Symmetry other)
    {
        MpuLimits.Physical.Check((long)Dimension * other.Dimension);
        Generator OnBoth(Generator generator)
        {
            var (first, second) = (Partner(generator), other.Partner(generator));
            return first.Beside(second).WithGroupMatrix(Matrix.DirectSum(first.Faithful, second.Faithful));
        }

        var generators = All.UnionBy(other.All, generator => generator.Key).Select(OnBoth);
        return new Symmetry(Dimension * other.Dimension, generators)
        {
            IsMadeOfSpinors = IsMadeOfSpinors || other.IsMadeOfSpinors,
        }.Simplified();
    }

    /// <summary>
    /// The symmetry of a cell of equal sites, from generators that are each given on a site or on the cell. The group
    /// is that of the matrices as given. If some unitary or antiunitary one is on the cell, all are taken there.
    /// </summary>
    /// <param name="site">The dimension of a site.</param>
    /// <param name="sites">The number of sites.</param>
    /// <param name="given">The generators.</param>
    /// <param name="second">Second matrices for some of them, or null.</param>
    /// <exception cref="ArgumentException">A name is repeated, or a matrix has neither size.</exception>
    internal static Symmetry OfCell(int site, int sites, IReadOnlyList<Generator> given, Symmetry? second = null)
    {
        bool IsOnSite(Generator generator) => generator.Matrix.Rows == site;
        bool allAreOnSites = given.All(IsOnSite);
        bool discreteAreOnSites = given.All(generator => generator.IsCharge || IsOnSite(generator));
        var early = given.Where(generator => allAreOnSites || (discreteAreOnSites && !generator.IsCharge)).ToList();
        var late = given.Except(early).Select(g => IsOnSite(g) ? g.OnSites(sites) : g).ToList();

        var onSite = None(site).With(early);
        var cell = (second is null || late.Count > 0 ? onSite : onSite.WithGroup(second)).OnCell(sites).With(late);
        if (second is not null && late.Count > 0)
        {
            cell = cell.AlsoUnder(second);
        }

        var charges = given.OfType<Charge>().ToList();
        bool areSpinors =
            sites > 1
            && !allAreOnSites
            && charges.TrueForAll(IsOnSite)
            && ChargeAlgebra.GroupOf(charges) == ChargeGroup.SU2;
        return areSpinors ? cell.OfSpinors() : cell;
    }

    /// <summary>The complex conjugates of the generators, under the same group.</summary>
    internal Symmetry Conjugate() =>
        new(Dimension, All.Select(g => g.With(g.Matrix.Conjugate(), g.GroupMatrix?.Conjugate())), _group)
        {
            IsMadeOfSpinors = IsMadeOfSpinors,
            OnOneSite = OnOneSite?.Conjugate(),
        };

    /// <summary>The generators W·ρ·W†, for a unitary W, under the same group.</summary>
    internal Symmetry InBasis(Matrix change) =>
        new(Dimension, All.Select(g => g.With(change * g.Matrix * g.Passed(change.Adjoint()), g.GroupMatrix)), _group)
        {
            IsMadeOfSpinors = IsMadeOfSpinors,
        };

    /// <summary>Like <see cref="Block"/>, but without listing the group, which may be infinite.</summary>
    internal Symmetry OnCell(int sites)
    {
        var dimension = Powers.Capped(Dimension, sites);
        MpuLimits.Physical.Check(dimension);
        if (sites == 1)
        {
            return this;
        }

        foreach (var generator in Discrete)
        {
            MpuLimits.TensorEntries.Check(Powers.Capped(generator.Matrix.NonzeroCount, sites));
        }

        bool needsNoSecond = IsOneCircleOrOneSpin;
        var generators = All.Select(g => g.OnSites(sites).WithGroupMatrix(needsNoSecond ? null : g.Faithful));
        return new((int)dimension, generators, _group)
        {
            IsMadeOfSpinors = ChargeGroup == ChargeGroup.SU2,
            OnOneSite = this,
            IsGivenOnOneSite = true,
        };
    }

    /// <summary>
    /// This ρ under the group that the generators of both symmetries, paired by name, generate jointly.
    /// </summary>
    /// <exception cref="ArgumentException">The names or the kinds differ.</exception>
    internal Symmetry Joined(Symmetry other)
    {
        RequireSameNames(other);
        bool isSameGroup = All.All(generator => generator.Faithful == other.Partner(generator).Faithful);
        var joint = isSameGroup ? this : AlsoUnder(other);
        return other.IsMadeOfSpinors ? joint.OfSpinors() : joint;
    }

    /// <summary>The same as <see cref="Joined"/>, without the second matrices if they add nothing.</summary>
    internal Symmetry JointlyWith(Symmetry other) =>
        Joined(other) is var joint && joint != this ? joint.Simplified() : this;

    /// <summary>Whether another symmetry has the same generators on its site, up to the charges' offsets.</summary>
    internal bool ActsLike(Symmetry other) =>
        Dimension == other.Dimension
        && All.Count == other.All.Count
        && All.All(generator =>
            other.All.Any(g => (g.Key, g.Kind, g.Acting) == (generator.Key, generator.Kind, generator.Acting))
        );

    /// <summary>This symmetry's generator of that name, or one that leaves the site alone.</summary>
    /// <exception cref="ArgumentException">It is of another kind.</exception>
    internal Generator Partner(Generator generator)
    {
        var partner = All.FirstOrDefault(own => own.Key == generator.Key);
        return partner is null || partner.Kind == generator.Kind
            ? partner ?? generator.With(generator.Idle(Dimension), IdleInGroup(generator))
            : throw new ArgumentException(
                $"generator '{generator.Name}' is unitary in one model, and not in the other"
            );
    }

    /// <summary>
    /// Whether the generators are charges of U(1), SU(2) or SO(3), on which second matrices have no bearing.
    /// </summary>
    private bool IsOneCircleOrOneSpin =>
        IsGivenOnOneSite
            ? OnOneSite!.IsOneCircleOrOneSpin
            : All.Count == Charges.Count && ChargeAlgebra.IsCircleOrSpin(Charges);

    /// <summary>With the faithful matrices of another symmetry added to the second matrices.</summary>
    private Symmetry AlsoUnder(Symmetry other)
    {
        Generator Extended(Generator generator)
        {
            var added = other.Partner(generator).Faithful;
            return generator.WithGroupMatrix(generator.GroupMatrix is { } own ? Matrix.DirectSum(own, added) : added);
        }

        return new(Dimension, All.Select(Extended)) { IsMadeOfSpinors = IsMadeOfSpinors, OnOneSite = OnOneSite };
    }

    /// <summary>Without the second matrices, if the site is known to determine the group.</summary>
    private Symmetry Simplified()
    {
        bool isDetermined = IsFiniteAndUnitary ? IsFaithful(Representation) : IsOneCircleOrOneSpin;
        var generators = isDetermined ? All.Select(generator => generator.WithGroupMatrix(null)) : All;
        return new(Dimension, generators, _group) { IsMadeOfSpinors = IsMadeOfSpinors };
    }

    private void RequireSameNames(Symmetry other)
    {
        foreach (bool ofCharges in new[] { false, true })
        {
            string[] NamesIn(Symmetry symmetry) =>
                [
                    .. symmetry
                        .All.Where(generator => generator.IsCharge == ofCharges)
                        .Select(generator => generator.Name),
                ];
            var (first, second) = (NamesIn(this), NamesIn(other));
            if (!first.ToHashSet().SetEquals(second))
            {
                throw new ArgumentException(
                    $"{(ofCharges ? "charges" : "generators")} are paired by name, but one model has "
                        + $"[{string.Join(", ", first)}] and the other [{string.Join(", ", second)}]"
                );
            }
        }
    }
}
