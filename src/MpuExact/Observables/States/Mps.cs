namespace MpuExact;

/// <summary>
/// A translation-invariant matrix-product state: on a ring, ⟨s₁…s_L|ψ⟩ = Tr A[s₁]…A[s_L]. It need not be normalised.
/// </summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed partial class Mps
{
    internal Mps(Mpo state, Cyclotomic? eigenvalue) => (Operator, Eigenvalue) = (state, eigenvalue);

    /// <summary>The dimension d of a site.</summary>
    public int PhysicalDimension => Operator.OutputDimension;

    /// <summary>The bond dimension D.</summary>
    public int BondDimension => Operator.BondDimension;

    /// <summary>The matrix A[s] for each state s of a site.</summary>
    public IReadOnlyList<Matrix> Matrices => [.. Enumerable.Range(0, PhysicalDimension).Select(s => Operator[s, 0])];

    /// <summary>The state as an operator with one input, so that other operators simply multiply it.</summary>
    public Mpo Operator { get; }

    /// <summary>What the leading eigenvalue of the transfer map is claimed to be.</summary>
    internal Cyclotomic? Eigenvalue { get; }

    /// <summary>The state with these square matrices.</summary>
    /// <param name="matrices">A[s] for each state s of a site.</param>
    /// <param name="eigenvalue">
    /// The leading eigenvalue of X ↦ Σ A·X·A†. It is needed only if it is irrational, and is checked before use.
    /// </param>
    /// <exception cref="ArgumentException">The matrices are not square and of one size, or all are zero.</exception>
    public static Mps FromMatrices(IReadOnlyList<Matrix> matrices, Cyclotomic? eigenvalue = null)
    {
        if (matrices.All(m => m.IsZero))
        {
            throw new ArgumentException("the state is zero");
        }

        int bond = matrices[0].Rows;
        if (matrices.Any(m => m.Rows != bond || m.Columns != bond))
        {
            throw new ArgumentException($"every matrix must be {bond}×{bond}");
        }

        var entries = matrices.SelectMany((m, s) => m.Entries.Select(e => (s, 0, e.Row, e.Column, e.Value)));
        return new(Mpo.FromEntries(matrices.Count, 1, bond, entries), eigenvalue);
    }

    /// <summary>The state that an operator with one input is.</summary>
    /// <exception cref="ArgumentException">It has more inputs.</exception>
    public static Mps Of(Mpo state) =>
        state.InputDimension == 1
            ? new(state, null)
            : throw new ArgumentException($"a state has one input, and this operator has {state.InputDimension}");

    /// <summary>The product state with the same amplitudes on every site.</summary>
    public static Mps Product(params IReadOnlyList<Cyclotomic> amplitudes) =>
        FromMatrices([.. amplitudes.Select(a => Matrix.Diagonal(a))]);

    /// <summary>
    /// A symmetric product state, uncharged if possible: the projection of the first basis state that has one.
    /// </summary>
    /// <exception cref="ArgumentException">No state of one site is symmetric.</exception>
    public static Mps SymmetricProduct(Symmetry symmetry)
    {
        var projector = symmetry
            .Group.OneDimensionalCharacters()
            .Select(character => symmetry.Projector(character.At))
            .FirstOrDefault(p => !p.IsZero)
            ?? throw new ArgumentException("no state of one site is symmetric, so an initial state must be given");
        var (_, column, scale) = projector.Entries.First();
        return Product([.. Enumerable.Range(0, symmetry.Dimension).Select(s => projector[s, column] / scale)]);
    }

    /// <summary>
    /// The state, or by default a symmetric product, on the sites of a drive's tensor: pairs of sites if it is given as
    /// gates.
    /// </summary>
    internal static Mps For(Mpu drive, Mpu asTensor, Mps? state)
    {
        _ = drive.Invariants;
        state ??= SymmetricProduct(drive.Symmetry);
        if (state.PhysicalDimension == asTensor.PhysicalDimension)
        {
            return state;
        }

        if (state.PhysicalDimension != drive.PhysicalDimension)
        {
            throw new ArgumentException(
                $"the state has sites of dimension {state.PhysicalDimension}, and the model {drive.PhysicalDimension}"
            );
        }

        int cell = drive.Form.Period;
        return new(state.Operator.Blocked(cell), state.Eigenvalue?.Pow(cell));
    }
}
