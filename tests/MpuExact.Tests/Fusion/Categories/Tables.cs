namespace MpuExact.Tests;

/// <summary>The reference tables, and disguises for them.</summary>
internal static class Tables
{
    public static readonly string[] Names =
    [
        .. Directory.GetFiles(Repository.Data("fusion/tables")).Select(Path.GetFileNameWithoutExtension).Order()!,
    ];

    public static string Text(string name) => TextFile.Read(Repository.Data($"fusion/tables/{name}.json"));

    public static FusionTable Load(string name) => FusionTable.Parse(Text(name));

    /// <summary>The table in a random gauge that is not unitary, with its objects shuffled.</summary>
    public static FusionTable Disguise(FusionTable table, Random random)
    {
        int[] order = [.. Enumerable.Range(0, table.Rank)];
        random.Shuffle(order.AsSpan(1));
        return table.InGauge((a, b, c) => Invertible(table.Ring[a, b, c], random)).Restrict(order);
    }

    public static Matrix Invertible(int size, Random random)
    {
        while (true)
        {
            var matrix = Matrix.Create(size, size, (_, _) => random.Next(-2, 4) * Cyclotomic.E(4, random.Next(4)));
            if (matrix.Rank() == size)
            {
                return matrix;
            }
        }
    }
}
