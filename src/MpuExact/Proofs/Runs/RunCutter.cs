// Cutting a circuit into runs. A run is a short list of layers whose product is symmetric, up to a phase for each site.
// The layers so far are V·R₁·R₂⋯, where the R are runs and V, the pending layers, is not symmetric. One more layer L
// makes that L·V·R₁·R₂⋯, and the first of these rules that applies is used:
//
//   1. L undoes the last layer of V. Both are dropped.
//   2. V†·g·V is symmetric for each gate g of L. Then V†·L·V is strongly trivial, and L is dropped. This is tried if V
//      is empty, and if L has no closed form, when it is enough that each part of each gate is symmetric.
//   3. For some W made of the earliest layers of V, the product R = W†·L·V is symmetric. As L·V = W·R, the run R is
//      split off, and only W stays pending. The longest W is tried first, and the empty one last.
//   4. Otherwise L·V is pending. It is not symmetric, or rule 3 would have applied with the empty W. Rule 3 needs
//      closed forms, so once a layer without one is pending, only rule 1 can remove it.
//
// R is symmetric exactly when L·V and W take the symmetry to the same operator. A small ring compares the two first,
// as a difference there is a proof, and only what passes goes on to RunProofs. Each V remembers what each layer did to
// it, so a layer that has been met before costs a lookup.

namespace MpuExact;

/// <summary>What is pending after a layer, and the run that it completed, unless that is known to be trivial.</summary>
internal readonly record struct RunCut(Pending Pending, SymmetryProof? Run = null);

/// <summary>The pending layers V, in the order in which they act.</summary>
internal sealed class Pending
{
    private Pending(Pending? withoutLast, Layer[] layers) => (WithoutLast, Layers) = (withoutLast, layers);

    public Layer[] Layers { get; }

    public Pending? WithoutLast { get; }

    public bool IsEmpty => WithoutLast is null;

    /// <summary>V, then V without its last layer, and so on down to nothing.</summary>
    public IEnumerable<Pending> Beginnings => WithoutLast is null ? [this] : WithoutLast.Beginnings.Prepend(this);

    /// <summary>What each layer that has followed V did to it.</summary>
    public Dictionary<Layer, RunCut> KnownCuts { get; } = [];

    public static Pending Nothing() => new(null, []);

    public Pending Then(Layer layer)
    {
        MpuLimits.Run.Check(Layers.Length + 1);
        return new(this, [.. Layers, layer]);
    }
}

internal sealed class RunCutter(LayeredCircuit circuit, Symmetry symmetry, List<LocalSymmetry> parts)
{
    private readonly RunProofs _proofs = new(circuit.Chain, symmetry, parts);
    private readonly Lazy<SmallRing?> _ring = new(() => SmallRing.For(circuit, parts).FirstOrDefault());

    /// <summary>On the small ring, V·S·V† for each generator and charge S.</summary>
    private readonly Dictionary<Pending, List<Tensor<ulong>>> _images = [];

    public RunCut Add(Pending pending, Layer layer)
    {
        if (!pending.KnownCuts.TryGetValue(layer, out var cut))
        {
            cut = ApplyRules(pending, layer);
            pending.KnownCuts[layer] = cut;
        }

        return cut;
    }

    private RunCut ApplyRules(Pending pending, Layer layer)
    {
        // Rule 1.
        if (pending.Layers is [.., not TensorLayer and var last] && last.Inverse() == layer)
        {
            return new(pending.WithoutLast!);
        }

        // Rule 2.
        bool isClosed = layer.HasClosedForm && pending.Layers.All(earlier => earlier.HasClosedForm);
        if (
            layer is GateLayer gates
            && (!isClosed || (pending.IsEmpty && !PushedRun.ReachesFar(circuit.Chain, gates)))
            && IsSymmetricBehind(pending, gates)
        )
        {
            return new(pending);
        }

        // Rule 3. A shift or a tensor is often symmetric alone, and then its proof is as cheap as the small ring.
        var longer = pending.Then(layer);
        bool skipsTheRing = pending.IsEmpty && layer is not GateLayer;
        foreach (var kept in isClosed ? pending.Beginnings : [])
        {
            if (!skipsTheRing && DifferOnTheRing(longer, kept))
            {
                continue;
            }

            if (_proofs.Of([.. longer.Layers, .. Layer.Inverse(kept.Layers)]) is { } run)
            {
                return new(kept, run);
            }
        }

        // Rule 4.
        return new(longer);
    }

    /// <summary>Whether V†·g·V is symmetric for each part g of each gate of a layer.</summary>
    private bool IsSymmetricBehind(Pending pending, GateLayer layer)
    {
        if (pending.Layers.Any(earlier => earlier is TensorLayer || !earlier.HasClosedForm))
        {
            return false;
        }

        var pulledBack =
            from placed in layer.Gates
            from part in placed.PartsOn(circuit.Chain)
            select part.After(Layer.Inverse(pending.Layers));
        return pulledBack.All(op => parts.TrueForAll(generator => generator.Keeps(op)));
    }

    private bool DifferOnTheRing(Pending first, Pending second)
    {
        if (_ring.Value is not { } ring)
        {
            return false;
        }

        var (firstImages, secondImages) = (ImagesOn(ring, first), ImagesOn(ring, second));
        return parts.Index().Any(part => !ring.Agree(part.Item, firstImages[part.Index], secondImages[part.Index]));
    }

    private List<Tensor<ulong>> ImagesOn(SmallRing ring, Pending pending)
    {
        if (!_images.TryGetValue(pending, out var images))
        {
            images = parts.ConvertAll(part => ring.Image(part, pending.Layers));
            _images[pending] = images;
        }

        return images;
    }
}
