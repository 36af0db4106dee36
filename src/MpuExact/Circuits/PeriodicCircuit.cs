using System.Collections.Immutable;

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
    internal PeriodicCircuit(Chain chain, IReadOnlyList<string> parameters, ImmutableList<Step> steps, long repeat)
    {
        MpuLimits.Layers.Check(steps.Count);
        (Chain, Parameters, Steps, Repeat) = (chain, parameters, steps, repeat);
    }

    /// <summary>The dimensions of a site's tensor factors, the first being the most significant.</summary>
    public IReadOnlyList<int> Factors => Chain.Factors;

    /// <summary>The period, in sites.</summary>
    public int Cell => Chain.Cell;

    /// <summary>The names of the free angles.</summary>
    public IReadOnlyList<string> Parameters { get; }

    /// <summary>How many times the layers act.</summary>
    public long Repeat { get; }

    /// <summary>Whether every angle is a rational multiple of π, so that the circuit is one exact operator.</summary>
    public bool IsExact => !FreeAngles.Any();

    internal Chain Chain { get; }

    internal ImmutableList<Step> Steps { get; }

    internal IEnumerable<FreeAngle> FreeAngles =>
        Repeat == 0 ? [] : Steps.SelectMany(step => step.FreeAngles).Distinct();

    /// <summary>The circuit without layers, on sites of one dimension.</summary>
    public static PeriodicCircuit On(int dimension, int cell = 1) => OnFactors([dimension], cell);

    /// <summary>The circuit without layers, on sites whose tensor factors can be shifted separately.</summary>
    public static PeriodicCircuit OnFactors(IReadOnlyList<int> factors, int cell = 1) =>
        new(new(factors, cell), [], [], 1);

    /// <summary>The circuit with further names that its gates may use as real angles.</summary>
    /// <exception cref="ArgumentException">A name is repeated, or is not made of letters, digits and _.</exception>
    public PeriodicCircuit WithParameters(params IReadOnlyList<string> names) =>
        new(Chain, Scope.Of(Parameters.Concat(names)).Free, Steps, Repeat);

    /// <summary>The circuit followed by a layer of one gate.</summary>
    /// <param name="gate">An expression such as <c>RZZ(J)</c>, <c>CZ</c> or <c>exp(-I*0.3*(XX+YY))</c>.</param>
    /// <param name="at">The sites of a cell from which the gate acts. By default, all of them.</param>
    /// <exception cref="InputException">The expression is malformed.</exception>
    /// <exception cref="ArgumentException">
    /// It is no unitary on whole sites, or copies overlap and do not commute.
    /// </exception>
    public PeriodicCircuit Then(string gate, params IReadOnlyList<int> at) =>
        Then(Layer(Scope.Of(Parameters).Parse(gate).Value, at, gate));

    /// <summary>
    /// The circuit followed by a layer of one gate, from some sites of a cell or by default from all.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// It is no unitary on whole sites, or copies overlap and do not commute.
    /// </exception>
    public PeriodicCircuit Then(Matrix gate, params IReadOnlyList<int> at) => Then(Layer(AngleMatrix.Of(gate), at));

    /// <summary>The circuit followed by a shift of one tensor factor of every site, to the right if positive.</summary>
    /// <exception cref="ArgumentException">There is no such factor.</exception>
    public PeriodicCircuit ThenShift(int distance, int factor = 0)
    {
        EvolutionLimits.Sites.Check(Math.Abs((long)distance));
        return (uint)factor < Factors.Count
            ? Then(new ShiftStep(factor, distance))
            : throw new ArgumentException($"a site has the factors 0 to {Factors.Count - 1}, and no factor {factor}");
    }

    /// <summary>
    /// The circuit followed by an MPU, some of whose sites make up a cell. Its own symmetry plays no part.
    /// </summary>
    /// <exception cref="ArgumentException">Its sites do not fit.</exception>
    public PeriodicCircuit ThenMpu(Mpu mpu)
    {
        var tensor = mpu.PeriodicCircuit is { Steps: [MpuStep only], Repeat: 1 }
            ? only.Tensor
            : AngleTensor.Of(mpu.AsTensor().Tensor!);
        int d = tensor.SizeOf(Leg.Out);
        var parameters = tensor.FreeAngles.SelectMany(angle => angle.Parameters);
        return Mpu.CommonBlocking(d, Chain.CellDimension) is (var sites, 1)
            ? WithParameters([.. parameters.Except(Parameters)]).Then(new MpuStep(tensor.Block(sites)))
            : throw new ArgumentException(
                $"this MPU's tensor has sites of dimension {d}, "
                    + $"which do not make up a cell of dimension {Chain.CellDimension}"
            );
    }

    /// <summary>The circuit acting so many times, from 0.</summary>
    public PeriodicCircuit Repeated(long times)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(times);
        var total = (BigInteger)Repeat * times;
        return total <= long.MaxValue
            ? new(Chain, Parameters, Steps, (long)total)
            : throw new ArgumentException($"a circuit can repeat at most {long.MaxValue} times");
    }

    /// <summary>The circuit with a parameter fixed at numerator·π/denominator.</summary>
    /// <exception cref="ArgumentException">It has no such parameter.</exception>
    public PeriodicCircuit SetToPiTimes(string parameter, long numerator, long denominator = 1) =>
        Parameters.Contains(parameter)
            ? At(new Dictionary<string, Cyclotomic> { [parameter] = Cyclotomic.Fraction(numerator, denominator) })
            : throw new ArgumentException($"the circuit has no parameter '{parameter}'");

    /// <summary>The model of the circuit.</summary>
    /// <param name="symmetry">On a site or on a cell. Without one, G is trivial.</param>
    /// <exception cref="ArgumentException">The symmetry has another dimension.</exception>
    public Mpu ToMpu(Symmetry? symmetry = null) =>
        new(this, symmetry?.Dimension == Chain.SiteDimension ? symmetry.OnCell(Cell) : symmetry);

    /// <summary>A checked layer, for this circuit's chain.</summary>
    internal GateStep Layer(AngleMatrix gate, IReadOnlyList<int> at, string? text = null)
    {
        int d = Chain.SiteDimension;
        if (gate.Rows != gate.Columns || Chain.WidthOf(gate.Rows) is not int width)
        {
            throw new ArgumentException(
                $"the gate is {gate.Rows}×{gate.Columns}, but on sites of dimension {d} "
                    + $"its size must be {d}, {(long)d * d} or a higher power of {d}"
            );
        }

        if (!gate.IsUnitary)
        {
            throw new ArgumentException($"the gate is not unitary{(gate.Exact is null ? " for all angles" : "")}");
        }

        if (at.Any(site => (uint)site >= Cell) || at.Distinct().Count() < at.Count)
        {
            throw new ArgumentException($"the gate must start at different sites of a cell, from 0 to {Cell - 1}");
        }

        var step = new GateStep(gate, width, at.Count == 0 ? [.. Enumerable.Range(0, Cell)] : [.. at.Order()], text);
        Chain.RequireCommuting(gate, width, step.Starts, Cell);
        return step;
    }

    /// <summary>The circuit followed by a layer. If it repeats, its repeats are written out first.</summary>
    internal PeriodicCircuit Then(Step step) => new(Chain, Parameters, Unrolled().Add(step), 1);

    internal PeriodicCircuit At(IReadOnlyDictionary<string, Cyclotomic> halfTurns)
    {
        Step Fixed(Step step) =>
            step switch
            {
                GateStep { Unitary.Exact: null } layer => layer with
                {
                    Unitary = layer.Unitary.At(halfTurns),
                    Text = null,
                },
                MpuStep { Tensor.IsExact: false } layer => new MpuStep(layer.Tensor.At(halfTurns)),
                _ => step,
            };
        return new(Chain, [.. Parameters.Except(halfTurns.Keys)], Steps.ConvertAll(Fixed), Repeat);
    }

    /// <summary>The trimmed tensor on one cell.</summary>
    /// <exception cref="ArgumentException">An angle is free.</exception>
    internal MpuTensor ToTensor() => Step.ToTensor(ExactSteps(), Chain).Pow(Repeat);

    /// <summary>The operator on a ring of so many cells, layer by layer.</summary>
    /// <exception cref="ArgumentException">An angle is free.</exception>
    internal Matrix OnRing(int cells)
    {
        var once = MpuTensor.OnSite(Matrix.Identity(Chain.CellDimension)).OnRing(cells);
        foreach (var step in ExactSteps())
        {
            once = step.ToTensor(Chain).OnRing(cells) * once;
        }

        ArithmeticLimits.Exponent.Check(Repeat);
        return once.Pow(Repeat);
    }

    private ImmutableList<Step> ExactSteps()
    {
        var free = FreeAngles.ToHashSet();
        if (free.Count == 0)
        {
            return Repeat == 0 ? [] : Steps;
        }

        const string Needs = "this needs one exact operator, but ";
        string[] used = [.. Parameters.Intersect(free.SelectMany(angle => angle.Parameters))];
        throw free.Any(angle => angle.IsNumber)
            ? new ArgumentException(
                Needs + "an angle of the model is no rational multiple of pi; write it as one, such as pi/10 for 0.3"
            )
            : new ArgumentException(Needs + "the model has free angles").MendedBy(RemedyKind.FixParameters, used);
    }

    private ImmutableList<Step> Unrolled()
    {
        if (Repeat == 1 || Steps.IsEmpty)
        {
            return Steps;
        }

        MpuLimits.Layers.Check((BigInteger)Steps.Count * Repeat);
        return [.. Enumerable.Repeat(Steps, (int)Repeat).SelectMany(steps => steps)];
    }
}
