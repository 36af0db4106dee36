using static MpuExact.Leg;

namespace MpuExact;

/// <summary>
/// The tensor of a model: an <see cref="Mpo"/> whose sites have one dimension d before and after. It has a D×D matrix
/// U[o,i] for each output o and input i, and on a ring ⟨o₁…o_L|U|i₁…i_L⟩ = Tr U[o₁,i₁]…U[o_L,i_L].
/// </summary>
/// <remarks>Immutable and thread-safe. It need not be unitary: <see cref="Mpu.Certify"/> decides that.</remarks>
public sealed partial class MpuTensor
{
    /// <summary>From a tensor with the legs out, in, left and right.</summary>
    internal MpuTensor(Tensor<Cyclotomic> tensor)
        : this(new Mpo(tensor)) { }

    private MpuTensor(Mpo square) => Operator = square;

    /// <summary>The tensor as an operator.</summary>
    public Mpo Operator { get; }

    /// <summary>The dimension d of a site.</summary>
    public int PhysicalDimension => Operator.OutputDimension;

    /// <inheritdoc cref="Mpo.BondDimension"/>
    public int BondDimension => Operator.BondDimension;

    /// <inheritdoc cref="Mpo.Entries"/>
    public IEnumerable<(int Out, int In, int Left, int Right, Cyclotomic Value)> Entries => Operator.Entries;

    /// <inheritdoc cref="Mpo.Named"/>
    internal Tensor<Cyclotomic> Named => Operator.Named;

    /// <summary>The matrix U[o,i].</summary>
    public Matrix this[int output, int input] => Operator[output, input];

    /// <summary>
    /// The tensor of the product of the operators, in which <paramref name="right"/> acts first. Its bond is not
    /// trimmed.
    /// </summary>
    public static MpuTensor operator *(MpuTensor left, MpuTensor right) => new(left.Operator * right.Operator);

    /// <summary>The tensor of an operator.</summary>
    /// <exception cref="ArgumentException">Its outputs and inputs differ in dimension.</exception>
    public static MpuTensor Of(Mpo mpo) =>
        mpo.OutputDimension == mpo.InputDimension
            ? new(mpo)
            : throw new ArgumentException(
                $"the operator takes sites of dimension {mpo.InputDimension} to {mpo.OutputDimension}"
            );

    /// <summary>The tensor with these entries, indexed from 0. Entries at one position add up.</summary>
    public static MpuTensor FromEntries(
        long physical,
        long bond,
        IEnumerable<(int Out, int In, int Left, int Right, Cyclotomic Value)> entries
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(physical, 1);
        return new(Mpo.FromEntries(physical, physical, bond, entries));
    }

    /// <summary>The tensor, of bond dimension 1, that applies one square matrix to every site.</summary>
    public static MpuTensor OnSite(Matrix matrix) =>
        matrix.Rows == matrix.Columns
            ? new(Mpo.OnSite(matrix))
            : throw new ArgumentException("The matrix is not square.", nameof(matrix));

    /// <summary>
    /// The tensor without the bond states that no ring sees. For an MPU this is its normal tensor, unique up to gauge.
    /// </summary>
    public MpuTensor Trim() => new(Operator.Trim());

    /// <inheritdoc cref="Mpo.InGauge"/>
    public MpuTensor InGauge(Matrix gauge) => new(Operator.InGauge(gauge));

    /// <inheritdoc cref="Mpo.Adjoint"/>
    public MpuTensor Adjoint() => new(Operator.Adjoint());

    /// <inheritdoc cref="Mpo.Kronecker"/>
    public MpuTensor Kronecker(MpuTensor other) => new(Operator.Kronecker(other.Operator));

    /// <inheritdoc cref="Mpo.Blocked"/>
    public MpuTensor Block(int sites) => sites == 1 ? this : new(Operator.Blocked(sites));

    /// <inheritdoc cref="Mpo.OnRing"/>
    public Matrix OnRing(int sites) => Operator.OnRing(sites);

    /// <inheritdoc cref="Mpo.Pow"/>
    internal MpuTensor Pow(long exponent) => new(Operator.Pow(exponent));

    /// <summary>The tensor as a matrix from (input, right bond) to (output, left bond).</summary>
    internal Matrix AsMatrix() => Named.ToMatrix([Out, Left], [In, Right]);

    /// <inheritdoc cref="Mpo.Mirror"/>
    internal MpuTensor Mirror() => new(Operator.Mirror());
}
