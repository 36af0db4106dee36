// Finds the exact MPU that a numerical gauge, scale and phase hide.
//
// An MPU's operator on a ring of one site is unitary, so it has a large entry t, and U/t has neither scale nor phase.
// In a standard basis it has no gauge either, and its entries are recognised in one small field after another. The
// modulus of t then follows exactly from unitarity. Every step is a guess, so a tensor is returned only if it is near
// the given one and is proved unitary.

namespace MpuExact;

/// <summary>
/// An exact MPU, whose operator on L sites times (scale·e^(i·phase))ᴸ is near that of a tensor of floats.
/// </summary>
internal sealed record Ungauged(MpuTensor Tensor, double LogScale, double Phase, double Distance);

internal sealed class GaugeRemoval
{
    private const int MostSeeds = 6;
    private const int MostTracesTested = 64;

    /// <summary>Entries that need a larger field together were recognised by chance.</summary>
    private const int LargestConductor = 2000;

    private readonly CanonicalForm _form;
    private readonly Precision _precision;
    private readonly double _tolerance;
    private readonly Complex _pivot;
    private readonly FloatTensor _unscaled;
    private readonly StandardBasis _bases;
    private readonly Lazy<FloatTensor[]> _plainCandidates;
    private readonly Dictionary<FloatTensor, FloatMatrix> _basisOf = [];

    /// <summary>For a tensor that is <see cref="CanonicalForm.IsUnitaryOnOneSite"/>.</summary>
    public GaugeRemoval(CanonicalForm form, Precision precision, double tolerance)
    {
        (_form, _precision, _tolerance) = (form, precision, tolerance);
        _pivot = form.Tensor.OnOneSite().Enumerate().MaxBy(z => Math.Round(z.Magnitude, 3));
        _unscaled = form.Tensor / _pivot;
        _bases = new(_unscaled, form.Sigma, zero: Math.Min(100 * tolerance, 0.05));
        _plainCandidates = new(() => [.. InBases(_bases.Seeds())]);
    }

    /// <summary>Whether a tensor is proved to be an MPU.</summary>
    public static bool IsUnitary(MpuTensor tensor) =>
        tensor.OnRing(1).IsUnitary && Mpu.FromTensor(tensor).Certify().IsValid;

    /// <summary>The exact MPU in the first of these fields that has one, or null.</summary>
    public Ungauged? Find(IEnumerable<int?> conductors)
    {
        var recognizers = conductors.Select(n => new Recognizer(_precision.Epsilon, _tolerance, n)).Where(KnowsTraces);
        var possible = new List<Recognizer>();
        foreach (var recognizer in recognizers)
        {
            possible.Add(recognizer);
            if (FirstExact(_plainCandidates.Value, recognizer) is { } found)
            {
                return found;
            }
        }

        foreach (var recognizer in possible)
        {
            var seeds = _bases.Seeds(z => recognizer.Recognize(z)?.Value.ToComplex());
            if (FirstExact(InBases(seeds), recognizer) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private IEnumerable<FloatTensor> InBases(IEnumerable<FloatMatrix> seeds)
    {
        foreach (var basis in seeds.Take(MostSeeds).Select(_bases.From).OfType<FloatMatrix>())
        {
            var tensor = basis * _unscaled * basis.Inverse();
            _basisOf[tensor] = basis;
            yield return tensor;
        }
    }

    private Ungauged? FirstExact(IEnumerable<FloatTensor> candidates, Recognizer recognizer) =>
        candidates.Select(candidate => Exact(candidate, recognizer)).FirstOrDefault(found => found is not null);

    /// <summary>Traces do not depend on the gauge, so a field that lacks them need not be tried.</summary>
    private bool KnowsTraces(Recognizer recognizer)
    {
        var letters = _unscaled.Letters.OrderByDescending(letter => letter.Norm()).Take(MostTracesTested).ToList();
        var traces = letters.SelectMany(a => (Complex[])[a.Trace(), (a * letters[0]).Trace()]);
        return traces.All(trace => recognizer.Recognize(trace) is not null);
    }

    private Ungauged? Exact(FloatTensor candidate, Recognizer recognizer)
    {
        if (Recognized(candidate, recognizer) is not { } unscaled || ExactPivot(unscaled, recognizer) is not { } pivot)
        {
            return null;
        }

        // A scale or a phase that is only rounding is no change, and counts towards the distance.
        var (logScale, phase) = (_form.LogScale, (_pivot / pivot.ToComplex()).Phase);
        var factor = Complex.Exp(new(logScale, phase));
        if ((factor - 1).Magnitude <= _precision.AfterGauge)
        {
            (logScale, phase) = (0, 0);
        }

        var exact = new MpuTensor(pivot * unscaled.Named);
        var basis = _basisOf[candidate];
        var restored = basis.Inverse() * FloatTensor.Of(exact) * basis;
        double distance = _form.Size(restored - _form.Tensor / Complex.Exp(new(logScale - _form.LogScale, phase)));
        return distance <= _tolerance && IsUnitary(exact) ? new(exact, logScale, phase, distance) : null;
    }

    private static MpuTensor? Recognized(FloatTensor tensor, Recognizer recognizer)
    {
        var entries = new List<(int, int, int, int, Cyclotomic)>();
        long conductor = 1;
        foreach (var (output, input, left, right, z) in tensor.Entries())
        {
            if (recognizer.Recognize(z) is not var (value, _))
            {
                return null;
            }

            conductor = Integers.Lcm(conductor, value.Conductor);
            if (conductor > LargestConductor)
            {
                return null;
            }

            entries.Add((output, input, left, right, value));
        }

        return MpuTensor.FromEntries(tensor.Physical, tensor.Left, entries);
    }

    /// <summary>
    /// A number that makes the tensor unitary on one site. It has the pivot's phase if that is recognised.
    /// </summary>
    private Cyclotomic? ExactPivot(MpuTensor unscaled, Recognizer recognizer)
    {
        var ring = unscaled.OnRing(1);
        if ((ring.Adjoint() * ring).AsScalar() is not { IsZero: false } norm)
        {
            return null;
        }

        var squared = 1 / norm;
        if (recognizer.Recognize(_pivot) is var (pivot, _) && pivot.AbsSquared() == squared)
        {
            return pivot;
        }

        if (!squared.TryFindModulusRoot(out var root))
        {
            return null;
        }

        return recognizer.Recognize(_pivot / root.ToComplex()) is var (phase, _) && phase.AbsSquared() == 1
            ? root * phase
            : root;
    }
}
