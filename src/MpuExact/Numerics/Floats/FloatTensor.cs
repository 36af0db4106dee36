using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>
/// The tensor of a matrix-product operator in floating point: a dense matrix U[o,i], called a letter, for each output
/// and input. All index arithmetic on such tensors is in this type.
/// </summary>
internal sealed class FloatTensor
{
    /// <summary>What a letter costs beside its entries, counted in entries.</summary>
    private const int LetterOverhead = 8;

    private readonly FloatMatrix[] _letters;
    private FloatMatrix? _wide;

    public FloatTensor(int physical, int left, int right, Func<int, int, FloatMatrix> letter)
    {
        RequireRoom(physical, left, right);
        (Physical, Left, Right) = (physical, left, right);
        _letters = [.. Enumerable.Range(0, physical * physical).Select(n => letter(n / physical, n % physical))];
    }

    public int Physical { get; }

    public int Left { get; }

    public int Right { get; }

    public IReadOnlyList<FloatMatrix> Letters => _letters;

    public double LargestPart =>
        _letters.Max(letter => letter.Enumerate().Max(z => Math.Max(Math.Abs(z.Real), Math.Abs(z.Imaginary))));

    /// <summary>The tensor as a matrix from (output, right bond) to (input, left bond).</summary>
    private FloatMatrix Wide =>
        _wide ??= FloatMatrix.Build.Dense(Physical * Left, Physical * Right, (row, column) =>
            this[column / Right, row / Left][row % Left, column % Right]
        );

    public FloatMatrix this[int output, int input] => _letters[output * Physical + input];

    public static FloatTensor operator -(FloatTensor a, FloatTensor b) =>
        new(a.Physical, a.Left, a.Right, (o, i) => a[o, i] - b[o, i]);

    public static FloatTensor operator *(FloatMatrix onBond, FloatTensor u) =>
        new(u.Physical, onBond.RowCount, u.Right, (o, i) => onBond * u[o, i]);

    public static FloatTensor operator *(FloatTensor u, FloatMatrix onBond) =>
        new(u.Physical, u.Left, onBond.ColumnCount, (o, i) => u[o, i] * onBond);

    public static FloatTensor operator /(FloatTensor u, Complex divisor) =>
        new(u.Physical, u.Left, u.Right, (o, i) => u[o, i].Map(z => z / divisor));

    public static FloatTensor FromEntries(
        int physical,
        int left,
        int right,
        IEnumerable<(int Out, int In, int Left, int Right, Complex Value)> entries
    )
    {
        var tensor = new FloatTensor(physical, left, right, (_, _) => Zero(left, right));
        foreach (var entry in entries)
        {
            tensor[entry.Out, entry.In][entry.Left, entry.Right] = entry.Value;
        }

        return tensor;
    }

    public static FloatTensor Of(MpuTensor exact) =>
        FromEntries(
            exact.PhysicalDimension,
            exact.BondDimension,
            exact.BondDimension,
            exact.Entries.Select(e => (e.Out, e.In, e.Left, e.Right, e.Value.ToComplex()))
        );

    /// <summary>The tensor, of bond dimension 1, that applies one matrix to every site.</summary>
    public static FloatTensor OnSite(FloatMatrix matrix) =>
        new(matrix.RowCount, 1, 1, (o, i) => matrix.SubMatrix(o, 1, i, 1));

    /// <summary>
    /// On a cell of two sites of dimension d: a gate inside each cell, and then one between the cells.
    /// </summary>
    public static FloatTensor Brickwork(FloatMatrix gate, int d)
    {
        // The bond carries the output and the input of the second gate on its left site.
        FloatMatrix Between(int output, int input)
        {
            var letter = Zero(d * d, d * d);
            for (int bond = 0; bond < d * d; bond++)
            {
                letter[bond, output % d * d + input % d] = gate[bond / d * d + output / d, bond % d * d + input / d];
            }

            return letter;
        }

        return new FloatTensor(d * d, d * d, d * d, Between).After(gate);
    }

    /// <summary>This site and the next as one, with this one the more significant.</summary>
    public FloatTensor Beside(FloatTensor next)
    {
        int d = next.Physical;
        RequireRoom((long)Physical * d, Left, next.Right);
        ArrayLimits.Work.Check(BigInteger.Pow((long)Physical * d, 2) * Left * Right * next.Right);
        return new(Physical * d, Left, next.Right, (o, i) => this[o / d, i / d] * next[o % d, i % d]);
    }

