// A table is named as a member of a standard family, or else as a product. Its factors would be two subrings whose
// objects multiply to every object exactly once. Each such pair is named in turn, and the pairs are tried from the
// shortest name on, until the product of the two subtables is the table itself up to a gauge.

namespace MpuExact;

/// <summary>What a table was proved equivalent to.</summary>
/// <param name="Factors">The names of the standard tables whose product it is.</param>
internal sealed record TableName(IReadOnlyList<string> Factors)
{
    /// <summary>Products are not sought among more subrings than this.</summary>
    private const int MostSubrings = 1000;

    public string Text => string.Join(" x ", Factors);

    /// <summary>Whether it is Rep(G).</summary>
    public bool IsRepresentations { get; init; }

    /// <summary>The two subtables whose product it is, if it is named so.</summary>
    public IReadOnlyList<FusionTable> Parts { get; init; } = [];

    public static TableName? Of(FusionTable table) =>
        FamilyNames.Usual(table) ?? AsProduct(table) ?? FamilyNames.Conjugate(table);

    private static TableName? AsProduct(FusionTable table)
    {
        var ring = table.Ring;
        var subrings = Subrings(ring).Take(MostSubrings).Where(part => part.Length < ring.Rank).ToList();
        var subtables = subrings.ConvertAll(part => new Lazy<FusionTable>(() => table.Restrict(part)));
        var candidates =
            from i in Enumerable.Range(0, subrings.Count)
            from j in Enumerable.Range(0, i)
            let objects = ProductObjects(ring, subrings[i], subrings[j])
            where objects is not null
            let name = Join(subtables[i].Value, subtables[j].Value)
            where name is not null
            select (Name: name, Objects: objects);

        bool IsProduct(TableName name, int[] objects) =>
            GaugeSearch.Decide(name.Parts[0].Times(name.Parts[1]), table.Restrict(objects)) == true;
        return candidates
            .OrderBy(x => (x.Name.Factors.Count, x.Name.Text.Length))
            .ThenBy(x => x.Name.Text, StringComparer.Ordinal)
            .FirstOrDefault(x => IsProduct(x.Name, x.Objects))
            .Name;
    }

    private static TableName? Join(FusionTable first, FusionTable second) =>
        first.Identity is { } x && second.Identity is { } y
            ? new([.. x.Factors.Concat(y.Factors).Order(StringComparer.Ordinal)]) { Parts = [first, second] }
            : null;

    /// <summary>The objects a·b in the order of a product, if the rules are the product of two subrings.</summary>
    private static int[]? ProductObjects(FusionRing ring, int[] first, int[] second)
    {
        bool IsSimple(int a, int b) => ring.Product(a, b) is [var c] && ring[a, b, c] == 1 && ring[b, a, c] == 1;
        if (first.Length * second.Length != ring.Rank || !first.All(a => second.All(b => IsSimple(a, b))))
        {
            return null;
        }

        int[] objects = [.. first.SelectMany(a => second.Select(b => ring.Product(a, b)[0]))];
        return objects.Distinct().Count() == ring.Rank ? objects : null;
    }

    /// <summary>Each subring but the unit's, by adding one generator at a time.</summary>
    private static IEnumerable<int[]> Subrings(FusionRing ring)
    {
        var seen = new HashSet<string>();
        var pending = new Queue<int[]>([
            [],
        ]);
        while (pending.TryDequeue(out int[]? generators))
        {
            foreach (int next in ring.All.Except(ring.GeneratedBy(generators)))
            {
                int[] subring = ring.GeneratedBy([.. generators, next]);
                if (seen.Add(string.Join(' ', subring)))
                {
                    pending.Enqueue([.. generators, next]);
                    yield return subring;
                }
            }
        }
    }
}
