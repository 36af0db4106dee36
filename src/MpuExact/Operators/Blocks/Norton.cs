// Norton's test, modulo a prime. Let θ be an element of the algebra with a null space of one dimension, spanned by the
// row v, and let u be the null row of its transpose. A proper submodule either holds v, or θ is invertible on it, and
// then u is orthogonal to it. So if v generates the module and u generates the mirrored one, the module is simple, over
// every extension of the field. The same holds for the rows v and u of a word of rank one.
//
// The matrices then generate all D×D matrices modulo the prime. A rank modulo a prime is a lower bound, so the exact
// matrices do too. The test costs about D³.

namespace MpuExact;

internal static class Norton
{
    /// <summary>In a simple module, most elements have an eigenvalue that will do.</summary>
    private const int MostElementsTried = 16;

    /// <summary>True proves that the module is simple. False proves nothing.</summary>
    public static bool ProvesSimple(ResidueModule module, ResidueModule mirrored)
    {
        for (int attempt = 0; attempt < MostElementsTried; attempt++)
        {
            var element = module.Element(attempt);
            foreach (ulong eigenvalue in element.Eigenvalues())
            {
                var rows = module.Eigenvectors(element, eigenvalue);
                if (!module.IsGeneratedBy(ResidueModule.FirstRow(rows)))
                {
                    return false;
                }

                if (rows.Rows == 1)
                {
                    return mirrored.IsGeneratedBy(mirrored.Eigenvectors(element.Transpose(), eigenvalue));
                }
            }
        }

        return false;
    }

    /// <summary>The same, by a word of rank one.</summary>
    public static bool ProvesSimple(ResidueModule module, ResidueModule mirrored, IReadOnlyList<Letter> word) =>
        module.IsGeneratedBy(module.Image(word)) && mirrored.IsGeneratedBy(mirrored.Image(word.Reverse()));
}
