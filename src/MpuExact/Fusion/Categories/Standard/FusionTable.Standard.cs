namespace MpuExact;

public sealed partial class FusionTable
{
    /// <summary>The forms of the names that <see cref="Standard"/> takes, as a list for people.</summary>
    public static string StandardNames => StandardTables.Known;

    /// <summary>A table that is built from its formula. Every <see cref="Name"/> is one of these names.</summary>
    /// <param name="name">
    /// <c>Fibonacci</c>, <c>Yang-Lee</c>, <c>Ising</c>, <c>SU(2)_4</c>, <c>PSU(2)_5</c>, <c>Vec(S3)</c>,
    /// <c>Vec(Z3, [1])</c>, <c>Rep(A4)</c>, <c>Rep(H8)</c>, <c>TY(Z3, [[1]], +)</c>, or a product such as
    /// <c>Ising x Vec(Z2)</c>.
    /// </param>
    /// <exception cref="InputException">There is no table of this name.</exception>
    public static FusionTable Standard(string name) => StandardTables.Parse(name);

    /// <summary>Whether a text begins like a name of <see cref="Standard"/>, and so is not meant as a path.</summary>
    public static bool LooksStandard(string text) => StandardTables.IsMeant(text);

    /// <summary>From a formula for F(a,b,c,d)[e,f] that is known to satisfy the axioms.</summary>
    internal static FusionTable WithoutMultiplicities(
        FusionRing ring,
        Func<int, int, int, int, int, int, Cyclotomic> value
    )
    {
        var symbols =
            from x in ring.Blocks()
            let columns = ring.Columns(x.A, x.B, x.C, x.D)
            from e in ring.Rows(x.A, x.B, x.C, x.D)
            from f in columns
            select new FusionSymbol(x.A, x.B, x.C, x.D, e, f, value(x.A, x.B, x.C, x.D, e.Via, f.Via));
        return Trusted(ring, symbols);
    }

    internal FusionTable Renamed(params string[] objects) =>
        new(FusionRing.Trusted(objects, (a, b, c) => Ring[a, b, c]), Rows.All);
}
