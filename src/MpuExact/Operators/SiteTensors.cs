using static MpuExact.Leg;

namespace MpuExact;

/// <summary>Products of tensors with the legs out, in, left and right, whose two bonds may differ in size.</summary>
internal static class SiteTensors
{
    /// <summary>A[o,i]·matrix.</summary>
    public static Tensor<Cyclotomic> Times(this Tensor<Cyclotomic> site, Matrix matrix) =>
        site.Rename(Right, Between) * matrix.WithLegs(Between, Right);

    /// <summary>matrix·A[o,i].</summary>
    public static Tensor<Cyclotomic> After(this Tensor<Cyclotomic> site, Matrix matrix) =>
        site.Rename(Left, Between) * matrix.WithLegs(Left, Between);

    /// <summary>The product of two operators on one site.</summary>
    public static Tensor<Cyclotomic> Compose(Tensor<Cyclotomic> later, Tensor<Cyclotomic> earlier)
    {
        long left = (long)later.SizeOf(Left) * earlier.SizeOf(Left);
        long right = (long)later.SizeOf(Right) * earlier.SizeOf(Right);
        MpuLimits.Bond.Check(Math.Max(left, right));

        // Each entry of the product has a term, and the terms are spread about evenly over the site's states.
        var terms = (BigInteger)later.Values().Count * earlier.Values().Count / later.SizeOf(In);
        var places = (BigInteger)later.SizeOf(Out) * earlier.SizeOf(In) * left * right;
        if (left > later.SizeOf(Left) && left > earlier.SizeOf(Left))
        {
            MpuLimits.TensorEntries.Check(BigInteger.Min(terms, places));
        }

        return FusePrimed(later.Rename(In, Between) * earlier.Rename(Out, Between).Prime(Left, Right), Left, Right);
    }

    /// <summary>Two neighbouring sites as one. Their bonds must match where they meet.</summary>
    public static Tensor<Cyclotomic> Beside(Tensor<Cyclotomic> left, Tensor<Cyclotomic> right)
    {
        MpuLimits.Physical.Check((long)left.SizeOf(Out) * right.SizeOf(Out));
        return FusePrimed(left.Rename(Right, Between) * right.Rename(Left, Between).Prime(Out, In), Out, In);
    }

    /// <summary>The sites of two chains as one.</summary>
    public static Tensor<Cyclotomic> Kronecker(Tensor<Cyclotomic> first, Tensor<Cyclotomic> second)
    {
        long Joint(Leg leg) => (long)first.SizeOf(leg) * second.SizeOf(leg);
        MpuLimits.TensorEntries.Check((long)first.Values().Count * second.Values().Count);
        MpuLimits.Physical.Check(Math.Max(Joint(Out), Joint(In)));
        MpuLimits.Bond.Check(Joint(Left));
        return FusePrimed(first * second.Prime(Out, In, Left, Right), Out, In, Left, Right);
    }

    /// <summary>Joins each of some legs with its primed twin, which is the less significant.</summary>
    private static Tensor<Cyclotomic> FusePrimed(Tensor<Cyclotomic> tensor, params Leg[] legs) =>
        legs.Aggregate(tensor, (fused, leg) => fused.Fuse(leg, leg, leg.Prime));
}
