// What a symmetry has become on a few sites, exactly and for all free angles. A generator's factor is a constant
// multiple of a unitary, and a charge's summand is traceless.

namespace MpuExact;

/// <summary>Defects are equal only to themselves.</summary>
internal sealed class Defect(int sites, AngleMatrix[] generators, AngleMatrix[] charges)
{
    public int Sites => sites;

    public AngleMatrix[] Generators => generators;

    public AngleMatrix[] Charges => charges;

    /// <summary>The generators, and then the charges.</summary>
    public IEnumerable<AngleMatrix> Operators => generators.Concat(charges);

    /// <summary>The places of <see cref="Operators"/>.</summary>
    public IEnumerable<int> Parts => Enumerable.Range(0, generators.Length + charges.Length);

    public AngleMatrix this[int part] => IsCharge(part) ? charges[part - generators.Length] : generators[part];

    public bool IsExact { get; } = !generators.Concat(charges).Any(matrix => matrix.FreeAngles.Any());

    /// <summary>The most nonzero entries in one operator, counted over all its phases.</summary>
    public long Size { get; } = generators.Concat(charges).Select(SizeOf).Append(1).Max();

    /// <summary>Two defects side by side.</summary>
    public static Defect Beside(Defect left, Defect right) =>
        new(
            left.Sites + right.Sites,
            [.. left.Generators.Zip(right.Generators, (x, y) => x.Kronecker(y))],
            [.. left.Charges.Zip(right.Charges, Total)]
        );

    public bool IsCharge(int part) => part >= generators.Length;

    public Defect Map(Func<AngleMatrix, AngleMatrix> image) => Map((matrix, _) => image(matrix));

    /// <summary>The defect with an image of each operator, which may depend on its place.</summary>
    public Defect Map(Func<AngleMatrix, int, AngleMatrix> image) =>
        new(
            sites,
            [.. generators.Select(image)],
            [.. charges.Select((charge, k) => image(charge, generators.Length + k))]
        );

    /// <summary>The defect as two side by side, the first on so many sites of a given dimension; or null.</summary>
    public (Defect Left, Defect Right)? Split(int leftSites, int leftDimension)
    {
        List<(AngleMatrix Left, AngleMatrix Right)> halves = [];
        foreach (var (index, matrix) in Operators.Index())
        {
            var found = index < generators.Length ? Factors(matrix, leftDimension) : Summands(matrix, leftDimension);
            if (found is null)
            {
                return null;
            }

            halves.Add(found.Value);
        }

        Defect Of(int count, AngleMatrix[] all) => new(count, all[..generators.Length], all[generators.Length..]);
        return (
            Of(leftSites, [.. halves.Select(half => half.Left)]),
            Of(sites - leftSites, [.. halves.Select(half => half.Right)])
        );
    }

    private static long SizeOf(AngleMatrix matrix) =>
        Math.Max(matrix.Rows, matrix.Terms.Sum(term => (long)term.Matrix.NonzeroCount));

    private static AngleMatrix Total(AngleMatrix left, AngleMatrix right) =>
        left.Between(1, right.Rows) + right.Between(left.Rows, 1);

    /// <summary>Q = A⊗1 + 1⊗B with all three traceless, so A and B can only be the partial traces of Q.</summary>
    private static (AngleMatrix, AngleMatrix)? Summands(AngleMatrix charge, int leftDimension)
    {
        int rightDimension = charge.Rows / leftDimension;
        bool MovesOneSide(int row, int column) =>
            row / rightDimension == column / rightDimension || row % rightDimension == column % rightDimension;
        if (!charge.Terms.All(term => term.Matrix.Entries.All(entry => MovesOneSide(entry.Row, entry.Column))))
        {
            return null;
        }

        var left = charge.Map(term => PartialTrace.OverSecond(term, leftDimension) / rightDimension);
        var right = charge.Map(term => PartialTrace.OverFirst(term, leftDimension) / leftDimension);
        return Total(left, right).Equals(charge) ? (left, right) : null;
    }

    /// <summary>
    /// F = x⊗y. The slices of F through one entry are multiples of x and of y, by sums of phases. Those of a single
    /// term are constant multiples of a factor that has no angles. So a product is found whenever one factor has no
    /// angles, or some entry is a single phase.
    /// </summary>
    private static (AngleMatrix, AngleMatrix)? Factors(AngleMatrix product, int leftDimension)
    {
        if (product.Exact is { } exact)
        {
            return exact.TryFactorKronecker(leftDimension, out var x, out var y)
                ? (AngleMatrix.Of(x), AngleMatrix.Of(y))
                : null;
        }

        var places =
            from term in product.Terms
            from entry in term.Matrix.Entries
            group (term.Angle, entry.Value) by (entry.Row, entry.Column);
        var pivot = places.MinBy(terms => terms.Count())!;
        var (angle, value) = pivot.First();
        var ((row, column), size) = (pivot.Key, product.Rows / leftDimension);
        Matrix LeftSlice(Matrix term) => Slice(term, row % size, column % size, step: size, leftDimension);
        Matrix RightSlice(Matrix term) => Slice(term, row - row % size, column - column % size, step: 1, size);

        var (left, right) = (product.Map(LeftSlice), product.Map(RightSlice));
        List<(AngleMatrix Left, AngleMatrix Right)> candidates =
        [
            (AngleMatrix.Of(LeftSlice(product[angle]) / value), right),
            (left, AngleMatrix.Of(RightSlice(product[angle]) / value)),
        ];
        if (pivot.Count() == 1 && SizeOf(left) * SizeOf(right) <= 4 * SizeOf(product))
        {
            candidates.Add((left, AngleMatrix.Phase(1 / value, -angle).Kronecker(right)));
        }

        int found = candidates.FindIndex(pair => pair.Left.Kronecker(pair.Right).Equals(product));
        return found < 0 ? null : candidates[found];
    }

    private static Matrix Slice(Matrix matrix, int row, int column, int step, int count) =>
        matrix
            .SelectRows([.. Enumerable.Range(0, count).Select(k => row + k * step)])
            .SelectColumns([.. Enumerable.Range(0, count).Select(k => column + k * step)]);
}
