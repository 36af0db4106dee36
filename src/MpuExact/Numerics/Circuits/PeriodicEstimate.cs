// The estimate for a circuit model. Gates alone are a ring of one period, and the symmetry is pushed through them.
// Shifts and tensors cut the gates into runs. If every run and every such layer is symmetric, the runs that move nothing
// are dropped. What is left is multiplied out into one tensor, which is trimmed after each layer.

namespace MpuExact;

internal sealed class PeriodicEstimate(LayeredCircuit circuit, Symmetry symmetry, Residuals residuals)
{
    private readonly FloatGates _gates = new(new Dictionary<string, Cyclotomic?>());

    public MpuEstimate Run()
    {
        if (circuit.Layers.All(layer => layer is GateLayer))
        {
            // What is symmetric once is so when repeated, and a few repeats are tried as a whole if it is not.
            return circuit.Repeat > 1 && Attempt(judge => Pushed(circuit.Layers, judge)) is null
                ? Pushed(circuit.Unrolled(), residuals).Round(symmetry, residuals)
                : Pushed(circuit.Layers, residuals).Round(symmetry, residuals, circuit.Repeat);
        }

        List<List<Layer>> runs = [];
        foreach (var layer in circuit.Unrolled())
        {
            if (layer is not GateLayer || runs is not [.., [GateLayer, ..]])
            {
                runs.Add([]);
            }

            runs[^1].Add(layer);
        }

        bool?[] matters = [.. runs.Select(Matters)];
        var kept = matters.Contains(null) ? runs : runs.Where((_, run) => matters[run] == true);
        return OfTensor(kept.SelectMany(run => run), residuals);
    }

    /// <summary>The result of a step under a judge of its own, or null if it is not symmetric alone.</summary>
    private T? Attempt<T>(Func<Residuals, T> step)
        where T : class
    {
        var judge = new Residuals(residuals.Tolerance, Precision.Double);
        try
        {
            var result = step(judge);
            residuals.Require(RefusalReason.NotSymmetric, "the symmetry", judge.Largest);
            return result;
        }
        catch (Exception e) when (e is NotRoundedException or InconclusiveException)
        {
            return null;
        }
    }

    /// <summary>Whether a run may change the invariants, or null if it is not symmetric alone.</summary>
    private bool? Matters(List<Layer> run)
    {
        var alone = Attempt(judge => run is [GateLayer, ..] ? Pushed(run, judge).Round(symmetry, judge) : OfTensor(run, judge));
        return alone is null ? null : alone.Invariants!.Kind != SolutionKind.Trivial;
    }

    private Return Pushed(IEnumerable<Layer> layers, Residuals judge)
    {
        var gates = layers.Cast<GateLayer>().SelectMany((layer, j) => layer.Gates.Select(gate => gate with { Line = j + 1 }));
        var ring = new GateSequence(Chain.Finite(circuit.Chain.Factors, circuit.Chain.Cell, Boundary.Ring), [.. gates]);
        return new CircuitEstimate(symmetry, _gates, judge, gate => $"in layer {gate.Line}").Of(ring);
    }

    private MpuEstimate OfTensor(IEnumerable<Layer> layers, Residuals judge)
    {
        var product = FloatTensor.OnSite(FloatAlgebra.Identity(symmetry.Dimension));
        foreach (var layer in layers)
        {
            var untrimmed = ToFloats(layer).Times(product);
            var form = CanonicalForm.Of(new(untrimmed), judge.NoiseAfterGauge, out _);
            product = form is { IsUnitaryOnOneSite: true } && form.Unsettled <= judge.Noise ? form.Tensor : untrimmed;
        }

        return new UniformEstimate([product], symmetry, judge).Run();
    }

    private FloatTensor ToFloats(Layer layer) =>
        layer switch
        {
            GateLayer gates => FloatTensor.Of(gates.Map(gate => Gate.Of(_gates.Of(gate).ToExact())).ToTensor(circuit.Chain)),
            TensorLayer { Tensor: var tensor } => FloatTensor.Of(
                tensor.With(angle => Complex.FromPolarCoordinates(1, _gates.Radians(angle)).ToExact())
            ),
            _ => FloatTensor.Of(layer.ToTensor(circuit.Chain)),
        };
}
