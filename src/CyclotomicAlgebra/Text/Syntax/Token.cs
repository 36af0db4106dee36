namespace CyclotomicAlgebra;

internal enum TokenKind
{
    Number,

    /// <summary>A name that the reader of the expression declared, which hides any built-in constant.</summary>
    Variable,

    /// <summary>Any other name.</summary>
    Name,
    Symbol,
    End,
}

/// <summary>A token, with its position from 1 in the text as typed.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Position, bool FollowsSpace = false)
{
    private const int LongestShown = 30;

    public string Place => $"character {Position}";

    public bool Is(string symbol) => Kind == TokenKind.Symbol && Text == symbol;

    public InputException Error(string cause) => new(Place, cause);

    public override string ToString()
    {
        string shown = Text.Length > LongestShown ? Text[..LongestShown] + "…" : Text;
        return Kind == TokenKind.End ? "the end" : $"'{shown}'";
    }
}
