// How an on-site symmetry acts on one simple block A of a state.
//
// ρ leaves the block as it is exactly when ρ·A = λ·z⁻¹·A·z, for a phase λ and a z that is unique up to a scalar. The z
// form a projective representation, whose class is the state's. The derivative of that equation, for a charge Q, is
// Q·A = q·A + A·h − h·A, which is linear in the D² entries of h and in q, the charge for each site.

namespace MpuExact;

internal sealed class BlockAction(SimpleBlock block)
{
    private readonly Dictionary<Matrix, BlockMatch?> _matches = [];
    private readonly Dictionary<Charge, (Cyclotomic, Matrix)?> _charges = [];

    public SimpleBlock Block => block;

    /// <summary>What a generator that is not a charge makes of a state.</summary>
    public static Mpo Image(Generator generator, Mpo state) =>
        Mpo.OnSite(generator.Matrix) * (generator.IsAntiunitary ? state.Conjugate() : state);

    /// <summary>λ and z, or null if the unitary changes the block.</summary>
    public BlockMatch? Of(Matrix rho) =>
        _matches.TryGetValue(rho, out var match)
            ? match
            : _matches[rho] = block.Match(new(Mpo.OnSite(rho) * block.Operator));

    /// <summary>z, the matrix before K in an antiunitary z, or h; or null if the generator changes the block.</summary>
    public Matrix? OnBond(Generator generator) =>
        generator is Charge charge ? Of(charge)?.OnBond
        : generator.IsAntiunitary ? OfAntiunitary(generator)
        : Of(generator.Matrix)?.Gauge;

    /// <summary>
    /// The symmetry itself if it leaves the block as it is. Otherwise the conserved charges, with the elements that do
    /// so in the group of the other generators.
    /// </summary>
    public Symmetry KeptOf(Symmetry symmetry)
    {
        Generator[] kept = [.. symmetry.All.Where(generator => OnBond(generator) is not null)];
        if (kept.Length == symmetry.All.Count || symmetry.DiscreteGroup is not { } discrete)
        {
            return kept.Length == symmetry.All.Count ? symmetry : Symmetry.None(symmetry.Dimension).With(kept);
        }

        Semilinear[] generators =
        [
            .. symmetry.All.Select(generator => new Semilinear(generator.Matrix, generator.IsAntiunitary)),
        ];
        Generator Element(int g) =>
            Generator.Create(
                discrete.Group.Describe(g),
                discrete.IsOdd(g) ? GeneratorKind.Antiunitary : GeneratorKind.Unitary,
                Semilinear.Along(discrete.Group.Word(g), generators, symmetry.Dimension).Matrix
            );
        var elements = Unbroken.GeneratorsOf(discrete.Group, g => OnBond(Element(g)) is not null).Select(Element);
        return Symmetry.None(symmetry.Dimension).With([.. elements, .. kept.Where(generator => generator.IsCharge)]);
    }

    /// <summary>q and the traceless h, or null if the charge is not conserved.</summary>
    public (Cyclotomic PerSite, Matrix OnBond)? Of(Charge charge) =>
        _charges.TryGetValue(charge, out var found) ? found : _charges[charge] = Solve(charge);

    /// <summary>M·Ā = λ·G⁻¹·A·G. Conjugating it again shows that G·K multiplies as M·K does.</summary>
    private Matrix? OfAntiunitary(Generator generator) => block.Match(new(Image(generator, block.Operator)))?.Gauge;

    private (Cyclotomic PerSite, Matrix OnBond)? Solve(Charge charge)
    {
        var (a, bond) = (block.Operator, block.BondDimension);
        int Entry(int left, int right) => left * bond + right;
        int Equation(int state, int left, int right) => state * bond * bond + Entry(left, right);
        int unknownQ = bond * bond;
        int traceOfH = a.OutputDimension * bond * bond;

        var states = Enumerable.Range(0, bond);
        var timesA = a.Entries.Select(e => (Equation(e.Out, e.Left, e.Right), unknownQ, e.Value));
        var aTimesH = a.Entries.SelectMany(e =>
            states.Select(r => (Equation(e.Out, e.Left, r), Entry(e.Right, r), e.Value))
        );
        var hTimesA = a.Entries.SelectMany(e =>
            states.Select(l => (Equation(e.Out, l, e.Right), Entry(l, e.Left), e.Value))
        );
        var trace = states.Select(l => (traceOfH, Entry(l, l), Cyclotomic.One));
        Matrix System(IEnumerable<(int, int, Cyclotomic)> terms) =>
            Matrix.FromEntries(traceOfH + 1, unknownQ + 1, terms);

        var charged = (Mpo.OnSite(charge.Matrix) * a).Entries.Select(e =>
            (Equation(e.Out, e.Left, e.Right), 0, e.Value)
        );
        var solution = (System([.. timesA, .. aTimesH, .. trace]) - System(hTimesA)).Solve(
            Matrix.FromEntries(traceOfH + 1, 1, charged)
        );
        return solution is null
            ? null
            : (solution[unknownQ, 0], Matrix.Create(bond, bond, (l, r) => solution[Entry(l, r), 0]));
    }

    /// <summary>The unbroken subgroup of a finite symmetry, and its class.</summary>
    public (Unbroken Unbroken, CohomologyClass Class) Under(Symmetry symmetry)
    {
        var unbroken = new Unbroken(symmetry.Group, g => Of(symmetry.Representation[g]) is not null);
        var onBond = unbroken.Generators.Select(g => Of(symmetry.Representation[g])!.Gauge);
        return (unbroken, Representation.FromGenerators(unbroken.Group, block.BondDimension, [.. onBond]).Class);
    }
}
