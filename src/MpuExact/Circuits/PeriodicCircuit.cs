namespace MpuExact;

/// <summary>
/// A circuit that is the same in every cell of the chain: layers of gates and shifts, in the order in which they act.
/// Gates may depend on free angles. As a model, its site is one cell.
/// </summary>
/// <example>
/// <c>PeriodicCircuit.On(2).WithParameters("J", "h").Then("RZZ(J)").Then("RX(h)").Repeated(1000).ToMpu(symmetry)</c>
/// </example>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed partial class PeriodicCircuit
{
    internal PeriodicCircuit(LayeredCircuit body)
    {
        MpuLimits.Layers.Check(body.Layers.Count);
        Body = body;
    }

    /// <summary>The dimensions of a site's tensor factors, the first being the most significant.</summary>
    public IReadOnlyList<int> Factors => Chain.Factors;

    /// <summary>The period, in sites.</summary>
    public int Cell => Chain.Cell;

    /// <summary>The names of the free angles.</summary>
    public IReadOnlyList<string> Parameters => Body.Parameters;

    /// <summary>How many times the layers act.</summary>
    public long Repeat => Body.Repeat;

    /// <summary>Whether every angle is a rational multiple of π, so that the circuit is one exact operator.</summary>
    public bool IsExact => !Body.FreeAngles.Any();

    /// <summary>
    /// What each layer does, such as "CZ on sites 4j, 4j+1 and on 4j+2, 4j+3", where j counts the cells.
    /// </summary>
    public IEnumerable<string> LayerReadings => Body.Layers.Select(layer => layer.Describe(Chain));

    internal LayeredCircuit Body { get; }

    internal Chain Chain => Body.Chain;

    /// <summary>The circuit without layers, on sites of one dimension.</summary>
    public static PeriodicCircuit On(int dimension, int cell = 1) => OnFactors([dimension], cell);

    /// <summary>The circuit without layers, on sites whose tensor factors can be shifted separately.</summary>
    public static PeriodicCircuit OnFactors(IReadOnlyList<int> factors, int cell = 1) =>
        new(LayeredCircuit.On(new(factors, cell)));

    /// <summary>The circuit with further names that its gates may use as real angles.</summary>
    /// <exception cref="ArgumentException">A name is repeated, or is not made of letters, digits and _.</exception>
    public PeriodicCircuit WithParameters(params IReadOnlyList<string> names) =>
        new(Body with { Parameters = Scope.Of(Parameters.Concat(names)).Free });

    /// <summary>The circuit followed by a layer of one gate.</summary>
    /// <param name="gate">An expression such as <c>RZZ(J)</c>, <c>CZ</c> or <c>exp(-I*0.3*(XX+YY))</c>.</param>
    /// <param name="at">The sites of a cell from which the gate acts. By default, all of them.</param>
    /// <exception cref="InputException">The expression is malformed.</exception>
    /// <exception cref="ArgumentException">
    /// It is no unitary on whole sites, or copies overlap and do not commute.
    /// </exception>
    public PeriodicCircuit Then(string gate, params IReadOnlyList<int> at) =>
        Then(GateLayer.From(Chain, ParseGate(gate), at));

    /// <summary>
    /// The circuit followed by a layer of one gate, from some sites of a cell or by default from all.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// It is no unitary on whole sites, or copies overlap and do not commute.
    /// </exception>
    public PeriodicCircuit Then(Matrix gate, params IReadOnlyList<int> at) =>
        Then(GateLayer.From(Chain, Gate.Of(gate), at));

    /// <summary>The circuit followed by one copy of a gate in every cell, on listed sites.</summary>
    /// <param name="gate">An expression such as <c>CX</c>.</param>
    /// <param name="sites">
    /// The site under each of the gate's factors, counted from the first of a cell. They may lie in later cells.
    /// </param>
    /// <exception cref="InputException">The expression is malformed.</exception>
    /// <exception cref="ArgumentException">
    /// It is no unitary on so many different sites, or copies overlap and do not commute.
    /// </exception>
    public PeriodicCircuit ThenOn(string gate, params IReadOnlyList<int> sites) =>
        Then(GateLayer.On(Chain, ParseGate(gate), sites));

    /// <summary>The circuit followed by one copy of a gate in every cell, on listed sites.</summary>
    /// <exception cref="ArgumentException">
    /// It is no unitary on so many different sites, or copies overlap and do not commute.
    /// </exception>
    public PeriodicCircuit ThenOn(Matrix gate, params IReadOnlyList<int> sites) =>
        Then(GateLayer.On(Chain, Gate.Of(gate), sites));

    /// <summary>The circuit followed by a shift of one tensor factor of every site, to the right if positive.</summary>
    /// <exception cref="ArgumentException">There is no such factor.</exception>
    public PeriodicCircuit ThenShift(int distance, int factor = 0) => Then(ShiftLayer.On(Chain, factor, distance));

    /// <summary>The circuit acting so many times, from 0.</summary>
    public PeriodicCircuit Repeated(long times)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(times);
        var total = (BigInteger)Repeat * times;
        return total <= long.MaxValue
            ? new(Body with { Repeat = (long)total })
            : throw new ArgumentException($"a circuit can repeat at most {long.MaxValue} times");
    }

    /// <summary>The circuit with a parameter fixed at numerator·π/denominator.</summary>
    /// <exception cref="ArgumentException">It has no such parameter.</exception>
    public PeriodicCircuit SetToPiTimes(string parameter, long numerator, long denominator = 1) =>
        Parameters.Contains(parameter)
            ? At(new Dictionary<string, Cyclotomic> { [parameter] = Cyclotomic.Fraction(numerator, denominator) })
            : throw new ArgumentException($"the circuit has no parameter '{parameter}'");

    /// <summary>The circuit followed by a layer. If it repeats, its repeats are written out first.</summary>
    internal PeriodicCircuit Then(Layer layer) => new(Body.Then(layer));

    internal PeriodicCircuit At(IReadOnlyDictionary<string, Cyclotomic> halfTurns) => new(Body.At(halfTurns));

    /// <summary>The trimmed tensor on one cell.</summary>
    /// <exception cref="ArgumentException">An angle is free.</exception>
    internal MpuTensor ToTensor() => Layer.ToTensor(Body.ExactLayers(), Chain).Pow(Repeat);

    /// <summary>The operator on a ring of so many cells, layer by layer.</summary>
    /// <exception cref="ArgumentException">An angle is free.</exception>
    internal Matrix OnRing(int cells)
    {
        var once = MpuTensor.OnSite(Matrix.Identity(Chain.CellDimension)).OnRing(cells);
        foreach (var layer in Body.ExactLayers())
        {
            once = layer.ToTensor(Chain).OnRing(cells) * once;
        }

        ArithmeticLimits.Exponent.Check(Repeat);
        return once.Pow(Repeat);
    }

    private Gate ParseGate(string text) => Gate.Parse(text, Scope.Of(Parameters));
}
