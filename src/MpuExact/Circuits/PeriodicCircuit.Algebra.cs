namespace MpuExact;

public sealed partial class PeriodicCircuit
{
    internal PeriodicCircuit Inverse() => new(Body.Inverse());

    /// <summary>The same circuit with so many cells taken as one.</summary>
    internal PeriodicCircuit Block(int cells)
    {
        EvolutionLimits.Sites.Check((long)Cell * cells);
        var chain = new Chain(Factors, Cell * cells);
        IEnumerable<PlacedGate> Copies(GateLayer layer) =>
            from cell in Enumerable.Range(0, cells)
            from placed in layer.Gates
            select placed.Moved(cell * Cell);
        Layer Blocked(Layer layer) =>
            layer switch
            {
                GateLayer gates => new GateLayer([.. Copies(gates)]),
                TensorLayer whole => new TensorLayer(whole.Tensor.Block(cells)),
                _ => layer,
            };
        return new(Body with { Chain = chain, Layers = Body.Layers.ConvertAll(Blocked) });
    }

    /// <summary>This circuit and then another, whose cells have the same dimension.</summary>
    /// <exception cref="ArgumentException">
    /// Both shift factors, and they do not divide a cell in the same way.
    /// </exception>
    internal PeriodicCircuit Then(PeriodicCircuit later)
    {
        var (first, second) = (this, later);
        bool SameChain() => first.Cell == second.Cell && first.Factors.SequenceEqual(second.Factors);
        if (!SameChain() && !first.IsBlind && !second.IsBlind)
        {
            (first, second) = (first.OnWholeCells(), second.OnWholeCells());
        }

        if (!SameChain() && !first.IsBlind && !second.IsBlind)
        {
            throw new ArgumentException("the two circuits shift factors that divide a cell in different ways");
        }

        // A circuit that does not look inside a cell takes the other's chain.
        var chain = SameChain() || second.IsBlind ? first.Chain : second.Chain;
        var layers = first.MovedTo(chain).Body.Unrolled().AddRange(second.MovedTo(chain).Body.Unrolled());
        return new(new(chain, [.. Parameters.Union(later.Parameters)], layers));
    }

    /// <summary>The two chains side by side, cell against cell, with this one's indices the more significant.</summary>
    internal PeriodicCircuit Kronecker(PeriodicCircuit other)
    {
        var (upper, lower) = (OnWholeCells(), other.OnWholeCells());
        var (d, e) = (Chain.CellDimension, other.Chain.CellDimension);
        bool inStep = Repeat == other.Repeat || Body.Layers.IsEmpty || other.Body.Layers.IsEmpty;
        var upperLayers = (inStep ? upper.Body.Layers : upper.Body.Unrolled()).ConvertAll(layer =>
            Widened(layer, 1, d, e, 0)
        );
        var lowerLayers = (inStep ? lower.Body.Layers : lower.Body.Unrolled()).ConvertAll(layer =>
            Widened(layer, d, e, 1, upper.Factors.Count)
        );
        long repeat = inStep ? (Body.Layers.IsEmpty ? other : this).Repeat : 1;
        var chain = new Chain([.. upper.Factors, .. lower.Factors], 1);
        return new(new(chain, [.. Parameters.Union(other.Parameters)], upperLayers.AddRange(lowerLayers), repeat));
    }

    /// <summary>Whether no layer depends on how a cell is divided.</summary>
    private bool IsBlind => Body.Layers.TrueForAll(layer => layer is TensorLayer || (layer is GateLayer && Cell == 1));

    /// <summary>
    /// A layer on sites of one dimension, as a layer on sites with idle dimensions before and after it.
    /// </summary>
    private static Layer Widened(Layer layer, int before, int dimension, int after, int factorsBefore) =>
        layer switch
        {
            ShiftLayer shift => shift with { Factor = factorsBefore + shift.Factor },
            GateLayer gates => gates.Map(gate =>
                Widened(gate, gates.Gates[0].Sites.Length, [before, dimension, after])
            ),
            _ => Widened((TensorLayer)layer, before, after),
        };

    private static TensorLayer Widened(TensorLayer layer, int before, int after)
    {
        static MpuTensor Idle(int size) => MpuTensor.OnSite(Matrix.Identity(size));
        return new TensorLayer(layer.Tensor.Map(tensor => Idle(before).Kronecker(tensor).Kronecker(Idle(after))));
    }

    private static Gate Widened(Gate gate, int width, long[] parts)
    {
        // The gate with all the idle parts beside it, which are then dealt out to the sites.
        static Leg LegOf(int site, int part) => new($"site {site}, part {part}");
        var wires = from part in Enumerable.Range(0, 3) from site in Enumerable.Range(0, width) select (site, part);
        (Leg Leg, long Size)[] byPart = [.. wires.Select(wire => (LegOf(wire.site, wire.part), parts[wire.part]))];
        Leg[] bySite = [.. wires.Order().Select(wire => LegOf(wire.site, wire.part))];
        Matrix Dealt(Matrix matrix) =>
            matrix
                .WithLegs([.. byPart, .. byPart.Select(axis => (axis.Leg.Prime, axis.Size))])
                .ToMatrix(bySite, Array.ConvertAll(bySite, leg => leg.Prime));
        var (before, after) = (Powers.Capped(parts[0], width), Powers.Capped(parts[2], width));
        return gate.Map(matrix => matrix.Between(before, after).Map(Dealt));
    }

    /// <summary>
    /// A circuit that is blind to the inside of a cell, on another chain with cells of that dimension.
    /// </summary>
    private PeriodicCircuit MovedTo(Chain chain)
    {
        PlacedGate Moved(PlacedGate placed) =>
            placed with
            {
                Sites = [.. placed.Sites.SelectMany(cell => Enumerable.Range(cell * chain.Cell, chain.Cell))],
            };
        var layers = Body.Layers.ConvertAll(layer =>
            layer is GateLayer gates ? new GateLayer([.. gates.Gates.Select(Moved)]) : layer
        );
        return chain.Cell == Cell ? this : new(Body with { Chain = chain, Layers = layers });
    }

    /// <summary>The same operator on a chain whose sites are the cells.</summary>
    private PeriodicCircuit OnWholeCells()
    {
        if (Cell == 1)
        {
            return this;
        }

        var chain = new Chain([.. Enumerable.Repeat(Factors, Cell).SelectMany(factors => factors)], 1);
        return new(Body with { Chain = chain, Layers = [.. Body.Layers.SelectMany(OnWholeCells)] });
    }

    private IEnumerable<Layer> OnWholeCells(Layer layer)
    {
        if (layer is GateLayer gates)
        {
            return gates.Gates.Select(placed =>
            {
                int cells = placed.Sites.Max() / Cell + 1;
                var gate = placed.Gate.Map(matrix =>
                    SiteOrder.Embed(matrix, Chain.SiteDimension, placed.Sites, cells * Cell)
                );
                return new GateLayer([PlacedGate.From(0, cells, gate)]);
            });
        }

        if (layer is not ShiftLayer shift)
        {
            return [layer];
        }

        // One site to the right: rotate within each cell, and send what came round to its first site on to the next.
        var rotation = new GateLayer([new(Gate.Of(Chain.Rotation(shift.Factor, Cell)), [0])]);
        var onwards = new ShiftLayer(shift.Factor, 1);
        Layer[] once = shift.Distance > 0 ? [rotation, onwards] : [onwards.Inverse(), rotation.Inverse()];
        return Enumerable.Repeat(once, Math.Abs(shift.Distance)).SelectMany(layers => layers);
    }
}
