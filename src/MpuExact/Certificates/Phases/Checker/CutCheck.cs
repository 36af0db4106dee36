// A periodic circuit. After each layer, the layers so far are V·R₁·R₂⋯, where V is pending and each R is a run:
// symmetric up to a phase for each site. The witness gives the fate of each layer, and RunCheck confirms each run.
// Nothing may be pending at the end, and the phases must cancel. A step is checked once for each V that it follows.

using static MpuExact.Checker;

namespace MpuExact;

internal sealed class CutCheck(LayeredCircuit circuit, Symmetry symmetry, RunWitness witness)
{
    private readonly RunCheck _runs = new(circuit.Chain, symmetry, witness.Runs);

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
        var counts = new Dictionary<CheckedRun, BigInteger>();
        var pending = new Waiting([], null);
        foreach (var (index, step) in witness.Steps.Index())
        {
            var layer = layers[index % layers.Count];
            if (!pending.Checked.TryGetValue((layer, step), out var outcome))
            {
                pending.Checked[(layer, step)] = outcome = After(pending, layer, step, $"step {index}");
            }

            (pending, var run) = outcome;
            bool isAnEnd = index == lastOfRemainder || index == witness.Steps.Count - 1;
            Require(!isAnEnd || pending.Layers.Length == 0, "some layers are still pending at the end");
            if (run is not null)
            {
                counts[run] = counts.GetValueOrDefault(run) + quotient + (index <= lastOfRemainder ? 1 : 0);
            }
        }

        RequireNoPhase(counts);
        return
        [
            .. from run in counts
            from factor in run.Key.Factors
            select factor with
            {
                Count = factor.Count * run.Value,
            },
        ];
    }

    /// <summary>
    /// The angle of a layer's determinant, for each state. A gate with no closed form was undone or symmetric.
    /// </summary>
    private static IEnumerable<Angle> MeanAngles(Layer layer) =>
        layer switch
        {
            GateLayer gates => gates.Gates.Where(g => g.Gate.Product is null).Select(g => g.Gate.Unitary.MeanAngle),
            TensorLayer { Tensor.IsExact: false } whole => [FamilyCheck.OnRing(whole.Tensor, 1).MeanAngle],
            _ => [],
        };

    private void RequireNoPhase(Dictionary<CheckedRun, BigInteger> counts)
    {
        foreach (var (s, generator) in symmetry.Discrete.Index())
        {
            var phase = counts.Aggregate(Cyclotomic.One, (product, run) => product * run.Key.Phases[s].Pow(run.Value));
            Require(phase == 1, $"'{generator.Name}' comes back only up to a phase");
        }

        // Those phases were taken where the angles are 0, and K reverses an overall phase that depends on them.
        Require(
            !symmetry.All.Any(generator => generator.IsAntiunitary)
                || circuit.Layers.SelectMany(MeanAngles).Aggregate(Angle.Zero, (a, b) => a + b).Equals(Angle.Zero),
            "an antiunitary generator reverses an overall phase that depends on the angles"
        );
    }

    /// <summary>What is pending after one more layer, and the run that it completes.</summary>
    private (Waiting Pending, CheckedRun? Run) After(Waiting pending, Layer layer, LayerStep step, string name)
    {
        switch (step.Fate)
        {
            case LayerFate.Waits:
                MpuLimits.Run.Check(pending.Layers.Length + 1);
                return (new([.. pending.Layers, layer], pending), null);

            case LayerFate.Undoes:
                Require(
                    pending.Layers is [.., not TensorLayer and var last] && last.Inverse() == layer,
                    $"{name} undoes no layer"
                );
                return (pending.Earlier!, null);

            // Symmetric gates are joined to the identity by symmetric ones, and so add to no invariant.
            case LayerFate.Gatewise:
                Require(
                    !pending.Layers.Any(earlier => earlier is TensorLayer),
                    $"{name} follows a tensor that is pending"
                );
                Require(
                    layer is GateLayer gates && _runs.AreSymmetricBehind(pending.Layers, gates),
                    $"a gate of {name} is not symmetric"
                );
                return (pending, null);

            default:
                Require(step.Kept <= pending.Layers.Length, $"{name} keeps more layers than are pending");
                var kept = Enumerable
                    .Range(step.Kept, pending.Layers.Length - step.Kept)
                    .Aggregate(pending, (v, _) => v.Earlier!);
                Require(
                    !kept.Layers.Any(earlier => earlier is TensorLayer),
                    "a layer that is a whole tensor cannot stay pending"
                );
                return (
                    kept,
                    _runs.Of([.. pending.Layers, layer, .. Layer.Inverse(kept.Layers)], step, $"the run of {name}")
                );
        }
    }

    /// <summary>Pending layers, those without the last, and the steps that have been checked from here.</summary>
    private sealed class Waiting(Layer[] layers, Waiting? earlier)
    {
        public Layer[] Layers => layers;

        public Waiting? Earlier => earlier;

        public Dictionary<(Layer, LayerStep), (Waiting, CheckedRun?)> Checked { get; } = [];
    }
}
