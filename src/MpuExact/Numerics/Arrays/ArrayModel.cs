namespace MpuExact;

/// <summary>
/// A matrix-product operator as arrays hold it: the tensors of a unit cell or of an open chain, or the gate of a
/// brickwork. Its shapes are checked, and nothing else. Immutable and thread-safe.
/// </summary>
public sealed partial class ArrayModel
{
    private ArrayModel(IReadOnlyList<int> siteDimensions, IReadOnlyList<SiteArray> arrays)
    {
        BigInteger cell = 1;
        foreach (int d in siteDimensions)
        {
            cell *= d;
            MpuLimits.Physical.Check(cell);
        }

        (SiteDimensions, CellDimension, Arrays) = (siteDimensions, (int)cell, arrays);
    }

    /// <summary>The dimension of each site of the cell. A brickwork's cell has two.</summary>
    public IReadOnlyList<int> SiteDimensions { get; }

    /// <summary>The dimension of the cell, which is the site of the MPU.</summary>
    public int CellDimension { get; }

    internal IReadOnlyList<SiteArray> Arrays { get; }

    internal bool IsBrickwork => Arrays.Count == 0;

    /// <summary>The gate of a brickwork as a matrix, unless it is exact.</summary>
    internal (string Place, NumpyArray Array)? Gate { get; private init; }

    internal Matrix? ExactGate { get; private init; }

    /// <summary>That of the coarsest array.</summary>
    internal Precision Precision =>
        Arrays
            .Select(site => site.Array)
            .Append(Gate?.Array)
            .OfType<NumpyArray>()
            .Select(Precision.Of)
            .MaxBy(precision => precision.Epsilon)
        ?? Precision.Double;

    /// <summary>
    /// A unit cell of one or more tensors, from left to right. Errors name an array by its place. Three or more tensors
    /// whose outer bonds alone have dimension 1, or whose ends lack a bond, are an <see cref="OpenChain"/>.
    /// </summary>
    /// <exception cref="InputException">A shape does not fit.</exception>
    public static ArrayModel Cell(IReadOnlyList<(string Place, NumpyArray Array)> sites, TensorLayout layout) =>
        Of(sites, OfOperator(layout), isOpen: false);

    /// <summary>A gate on the sites (0, 1), (2, 3), …, and then on (1, 2), (3, 4), ….</summary>
    /// <param name="place">What errors call the array.</param>
    /// <param name="gate">A d²×d² matrix, or that matrix reshaped to four axes of length d.</param>
    /// <exception cref="InputException">It has another shape.</exception>
    public static ArrayModel Brickwork(string place, NumpyArray gate)
    {
        var matrix =
            gate.Shape is [var d, _, _, _] && gate.Shape.All(length => length == d)
                ? gate.Reshaped(d * d, d * d)
                : gate;
        return matrix.Shape is [var rows, var columns] && SiteOfGate(rows, columns) is int site
            ? new([site, site], []) { Gate = (place, matrix) }
            : throw gate.ShapeError("a two-site gate has the shape (d², d²) or (d, d, d, d), with d ≥ 2").Within(place);
    }

    /// <summary>The brickwork of an exact gate.</summary>
    /// <exception cref="ArgumentException">It is not d²×d².</exception>
    public static ArrayModel Brickwork(Matrix gate) =>
        SiteOfGate(gate.Rows, gate.Columns) is int site
            ? new([site, site], []) { ExactGate = gate }
            : throw new ArgumentException($"the gate is {gate.Rows}×{gate.Columns}, but a two-site gate is d²×d²");

