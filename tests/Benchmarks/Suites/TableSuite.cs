using RepRing;

namespace Exact.Benchmarks;

/// <summary>
/// Character tables from permutation generators, with a fresh group each time, against GAP's <c>Irr</c>.
/// </summary>
internal sealed class TableSuite : ISuite
{
    private static readonly (string Name, int Order, string Generators)[] Groups =
    [
        ("SL(2,7)", 336, "(1,4,7,11,5,12,14)(2,13,15,8,16,6,9),(1,10,2,3)(4,14,13,9)(5,12,16,6)(7,11,15,8)"),
        ("M12", 95040, "(1,2,3,4,5,6,7,8,9,10,11),(3,7,11,8)(4,10,5,6),(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)"),
        (
            "M22",
            443_520,
            "(1,2,3,4,5,6,7,8,9,10,11)(12,13,14,15,16,17,18,19,20,21,22),"
                + "(1,4,5,9,3)(2,8,10,7,6)(12,15,16,20,14)(13,19,21,18,17),"
                + "(1,21)(2,10,8,6)(3,13,4,17)(5,19,9,18)(11,22)(12,14,16,20)"
        ),
        ("A10", 1_814_400, "(1,2,3,4,5,6,7,8,9),(8,9,10)"),
    ];

    public string Name => "tables";

    public string Run(Workbench bench)
    {
        var rows = new List<string[]>();
        foreach (var (name, order, generators) in Groups.Where(group => bench.Includes(group.Name)))
        {
            if (FiniteGroup.Parse(generators).Order != order)
            {
                throw new BenchmarkException($"The generators of {name} give a group of another order.");
            }

            var race = Race.Run(
                $"{name}, of order {order:N0}",
                () => GC.KeepAlive(FiniteGroup.Parse(generators).CharacterTable),
                (bench.Gap, $"Measure({{}} -> Irr(Group({generators})));")
            );
            rows.Add([.. race.Cells, Timing.Ratio(race.Fastest, race.Ours)]);
        }
        return Markdown.Table(["group", "Exact", $"GAP {bench.Gap.Version}".TrimEnd(), "GAP / Exact"], rows)
            + bench.Gap.Note;
    }
}
