using static MpuExact.Leg;

namespace MpuExact;

/// <summary>One map from a tensor's numbers to a prime field: ζ goes to the field's root to the given power.</summary>
internal sealed record Reduction(PrimeField Field, bool IsDense, int Power);

/// <summary>The images of a tensor modulo primes, stored densely or sparsely, whichever multiplies faster.</summary>
internal sealed class Reductions
{
    /// <summary>How many terms of a dense product take the time of one term of a sparse one, as measured.</summary>
    private const double DenseTermsPerSparseTerm = 100;

    /// <summary>How many terms of a dense product take the time of moving and reducing one of its entries.</summary>
    private const double DenseTermsPerEntry = 200;

    private readonly MpuTensor _tensor;
    private readonly int _conductor;
    private readonly bool _dense;
    private readonly IntegralTensor _ket;
    private readonly IReadOnlyList<PrimeField> _first;

    /// <param name="tensor">The tensor.</param>
    /// <param name="dense">Whether residues are stored densely. By default the cheaper way is taken.</param>
    /// <param name="first">Primes to take before the usual ones. No result depends on them.</param>
    public Reductions(MpuTensor tensor, bool? dense = null, IReadOnlyList<PrimeField>? first = null)
    {
        _first = first ?? [];
        _tensor = tensor;
        _conductor = tensor.Named.Conductor();
        _dense = dense ?? DenseIsCheaper(tensor);
        _ket = new(tensor.Named);
    }

    /// <summary>The denominator of the tensor.</summary>
    public BigInteger Denominator => _ket.Denominator;

    /// <summary>
    /// For one prime after another, its reductions at every embedding, up to complex conjugation, which only exchanges
    /// U and U†. No prime divides d, the tensor's denominator or <paramref name="avoided"/>.
    /// </summary>
    public IEnumerable<Reduction[]> ByPrime(BigInteger avoided)
    {
        int[] powers = [.. Integers.Units(_conductor).Where(power => power == 1 || 2 * power < _conductor)];
        var small = _dense ? DenseResidueMatrix.Fields(_conductor) : [];
        var large = PrimeField.Splitting(_conductor);
        var all = _first
            .Select(field => (field, false))
            .Concat(small.Select(field => (field, true)))
            .Concat(large.Select(field => (field, false)));
        foreach (var (field, dense) in all)
        {
            if (field.Reduce(avoided * Denominator * _tensor.PhysicalDimension) != 0)
            {
                yield return Array.ConvertAll(powers, power => new Reduction(field, dense, power));
            }
        }
    }

    public DoubleLayer Layer(Reduction reduction)
    {
        var ket = _ket.Under(reduction);
        var bra = _ket.Under(reduction with { Power = -reduction.Power });
        return new(reduction.Field, ket, bra.Prime(In, Left, Right));
    }

    /// <summary>Compares the two costs of applying every letter to one vector with about D nonzero entries.</summary>
    private static bool DenseIsCheaper(MpuTensor tensor)
    {
        double d = tensor.PhysicalDimension;
        double bond = tensor.BondDimension;
        double nonzero = tensor.Named.Values().Count;
        double entries = d * d * bond * bond;
        double sparseTerms = nonzero + nonzero * nonzero / (d * bond);
        double denseTerms = entries * ((d + 1) * bond + DenseTermsPerEntry);
        return denseTerms < DenseTermsPerSparseTerm * sparseTerms;
    }
}
