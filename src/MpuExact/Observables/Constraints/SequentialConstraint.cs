// A simple block A that is an invertible matrix from (input, left bond) to (output, right bond), as the dualities of
// Kramers and Wannier are. Conjugation by that matrix pushes operators through it from left to right:
//
//     X·A·σ = Σ σ′·A·Y,     for X and Y on the bonds, and σ and σ′ on the cell.
//
// So A…A·h = Σ h′·A…A·Y, and the products h′·A…A·Y on m cells are a basis of all tensors on them. One whose first cell
// is idle telescopes to the one that starts a cell later, and is pushed a cell further. That ends, if a traceless Y
// cannot pass idle cells for ever. What is left is a normal form of the defect, up to telescoping, and for a Clifford
// duality it has one term for each word.

using static MpuExact.Leg;

namespace MpuExact;

internal sealed class SequentialConstraint : WordConstraint
{
    private readonly Wires _wires;
    private readonly LetterTable _push;
    private readonly bool _isAdjoint;
    private readonly int _cells;

    private SequentialConstraint(Wires wires, LetterTable push, bool isAdjoint, int cells) =>
        (_wires, _push, _isAdjoint, _cells) = (wires, push, isAdjoint, cells);

    public override IEnumerable<(Angle Angle, int Conductor)> Numbers => _push.Numbers.Append((Angle.Zero, Bond));

    private int Bond { get; init; }

    /// <summary>The condition for terms within so many cells, or null if the block is not of this kind.</summary>
    public static SequentialConstraint? For(Mpo block, Wires wires, int cells) =>
        For(block, wires, cells, isAdjoint: false) ?? For(block.Adjoint(), wires, cells, isAdjoint: true);

    /// <summary>H′·O = O·H says the same as H†·O† = O†·H′†, which is pushed through the adjoint.</summary>
    public override bool Holds(IReadOnlyList<(Cyclotomic Value, Unknown Unknown)> terms) => base.Holds(terms);

    protected override WordSum<T> Defect<T>(Unknown unknown, Scalars<T> ring)
    {
        var (pushed, kept) = _isAdjoint ? (unknown.Dual, unknown.H) : (unknown.H, unknown.Dual);
        var defect = -Cyclotomic.One * kept.Over(ring);
        var pending = new Stack<(string Letters, int Done, char Bond, T Value)>(
            pushed.Terms.Select(term => (term.Key.On(0, _cells * _wires.Count), 0, Weyl.Identity, ring.From(term.Value)))
        );
        var (cell, all) = (_wires.Count, _cells * _wires.Count);
        while (pending.TryPop(out var term))
        {
            var (letters, done, bond, value) = term;
            if (done < all)
            {
                foreach (var (image, factor) in _push.Over(ring, letters.Substring(done, cell) + bond))
                {
                    pending.Push((letters[..done] + image[..cell] + letters[(done + cell)..], done + cell, image[cell], ring.Multiply(factor, value)));
                }
            }
            else if (bond == Weyl.Identity)
            {
                defect.Add(Word.Of(0, letters).Folded(cell), value);
            }
            else if (Word.Of(0, letters[..cell]).IsIdentity)
            {
                pending.Push((letters[cell..] + letters[..cell], all - cell, bond, value));
            }
            else
            {
                // The bond's letter stands after the m cells, where no word of a sum reaches.
                defect.Add(Word.Of(0, letters + bond), value);
            }
        }

        return defect;
    }

    private static SequentialConstraint? For(Mpo block, Wires wires, int cells, bool isAdjoint)
    {
        var matrix = block.Named.ToMatrix([In, Left], [Out, Right]);
        if (block.BondDimension > OperatorLimits.Wire.Value || matrix.Rank() < matrix.Rows)
        {
            return null;
        }

        return null;
    }
}
