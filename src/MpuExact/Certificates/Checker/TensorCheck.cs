// Unitarity by the three conditions of docs/mathematics.md, in exact numbers. With n = d²ᵏ:
//
//   1. Tr(Λ·Y_w) = δ_w for all words w.
//   2. The same holds for the transpose of U, and so for U†.
//   3. The squared norm n − 2·Tr(A·B) + l·r is zero for some k, because A = l·Λ and l·r = n.
//
// That norm is weighted by Λ and Σ, so they must be positive. They are, as images of the identity.

using static MpuExact.Checker;
using static MpuExact.Leg;

namespace MpuExact;

internal static class TensorCheck
{
    /// <param name="tensor">The tensor.</param>
    /// <param name="symmetry">The symmetry.</param>
    /// <param name="witnesses">The witnesses.</param>
    /// <param name="upToPhases">Whether a generator may leave a phase for each site.</param>
    public static CheckedOperator Run(
        Tensor<Cyclotomic> tensor,
        Symmetry symmetry,
        TensorWitnesses witnesses,
        bool upToPhases = false
    )
    {
        var u = Reduce(tensor, witnesses);
        int d = u.SizeOf(In);
        int bond = u.SizeOf(Left);
        var (lambda, sigma) = (witnesses.Lambda, witnesses.Sigma);
        RequireSquare(sigma, bond, "sigma");
        RequireSquare(lambda, bond, "lambda");

        // Y ↦ Σ U·Y·U†/d and X ↦ Σ U†·X·U/d.
        var adjoint = u.Conjugate().Exchange(Left, Right);
        Matrix FromTheRight(Matrix y) => Transfer(u, y, u) / d;
        Matrix FromTheLeft(Matrix x) => Transfer(adjoint, x, adjoint) / d;
        Require(FromTheRight(sigma) == sigma && sigma.Trace() == 1, "sigma is not the right fixed point of trace 1");
        Require(
            FromTheLeft(lambda) == lambda && (lambda * sigma).Trace() == 1,
            "lambda is not the left fixed point with Tr ΛΣ = 1"
        );

        var (k, r) = Factorise(u, lambda, sigma);
        var identity = Matrix.Identity(bond);
        Require(Iterate(FromTheLeft, identity, 2 * k) == lambda, "lambda is not the image of the identity");
        Require(
            Iterate(FromTheRight, identity, 2 * k) == lambda.Trace() * sigma,
            "sigma is not a multiple of the image of the identity"
        );

        var phases = symmetry.All.Zip(witnesses.Z, (generator, z) => PhaseUnder(u, generator, z, upToPhases)).ToList();
        var expIndex = r / BigInteger.Pow(d, k);

        // Within 2k steps, Y ↦ Σ (ρ·U)·Y·U† takes z⁻¹·Σ to a matrix that it only multiplies by χ.
        (AngleMatrix, AngleMatrix) Flow(AngleMatrix rho, AngleMatrix z, AngleMatrix inverse)
        {
            var uppers = rho
                .Terms.Select(term => (term.Angle, Tensor: Multiply(u, Out, term.Matrix.Transpose())))
                .ToList();
            var (y, character, below) = (inverse * AngleMatrix.Of(sigma), Laurent.Trace(rho), Laurent.One);
            for (int step = 0; step < 2 * k; step++)
            {
                var terms =
                    from upper in uppers
                    from term in y.Terms
                    select (upper.Angle + term.Angle, Transfer(upper.Tensor, term.Matrix, u));
                var next = new AngleMatrix(bond, bond, terms);
                if (next.Equals(character.Kronecker(y)))
                {
                    break;
                }

                (y, below) = (next, below * character);
            }

            return (Laurent.Trace(AngleMatrix.Of(expIndex * lambda) * y), below);
        }

        return new(expIndex, bond, witnesses.Z, Flow) { Phases = phases };
    }

    /// <summary>Confirms the three conditions, and returns the least k with the dimension r of such a block.</summary>
    private static (int Length, Cyclotomic RightRank) Factorise(Tensor<Cyclotomic> u, Matrix lambda, Matrix sigma)
    {
        var spans = Cores.Map([u, u.Exchange(Out, In)], tensor => new WordSpan(tensor, lambda, sigma));

        // For an MPU, the double layer is nilpotent apart from its fixed point, on a space of D² dimensions.
        long longest = (long)sigma.Rows * sigma.Rows;
        for (int k = 1; k <= longest; k++)
        {
            var sums = Cores.Map(spans, span => span.NextSum());
            var l = (sums[0] * sigma).Trace();
            var r = (sums[1] * sigma).Trace();
            if (sums[0] == l * lambda && l * r == BigInteger.Pow(u.SizeOf(In), 2 * k))
            {
                return (k, r);
            }
        }

        throw new CheckFailure("the operator is not unitary on every ring: long blocks do not factorise");
    }

