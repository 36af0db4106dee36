using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>A unitary on a site, and what messages call it.</summary>
internal sealed record FloatGenerator(string What, FloatMatrix Matrix);

/// <summary>A symmetry's matrices in floating point.</summary>
internal static class FloatSymmetry
{
    public const string OnlyParts =
        "the class is estimated under each part of the symmetry alone, and the whole group may have a class that no part sees";

    public static IEnumerable<FloatGenerator> Generators(Symmetry symmetry) =>
        symmetry.Names.Zip(symmetry.Generators, (name, rho) =>
            new FloatGenerator($"the symmetry '{name}'", rho.ToFloats())
        );

    /// <summary>The generators, and a rotation for each charge.</summary>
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
                $"undecided: there is no estimate under an antiunitary generator, such as '{odd.Name}'"
            );
        }
    }

    public static string What(Charge charge) => $"the charge '{charge.Name}'";

    private static FloatMatrix OfLevels(Charge charge, Func<int, Complex> value) =>
        Sum(charge.Levels.Zip(charge.Projectors, (level, projector) => value(level) * projector.ToFloats()));
}
