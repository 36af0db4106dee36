using System.Collections.Immutable;

namespace MpuExact;

/// <summary>
/// The one circuit behind the public ones: layers on a periodic chain, a ring or an open chain, in the order in which
/// they act, so many times over. Immutable.
/// </summary>
/// <param name="Chain">What it acts on.</param>
/// <param name="Parameters">The names of its free angles.</param>
/// <param name="Layers">The layers of one repeat.</param>
/// <param name="Repeat">How many times they act.</param>
internal sealed record LayeredCircuit(
    Chain Chain,
    IReadOnlyList<string> Parameters,
    ImmutableList<Layer> Layers,
    long Repeat = 1
)
{
    public IEnumerable<FreeAngle> FreeAngles =>
        Repeat == 0 ? [] : Layers.SelectMany(layer => layer.FreeAngles).Distinct();

    /// <summary>The circuit without layers.</summary>
    public static LayeredCircuit On(Chain chain) => new(chain, [], []);

    /// <summary>Other layers on the same chain, acting once.</summary>
    public LayeredCircuit Of(params IEnumerable<Layer> layers) => new(Chain, Parameters, [.. layers]);

    /// <summary>The circuit followed by a layer. If it repeats, its repeats are written out first.</summary>
    public LayeredCircuit Then(Layer layer) => new(Chain, Parameters, Unrolled().Add(layer));

    public LayeredCircuit Inverse() => this with { Layers = [.. Layer.Inverse(Layers)] };

    public LayeredCircuit Conjugate() => this with { Layers = Layers.ConvertAll(layer => layer.Conjugate()) };

    public LayeredCircuit Reflected() => this with { Layers = Layers.ConvertAll(layer => layer.Reflected(Chain)) };

    /// <summary>The circuit with some parameters fixed at rational multiples of π.</summary>
    public LayeredCircuit At(IReadOnlyDictionary<string, Cyclotomic> halfTurns) =>
        new(Chain, [.. Parameters.Except(halfTurns.Keys)], Layers.ConvertAll(layer => layer.At(halfTurns)), Repeat);

    /// <summary>The layers of all the repeats.</summary>
    public ImmutableList<Layer> Unrolled()
    {
        if (Repeat == 1 || Layers.IsEmpty)
        {
            return Layers;
        }

        MpuLimits.Layers.Check((BigInteger)Layers.Count * Repeat);
        return [.. Enumerable.Repeat(Layers, (int)Repeat).SelectMany(layers => layers)];
    }

    /// <summary>The layers of one repeat, for a question about one operator.</summary>
    /// <exception cref="ArgumentException">An angle is free.</exception>
    public ImmutableList<Layer> ExactLayers()
    {
        const string Need = "this needs one exact operator, but ";
        var free = FreeAngles.ToList();
        if (free.Count == 0)
        {
            return Repeat == 0 ? [] : Layers;
        }

        if (Layers.Any(layer => !layer.HasClosedForm))
        {
            throw new ArgumentException(Need + "a gate is an exponential that has no closed form");
        }

        if (free.Exists(angle => angle.IsNumber))
        {
            throw new ArgumentException(
                Need + "an angle of the model is no rational multiple of pi; write it as one, such as pi/10 for 0.3"
            );
        }

        string[] used = [.. Parameters.Intersect(free.SelectMany(angle => angle.Parameters))];
        throw new ArgumentException(Need + "the model has free angles").MendedBy(RemedyKind.FixParameters, used);
    }
}
