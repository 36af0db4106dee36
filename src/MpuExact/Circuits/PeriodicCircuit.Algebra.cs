namespace MpuExact;

public sealed partial class PeriodicCircuit
{
    /// <summary>A model as a circuit: its own, or its tensor as the only layer.</summary>
    internal static PeriodicCircuit Of(Mpu mpu)
    {
        if (mpu.PeriodicCircuit is { } circuit)
        {
            return circuit;
        }

        var empty = On(mpu.PhysicalDimension);
        bool isIdentity = mpu.Tensor!.BondDimension == 1 && mpu.Tensor.OnRing(1).AsScalar() == 1;
        return isIdentity ? empty : empty.ThenMpu(mpu);
    }

    internal PeriodicCircuit Inverse() =>
        new(Chain, Parameters, Steps.Reverse().ConvertAll(step => step.Inverse()), Repeat);

    /// <summary>The same circuit with so many cells taken as one.</summary>
    internal PeriodicCircuit Block(int cells)
    {
        EvolutionLimits.Sites.Check((long)Cell * cells);
        var chain = new Chain(Factors, Cell * cells);
        int[] Copies(IReadOnlyList<int> starts) =>
            [.. Enumerable.Range(0, chain.Cell).Where(site => starts.Contains(site % Cell))];
        Step Blocked(Step step) =>
            step switch
            {
                GateStep layer => layer with { Starts = Copies(layer.Starts) },
                MpuStep layer => new MpuStep(layer.Tensor.Block(cells)),
                _ => step,
            };
        return new(chain, Parameters, Steps.ConvertAll(Blocked), Repeat);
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
        var steps = first.MovedTo(chain).Unrolled().AddRange(second.MovedTo(chain).Unrolled());
        return new(chain, [.. Parameters.Union(later.Parameters)], steps, 1);
    }

    /// <summary>The two chains side by side, cell against cell, with this one's indices the more significant.</summary>
    internal PeriodicCircuit Kronecker(PeriodicCircuit other)
    {
        var (upper, lower) = (OnWholeCells(), other.OnWholeCells());
        var (d, e) = (Chain.CellDimension, other.Chain.CellDimension);
        bool inStep = Repeat == other.Repeat || Steps.IsEmpty || other.Steps.IsEmpty;
        var upperSteps = (inStep ? upper.Steps : upper.Unrolled()).ConvertAll(step => Widened(step, 1, d, e, 0));
        var lowerSteps = (inStep ? lower.Steps : lower.Unrolled()).ConvertAll(step =>
            Widened(step, d, e, 1, upper.Factors.Count)
        );
        long repeat = inStep ? (Steps.IsEmpty ? other : this).Repeat : 1;
        var chain = new Chain([.. upper.Factors, .. lower.Factors], 1);
        return new(chain, [.. Parameters.Union(other.Parameters)], upperSteps.AddRange(lowerSteps), repeat);
    }

    /// <summary>Whether no layer depends on how a cell is divided.</summary>
    private bool IsBlind => Steps.TrueForAll(step => step is MpuStep || (step is GateStep && Cell == 1));

    /// <summary>
    /// A layer on sites of one dimension, as a layer on sites with idle dimensions before and after it.
    /// </summary>
    private static Step Widened(Step step, int before, int dimension, int after, int factorsBefore) =>
        step switch
        {
            ShiftStep shift => shift with { Factor = factorsBefore + shift.Factor },
            GateStep layer => Widened(layer, before, dimension, after),
            _ => Widened((MpuStep)step, before, after),
        };

    private static MpuStep Widened(MpuStep step, int before, int after)
    {
        static MpuTensor Idle(int size) => MpuTensor.OnSite(Matrix.Identity(size));
        return new MpuStep(step.Tensor.Map(tensor => Idle(before).Kronecker(tensor).Kronecker(Idle(after))));
    }

    private static GateStep Widened(GateStep layer, int before, int dimension, int after)
    {
        // The gate with all the idle parts beside it, which are then dealt out to the sites.
        static Leg LegOf(int site, int part) => new($"site {site}, part {part}");
        long[] parts = [before, dimension, after];
        var wires =
            from part in Enumerable.Range(0, 3)
            from site in Enumerable.Range(0, layer.Width)
            select (site, part);
        (Leg Leg, long Size)[] byPart = [.. wires.Select(wire => (LegOf(wire.site, wire.part), parts[wire.part]))];
        Leg[] bySite = [.. wires.Order().Select(wire => LegOf(wire.site, wire.part))];
        Matrix Dealt(Matrix matrix) =>
            matrix
                .WithLegs([.. byPart, .. byPart.Select(axis => (axis.Leg.Prime, axis.Size))])
                .ToMatrix(bySite, Array.ConvertAll(bySite, leg => leg.Prime));
        var padded = layer.Unitary.Between(Powers.Capped(before, layer.Width), Powers.Capped(after, layer.Width));
        return layer with { Unitary = padded.Map(Dealt), Text = null };
    }

    /// <summary>
    /// A circuit that is blind to the inside of a cell, on another chain with cells of that dimension.
    /// </summary>
    private PeriodicCircuit MovedTo(Chain chain)
    {
        Step Moved(Step step) => step is GateStep layer ? layer with { Width = layer.Width * chain.Cell } : step;
        return chain.Cell == Cell ? this : new(chain, Parameters, Steps.ConvertAll(Moved), Repeat);
    }

    /// <summary>The same operator on a chain whose sites are the cells.</summary>
    private PeriodicCircuit OnWholeCells()
    {
        if (Cell == 1)
        {
            return this;
        }

        var chain = new Chain([.. Enumerable.Repeat(Factors, Cell).SelectMany(factors => factors)], 1);
        return new(chain, Parameters, [.. Steps.SelectMany(OnWholeCells)], Repeat);
    }

    private IEnumerable<Step> OnWholeCells(Step step)
    {
        if (step is GateStep layer)
        {
            return layer.Starts.Select(start =>
            {
                int cells = (start + layer.Width + Cell - 1) / Cell;
                var gate = layer.Unitary.Between(
                    Chain.DimensionOf(start),
                    Chain.DimensionOf(cells * Cell - start - layer.Width)
                );
                return new GateStep(gate, cells, [0]);
            });
        }

        if (step is not ShiftStep shift)
        {
            return [step];
        }

        // One site to the right: rotate within each cell, and send what came round to its first site on to the next.
        var rotation = new GateStep(AngleMatrix.Of(Chain.Rotation(shift.Factor, Cell)), 1, [0]);
        var onwards = new ShiftStep(shift.Factor, 1);
        Step[] once = shift.Distance > 0 ? [rotation, onwards] : [onwards.Inverse(), rotation.Inverse()];
        return Enumerable.Repeat(once, Math.Abs(shift.Distance)).SelectMany(steps => steps);
    }
}
