using System.Text.RegularExpressions;

namespace CyclotomicAlgebra;

/// <summary>How names are spelt.</summary>
internal static partial class Names
{
    public static bool IsFirstLetter(char c) => char.IsLetter(c) || c == '_';

    public static bool IsLetter(char c) => IsFirstLetter(c) || char.IsAsciiDigit(c) || c is >= '₀' and <= '₉';

    /// <summary>Whether a text can name a variable: a word, and any indices after it, as in θ[0].</summary>
    public static bool IsVariable(string text)
    {
        int word = text.TakeWhile(IsLetter).Count();
        return word > 0 && IsFirstLetter(text[0]) && word + LengthOfIndices(text.AsSpan(word)) == text.Length;
    }

    /// <summary>The length of the indices, such as [0] or [1,2], with which a text starts.</summary>
    public static int LengthOfIndices(ReadOnlySpan<char> text)
    {
        var matches = Indices().EnumerateMatches(text);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    /// <summary>
    /// The tokens of a word that is no variable. It is several if it is made of names of numbers, as πi and ζ₈ are.
    /// </summary>
    public static (TokenKind Kind, string Text, int Offset)[] Pieces(string word)
    {
        if (word.All(char.IsAsciiLetter) || Functions.IsKnown(word))
        {
            return [(TokenKind.Name, word, 0)];
        }

        var pieces = new List<(TokenKind Kind, string Text, int Offset)>();
        int end = 0;
        for (var piece = Piece().Match(word); piece.Success; piece = piece.NextMatch())
        {
            var (name, order) = (piece.Groups["name"], piece.Groups["order"]);
            pieces.Add((TokenKind.Name, name.Value, name.Index));
            if (order.Success)
            {
                pieces.Add((TokenKind.Number, string.Concat(order.Value.Select(PlainDigit)), order.Index));
            }

            end = piece.Index + piece.Length;
        }

        bool isMadeOfNumbers = end == word.Length && pieces.TrueForAll(piece => IsOfANumber(piece.Kind, piece.Text));
        return isMadeOfNumbers ? [.. pieces] : [(TokenKind.Name, word, 0)];
    }

    private static bool IsOfANumber(TokenKind kind, string text) =>
        kind == TokenKind.Number || Functions.Constant(text) is not null || Functions.IsKnown(text);

    private static char PlainDigit(char digit) => char.IsAsciiDigit(digit) ? digit : (char)(digit - '₀' + '0');

    [GeneratedRegex(@"^(\[[0-9]+(,[0-9]+)*\])+")]
    private static partial Regex Indices();

    /// <summary>A root of unity with its order, a run of Latin letters, or one other letter.</summary>
    [GeneratedRegex(@"\G((?<name>zeta|ζ)_?(?<order>[0-9₀-₉]+)|(?<name>[A-Za-z]+|\p{L}))")]
    private static partial Regex Piece();
}
