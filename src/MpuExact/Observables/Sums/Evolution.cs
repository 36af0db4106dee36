namespace MpuExact;

/// <summary>
/// A unitary model as maps of words, in the order in which they act, so many times over. Not thread-safe.
/// </summary>
internal sealed class Evolution
{
    private readonly Lazy<IReadOnlyList<WordMap>?> _undoing;

    private Evolution(IReadOnlyList<WordMap> steps, long repeat, Func<IReadOnlyList<WordMap>?> undoing) =>
        (Steps, Repeat, _undoing) = (steps, steps.Count == 0 ? 0 : repeat, new(undoing));

    public IReadOnlyList<WordMap> Steps { get; }

    public long Repeat { get; }

    /// <summary>The inverse of each step, or null if those of a rule or a tensor would have to be found.</summary>
    public IReadOnlyList<WordMap>? Undoing => _undoing.Value;

    public IEnumerable<(Angle Angle, int Conductor)> Numbers => Steps.Distinct().SelectMany(step => step.Numbers);

    /// <summary>The model's action on some wires on which its own repeat.</summary>
    /// <exception cref="InvalidMpuException">It is not unitary.</exception>
    public static Evolution Of(Mpu model, Wires wires)
    {
        int[] starts = wires.StartsOf(model.Form.Wires);
        if (model.Form is RuleForm form && starts[^1] == form.Wires.Count)
        {
            return new([form.Rule], 1, () => null);
        }

        var body = AsCircuit(model).Body;
        var maps = new LayerMaps(body.Chain, wires);
        List<WordMap> steps = body.Repeat == 0 ? [] : [.. body.Layers.Select(maps.Of)];
        return new(steps, body.Repeat, () =>
            model.Form is CircuitForm or GatesForm ? [.. body.Layers.Select(layer => maps.Of(layer.Inverse()))] : null
        );
    }

    /// <summary>The same matrix on every site.</summary>
    public static Evolution OnSite(Matrix unitary, Wires wires) =>
        Of(PeriodicCircuit.On(unitary.Rows).Then(unitary).ToMpu(), wires);

    /// <summary>The model as a circuit, whose one layer may be its tensor.</summary>
    public static PeriodicCircuit AsCircuit(Mpu model) => model.Form.Composable.ToCircuit();

    /// <summary>The image of a local operator after so many uses of the model.</summary>
    public WordSum<T> Apply<T>(WordSum<T> sum, long times = 1)
        where T : struct =>
        Repeated(sum, (BigInteger)Repeat * times, once => Steps.Aggregate(once, (image, step) => step.Apply(image)));

    /// <summary>
    /// The image of a sum over all cells. Terms that cancel against their translates are dropped at once.
    /// </summary>
    public WordSum<T> ApplyToSum<T>(WordSum<T> sum, long times = 1)
        where T : struct => Repeated(sum, (BigInteger)Repeat * times, once => Through(Steps, once));

    public static WordSum<T> Through<T>(IEnumerable<WordMap> steps, WordSum<T> sum)
        where T : struct => steps.Aggregate(sum, (image, step) => step.ApplyToSum(image));

    /// <summary>Once an operator has come back, whole cycles are left out.</summary>
    private static WordSum<T> Repeated<T>(WordSum<T> start, BigInteger times, Func<WordSum<T>, WordSum<T>> once)
        where T : struct
    {
        var image = start;
        for (long done = 1; done <= times; done++)
        {
            image = once(image);
            if (done < times && image.SameAs(start))
            {
                times = done + times % done;
            }
            else if (done == MpuLimits.Layers.Value)
            {
                MpuLimits.Layers.Check(times);
            }
        }

        return image;
    }
}
