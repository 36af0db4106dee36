// H₃ of a direct product, by the Künneth formula. With abelian groups as lists of prime powers, the tensor product and
// Tor of two cyclic groups are both cyclic of order their gcd, and
//
//   H₃(G×H) = H₃(G) × H₃(H) × (H₂(G) ⊗ H₁(H)) × (H₁(G) ⊗ H₂(H)) × Tor(H₁(G), H₁(H)).

namespace RepRing;

public sealed partial class GroupName
{
    /// <summary>
    /// The <see cref="ThirdCohomologyGroup.Invariants"/> of H³(G, U(1)): prime powers, ascending. Only the direct
    /// factors that are not abelian are listed.
    /// </summary>
    /// <exception cref="LimitExceededException">
    /// One of those is too large, or there are hundreds of factors.
    /// </exception>
    public IReadOnlyList<int> ThirdCohomology()
    {
        int[] cyclic = [.. _factors.SelectMany(factor => factor.CyclicFactors ?? [])];
        List<int> third = [.. ThirdCohomologyGroup.InvariantsOfAbelian(cyclic)];
        var product = new ProductMultiplier();
        Array.ForEach(cyclic, product.AddCyclic);

        foreach (var copies in _factors.Where(factor => factor.CyclicFactors is null).GroupBy(factor => factor.Name))
        {
            var group = FiniteGroup.FromPermutations(copies.First().Generators());
            if (_factors.Count == 1)
            {
                return group.ThirdCohomology.Invariants;
            }

            var (first, second) = (ProductMultiplier.AbelianQuotient(group), group.Cohomology.Invariants);
            foreach (var _ in copies)
            {
                third.AddRange(group.ThirdCohomology.Invariants);
                third.AddRange(ProductMultiplier.Tensor([.. product.Invariants, .. product.Quotient], first));
                third.AddRange(ProductMultiplier.Tensor(product.Quotient, second));
                ArithmeticLimits.Entries.Check(third.Count);
                product.Add(second, first);
            }
        }

        return [.. third.Order()];
    }
}
