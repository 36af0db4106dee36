namespace MpuExact;

public sealed partial class SimpleBlock
{
    /// <summary>
    /// The block with a weight for each of its periods. It is null if neither the root of that weight nor the parts of
    /// the bond are found in a cyclotomic field.
    /// </summary>
    internal SimpleBlock? WeightedByPeriod(Cyclotomic weight)
    {
        if (weight == 1)
        {
            return this;
        }

        if (Root(weight, Period) is { } bySite)
        {
            return new(Operator.Weighted(bySite));
        }

        // The bond has p parts, which the letters visit in turn. They are the eigenspaces of this gauge.
        var clock = Intertwiners(Operator.Weighted(Cyclotomic.E(Period)))[0];
        if (Root(clock.Pow(Period).AsScalar()!.Value, Period) is not { } eigenvalue)
        {
            return null;
        }

        var powers = Enumerable.Range(0, Period).Select(k => (clock / eigenvalue).Pow(k));
        var onOnePart = powers.Aggregate((sum, power) => sum + power) / Period;
        var identity = Matrix.Identity(BondDimension);
        return new(Operator.Compressed(identity + (weight - 1) * onOnePart, identity));
    }

    /// <summary>The principal root if it is cyclotomic, or else any that is found to be.</summary>
    internal static Cyclotomic? Root(Cyclotomic value, int degree) =>
        value.TryPrincipalRoot(degree, out var root) || value.TryFindRoot(degree, out root) ? root : null;
}
