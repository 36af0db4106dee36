namespace MpuExact;

/// <summary>
/// What each generator and charge has become on a few wires of one dimension. Patches with equal matrices are equal.
/// </summary>
internal sealed class Patch(int dimension, int wires, AngleMatrix[] operators, int generators) : IEquatable<Patch>
{
    /// <summary>A patch on at most so many wires is tried on every way of dividing them.</summary>
    private const int WidestFullySplit = 5;

    private readonly int _hash = operators.Aggregate(wires, HashCode.Combine);

    public int Wires => wires;

    /// <summary>A multiple of a unitary for each generator, and then a traceless summand for each charge.</summary>
    public AngleMatrix[] Operators => operators;

    public bool IsExact { get; } = Array.TrueForAll(operators, matrix => !matrix.FreeAngles.Any());

    /// <summary>The most entries in one operator.</summary>
    public long Size { get; } = operators.Select(Halving.Count).Append(dimension).Max();

    public Patch Beside(Patch right) =>
        new(
            dimension,
            wires + right.Wires,
            [.. operators.Select((left, k) => Halving.Join(left, right.Operators[k], k >= generators))],
            generators
        );

    public Patch Map(Func<AngleMatrix, int, AngleMatrix> image) =>
        new(dimension, wires, [.. operators.Select(image)], generators);

    /// <summary>The patch with each wire moved to the place that is listed for it.</summary>
    public Patch Moved(int[] places) => Map((matrix, _) => SiteOrder.Moved(matrix, dimension, places));

    /// <summary>The patch, which lies on some places, as smaller ones side by side.</summary>
    public IEnumerable<(Patch Patch, int[] Places)> Split(int[] places)
    {
        int[] all = [.. Enumerable.Range(0, wires)];
        var sides =
            wires > WidestFullySplit
                ? all.Select(wire => new[] { wire }).Concat(all[2..^1].Select(count => all[..count]))
                : Enumerable
                    .Range(1, (1 << (wires - 1)) - 1)
                    .Select(set => Array.FindAll(all, k => (set >> k) % 2 == 1));
        foreach (int[] side in sides)
        {
            int[] order = [.. side, .. all.Except(side)];
            if (
                Moved(Array.ConvertAll(all, wire => Array.IndexOf(order, wire))).InHalves(side.Length)
                is var (left, right)
            )
            {
                int[] moved = Array.ConvertAll(order, wire => places[wire]);
                return [.. left.Split(moved[..side.Length]), .. right.Split(moved[side.Length..])];
            }
        }

        return [(this, places)];
    }

    /// <summary>
    /// Each generator e^(iθ)·c·M as M, with a first entry of 1, and the constants c that this leaves.
    /// </summary>
    public (Patch Patch, Cyclotomic[] Scalars) Scaled()
    {
        Matrix? OnlyTerm(int k) =>
            k < generators && operators[k].Terms.Take(2).ToList() is [var only] ? only.Matrix : null;
        Cyclotomic[] scalars =
        [
            .. Enumerable.Range(0, generators).Select(k => OnlyTerm(k)?.Entries.First().Value ?? 1),
        ];
        return (Map((matrix, k) => OnlyTerm(k) is { } term ? AngleMatrix.Of(term / scalars[k]) : matrix), scalars);
    }

    public bool Equals(Patch? other) =>
        ReferenceEquals(this, other) || (other?.Wires == wires && operators.SequenceEqual(other.Operators));

    public override bool Equals(object? obj) => Equals(obj as Patch);

    public override int GetHashCode() => _hash;

    private (Patch, Patch)? InHalves(int leftWires)
    {
        var (left, right) = (new AngleMatrix[operators.Length], new AngleMatrix[operators.Length]);
        foreach (var (k, matrix) in operators.Index())
        {
            if (
                Halving.Of(matrix, (int)BigInteger.Pow(dimension, leftWires), isCharge: k >= generators)
                is not { } halves
            )
            {
                return null;
            }

            (left[k], right[k]) = halves;
        }

        return (new(dimension, leftWires, left, generators), new(dimension, wires - leftWires, right, generators));
    }
}
