// The checker of an anomaly. It multiplies tensors and compares: nothing in this folder calls the prover, trimming,
// RowReduce or RepRing's groups.
//
// The table is a group. The reductions show that each model is a phase for each site times its element, and that
// U_g·U_s is one times U_gs, so the elements represent the group. A model's adjoint is one times the inverse, so
// U†·U = cᴸ, and the ring of one site gives c = 1. A unitary tensor that is trimmed is normal, so it is a multiple of
// the identity only in the obvious way, and its fusion tensors define ω.
//
// Every class of H₃ has a cycle made of cells [t|h|s] with generators t and s, and every class of H₂ one of cells
// [g|s]. So the values of ω and of λ on those cells give the orders of their classes.
//
// An antiunitary element conjugates whatever stands behind it, and may itself be the identity followed by K.

using static MpuExact.Checker;
using static MpuExact.Leg;

namespace MpuExact;

internal static class AnomalyChecker
{
    /// <exception cref="CheckFailure">The certificate does not hold.</exception>
    public static void Check(AnomalyRecord record)
    {
        var group = new TableGroup(record.Table, record.Order, record.Generators.Count, record.Odd);
        Require(record.Elements.Count == group.Order, $"there must be {group.Order} elements");
        MpuTensor[] tensors = [.. record.Elements.Select(element => element.Tensor)];
        foreach (var (g, element) in record.Elements.Index())
        {
            CheckElement(element, g, tensors[0].PhysicalDimension, group.IsOdd(g));
        }

        foreach (var (generator, g) in record.Generators.Zip(group.Generators))
        {
            string name = $"generator {generator.Name}";
            ReductionCheck.Run(generator.Tensor, generator.Itself, tensors[g], name);
            var inverse = tensors[group.Inverse(g)];
            var adjoint = new MpuTensor(group.Behind(g, generator.Tensor.Adjoint().Named));
            ReductionCheck.Run(adjoint, generator.Adjoint, inverse, $"the adjoint of {name}");
            Require(generator.Tensor.OnRing(1).IsUnitary, $"{name} is not unitary on a ring of one site");
        }

        foreach (var ((g, h), fusion) in record.Fusions)
        {
            var product = tensors[g] * new MpuTensor(group.Behind(g, tensors[h].Named));
            ReductionCheck.Run(product, fusion, tensors[group[g, h]], $"the product of {g} and {h}");
        }

        var fusions = new FusionProducts(group, tensors, record.Fusions);
        int perSiteOrder = PerSiteOrder(group, fusions);
        Require(
            record.PerSiteOrder == perSiteOrder,
            $"the class of the phases has order {perSiteOrder}, not {record.PerSiteOrder}"
        );
        int anomalyOrder = AnomalyOrder(group, fusions);
        Require(
            record.AnomalyOrder == anomalyOrder,
            $"the anomaly has order {anomalyOrder}, not {record.AnomalyOrder}"
        );
        foreach (var (i, cycle) in record.Cycles.Index())
        {
            CheckCycle(cycle, $"cycles[{i}]", group, fusions);
        }
    }

    private static void CheckElement(ElementWitness element, int g, int site, bool isOdd)
    {
        var tensor = element.Tensor;
        int bond = tensor.BondDimension;
        Require(tensor.PhysicalDimension == site, $"element {g} does not act on sites of dimension {site}");
        foreach (var (leg, inverse) in new[] { (Left, element.LeftInverse), (Right, element.RightInverse) })
        {
            var gram = (tensor.Named * tensor.Named.Conjugate().Prime(leg)).ToMatrix(leg, leg.Prime);
            Require(
                inverse.Rows == bond && gram * inverse == Matrix.Identity(bond),
                $"the {leg}Inverse of element {g} does not show that it is trimmed"
            );
        }

        var scalar = bond == 1 ? tensor.OnRing(1).AsScalar() : null;
        Require(g != 0 || scalar == 1, "element 0 is not the identity");
        Require(g == 0 || isOdd || scalar is null, $"element {g} is a multiple of the identity");
    }

    private static int PerSiteOrder(TableGroup group, FusionProducts fusions)
    {
        var cells = new List<(BarBoundary, Cyclotomic)>();
        foreach (int s in group.Generators)
        {
            for (int g = 0; g < group.Order; g++)
            {
                cells.Add((BarBoundary.Of(group, g, s), fusions[g, s].Phase));
            }
        }
        return CycleProducts.Order(cells, group);
    }

    private static int AnomalyOrder(TableGroup group, FusionProducts fusions)
    {
        var cells = new List<(BarBoundary, Cyclotomic)>();
        for (int h = 0; h < group.Order; h++)
        {
            foreach (int t in group.Generators)
            {
                cells.AddRange(group.Generators.Select(s => (BarBoundary.Of(group, t, h, s), fusions.Omega(t, h, s))));
            }
        }
        return CycleProducts.Order(cells, group);
    }

    private static void CheckCycle(CycleClaim cycle, string name, TableGroup group, FusionProducts fusions)
    {
        var boundary = new BarBoundary();
        foreach (var (g, h, k, times) in cycle.Terms)
        {
            boundary.Add(BarBoundary.Of(group, g, h, k), times);
        }

        Require(boundary.IsZero, $"{name} is not a cycle");
        var powers = cycle.Terms.Select(term => (fusions.Omega(term.G, term.H, term.K), term.Coefficient));
        var product = CycleProducts.Product([.. powers], group);
        Require(cycle.Product == product, $"the product of ω over {name} is {product}, not {cycle.Product}");
    }
}
