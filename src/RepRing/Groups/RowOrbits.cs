namespace RepRing;

/// <summary>The images of the unit rows under all products of some matrices, which permute them.</summary>
/// <param name="Rows">The images, from the unit rows in their order.</param>
/// <param name="Moves">For each matrix, where it takes each row.</param>
internal sealed record RowOrbits(List<Matrix> Rows, int[][] Moves)
{
    /// <summary>So many moves are always tried, and so many rows for each unit row.</summary>
    private const int FewMoves = 100_000;
    private const int FewImages = 64;

    private const int SpareBits = 32;
    private const int LongerEntries = 4;

    /// <summary>The orbits, or null if they or their numbers are large.</summary>
    public static RowOrbits? Of(IReadOnlyList<Matrix> generators, int size)
    {
        List<Matrix> rows = [.. RowsOf(Matrix.Identity(size))];
        var numbers = rows.Index().ToDictionary(row => row.Item, row => row.Index);
        List<int>[] moves = [.. generators.Select(_ => new List<int>())];
        long most = Math.Max(FewMoves / (generators.Count + 1), (long)FewImages * size);

        // In a finite group the entries stay about as long as the generators'. In most infinite ones they soon do not.
        long mostBits = SpareBits + LongerEntries * generators.Select(Bits).DefaultIfEmpty().Max();
        for (int done = 0; done < rows.Count; )
        {
            var newest = Matrix.Stack(rows[done..]);
            if (Bits(newest) > mostBits)
            {
                return null;
            }

            foreach (var (s, generator) in generators.Index())
            {
                foreach (var image in RowsOf(newest * generator))
                {
                    if (numbers.TryAdd(image, rows.Count))
                    {
                        rows.Add(image);
                    }

                    moves[s].Add(numbers[image]);
                }

                if (rows.Count > most)
                {
                    return null;
                }
            }

            done += newest.Rows;
        }

        return new(rows, Array.ConvertAll(moves, move => move.ToArray()));
    }

    /// <summary>The trace of the product along the word of each of some elements. No such product is formed.</summary>
    public Cyclotomic[] Traces(CayleyGraph graph, int[] elements)
    {
        var traces = new Cyclotomic[elements.Length];
        var images = new int[graph.Order];

        // What each row holds in the column under way, once it has been looked up.
        var entries = new (int Column, Cyclotomic Value)[Rows.Count];
        Array.Fill(entries, (-1, 0));
        for (int column = 0; column < Rows[0].Columns; column++)
        {
            graph.Spread(column, Moves, images);
            for (int i = 0; i < elements.Length; i++)
            {
                int row = images[elements[i]];
                if (entries[row].Column != column)
                {
                    entries[row] = (column, Rows[row][0, column]);
                }

                if (!entries[row].Value.IsZero)
                {
                    traces[i] += entries[row].Value;
                }
            }
        }

        return traces;
    }

    private static long Bits(Matrix matrix) =>
        matrix.Entries.Max(e => (e.Value.ModulusBound * e.Value.Denominator).GetBitLength());

    private static IEnumerable<Matrix> RowsOf(Matrix matrix) =>
        Enumerable.Range(0, matrix.Rows).Select(row => matrix.SelectRows([row]));
}
