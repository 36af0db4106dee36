// Layers of gates whose tensor would be large, because the cell is or because a gate reaches far. The symmetry is
// pushed through them instead, as in ChainProof, on a long ring that is read as one period of the infinite chain. That
// finds the phase of a whole period, so a period with one more cell gives the phase of one cell.

namespace MpuExact;

internal sealed class PushedRun(Chain chain, Symmetry symmetry)
{
    /// <summary>
    /// A tensor is quicker if a cell, and the sites from one end of a gate to the other, are this small.
    /// </summary>
    private const int LargestForTensor = 128;

    private const int FewestSites = 32;

    private DefectTable Table => field ??= TableOf(symmetry.OnFewestSites);

    /// <summary>Whether a gate reaches too far to be written as a matrix on all the sites between its ends.</summary>
    public static bool ReachesFar(Chain chain, GateLayer layer) =>
        layer.Gates.Any(placed => !placed.IsConsecutive && chain.DimensionOf(placed.Width) > LargestForTensor);

    public bool Suits(IReadOnlyList<Layer> layers) =>
        layers.All(layer => layer is GateLayer { HasClosedForm: true })
        && (
            chain.CellDimension > LargestForTensor
            || Gates(layers).Any(g => chain.DimensionOf(g.Width) > LargestForTensor)
        );

    /// <summary>
    /// The proof that the layers are a run for all angles, or null if the symmetry does not come back.
    /// </summary>
    public SymmetryProof? TryProve(IReadOnlyList<Layer> layers)
    {
        Push Pushed(int cells) =>
            new Push(OnRing(layers, cells), Table).Advance(Push.Small).Advance(Push.Moderate, giveUp: true);
        int cells = Cells(layers);
        if (
            Pushed(cells) is not { Front.IsBack: true } shorter
            || Pushed(cells + 1) is not { Front.IsBack: true } longer
        )
        {
            return null;
        }

        // U·ρ·U† = μ·ρ is ρ·U·ρ† = U/μ.
        var phases = shorter.ExactScalars.Zip(longer.ExactScalars, (without, with) => without / with);
        return CutAction.Of(shorter, symmetry) with { Phases = [.. phases] };
    }

    /// <summary>Whether the layers are proved to break a generator, even up to phases.</summary>
    public bool Breaks(IReadOnlyList<Layer> layers, LocalSymmetry part)
    {
        var alone = Symmetry.GeneratedBy(part.Generator.WithGroupMatrix(null));
        var verdict = new ChainProof(alone, TableOf(alone)).Of(OnRing(layers, Cells(layers)));
        return verdict is ChainVerdict.Broken { Phase: null };
    }

    private static IEnumerable<PlacedGate> Gates(IEnumerable<Layer> layers) =>
        layers.Cast<GateLayer>().SelectMany(layer => layer.Gates);

    private DefectTable TableOf(Symmetry pushed) =>
        new(pushed, chain.SiteDimension, chain.WidthOf(pushed.Dimension)!.Value);

    /// <summary>Enough cells that no two gates overlap at both ends.</summary>
    private int Cells(IReadOnlyList<Layer> layers)
    {
        int sites = Gates(layers).Select(placed => 2 * placed.Width).Append(FewestSites).Max();
        return (sites + chain.Cell - 1) / chain.Cell;
    }

    private GateSequence OnRing(IReadOnlyList<Layer> layers, int cells) =>
        new GateSequence(Chain.Finite(chain.Factors, chain.Cell, Boundary.Ring), [.. Gates(layers)]).Repeated(cells);
}
