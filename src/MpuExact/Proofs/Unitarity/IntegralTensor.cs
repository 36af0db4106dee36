using System.Collections.Concurrent;

namespace MpuExact;

/// <summary>
/// An exact tensor with its denominator cleared once, so that reducing it needs one inverse for each prime.
/// </summary>
internal sealed class IntegralTensor
{
    private readonly Tensor<Cyclotomic> _numerators;
    private readonly ConcurrentDictionary<int, Tensor<Cyclotomic>> _conjugates = [];

    /// <summary>The numerators as one row, laid out for dense reduction, if they suit that.</summary>
    private readonly Lazy<IntegralRows?> _inOneRow;

    public IntegralTensor(Tensor<Cyclotomic> tensor)
    {
        Denominator = tensor.Denominator();
        _numerators = Denominator * tensor;
        _inOneRow = new(LayOut);
    }

    public BigInteger Denominator { get; }

    public Tensor<ulong> Under(Reduction reduction)
    {
        var field = reduction.Field;
        return field.Inverse(field.Reduce(Denominator)) * NumeratorsUnder(reduction);
    }

    private Tensor<ulong> NumeratorsUnder(Reduction reduction)
    {
        if (reduction.IsDense && _inOneRow.Value is { } row)
        {
            return new(_numerators.Shape, new DenseResidues(row.Image(reduction.Field, reduction.Power)));
        }

        var conjugate = _conjugates.GetOrAdd(reduction.Power, power => _numerators.Map(value => value.Galois(power)));
        return conjugate.Reduce(reduction.Field, reduction.IsDense);
    }

    private IntegralRows? LayOut()
    {
        var (shape, basis) = (_numerators.Shape, ZumbroichBasis.Of(_numerators.Conductor()));
        bool suits =
            shape.Count <= ArithmeticLimits.Dimension.Value
            && DenseEmbeddings.Suit(shape.Count, _numerators.Values().Count, basis);
        return suits ? IntegralRows.Of(_numerators.ToMatrix([], shape.Legs), basis) : null;
    }
}
