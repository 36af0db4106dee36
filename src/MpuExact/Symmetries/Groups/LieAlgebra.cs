// The Lie algebra of a symmetry: the least space that holds the charges, and is closed under commutators with them and
// under conjugation by the other generators. Its basis is Hermitian, and orthogonal for Tr A†B. Each basis element
// remembers how it was made, so that it can be made again from the generators of any other representation. The cost is
// one orthogonalisation for each basis element and generator.

namespace MpuExact;

internal sealed class LieAlgebra
{
    private readonly List<Matrix> _basis = [];
    private readonly List<Cyclotomic> _norms = [];
    private readonly List<(Origin Origin, Cyclotomic[] Overlaps)> _recipes = [];

    /// <summary>The algebra of unitary generators and Hermitian charges.</summary>
    /// <exception cref="LimitExceededException">It is too large.</exception>
    public LieAlgebra(GeneratorImages images)
    {
        var maps = Maps(images);
        foreach (var (charge, matrix) in images.Charges.Index())
        {
            Include(new(Map: null, charge), matrix);
        }

        for (int source = 0; source < _basis.Count; source++)
        {
            foreach (var (index, map) in maps.Index())
            {
                Include(new(index, source), map(_basis[source]));
            }
        }
    }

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

    /// <summary>The coordinates of a member, or of any matrix's projection onto the algebra.</summary>
    public Cyclotomic[] Coordinates(Matrix matrix) => [.. _basis.Zip(_norms, (b, norm) => Overlap(b, matrix) / norm)];

    /// <summary>The basis in another representation.</summary>
    public List<Matrix> BasisIn(GeneratorImages images)
    {
        var maps = Maps(images);
        var basis = new List<Matrix>();
        foreach (var (origin, overlaps) in _recipes)
        {
            var made = origin.Map is int map ? maps[map](basis[origin.Source]) : images.Charges[origin.Source];
            basis.Add(basis.Count == 0 ? made : made - Combine(overlaps, basis));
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

    private void Include(Origin origin, Matrix made)
    {
        var overlaps = made.IsZero ? [] : Coordinates(made);
        var rest = _basis.Count == 0 ? made : made - Combine(overlaps, _basis);
        if (!rest.IsZero)
        {
            MpuLimits.GroupDimension.Check(_basis.Count + 1);
            _basis.Add(rest);
            _norms.Add(Overlap(rest, rest));
            _recipes.Add((origin, overlaps));
        }
    }

    /// <summary>The image of a basis element under one of the maps, or with no map a charge.</summary>
    private readonly record struct Origin(int? Map, int Source);
}
