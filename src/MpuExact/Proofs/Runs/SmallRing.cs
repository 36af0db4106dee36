// A periodic circuit on a short ring, modulo a prime, acting on one random state. A symmetric circuit U has
// S·U = λ·U·S on every ring, with λ = 1 for a charge S, and PhaseResidues keeps that identity. So if S·U·v is no such
// multiple of U·S·v, the circuit is proved not to be symmetric. Agreement proves nothing, and only suggests what to
// prove. For an antiunitary S = M·K, the identity is M·Ū = λ·U·M. The cost of a layer is its number of gates times the
// dimension of the ring.

namespace MpuExact;

internal sealed class SmallRing
{
    /// <summary>A ring is made about this large, where its gates allow it.</summary>
    private const int UsualDimension = 128;

    /// <summary>No ring is made larger than this.</summary>
    private const int LargestDimension = 1 << 16;

    private readonly RingOperators _ring;
    private readonly Tensor<ulong> _state;

    private SmallRing(Chain chain, int cells, PhaseResidues residues)
    {
        _ring = new(chain, cells, residues);
        _state = _ring.RandomState();
    }

    /// <summary>Rings of two consecutive lengths that can hold a circuit, as far as they are small enough.</summary>
    public static IEnumerable<SmallRing> For(LayeredCircuit circuit, IEnumerable<LocalSymmetry> symmetries)
    {
        var chain = circuit.Chain;
        var layers = circuit.Layers.Where(layer => layer.HasClosedForm).Distinct().ToList();
        var gates = layers.OfType<GateLayer>().SelectMany(layer => layer.Gates).ToList();
        var tensors = layers.OfType<TensorLayer>().Select(layer => layer.Tensor).ToList();
        if (chain.SiteDimension == 1 || !tensors.TrueForAll(tensor => tensor.IsExact))
        {
            return [];
        }

        var residues = PhaseResidues.For([
            .. gates.Select(placed => placed.Gate.Unitary),
            .. tensors.Select(tensor => AngleMatrix.Of(tensor.AtZero.AsMatrix())),
            .. symmetries.SelectMany(symmetry => symmetry.Terms).Select(term => term.Matrix),
        ]);
        if (residues is null)
        {
            return [];
        }

        int shorter = FewestCells(circuit);
        while (chain.DimensionOf((shorter + 1) * chain.Cell) <= UsualDimension)
        {
            shorter++;
        }

        return from cells in new[] { shorter, shorter + 1 }
            where chain.DimensionOf(cells * chain.Cell) <= LargestDimension
            select new SmallRing(chain, cells, residues);
    }

    /// <summary>V·S·V†·v, for some layers V, a generator or charge S, and the ring's state v.</summary>
    public Tensor<ulong> Image(LocalSymmetry symmetry, IReadOnlyList<Layer> layers)
    {
        var passed = symmetry.Generator.IsAntiunitary ? layers.Select(layer => layer.Conjugate()) : layers;
        var pulledBack = _ring.Apply(Layer.Inverse(passed), _state);
        var acted = _ring.Apply(symmetry, pulledBack);
        return _ring.Apply(layers, acted);
    }

    /// <summary>Whether two states agree: exactly for a charge, and up to a factor for a generator.</summary>
    public bool Agree(LocalSymmetry symmetry, Tensor<ulong> first, Tensor<ulong> second) =>
        RingOperators.Agree(first, second, upToFactor: !symmetry.IsCharge, _state);

    /// <summary>One of the symmetries that a circuit is proved to break, even up to phases, or null.</summary>
    public LocalSymmetry? FindBroken(IEnumerable<LocalSymmetry> symmetries, LayeredCircuit circuit)
    {
        if (_ring.Evolution(circuit) is not { } evolve)
        {
            return null;
        }

        var evolved = evolve(_state);
        return symmetries.FirstOrDefault(symmetry =>
        {
            var passed = symmetry.Generator.IsAntiunitary ? _ring.Evolution(circuit.Conjugate())!(_state) : evolved;
            var symmetryLast = _ring.Apply(symmetry, passed);
            var symmetryFirst = evolve(_ring.Apply(symmetry, _state));
            return !Agree(symmetry, symmetryLast, symmetryFirst);
        });
    }

    /// <summary>
    /// On 2w − 1 sites or more, two gates of width w overlap on one side only, as on the chain, and so still commute.
    /// </summary>
    public static int FewestCells(LayeredCircuit circuit)
    {
        var gates = circuit.Layers.OfType<GateLayer>().SelectMany(layer => layer.Gates);
        int leastSites = 2 * gates.Select(placed => placed.Width).Append(1).Max() - 1;
        return Math.Max(2, (leastSites + circuit.Chain.Cell - 1) / circuit.Chain.Cell);
    }
}
