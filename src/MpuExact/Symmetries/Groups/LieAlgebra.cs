// The Lie algebra of a symmetry: the least space that holds the charges, and is closed under commutators with them and
// under conjugation by the other generators. Its basis consists of Hermitian words: a charge, or the image of an
// earlier word. So it can be made again from the generators of any other representation, and its numbers grow only with
// the length of the words. The cost is one elimination for each length.

namespace MpuExact;

internal sealed class LieAlgebra
{
    private readonly List<Matrix> _basis = [];
    private readonly List<Origin> _origins = [];

    /// <summary>The algebra of unitary generators and Hermitian charges.</summary>
    /// <exception cref="LimitExceededException">It is too large.</exception>
    public LieAlgebra(GeneratorImages images)
    {
        var maps = Maps(images);
        List<(Origin, Matrix)> words = [.. images.Charges.Select((charge, k) => (new Origin(Map: null, k), charge))];
        while (words.Count > 0)
        {
            int known = _basis.Count;
            IncludeIndependent(words);
            words =
            [
                .. from source in Enumerable.Range(known, _basis.Count - known)
                from map in Enumerable.Range(0, maps.Count)
                select (new Origin(map, source), maps[map](_basis[source])),
            ];
        }

        Span = new(_basis);
    }

    public MatrixSpan Span { get; }

    public IReadOnlyList<Matrix> Basis => _basis;

    public static Matrix Commutator(Matrix a, Matrix b) => a * b - b * a;

    /// <summary>Tr A†B.</summary>
    public static Cyclotomic Overlap(Matrix a, Matrix b) =>
        Cyclotomic.Sum(a.Entries.Select(entry => entry.Value.Conjugate() * b[entry.Row, entry.Column]));

    /// <summary>The combination of some matrices of one size, at least one.</summary>
    public static Matrix Combine(IEnumerable<Cyclotomic> coefficients, IReadOnlyList<Matrix> matrices) =>
        coefficients
            .Zip(matrices)
            .Where(term => !term.First.IsZero)
            .Aggregate(0 * matrices[0], (sum, term) => sum + term.First * term.Second);

    /// <summary>The basis in another representation.</summary>
    public List<Matrix> BasisIn(GeneratorImages images)
    {
        var maps = Maps(images);
        var basis = new List<Matrix>();
        foreach (var origin in _origins)
        {
            basis.Add(origin.Map is int map ? maps[map](basis[origin.Source]) : images.Charges[origin.Source]);
        }

        return basis;
    }

    /// <summary>X ↦ i·[Q, X] for each charge, and X ↦ s·X·s⁻¹ for each other generator.</summary>
    private static List<Func<Matrix, Matrix>> Maps(GeneratorImages images) =>
        images.Charges.Count == 0
            ? []
            :
            [
                .. images.Charges.Select<Matrix, Func<Matrix, Matrix>>(q => x => Cyclotomic.I * Commutator(q, x)),
                .. images.Discrete.Select(generator => generator.Conjugation()),
            ];

    private void IncludeIndependent(List<(Origin Origin, Matrix Matrix)> words)
    {
        int known = _basis.Count;
        var span = new MatrixSpan([.. _basis, .. words.Select(word => word.Matrix)]);
        var independent = span.Independent();
        MpuLimits.GroupDimension.Check(independent.Count);
        foreach (var (origin, matrix) in independent.Skip(known).Select(k => words[k - known]))
        {
            _basis.Add(matrix);
            _origins.Add(origin);
        }
    }

    /// <summary>The image of a basis element under one of the maps, or with no map a charge.</summary>
    private readonly record struct Origin(int? Map, int Source);
}
