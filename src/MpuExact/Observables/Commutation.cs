namespace MpuExact;

/// <summary>For which couplings some operators commute with a Hamiltonian, or carry it to a dual one.</summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed class Commutation
{
    internal Commutation(
        OperatorSum hamiltonian,
        OperatorSum? dual,
        string[] couplings,
        Matrix conditions,
        int fromCells
    ) => (Hamiltonian, Dual, Couplings, Conditions, FromCells) = (hamiltonian, dual, couplings, conditions, fromCells);

    /// <summary>H, as it was understood.</summary>
    public OperatorSum Hamiltonian { get; }

    /// <summary>H′, or null if it is H.</summary>
    public OperatorSum? Dual { get; }

    /// <summary>The names of the unknowns.</summary>
    public IReadOnlyList<string> Couplings { get; }

    /// <summary>
    /// The linear equations under which it holds, as the nonzero rows of a reduced echelon form. There is a column for
    /// each coupling and, if some term has none, a last one for the constant 1.
    /// </summary>
    public Matrix Conditions { get; }

    /// <summary>Whether it holds for all values of the couplings.</summary>
    public bool Holds => Conditions.Rows == 0;

    /// <summary>Whether it holds for some values, which may all be 0.</summary>
    public bool IsPossible => Holds || Pivot(Conditions.Rows - 1) < Couplings.Count;

    /// <summary>
    /// Where the conditions are met, it holds on every ring of so many cells or more. Where they are not, it fails on
    /// infinitely many rings.
    /// </summary>
    public int FromCells { get; }

    /// <summary>The operators, and H and H′ as they were written.</summary>
    internal (Commutant Operators, string Hamiltonian, string? Dual) Question { get; init; }

    /// <summary>Each condition solved for its first coupling, such as <c>J = h</c>.</summary>
    /// <param name="spell">How numbers are written, by default as <see cref="Cyclotomic.ToString"/> does.</param>
    public IReadOnlyList<string> Equations(Func<Cyclotomic, string>? spell = null)
    {
        string Term(Cyclotomic value, int column) =>
            WordText.Scaled(spell?.Invoke(value) ?? $"{value}", "·", column < Couplings.Count ? Couplings[column] : "");
        return
        [
            .. from e in Conditions.Entries
            group e by e.Row into row
            select $"{Term(1, row.First().Column)} = {WordText.Sum(row.Skip(1).Select(e => Term(-e.Value, e.Column)))}",
        ];
    }

    private int Pivot(int row) => Conditions.Entries.First(e => e.Row == row).Column;
}
