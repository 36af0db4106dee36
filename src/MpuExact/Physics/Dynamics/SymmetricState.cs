// A state with the fixed points Σ of X ↦ Σ A·X·A† and Λ of its adjoint, both positive definite, and with the matrices
// z that carry the symmetry to the bond: ρ·A = θ·z⁻¹·A·z.
//
// A positive definite fixed point proves that its eigenvalue is the leading one. Only the first state needs that
// search. After a step of an MPU the eigenvalue is the same, and since U†U differs from the identity by a nilpotent
// part, iterating from Σ_U ⊗ Σ reaches the new fixed point within D_U² steps. The bond is then cut to the supports.

using static MpuExact.Leg;

namespace MpuExact;

internal sealed record SymmetricState(
    Mpo Tensor,
    Cyclotomic Eigenvalue,
    Matrix Sigma,
    Matrix Lambda,
    IReadOnlyList<BlockMatch> Actions
)
{
    /// <exception cref="ArgumentException">The state is not normal and symmetric.</exception>
    /// <exception cref="NotConstructedException">Its leading eigenvalue is not rational, and was not given.</exception>
    public static SymmetricState Of(Mps state, Symmetry symmetry)
    {
        var tensor = state.Operator.Trim();
        if (!tensor.Entries.Any())
        {
            throw new ArgumentException("the state is zero on every ring");
        }

        int bond = tensor.BondDimension;
        EvolutionLimits.SchmidtRank.Check((long)bond * bond);
        var transfer = TransferMap.Leftwards(tensor, 1).ToMatrix();
        var polynomial = transfer.CharacteristicPolynomial();
        var eigenvalue = state.Eigenvalue ?? (bond == 1 ? transfer[0, 0] : RationalLeadingRoot(polynomial, transfer));
        var sigma = PositiveFixedPoint(transfer, eigenvalue);
        var lambda = PositiveFixedPoint(transfer.Adjoint(), eigenvalue);

        // Unique positive definite fixed points make the tensor simple.
        var block = new SimpleBlock(tensor);
        if (sigma is null || lambda is null || block.Period > 1)
        {
            throw new ArgumentException(
                $"the state is not a normal MPS with the leading eigenvalue {eigenvalue}: "
                    + "that must be the only eigenvalue of its modulus, with positive definite fixed points"
            );
        }

        BlockMatch ActionOf(string name, Matrix rho) =>
            block.Match(new(Mpo.OnSite(rho) * tensor))
            ?? throw new ArgumentException($"the state is not symmetric under generator '{name}'");
        BlockMatch[] actions = [.. symmetry.Names.Zip(symmetry.Generators, ActionOf)];
        return new(tensor, eigenvalue, sigma, lambda, actions);
    }

    /// <summary>The state after one step of a certified tensor.</summary>
    public SymmetricState After(Mpu drive)
    {
        var action = (TensorAction)drive.BondAction;
        var normal = action.Normal;
        EvolutionLimits.SchmidtRank.Check((long)action.Dimension * Tensor.BondDimension);
        var tensor = normal.Tensor.Operator * Tensor;
        Matrix Settle(TransferMap map, Matrix start) =>
            map.Settle(start, action.Dimension * action.Dimension + 1) is (var x, IsFixed: true)
                ? x
                : throw new System.Diagnostics.UnreachableException("U†U is the identity up to a nilpotent part.");

        var evolved = new SymmetricState(
            tensor,
            Eigenvalue,
            Settle(TransferMap.Leftwards(tensor, Eigenvalue), normal.Sigma.Kronecker(Sigma)),
            Settle(TransferMap.Rightwards(tensor, Eigenvalue), normal.Lambda.Kronecker(Lambda)),
            [.. action.Generators.Zip(Actions, (z, own) => own with { Gauge = z.Kronecker(own.Gauge) })]
        ).OnSupports();
        foreach (var (rho, (charge, z)) in drive.Symmetry.Generators.Zip(evolved.Actions))
        {
            if (!evolved.Tensor.IsIntertwinedBy(z, Mpo.OnSite(rho) * evolved.Tensor, charge))
            {
                throw new System.Diagnostics.UnreachableException("The supports of the fixed points are invariant.");
            }
        }

        return evolved;
    }

    /// <summary>The eigenvector as a square matrix, or null unless there is exactly one.</summary>
    private static Matrix? Eigenvector(Matrix map, Cyclotomic eigenvalue)
    {
        int bond = (int)Integers.Root(map.Rows, 2);
        var kernel = (map - eigenvalue * Matrix.Identity(map.Rows)).Kernel();
        return kernel.Columns == 1 ? kernel.WithLegs((Left, bond), (Right, bond)).ToMatrix(Left, Right) : null;
    }

    private static Matrix? PositiveFixedPoint(Matrix map, Cyclotomic eigenvalue)
    {
        if (Eigenvector(map, eigenvalue) is not { } x || x.Trace().IsZero)
        {
            return null;
        }

        x /= x.Trace();
        return x == x.Adjoint() && (-x).CharacteristicPolynomial().Coefficients.All(c => c.Sign() > 0) ? x : null;
    }

    /// <summary>
    /// A rational eigenvalue is a multiple of one over the matrix's denominator. No root lies to the right of the
    /// leading one, so Newton's method from above, rounded to that grid, cannot step over it.
    /// </summary>
    private static Cyclotomic RationalLeadingRoot(Polynomial polynomial, Matrix transfer)
    {
        var grid = transfer.Denominator;
        var slope = polynomial.Derivative();
        var x = (Cyclotomic)transfer.Entries.Aggregate(BigInteger.Zero, (sum, e) => sum + e.Value.ModulusBound);
        Cyclotomic value;
        while ((value = polynomial.Evaluate(x)).Sign() > 0)
        {
            var derivative = slope.Evaluate(x);
            if (derivative.Sign() <= 0 || x.Sign() <= 0)
            {
                break;
            }

            var step = (value / derivative * grid).Enclose(1).Low;
            x -= Cyclotomic.Fraction(BigInteger.Max(1, step.Numerator / step.Denominator), grid);
        }

        return value.IsZero
            ? x
            : throw new NotConstructedException(
                "the leading eigenvalue of the state's transfer map is not rational; "
                    + "if it is cyclotomic, give it as 'eigenvalue'"
            );
    }

    /// <summary>
    /// The range of Σ is invariant under every A, and so is the kernel of Λ. No ring sees either of the rest.
    /// </summary>
    private SymmetricState OnSupports()
    {
        var (range, pivots) = Sigma.RowReduce();
        var state = Compressed(Matrix.Identity(Sigma.Rows).SelectRows(pivots), range.Adjoint());
        (range, pivots) = state.Lambda.RowReduce();
        return state.Compressed(range, Matrix.Identity(state.Lambda.Rows).SelectColumns(pivots));
    }

    private SymmetricState Compressed(Matrix left, Matrix right) =>
        left.Rows == left.Columns
            ? this
            : new(
                Tensor.Compressed(left, right),
                Eigenvalue,
                left * Sigma * left.Adjoint(),
                right.Adjoint() * Lambda * right,
                [.. Actions.Select(action => action with { Gauge = left * action.Gauge * right })]
            );
}
