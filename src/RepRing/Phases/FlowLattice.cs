// The flows of trivial class, as a lattice of exponents. By "The group of phases" in docs/mathematics.md they are the
// functions q on the support of χ that meet three conditions:
//
//   1. q(1) > 0.
//   2. q(zg) = ν(z)·q(g) for z in Z, and q(gᵗ) = σₜ(q(g)).
//   3. q is a unit of R(G)[1/χ].
//
// By 2, q is fixed by ν and by one value u for each FlowFamily, and by 3 each u is an S-unit. A vector holds the
// exponents of ν and then those of each u. Conditions 1 and 2 are linear in them. Condition 3 keeps a subgroup of
// finite index, so the rank is the sum over the families of the rank that their σₜ fix.

namespace RepRing;

internal sealed class FlowLattice
{
    private readonly Character _rho;
    private readonly ScalarCharacters _scalars;
    private readonly List<FlowFamily> _families;

    public FlowLattice(Character rho)
    {
        (_rho, _scalars) = (rho, new(rho));
        _families = FlowFamily.AllOf(rho, _scalars);

        var positive = Positive();
        var consistent = _families.Aggregate(positive, Consistent);
        var columns = FlowFamily
            .Support(rho)
            .Select(rational => (rational.Lead, FlowFamily.FieldOf(rational).Conductor));
        Flows = CharacterUnits.Within(consistent, Values, rho, [.. columns]);
    }

    /// <summary>The number of exponents.</summary>
    public int Length => _families[^1].End;

    /// <summary>The exponents of the flows.</summary>
    public IntegerLattice Flows { get; }

    public bool IsComplete => _families.TrueForAll(family => family.Units.IsComplete);

    public int Rank => _families.Sum(family => family.Units.RankFixedBy(family.Returns.Select(r => r.Exponent)));

    /// <summary>
    /// Vectors that generate the exponents of the one-dimensional characters, the constant 1 included.
    /// </summary>
    public IEnumerable<BigInteger[]> TrivialFlows()
    {
        foreach (int[] relation in _scalars.Relations)
        {
            yield return [.. relation.Select(e => (BigInteger)e), .. new BigInteger[Length - relation.Length]];
        }

        foreach (var family in _families)
        {
            yield return Lattice.Unit(Length, family.End - 1, family.Units.TorsionOrder);
        }

        foreach (var row in _rho.Table.Irreducibles.Where(row => row.Degree.IsOne))
        {
            yield return Log(row.Values)!;
        }
    }

    /// <summary>The value on each class: q(z·gᵗ) = ν(z)·σₜ(u), and 0 off the support.</summary>
    public Cyclotomic[] Values(IReadOnlyList<BigInteger> exponents)
    {
        var values = new Cyclotomic[_rho.Values.Count];
        foreach (var family in _families)
        {
            var u = family.Units.Exp(family.Part(exponents));
            foreach (var (c, (t, z)) in family.Members)
            {
                var nu = Cyclotomic.E(_scalars.Turn, (long)_scalars.AngleAt(z, exponents));
                values[c] = nu * u.Galois(t);
            }
        }

        return values;
    }

    /// <summary>The exponents of a flow, or null if it needs an S-unit that was not found.</summary>
    public BigInteger[]? Log(IReadOnlyList<Cyclotomic> flow)
    {
        IReadOnlyList<BigInteger>?[] parts = [_scalars.Log(flow), .. _families.Select(f => f.Units.Log(flow[f.Lead]))];
        if (parts.Contains(null))
        {
            return null;
        }

        BigInteger[] exponents = [.. parts.SelectMany(part => part!)];
        return Values(exponents).Zip(flow).All(pair => pair.First.IsZero || pair.First == pair.Second)
            ? exponents
            : null;
    }

    /// <summary>A row for each exponent, such that short combinations have no index and need few sites.</summary>
    public BigInteger[][] Weights() => FlowWeights.Of(_rho, _families);

    /// <summary>
    /// Condition 1. The first family is that of 1, and its last generator, −1, must have an even exponent.
    /// </summary>
    private IntegerLattice Positive() =>
        IntegerLattice.Whole(Length).Kernel(exponents => [exponents[_families[0].End - 1]], moduli: [2]);

    /// <summary>Condition 2 for one family: σₜ(u)/u = ν(z) wherever gᵗ is conjugate to zg.</summary>
    private IntegerLattice Consistent(IntegerLattice lattice, FlowFamily family)
    {
        var units = family.Units;
        int count = units.Generators.Count;

        // The last exponent is an angle, counted in parts of a full turn. All others must vanish outright.
        var moduli = Lattice.Unit(count, count - 1, _scalars.Turn);
        foreach (var (t, z) in family.Returns)
        {
            var ofGenerators = units.Generators.Select(unit => units.Log(unit.Galois(t) / unit)!).ToArray();
            BigInteger[] Defect(IReadOnlyList<BigInteger> exponents)
            {
                var quotient = IntegerLattice.Combine(count, family.Part(exponents), ofGenerators);
                var angle = quotient[^1] * (_scalars.Turn / units.TorsionOrder);
                return [.. quotient[..^1], angle - _scalars.AngleAt(z, exponents)];
            }

            lattice = lattice.Kernel(Defect, moduli);
        }

        return lattice;
    }
}
