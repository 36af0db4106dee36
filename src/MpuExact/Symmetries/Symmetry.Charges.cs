namespace MpuExact;

public sealed partial class Symmetry
{
    private ChargeGroup? _chargeGroup;

    /// <summary>The generators of a continuous symmetry, beside the finite group.</summary>
    public IReadOnlyList<Charge> Charges { get; private init; } = [];

    /// <summary>
    /// The group that the charges generate. Blocking keeps it, so a pair of spins ½ stays under SU(2).
    /// </summary>
    public ChargeGroup ChargeGroup => _chargeGroup ??= Lifted(ChargeAlgebra.GroupOf(Charges), IsMadeOfSpinors);

    /// <summary>
    /// Whether the site is a block of half-integer spins, so that the group is SU(2) whatever its own spins are.
    /// </summary>
    internal bool IsMadeOfSpinors { get; private init; }

    /// <summary>The continuous symmetry of some named charges of one size, at least one.</summary>
    /// <inheritdoc cref="WithCharges"/>
    public static Symmetry OfCharges(params IReadOnlyList<(string Name, Matrix Matrix)> charges)
    {
        ArgumentOutOfRangeException.ThrowIfZero(charges.Count, nameof(charges));
        return None(charges[0].Matrix.Rows).WithCharges(charges);
    }

    /// <summary>The same finite symmetry, with these charges in place of any that it had.</summary>
    /// <exception cref="ArgumentException">
    /// A name is repeated, or a matrix is not a Hermitian one of the site's size with rational eigenvalues.
    /// </exception>
    public Symmetry WithCharges(params IReadOnlyList<(string Name, Matrix Matrix)> charges)
    {
        if (charges.DistinctBy(charge => charge.Name).Count() < charges.Count)
        {
            throw new ArgumentException("a charge's name is repeated");
        }

        if (charges.FirstOrDefault(charge => charge.Matrix.Rows != Dimension) is ({ } name, _))
        {
            throw new ArgumentException($"the charge '{name}' is not a matrix of size {Dimension}");
        }

        return Carrying([.. charges.Select(charge => new Charge(charge.Name, charge.Matrix))], madeOfSpinors: false);
    }

    internal static ChargeGroup Lifted(ChargeGroup group, bool madeOfSpinors) =>
        madeOfSpinors && group == ChargeGroup.SO3 ? ChargeGroup.SU2 : group;

    /// <summary>The total of a charge on so many sites.</summary>
    internal static Matrix OnSites(Matrix charge, int sites) =>
        Enumerable.Repeat(charge, sites).Aggregate(Charge.Total);

    internal Symmetry Carrying(IReadOnlyList<Charge> charges, bool madeOfSpinors) =>
        charges.Count == 0 && Charges.Count == 0
            ? this
            : new(Dimension, Names, Generators, GroupMatrices, () => Group)
            {
                Charges = charges,
                IsMadeOfSpinors = madeOfSpinors,
                OnOneSite = OnOneSite,
            };

    /// <summary>Another symmetry's charges, in the order of this one's.</summary>
    /// <exception cref="ArgumentException">The names differ.</exception>
    internal Charge[] PairedCharges(Symmetry other)
    {
        RequireSameNames("charges", [.. Charges.Select(c => c.Name)], [.. other.Charges.Select(c => c.Name)]);
        return [.. Charges.Select(charge => other.Charges.Single(c => c.Name == charge.Name))];
    }

    private Symmetry WithChargesOf(Symmetry source) => Carrying(source.Charges, source.IsMadeOfSpinors);

    private Symmetry WithChargesOfBlock(Symmetry site, int sites) =>
        Carrying(
            [.. site.Charges.Select(charge => new Charge(charge.Name, OnSites(charge.Matrix, sites)))],
            site.ChargeGroup == ChargeGroup.SU2
        );

    /// <summary>Charges are paired by name, and are zero on a site that lacks them.</summary>
    private Symmetry WithChargesOfPair(Symmetry first, Symmetry second)
    {
        static Matrix On(Symmetry site, string name) =>
            site.Charges.FirstOrDefault(c => c.Name == name)?.Matrix ?? Matrix.Zero(site.Dimension, site.Dimension);
        var names = first.Charges.Concat(second.Charges).Select(charge => charge.Name).Distinct();
        return Carrying(
            [.. names.Select(name => new Charge(name, Charge.Total(On(first, name), On(second, name))))],
            first.IsMadeOfSpinors || second.IsMadeOfSpinors
        );
    }
}
