using System.Globalization;

namespace MpuExact.Cli;

/// <summary>The small notations of the command line.</summary>
internal static class Notation
{
    private const int LongestQuotation = 60;

    /// <summary>A product of more cyclic groups than this is written with exponents.</summary>
    private const int MostFactorsSpeltOut = 8;

    private const string SizeUnits = "KMGT";
    private const int BitsPerUnit = 10;

    /// <summary>Reads a group, and tells its order on standard error.</summary>
    public static FiniteGroup Group(string text) => Group(text, callerShowsOrder: false);

    /// <summary>Reads a group, for a command that may show the order in its own output.</summary>
    public static FiniteGroup Group(string text, bool callerShowsOrder)
    {
        var group = WithinGroup(text, () => FiniteGroup.Parse(text));
        if (!callerShowsOrder)
        {
            OrderNotes.Add(group);
        }

        return group;
    }

    /// <summary>Reads a group whose character table is wanted. One too large for that is not even listed.</summary>
    public static FiniteGroup GroupWithTable(string text, bool callerShowsOrder)
    {
        if (GroupName(text) is { } name && (name.CyclicFactors is not null || name.Order <= GroupLimits.Order.Value))
        {
            GroupLimits.Classes.Check(name.LeastClasses);
        }

        return Group(text, callerShowsOrder);
    }

    /// <summary>Reads a group's name without listing the group. Null for a list of generators.</summary>
    public static GroupName? GroupName(string text) => WithinGroup(text, () => RepRing.GroupName.Parse(text));

    /// <summary>The group as it was understood, such as <c>D10: order 20</c>.</summary>
    public static string Heading(string name, BigInteger order) => $"{Shorten(name)}: order {order}";

    public static string Heading(FiniteGroup group) => Heading(group.Name, group.Order);

    /// <summary>Integers from 0, separated by commas, with or without brackets.</summary>
    public static int[] Counts(string text, string what)
    {
        int Count(string item) =>
            int.TryParse(item, NumberStyles.None, CultureInfo.InvariantCulture, out int n)
                ? n
                : throw new UsageException($"{what} takes integers from 0, separated by commas, not '{item}'");

        string list = text.Trim().Trim('[', ']', '(', ')');
        return Array.ConvertAll(list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries), Count);
    }

    public static CohomologyClass Class(FiniteGroup group, string text, string what)
    {
        int[] coordinates = Counts(text, what);
        var orders = group.Cohomology.Invariants;
        if (coordinates.Length != orders.Count || coordinates.Zip(orders).Any(pair => pair.First >= pair.Second))
        {
            throw new UsageException(
                $"{what}: H² of {group.Name} is {Cyclic(orders)}, "
                    + $"so a class has {orders.Count} coordinate(s), each below its factor's order"
            );
        }

        return group.Cohomology.FromCoordinates(coordinates);
    }

    public static CharacterTable Table(FiniteGroup group, string? coordinates, string what) =>
        coordinates is null ? group.CharacterTable : Class(group, coordinates, what).CharacterTable;

    /// <summary>A number of things or bytes, such as 1000000, 1e9, 512M or 2GiB.</summary>
    public static long Size(string text, string what)
    {
        string compact = string.Concat(text.Trim().Where(c => c is not ('_' or ',')));
        string scaled = compact.ToUpperInvariant().TrimEnd('B').TrimEnd('I');
        int unit = scaled.Length > 0 ? SizeUnits.IndexOf(scaled[^1], StringComparison.Ordinal) + 1 : 0;
        string digits = unit > 0 ? scaled[..^1] : scaled;
        long scale = 1L << (BitsPerUnit * unit);

        bool isNumber = decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value);
        return isNumber && value > 0 && value <= long.MaxValue / scale && value * scale >= 1
            ? (long)(value * scale)
            : throw new UsageException($"{what} takes a positive size such as 1000000, 1e9, 512M or 2G, not '{text}'");
    }

    /// <summary>An abelian group such as <c>Z2 x Z4</c>, or <c>Z2^190</c>.</summary>
    public static string Cyclic(IReadOnlyList<int> orders)
    {
        var factors =
            orders.Count <= MostFactorsSpeltOut
                ? orders.Select(n => $"Z{n}")
                : orders.CountBy(n => n).Select(power => $"Z{power.Key}" + (power.Value > 1 ? $"^{power.Value}" : ""));
        return orders.Count == 0 ? "trivial" : string.Join(" x ", factors);
    }

    public static string Shorten(string text) => text.Length > LongestQuotation ? text[..LongestQuotation] + "…" : text;

    private static T WithinGroup<T>(string text, Func<T> read) => Failures.Within($"the group '{Shorten(text)}'", read);
}
