using FloatMatrix = MathNet.Numerics.LinearAlgebra.Matrix<System.Numerics.Complex>;

namespace MpuExact.Tests;

public enum GaugeKind
{
    Diagonal,
    Triangular,
    Dense,
}

/// <summary>Gauges whose entries span many powers of ten.</summary>
internal sealed class BadGauges(int seed)
{
    private readonly Random _random = new(seed);
    private readonly NumericalArrays _arrays = new(seed);

    /// <summary>G and its inverse.</summary>
    public (FloatMatrix Gauge, FloatMatrix Inverse) Next(GaugeKind kind, int bond, double digits)
    {
        var one = FloatAlgebra.Identity(bond);
        double[] sizes = [.. Enumerable.Range(0, bond).Select(j => Math.Pow(10, digits * j / Math.Max(1, bond - 1)))];
        _random.Shuffle(sizes);
        var (scaling, unscaling) = (
            FloatAlgebra.Diagonal(sizes),
            FloatAlgebra.Diagonal(sizes.Select(size => 1 / size))
        );
        switch (kind)
        {
            case GaugeKind.Diagonal:
                return (scaling, unscaling);
            case GaugeKind.Triangular when _random.Next(2) == 0:
                var shear = one + _arrays.Random(bond, bond).StrictlyUpperTriangle();
                return (scaling * shear, shear.Inverse() * unscaling);
            case GaugeKind.Triangular:
                var corner = FloatAlgebra.Zero(bond, bond);
                corner[0, bond - 1] = bond > 1 ? Math.Round(Math.Pow(10, digits / 2)) : 0;
                return (one + corner, one - corner);
            default:
                var (first, last) = (_arrays.Unitary(bond), _arrays.Unitary(bond));
                return (first * scaling * last, last.Adjoint() * unscaling * first.Adjoint());
        }
    }

    /// <summary>So many copies of a tensor, with another gauge on each bond.</summary>
    public FloatTensor[] Cell(FloatTensor site, int sites, GaugeKind kind, double digits)
    {
        var gauges = Enumerable.Range(0, sites).Select(_ => Next(kind, site.Left, digits)).ToList();
        return [.. gauges.Select((bond, j) => bond.Gauge * site * gauges[(j + 1) % sites].Inverse)];
    }
}
