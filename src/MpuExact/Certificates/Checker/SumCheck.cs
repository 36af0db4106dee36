// That a tensor is a sum of others on every ring. Restricting it to a space that holds all its columns, or all its
// rows, changes no ring. Nor does a change of basis, and a block-triangular tensor is the sum of its diagonal blocks.

using static MpuExact.Checker;
using static MpuExact.Leg;

namespace MpuExact;

/// <param name="tensorOf">The tensor of an object at a shift.</param>
internal sealed class SumCheck(Func<int, int, MpuTensor> tensorOf)
{
    /// <returns>
    /// If one step is all, the tensor is a direct sum once it is trimmed, and these are the fusion tensors of the
    /// copies, one below another. Otherwise null.
    /// </returns>
    /// <exception cref="CheckFailure">The steps do not take the tensor apart.</exception>
    public Matrix? Run(MpuTensor given, IReadOnlyList<PeelWitness> steps, string name)
    {
        var tensor = given.Named;
        Matrix? fusionTensors = null;
        foreach (var step in steps)
        {
            var onLeft = Matrix.Identity(tensor.SizeOf(Left));
            foreach (var basis in step.ColumnSpaces)
            {
                (tensor, var leads) = ReductionCheck.Restrict(tensor, basis, Left, Right, name);
                onLeft = leads.Transpose() * onLeft;
            }

            foreach (var basis in step.RowSpaces)
            {
                (tensor, _) = ReductionCheck.Restrict(tensor, basis, Right, Left, name);
                onLeft = basis * onLeft;
            }

            if (step.Copies.Count > 0)
            {
                tensor = Quotient(tensor, step, name);
                fusionTensors = step.Basis * onLeft;
            }
        }

        Require(tensor.IsZero, $"{name} is more than the sum of its terms");
        return steps.Count == 1 && tensor.SizeOf(Left) == 0 ? fusionTensors : null;
    }

    /// <summary>Confirms that in the step's basis the first rows are its copies, and gives the last corner.</summary>
    private Tensor<Cyclotomic> Quotient(Tensor<Cyclotomic> tensor, PeelWitness step, string name)
    {
        int size = tensor.SizeOf(Left);
        var (p, q) = (step.Basis, step.Inverse);
        Require(
            new[] { p.Rows, p.Columns, q.Rows, q.Columns }.All(n => n == size),
            $"p and q of {name} are not {size}×{size}"
        );
        Require((p * q).AsScalar() == 1, $"p and q of {name} are not inverses");

        var expected = new List<(int[] Indices, Cyclotomic Value)>();
        int taken = 0;
        foreach (var (target, shift, weight) in step.Copies)
        {
            var term = tensorOf(target, shift);
            Require(!weight.IsZero, $"a weight of {name} is zero");
            Require(term.BondDimension <= size - taken, $"the terms of {name} do not fit into its bond");
            expected.AddRange(
                term.Entries.Select(e => (new[] { e.Out, e.In, taken + e.Left, taken + e.Right }, weight * e.Value))
            );
            taken += term.BondDimension;
        }

        var identity = Matrix.Identity(size);
        int[] first = [.. Enumerable.Range(0, taken)];
        int[] last = [.. Enumerable.Range(taken, size - taken)];
        var inBasis = tensor.After(p).Times(q);
        var directSum = Tensor.FromEntries(tensor.Shape.Select(Out, In, Left, Right), expected);
        Require(
            inBasis.After(identity.SelectRows(first)).SameAs(directSum.After(identity.SelectRows(first))),
            $"p and q do not reduce {name} to its terms"
        );
        return inBasis.After(identity.SelectRows(last)).Times(identity.SelectColumns(last));
    }
}
