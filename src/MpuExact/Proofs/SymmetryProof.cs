namespace MpuExact;

/// <summary>That an MPU commutes with a symmetry, up to a phase for each site, and what follows from that.</summary>
/// <param name="Action">The action of the finite group on the bond.</param>
/// <param name="Phases">For each generator, the λ with ρ·U·ρ† = λᴸ·U on a ring of L sites.</param>
/// <param name="Flows">The flow of each charge.</param>
internal sealed record SymmetryProof(
    IBondAction Action,
    IReadOnlyList<Cyclotomic> Phases,
    IReadOnlyList<FactoredFraction> Flows
)
{
    /// <exception cref="InvalidMpuException">The tensor is not symmetric, even up to phases.</exception>
    public static SymmetryProof Of(NormalTensor normal, Symmetry symmetry)
    {
        var action = new TensorAction(normal, symmetry);
        return new(action, action.Phases, FlowsOf(normal, symmetry));
    }

    /// <exception cref="InvalidMpuException">The gates are not symmetric, even up to phases.</exception>
    public static SymmetryProof Of(GatePair gates, Symmetry symmetry)
    {
        var action = new GateAction(gates, symmetry);
        var flows = symmetry.Charges.Count == 0 ? [] : FlowsOf(new(gates.ToTensor()), symmetry.OnCell(2));
        return new(action, action.Phases, flows);
    }

    private static FactoredFraction[] FlowsOf(NormalTensor normal, Symmetry symmetry) =>
        [
            .. symmetry.Charges.Select(charge =>
                TensorCharge.Flow(normal, charge) ?? throw Refusals.NotConserved(charge.Name)
            ),
        ];
}
