// If the rows of every T[a] lie in the row space of B, and B·E = 1, then T = T·E·B. So B·T·E has the ring operators of
// T, and its words are B·T[w]·E. The same holds for columns. P and Q must be the products of those maps with a gauge
// and its inverse, and the gauge must take what is left of T to the element's tensor, times the phase.

using static MpuExact.Checker;
using static MpuExact.Leg;

namespace MpuExact;

internal static class ReductionCheck
{
    /// <exception cref="CheckFailure">The witness does not reduce the tensor to the element.</exception>
    public static void Run(MpuTensor given, ReductionWitness witness, MpuTensor element, string name)
    {
        var (p, q) = (witness.P, witness.Q);
        var (large, small) = (given.BondDimension, element.BondDimension);
        Require(given.PhysicalDimension == element.PhysicalDimension, $"{name} acts on other sites than the elements");
        Require(
            (p.Rows, p.Columns, q.Rows, q.Columns) == (small, large, large, small),
            $"p and q of {name} are not {small}×{large} and {large}×{small}"
        );
        Require(p.Entries.FirstOrDefault().Value == 1, $"the first nonzero entry of p of {name} is not 1");
        Require(witness.Phase.AbsSquared() == 1, $"the phase of {name} does not have modulus 1");

        // The words of the present tensor are always onLeft·T[w]·onRight.
        var tensor = given.Named;
        var (onLeft, onRight) = (Matrix.Identity(large), Matrix.Identity(large));
        foreach (var basis in witness.ColumnSpaces)
        {
            (tensor, var leads) = Restrict(tensor, basis, Left, Right, name);
            (onLeft, onRight) = (leads.Transpose() * onLeft, onRight * basis.Transpose());
        }

        foreach (var basis in witness.RowSpaces)
        {
            (tensor, var leads) = Restrict(tensor, basis, Right, Left, name);
            (onLeft, onRight) = (basis * onLeft, onRight * leads);
        }

        var (gauge, inverse) = (p * onRight, onLeft * q);
        Require(
            gauge.Columns == small && gauge * onLeft == p && onRight * inverse == q && (p * q).AsScalar() == 1,
            $"p and q of {name} are not its spaces' maps in some gauge"
        );
        var gauged = Apply(Apply(tensor, Left, gauge.Transpose()), Right, inverse);
        Require(gauged.SameAs(witness.Phase * element.Named), $"p and q do not reduce {name} to its element");
    }

    /// <summary>
    /// The tensor on a space that holds all of it along one bond, and the matrix E that picks pivots.
    /// </summary>
    public static (Tensor<Cyclotomic> Tensor, Matrix Leads) Restrict(
        Tensor<Cyclotomic> tensor,
        Matrix basis,
        Leg bond,
        Leg otherBond,
        string name
    )
    {
        Require(basis.Rows > 0 && basis.Columns == tensor.SizeOf(bond), $"a space of {name} has the wrong size");
        var pivots = basis.Entries.DistinctBy(e => e.Row).Select(e => (e.Column, e.Row, Cyclotomic.One));
        var leads = Matrix.FromEntries(basis.Columns, basis.Rows, pivots);
        var factor = Apply(tensor, bond, leads);
        Require(
            (basis * leads).AsScalar() == 1 && Apply(factor, bond, basis).SameAs(tensor),
            $"{name} does not lie in a space given for its bond"
        );
        return (Apply(factor, otherBond, basis.Transpose()), leads);
    }

    /// <summary>Contracts a leg with the rows of a matrix, whose columns take its place.</summary>
    private static Tensor<Cyclotomic> Apply(Tensor<Cyclotomic> tensor, Leg leg, Matrix matrix) =>
        tensor.Rename(leg, Between) * matrix.WithLegs(Between, leg);
}
