using System.Text.RegularExpressions;

namespace MpuExact;

/// <summary>The parameters that expressions may use, each free or set to an angle. Not thread-safe.</summary>
internal sealed partial class Scope
{
    private readonly Dictionary<string, Quantity> _values = [];
    private readonly Dictionary<string, Quantity> _parsed = [];
    private readonly List<string> _free = [];

    /// <summary>The parameters that have no value, in the order of their declaration.</summary>
    public IReadOnlyList<string> Free => _free;

    /// <summary>Whether some parameter has a value, so that an expression no longer means what it says.</summary>
    public bool HasSettings => _values.Count > _free.Count;

    public static bool IsName(string text) =>
        Name().Match(text) is { Success: true, Index: 0 } name && name.Length == text.Length;

    /// <summary>Letters, digits and underscores, from a letter on.</summary>
    [GeneratedRegex(@"\p{L}[\p{L}0-9_₀-₉]*")]
    public static partial Regex Name();

    /// <summary>Adds a parameter: free, or equal to an expression for an angle.</summary>
    /// <exception cref="ArgumentException">
    /// The name is repeated or is no name, or the value is no real angle.
    /// </exception>
    public void Declare(string name, string? value = null)
    {
        if (!IsName(name))
        {
            throw new ArgumentException(
                $"'{name}' cannot name a parameter: use letters, digits and _, from a letter on"
            );
        }

        if (!_values.TryAdd(name, value is null ? Quantity.Named(name) : ValueOf(name, value)))
        {
            throw new ArgumentException($"the parameter '{name}' is declared twice");
        }

        _parsed.Clear();
        if (value is null)
        {
            _free.Add(name);
        }
    }

    public Quantity? Find(string name) => _values.GetValueOrDefault(name);

    public bool IsMentionedIn(string text) =>
        _values.Count > 0 && Name().Matches(text).Any(name => _values.ContainsKey(name.Value));

    /// <exception cref="InputException">The text is no expression.</exception>
    public Quantity Parse(string text)
    {
        if (!_parsed.TryGetValue(text, out var value))
        {
            _parsed[text] = value = new MatrixParser(text, this).Parse();
        }

        return value;
    }

    private static Quantity ValueOf(string name, string value)
    {
        try
        {
            var angle = new MatrixParser(value, new()).ParseOpen();
            _ = Exponential.Phase(angle);
            return angle;
        }
        catch (Exception e) when (e is InputException or ArgumentException)
        {
            throw new ArgumentException($"'{value}' is no value for {name}: give a real angle, such as pi/4");
        }
    }
}
