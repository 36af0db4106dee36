// That a few layers R are symmetric for all angles, up to a phase for each site. There are three ways:
//
//   - R is the shift of a factor on which each generator acts apart from the others, and alike on every site.
//   - R is gates, through which ChainCheck pushes the symmetry.
//   - R commutes with the symmetry on the shift and the clock of each wire, term by term in the angles. Those form a
//     connected set, so the invariants and the phases are those of R's tensor where they are 0. For one tensor with
//     free angles, FamilyCheck takes the place of the first step.

using static MpuExact.Checker;

namespace MpuExact;

/// <summary>A run as a product, and the λ in ρ·R·ρ⁻¹ = λᴸ·R for each generator. It is equal only to itself.</summary>
internal sealed class CheckedRun(IReadOnlyList<CheckedOperator> factors, IReadOnlyList<Cyclotomic> phases)
{
    public IReadOnlyList<CheckedOperator> Factors => factors;

    public IReadOnlyList<Cyclotomic> Phases => phases;
}

internal sealed class RunCheck(Chain chain, Symmetry symmetry, IReadOnlyList<TensorWitnesses> witnesses)
{
    /// <summary>For each of the witnesses, the tensor that it was checked on.</summary>
    private readonly Dictionary<int, (Matrix Tensor, CheckedRun Run)> _tensors = [];

    // Words exist only on small wires, so these are made only if they are needed.
    private Wires Wires => field ??= new(chain.Wires);

    private LayerAction Layers => field ??= new(chain, Wires);

    private SiteAction[] Generators =>
        field ??= [.. symmetry.All.Select(generator => new SiteAction(generator, Wires))];

    /// <summary>The tensor of some layers where all free angles are 0.</summary>
    public static MpuTensor TensorOf(IEnumerable<Layer> layers, Chain chain) =>
        new(LayerTensors.Of(layers, chain, _ => 1));

    /// <exception cref="CheckFailure">The layers are not shown to be a run.</exception>
    public CheckedRun Of(Layer[] run, LayerStep step, string name)
    {
        Require(run.All(layer => layer.HasClosedForm), $"{name} has a gate with no closed form");
        return step.Fate switch
        {
            LayerFate.Shifts => (run is [ShiftLayer shift] ? OfShift(shift) : null)
                ?? throw new CheckFailure($"{name} is no shift of a factor on which the symmetry acts alone"),
            LayerFate.Pushed => ChainCheck.Run(run, chain, symmetry),
            _ => AsTensor(run, step, name),
        };
    }

    /// <summary>Whether V†·g·V is symmetric for each part g of each gate of a layer.</summary>
    public bool AreSymmetricBehind(Layer[] pending, GateLayer layer)
    {
        var pulledBack =
            from placed in layer.Gates
            from part in placed.Gate.Parts
            select Layers.OnLocal(Layer.Inverse(pending), Terms.Of(part, Layers.PlacesOf(placed), Wires));
        return symmetry.All.Count == 0 || pulledBack.All(op => Generators.All(generator => generator.Keeps(op)));
    }

    /// <summary>The run of a shift, or null if some generator does not act on its factor alone.</summary>
    public CheckedRun? OfShift(ShiftLayer shift)
    {
        Matrix[] onWire = [.. symmetry.All.Select(generator => OnFactor(generator, shift.Factor)).OfType<Matrix>()];
        var moved = CheckedOperator.Leftwards(chain.Factors[shift.Factor], onWire) with { Count = -shift.Distance };
        return onWire.Length == symmetry.All.Count
            ? new([moved], [.. symmetry.Discrete.Select(_ => Cyclotomic.One)])
            : null;
    }

    /// <summary>
    /// The F with which a generator is F on one factor of every site, beside something on the others; or null.
    /// </summary>
    private Matrix? OnFactor(Generator generator, int factor)
    {
        var (size, (before, after)) = (chain.Factors[factor], chain.Around(factor));
        var wires =
            from site in Enumerable.Range(0, chain.Cell)
            from part in Enumerable.Range(0, 3)
            select (site, part);
        (Leg Leg, long Size)[] rows =
        [
            .. wires.Select(w => (new Leg($"{w}"), new long[] { before, size, after }[w.part])),
        ];
        Leg[] factorFirst = [.. rows.Index().OrderBy(axis => axis.Index % 3 != 1).Select(axis => axis.Item.Leg)];
        var whole = generator.Acting.WithLegs([.. rows, .. rows.Select(axis => (axis.Leg.Prime, axis.Size))]);
        var reordered = AngleMatrix.Of(whole.ToMatrix(factorFirst, Array.ConvertAll(factorFirst, leg => leg.Prime)));

        bool isCharge = generator.IsCharge;
        if (
            Halving.Of(reordered, (int)BigInteger.Pow(size, chain.Cell), isCharge) is not var (all, _)
            || Halving.Of(all, size, isCharge) is not var (first, _)
        )
        {
            return null;
        }

        var repeated = Enumerable.Repeat(first.AtZero, chain.Cell).Aggregate((a, b) => Halving.Join(a, b, isCharge));
        static Matrix Scaled(Matrix matrix) => matrix / matrix.Entries.First().Value;
        return isCharge ? (repeated == all.AtZero ? first.AtZero : null)
            : Scaled(repeated) == Scaled(all.AtZero) ? Scaled(first.AtZero)
            : null;
    }

    private CheckedRun AsTensor(Layer[] run, LayerStep step, string name)
    {
        int number = step.Run;
        Require(number < witnesses.Count, $"{name} has no witnesses");
        Require(
            !run.Any(layer => layer.FreeAngles.Any())
                || (
                    run is [TensorLayer only]
                        ? FamilyCheck.Holds(only.Tensor, symmetry, step.Reach)
                        : CommutesForAllAngles(run)
                ),
            $"{name} is not symmetric for all angles"
        );

        var tensor = TensorOf(run, chain);
        if (!_tensors.TryGetValue(number, out var known))
        {
            var found = TensorCheck.Run(tensor.Named, symmetry, witnesses[number], upToPhases: true);
            _tensors[number] = known = (tensor.AsMatrix(), new([found], found.Phases));
        }

        Require(known.Tensor == tensor.AsMatrix(), $"{name} has another tensor than an earlier one of its number");
        return known.Run;
    }

    private bool CommutesForAllAngles(Layer[] run)
    {
        bool CommutesOn(Terms op)
        {
            var image = Layers.OnLocal(run, op);
            return Generators.All(generator => generator.On(image).SameAs(Layers.OnLocal(run, generator.On(op))));
        }

        var words =
            from wire in Enumerable.Range(0, Wires.Count)
            where Wires[wire] > 1
            from letter in new[] { Weyl.Shift(Wires[wire]), Weyl.Clock }
            select Terms.Of(new Word(wire, $"{letter}"));
        return words.All(CommutesOn);
    }
}
