// A periodic circuit. After each layer, the layers so far are V·R₁·R₂⋯, where V is pending and each R is symmetric up to
// a phase for each site. The witness gives the fate of each layer. Nothing may be pending at the end, and the phases must
// cancel.
//
// R is symmetric up to phases, for all angles, when it commutes with the symmetry on the shift and the clock of each wire.
// The angles form a connected set, so its invariants and phases are those of its tensor where they are 0.

using static MpuExact.Checker;

namespace MpuExact;

internal sealed class RunCheck(LayeredCircuit circuit, Symmetry symmetry, RunWitness witness)
{
    private readonly Lazy<(Wires Wires, LayerAction Layers, SiteAction[] Generators)> _actions = new(() =>
    {
        var wires = new Wires(circuit.Chain.Wires);
        return (
            wires,
            new(circuit.Chain, wires),
            [.. symmetry.All.Select(generator => new SiteAction(generator, wires))]
        );
    });

    /// <summary>For each run's witnesses, the tensor that they were checked on.</summary>
    private readonly Dictionary<int, (Matrix Tensor, CheckedOperator Checked)> _runs = [];

    /// <summary>The layers of one repeat, with shifts in steps of one site.</summary>
    public static List<Layer> LayersOf(LayeredCircuit circuit) =>
        [
            .. circuit.Layers.SelectMany(layer =>
                layer is ShiftLayer shift
                    ? Enumerable.Repeat<Layer>(
                        shift with
                        {
                            Distance = Math.Sign(shift.Distance),
                        },
                        Math.Abs(shift.Distance)
                    )
                    : [layer]
            ),
        ];

    /// <summary>The tensor of some layers where all free angles are 0.</summary>
    public static MpuTensor TensorOf(IEnumerable<Layer> layers, Chain chain) =>
        new(LayerTensors.Of(layers, chain, _ => 1));

    /// <exception cref="CheckFailure">The circuit is not shown to be symmetric.</exception>
    public List<CheckedOperator> Run()
    {
        var layers = LayersOf(circuit);
        if (circuit.Repeat == 0 || layers.Count == 0)
        {
            return [];
        }

        // The steps of p repeats serve q·p + r of them, if nothing is pending after r.
        var (period, odd) = Math.DivRem(witness.Steps.Count, layers.Count);
        Require(period > 0 && odd == 0, "there must be a step for each layer of some repeats");
        var (quotient, remainder) = Math.DivRem(circuit.Repeat, period);
        long lastOfRemainder = remainder * layers.Count - 1;
        var counts = new Dictionary<int, BigInteger>();
        var pending = new Waiting([], null);
        foreach (var (index, step) in witness.Steps.Index())
        {
            pending = After(pending, layers[index % layers.Count], step, $"step {index}");
            bool isAnEnd = index == lastOfRemainder || index == witness.Steps.Count - 1;
            Require(!isAnEnd || pending.Layers.Length == 0, "some layers are still pending at the end");
            if (step.Fate == LayerFate.Run)
            {
                counts[step.Run] = counts.GetValueOrDefault(step.Run) + quotient + (index <= lastOfRemainder ? 1 : 0);
            }
        }

        List<CheckedOperator> factors = [.. counts.Select(run => _runs[run.Key].Checked with { Count = run.Value })];
        RequireNoPhase(factors);
        return factors;
    }

    private void RequireNoPhase(List<CheckedOperator> factors)
    {
        foreach (var (s, generator) in symmetry.All.Index())
        {
            var phase = TableCheck.Product(factors, factors.Select(factor => factor.Phases[s]));
            Require(phase == 1, $"'{generator.Name}' comes back only up to a phase");
        }

        // K reverses an overall phase, which the determinants show. A gate with no closed form was undone or symmetric.
        var gates = circuit.Layers.OfType<GateLayer>().SelectMany(layer => layer.Gates, (_, placed) => placed.Gate);
        Require(
            !symmetry.All.Any(generator => generator.IsAntiunitary)
                || gates
                    .Where(gate => gate.Product is null)
                    .Aggregate(Angle.Zero, (sum, gate) => sum + gate.Unitary.MeanAngle)
                    .Equals(Angle.Zero),
            "an antiunitary generator reverses an overall phase that depends on the angles"
        );
    }

