namespace MpuExact;

/// <summary>One term of an <see cref="OperatorSum"/>.</summary>
/// <param name="FirstWire">The wire of the word's first letter.</param>
/// <param name="Word">
/// A Pauli word, or an expression in clocks and shifts, with no identity at either end. The identity is empty.
/// </param>
/// <param name="Coefficient">An expression, which may hold couplings and free angles.</param>
/// <param name="Value">The coefficient, if it is a number.</param>
/// <param name="Reading">The word with its wires as subscripts, such as Z₋₁X₀Z₁.</param>
public sealed record OperatorTerm(int FirstWire, string Word, string Coefficient, Cyclotomic? Value, string Reading);

/// <summary>A local operator, or the sum of its copies in all cells, as words with exact coefficients.</summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed class OperatorSum
{
    private readonly IReadOnlyList<string> _couplings;
    private readonly Wires _wires;

    /// <param name="parts">What multiplies each coupling, and last what multiplies none.</param>
    /// <param name="couplings">The couplings.</param>
    /// <param name="isOverCells">Whether it is summed over the cells, and so has been folded.</param>
    internal OperatorSum(IReadOnlyList<Words> parts, IReadOnlyList<string> couplings, bool isOverCells) =>
        (Parts, _couplings, IsOverCells, _wires) = (parts, couplings, isOverCells, parts[0].Wires);

    /// <summary>Whether the terms stand for their sum over all cells.</summary>
    public bool IsOverCells { get; }

    /// <summary>The dimensions of the wires of one cell.</summary>
    public IReadOnlyList<int> Wires => _wires.Cell;

    /// <summary>The most consecutive wires that one term covers.</summary>
    public int Range => AllWords.Select(word => word.Width).DefaultIfEmpty().Max();

    /// <summary>The most cells that one term reaches into.</summary>
    public int Cells =>
        AllWords.Select(word => _wires.CellOf(word.End - 1) - _wires.CellOf(word.First) + 1).Append(1).Max();

    /// <summary>The terms of one cell, by first wire and then in the order of the alphabet.</summary>
    public IReadOnlyList<OperatorTerm> Terms =>
        [
            .. from word in WordText.Sorted(AllWords, _wires)
            let isNumber = !Parts.SkipLast(1).Any(part => part.Terms.ContainsKey(word))
            select new OperatorTerm(
                word.First,
                WordText.Matrix(word, _wires),
                Coefficient(word, Exactly, "*"),
                isNumber ? Parts[^1].Terms[word].Exact : null,
                word.IsIdentity ? "1" : WordText.Printed(word, _wires, wire => Subscripts.Of($"{wire}"))
            ),
        ];

    /// <summary>The text that reads as this sum, or as this operator. Wires are left out where all are alike.</summary>
    public string Expression
    {
        get
        {
            bool isBare = IsOverCells && Period == 1;
            var words = WordText.Sorted(AllWords.Where(word => !isBare || word.First == 0), _wires);
            return WordText.Sum(
                words.Select(word =>
                    WordText.Expression(word, _wires, Coefficient(word, Exactly, "*", isBare ? 1 : null), !isBare)
                )
            );
        }
    }

    internal IReadOnlyList<Words> Parts { get; }

    private IEnumerable<Word> AllWords => Parts.SelectMany(part => part.Terms.Keys).Distinct();

    /// <summary>The fewest wires by which the sum over all cells can be moved without changing it.</summary>
    private int Period =>
        Enumerable
            .Range(1, _wires.Count)
            .First(period =>
                _wires.Dimensions(period, _wires.Count).SequenceEqual(_wires.Cell)
                && Parts.All(part => part.Moved(period).Folded().SameAs(part))
            );

    /// <summary>The operator as physicists print it, such as Σⱼ (J·ZⱼZⱼ₊₁ + h·Xⱼ).</summary>
    public override string ToString() => ToString(Exactly);

    /// <summary>The same, with another spelling of numbers.</summary>
    /// <remarks>
    /// On a wire of more than two states X is the shift and Z the clock. Spins S are used if that is shorter.
    /// </remarks>
    public string ToString(Func<Cyclotomic, string> spell)
    {
        int period = IsOverCells ? Period : _wires.Count;
        var inSpins = SpinWords.Of(Parts)?.Select(part => IsOverCells ? part.Folded() : part).ToList();
        string inWords = Printed(period, spell, null);
        return
            inSpins is not null
            && new OperatorSum(inSpins, _couplings, IsOverCells).Printed(period, spell, SpinWords.Printed) is var other
            && other.Length < inWords.Length
            ? other
            : inWords;
    }

    private static string Exactly(Cyclotomic number) => $"{number}";

    private string Printed(int period, Func<Cyclotomic, string> spell, Func<char, int, string, string>? letters)
    {
        string Subscript(int wire) => IsOverCells ? Subscripts.InPeriod(period, wire) : Subscripts.Of($"{wire}");

        // A sum keeps the order of its couplings.
        var words = IsOverCells
            ? Parts
                .SelectMany(part => WordText.Sorted(part.Terms.Keys, _wires))
                .Distinct()
                .Where(word => word.First < period)
            : WordText.Sorted(AllWords, _wires);
        string[] terms =
        [
            .. words.Select(word =>
                WordText.Scaled(
                    Coefficient(word, spell, "·", period),
                    "·",
                    WordText.Printed(word, _wires, Subscript, letters)
                )
            ),
        ];
        string sum = WordText.Sum(terms);
        bool needsBrackets = terms.Length > 1 || sum[0] == '-' || AllWords.All(word => word.IsIdentity);
        return !IsOverCells || terms.Length == 0 ? sum
            : needsBrackets ? $"Σⱼ ({sum})"
            : $"Σⱼ {sum}";
    }

    /// <summary>A constant is given for each period, which by default is the cell.</summary>
    private string Coefficient(Word word, Func<Cyclotomic, string> spell, string times, int? period = null)
    {
        var share = word.IsIdentity ? Cyclotomic.Fraction(period ?? _wires.Count, _wires.Count) : 1;
        return WordText.Sum(
            from part in Parts.Zip(_couplings.Append(""))
            where part.First.Terms.ContainsKey(word)
            select WordText.Scaled(WordText.Number(share * part.First.Terms[word], spell), times, part.Second)
        );
    }
}
