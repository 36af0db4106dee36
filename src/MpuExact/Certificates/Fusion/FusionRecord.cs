namespace MpuExact;

/// <summary>A tensor for Tˢ·O, and how the shift times the tensor one step nearer to O reduces to it.</summary>
internal sealed record ShiftWitness(int Object, int Shift, MpuTensor Tensor, IReadOnlyList<PeelWitness> Sum);

internal sealed record GeneratorClaim(string Name, MpuTensor Tensor, IReadOnlyList<PeelWitness> Sum);

/// <summary>The contents of a fusion certificate. The rules are listed for every ordered pair, row by row.</summary>
internal sealed record FusionRecord(
    IReadOnlyList<(string Name, MpuTensor Tensor)> Objects,
    IReadOnlyList<ShiftWitness> Shifts,
    IReadOnlyList<GeneratorClaim> Generators,
    IReadOnlyList<IReadOnlyList<PeelWitness>> Rules,
    IReadOnlyList<FusionSymbol>? Symbols
);
