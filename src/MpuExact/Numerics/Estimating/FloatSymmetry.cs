using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>A symmetry's matrices in floating point.</summary>
internal static class FloatSymmetry
{
    public const string OnlyParts =
        "the class is estimated under each part of the symmetry alone, "
        + "and the whole group may have a class that no part sees";

    /// <summary>Whether the finite group, one circle or one spin is not the whole group.</summary>
    public static bool IsMixed(Symmetry symmetry) =>
        !symmetry.IsFiniteAndUnitary
        && (symmetry.Charges.Count < symmetry.All.Count || symmetry.ChargeGroup == ChargeGroup.Other);

    /// <summary>Every generator, antiunitary or not, with a rotation for each charge.</summary>
    public static IEnumerable<(string What, FloatSemilinear Element)> Elements(Symmetry symmetry) =>
        symmetry.All.Select(generator =>
            (What(generator), generator is Charge charge ? new(Rotation(charge)) : FloatSemilinear.Of(generator))
        );

    /// <summary>Q counted in steps from its least eigenvalue, so that neither its unit nor its zero matters.</summary>
    public static FloatMatrix InSteps(Charge charge) => OfLevels(charge, level => level);

    public static string What(Generator generator) =>
        $"the {(generator.IsCharge ? "charge" : "symmetry")} '{generator.Name}'";

    /// <summary>e^(iθQ) at one radian for each step. Its powers are dense in the circle of Q.</summary>
    private static FloatMatrix Rotation(Charge charge) =>
        OfLevels(charge, level => Complex.FromPolarCoordinates(1, level));

    private static FloatMatrix OfLevels(Charge charge, Func<int, Complex> value) =>
        Sum(charge.Levels.Zip(charge.Projectors, (level, projector) => value(level) * projector.ToFloats()));
}
