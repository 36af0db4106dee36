namespace MpuExact;

/// <summary>
/// Turns arrays of floats into exact tensors and matrices. An entry is recognised as a rational times the square root
/// of a rational times a root of unity, or as a small combination in a named field. That is a guess; certify the
/// result.
/// </summary>
/// <remarks>Not thread-safe, as it keeps <see cref="LargestDeviation"/>.</remarks>
public sealed partial class ArrayImporter
{
    private const int LargestFieldDegree = 32;

    /// <summary>The last n for which Q(E(n)) has a degree that small.</summary>
    private const int LargestConductor = 120;

    /// <summary>
    /// How far an entry may be from its exact value, relative to the larger of 1 and its modulus: above 0, and at most
    /// 0.01. By default it is 10⁻⁹ for double precision, 10⁻⁶ for single and 0.002 for half.
    /// </summary>
    public double? Tolerance
    {
        get;
        init =>
            field = value is null or (> 0 and <= 0.01)
                ? value
                : throw new ArgumentException("the tolerance must be above 0 and at most 0.01");
    }

    /// <summary>
    /// The n for which small rational combinations of n-th roots of unity are recognised too, or null. The field's
    /// degree is at most 32.
    /// </summary>
    public int? Conductor
    {
        get;
        init
        {
            if (value is int n && (n is < 1 or > LargestConductor || Integers.Units(n).Count > LargestFieldDegree))
            {
                throw new ArgumentException(
                    $"the field must be Q(E(n)) with a degree of at most {LargestFieldDegree}, "
                        + "as floats hold too few digits for more"
                );
            }

            field = value;
        }
    }

    /// <summary>The largest distance so far between an entry and its exact value.</summary>
    public double LargestDeviation { get; private set; }

    /// <summary>The exact tensor of an array with four axes.</summary>
    /// <exception cref="InputException">The shape does not fit the layout, or an entry is not recognised.</exception>
    public MpuTensor ToTensor(NumpyArray array, TensorLayout layout)
    {
        var guess = new GivenCell(ArrayModel.Cell([("", array)], layout)).AsItStands(new(Tolerance, Conductor));
        LargestDeviation = Math.Max(LargestDeviation, guess.Deviation ?? 0);
        return guess.Tensor;
    }

    /// <summary>The exact matrix of an array with two axes.</summary>
    /// <exception cref="InputException">It has another number of axes, or an entry is not recognised.</exception>
    public Matrix ToMatrix(NumpyArray array) => ToMatrixIn([Conductor], array, hasAnyScale: false);

    private Matrix ToMatrixIn(int?[] conductors, NumpyArray array, bool hasAnyScale)
    {
        var (matrix, deviation) = FirstIn(conductors, reader => reader.Matrix(array, hasAnyScale));
        LargestDeviation = Math.Max(LargestDeviation, deviation);
        return matrix;
    }
}
