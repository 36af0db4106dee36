namespace MpuExact;

/// <summary>The parameters that expressions may use, each free or set to an angle. Not thread-safe.</summary>
internal sealed class Scope
{
    private readonly Dictionary<string, Quantity> _values = [];
    private readonly HashSet<string> _names = [];
    private readonly Dictionary<string, Quantity> _parsed = [];
    private readonly List<string> _free = [];

    /// <summary>The parameters that have no value, in the order of their declaration.</summary>
    public IReadOnlyList<string> Free => _free;

    /// <summary>Whether some parameter has a value, so that an expression no longer means what it says.</summary>
    public bool HasSettings => _values.Count > _free.Count;

    /// <summary>The first decimal read that looks like a rounded multiple of π, and that multiple.</summary>
    public (string Decimal, Cyclotomic HalfTurns)? RoundedPi { get; private set; }

    /// <summary>The scope of some free parameters.</summary>
    /// <inheritdoc cref="Declare"/>
    public static Scope Of(IEnumerable<string> parameters)
    {
        var scope = new Scope();
        foreach (string name in parameters)
        {
            scope.Declare(name);
        }

        return scope;
    }

    /// <summary>Adds a parameter: free, or equal to an expression for an angle.</summary>
    /// <exception cref="ArgumentException">
    /// The name is repeated or is no name, or the value is no real angle.
    /// </exception>
    public void Declare(string name, string? value = null)
    {
        if (!Names.IsVariable(name))
        {
            throw new ArgumentException(
                $"'{Spelling.Shorten(name)}' cannot name a parameter: "
                    + "use letters, digits and _, from a letter on, and any index such as [0] at the end"
            );
        }

        if (!_names.Add(name))
        {
            throw new ArgumentException($"the parameter '{name}' is declared twice");
        }

        _values[name] = value is null ? Quantity.Of(Monomial.Of(name)) : ValueOf(name, value);
        _parsed.Clear();
        if (value is null)
        {
            _free.Add(name);
        }
    }

    public Quantity? Find(string name) => _values.GetValueOrDefault(name);

    /// <summary>
    /// Whether a text uses a parameter. Beside parameters a J is taken for one too, although a number may spell √−1 so.
    /// </summary>
    public bool IsMentionedIn(string text) =>
        _names.Count > 0
        && Lexer.Split(text, _names).Exists(token => token is { Kind: TokenKind.Variable } or { Text: "J" or "j" });

    /// <summary>The tree of an expression, with the parameters bound.</summary>
    /// <exception cref="InputException">The text is no expression.</exception>
    public Syntax Read(string text) => Syntax.Parse(text, _names);

    /// <summary>A number or a matrix, with every angle inside a phase.</summary>
    /// <exception cref="InputException">The text is no such expression.</exception>
    public Quantity Parse(string text)
    {
        if (!_parsed.TryGetValue(text, out var value))
        {
            var tree = Read(text);
            value = MatrixEvaluation.Of(tree, this);
            _ = MatrixEvaluation.At(tree.At with { Position = 1 }, () => value.Closed);
            _parsed[text] = value;
        }

        return value;
    }

    /// <summary>Takes note of a number that is being evaluated.</summary>
    public void Notice(Syntax.Literal literal)
    {
        if (RoundedPi is null && NearPi.HalfTurns(literal) is { } halfTurns)
        {
            RoundedPi = (literal.At.Text.TrimEnd('j'), halfTurns);
        }
    }

    private Quantity ValueOf(string name, string value)
    {
        try
        {
            var angle = MatrixEvaluation.Of(Syntax.Parse(value), this);
            _ = Exponential.Phase(angle);
            return angle;
        }
        catch (Exception e) when (e is InputException or ArgumentException)
        {
            throw new ArgumentException($"'{value}' is no value for {name}: give a real angle, such as pi/4");
        }
    }
}
