// The names of the standard tables:
//
//   name   = factor { "x" factor }
//   factor = Fibonacci | Yang-Lee | Ising | Rep(H8) | Vec | Vec(G [, class]) | Rep(G) | TY(A [, form] [, sign])
//          | SU(2)_k [ "[" j "]" ] | PSU(2)_k [ "[" j "]" ]

using System.Text.RegularExpressions;

namespace MpuExact;

internal static partial class StandardTables
{
    public const string Known =
        "Fibonacci, Yang-Lee, Ising, SU(2)_k, PSU(2)_k, Vec(G), Vec(G, [class]), Rep(G), Rep(H8), "
        + "TY(A, [[form]], +), and products such as Ising x Vec(Z2)";

    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;

    /// <summary>Whether a text begins as a name does. It may still be malformed.</summary>
    public static bool IsMeant(string text) => Beginning().IsMatch(text);

    /// <exception cref="InputException">The name is malformed.</exception>
    public static FusionTable Parse(string name) =>
        Times().Split(name).Select(factor => Factor(factor.Trim())).Aggregate((x, y) => x.Times(y));

    private static FusionTable Factor(string name)
    {
        string place = $"'{Spelling.Shorten(name)}'";
        try
        {
            return Fixed(name) ?? Family(name) ?? throw new ArgumentException($"the standard tables are {Known}");
        }
        catch (InputException e)
        {
            throw new InputException(place, e.Cause);
        }
        catch (ArgumentException e)
        {
            throw new InputException(place, e.Message);
        }
    }

    private static FusionTable? Fixed(string name) =>
        name.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant() switch
        {
            "VEC" => FusionTable.WithoutMultiplicities(FusionRing.Trusted(["1"], (_, _, _) => 1), (_, _, _, _, _, _) =>
                1
            ),
            "FIBONACCI" or "FIB" => Factor("PSU(2)_3").Renamed("1", "tau"),
            "YANG-LEE" or "LEE-YANG" => Factor("PSU(2)_3[2]").Renamed("1", "tau"),
            "ISING" => Factor("TY(Z2)").Renamed("1", "psi", "sigma"),
            "REP(H8)" => Factor("TY(Z2xZ2)"),
            _ => null,
        };

    private static FusionTable? Family(string name)
    {
        if (Level().Match(name) is { Success: true, Groups: var su2 })
        {
            int level = Integer(su2["level"].Value);
            int power = su2["power"].Success ? Integer(su2["power"].Value) : 1;
            return Integers.Gcd(power, level + 2L) == 1
                ? new QuantumGroup(level, power, su2["integer"].Success).Table()
                : throw new ArgumentException($"the power of q must be prime to {level + 2L}");
        }

        if (OfGroup().Match(name) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var group = FiniteGroup.Parse(parts["group"].Value);
        int[]? coordinates = parts["class"].Success ? List(parts["class"].Value) : null;
        int[][]? form = parts["row"].Success ? [.. parts["row"].Captures.Select(row => List(row.Value))] : null;
        int? sign = parts["sign"].Success
            ? parts["sign"].Value == "+"
                ? 1
                : -1
            : null;
        return (parts["family"].Value.ToUpperInvariant(), coordinates, form, sign) switch
        {
            ("REP", null, null, null) => GroupTables.Rep(group),
            ("VEC", null, null, null) => GroupTables.Vec(group, (_, _, _) => 1),
            ("VEC", not null, null, null) => Twisted(group, coordinates),
            ("TY", null, _, _) => TambaraYamagami.Table(group, form ?? Identity(group.Generators.Count), sign ?? 1),
            _ => null,
        };
    }

    private static FusionTable Twisted(FiniteGroup group, int[] coordinates)
    {
        CategoryLimits.Objects.Check(group.Order);
        var orders = group.ThirdCohomology.Invariants;
        if (coordinates.Length != orders.Count)
        {
            throw new ArgumentException(
                $"a class needs a coordinate for each order of H³, [{string.Join(", ", orders)}]"
            );
        }

        var cocycle = group.ThirdCohomology.FromCoordinates(coordinates).Cocycle;
        return GroupTables.Vec(group, (g, h, k) => cocycle[g, h, k]);
    }

    private static int[][] Identity(int size) =>
        [.. Enumerable.Range(0, size).Select(i => Enumerable.Range(0, size).Select(j => i == j ? 1 : 0).ToArray())];

    private static int[] List(string text) =>
        Array.ConvertAll(
            text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
            Integer
        );

    private static int Integer(string text) =>
        int.TryParse(text, out int value) ? value : throw new ArgumentException($"'{text}' is not a small integer");

    [GeneratedRegex(
        @"^\s*((Fib|Fibonacci|Yang-Lee|Lee-Yang|Ising|Vec)(\s|[×⊠]|$)|(Vec|Rep|TY|P?SU)\s*\(|P?SU2)",
        Options
    )]
    private static partial Regex Beginning();

    /// <summary>A sign of a product that is in no brackets. An x needs spaces beside it.</summary>
    [GeneratedRegex(@"(\sx\s|[×⊠])(?=[^()]*(\(([^()]|\([^()]*\))*\)[^()]*)*$)", Options)]
    private static partial Regex Times();

    [GeneratedRegex(@"^(?<integer>P)?SU(\(2\)_?|2_)(?<level>[0-9]+)\s*(\[(?<power>[^\]]*)\])?$", Options)]
    private static partial Regex Level();

    [GeneratedRegex(
        @"^(?<family>Vec|Rep|TY)\s*\((?<group>.+?)"
            + @"(,\s*\[(?<class>[^\[\]]*)\]|,\s*\[(\s*\[(?<row>[^\[\]]*)\]\s*,?)+\])?(\s*,\s*(?<sign>[-+−])1?)?\s*\)$",
        Options
    )]
    private static partial Regex OfGroup();
}
