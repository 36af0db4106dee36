// The trace of a block-triangular matrix does not see the corner. So an operator is the sum of the simple factors of
// its bond, whether or not the bond is their direct sum, and the zero factors add nothing. Different simple blocks have
// linearly independent traces, so two operators agree on every ring exactly when they have the same blocks.

using static MpuExact.Leg;

namespace MpuExact;

public sealed partial class Mpo : IEquatable<Mpo>
{
    /// <summary>Whether two operators are equal on every ring.</summary>
    public static bool operator ==(Mpo? left, Mpo? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether two operators differ on some ring.</summary>
    public static bool operator !=(Mpo? left, Mpo? right) => !(left == right);

    /// <summary>
    /// The different simple blocks whose sum is the operator on every ring, with the number of copies of each, by
    /// ascending bond. There are none for the zero operator. Their entries may lie in a larger field.
    /// </summary>
    /// <exception cref="NotConstructedException">The blocks are not found in a cyclotomic field.</exception>
    public IReadOnlyList<(SimpleBlock Block, int Multiplicity)> Blocks() => Blocks(likely: []);

    /// <summary>The same, with blocks that are tried as submodules before any polynomial is factored.</summary>
    internal IReadOnlyList<(SimpleBlock Block, int Multiplicity)> Blocks(IReadOnlyList<SimpleBlock> likely)
    {
        var blocks = new List<SimpleBlock>();
        var multiplicities = new List<int>();
        var pending = new PriorityQueue<Mpo, int>([(this, BondDimension)]);
        while (pending.TryDequeue(out var next, out _))
        {
            var trimmed = next.Trim();
            if (trimmed.Named.IsZero)
            {
                continue;
            }

            if (new Splitting(trimmed, [.. blocks, .. likely]).Find() is var (submodule, quotient))
            {
                pending.Enqueue(submodule, submodule.BondDimension);
                pending.Enqueue(quotient, quotient.BondDimension);
                continue;
            }

            var block = new SimpleBlock(trimmed);
            if (blocks.FindIndex(earlier => earlier.IsSameAs(block)) is >= 0 and var copy)
            {
                multiplicities[copy]++;
                continue;
            }

            blocks.Add(block);
            multiplicities.Add(1);
        }

        return [.. blocks.Zip(multiplicities).OrderBy(pair => pair.First.BondDimension)];
    }

    /// <summary>Whether the operators have the same sites, and are equal on every ring.</summary>
    public bool Equals(Mpo? other)
    {
        if (other is null || (OutputDimension, InputDimension) != (other.OutputDimension, other.InputDimension))
        {
            return false;
        }

        var (first, second) = (Trim(), other.Trim());
        if (!new RingProbes(first).AgreeOnShortRings(new(second)))
        {
            return false;
        }

        try
        {
            var (mine, theirs) = (first.Blocks(), second.Blocks());
            return mine.Count == theirs.Count
                && mine.All(a => theirs.Any(b => a.Multiplicity == b.Multiplicity && a.Block.IsSameAs(b.Block)));
        }
        catch (NotConstructedException)
        {
            return HaveEqualTraces(first, second);
        }
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Mpo);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(OutputDimension, InputDimension, new RingProbes(this)[1]);

    /// <summary>
    /// The slow way, which needs no blocks. The pairs (A[w], B[w]) span the submodule that the pair of identities
    /// generates, and the difference of the traces must vanish on its images under the letters.
    /// </summary>
    private static bool HaveEqualTraces(Mpo a, Mpo b)
    {
        static Mpo OnMatrices(Mpo mpo) => mpo.BondDimension * mpo;
        static Matrix Flat(Mpo mpo) =>
            Matrix.Identity(mpo.BondDimension).WithLegs(Left, Right).ToMatrix([Left, Right], []);

        var both = OnMatrices(a) + OnMatrices(b);
        var span = Submodules.GeneratedBy(both, Matrix.Stack(Flat(a), Flat(b)).Transpose());
        return both.Named.Times(Matrix.Stack(Flat(a), -Flat(b))).After(span).IsZero;
    }
}
