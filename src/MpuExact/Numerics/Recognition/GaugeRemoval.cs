// Finds the exact MPU that a numerical gauge, scale and phase hide.
//
// An MPU's operator on a ring of one site is unitary, so it has a large entry t, and U/t has neither scale nor phase.
// In a standard basis it has no gauge either, and its entries are recognised in one small field after another. The
// modulus of t then follows exactly from unitarity. Every step is a guess, so a tensor is returned only if it is near
// the given one and is proved unitary.

namespace MpuExact;

internal sealed class GaugeRemoval
{
    private const int MostSeeds = 6;
    private const int MostTracesTested = 64;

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
        _bases = new(_unscaled, form.Cut.Sigma, zero: Math.Min(100 * tolerance, 0.05));
        _plainCandidates = new(() => [.. InBases(_bases.Seeds())]);
    }

    /// <summary>Whether a tensor is proved to be an MPU.</summary>
    public static bool IsUnitary(MpuTensor tensor) =>
        tensor.OnRing(1).IsUnitary && Mpu.FromTensor(tensor).Certify().IsValid;

    /// <summary>The exact MPU in the first of these fields that has one, or null.</summary>
    public Guess? Find(IEnumerable<int?> conductors)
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

    private Guess? FirstExact(IEnumerable<FloatTensor> candidates, Recognizer recognizer) =>
        candidates.Select(candidate => Exact(candidate, recognizer)).FirstOrDefault(found => found is not null);

    /// <summary>Traces do not depend on the gauge, so a field that lacks them need not be tried.</summary>
    private bool KnowsTraces(Recognizer recognizer)
    {
        var letters = _unscaled.Letters.OrderByDescending(letter => letter.Norm()).Take(MostTracesTested).ToList();
        var traces = letters.SelectMany(a => (Complex[])[a.Trace(), (a * letters[0]).Trace()]);
        return traces.All(trace => recognizer.Recognize(trace) is not null);
    }

    private Guess? Exact(FloatTensor candidate, Recognizer recognizer)
    {
        if (recognizer.Recognize(candidate) is not { } unscaled || ExactPivot(unscaled, recognizer) is not { } pivot)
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
        double mean = _form.Cut.Size(restored - _form.Tensor / Complex.Exp(new(logScale - _form.LogScale, phase)));
        if (!(mean <= _tolerance) || !IsUnitary(exact))
        {
            return null;
        }

        // The mean is taken on the trimmed tensor. This is taken on the given one, and sees its rare states.
        var search = new WorstState(
            new BalancedCell(FloatTensor.Of(exact)).Over(0),
            _form.Given.Over(new(logScale, phase))
        );
        double distance = Math.Max(mean, search.Search(_tolerance).Defect);
        return distance <= _tolerance ? new(exact, distance) { LogScale = logScale, Phase = phase } : null;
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
