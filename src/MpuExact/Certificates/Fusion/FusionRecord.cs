namespace MpuExact;

/// <summary>One copy of λᴸ·Tˢ·O in a sum.</summary>
internal sealed record CopyClaim(int Object, int Shift, Cyclotomic Weight);

/// <summary>
/// A step of taking a tensor apart. It is trimmed by some spaces, and then has a basis in which its first rows are the
/// direct sum of some copies. The rest of the basis is a quotient, which the next step takes.
/// </summary>
internal sealed record PeelWitness(
    IReadOnlyList<Matrix> ColumnSpaces,
    IReadOnlyList<Matrix> RowSpaces,
    IReadOnlyList<CopyClaim> Copies,
    Matrix Basis,
    Matrix Inverse
);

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
