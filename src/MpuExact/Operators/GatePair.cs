namespace MpuExact;

/// <summary>
/// Two layers of unitary gates on a ring of even length. <see cref="U"/> maps sites (2j, 2j+1) to (l, r), and
/// <see cref="V"/> maps that r and the next pair's l to sites (2j+1, 2j+2). The first index of a pair is the more
/// significant.
/// </summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed class GatePair
{
    /// <summary>The wire l.</summary>
    internal static readonly Leg LeftMover = new("l");

    /// <summary>The wire r.</summary>
    internal static readonly Leg RightMover = new("r");

    internal GatePair(int left, int right, Matrix u, Matrix v) =>
        (Left, Right, U, V, PhysicalDimension) = (left, right, u, v, (int)Integers.Root((long)left * right, 2));

    /// <summary>The dimension d of a site, with d² = l·r.</summary>
    public int PhysicalDimension { get; }

    /// <summary>The dimension l that moves left.</summary>
    public int Left { get; }

    /// <summary>The dimension r that moves right.</summary>
    public int Right { get; }

    /// <summary>The first gate.</summary>
    public Matrix U { get; }

    /// <summary>The second gate.</summary>
    public Matrix V { get; }

    /// <summary>Checks two gates, and returns them as a pair.</summary>
    /// <exception cref="ArgumentException">l·r is not a square, or a gate is not a unitary of that size.</exception>
    public static GatePair Create(int left, int right, Matrix u, Matrix v)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(left, right), 1, nameof(left));
        var gates = new GatePair(left, right, u, v);
        long size = (long)left * right;
        if ((long)gates.PhysicalDimension * gates.PhysicalDimension != size)
        {
            throw new ArgumentException($"left·right = {size} is not the square of a site's dimension");
        }

        return u.Rows == size && v.Rows == size && u.IsUnitary && v.IsUnitary
            ? gates
            : throw new ArgumentException($"u and v must be unitary matrices of size {size}");
    }

    /// <summary>The tensor of the same operators, with sites (2j, 2j+1) taken as one.</summary>
    public MpuTensor ToTensor()
    {
        // Cut v between its two sites; a tensor is u under the right half of one v and the left half of the next.
        int d = PhysicalDimension;
        MpuLimits.Physical.Check((long)d * d);
        var (even, odd) = (Leg.Out, Leg.Out.Prime);
        var v = V.WithLegs((odd, d), (even, d), (RightMover, Right), (LeftMover, Left));
        var (leftHalf, rightHalf) = v.Factor(Leg.Between, even, LeftMover);
        MpuLimits.Bond.Check(leftHalf.SizeOf(Leg.Between));
        var u = U.WithLegs((LeftMover, Left), (RightMover, Right), (Leg.In, d * d));
        var pair = rightHalf.Rename(Leg.Between, Leg.Left) * u * leftHalf.Rename(Leg.Between, Leg.Right);
        return new(pair.Fuse(Leg.Out, even, odd));
    }

    /// <summary>
    /// The gates for <paramref name="sites"/> ≥ 1 sites taken as one: u takes over all the gates inside a pair of
    /// blocks.
    /// </summary>
    public GatePair Block(int sites)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(sites, 1);
        ArithmeticLimits.Dimension.Check(Powers.Capped(U.Rows, sites));
        var passing = Matrix.Identity(PhysicalDimension).KroneckerPower(sites - 1);
        var inner = Matrix.Identity(Left).Kronecker(V.KroneckerPower(sites - 1)).Kronecker(Matrix.Identity(Right));
        return new(
            Left * passing.Rows,
            Right * passing.Rows,
            inner * U.KroneckerPower(sites),
            passing.Kronecker(V).Kronecker(passing)
        );
    }

    /// <summary>The gates of the two chains side by side, with this one's indices the more significant.</summary>
    public GatePair Kronecker(GatePair other)
    {
        // Takes (a, b, a′, b′) to (a, a′, b, b′).
        static Matrix Interleave(int a, int b, int otherA, int otherB) =>
            Matrix.Identity(a).Kronecker(Matrix.Swap(b, otherA)).Kronecker(Matrix.Identity(otherB));
        var sites = Interleave(PhysicalDimension, PhysicalDimension, other.PhysicalDimension, other.PhysicalDimension);
        return new(
            Left * other.Left,
            Right * other.Right,
            Interleave(Left, Right, other.Left, other.Right) * U.Kronecker(other.U) * sites.Transpose(),
            sites * V.Kronecker(other.V) * Interleave(Right, Left, other.Right, other.Left).Transpose()
        );
    }

    internal static GatePair Identity(int d) => new(d, d, Matrix.Identity((long)d * d), Matrix.Identity((long)d * d));
}
