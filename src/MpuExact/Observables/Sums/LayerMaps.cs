namespace MpuExact;

/// <summary>
/// The layers of a circuit as maps of words. Equal layers and gates share their tables. Not thread-safe.
/// </summary>
internal sealed class LayerMaps(Chain chain, Wires wires)
{
    private readonly Dictionary<Layer, WordMap> _maps = [];
    private readonly Dictionary<Gate, LetterTable> _tables = [];

    /// <summary>The first wire of each factor of a site, and last the number of wires in a site.</summary>
    private readonly int[] _starts = wires.StartsOf(chain.Factors);

    private int Site => _starts[^1];

    /// <exception cref="InvalidMpuException">It is a tensor that is not unitary.</exception>
    public WordMap Of(Layer layer) => _maps.TryGetValue(layer, out var map) ? map : _maps[layer] = Create(layer);

    private WordMap Create(Layer layer) =>
        layer switch
        {
            GateLayer gates => MapOf(gates),
            ShiftLayer shift => new ShiftMap(
                Site,
                _starts[shift.Factor],
                _starts[shift.Factor + 1],
                shift.Distance * Site
            ),
            TensorLayer whole => RuleOf(whole),
            _ => throw new NotConstructedException(
                $"operators cannot be followed exactly through this layer: {layer.Describe(chain)}"
            ),
        };

    private WordMap MapOf(GateLayer layer)
    {
        var closed = new GateMap(
            Site * chain.Cell,
            [.. layer.Gates.Where(placed => placed.Gate.Product is null).Select(Place)]
        );
        var opaque =
            from placed in layer.Gates
            where placed.Gate.Product is not null
            let places = Places(placed)
            from part in placed.Gate.Parts
            select (
                LetterTable.Commutator(wires.Dimensions(0, places.Length), part),
                places,
                placed.Gate.Text ?? "exp(…)"
            );
        return opaque.ToList() is [_, ..] parts ? new OpaqueMap(closed, Site * chain.Cell, parts) : closed;
    }

    private int[] Places(PlacedGate placed) =>
        [.. placed.Sites.SelectMany(site => Enumerable.Range(site * Site, Site))];

    private (LetterTable Table, int[] Places) Place(PlacedGate placed)
    {
        int[] places = Places(placed);
        _tables.TryAdd(
            placed.Gate,
            _tables.GetValueOrDefault(placed.Gate)
                ?? LetterTable.Conjugation(wires.Dimensions(0, places.Length), placed.Gate.Unitary)
        );
        return (_tables[placed.Gate], places);
    }

    private Rule RuleOf(TensorLayer layer)
    {
        var tensor = layer.Tensor.IsExact ? AngleTensor.Of(layer.Tensor.AtZero.Trim()) : layer.Tensor;
        if (Unitarity.RefusalOf(tensor) is { } refusal)
        {
            throw new InvalidMpuException(
                new(
                    refusal.Reason,
                    $"only a unitary carries an operator to another, and {refusal.Message}",
                    refusal.RingLength
                )
            );
        }

        return TensorImages.RuleOf(new(wires.Dimensions(0, Site * chain.Cell)), tensor);
    }
}
