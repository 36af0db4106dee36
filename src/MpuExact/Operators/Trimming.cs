// Dropping the bond states that no ring operator sees. If the rows of all the matrices lie in the row space of P, then
// each is F·P, and under a trace it can be replaced by P·F. Repeat until the space stops shrinking, then do the same
// with columns. What remains of an MPU is one simple block, its normal tensor.

using static MpuExact.Leg;

namespace MpuExact;

/// <summary>A restriction of the bond to the space of the rows, or of the columns, with this echelon basis.</summary>
internal sealed record TrimStep(bool OnColumns, Matrix Basis);

internal static class Trimming
{
    public static (Mpo Trimmed, List<TrimStep> Steps) Run(Mpo mpo)
    {
        var (tensor, spaces) = Run(mpo.Named);
        var steps = spaces.ConvertAll(step => new TrimStep(step.OnColumns, step.Space.ToMatrix(Between, Right)));
        var trimmed = steps.Count == 0 ? mpo : new(tensor);
        return (tensor.IsZero ? mpo.WithEntries(bond: 1, []) : trimmed, steps);
    }

    /// <summary>The bond that is left modulo a prime. It is quick to find, and the true one is no smaller.</summary>
    public static int LeastBond(Mpo mpo)
    {
        var denominator = mpo.Named.Denominator();
        var field = PrimeField.Splitting(mpo.Named.Conductor()).First(f => f.Reduce(denominator) != 0);
        var trimmed = Run(mpo.Named.Reduce(field, dense: false)).Trimmed;
        return trimmed.IsZero ? 0 : trimmed.SizeOf(Left);
    }

    private static (Tensor<T> Trimmed, List<(bool OnColumns, Tensor<T> Space)> Spaces) Run<T>(Tensor<T> tensor)
        where T : struct, IEquatable<T>
    {
        var spaces = new List<(bool, Tensor<T>)>();
        foreach (bool onColumns in new[] { false, true })
        {
            while (!tensor.IsZero)
            {
                var (factor, space) = tensor.Factor(Between, Right);
                if (space.SizeOf(Between) == tensor.SizeOf(Right))
                {
                    break;
                }

                spaces.Add((onColumns, space));
                tensor =
                    factor.Rename((Left, Between), (Between, Right)) * space.Rename((Between, Left), (Right, Between));
            }

            tensor = tensor.Exchange(Left, Right);
        }

        return (tensor, spaces);
    }
}
