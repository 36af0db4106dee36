using static MpuExact.Leg;

namespace MpuExact;

/// <summary>
/// The tensor of a matrix-product operator: a D×D matrix U[o,i] for each output o and input i, whose row is the left
/// bond. On a ring, ⟨o₁…o_L|U|i₁…i_L⟩ = Tr U[o₁,i₁]…U[o_L,i_L].
/// </summary>
/// <remarks>Immutable and thread-safe. It need not be unitary: <see cref="Mpu.Certify"/> decides that.</remarks>
public sealed partial class MpuTensor
{
    /// <summary>From a tensor with the legs out, in, left and right.</summary>
    internal MpuTensor(Tensor<Cyclotomic> tensor)
    {
        Named = tensor.Ordered(Out, In, Left, Right);
        PhysicalDimension = Named.SizeOf(Out);
        BondDimension = Named.SizeOf(Left);
        long letters = (long)PhysicalDimension * PhysicalDimension;
        Family = new(
            Named.Reshaped((MatrixFamily.Letter, letters), (Left, BondDimension), (Right, Named.SizeOf(Right)))
        );
    }

    internal MpuTensor(int physical, MatrixFamily family)
        : this(family.Tensor.Split(MatrixFamily.Letter, (Out, physical), (In, physical))) { }

    /// <summary>The dimension d of a site.</summary>
    public int PhysicalDimension { get; }

    /// <summary>The bond dimension D.</summary>
    public int BondDimension { get; }

    /// <summary>The nonzero entries, in lexicographic order.</summary>
    public IEnumerable<(int Out, int In, int Left, int Right, Cyclotomic Value)> Entries =>
        Named.Entries.Select(e =>
            ((int)e.Indices[0], (int)e.Indices[1], (int)e.Indices[2], (int)e.Indices[3], e.Value)
        );

    /// <summary>The tensor with the legs out, in, left and right.</summary>
    internal Tensor<Cyclotomic> Named { get; }

    /// <summary>The matrices, with the letter (out, in).</summary>
    internal MatrixFamily Family { get; }

    /// <summary>The matrix U[o,i].</summary>
    public Matrix this[int output, int input]
    {
        get
        {
            int d = PhysicalDimension;
            if ((uint)output >= d || (uint)input >= d)
            {
                string outside = $"({output}, {input}) is outside a site of dimension {d}.";
                throw new ArgumentOutOfRangeException(nameof(output), outside);
            }

            var letter = Tensor.FromEntries(new((Out, d), (In, d)), [([output, input], 1)]);
            return (letter * Named).ToMatrix(Left, Right);
        }
    }

    /// <summary>
    /// The tensor of the product of the operators, in which <paramref name="right"/> acts first. Its bond is not
    /// trimmed.
    /// </summary>
    public static MpuTensor operator *(MpuTensor left, MpuTensor right)
    {
        if (left.PhysicalDimension != right.PhysicalDimension)
        {
            throw new ArgumentException(
                $"sites of dimensions {left.PhysicalDimension} and {right.PhysicalDimension} cannot be composed"
            );
        }

        return new(Compose(left.Named, right.Named));
    }

