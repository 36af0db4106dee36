using static MpuExact.Checker;

namespace MpuExact;

/// <summary>
/// Gates are symmetric when u carries ρ⊗ρ to x⊗y, and v carries y⊗x back. For a charge the products are sums, and a
/// gate that passes an antiunitary generator is conjugated.
/// </summary>
internal static class GateCheck
{
    /// <summary>Reading the model has already checked that the gates are unitary.</summary>
    public static CheckedOperator Run(GatePair gates, Symmetry symmetry, GateWitnesses witnesses)
    {
        foreach (var (s, generator) in symmetry.All.Index())
        {
            string name = generator.Name;
            var (x, y) = (witnesses.X[s], witnesses.Y[s]);
            RequireSquare(x, gates.Left, $"x of '{name}'");
            RequireNormalised(y, gates.Right, $"y of '{name}'", generator.IsCharge);

            Matrix Both(Matrix left, Matrix right) => Halving.Join(left, right, generator.IsCharge);
            var pair = Both(generator.Acting, generator.Acting);
            Require(
                gates.U * pair == Both(x, y) * generator.Passed(gates.U),
                $"u does not carry ρ⊗ρ to x⊗y for '{name}'"
            );
            Require(
                gates.V * Both(y, x) == pair * generator.Passed(gates.V),
                $"v does not carry y⊗x to ρ⊗ρ for '{name}'"
            );
        }

        // Tr x · Tr y = χ², so the flow Tr y/χ is χ/Tr x.
        var expIndex = Cyclotomic.Fraction(gates.Right, gates.PhysicalDimension);
        return new(expIndex, gates.Left, witnesses.X, (rho, x, _) => (Laurent.Trace(rho), Laurent.Trace(x)));
    }
}
