namespace Exact.Benchmarks;

/// <summary>
/// A model with one generator, given as JSON. Tensor[o·d + i] is the matrix for output o and input i.
/// </summary>
internal sealed record SampleModel(string Symmetry, int Physical, Matrix[] Tensor)
{
    private const string Flip = """{ "permutation": [1, 0] }""";
    private const int ShearsPerBond = 4;

    /// <summary>Phases that are Gaussian rationals and no roots of unity.</summary>
    private static readonly Cyclotomic[] Phases =
    [
        (3 + 4 * Cyclotomic.I) / 5,
        (4 + 3 * Cyclotomic.I) / 5,
        (5 + 12 * Cyclotomic.I) / 13,
        (12 + 5 * Cyclotomic.I) / 13,
    ];

    /// <summary>For each period, which of the phases are e^(iJ) and e^(ih).</summary>
    private static readonly (int Coupling, int Field)[] Periods =
    [
        (3, 3),
        (0, 2),
        (3, 3),
        (2, 3),
        (2, 1),
        (1, 2),
        (1, 0),
        (2, 1),
    ];

    /// <summary>A neutral qubit moves left, and one with a Z₃ charge moves right.</summary>
    public static SampleModel BilayerSwap { get; } =
        Create("""{ "diagonal": [1, "E(3)", 1, "E(3)"] }""", 4, (o, i) =>
            Unit(i / 2, o / 2).Kronecker(Unit(o % 2, i % 2))
        );

    public int Bond => Tensor[0].Rows;

    private Matrix this[int output, int input] => Tensor[output * Physical + input];

    /// <summary>
    /// Up to eight periods of exp(iJ·ZZ) on all neighbours and then exp(ih·X) on all qubits. The bond is 2 to the
    /// number of periods, and the tensor is generic.
    /// </summary>
    public static SampleModel KickedIsing(int periods)
    {
        var model = Create(Flip, 2, (o, i) => o == i ? Matrix.Identity(1) : Matrix.Zero(1, 1));
        foreach (var (coupling, field) in Periods[..periods])
        {
            var (j, h) = (Phases[coupling], Phases[field]);

            // The bond carries a spin to its right neighbour.
            var ising = Create(Flip, 2, (o, i) =>
                o == i ? j * Unit(i, i) + j.Conjugate() * Unit(1 - i, i) : Matrix.Zero(2, 2)
            );
            var kick = Create(Flip, 2, (o, i) => Matrix.Diagonal(o == i ? h.RealPart() : h - h.RealPart()));
            model = kick.After(ising).After(model);
        }
        return model;
    }

    public SampleModel After(SampleModel earlier) =>
        Create(Symmetry, Physical, (o, i) =>
            Enumerable.Range(0, Physical).Select(m => this[o, m].Kronecker(earlier[m, i])).Aggregate((x, y) => x + y)
        );

    /// <summary>
    /// Conjugated by a product of random shears, each of which adds or subtracts one row from another.
    /// </summary>
    public SampleModel InDenseGauge()
    {
        var random = new Random(1);
        var identity = Matrix.Identity(Bond);
        var (gauge, inverse) = (identity, identity);
        for (int step = 0; step < ShearsPerBond * Bond; step++)
        {
            int row = random.Next(Bond);
            int other = (row + random.Next(1, Bond)) % Bond;
            var shear = Matrix.FromEntries(Bond, Bond, [(row, other, 2 * random.Next(2) - 1)]);
            gauge = (identity + shear) * gauge;
            inverse *= identity - shear;
        }
        return Create(Symmetry, Physical, (o, i) => gauge * this[o, i] * inverse);
    }

    public string ToJson()
    {
        var entries = new List<string>();
        foreach (var (k, matrix) in Tensor.Index())
        {
            var (output, input) = Math.DivRem(k, Physical);
            entries.AddRange(matrix.Entries.Select(e => $"[{output},{input},{e.Row},{e.Column},\"{e.Value}\"]"));
        }

        return $$"""
            {
              "format": "mpu-model/1",
              "symmetry": { "a": {{Symmetry}} },
              "tensor": { "physical": {{Physical}}, "bond": {{Bond}}, "entries": [{{string.Join(',', entries)}}] }
            }
            """;
    }

    private static Matrix Unit(int row, int column) => Matrix.FromEntries(2, 2, [(row, column, 1)]);

    private static SampleModel Create(string symmetry, int physical, Func<int, int, Matrix> matrix)
    {
        var pairs = Enumerable.Range(0, physical * physical);
        return new(symmetry, physical, [.. pairs.Select(k => matrix(k / physical, k % physical))]);
    }
}
