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
        var steps = new List<TrimStep>();
        var tensor = mpo.Named;
        foreach (bool onColumns in new[] { false, true })
        {
            while (true)
            {
                if (tensor.IsZero)
                {
                    return (mpo.WithEntries(bond: 1, []), steps);
                }

                var (factor, space) = tensor.Factor(Between, Right);
                if (space.SizeOf(Between) == tensor.SizeOf(Right))
                {
                    break;
                }

                var basis = space.ToMatrix(Between, Right);
                steps.Add(new(onColumns, basis));
                tensor = factor.Rename(Between, Right).After(basis);
            }

            tensor = tensor.Exchange(Left, Right);
        }

        return (steps.Count == 0 ? mpo : new(tensor), steps);
    }
}
