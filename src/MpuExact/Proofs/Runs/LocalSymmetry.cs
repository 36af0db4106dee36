// A locality-preserving unitary R is known by what it does to the operators of one cell. So it commutes with a
// symmetry's action S on operators, up to a phase for each site, exactly when S(R·O·R†) = R·S(O)·R† for generators O of
// that algebra. With free angles both sides are finite sums of phases, and are compared term by term.

namespace MpuExact;

/// <summary>A generator, as a product of terms on as few sites each as it allows, or a charge, as such a sum.</summary>
internal sealed class LocalSymmetry
{
    private readonly Chain _chain;
    private readonly List<(LocalOperator Term, AngleMatrix Inverse)> _terms = [];

    /// <param name="chain">The chain.</param>
    /// <param name="generator">A generator on a cell, or on a part of which the cell is a repetition.</param>
    private LocalSymmetry(Chain chain, Generator generator)
    {
        (_chain, Generator) = (chain, generator);
        int period = chain.SiteDimension == 1 ? chain.Cell : chain.WidthOf(generator.Matrix.Rows)!.Value;
        var rest = generator.Matrix;
        int first = 0;
        for (int next = 1; next < period; next++)
        {
            if (Split(rest, (int)chain.DimensionOf(next - first)) is var (head, tail))
            {
                Add(first, next - first, head, period);
                (first, rest) = (next, tail);
            }
        }

        Add(first, period - first, rest, period);
    }

    public Generator Generator { get; }

    public bool IsCharge => Generator.IsCharge;

    /// <summary>The terms of one cell.</summary>
    public IEnumerable<LocalOperator> Terms => _terms.Select(term => term.Term);

    public static List<LocalSymmetry> AllOf(Symmetry symmetry, Chain chain) =>
        [.. symmetry.OnFewestSites.All.Select(generator => new LocalSymmetry(chain, generator))];

    /// <summary>Whether it commutes with a local operator, for all angles.</summary>
    public bool Keeps(LocalOperator op) => IsCharge ? !ActOn(op).Matrix.Terms.Any() : ActOn(op).SameAs(op);

    /// <summary>
    /// Whether some layers of gates and shifts commute with it for all angles, up to a phase for each site.
    /// </summary>
    public bool CommutesWith(IReadOnlyList<Layer> layers) =>
        Ladders().All(ladder => ActOn(ladder.After(layers)).SameAs(ActOn(ladder).After(layers)));

    /// <summary>
    /// Its matrix on one factor of a site, if that is the same on every site and splits off from the rest; or null.
    /// It is scaled to a first entry of 1, or for a charge is traceless.
    /// </summary>
    public Matrix? OnFactor(int factor)
    {
        var (before, after) = _chain.Around(factor);
        int size = _chain.Factors[factor];
        var toTheFront = Matrix.Swap(before, size).Kronecker(Matrix.Identity(after));
        Matrix? Part(LocalOperator term) =>
            term.Width == 1 && Split(toTheFront * term.Matrix.AtZero * toTheFront.Transpose(), size) is var (head, _)
                ? (IsCharge ? Charge.Traceless(head) : head / head.Entries.First().Value)
                : null;
        return Terms.Select(Part).Distinct().ToList() is [var only] ? only : null;
    }

    /// <summary>
    /// Σ|j+1⟩⟨j| on each factor of each site of a cell. With their adjoints these generate all operators.
    /// </summary>
    private IEnumerable<LocalOperator> Ladders()
    {
        foreach (var (factor, size) in _chain.Factors.Index())
        {
            var ladder = Matrix.FromEntries(
                size,
                size,
                Enumerable.Range(1, size - 1).Select(j => (j, j - 1, Cyclotomic.One))
            );
            var (before, after) = _chain.Around(factor);
            for (int site = 0; site < _chain.Cell; site++)
            {
                yield return new(_chain, site, 1, AngleMatrix.Of(ladder).Between(before, after));
            }
        }
    }

    /// <summary>ρ·O·ρ⁻¹, or Q·O − O·Q.</summary>
    private LocalOperator ActOn(LocalOperator op)
    {
        var result =
            IsCharge ? op - op
            : Generator.IsAntiunitary ? op with { Matrix = op.Matrix.Conjugate() }
            : op;
        foreach (var (term, inverse) in _terms)
        {
            foreach (var copy in term.CopiesMeeting(op))
            {
                result = IsCharge ? result + copy * op - op * copy : copy * result * (copy with { Matrix = inverse });
            }
        }

        return result;
    }

    private void Add(int first, int width, Matrix matrix, int period)
    {
        var inverse = AngleMatrix.Of(IsCharge ? matrix : matrix.Inverse());
        for (int start = first; start < _chain.Cell; start += period)
        {
            _terms.Add((new(_chain, start, width, AngleMatrix.Of(matrix)), inverse));
        }
    }

    /// <summary>The matrix as head⊗tail, or a charge as head⊗1 + 1⊗tail, if it is one.</summary>
    private (Matrix Head, Matrix Tail)? Split(Matrix matrix, int size)
    {
        if (!IsCharge)
        {
            return matrix.TryFactorKronecker(size, out var first, out var second) ? (first, second) : null;
        }

        int rest = matrix.Rows / size;
        var head = PartialTrace.OverSecond(matrix, size) / rest;
        var tail = PartialTrace.OverFirst(matrix, size) / size - matrix.Trace() / matrix.Rows * Matrix.Identity(rest);
        return Charge.Total(head, tail) == matrix ? (head, tail) : null;
    }
}
