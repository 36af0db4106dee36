// For a simple block A, the difference H′·O − O·H is a sum over all positions of a defect δ on n cells, with A
// everywhere else. It vanishes on all long rings exactly when δ = A·B − B·A for a tensor B on n − 1 cells, and then it
// vanishes on every ring of n cells or more.
//
// Let P undo a first cell, so that P(A·B) = B. Then B = Pδ + P(B·A). Putting this into itself n − 1 times gives B up to
// a term X·A…A, for a matrix X on the bond, and that is found from one cell. The cost is n products with the defect.

using static MpuExact.Leg;

namespace MpuExact;

internal sealed class Telescoping
{
    private readonly Tensor<Cyclotomic> _site;
    private readonly Tensor<Cyclotomic> _leftInverse;
    private readonly Tensor<Cyclotomic> _rightInverse;
    private readonly List<Tensor<Cyclotomic>> _powers;
    private readonly int _d;

    /// <param name="block">A simple block on one cell.</param>
    public Telescoping(Mpo block)
    {
        (_site, _d) = (block.Named, block.OutputDimension);
        int bond = block.BondDimension;
        var identity = Matrix.Identity(bond);
        (Leg, long)[] Axes(Leg inner, Leg outer) => [(Out.Prime, _d), (In.Prime, _d), (inner, bond), (outer, bond)];
        _leftInverse = _site.ToMatrix([Right], [Out, In, Left]).Solve(identity)!.WithLegs(Axes(Between, Left));
        _rightInverse = _site.ToMatrix([Left], [Out, In, Right]).Solve(identity)!.WithLegs(Axes(Between, Right));
        _powers = [identity.WithLegs((Out, 1), (In, 1), (Left, bond), (Right, bond))];
    }

    /// <summary>δ = h′·A…A − A…A·h, where h and h′ are the terms that start in the first of so many cells.</summary>
    public Tensor<Cyclotomic> Defect(Unknown terms, int cells)
    {
        int wires = cells * terms.H.Wires.Count;
        var open = Power(cells);
        var h = terms.H.ToMatrix(0, wires);
        var dual = ReferenceEquals(terms.H, terms.Dual) ? h : terms.Dual.ToMatrix(0, wires);
        var after = dual.WithLegs(Out, Between) * open.Rename(Out, Between);
        var before = open.Rename(In, Between) * (-h).WithLegs(Between, In);
        return after + before;
    }

    /// <summary>A tensor B with δ = A·B − B·A, checked by multiplying; or null if there is none.</summary>
    public Tensor<Cyclotomic>? Witness(Tensor<Cyclotomic> defect, int cells)
    {
        var known = Cyclotomic.Zero * Power(cells - 1);
        for (int step = 1; step < cells && !defect.IsZero; step++)
        {
            known = WithoutFirstCell(defect + SiteTensors.Beside(known, _site));
        }

        var rest = defect + -Cyclotomic.One * Difference(known);
        if (rest.IsZero)
        {
            return known;
        }

        // What is left must be (A·X − X·A)·A…A.
        var onOneCell = Enumerable.Range(1, cells - 1).Aggregate(rest, (tensor, _) => WithoutLastCell(tensor));
        if (Commutators().Solve(onOneCell.ToMatrix([Out, In, Left, Right], [])) is not { } solution)
        {
            return null;
        }

        int bond = _site.SizeOf(Left);
        var x = solution.WithLegs((Left, bond), (Right, bond)).ToMatrix(Left, Right);
        var witness = known + Power(cells - 1).After(x);
        return Difference(witness).SameAs(defect) ? witness : null;
    }

    private Tensor<Cyclotomic> Difference(Tensor<Cyclotomic> b) =>
        SiteTensors.Beside(_site, b) + SiteTensors.Beside(-Cyclotomic.One * b, _site);

    /// <summary>The matrix of X ↦ A·X − X·A.</summary>
    private Matrix Commutators()
    {
        int bond = _site.SizeOf(Left);
        var timesX = _site.Rename(Right, Left.Prime) * _site.Delta(Right.Prime, Right, bond);
        var xTimes = _site.Rename(Left, Right.Prime) * _site.Delta(Left, Left.Prime, bond);
        return (timesX + -Cyclotomic.One * xTimes).ToMatrix([Out, In, Left, Right], [Left.Prime, Right.Prime]);
    }

    private Tensor<Cyclotomic> Power(int cells)
    {
        while (_powers.Count <= cells)
        {
            MpuLimits.TensorEntries.Check((long)_powers[^1].Values().Count * _site.Values().Count / _site.SizeOf(Left));
            _powers.Add(SiteTensors.Beside(_powers[^1], _site));
        }

        return _powers[cells];
    }

    private Tensor<Cyclotomic> WithoutFirstCell(Tensor<Cyclotomic> tensor)
    {
        int rest = tensor.SizeOf(Out) / _d;
        var split = tensor.Split(Out, (Out.Prime, _d), (Out, rest)).Split(In, (In.Prime, _d), (In, rest));
        return _leftInverse * split.Rename(Left, Between);
    }

    private Tensor<Cyclotomic> WithoutLastCell(Tensor<Cyclotomic> tensor)
    {
        int rest = tensor.SizeOf(Out) / _d;
        var split = tensor.Split(Out, (Out, rest), (Out.Prime, _d)).Split(In, (In, rest), (In.Prime, _d));
        return split.Rename(Right, Between) * _rightInverse;
    }
}
