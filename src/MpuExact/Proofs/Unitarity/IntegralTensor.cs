using System.Collections.Concurrent;

namespace MpuExact;

/// <summary>
/// An exact tensor with its denominator cleared once, so that reducing it needs one inverse for each prime.
/// </summary>
internal sealed class IntegralTensor
{
    private readonly Tensor<Cyclotomic> _numerators;
    private readonly ConcurrentDictionary<int, Tensor<Cyclotomic>> _conjugates = [];

    public IntegralTensor(Tensor<Cyclotomic> tensor)
    {
        Denominator = tensor.Denominator();
        _numerators = Denominator * tensor;
    }

    public BigInteger Denominator { get; }

    public Tensor<ulong> Under(Reduction reduction)
    {
        var conjugate = _conjugates.GetOrAdd(reduction.Power, power => _numerators.Map(value => value.Galois(power)));
        var field = reduction.Field;
        return field.Inverse(field.Reduce(Denominator)) * conjugate.Reduce(field, reduction.IsDense);
    }
}
