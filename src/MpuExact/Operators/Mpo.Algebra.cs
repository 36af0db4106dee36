using static MpuExact.Leg;

namespace MpuExact;

public sealed partial class Mpo
{
    /// <summary>
    /// The product, in which <paramref name="right"/> acts first. Its bond is not trimmed, and that of
    /// <paramref name="left"/> is the more significant part.
    /// </summary>
    /// <exception cref="ArgumentException">The sites do not fit.</exception>
    public static Mpo operator *(Mpo left, Mpo right) =>
        left.InputDimension == right.OutputDimension
            ? new(SiteTensors.Compose(left.Named, right.Named))
            : throw new ArgumentException($"sites of dimensions {left.Site} and {right.Site} cannot be composed");

    /// <summary>The sum, whose matrices are the direct sums.</summary>
    /// <exception cref="ArgumentException">The sites differ.</exception>
    public static Mpo operator +(Mpo left, Mpo right)
    {
        left.RequireSameSite(right);
        int offset = left.BondDimension;
        var moved = right.Entries.Select(e => e with { Left = e.Left + offset, Right = e.Right + offset });
        return left.WithEntries((long)offset + right.BondDimension, left.Entries.Concat(moved));
    }

    /// <summary>The sum of <paramref name="copies"/> ≥ 0 copies.</summary>
    /// <remarks>
    /// No tensor gives another multiple of an operator on every ring. For a factor on each site, see
    /// <see cref="Weighted"/>.
    /// </remarks>
    public static Mpo operator *(int copies, Mpo term)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(copies);
        var entries =
            from copy in Enumerable.Range(0, copies)
            let offset = copy * term.BondDimension
            from e in term.Entries
            select e with
            {
                Left = e.Left + offset,
                Right = e.Right + offset,
            };
        return term.WithEntries(Math.Max(1, (long)copies * term.BondDimension), entries);
    }

    /// <summary>The operator times λᴸ on a ring of L sites, for the <paramref name="weight"/> λ.</summary>
    public Mpo Weighted(Cyclotomic weight) => weight == 1 ? this : new(weight * Named);

    /// <summary>The adjoint.</summary>
    public Mpo Adjoint() => new(Named.Conjugate().Exchange(Out, In));

    /// <summary>The complex conjugate.</summary>
    public Mpo Conjugate() => new(Named.Conjugate());

    /// <summary>The operator read from right to left, whose matrices are the transposes.</summary>
    public Mpo Mirror() => new(Named.Exchange(Left, Right));

    /// <summary>The two chains side by side, with this one's indices the more significant.</summary>
    public Mpo Kronecker(Mpo other) => new(SiteTensors.Kronecker(Named, other.Named));

    /// <summary>
    /// The operator with <paramref name="sites"/> ≥ 1 sites taken as one, the leftmost the most significant.
    /// </summary>
    public Mpo Blocked(int sites)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(sites, 1);
        MpuLimits.Physical.Check(Powers.Capped(Math.Max(OutputDimension, InputDimension), sites));
        if (sites == 1)
        {
            return this;
        }

        var half = Blocked(sites / 2).Named;
        var even = SiteTensors.Beside(half, half);
        return new(sites % 2 == 0 ? even : SiteTensors.Beside(even, Named));
    }

    /// <summary>A power from 0, trimmed.</summary>
    /// <exception cref="ArgumentException">The operator is not square.</exception>
    public Mpo Pow(long exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        if (OutputDimension != InputDimension)
        {
            throw new ArgumentException($"an operator on sites of dimension {Site} has no powers");
        }

        if (exponent <= 1)
        {
            return exponent == 0 ? Identity(OutputDimension) : Trim();
        }

        var half = Pow(exponent / 2);
        var square = (half * half).Trim();
        return exponent % 2 == 0 ? square : (square * this).Trim();
    }

    /// <summary>An operator on the same sites.</summary>
    internal Mpo WithEntries(
        long bond,
        IEnumerable<(int Out, int In, int Left, int Right, Cyclotomic Value)> entries
    ) => FromEntries(OutputDimension, InputDimension, bond, entries);
}
