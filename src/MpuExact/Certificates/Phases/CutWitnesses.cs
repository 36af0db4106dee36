namespace MpuExact;

/// <summary>Follows the prover through a periodic circuit, and chooses how each of its cuts is to be checked.</summary>
internal sealed class CutWitnesses(LayeredCircuit circuit, Symmetry symmetry)
{
    /// <summary>
    /// A gate on wires of a larger dimension has many words, so a layer of those is checked as a run.
    /// </summary>
    private const int LargestWireInWords = 8;

    /// <summary>
    /// The largest dimension of the sites on which the image under a tensor with free angles is sought.
    /// </summary>
    private const int LargestWindow = 1024;

    private readonly PushedRun _pushes = new(circuit.Chain, symmetry);
    private readonly RunCheck _checker = new(circuit.Chain, symmetry, []);
    private readonly Dictionary<Matrix, int> _numbers = [];
    private readonly List<TensorWitnesses> _runs = [];

    /// <summary>The steps up to the first repeat that leaves nothing pending.</summary>
    public RunWitness Find()
    {
        var cutter = new RunCutter(circuit, symmetry, LocalSymmetry.AllOf(symmetry, circuit.Chain));
        var layers = CutCheck.LayersOf(circuit);
        var known = new Dictionary<(Pending, Layer), LayerStep>();
        List<LayerStep> steps = [];
        var pending = Pending.Nothing();
        for (long done = 0; done < circuit.Repeat && (done == 0 || !pending.IsEmpty); done++)
        {
            foreach (var layer in layers)
            {
                var cut = cutter.Add(pending, layer);
                if (!known.TryGetValue((pending, layer), out var step))
                {
                    known[(pending, layer)] = step = StepOf(pending, layer, cut);
                }

                steps.Add(step);
                pending = cut.Pending;
            }
        }

        return new(steps, _runs);
    }

    private LayerStep StepOf(Pending before, Layer layer, RunCut cut)
    {
        int kept = cut.Pending.Layers.Length;
        if (cut.Run is null && kept != before.Layers.Length)
        {
            return new(kept > before.Layers.Length ? LayerFate.Waits : LayerFate.Undoes);
        }

        bool isLarge = layer.HasClosedForm && circuit.Chain.Factors.Max() > LargestWireInWords;
        if (cut.Run is null && !isLarge)
        {
            return new(LayerFate.Gatewise);
        }

        Layer[] run = [.. before.Layers, layer, .. Layer.Inverse(cut.Pending.Layers)];
        if (run is [ShiftLayer shift] && _checker.OfShift(shift) is not null)
        {
            return new(LayerFate.Shifts);
        }

        if (_pushes.Suits(run) && _pushes.TryProve(run) is not null)
        {
            return new(LayerFate.Pushed, kept);
        }

        var tensor = RunCheck.TensorOf(run, circuit.Chain);
        if (_numbers.TryAdd(tensor.AsMatrix(), _runs.Count))
        {
            _runs.Add(SubjectWitnesses.Of(tensor, symmetry));
        }

        int reach = run is [TensorLayer { Tensor.IsExact: false } family] ? ReachOf(family.Tensor) : 0;
        return new(LayerFate.Run, kept, _numbers[tensor.AsMatrix()], reach);
    }

    private int ReachOf(AngleTensor tensor)
    {
        int reach = 0;
        while (!FamilyCheck.Holds(tensor, symmetry, reach))
        {
            reach++;
            Checker.Require(
                BigInteger.Pow(Math.Max(2, symmetry.Dimension), 2 * reach + 1) <= LargestWindow,
                "a tensor with free angles moves an operator too far"
            );
        }

        return reach;
    }
}
