// Proving that a circuit is not symmetric. A small ring or the exact comparison shows that some polynomial in the
// phases is not zero. For parameters, some rational multiples of π then break the symmetry, and they are looked for.
// For angles given as numbers, the polynomial must not vanish at those numbers. It cannot if their phases are
// algebraically independent: by Lindemann–Weierstrass for radians that are independent over Q, and by Gelfond–Schneider
// for one irrational multiple of π. Otherwise, and for gates with no closed form, a ring in exact enclosures is tried.

namespace MpuExact;

internal sealed class Refutation(LayeredCircuit whole, Symmetry symmetry, List<LocalSymmetry> parts)
{
    /// <summary>The denominators n of the multiples of π/n that are tried, each a few times.</summary>
    private static readonly int[] Denominators = [2, 3, 4, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 101, 1009];

    private const string NotForAll = "not for all values of the parameters";

    private const int TriesForEachDenominator = 2;

    /// <summary>The most layers, with all repeats, through which the symmetry is pushed.</summary>
    private const int MostPushed = 1024;

    private readonly PushedRun _pushes = new(whole.Chain, symmetry);

    /// <exception cref="InvalidMpuException">A ring shows that the circuit is not symmetric.</exception>
    public void TryOnRings(LayeredCircuit circuit)
    {
        if (!HasClosedForm(circuit) && InEnclosures() is { } refusal)
        {
            throw refusal;
        }

        if (HasClosedForm(circuit) && OnRings(circuit) is { } broken)
        {
            throw Describe(RefusalOf(broken), circuit, values => OnRings(values, broken) is not null);
        }

        bool isPushed =
            _pushes.Suits(circuit.Layers) && (BigInteger)circuit.Repeat * circuit.Layers.Count <= MostPushed;
        if (isPushed && parts.Find(part => _pushes.Breaks(circuit.Unrolled(), part)) is { } lost)
        {
            throw Describe(RefusalOf(lost), circuit, values => _pushes.Breaks(values.Unrolled(), lost));
        }
    }

    /// <exception cref="InvalidMpuException">A layer is not, for all angles, an MPU with a symmetry.</exception>
    public void TryOnTensor(TensorLayer layer, Symmetry wanted)
    {
        if (layer.Tensor.IsExact)
        {
            _ = SymmetryProof.Of(new NormalTensor(layer.Tensor.AtZero), wanted);
            return;
        }

        try
        {
            FamilyProof.Require(layer.Tensor, wanted);
        }
        catch (InvalidMpuException error)
        {
            var found = error.Refusal;
            InvalidMpuException Refuse(string why) =>
                new(new(found.Reason, $"{found.Message}: {why}", found.RingLength));
            bool Breaks(LayeredCircuit values) =>
                !values.FreeAngles.Any() && RefusalAsTensor(values, wanted) is not null;
            throw Describe(Refuse, whole.Of(layer), Breaks);
        }
    }

    /// <summary>The refusal of some layers that are known not to be symmetric.</summary>
    public Exception Of(LayeredCircuit run)
    {
        TryOnRings(run);
        if (!HasClosedForm(run))
        {
            return new NotConstructedException(
                "undecided: a gate whose exponential has no closed form is not symmetric by itself, "
                    + "and yet no short ring shows that the circuit breaks the symmetry"
            );
        }

        if (!run.FreeAngles.Any() && RefusalAsTensor(run, symmetry) is { } refusal)
        {
            return refusal;
        }

        if (run.Layers is [TensorLayer layer])
        {
            TryOnTensor(layer, symmetry);
        }

        RunProofs.RequireOnlyGatesAndShifts(run.Layers);
        var broken = parts.First(part => !part.CommutesWith(run.Layers));
        return Describe(RefusalOf(broken), run, values => !broken.CommutesWith(values.Layers));
    }

    /// <summary>For what is not symmetric for all angles, if the given ones may be related.</summary>
    public static NotConstructedException Undecided() =>
        new(
            "undecided: it is not a symmetric MPU for all angles, but the irrational numbers "
                + "given as angles may be related so that it is one for them"
        );

    /// <summary>Why exact layers are not an MPU that is symmetric up to phases, or null if they are one.</summary>
    private static InvalidMpuException? RefusalAsTensor(LayeredCircuit exact, Symmetry wanted)
    {
        try
        {
            _ = SymmetryProof.Of(new NormalTensor(Layer.ToTensor(exact.Layers, exact.Chain)), wanted);
            return null;
        }
        catch (InvalidMpuException refusal)
        {
            return refusal;
        }
    }

    private static bool HasClosedForm(LayeredCircuit circuit) => circuit.Layers.All(layer => layer.HasClosedForm);

    private static Func<string, Exception> RefusalOf(LocalSymmetry broken) =>
        why => Refusals.Breaks(broken.Generator, why);

    /// <summary>The refusal at one point, if the whole circuit is proved to break the symmetry there.</summary>
    private InvalidMpuException? InEnclosures()
    {
        // What is pending differs from the whole by runs that are symmetric only up to phases, so the whole is tried.
        string[] parameters = [.. whole.Parameters.Intersect(whole.FreeAngles.SelectMany(angle => angle.Parameters))];
        var random = new Random(1);
        var values = parameters.ToDictionary(name => name, _ => Cyclotomic.Fraction(random.Next(10, 100), 100));
        var settings = parameters.Select(name => $"{name} = {values[name].ToDecimalString()}");
        string why =
            parameters.Length == 0
                ? "it fails for the angles given"
                : $"{NotForAll}; it fails at {string.Join(", ", settings)}";
        return EnclosedRing.FindBroken(whole, symmetry, values) is { } broken ? Refusals.Breaks(broken, why) : null;
    }

    private LocalSymmetry? OnRings(LayeredCircuit circuit, LocalSymmetry? only = null) =>
        SmallRing
            .For(circuit, parts)
            .Select(ring => ring.FindBroken(only is null ? parts : [only], circuit))
            .FirstOrDefault(broken => broken is not null);

    private Exception Describe(
        Func<string, Exception> refusal,
        LayeredCircuit circuit,
        Func<LayeredCircuit, bool> breaks
    )
    {
        var free = whole.FreeAngles.ToList();
        if (!FreeAngle.AreIndependent([.. circuit.FreeAngles]))
        {
            return InEnclosures() ?? (Exception)Undecided();
        }

        string[] parameters = [.. whole.Parameters.Intersect(free.SelectMany(angle => angle.Parameters))];
        if (parameters.Length == 0)
        {
            return refusal(free.Count == 0 ? "the circuit as a whole breaks it" : "it fails for the angles given");
        }

        var random = new Random(1);
        foreach (int n in Denominators.SelectMany(n => Enumerable.Repeat(n, TriesForEachDenominator)))
        {
            var values = parameters.ToDictionary(name => name, _ => Cyclotomic.Fraction(random.Next(1, n), n));
            var fixedCircuit = circuit.At(values);
            if (FreeAngle.AreIndependent([.. fixedCircuit.FreeAngles]) && breaks(fixedCircuit))
            {
                var settings = parameters.Select(name => $"{name} = {NearPi.Spell(values[name])}");
                return refusal($"{NotForAll}; it fails at {string.Join(", ", settings)}");
            }
        }

        return refusal(NotForAll);
    }
}
