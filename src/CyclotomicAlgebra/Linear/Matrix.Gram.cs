// Gram–Schmidt on a Gram matrix. Each step divides by a w with w·conj(w) equal to a squared length, which need not be
// cyclotomic, so the next vector is chosen for its length: 1 if possible, else rational, else any with a known root.

using System.Diagnostics.CodeAnalysis;

namespace CyclotomicAlgebra;

public sealed partial class Matrix
{
    private const int MostPairedVectors = 12;

    /// <summary>For a positive semidefinite G, looks for a C with C†·G·C = 1 and as many columns as the rank of G.</summary>
    /// <returns>Whether one with cyclotomic entries was found; false proves nothing.</returns>
    public bool TryOrthonormalize([NotNullWhen(true)] out Matrix? basis)
    {
        RequireSquare();
        basis = null;
        var entries = new List<(int, int, Cyclotomic)>();
        int rank = 0;
        foreach (var block in Blocks())
        {
            var gram = SelectRows(block).Rearrange(block.Count, block.Count, (row, column) => (row, block.BinarySearch(column)));
            for (var projector = Identity(block.Count); !gram.IsZero; rank++)
            {
                if (UnitVector(gram) is not { } unit)
                {
                    return false;
                }

                Matrix overlaps = unit.Adjoint() * gram, vector = projector * unit;
                entries.AddRange(vector.Entries.Select(e => (block[e.Row], rank, e.Value)));
                projector -= vector * overlaps;
                gram -= overlaps.Adjoint() * overlaps;
            }
        }
        basis = FromEntries(Rows, rank, entries);
        return true;
    }

    private static Matrix? UnitVector(Matrix gram)
    {
        int[] live = [.. Enumerable.Range(0, gram.Rows).Where(i => !gram[i, i].IsZero).OrderBy(i => gram[i, i] == 1 ? 0 : gram[i, i].IsRational ? 1 : 2)];
        var singles = live.Select(i => FromEntries(gram.Rows, 1, [(i, 0, 1)]));
        int roots = Integers.Lcm(4, gram.Conductor);
        var pairs =
            from k in Enumerable.Range(0, Math.Min(roots, 48))
            from i in live.Take(MostPairedVectors)
            from j in live.Take(MostPairedVectors).Where(j => j > i)
            select FromEntries(gram.Rows, 1, [(i, 0, 1), (j, 0, Cyclotomic.E(roots, k))]);
        var candidates = singles.Concat(pairs).Select(v => (Vector: v, Length: (v.Adjoint() * gram * v)[0, 0])).Where(c => !c.Length.IsZero);
        foreach (var (vector, length) in candidates.Where(c => c.Length.IsRational).Concat(candidates.Take(MostPairedVectors)))
        {
            if (length.TryFindModulusRoot(out var root))
            {
                return vector / root;
            }
        }
        return null;
    }

    /// <summary>The index sets, each ascending, into which a Hermitian matrix falls apart.</summary>
    private IEnumerable<List<int>> Blocks()
    {
        var seen = new bool[Rows];
        for (int start = 0; start < Rows; start++)
        {
            if (seen[start] || Storage.RowIndices(start).IsEmpty)
            {
                continue;
            }

            seen[start] = true;
            List<int> block = [start];
            for (int k = 0; k < block.Count; k++)
            {
                foreach (int next in Storage.RowIndices(block[k]))
                {
                    if (!seen[next])
                    {
                        block.Add(next);
                    }

                    seen[next] = true;
                }
            }
            block.Sort();
            yield return block;
        }
    }
}
