namespace MpuExact;

/// <summary>The layers of a circuit without free angles, as the gates of a <see cref="Network"/>.</summary>
internal static class Wiring
{
    /// <summary>No operator moves further than this under a layer whose gates do not overlap.</summary>
    public static int Reach(Layer layer) =>
        layer switch
        {
            GateLayer gates => gates.Gates.Select(gate => gate.Width - 1).Append(0).Max(),
            ShiftLayer shift => Math.Abs(shift.Distance),
            _ => 3 * ((MpuLayer)layer).Form.Blocking - 1,
        };

    /// <summary>The network of some copies of a circuit's chain, each a period after the last.</summary>
    public static Network Of(LayeredCircuit circuit, int period, int copies)
    {
        var network = new Network(copies * period, circuit.Chain.Factors);
        foreach (var layer in circuit.Layers)
        {
            switch (layer)
            {
                case GateLayer gates:
                    foreach (var gate in gates.Gates)
                    {
                        AddCopies(network, gate.On(circuit.Chain), period);
                    }

                    break;

                case ShiftLayer shift:
                    network.Shift(shift.Factor, shift.Distance);
                    break;

                default:
                    ((MpuLayer)layer).AddTo(network);
                    break;
            }
        }

        return network;
    }

    private static void AddCopies(Network network, LocalOperator gate, int period)
    {
        var matrix = gate.Matrix.AtZero;
        var inverse = matrix.Adjoint();
        for (int first = gate.First; first < network.Sites; first += period)
        {
            network.Close(network.Outputs(Enumerable.Range(first, gate.Width)), matrix, inverse, first, gate.Width);
        }
    }
}
