namespace MpuExact;

/// <summary>The symbols of a file as they stand, before any is checked.</summary>
/// <param name="Objects">The names, with the unit first.</param>
/// <param name="Symbols">The symbols, in the file's order.</param>
/// <param name="Error">The error for the symbol at a position, from its cause.</param>
internal sealed record SymbolList(
    IReadOnlyList<string> Objects,
    IReadOnlyList<FusionSymbol> Symbols,
    Func<int, string, Exception> Error
)
{
    /// <summary>The symbols on the rules that they imply. The pentagon is still to be checked.</summary>
    public FusionTable Unchecked() =>
        FusionTable.Trusted(SymbolRules.Infer(Objects, Symbols, Error), Symbols.Distinct());
}
