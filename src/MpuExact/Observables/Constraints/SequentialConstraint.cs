// A simple block A that is an invertible matrix from (input, left bond) to (output, right bond), as the dualities of
// Kramers and Wannier are. Conjugation by that matrix pushes operators through it from left to right:
//
//     X·A·σ = Σ σ′·A·Y,     for X and Y on the bonds, and σ and σ′ on the cell.
//
// So A…A·h = Σ h′·A…A·Y, and the products h′·A…A·Y on m cells are a basis of all tensors on them. One whose first cell
// is idle telescopes to the one that starts a cell later, and is pushed a cell further. That ends, if a traceless Y
// cannot pass idle cells for ever. What is left is a normal form of the defect, up to telescoping, and for a Clifford
// duality it has one term for each word. With inputs and outputs exchanged, H′ is pushed in place of H.

using static MpuExact.Leg;

namespace MpuExact;

/// <param name="push">
/// The map from the letters of a cell and its left bond to those of the cell and its right bond.
/// </param>
/// <param name="bond">The bond dimension.</param>
/// <param name="pushesDual">Whether it takes operators on the output.</param>
/// <param name="cells">The m, which no term exceeds.</param>
internal sealed class SequentialConstraint(LetterTable push, int bond, bool pushesDual, int cells) : WordConstraint
{
    /// <summary>Past this size of the matrix, its table would take longer than the dense equations.</summary>
    private const int LargestMatrix = 256;

    private const int LargestBond = 16;

    public override IEnumerable<(Angle Angle, int Conductor)> Numbers => push.Numbers.Append((Angle.Zero, bond));

    /// <summary>The condition for terms within so many cells, or null if the block is not of this kind.</summary>
    public static SequentialConstraint? For(Mpo block, Wires wires, int cells)
    {
        int bond = block.BondDimension;
        foreach (bool pushesDual in new[] { false, true })
        {
            var matrix = pushesDual
                ? block.Named.ToMatrix([Out, Left], [In, Right])
                : block.Named.ToMatrix([Out, Right], [In, Left]);
            if (bond > LargestBond || matrix.Rows > LargestMatrix || matrix.Rank() < matrix.Rows)
            {
                continue;
            }

            var (forwards, back) = pushesDual ? (matrix.Inverse(), matrix) : (matrix, matrix.Inverse());
            var push = new LetterTable(
                [.. wires.Cell, bond],
                letters => letters.Map(m => forwards * m * back),
                AngleMatrix.Of(matrix)
            );
            if (PastIdleCell(push, wires, bond).Pow(bond * bond).IsZero)
            {
                return new(push, bond, pushesDual, cells);
            }
        }

        return null;
    }

    protected override WordSum<T> Defect<T>(Unknown unknown, Scalars<T> ring)
    {
        // The letter of the bond is kept on the wire after the m cells, which no word of a sum reaches.
        int cell = unknown.H.Wires.Count;
        int bondWire = cells * cell;
        WordSum<T> Through(WordSum<T> sum, int k) =>
            push.Apply(sum, [.. Enumerable.Range(k * cell, cell), bondWire], 0);

        var (pushed, kept) = pushesDual ? (unknown.Dual, unknown.H) : (unknown.H, unknown.Dual);
        var defect = -Cyclotomic.One * kept.Over(ring);
        var pending = Enumerable.Range(0, cells).Aggregate(pushed.Over(ring), Through);
        while (!pending.IsZero)
        {
            var later = pending.Empty();
            foreach (var (word, value) in pending.Terms)
            {
                if (word.End > bondWire && word.First >= cell)
                {
                    later.Add(
                        Word.Of(0, word.On(cell, bondWire - cell) + new string(Weyl.Identity, cell) + word[bondWire]),
                        value
                    );
                }
                else
                {
                    defect.Add(word.Folded(cell), value);
                }
            }

            pending = Through(later, cells - 1);
        }

        return defect;
    }

    /// <summary>The matrix of X ↦ Y on traceless letters, in the terms where σ and σ′ are both idle.</summary>
    private static Matrix PastIdleCell(LetterTable push, Wires wires, int bond)
    {
        string idle = new(Weyl.Identity, wires.Count);
        var entries =
            from letter in Enumerable.Range(1, bond * bond - 1)
            from term in push[idle + (char)letter]
            where term.Letters.StartsWith(idle, StringComparison.Ordinal)
            select (letter, (int)term.Letters[^1], term.Value.Exact!.Value);
        return Matrix.FromEntries(bond * bond, bond * bond, entries);
    }
}
