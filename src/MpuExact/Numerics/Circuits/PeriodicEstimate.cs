// The estimate for a circuit model. Gates alone are a ring of one period, and the symmetry is pushed through them.
// Shifts and tensors cut the gates into runs. If every run and every such layer is symmetric alone, their invariants
// multiply. If not, all is multiplied out into one tensor, which is trimmed after each layer.

namespace MpuExact;

internal sealed class PeriodicEstimate(LayeredCircuit circuit, Symmetry symmetry, Residuals residuals)
{
    private readonly FloatGates _gates = new(new Dictionary<string, Cyclotomic?>());

    public MpuEstimate Run() => MpuEstimate.Rounded(Find(), symmetry, residuals);

    public FloatPhase Find()
    {
        List<List<Layer>> runs =
        [
            [],
        ];
        foreach (var layer in circuit.Layers)
        {
            if (runs[^1] is [var first, ..] && (first is not GateLayer || layer is not GateLayer))
            {
                runs.Add([]);
            }

            runs[^1].Add(layer);
        }

        var parts =
            runs.Count == 1 && circuit.Repeat == 1 ? [null] : runs.ConvertAll(run => Attempt(judge => Of(run, judge)));
        return parts.Contains(null) ? Of(circuit.Unrolled(), residuals) : FloatPhase.OfProduct(parts!, circuit.Repeat);
    }

    /// <summary>The result of a step under a judge of its own, or null if it is not symmetric alone.</summary>
    private T? Attempt<T>(Func<Residuals, T> step)
        where T : class
    {
        var judge = new Residuals(residuals.Tolerance, Precision.Double);
        try
        {
            var result = step(judge);
            residuals.Require(RefusalReason.NotSymmetric, "the symmetry", circuit.Repeat * judge.Largest);
            return result;
        }
        catch (Exception e) when (e is NotRoundedException or InconclusiveException)
        {
            return null;
        }
    }

    private FloatPhase Of(IReadOnlyList<Layer> layers, Residuals judge) =>
        layers.All(layer => layer is GateLayer) ? Pushed(layers, judge).ToPhase() : OfTensor(layers, judge);

    private Return Pushed(IEnumerable<Layer> layers, Residuals judge)
    {
        var gates = layers
            .Cast<GateLayer>()
            .SelectMany((layer, j) => layer.Gates.Select(gate => gate with { Line = j + 1 }));
        var ring = new GateSequence(Chain.Finite(circuit.Chain.Factors, circuit.Chain.Cell, Boundary.Ring), [.. gates]);
        return new CircuitEstimate(symmetry, _gates, judge, gate => $"in layer {gate.Line}").Of(ring);
    }

    private FloatPhase OfTensor(IEnumerable<Layer> layers, Residuals judge)
    {
        var product = FloatTensor.OnSite(FloatAlgebra.Identity(symmetry.Dimension));
        foreach (var layer in layers)
        {
            var untrimmed = ToFloats(layer).Times(product);
            var form = CanonicalForm.Of(new(untrimmed), judge.NoiseAfterGauge, out _);
            product = form is { IsUnitaryOnOneSite: true } && form.Unsettled <= judge.Noise ? form.Tensor : untrimmed;
        }

        return new UniformEstimate([product], symmetry, judge).Find().Phase;
    }

    private FloatTensor ToFloats(Layer layer) =>
        layer switch
        {
            GateLayer gates => FloatTensor.Of(
                gates.Map(gate => Gate.Of(_gates.Of(gate).ToExact())).ToTensor(circuit.Chain)
            ),
            TensorLayer { Tensor: var tensor } => FloatTensor.Of(
                tensor.With(angle => Complex.FromPolarCoordinates(1, _gates.Radians(angle)).ToExact())
            ),
            _ => FloatTensor.Of(layer.ToTensor(circuit.Chain)),
        };
}
