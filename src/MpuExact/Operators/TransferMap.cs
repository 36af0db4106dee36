using static MpuExact.Leg;

namespace MpuExact;

/// <summary>The map X ↦ Σ upper[o,i]·X·lower[o,i]†/weight on the bonds of two operators.</summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed class TransferMap
{
    // With the denominators cleared, only the entries of a result are brought to lowest terms.
    private readonly Tensor<Cyclotomic> _ket;
    private readonly Tensor<Cyclotomic> _bra;
    private readonly Cyclotomic _divisor;

    /// <summary>The map of two operators on the same sites, over a nonzero weight.</summary>
    /// <exception cref="ArgumentException">The sites differ.</exception>
    public TransferMap(Mpo upper, Mpo lower, Cyclotomic weight)
    {
        upper.RequireSameSite(lower);
        _ket = upper.Integral.Numerators;
        _bra = lower.Integral.Conjugates.Prime(Left, Right);
        _divisor = weight * upper.Integral.Denominator * lower.Integral.Denominator;
    }

    /// <summary>The map X ↦ Σ A·X·A†/weight, which carries X from the right bond to the left.</summary>
    public static TransferMap Leftwards(Mpo mpo, Cyclotomic weight) => new(mpo, mpo, weight);

    /// <summary>Its adjoint X ↦ Σ A†·X·A/weight, for a real weight.</summary>
    public static TransferMap Rightwards(Mpo mpo, Cyclotomic weight) => Leftwards(mpo.Mirror().Conjugate(), weight);

    /// <summary>The image of a matrix whose row is the upper bond, and whose column is the lower.</summary>
    public Matrix Apply(Matrix x)
    {
        if ((x.Rows, x.Columns) != (_ket.SizeOf(Right), _bra.SizeOf(Right.Prime)))
        {
            throw new ArgumentException($"The matrix must be {_ket.SizeOf(Right)}×{_bra.SizeOf(Right.Prime)}.");
        }

        var denominator = x.Denominator;
        var sum = _ket * (denominator * x).WithLegs(Right, Right.Prime) * _bra;
        return sum.ToMatrix(Left, Left.Prime) / (denominator * _divisor);
    }

    /// <summary>The map as a matrix, on the entries of X row by row.</summary>
    public Matrix ToMatrix() => (_ket * _bra).ToMatrix([Left, Left.Prime], [Right, Right.Prime]) / _divisor;

    /// <summary>Applies the map until it changes nothing, but at most so many times.</summary>
    internal (Matrix Last, bool IsFixed) Settle(Matrix start, int mostSteps)
    {
        var x = start;
        for (int step = 0; step < mostSteps; step++)
        {
            var next = Apply(x);
            if (next == x)
            {
                return (x, true);
            }

            x = next;
        }

        return (x, false);
    }
}

public sealed partial class Mpo
{
    /// <summary>The tensor as algebraic integers over one denominator, kept for its transfer maps.</summary>
    internal ClearedTensor Integral => field ??= new(Named);

    internal sealed class ClearedTensor
    {
        public ClearedTensor(Tensor<Cyclotomic> tensor)
        {
            Denominator = tensor.Denominator();
            Numerators = Denominator * tensor;
        }

        public BigInteger Denominator { get; }

        public Tensor<Cyclotomic> Numerators { get; }

        public Tensor<Cyclotomic> Conjugates => field ??= Numerators.Conjugate();
    }
}
