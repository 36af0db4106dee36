// That a tensor with free angles is unitary and symmetric up to phases, for all of them. The ladder g = Σ|j+1⟩⟨j| on a
// site and its adjoint generate all operators there. A short ring proposes an image g′. If U·g = g′·U and U·g† = g′†·U
// hold on that many sites with open bonds, then on long rings U†·U commutes with everything, and one of its entries
// shows that it is 1. What holds on all long rings holds on all. U is then symmetric if also U·S(g) = S(g′)·U for each
// generator S.

using static MpuExact.Leg;

namespace MpuExact;

internal static class FamilyCheck
{
    /// <summary>Whether the image of a ladder, which covers so many sites to each side, shows it.</summary>
    public static bool Holds(AngleTensor tensor, Symmetry symmetry, int reach) =>
        KeepsOneNorm(tensor) && HasImages(tensor, symmetry, reach);

    public static AngleMatrix OnRing(AngleTensor tensor, int sites) =>
        Open(tensor, sites).Map(term => PartialTrace.OverSecond(term, term.Rows / tensor.SizeOf(Left)));

    /// <summary>Some sites as a matrix from their inputs and right bond to their outputs and left bond.</summary>
    private static AngleMatrix Open(AngleTensor tensor, int sites)
    {
        var terms = tensor
            .Block(sites)
            .Terms.Select(t => (t.Angle, Matrix: t.Tensor.ToMatrix([Out, Left], [In, Right])))
            .ToList();
        return new(terms[0].Matrix.Rows, terms[0].Matrix.Columns, terms);
    }

    /// <summary>
    /// The first entry of U†·U is Tr Wᴸ, which is 1 on long rings if the powers of W settle at a trace of 1.
    /// </summary>
    private static bool KeepsOneNorm(AngleTensor tensor)
    {
        int bond = tensor.SizeOf(Left);
        var site = Open(tensor, 1);
        AngleMatrix Block(int output) =>
            site.Map(term =>
                term.SelectRows([.. Enumerable.Range(output * bond, bond)])
                    .SelectColumns([.. Enumerable.Range(0, bond)])
            );
        var w = Enumerable
            .Range(0, tensor.SizeOf(Out))
            .Select(Block)
            .Select(u => u.Conjugate().Kronecker(u))
            .Aggregate((a, b) => a + b);
        var power = w;
        for (long length = 1; length <= w.Rows && Laurent.Trace(power).Equals(Laurent.One); length++)
        {
            var next = power * w;
            if (next.Equals(power))
            {
                return true;
            }

            power = next;
        }

        return false;
    }

    private static bool HasImages(AngleTensor tensor, Symmetry symmetry, int reach)
    {
        var (d, bond, sites) = (tensor.SizeOf(Out), tensor.SizeOf(Left), 2 * reach + 1);
        var steps = Matrix.FromEntries(d, d, Enumerable.Range(1, d - 1).Select(j => (j, j - 1, Cyclotomic.One)));
        var ladder = AngleMatrix.Of(steps).Between(BigInteger.Pow(d, reach), BigInteger.Pow(d, reach));
        var (open, ring) = (Open(tensor, sites), OnRing(tensor, sites));
        var image = ring * ladder * ring.Adjoint();
        bool Carries(AngleMatrix op, AngleMatrix to) => (open * op.Between(1, bond)).Equals(to.Between(1, bond) * open);
        bool Commutes(Generator generator)
        {
            var s = AngleMatrix.Of(
                Enumerable.Repeat(generator.Matrix, sites).Aggregate((a, b) => Halving.Join(a, b, generator.IsCharge))
            );
            AngleMatrix On(AngleMatrix op) =>
                generator.IsCharge
                    ? s * op - op * s
                    : s * (generator.IsAntiunitary ? op.Conjugate() : op) * s.Adjoint();
            return Carries(On(ladder), On(image));
        }

        return Carries(ladder, image) && Carries(ladder.Adjoint(), image.Adjoint()) && symmetry.All.All(Commutes);
    }
}