    /// <summary>
    /// The λ with z·ρ·U = λ·U·ρ·z, where ρ is on the site and z on the bond. An antiunitary generator conjugates the
    /// first U. For a charge, Q·U + h·U = U·Q + U·h.
    /// </summary>
    private static Cyclotomic PhaseUnder(Tensor<Cyclotomic> u, Generator generator, Matrix z, bool upToPhases)
    {
        var (rho, name) = (generator.Matrix, generator.Name);
        RequireNormalised(z, u.SizeOf(Left), $"z of '{name}'", generator.IsCharge);
        var fromAbove = Multiply(generator.IsAntiunitary ? u.Conjugate() : u, Out, rho.Transpose());
        var fromBelow = Multiply(u, In, rho);
        if (generator.IsCharge)
        {
            Require(
                (fromAbove + u.After(z)).SameAs(fromBelow + u.Times(z)),
                $"Q·U − U·Q is not U·h − h·U for '{name}'"
            );
            return 1;
        }

        string otherwise = $"ρ·U·ρ† is not z⁻¹·U·z for '{name}'";
        static Matrix Flat(Tensor<Cyclotomic> tensor) => tensor.ToMatrix([Out, Left], [In, Right]);
        var phase = Ratio(Flat(fromAbove.After(z)), Flat(fromBelow.Times(z)), otherwise);
        Require(upToPhases || phase == 1, otherwise);
        return phase;
    }

    /// <summary>Follows the witnesses to a smaller tensor with the same ring operators.</summary>
    private static Tensor<Cyclotomic> Reduce(Tensor<Cyclotomic> u, TensorWitnesses witnesses)
    {
        foreach (var (onColumns, basis) in witnesses.Steps)
        {
            // If U = F·P, then under a trace it can be replaced by P·F. F is read off at the leading entries of P.
            var (near, far) = onColumns ? (Left, Right) : (Right, Left);
            Require(basis.Columns == u.SizeOf(near) && basis.Rows > 0, "a basis of the bond has the wrong size");
            var leadingEntries = basis.Entries.DistinctBy(e => e.Row).Select(e => (e.Column, e.Row, Cyclotomic.One));
            var leads = Matrix.FromEntries(basis.Columns, basis.Rows, leadingEntries);
            var factor = Multiply(u, near, leads);
            Require(
                (basis * leads).AsScalar() == 1 && Multiply(factor, near, basis).SameAs(u),
                "the tensor does not lie in a space given for its bond"
            );
            u = Multiply(factor, far, basis.Transpose());
        }

        if (witnesses.Gauge is var (gauge, inverse))
        {
            RequireSquare(gauge, u.SizeOf(Left), "the gauge");
            RequireSquare(inverse, u.SizeOf(Left), "the gauge's inverse");
            Require((gauge * inverse).AsScalar() == 1, "the gauge and its inverse do not multiply to 1");
            u = Multiply(Multiply(u, Left, gauge.Transpose()), Right, inverse);
        }

        return u;
    }

    /// <summary>The tensor with one leg contracted with the rows of a matrix, whose columns take its place.</summary>
    private static Tensor<Cyclotomic> Multiply(Tensor<Cyclotomic> tensor, Leg leg, Matrix matrix) =>
        tensor.Rename(leg, Between) * matrix.WithLegs(Between, leg);

    /// <summary>Σ upper[o,i]·y·lower[o,i]†.</summary>
    private static Matrix Transfer(Tensor<Cyclotomic> upper, Matrix y, Tensor<Cyclotomic> lower) =>
        (Multiply(upper, Right, y) * lower.Conjugate().Prime(Left)).ToMatrix(Left, Left.Prime);

    /// <summary>A map applied so many times. Once it changes nothing, further steps are skipped.</summary>
    private static Matrix Iterate(Func<Matrix, Matrix> map, Matrix x, int steps)
    {
        for (int step = 0; step < steps; step++)
        {
            var next = map(x);
            if (next == x)
            {
                break;
            }

            x = next;
        }

        return x;
    }
}
