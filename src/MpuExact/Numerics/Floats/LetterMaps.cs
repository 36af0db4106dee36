// The maps Ψᵢⱼ(Y) = Σₒ V[o,j]·Y·U[o,i]† of docs/mathematics.md, which are the letters of U†·V acting on the right bond.
//
// Let V̂ be the matrix whose block in row j and column o is V[o,j]. Then Ψᵢⱼ(Y) is the block (j, i) of the one product
// (V·Y)^·Û†, so all d² of them cost d³·D³.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class LetterMaps(FloatTensor u, FloatTensor v)
{
    private readonly FloatMatrix _adjointOfU = Hat(u).Adjoint();

    /// <summary>The pairs (i, j), in the order of the rows of <see cref="Images"/>.</summary>
    public IReadOnlyList<(int I, int J)> Pairs { get; } =
    [.. Range(u.Inputs).SelectMany(i => Range(v.Inputs).Select(j => (i, j)))];

    /// <summary>Each Ψᵢⱼ(Y), flattened into a row.</summary>
    public FloatMatrix Images(FloatMatrix y)
    {
        ArrayLimits.Work.Check((BigInteger)Pairs.Count * u.Outputs * v.Left * u.Left * u.Right);
        var product = Hat(v * y) * _adjointOfU;
        return Stack([.. Pairs.Select(pair => product.Block(pair.J, pair.I, v.Left, u.Left).AsRow())]);
    }

    /// <summary>The adjoint of <see cref="Images"/>: Σ V[o,j]†·Rᵢⱼ·U[o,i], for the Rᵢⱼ in the rows.</summary>
    public FloatMatrix AdjointOfImages(FloatMatrix rows)
    {
        var byPair = rows.RowsAsMatrices(v.Left);
        var blocks = FromBlocks(v.Inputs, u.Inputs, (j, i) => byPair[i * v.Inputs + j]);
        var product = Hat(v).Adjoint() * blocks * Hat(u);
        return Sum(Range(u.Outputs).Select(o => product.Block(o, o, v.Right, u.Right)));
    }

    /// <summary>Tr X·Ψᵢⱼ(Y) − δᵢⱼ·c in row i and column j, from the <see cref="Images"/> of Y.</summary>
    public FloatMatrix Defects(FloatMatrix x, FloatMatrix images, Complex c)
    {
        var traces = x.Transpose().AsRow() * images.Transpose();
        return traces.RowsAsMatrices(u.Inputs)[0] - c * Identity(u.Inputs);
    }

    private static FloatMatrix Hat(FloatTensor tensor) =>
        FromBlocks(tensor.Inputs, tensor.Outputs, (j, o) => tensor[o, j]);
}
