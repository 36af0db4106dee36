namespace MpuExact;

/// <summary>A way to fuse three objects to a fourth: a row or a column of a matrix F.</summary>
/// <param name="Via">The object to which the first pair fuses: e in a·b for a row, and f in b·c for a column.</param>
/// <param name="Inner">Which copy of that object it is, from 0: α for a row, and μ for a column.</param>
/// <param name="Outer">Which copy of d it then takes, from 0: β in e·c for a row, and ν in a·f for a column.</param>
public readonly record struct FusionChannel(int Via, int Inner = 0, int Outer = 0);

/// <summary>The entry F(a,b,c,d)[e,f] of a table. Objects are given by their numbers.</summary>
/// <param name="A">The first factor.</param>
/// <param name="B">The second factor.</param>
/// <param name="C">The third factor.</param>
/// <param name="D">The total.</param>
/// <param name="E">The row: how (a·b)·c fuses to d.</param>
/// <param name="F">The column: how a·(b·c) fuses to d.</param>
/// <param name="Value">The entry.</param>
public readonly record struct FusionSymbol(
    int A,
    int B,
    int C,
    int D,
    FusionChannel E,
    FusionChannel F,
    Cyclotomic Value
);

/// <summary>One copy of an object in a product of two. A gauge acts on these.</summary>
internal readonly record struct FusionVertex(int Left, int Right, int Product, int Copy);

/// <summary>The place of a symbol, as the numbers of its vertices: a·b→e and e·c→d, then b·c→f and a·f→d.</summary>
internal readonly record struct Corners(int RowInner, int RowOuter, int ColumnInner, int ColumnOuter);
