namespace MpuExact;

/// <summary>
/// The tensor of a site, with the legs out, in, left and right, as a finite sum Σ e^(iθ)·U_θ like an
/// <see cref="AngleMatrix"/>.
/// </summary>
internal sealed class AngleTensor
{
    /// <summary>Terms of one shape, at least one. Those with one angle add up.</summary>
    public AngleTensor(IEnumerable<(Angle Angle, Tensor<Cyclotomic> Tensor)> terms)
    {
        var sums = terms
            .GroupBy(term => term.Angle, term => term.Tensor)
            .Select(same => (Angle: same.Key, Tensor: same.Aggregate((a, b) => a + b)))
            .ToList();
        MpuLimits.Phases.Check(sums.Count);
        var nonzero = sums.FindAll(term => !term.Tensor.IsZero);
        Terms = nonzero.Count > 0 ? nonzero : [(Angle.Zero, sums[0].Tensor)];
    }

    public IReadOnlyList<(Angle Angle, Tensor<Cyclotomic> Tensor)> Terms { get; }

    public IEnumerable<FreeAngle> FreeAngles => Terms.SelectMany(term => term.Angle.Multiples.Keys).Distinct();

    public bool IsExact => !FreeAngles.Any();

    /// <summary>The tensor where all free angles are 0.</summary>
    public MpuTensor AtZero => With(_ => 1);

    public static AngleTensor Of(MpuTensor tensor) => new([(Angle.Zero, tensor.Named)]);

    /// <summary>Sites side by side as one, round a ring.</summary>
    /// <exception cref="ArgumentException">Neighbouring bonds differ.</exception>
    public static AngleTensor OfCell(IReadOnlyList<AngleTensor> sites)
    {
        MpuTensor.RequireMatchingBonds([.. sites.Select(site => site.Terms[0].Tensor)]);
        return sites.Aggregate(Beside);
    }

    public int SizeOf(Leg leg) => Terms[0].Tensor.SizeOf(leg);

    /// <summary>The tensor with a number in place of each phase.</summary>
    public MpuTensor With(Func<Angle, Cyclotomic> phase) =>
        new(Terms.Select(term => phase(term.Angle) * term.Tensor).Aggregate((a, b) => a + b));

    public AngleTensor Block(int sites) =>
        IsExact ? Of(AtZero.Block(sites)) : OfCell([.. Enumerable.Repeat(this, sites)]);

    public AngleTensor Adjoint() =>
        new(Terms.Select(term => (-term.Angle, new MpuTensor(term.Tensor).Adjoint().Named)));

    public AngleTensor Conjugate() => new(Terms.Select(term => (-term.Angle, term.Tensor.Conjugate())));

    /// <summary>The image under a linear map of tensors.</summary>
    public AngleTensor Map(Func<MpuTensor, MpuTensor> linear) =>
        new(Terms.Select(term => (term.Angle, linear(new(term.Tensor)).Named)));

    /// <summary>The tensor with some parameters fixed at rational multiples of π.</summary>
    public AngleTensor At(IReadOnlyDictionary<string, Cyclotomic> halfTurns) =>
        new(from term in Terms let known = term.Angle.At(halfTurns) select (known.Free, known.Phase * term.Tensor));

    private static AngleTensor Beside(AngleTensor left, AngleTensor right)
    {
        MpuLimits.Phases.Check((long)left.Terms.Count * right.Terms.Count);
        return new(
            from a in left.Terms
            from b in right.Terms
            select (a.Angle + b.Angle, SiteTensors.Beside(a.Tensor, b.Tensor))
        );
    }
}
