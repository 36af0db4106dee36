namespace MpuExact;

/// <summary>
/// The F-symbols of a fusion category, in some gauge. With P(a,b→c) the maps that fuse two objects,
/// P(e,c→d)·(P(a,b→e)⊗1) = Σ_f F(a,b,c,d)[e,f]·P(a,f→d)·(1⊗P(b,c→f)).
/// </summary>
/// <remarks>
/// Immutable and thread-safe. Every table satisfies the pentagon equation, and its matrices are invertible. They need
/// not be unitary, and the symbols with the unit need not be 1.
/// </remarks>
public sealed partial class FusionTable
{
    /// <summary>From symbols that are known to satisfy the axioms.</summary>
    internal FusionTable(FusionRing ring, IEnumerable<(Corners At, Cyclotomic Value)> symbols) =>
        Rows = new(ring, symbols);

    /// <summary>The fusion rules.</summary>
    public FusionRing Ring => Rows.Ring;

    /// <summary>The names of the objects, with the unit first.</summary>
    public IReadOnlyList<string> Objects => Ring.Objects;

    /// <summary>The number of objects.</summary>
    public int Rank => Ring.Rank;

    /// <summary>The symbols that are not zero.</summary>
    public IEnumerable<FusionSymbol> Symbols => Rows.All.Select(symbol => Ring.SymbolAt(symbol.At, symbol.Value));

    internal SymbolRows Rows { get; }

    /// <summary>
    /// The matrix F(a,b,c,d), whose rows and columns are <see cref="FusionRing.Rows"/> and
    /// <see cref="FusionRing.Columns"/>.
    /// </summary>
    public Matrix this[int a, int b, int c, int d]
    {
        get
        {
            var (rows, columns) = (Ring.Rows(a, b, c, d), Ring.Columns(a, b, c, d));
            return Matrix.Create(rows.Count, columns.Count, (i, j) => Symbol(a, b, c, d, rows[i], columns[j]));
        }
    }

    /// <summary>The table with these symbols, which also say what the rules are. Zeros may be left out.</summary>
    /// <param name="objects">Distinct names, with the unit first.</param>
    /// <param name="symbols">The symbols, with those that have the unit among their factors.</param>
    /// <exception cref="ArgumentException">A symbol does not fit the rules, or has two values.</exception>
    /// <exception cref="FusionTableException">The symbols are not those of a fusion category.</exception>
    public static FusionTable FromSymbols(IReadOnlyList<string> objects, IEnumerable<FusionSymbol> symbols)
    {
        FusionSymbol[] list = [.. symbols];
        var ring = SymbolRules.Infer(objects, list, (i, cause) => new ArgumentException($"symbol {i}: {cause}"));
        return Trusted(ring, list.Distinct()).Checked();
    }

    /// <summary>The table with these matrices F(a,b,c,d). Only those that are not empty are asked for.</summary>
    /// <exception cref="ArgumentException">A matrix has the wrong size.</exception>
    /// <exception cref="FusionTableException">The symbols are not those of a fusion category.</exception>
    public static FusionTable FromMatrices(FusionRing ring, Func<int, int, int, int, Matrix> matrix) =>
        Trusted(ring, matrix).Checked();

    /// <summary>
    /// The product F(a,a,a,a)[1,1]·F(a,1,a,1)[a,a] for a self-dual object, which no gauge changes: its
    /// Frobenius-Schur indicator over a dimension. Null for any other object.
    /// </summary>
    public Cyclotomic? Loop(int a) =>
        Ring.Dual(a) == a ? Symbol(a, a, a, a, new(0), new(0)) * Symbol(a, 0, a, 0, new(a), new(a)) : null;

    internal static FusionTable Trusted(FusionRing ring, IEnumerable<FusionSymbol> symbols) =>
        new(ring, symbols.Where(s => !s.Value.IsZero).Select(s => (ring.CornersOf(s), s.Value)));

    internal static FusionTable Trusted(FusionRing ring, Func<int, int, int, int, Matrix> matrix)
    {
        IEnumerable<FusionSymbol> SymbolsOf((int, int, int, int) block)
        {
            var (a, b, c, d) = block;
            var (rows, columns, found) = (ring.Rows(a, b, c, d), ring.Columns(a, b, c, d), matrix(a, b, c, d));
            return found.Rows == rows.Count && found.Columns == columns.Count
                ? found.Entries.Select(x => new FusionSymbol(a, b, c, d, rows[x.Row], columns[x.Column], x.Value))
                : throw new ArgumentException(
                    $"{SymbolRules.Describe(ring.Objects, a, b, c, d)} is {found.Rows}×{found.Columns}, "
                        + $"and the rules need {rows.Count}×{columns.Count}",
                    nameof(matrix)
                );
        }

        return Trusted(ring, ring.Blocks().SelectMany(SymbolsOf));
    }

    /// <summary>One entry, at a row and a column that the rules allow.</summary>
    internal Cyclotomic Symbol(int a, int b, int c, int d, FusionChannel e, FusionChannel f) =>
        Rows[Ring.CornersOf(new(a, b, c, d, e, f, 0))];

    /// <exception cref="FusionTableException">The symbols are not those of a fusion category.</exception>
    internal FusionTable Checked()
    {
        TableAxioms.Require(this, (x, y) => x == y);
        return this;
    }
}
