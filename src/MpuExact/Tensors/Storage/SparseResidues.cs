namespace MpuExact;

/// <summary>Residues modulo any prime, multiplied and reduced as a <see cref="ResidueMatrix"/>.</summary>
internal sealed class SparseResidues(PrimeField field, long[] positions, ulong[] values)
    : SparseStorage<ulong>(positions, values)
{
    public override ulong One => 1;

    public static SparseStorage<ulong> Of(PrimeField field, long[] positions, ulong[] residues) =>
        new SparseResidues(field, [], []).WithoutZeros(positions, residues);

    protected override SparseStorage<ulong> With(long[] newPositions, ulong[] newValues) =>
        new SparseResidues(field, newPositions, newValues);

    protected override ulong Add(ulong a, ulong b) => field.Add(a, b);

    protected override ulong Multiply(ulong a, ulong b) => field.Multiply(a, b);

    protected override SparseRows<ulong> Multiply(SparseRows<ulong> left, SparseRows<ulong> right) =>
        (new ResidueMatrix(field, left) * new ResidueMatrix(field, right)).Storage;

    protected override SparseRows<ulong> RowReduce(SparseRows<ulong> matrix) =>
        ResidueRowSpace.Of(new(field, matrix)).Basis().Storage;
}
