namespace MpuExact;

/// <summary>
/// Layers and symmetries acting on the states of a ring of some cells, modulo a prime. A state has a leg for each
/// factor of each site.
/// </summary>
internal sealed class RingOperators(Chain chain, int cells, PhaseResidues residues)
{
    /// <summary>Up to this dimension a repeated circuit is raised to its power as a matrix.</summary>
    private const int LargestMatrix = 1024;

    /// <summary>The most entries times layers that are followed one at a time.</summary>
    private const long Budget = 1 << 24;

    private static readonly Leg Column = new("column");

    private readonly Dictionary<AngleMatrix, Tensor<ulong>> _reduced = [];
    private readonly Dictionary<AngleTensor, AngleMatrix> _onRing = [];

    public int Dimension => (int)chain.DimensionOf(Sites.Length);

    private int[] Sites { get; } = [.. Enumerable.Range(0, cells * chain.Cell)];

    public Tensor<ulong> RandomState()
    {
        var random = new Random(cells);
        var amplitudes = Matrix.Create(1, Dimension, (_, _) => (long)residues.RandomUnit(random));
        return amplitudes.WithLegs(Axes(Sites)).Reduce(residues.Field, residues.IsSmall);
    }

    /// <summary>Whether two states are equal, or if a factor is allowed, could be multiples of each other.</summary>
    public static bool Agree(Tensor<ulong> first, Tensor<ulong> second, bool upToFactor, Tensor<ulong> probe)
    {
        if (!upToFactor)
        {
            return first.SameAs(second);
        }

        // If second = λ·first, then (v·second)·first = (v·first)·second for any v.
        ulong firstOverlap = (first * probe).Scalar;
        ulong secondOverlap = (second * probe).Scalar;
        return (secondOverlap * first).SameAs(firstOverlap * second);
    }

    /// <summary>A state with the legs of all its sites taken as the leg out.</summary>
    public Tensor<ulong> OnOneLeg(Tensor<ulong> state) => state.Fuse(Leg.Out, Legs(Sites));

    public Tensor<ulong> OnSites(Tensor<ulong> state) => state.Split(Leg.Out, Axes(Sites));

    /// <summary>The product of a generator's terms, or the sum of a charge's, applied to a state.</summary>
    public Tensor<ulong> Apply(LocalSymmetry symmetry, Tensor<ulong> state)
    {
        var copies =
            from term in symmetry.Terms
            from sites in InEveryCell(Enumerable.Range(term.First, term.Width))
            select (term.Matrix, Sites: sites);
        return symmetry.IsCharge
            ? copies.Select(copy => Apply(copy.Matrix, copy.Sites, state)).Aggregate((a, b) => a + b)
            : copies.Aggregate(state, (result, copy) => Apply(copy.Matrix, copy.Sites, result));
    }

    /// <summary>Some layers applied to a state, the first of them first.</summary>
    public Tensor<ulong> Apply(IEnumerable<Layer> layers, Tensor<ulong> state)
    {
        foreach (var layer in layers)
        {
            state = layer switch
            {
                GateLayer gates => Apply(gates, state),
                ShiftLayer shift => Apply(shift, state),
                _ => Apply(OnRing(((TensorLayer)layer).Tensor), Sites, state),
            };
        }

        return state;
    }

    /// <summary>A circuit with all its repeats as a map of states, or null if that would take too long.</summary>
    public Func<Tensor<ulong>, Tensor<ulong>>? Evolution(LayeredCircuit circuit)
    {
        var (layers, repeats) = (circuit.Layers, circuit.Repeat);
        if (repeats > Dimension / 2 && Dimension <= LargestMatrix)
        {
            var power = PowerAsMatrix(layers, repeats);
            return state => OnSites(Times(power, OnOneLeg(state)));
        }

        bool isAffordable = repeats == 1 || (BigInteger)repeats * layers.Count * Dimension <= Budget;
        return isAffordable
            ? state => Apply(Enumerable.Repeat(layers, (int)repeats).SelectMany(once => once), state)
            : null;
    }

    /// <summary>A matrix on some sites applied to a state.</summary>
    public Tensor<ulong> Apply(AngleMatrix matrix, int[] sites, Tensor<ulong> state)
    {
        if (!_reduced.TryGetValue(matrix, out var reduced))
        {
            reduced = residues.Of(matrix);
            _reduced[matrix] = reduced;
        }

        var product = reduced * state.Fuse(Leg.In, Legs(sites));
        return product.Split(Leg.Out, Axes(sites));
    }

    /// <summary>The product of a matrix, with the legs out and column, and a matrix or a vector.</summary>
    private static Tensor<ulong> Times(Tensor<ulong> matrix, Tensor<ulong> other) =>
        matrix.Rename(Column, Leg.Between) * other.Rename(Leg.Out, Leg.Between);

    private Tensor<ulong> PowerAsMatrix(IEnumerable<Layer> layers, long exponent)
    {
        var identity = Matrix.Identity(Dimension).WithLegs(Leg.Out, Column).Reduce(residues.Field, residues.IsSmall);
        var square = OnOneLeg(Apply(layers, OnSites(identity)));
        var power = identity;
        for (long rest = exponent; rest > 0; rest /= 2)
        {
            power = rest % 2 == 1 ? Times(square, power) : power;
            square = Times(square, square);
        }

        return power;
    }

    private Tensor<ulong> Apply(GateLayer layer, Tensor<ulong> state)
    {
        foreach (var placed in layer.Gates)
        {
            foreach (int[] sites in InEveryCell(placed.Sites))
            {
                state = Apply(placed.Gate.Unitary, sites, state);
            }
        }

        return state;
    }

    private Tensor<ulong> Apply(ShiftLayer shift, Tensor<ulong> state) =>
        state.Rename([
            .. Sites.Select(site => (LegOf(site, shift.Factor), LegOf(site + shift.Distance, shift.Factor))),
        ]);

    private AngleMatrix OnRing(AngleTensor tensor)
    {
        if (!_onRing.TryGetValue(tensor, out var matrix))
        {
            matrix = AngleMatrix.Of(tensor.AtZero.OnRing(cells));
            _onRing[tensor] = matrix;
        }

        return matrix;
    }

    private IEnumerable<int[]> InEveryCell(IEnumerable<int> sites) =>
        Enumerable.Range(0, cells).Select(cell => sites.Select(site => site + cell * chain.Cell).ToArray());

    private Leg LegOf(int site, int factor) => new($"site {Integers.Mod(site, Sites.Length)}, factor {factor}");

    private Leg[] Legs(int[] sites) => Array.ConvertAll(Axes(sites), axis => axis.Leg);

    private (Leg Leg, long Size)[] Axes(int[] sites) =>
        [
            .. from site in sites
            from factor in chain.Factors.Index()
            select (LegOf(site, factor.Index), (long)factor.Item),
        ];
}
