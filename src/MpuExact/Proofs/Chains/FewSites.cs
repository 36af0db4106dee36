namespace MpuExact;

/// <summary>
/// Gates and blocks acting on the states of a few sites of a circuit, modulo a prime. Operators that differ here differ
/// for the numbers that the circuit has.
/// </summary>
internal sealed class FewSites
{
    public const int Most = 18;

    /// <summary>The most entries of a state times the matrices applied to it, in one search for a difference.</summary>
    public const long Budget = 1L << 28;

    /// <summary>How many times more a step costs modulo a prime that is too large for dense matrices.</summary>
    private const int LargePrimeCost = 32;

    private readonly int[] _sites;
    private readonly int _period;
    private readonly RingOperators _ring;

    private FewSites(int[] sites, Chain chain, PhaseResidues residues)
    {
        (_sites, _period) = (sites, chain.Cell);
        _ring = new(Chain.Finite(chain.Factors, sites.Length, Boundary.Ring), 1, residues);
        Random = _ring.RandomState();
    }

    public Tensor<ulong> Random { get; }

    /// <summary>The work of applying so many matrices to a state of so many qubits.</summary>
    public static long Cost(int sites, int matrices) => sites > Most ? Budget + 1 : (matrices + 2L * sites) << sites;

    /// <summary>
    /// Null if a difference among some gates and blocks would prove nothing, or no prime serves them cheaply.
    /// </summary>
    public static FewSites? For(
        Push push,
        int[] sites,
        IEnumerable<PlacedGate> gates,
        IEnumerable<PlacedDefect<Defect>> blocks
    )
    {
        AngleMatrix[] matrices =
        [
            .. gates.Select(placed => placed.Gate.Unitary),
            .. blocks.SelectMany(block => block.Defect.Operators),
        ];
        var angles = matrices.SelectMany(matrix => matrix.FreeAngles).Where(angle => angle != GateSequence.Pi);
        if (!push.AreIndependent(angles) || PhaseResidues.For(matrices) is not { } residues)
        {
            return null;
        }

        bool isAffordable = residues.IsSmall || LargePrimeCost * Cost(sites.Length, gates.Count()) <= Budget;
        return isAffordable ? new(sites, push.Circuit.Chain, residues) : null;
    }

    public Tensor<ulong> Apply(AngleMatrix matrix, int[] sites, Tensor<ulong> state) =>
        _ring.Apply(matrix, Array.ConvertAll(sites, site => Array.IndexOf(_sites, site % _period)), state);

    public Tensor<ulong> Apply(IEnumerable<PlacedGate> gates, Tensor<ulong> start) =>
        gates.Aggregate(start, (state, placed) => Apply(placed.Gate.Unitary, placed.Sites, state));

    /// <summary>One generator's product over some blocks, or one charge's sum, applied to a state.</summary>
    public Tensor<ulong> Apply(PlacedDefect<Defect>[] blocks, int part, Tensor<ulong> start)
    {
        Tensor<ulong> Of(PlacedDefect<Defect> block, Tensor<ulong> state) =>
            Apply(block.Defect[part], block.Sites, state);
        return blocks[0].Defect.IsCharge(part)
            ? blocks.Select(block => Of(block, start)).Aggregate((a, b) => a + b)
            : blocks.Aggregate(start, (state, block) => Of(block, state));
    }
}
