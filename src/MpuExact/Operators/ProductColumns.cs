// A first step of trimming the product T of two tensors, taken before T is formed. T[o,i] = Σₘ A[o,m]⊗B[m,i], so its
// columns lie in the sum over m of (the columns of every A[o,m]) ⊗ (the columns of every B[m,i]). For operators that
// permute product states this space has about d dimensions in place of D².

using System.Runtime.CompilerServices;
using static MpuExact.Leg;

namespace MpuExact;

internal static class ProductColumns
{
    private static readonly ConditionalWeakTable<Mpo, Dictionary<long, Matrix>> ByInput = [];
    private static readonly ConditionalWeakTable<Mpo, Dictionary<long, Matrix>> ByOutput = [];

    /// <summary>The trimming of the product a·b, in which b acts first.</summary>
    public static TrimmingMaps Trim(Mpo a, Mpo b)
    {
        long bond = (long)a.BondDimension * b.BondDimension;
        var ofA = ByInput.GetValue(a, mpo => Spaces(mpo, In));
        var ofB = ByOutput.GetValue(b, mpo => Spaces(mpo, Out));
        var pairs = ofA.Keys.Where(ofB.ContainsKey).Select(m => (First: ofA[m], Second: ofB[m])).Distinct().ToArray();
        if (pairs.Length == 0 || pairs.Sum(pair => (long)pair.First.Rows * pair.Second.Rows) >= bond)
        {
            return new(a * b);
        }

        MpuLimits.Bond.Check(bond);
        var (basis, pivots) = Matrix.Stack(pairs.Select(pair => pair.First.Kronecker(pair.Second))).RowReduce();
        var space = new Leg("space");
        var columns = basis.WithLegs((space, basis.Rows), (Right, a.BondDimension), (Right.Prime, b.BondDimension));
        var leads = Matrix
            .Identity(bond)
            .SelectRows(pivots)
            .WithLegs((space.Prime, basis.Rows), (Left, a.BondDimension), (Left.Prime, b.BondDimension));
        var onEarlier = b.Named.Rename(Out, Between).Prime(Left, Right) * columns;
        var restricted = a.Named.Rename(In, Between) * onEarlier * leads;
        return new(new(restricted.Rename((space.Prime, Left), (space, Right))), basis);
    }

    /// <summary>
    /// For each value of a physical leg that occurs, a basis, as rows, of the columns of the matrices that have it.
    /// </summary>
    private static Dictionary<long, Matrix> Spaces(Mpo mpo, Leg physical)
    {
        var other = physical == In ? Out : In;
        var entries = mpo.Named.Fuse(Between, other, Right).Ordered(physical, Between, Left).Entries;
        var spaces = new Dictionary<long, Matrix>();
        foreach (var slice in entries.GroupBy(e => e.Indices[0]))
        {
            var listed = new List<(int Row, int Column, Cyclotomic Value)>();
            foreach (var (index, column) in slice.GroupBy(e => e.Indices[1]).Index())
            {
                listed.AddRange(column.Select(e => (index, (int)e.Indices[2], e.Value)));
            }

            spaces[slice.Key] = Matrix.FromEntries(listed[^1].Row + 1, mpo.BondDimension, listed).RowReduce().Basis;
        }

        return spaces;
    }
}
