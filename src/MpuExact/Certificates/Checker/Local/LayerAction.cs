using static MpuExact.Checker;

namespace MpuExact;

/// <summary>
/// What gates and shifts do to a local operator: O ↦ L·O·L†. Reading the circuit has shown that its gates are unitary,
/// and that those of one layer commute.
/// </summary>
/// <param name="chain">The circuit's chain.</param>
/// <param name="wires">Wires on which its own repeat.</param>
internal sealed class LayerAction(Chain chain, Wires wires)
{
    private readonly Dictionary<PlacedGate, LocalMap[]> _maps = [];

    /// <summary>The first wire of each factor of a site, and last the number of wires in a site.</summary>
    private readonly int[] _starts = wires.StartsOf(chain.Factors);

    private int Site => _starts[^1];

    private int Period => Site * chain.Cell;

    public int[] PlacesOf(PlacedGate placed) =>
        [.. placed.Sites.SelectMany(site => Enumerable.Range(site * Site, Site))];

    /// <summary>The image of a local operator, under layers whose gates all have a closed form.</summary>
    public Terms OnLocal(IEnumerable<Layer> layers, Terms op) => layers.Aggregate(op, (image, layer) =>
        {
            Require(layer.HasClosedForm, "an operator cannot be followed through a gate that has no closed form");
            return On(layer, image);
        });

    /// <summary>
    /// The image of a sum over all cells. It passes a gate with no closed form by commuting with each of its parts.
    /// </summary>
    public Terms OnSum(IEnumerable<Layer> layers, Terms sum) => layers.Aggregate(sum, (image, layer) =>
        {
            var exponentials = (layer as GateLayer)?.Gates.Where(placed => placed.Gate.Product is not null) ?? [];
            Require(
                exponentials.SelectMany(MapsOf).All(commutator => Annihilates(commutator, image)),
                "the sum does not commute with each part of a gate that has no closed form"
            );
            return On(layer, image).Folded(wires);
        });

    private Terms On(Layer layer, Terms op) =>
        layer switch
        {
            GateLayer gates => op.AfterEach(gates.Gates.Where(g => g.Gate.Product is null).SelectMany(MapsOf), Period),
            ShiftLayer shift => op.Map(word => Shifted(word, shift)),
            _ => throw new CheckFailure("an operator cannot be followed through a layer that is a whole tensor"),
        };

    private LocalMap[] MapsOf(PlacedGate placed) =>
        _maps.GetValueOrDefault(placed)
        ?? (
            _maps[placed] = placed.Gate.Product is null
                ? [LocalMap.Conjugation(placed.Gate.Unitary, PlacesOf(placed), wires)]
                : [.. placed.Gate.Parts.Select(part => LocalMap.Commutator(part, PlacesOf(placed), wires))]
        );

    /// <summary>Whether each copy of a commutator is zero on the sum of a sum's copies in all cells.</summary>
    private bool Annihilates(LocalMap commutator, Terms sum) =>
        sum.OffsetsMeeting(commutator, Period)
            .GroupBy(offset => Integers.Mod(offset, wires.Count))
            .All(offsets =>
                Terms.Sum(offsets.Select(at => sum.After(commutator, at).Map(word => word.Moved(-at)))).IsZero
            );

    private Word Shifted(Word word, ShiftLayer shift)
    {
        bool Moves(int wire) =>
            _starts[shift.Factor] <= Integers.Mod(wire, Site) && Integers.Mod(wire, Site) < _starts[shift.Factor + 1];
        var covered = Enumerable.Range(word.First, word.Width);
        int[] places = [.. covered.Select(wire => Moves(wire) ? wire + shift.Distance * Site : wire)];
        return word.IsIdentity ? word : Word.Identity.With(places, 0, word.Letters);
    }
}
