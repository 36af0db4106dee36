namespace MpuExact;

/// <summary>Something that should vanish does not, by more than the tolerance and than rounding explains.</summary>
internal sealed class NotRoundedException(Refusal refusal, double residual) : Exception(refusal.Message)
{
    public Refusal Refusal => refusal;

    public double Residual => residual;
}

/// <summary>Judges the relative norms that vanish for a symmetric MPU, and keeps the largest.</summary>
internal sealed class Residuals
{
    /// <summary>How much larger than the rounding of the tensor a norm may be that is only rounding.</summary>
    public const int RoundingGain = 100;

    private const double UsualTolerance = 1e-3;
    private const double LargestTolerance = 0.01;

    private readonly Precision _precision;
    private double _rounding;

    /// <exception cref="ArgumentException">The tolerance is out of range.</exception>
    public Residuals(double? tolerance, Precision precision)
    {
        if (tolerance is not (null or (> 0 and <= LargestTolerance)))
        {
            throw new ArgumentException("the tolerance must be above 0 and at most 0.01");
        }

        (Tolerance, _precision) = (tolerance ?? Math.Max(UsualTolerance, precision.AfterGauge), precision);
    }

    /// <summary>The largest norm that is rounded.</summary>
    public double Tolerance { get; }

    /// <summary>The size below which a vector is noise.</summary>
    public double Noise => Math.Min(Tolerance, Math.Max(_precision.OfEntries, _rounding));

    /// <summary>The same, after a change of gauge.</summary>
    public double NoiseAfterGauge => Math.Min(Tolerance, Math.Max(_precision.AfterGauge, Noise));

    /// <summary>The relative spacing of the given floats.</summary>
    public double Epsilon => _precision.Epsilon;

    public double Largest { get; private set; }

    /// <summary>Takes note that the gauge magnifies the rounding of the entries by some factor.</summary>
    /// <exception cref="InconclusiveException">Rounding then exceeds the tolerance.</exception>
    public void AllowFor(double condition)
    {
        _rounding = condition * _precision.Epsilon;
        if (!(_rounding <= Tolerance))
        {
            throw InconclusiveException.IllConditioned(_rounding);
        }
    }

    /// <exception cref="NotRoundedException">The norm is too large.</exception>
    /// <exception cref="InconclusiveException">It is too large, but may be only rounding.</exception>
    public void Require(RefusalReason reason, string what, double norm, double rounding = 0) =>
        Largest = norm <= Tolerance ? Math.Max(Largest, norm) : throw Failure(reason, what, norm, rounding);

    /// <param name="reason">What fails.</param>
    /// <param name="what">The subject of the norm.</param>
    /// <param name="norm">Its value.</param>
    /// <param name="rounding">By how much rounding can change this norm, if that is more than for others.</param>
    public Exception Failure(RefusalReason reason, string what, double norm, double rounding = 0)
    {
        (norm, rounding) = (double.IsFinite(norm) ? norm : 1, Math.Max(rounding, _rounding));
        string message = $"the residual of {what} is {norm:0.0e0}, which is too large to round";
        return norm > RoundingGain * rounding
            ? new NotRoundedException(new(reason, message), norm)
            : InconclusiveException.IllConditioned(Math.Max(norm, rounding));
    }
}
