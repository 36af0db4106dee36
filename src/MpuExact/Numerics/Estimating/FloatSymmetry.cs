using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>A unitary on a site, and what messages call it.</summary>
internal sealed record FloatGenerator(string What, FloatMatrix Matrix);

/// <summary>A symmetry's matrices in floating point.</summary>
internal static class FloatSymmetry
{
    public const string OnlyParts =
        "the class is estimated under each part of the symmetry alone, "
        + "and the whole group may have a class that no part sees";

    public static IEnumerable<FloatGenerator> Generators(Symmetry symmetry) =>
        symmetry.Names.Zip(symmetry.Generators, (name, rho) =>
            new FloatGenerator($"the symmetry '{name}'", rho.ToFloats())
        );

    /// <summary>Whether the finite group, one circle or one spin is not the whole group.</summary>
    public static bool IsMixed(Symmetry symmetry) =>
        !symmetry.IsFiniteAndUnitary
        && (symmetry.Charges.Count < symmetry.All.Count || symmetry.ChargeGroup == ChargeGroup.Other);

    /// <summary>Every generator, antiunitary or not, with a rotation for each charge.</summary>
    public static IEnumerable<(string What, FloatSemilinear Element)> Elements(Symmetry symmetry) =>
        symmetry.All.Select(generator =>
            generator is Charge charge
                ? (What(charge), new FloatSemilinear(Rotation(charge).Matrix))
                : ($"the symmetry '{generator.Name}'", FloatSemilinear.Of(generator))
        );

    /// <summary>The unitary generators, and a rotation for each charge.</summary>
    public static IEnumerable<FloatGenerator> All(Symmetry symmetry) =>
        Generators(symmetry).Concat(symmetry.Charges.Select(Rotation));

    /// <summary>e^(iθQ) at one radian for each step. Its powers are dense in the circle of Q.</summary>
    public static FloatGenerator Rotation(Charge charge) =>
        new(What(charge), OfLevels(charge, level => Complex.FromPolarCoordinates(1, level)));

    /// <summary>Q counted in steps from its least eigenvalue, so that neither its unit nor its zero matters.</summary>
    public static FloatMatrix InSteps(Charge charge) => OfLevels(charge, level => level);

    /// <exception cref="InconclusiveException">A generator is antiunitary.</exception>
    public static void RequireUnitary(Symmetry symmetry)
    {
        if (symmetry.All.FirstOrDefault(generator => generator.IsAntiunitary) is { } odd)
        {
            throw new InconclusiveException(
                $"undecided: an antiunitary generator, such as '{odd.Name}', is estimated only for a uniform tensor"
            );
        }
    }

    public static string What(Charge charge) => $"the charge '{charge.Name}'";

    private static FloatMatrix OfLevels(Charge charge, Func<int, Complex> value) =>
        Sum(charge.Levels.Zip(charge.Projectors, (level, projector) => value(level) * projector.ToFloats()));
}
