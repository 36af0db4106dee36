namespace MpuExact;

/// <summary>The span of some matrices of one size, each read as a vector of its entries. Immutable.</summary>
internal sealed class MatrixSpan
{
    /// <summary>The places at which some of the matrices are not zero.</summary>
    private readonly List<(int Row, int Column)> _places;

    /// <summary>A column for each matrix, and a row for each place.</summary>
    private readonly Matrix _vectors;

    public MatrixSpan(IReadOnlyList<Matrix> matrices)
    {
        _places = [.. matrices.SelectMany(m => m.Entries).Select(entry => (entry.Row, entry.Column)).Distinct()];
        var rowOf = _places.Index().ToDictionary(place => place.Item, place => place.Index);
        var entries = matrices.SelectMany((m, k) => m.Entries.Select(e => (rowOf[(e.Row, e.Column)], k, e.Value)));
        _vectors = Matrix.FromEntries(_places.Count, matrices.Count, entries);
    }

    /// <summary>The numbers of the matrices that are no combination of those before them.</summary>
    public IReadOnlyList<int> Independent() => _vectors.RowReduce().Pivots;

    /// <summary>The coefficients with which the matrices add up to a member of their span.</summary>
    public Cyclotomic[] Coordinates(Matrix member)
    {
        var solution = _vectors.Solve(VectorOf(member))!;
        return [.. Enumerable.Range(0, solution.Rows).Select(k => solution[k, 0])];
    }

    /// <summary>The map onto the span that is orthogonal for Tr A†B.</summary>
    public Func<Matrix, Matrix> Projection()
    {
        // An echelon basis has far smaller numbers than the matrices themselves.
        var basis = _vectors.Transpose().RowReduce().Basis.Transpose();
        var overlapsOf = basis.Adjoint();
        var inverseGram = (overlapsOf * basis).Inverse();
        return matrix =>
        {
            var projected = basis * (inverseGram * (overlapsOf * VectorOf(matrix)));
            var entries = projected.Entries.Select(e => (_places[e.Row].Row, _places[e.Row].Column, e.Value));
            return Matrix.FromEntries(matrix.Rows, matrix.Columns, entries);
        };
    }

    private Matrix VectorOf(Matrix matrix) =>
        Matrix.Create(_places.Count, 1, (k, _) => matrix[_places[k].Row, _places[k].Column]);
}
