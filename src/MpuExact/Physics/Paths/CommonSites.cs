namespace MpuExact;

/// <summary>U′†·U for two MPUs brought to the same sites, and the change of basis that U′ needed for it.</summary>
internal sealed record CommonSites(Mpu Difference, Matrix? Intertwiner)
{
    /// <summary>
    /// For any two: unless their sites agree, each gets the other's as an idle ancilla, which leaves U ⊗ U′†.
    /// </summary>
    public static CommonSites WithAncillas(Mpu first, Mpu second)
    {
        if (AgainstIdentity(first, second) is { } difference)
        {
            return new(difference, null);
        }

        var undo = second.Adjoint();
        return new(HaveSameSites(first, second) ? undo * first : first.AsTensor().Kronecker(undo), null);
    }

    /// <summary>For two whose blockings carry isomorphic representations.</summary>
    public static CommonSites ByBlocking(Mpu first, Mpu second)
    {
        if (AgainstIdentity(first, second) is { } difference)
        {
            return new(difference, null);
        }

        Mpu a = first.AsTensor(),
            b = second.AsTensor();
        var group = a.Symmetry.JointlyWith(b.Symmetry).Group;
        var (m, n) = Mpu.CommonBlocking(a.PhysicalDimension, b.PhysicalDimension)!.Value;

        // The characters of the blocks differ by roots of unity, which further blocking removes.
        var firstCharacter = a.Symmetry.RepresentationOf(group).Character.Values;
        var secondCharacter = b.Symmetry.RepresentationOf(group).Character.Values;
        int repeats = 1;
        foreach (var (chi, other) in firstCharacter.Zip(secondCharacter).Where(pair => !pair.First.IsZero))
        {
            var ratio = chi.Pow(m) / other.Pow(n);
            repeats = Integers.Lcm(repeats, ratio.RootOfUnityOrder!.Value);
        }

        (a, b) = (a.Block(m * repeats), b.Block(n * repeats));
        if (HaveSameSites(a, b))
        {
            return new(b.Adjoint() * a, null);
        }

        var rho = a.Symmetry.RepresentationOf(group);
        var change = b.Symmetry.RepresentationOf(group).UnitaryIntertwinerTo(rho)!;
        var moved = MpuTensor.OnSite(change) * b.Tensor!.Adjoint() * MpuTensor.OnSite(change.Adjoint());
        return new(Mpu.FromTensor((moved * a.Tensor!).Trim(), Symmetry.Of(rho)), change);
    }

    /// <summary>U itself if U′ is the identity, so that gates need not become a tensor on pairs of sites.</summary>
    private static Mpu? AgainstIdentity(Mpu first, Mpu second)
    {
        bool isIdentity = second.Tensor is { BondDimension: 1 } tensor && tensor.OnRing(1).AsScalar() == 1;
        if (!isIdentity || !HaveSameSites(first, second))
        {
            return null;
        }

        var symmetry = first.Symmetry.JointlyWith(second.Symmetry);
        return new(first.Form is GatesForm ? first.Form : new TensorForm(first.Form.ToTensor()), symmetry);
    }

    private static bool HaveSameSites(Mpu first, Mpu second) => first.Symmetry.ActsLike(second.Symmetry);
}
