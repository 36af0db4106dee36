namespace MpuExact;

/// <summary>What short rings say about two products of layers, which are not both empty.</summary>
internal static class RingComparison
{
    private const int UsualDimension = 128;
    private const int LargestDimension = 1 << 16;

    /// <summary>A tensor is written out on a ring only up to this dimension.</summary>
    private const int LargestMatrix = 256;

    /// <summary>
    /// Whether two products of circuits are proved to differ by more than a phase, on a random state modulo a prime.
    /// </summary>
    public static bool Differ(IReadOnlyList<LayeredCircuit> left, IReadOnlyList<LayeredCircuit> right)
    {
        var layers = left.Concat(right)
            .SelectMany(circuit => circuit.Layers, (circuit, layer) => new ChainLayer(circuit.Chain, layer))
            .Distinct()
            .ToList();
        var tensors = layers.Select(each => each.Layer).OfType<TensorLayer>().Select(layer => layer.Tensor).ToList();
        var gates = (
            from each in layers
            where each.Layer is GateLayer
            from placed in ((GateLayer)each.Layer).Gates
            select (each.Chain, Placed: placed)
        ).ToList();
        var matrices = gates
            .Select(gate => gate.Placed.Gate.Unitary)
            .Concat(tensors.Select(tensor => AngleMatrix.Of(tensor.AtZero.AsMatrix())));
        if (!tensors.TrueForAll(tensor => tensor.IsExact) || PhaseResidues.For(matrices) is not { } residues)
        {
            return false;
        }

        // On 2w − 1 sites or more, two gates of width w overlap as they do on the chain.
        int d = left.Concat(right).First().Chain.CellDimension;
        int cells = gates.Select(gate => (2 * gate.Placed.Width - 2) / gate.Chain.Cell + 1).Append(1).Max();
        while (Powers.Capped(d, cells + 1) <= UsualDimension)
        {
            cells++;
        }

        return Enumerable
            .Range(cells, 2)
            .Where(length => Powers.Capped(d, length) <= (tensors.Count > 0 ? LargestMatrix : LargestDimension))
            .Any(length => Differ(left, right, length, residues));
    }

    /// <summary>The λ with left = λᴸ·right, if they are known to be equal up to phases.</summary>
    /// <remarks>
    /// Where all angles are 0, it is read on a ring of one cell. Determinants show how it turns with them.
    /// </remarks>
    public static PhaseSum Phase(IReadOnlyList<ChainLayer> left, IReadOnlyList<ChainLayer> right)
    {
        var known = left.Concat(right)
            .Distinct()
            .ToDictionary(each => each, each => (Matrix: OnOneCell(each), Angle: MeanAngle(each.Layer)));
        var start = Matrix.FromEntries(known.Values.First().Matrix.Rows, 1, [(0, 0, 1)]);
        Matrix Image(IEnumerable<ChainLayer> layers) =>
            layers.Aggregate(start, (state, each) => known[each].Matrix * state);
        Angle Turn(IEnumerable<ChainLayer> layers) =>
            layers.Aggregate(Angle.Zero, (sum, each) => sum + known[each].Angle);
        return PhaseSum.Of([(Turn(left) + -Turn(right), (Image(right).Adjoint() * Image(left))[0, 0])]);
    }

    private static Matrix OnOneCell(ChainLayer each)
    {
        var layer = each.Layer is ShiftLayer shift
            ? shift with
            {
                Distance = shift.Distance % each.Chain.Cell,
            }
            : each.Layer;
        return layer.ToTensor(each.Chain).OnRing(1);
    }

    private static bool Differ(
        IReadOnlyList<LayeredCircuit> left,
        IReadOnlyList<LayeredCircuit> right,
        int cells,
        PhaseResidues residues
    )
    {
        var rings = left.Concat(right)
            .Select(each => each.Chain)
            .Distinct()
            .ToDictionary(chain => chain, chain => new RingOperators(chain, cells, residues));
        var any = rings.Values.First();
        var start = any.OnOneLeg(any.RandomState());
        Tensor<ulong>? Then(Tensor<ulong>? state, LayeredCircuit circuit)
        {
            var ring = rings[circuit.Chain];
            return state is not null && ring.Evolution(circuit) is { } evolve
                ? ring.OnOneLeg(evolve(ring.OnSites(state)))
                : null;
        }

        Tensor<ulong>? Image(IEnumerable<LayeredCircuit> product) => product.Aggregate((Tensor<ulong>?)start, Then);
        return Image(left) is { } first
            && Image(right) is { } second
            && !RingOperators.Agree(first, second, upToFactor: true, start);
    }

    /// <summary>The angle of the determinant, for each state and each cell.</summary>
    private static Angle MeanAngle(Layer layer)
    {
        IEnumerable<(Angle Angle, Matrix Matrix)> terms = layer switch
        {
            GateLayer gates => gates.Gates.SelectMany(placed => placed.Gate.Unitary.Terms),
            TensorLayer whole => whole.Tensor.Terms.Select(term => (term.Angle, new Mpo(term.Tensor).OnRing(1))),
            _ => [],
        };

        // For G = Σ e^(iθ)·M_θ, the mean of Tr(G†·∂G) over all angles is Σ i·∂θ·Tr(M_θ†·M_θ).
        var shares =
            from term in terms
            from multiple in term.Angle.Multiples
            select Angle.Of(
                multiple.Key,
                multiple.Value * (term.Matrix.Adjoint() * term.Matrix).Trace() / term.Matrix.Rows
            );
        return shares.Aggregate(Angle.Zero, (a, b) => a + b);
    }
}