    /// <summary>What is pending after one more layer. Each step is checked the first time that it follows some layers.</summary>
    private Waiting After(Waiting pending, Layer layer, LayerStep step, string name)
    {
        if (!pending.Checked.TryGetValue((layer, step), out var next))
        {
            pending.Checked[(layer, step)] = next = step.Fate switch
            {
                LayerFate.Waits => new([.. pending.Layers, layer], pending),
                LayerFate.Undoes => AfterUndoing(pending, layer, name),
                LayerFate.Gatewise => AfterGates(pending, layer, name),
                _ => AfterRun(pending, layer, step, name),
            };
            MpuLimits.Run.Check(next.Layers.Length);
        }

        return next;
    }

    private static Waiting AfterUndoing(Waiting pending, Layer layer, string name)
    {
        Require(
            pending.Layers is [.., not TensorLayer and var last] && last.Inverse() == layer,
            $"{name} undoes no layer"
        );
        return pending.Earlier!;
    }

    /// <summary>A layer of symmetric gates is joined to the identity by symmetric ones, and so has no invariants.</summary>
    private Waiting AfterGates(Waiting pending, Layer layer, string name)
    {
        Require(layer is GateLayer, $"{name} is no layer of gates");
        Require(!pending.Layers.Any(earlier => earlier is TensorLayer), $"{name} follows a tensor that is pending");
        var pulledBack =
            from placed in symmetry.All.Count == 0 ? [] : ((GateLayer)layer).Gates
            let actions = _actions.Value
            from part in placed.Gate.Parts
            select actions.Layers.OnLocal(
                Layer.Inverse(pending.Layers),
                Terms.Of(part, actions.Layers.PlacesOf(placed), actions.Wires)
            );
        Require(
            pulledBack.All(op => _actions.Value.Generators.All(s => s.Keeps(op))),
            $"a gate of {name} is not symmetric"
        );
        return pending;
    }

    private Waiting AfterRun(Waiting pending, Layer layer, LayerStep step, string name)
    {
        Require(
            step.Kept <= pending.Layers.Length && step.Run < witness.Runs.Count,
            $"{name} refers to what is not there"
        );
        var kept = pending;
        while (kept.Layers.Length > step.Kept)
        {
            kept = kept.Earlier!;
        }

        Layer[] run = [.. pending.Layers, layer, .. Layer.Inverse(kept.Layers)];
        Require(
            !kept.Layers.Any(earlier => earlier is TensorLayer),
            "a layer that is a whole tensor cannot stay pending"
        );
        Require(run.All(each => each.HasClosedForm), $"the run of {name} has a gate with no closed form");
        if (run.Any(each => each.FreeAngles.Any()))
        {
            Require(
                !run.Any(each => each is TensorLayer),
                "free angles are not followed through a layer that is a whole tensor"
            );
            Require(CommutesForAllAngles(run), $"the run of {name} is not symmetric for all angles");
        }

        var tensor = TensorOf(run, circuit.Chain);
        if (!_runs.TryGetValue(step.Run, out var known))
        {
            var found = TensorCheck.Run(tensor.Named, symmetry, witness.Runs[step.Run], upToPhases: true);
            _runs[step.Run] = known = (tensor.AsMatrix(), found);
        }

        Require(
            known.Tensor == tensor.AsMatrix(),
            $"the run of {name} has another tensor than an earlier one of its number"
        );
        return kept;
    }

    private bool CommutesForAllAngles(Layer[] run)
    {
        var (wires, layers, generators) = _actions.Value;
        bool CommutesOn(Terms op)
        {
            var image = layers.OnLocal(run, op);
            return generators.All(s => s.On(image).SameAs(layers.OnLocal(run, s.On(op))));
        }

        var words =
            from wire in Enumerable.Range(0, wires.Count)
            where wires[wire] > 1 && generators.Length > 0
            from letter in new[] { Weyl.Shift(wires[wire]), Weyl.Clock }
            select Terms.Of(new Word(wire, $"{letter}"));
        return words.All(CommutesOn);
    }

    /// <summary>Pending layers, those without the last, and the steps that have been checked from here.</summary>
    private sealed class Waiting(Layer[] layers, Waiting? earlier)
    {
        public Layer[] Layers => layers;

        public Waiting? Earlier => earlier;

        public Dictionary<(Layer, LayerStep), Waiting> Checked { get; } = [];
    }
}
