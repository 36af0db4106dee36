// The invariants of a product of checked operators under a finite unitary group: the index, the class, and the SPIs of
// each class of elements. All of them multiply, so each factor is taken alone and raised to its count.

using static MpuExact.Checker;

namespace MpuExact;

/// <summary>A finite unitary group by its generators' matrices: faithful ones, and those on a site.</summary>
internal sealed record TableGenerators(IReadOnlyList<Matrix> Faithful, IReadOnlyList<Matrix> OnSite, int Dimension);

internal static class TableCheck
{
    /// <summary>
    /// Confirms all claims but the kind, and returns the kind under this group with the group's order.
    /// </summary>
    /// <exception cref="CheckFailure">A claim does not hold.</exception>
    public static (string Kind, int Order) Run(
        TableGenerators generators,
        IReadOnlyList<CheckedOperator> factors,
        Claims claims,
        IReadOnlyList<int[][]> cocycles
    )
    {
        var expIndex = Product(factors, factors.Select(factor => factor.ExpIndex));
        Require(claims.ExpIndex == expIndex, $"expIndex is {expIndex}, not {claims.ExpIndex}");

        var group = new ListedGroup(generators.Faithful);
        var onSite = group.Along(generators.OnSite, generators.Dimension);
        var onBonds = factors.Select(factor => group.Along(factor.OnBond, factor.Bond)).ToList();
        Cyclotomic Scalar(int g, int s, int h) =>
            Product(
                factors,
                factors.Zip(onBonds, (factor, z) => Ratio(z[g] * factor.OnBond[s], z[h], ClassCheck.NotProjective))
            );
        var scalings = ClassCheck.Run(group, Scalar, claims, cocycles);

        var classes = group.Classes();
        Require(
            claims.Classes.Length == classes.Count,
            $"the group has {classes.Count} classes, not {claims.Classes.Length}"
        );
        var flows = new List<(int Element, Cyclotomic Flow)>();
        foreach (var (c, (g, order, size)) in classes.Index())
        {
            var found = new ClassClaim(order, size, onSite[g].Trace(), null, null);
            if (!found.Character.IsZero)
            {
                var each = factors.Zip(onBonds, (factor, z) => Invariants(factor, onSite[g], z[g], order)).ToList();
                found = found with
                {
                    Exp2Spi = Product(factors, each.Select(values => values.Exp2Spi)),
                    RefinedSpi = Product(factors, each.Select(values => values.RefinedSpi)),
                };
                flows.Add((g, Product(factors, each.Select(values => values.Flow))));
            }

            Require(claims.Classes[c] == found, $"classes[{c}] should have {found}");
        }

        // Some scaling that makes z linear may also make every flow 1.
        bool ScaleToOne() => flows.TrueForAll(q => scalings.Add(group.Exponents[q.Element], q.Flow) == 1);
        return (VisibleKind(claims) ?? (ScaleToOne() ? "trivial" : "hidden"), group.Order);
    }

    public static void RequireKind(Claims claims, string kind)
    {
        Require(claims.Kind == kind, $"the kind is {kind}, not {claims.Kind}");
        Require(claims.StronglyTrivial == (kind == "trivial"), $"stronglyTrivial contradicts the kind {kind}");
    }

    /// <summary>The product of a value for each factor, to the power of its count.</summary>
    public static Cyclotomic Product(IEnumerable<CheckedOperator> factors, IEnumerable<Cyclotomic> values) =>
        factors.Zip(values).Aggregate(Cyclotomic.One, (product, f) => product * f.Second.Pow(f.First.Count));

    private static (Cyclotomic Flow, Cyclotomic Exp2Spi, Cyclotomic RefinedSpi) Invariants(
        CheckedOperator factor,
        Matrix rho,
        Matrix z,
        int order
    )
    {
        Cyclotomic Flow(Matrix onSite, Matrix onBond, Matrix undone)
        {
            var (above, below) = factor.Flow(AngleMatrix.Of(onSite), AngleMatrix.Of(onBond), AngleMatrix.Of(undone));
            Require(!above.AtZero.IsZero && !below.AtZero.IsZero, "a flow is zero or infinite");
            return above.AtZero.Trace() / below.AtZero.Trace();
        }

        // zⁿ is a scalar, which gives the inverse by multiplying.
        var lastPower = z.Pow(order - 1);
        var scalar = (lastPower * z)[0, 0];
        var inverse = lastPower / scalar;
        var flow = Flow(rho, z, inverse);
        return (flow, flow * Flow(rho.Adjoint(), inverse, z), flow.Pow(order) * scalar);
    }

    /// <summary>The coarsest of the claims, all confirmed by now, that is not trivial.</summary>
    private static string? VisibleKind(Claims claims)
    {
        if (claims.ExpIndex != 1)
        {
            return "chiral";
        }

        if (claims.ClassOrder > 1)
        {
            return "cohomology";
        }

        if (claims.Classes.Any(c => (c.Exp2Spi ?? 1) != 1))
        {
            return "spi";
        }

        return claims.Classes.Any(c => (c.RefinedSpi ?? 1) != 1) ? "refined" : null;
    }
}
