namespace MpuExact;

/// <summary>That an MPU commutes with a symmetry, up to a phase for each site, and what follows from that.</summary>
/// <param name="Factors">
/// The MPU as a product, in which each factor occurs so many times: its action on the bond, and that number.
/// </param>
/// <param name="Phases">
/// For each generator that is no charge, the λ with ρ·U·ρ⁻¹ = λᴸ·U on a ring of L sites.
/// </param>
internal sealed record SymmetryProof(
    IReadOnlyList<(IBondAction Action, BigInteger Count)> Factors,
    IReadOnlyList<Cyclotomic> Phases
)
{
    /// <summary>Whether nothing crosses a bond, so that the MPU is strongly trivial under any group.</summary>
    public bool IsOnSite => Factors.All(factor => factor.Action.IsOnSite);

    /// <exception cref="InvalidMpuException">The tensor is not symmetric, even up to phases.</exception>
    public static SymmetryProof Of(NormalTensor normal, Symmetry symmetry)
    {
        var action = new TensorAction(normal, symmetry);
        return new([(action, 1)], action.Phases);
    }

    /// <exception cref="InvalidMpuException">The gates are not symmetric, even up to phases.</exception>
    public static SymmetryProof Of(GatePair gates, Symmetry symmetry)
    {
        var action = new GateAction(gates, symmetry);
        return new([(action, 1)], action.Phases);
    }

    /// <summary>The proof for a product of MPUs, each of which occurs so many times.</summary>
    public static SymmetryProof Product(IEnumerable<(SymmetryProof Proof, BigInteger Count)> powers, Symmetry symmetry)
    {
        var factors = new List<(IBondAction, BigInteger)>();
        var phases = symmetry.Discrete.Select(_ => Cyclotomic.One).ToList();
        foreach (var (proof, count) in powers)
        {
            factors.AddRange(proof.Factors.Select(factor => (factor.Action, factor.Count * count)));
            phases = [.. phases.Zip(proof.Phases, (product, phase) => product * phase.Pow(count))];
        }

        return new(factors, phases);
    }
}
