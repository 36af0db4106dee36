namespace MpuExact;

/// <summary>
/// A Hermitian basis of the traceless sums of a range: Pauli words, and otherwise w + w† and i·(w − w†).
/// </summary>
internal static class HermitianWords
{
    /// <summary>
    /// The widest come first, so that an echelon form of solutions holds a basis for every smaller range.
    /// </summary>
    /// <exception cref="LimitExceededException">There would be too many.</exception>
    public static List<Unknown> UpTo(Wires wires, int range)
    {
        OperatorLimits.Width.Check(range);
        var firsts = Enumerable.Range(0, wires.Count);
        BigInteger Count(int first) =>
            (wires[first] * wires[first] - 1) * BigInteger.Pow(wires.DimensionOf(first + 1, range - 1), 2);
        OperatorLimits.Unknowns.Check(firsts.Select(Count).Aggregate(BigInteger.Add));

        var zero = ExactWords.Zero(wires);
        var words =
            from first in firsts
            from letters in Weyl.Rows(wires.Dimensions(first, range))
            where letters[0] != Weyl.Identity
            select Word.Of(first, letters);
        var sorted = WordText.Sorted(words, wires).OrderByDescending(word => word.Width);
        return [.. sorted.SelectMany(word => HermitianParts(zero.Only(word))).Select(sum => new Unknown(sum, sum))];
    }

    /// <summary>Of a word and its adjoint, the earlier gives both parts.</summary>
    private static Words[] HermitianParts(Words word)
    {
        var adjoint = word.Wires.AreQubits ? word : word.Adjoint();
        return string.CompareOrdinal(word.Terms.Keys.Single().Letters, adjoint.Terms.Keys.Single().Letters) switch
        {
            < 0 => [word + adjoint, Cyclotomic.I * (word - adjoint)],
            0 => [adjoint.Terms.Values.Single().Exact == 1 ? word : Cyclotomic.I * word],
            _ => [],
        };
    }
}