    /// <summary>
    /// The symmetry of the cell. Each matrix has the size of a site or of the cell. On an open chain, a larger matrix
    /// makes the cell as many periods long as it needs.
    /// </summary>
    /// <param name="generators">Unitary matrices, which as given generate G.</param>
    /// <param name="group">A second matrix for each generator when ρ is not faithful, and otherwise none.</param>
    /// <param name="charges">Hermitian matrices with rational eigenvalues.</param>
    /// <exception cref="ArgumentException">A matrix is not as described, or a name is repeated.</exception>
    public Symmetry SymmetryOf(
        IReadOnlyList<(string Name, Matrix Matrix)> generators,
        IReadOnlyList<Matrix> group,
        IReadOnlyList<(string Name, Matrix Matrix)> charges
    )
    {
        Generator[] unitaries = [.. generators.Select(named => Generator.Unitary(named.Name, named.Matrix))];
        ArgumentOutOfRangeException.ThrowIfNotEqual(group.Count, group.Count == 0 ? 0 : unitaries.Length);
        var second =
            group.Count == 0
                ? null
                : Symmetry.Create([.. generators.Zip(group, (named, matrix) => (named.Name, matrix))]);
        return SymmetryOf(
            [.. unitaries, .. charges.Select(named => Generator.OfCharge(named.Name, named.Matrix))],
            second
        );
    }

    /// <summary>The same, for generators of any kind.</summary>
    /// <param name="generators">The generators, each on a site or on the cell.</param>
    /// <param name="second">A second matrix for each name when ρ is not faithful, and otherwise null.</param>
    /// <exception cref="ArgumentException">A matrix has neither size, or a name is repeated.</exception>
    public Symmetry SymmetryOf(IReadOnlyList<Generator> generators, Symmetry? second) =>
        IsOpen
            ? CellMatrices.OnFewestPeriods(SiteDimensions, generators, second, out _)
            : CellMatrices.SymmetryOf(SiteDimensions, generators, second);

    /// <summary>The tensors of the cell, or of the whole open chain.</summary>
    /// <exception cref="InputException">An entry is not finite.</exception>
    internal FloatTensor[] ToFloats() =>
        IsBrickwork
            ? [FloatTensor.Brickwork(GateInFloats(), SiteDimensions[0])]
            : [.. Arrays.Select(site => site.ToFloats())];

    internal FloatMatrix GateInFloats() =>
        Gate is var (place, array) ? SiteArray.Within(place, array.ToFloats) : ExactGate!.ToFloats();

    /// <summary>The symmetry itself if it is that of the cell, and the trivial one for null.</summary>
    internal Symmetry Fitting(Symmetry? symmetry)
    {
        int cells = IsOpen && symmetry is not null ? SitesIn(symmetry.Dimension) / SiteDimensions.Count : 1;
        return symmetry is null || symmetry.Dimension == BigInteger.Pow(CellDimension, cells)
            ? symmetry ?? Symmetry.None(CellDimension)
            : throw new ArgumentException(
                $"the symmetry acts on dimension {symmetry.Dimension}, but the cell has dimension {CellDimension}"
            );
    }

    /// <summary>The tensors of an operator or of a state, as a cell unless they are said or seen to be open.</summary>
    internal static ArrayModel Of(
        IReadOnlyList<(string Place, NumpyArray Array)> sites,
        TensorLayout layout,
        bool isOpen
    )
    {
        var row = SiteArray.Row(sites, layout);
        if (isOpen && row[0].Size.Left > 1)
        {
            throw row[0].ShapeError($"in the layout {layout}, an open chain starts with a left bond of dimension 1");
        }

        bool lacksOuterBonds = sites[0].Array.Shape.Count < layout.Axes.Count;
        return isOpen || lacksOuterBonds || LooksOpen(row)
            ? Open(row)
            : new([.. row.Select(site => site.Size.Out)], row);
    }

    private static TensorLayout OfOperator(TensorLayout layout) =>
        layout.IsOfState
            ? throw new InputException(
                $"the layout '{layout}'",
                "these are the axes of a state, and an operator has four"
            )
            : layout;

    private static int? SiteOfGate(int rows, int columns)
    {
        int d = (int)Integers.Root(rows, 2);
        return rows == columns && d > 1 && d * d == rows ? d : null;
    }
}