    /// <summary>The tensor of M·U, in which the on-site matrix acts last.</summary>
    public FloatTensor Then(FloatMatrix onSite)
    {
        ArrayLimits.Work.Check(BigInteger.Pow(Physical, 3) * Left * Right);
        return new(Physical, Left, Right, (o, i) =>
        {
            var letter = Zero(Left, Right);
            foreach (int middle in Enumerable.Range(0, Physical).Where(middle => onSite[o, middle] != 0))
            {
                letter += onSite[o, middle] * this[middle, i];
            }

            return letter;
        });
    }

    /// <summary>The tensor of U·M, in which the on-site matrix acts first.</summary>
    public FloatTensor After(FloatMatrix onSite) => Transpose().Then(onSite.Transpose()).Transpose();

    /// <summary>The tensor of the transposed operators.</summary>
    public FloatTensor Transpose() => new(Physical, Left, Right, (o, i) => this[i, o]);

    /// <summary>The tensor read from right to left.</summary>
    public FloatTensor Mirror() => new(Physical, Right, Left, (o, i) => this[o, i].Transpose());

    /// <summary>The operator on a ring of one site.</summary>
    public FloatMatrix OnOneSite() => FloatMatrix.Build.Dense(Physical, Physical, (o, i) => this[o, i].Trace());

    /// <summary>Σ U·X·V†/d over the letters, for this tensor U.</summary>
    public FloatMatrix FromRight(FloatMatrix x, FloatTensor v) =>
        Sum(_letters.Zip(v._letters, (a, b) => a * x * b.Adjoint())) / Physical;

    /// <summary>Σ U†·X·V/d over the letters, for this tensor U.</summary>
    public FloatMatrix FromLeft(FloatMatrix x, FloatTensor v) =>
        Sum(_letters.Zip(v._letters, (a, b) => a.Adjoint() * x * b)) / Physical;

    /// <summary>The Ψᵢⱼ(Y) = Σₒ U[o,j]·Y·U[o,i]†, each flattened into one of d² rows.</summary>
    public FloatMatrix Images(FloatMatrix y)
    {
        var blocks = (this * y).Wide * Wide.Adjoint();
        return FloatMatrix.Build.Dense(Physical * Physical, Left * Left, (letter, entry) =>
            blocks[letter / Physical * Left + entry / Left, letter % Physical * Left + entry % Left]
        );
    }

    /// <summary>The adjoint of the linear map <see cref="Images"/>.</summary>
    public FloatMatrix AdjointOfImages(FloatMatrix rows)
    {
        var blocks = FloatMatrix.Build.Dense(Physical * Left, Physical * Left, (row, column) =>
            rows[row / Left * Physical + column / Left, row % Left * Left + column % Left]
        );
        var product = Wide.Adjoint() * blocks * Wide;
        return Sum(Enumerable.Range(0, Physical).Select(o => product.SubMatrix(o * Right, Right, o * Right, Right)));
    }

    /// <summary>δᵢⱼ·X, in the rows of <see cref="Images"/>.</summary>
    public FloatMatrix DeltaTimes(Complex x) =>
        FloatMatrix.Build.Dense(Physical * Physical, 1, (letter, _) => letter / Physical == letter % Physical ? x : 0);

    /// <summary>A matrix on the bond as a row, in the order of <see cref="Images"/>.</summary>
    public FloatMatrix Flatten(FloatMatrix onBond) =>
        FloatMatrix.Build.Dense(1, Left * Left, (_, entry) => onBond[entry / Left, entry % Left]);

    /// <summary>The matrices on the bond that some rows hold.</summary>
    public FloatMatrix[] Unflatten(FloatMatrix rows) =>
        [.. rows.EnumerateRows().Select(row => FloatMatrix.Build.Dense(Left, Left, (l, r) => row[l * Left + r]))];

    public IEnumerable<(int Out, int In, int Left, int Right, Complex Value)> Entries() =>
        _letters.SelectMany(
            (letter, n) =>
                letter.EnumerateIndexed().Select(e => (n / Physical, n % Physical, e.Item1, e.Item2, e.Item3))
        );

    private static void RequireRoom(long physical, int left, int right) =>
        ArrayLimits.Entries.Check(BigInteger.Pow(physical, 2) * ((long)left * right + LetterOverhead));
}
