using static MpuExact.Leg;

namespace MpuExact;

public sealed partial class MpuTensor
{
    /// <summary>
    /// The tensor of a unit cell, taken as one site. Each site is given as its matrix W[left][right] of on-site
    /// operators, and the sizes of the bonds may differ along the cell.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The operators of a site differ in size, or neighbouring bonds do.
    /// </exception>
    public static MpuTensor FromOperators(params IReadOnlyList<Matrix[][]> cell) => OfCell([.. cell.Select(SiteOf)]);

    /// <summary>Sites side by side as one, round a ring.</summary>
    /// <exception cref="ArgumentException">Neighbouring bonds differ.</exception>
    internal static MpuTensor OfCell(IReadOnlyList<Tensor<Cyclotomic>> sites)
    {
        RequireMatchingBonds(sites);
        return new(sites.Aggregate(SiteTensors.Beside));
    }

    /// <exception cref="ArgumentException">There is no site, or neighbouring bonds differ.</exception>
    internal static void RequireMatchingBonds(IReadOnlyList<Tensor<Cyclotomic>> sites)
    {
        if (sites.Count == 0)
        {
            throw new ArgumentException("a cell needs at least one tensor");
        }

        for (int site = 0; site < sites.Count; site++)
        {
            int next = (site + 1) % sites.Count;
            if (sites[site].SizeOf(Right) != sites[next].SizeOf(Left))
            {
                throw new ArgumentException(
                    $"the right bond of tensor [{site}] has dimension {sites[site].SizeOf(Right)}, "
                        + $"but the left bond of tensor [{next}], which follows it, has {sites[next].SizeOf(Left)}"
                );
            }
        }
    }

    /// <summary>One site, from its matrix W[left][right] of on-site operators.</summary>
    internal static Tensor<Cyclotomic> SiteOf(Matrix[][] operators)
    {
        if (operators is not [[var first, ..], ..] || operators.Any(row => row.Length != operators[0].Length))
        {
            throw new ArgumentException("the operators must form a rectangle that is not empty");
        }

        int d = first.Rows;
        if (d == 0 || operators.SelectMany(row => row).Any(matrix => matrix.Rows != d || matrix.Columns != d))
        {
            throw new ArgumentException("the operators of a site must be square, and of one size");
        }

        MpuLimits.Physical.Check(d);
        MpuLimits.Bond.Check(Math.Max(operators.Length, operators[0].Length));
        var entries =
            from left in Enumerable.Range(0, operators.Length)
            from right in Enumerable.Range(0, operators[0].Length)
            from entry in operators[left][right].Entries
            select (new[] { entry.Row, entry.Column, left, right }, entry.Value);
        return Tensor.FromEntries(
            new((Out, d), (In, d), (Left, operators.Length), (Right, operators[0].Length)),
            entries
        );
    }
}