    /// <summary>The tensor with these entries, indexed from 0. Entries at one position add up.</summary>
    public static MpuTensor FromEntries(
        long physical,
        long bond,
        IEnumerable<(int Out, int In, int Left, int Right, Cyclotomic Value)> entries
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(physical, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(bond, 1);
        MpuLimits.Physical.Check(physical);
        MpuLimits.Bond.Check(bond);
        var shape = new Shape((Out, physical), (In, physical), (Left, bond), (Right, bond));
        return new(Tensor.FromEntries(shape, entries.Select(Checked)));

        (int[], Cyclotomic) Checked((int Out, int In, int Left, int Right, Cyclotomic Value) e)
        {
            if ((uint)e.Out >= physical || (uint)e.In >= physical || (uint)e.Left >= bond || (uint)e.Right >= bond)
            {
                string outside = $"[{e.Out}, {e.In}, {e.Left}, {e.Right}] is outside the tensor.";
                throw new ArgumentOutOfRangeException(nameof(entries), outside);
            }

            return ([e.Out, e.In, e.Left, e.Right], e.Value);
        }
    }

    /// <summary>The tensor, of bond dimension 1, that applies one square matrix to every site.</summary>
    public static MpuTensor OnSite(Matrix matrix) =>
        matrix.Rows == matrix.Columns
            ? FromEntries(matrix.Rows, 1, matrix.Entries.Select(e => (e.Row, e.Column, 0, 0, e.Value)))
            : throw new ArgumentException("The matrix is not square.", nameof(matrix));

    /// <summary>
    /// The tensor without the bond states that no ring sees. For an MPU this is its normal tensor, unique up to gauge.
    /// </summary>
    public MpuTensor Trim() => new(PhysicalDimension, Trimming.Run(Family).Trimmed);

    /// <summary>The tensor G·U[o,i]·G⁻¹, which has the same ring operators.</summary>
    public MpuTensor InGauge(Matrix gauge) =>
        gauge.Rows == BondDimension && gauge.Columns == BondDimension
            ? new(PhysicalDimension, gauge * Family * gauge.Inverse())
            : throw new ArgumentException($"The gauge must be {BondDimension}×{BondDimension}.", nameof(gauge));

    /// <summary>The tensor of the adjoint operators.</summary>
    public MpuTensor Adjoint() => new(Named.Conjugate().Exchange(Out, In));

    /// <summary>The tensor of the two chains side by side, with this one's indices the more significant.</summary>
    public MpuTensor Kronecker(MpuTensor other)
    {
        MpuLimits.TensorEntries.Check((long)Named.Values().Count * other.Named.Values().Count);
        MpuLimits.Physical.Check((long)PhysicalDimension * other.PhysicalDimension);
        MpuLimits.Bond.Check((long)BondDimension * other.BondDimension);
        return new(FusePrimed(Named * other.Named.Prime(Out, In, Left, Right), Out, In, Left, Right));
    }

    /// <summary>
    /// The tensor of <paramref name="sites"/> ≥ 1 sites taken as one, with the leftmost the most significant.
    /// </summary>
    public MpuTensor Block(int sites)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(sites, 1);
        MpuLimits.Physical.Check(Powers.Capped(PhysicalDimension, sites));
        if (sites == 1)
        {
            return this;
        }

        var half = Block(sites / 2);
        var even = Beside(half.Named, half.Named);
        return new(sites % 2 == 0 ? even : Beside(even, Named));
    }

    /// <summary>The operator on a ring of <paramref name="sites"/> ≥ 1 sites.</summary>
    public Matrix OnRing(int sites)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(sites, 1);
        ArithmeticLimits.Dimension.Check(Powers.Capped(PhysicalDimension, sites));
        if (sites == 1)
        {
            return Named.Trace(Left, Right).ToMatrix(Out, In);
        }

        // Closing both bonds between two halves never forms the open block of all the sites.
        var firstHalf = Block((sites + 1) / 2).Named;
        var secondHalf = Block(sites / 2).Named.Prime(Out, In).Exchange(Left, Right);
        return (firstHalf * secondHalf).ToMatrix([Out, Out.Prime], [In, In.Prime]);
    }

    /// <summary>The product of two operators on one site, whose left and right bonds may differ.</summary>
    internal static Tensor<Cyclotomic> Compose(Tensor<Cyclotomic> later, Tensor<Cyclotomic> earlier)
    {
        long left = (long)later.SizeOf(Left) * earlier.SizeOf(Left);
        long right = (long)later.SizeOf(Right) * earlier.SizeOf(Right);
        MpuLimits.Bond.Check(Math.Max(left, right));

        // Each entry of the product has a term, and the terms are spread about evenly over the site's states.
        BigInteger d = later.SizeOf(In);
        var terms = (BigInteger)later.Values().Count * earlier.Values().Count / d;
        if (left > later.SizeOf(Left) && left > earlier.SizeOf(Left))
        {
            MpuLimits.TensorEntries.Check(BigInteger.Min(terms, d * d * left * right));
        }

        return FusePrimed(later.Rename(In, Between) * earlier.Rename(Out, Between).Prime(Left, Right), Left, Right);
    }

    /// <summary>A power from 0, trimmed.</summary>
    internal MpuTensor Pow(long exponent)
    {
        if (exponent <= 1)
        {
            return exponent == 0 ? OnSite(Matrix.Identity(PhysicalDimension)) : Trim();
        }

        var half = Pow(exponent / 2);
        var square = (half * half).Trim();
        return exponent % 2 == 0 ? square : (square * this).Trim();
    }

    /// <summary>The tensor as a matrix from (input, right bond) to (output, left bond).</summary>
    internal Matrix AsMatrix() => Named.ToMatrix([Out, Left], [In, Right]);

    /// <summary>The tensor read from right to left.</summary>
    internal MpuTensor Mirror() => new(Named.Exchange(Left, Right));

    /// <summary>Joins each of some legs with its primed twin, which is the less significant.</summary>
    private static Tensor<Cyclotomic> FusePrimed(Tensor<Cyclotomic> tensor, params Leg[] legs) =>
        legs.Aggregate(tensor, (fused, leg) => fused.Fuse(leg, leg, leg.Prime));
}
