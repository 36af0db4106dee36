namespace MpuExact;

/// <summary>Finds the witness of a model that has been proved a symmetric MPU.</summary>
internal static class SubjectWitnesses
{
    /// <summary>No patch within the limit closes round a ring of this length.</summary>
    private const int LongRing = 32;

    /// <summary>The words of a larger gate are many, so a layer of those is checked as a tensor.</summary>
    private const int LargestGateInWords = 128;

    /// <summary>The model is taken as the checker will read it, since a witness depends on its layers and matrices.</summary>
    /// <exception cref="CheckFailure">The checker cannot follow the proof.</exception>
    public static Subject Of(Mpu given)
    {
        var model = SubjectFormat.AsRead(given);
        return new(
            model,
            model.Form switch
            {
                ChainForm form => Of(form, model.Symmetry),
                CircuitForm form => Of(form.Circuit.Body, model.Symmetry),
                RuleForm form when form.ToTensor().Trim() is var tensor => new RuleWitness(
                    tensor,
                    Of(tensor, model.Symmetry)
                ),
                _ => Witnesses.Of(given.BondAction),
            }
        );
    }

    private static TensorWitnesses Of(MpuTensor tensor, Symmetry symmetry) =>
        (TensorWitnesses)Witnesses.Of(new TensorAction(new(tensor), symmetry));

    /// <summary>The first way in which the symmetry comes back.</summary>
    private static ChainWitness Of(ChainForm form, Symmetry symmetry)
    {
        var circuit = form.Circuit.Sequence;
        int[] periods =
            circuit.IsRing && circuit.Sites < LongRing ? [1, (LongRing + circuit.Sites - 1) / circuit.Sites] : [1];
        var ways =
            from exactly in circuit.DenominatorOfPi.IsOne ? [false] : new[] { false, true }
            from backwards in form.IsBulk && !circuit.IsRing ? new[] { false, true } : [false]
            from copies in periods
            select new ChainWitness(copies, exactly, backwards, Ends: null);
        var all = ways.ToList();
        foreach (var way in all.SkipLast(1))
        {
            try
            {
                return way with { Ends = ChainCheck.Run(form, symmetry, way).Ends };
            }
            catch (CheckFailure)
            {
                // The next way may do.
            }
        }

        return all.Count == 1 ? all[0] : all[^1] with { Ends = ChainCheck.Run(form, symmetry, all[^1]).Ends };
    }

    /// <summary>The cuts of the prover, up to the first repeat that leaves nothing pending.</summary>
    private static RunWitness Of(LayeredCircuit circuit, Symmetry symmetry)
    {
        var cutter = new RunCutter(circuit, symmetry, LocalSymmetry.AllOf(symmetry, circuit.Chain));
        var layers = RunCheck.LayersOf(circuit);
        var numbers = new Dictionary<Matrix, int>();
        List<TensorWitnesses> runs = [];
        LayerStep StepOf(Pending before, Layer layer, RunCut cut)
        {
            int growth = cut.Pending.Layers.Length - before.Layers.Length;
            bool isLarge =
                layer is GateLayer gates
                && !gates.FreeAngles.Any()
                && gates.Gates.Any(g => g.Gate.Size > LargestGateInWords);
            if (cut.Run is null && (growth != 0 || !isLarge))
            {
                return new(
                    growth > 0 ? LayerFate.Waits
                    : growth < 0 ? LayerFate.Undoes
                    : LayerFate.Gatewise
                );
            }

            var tensor = RunCheck.TensorOf(
                [.. before.Layers, layer, .. Layer.Inverse(cut.Pending.Layers)],
                circuit.Chain
            );
            if (numbers.TryAdd(tensor.AsMatrix(), runs.Count))
            {
                runs.Add(Of(tensor, symmetry));
            }

            return new(LayerFate.Run, cut.Pending.Layers.Length, numbers[tensor.AsMatrix()]);
        }

        var known = new Dictionary<(Pending, Layer), LayerStep>();
        List<LayerStep> steps = [];
        var pending = Pending.Nothing();
        for (long done = 0; done < circuit.Repeat && (done == 0 || !pending.IsEmpty); done++)
        {
            foreach (var layer in layers)
            {
                var cut = cutter.Add(pending, layer);
                steps.Add(
                    known.TryGetValue((pending, layer), out var step)
                        ? step
                        : known[(pending, layer)] = StepOf(pending, layer, cut)
                );
                pending = cut.Pending;
            }
        }

        return new(steps, runs);
    }
}
