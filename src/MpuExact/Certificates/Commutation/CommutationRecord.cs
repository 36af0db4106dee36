namespace MpuExact;

/// <summary>Whether H′·O = O·H, for each of some models and on-site generators O on one chain.</summary>
internal sealed record CommutationQuestion(
    Wires Wires,
    IReadOnlyList<Mpu> Models,
    IReadOnlyList<Generator> Generators,
    IReadOnlyList<string> Couplings,
    string Hamiltonian,
    string? Dual
)
{
    /// <summary>In H and in H′, what multiplies each coupling, and last what multiplies none.</summary>
    /// <exception cref="InputException">A sum is malformed.</exception>
    public (Words[] H, Words[] Dual) Parts =>
        (WordReader.ReadSum(Wires, Hamiltonian, Couplings), WordReader.ReadSum(Wires, Dual ?? Hamiltonian, Couplings));

    /// <summary>How many sites of a model's tensor make up the common cell.</summary>
    public int SitesOf(Mpu model) => Wires.Count / Wires.StartsOf(model.Wires)[^1];
}

/// <summary>An operator as a sum of blocks, and for each block and each solution the B with δ = A·B − B·A.</summary>
internal sealed record TelescopeWitness(
    IReadOnlyList<MpuTensor> Blocks,
    IReadOnlyList<PeelWitness> Sum,
    IReadOnlyList<IReadOnlyList<Matrix>> B
);

/// <summary>The contents of a certificate of commutation.</summary>
/// <param name="Question">What is asked.</param>
/// <param name="Conditions">As <see cref="Commutation.Conditions"/>.</param>
/// <param name="AreNecessary">Whether it is also claimed that it fails where they are not met.</param>
/// <param name="FromCells">The shortest ring that is claimed.</param>
/// <param name="Witnesses">For each model; null for gates, shifts or a rule, through which terms are followed.</param>
internal sealed record CommutationRecord(
    CommutationQuestion Question,
    Matrix Conditions,
    bool AreNecessary,
    int FromCells,
    IReadOnlyList<TelescopeWitness?> Witnesses
);
