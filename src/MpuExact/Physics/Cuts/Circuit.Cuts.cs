namespace MpuExact;

public sealed partial class Circuit
{
    private CircuitCuts? _cuts;

    /// <summary>The greatest distance that any on-site operator spreads or moves.</summary>
    /// <exception cref="LimitExceededException">An evolved operator is too large.</exception>
    public int LiebRobinsonLength => Measured.Length;

    /// <summary>The cuts, each named by the site on its right: from 0 on a ring, and from 1 on an open chain.</summary>
    public IReadOnlyList<int> Cuts => [.. Enumerable.Range(0, Sites).Skip(Boundary == Boundary.Open ? 1 : 0)];

    private CircuitCuts Measured => LazyInitializer.EnsureInitialized(ref _cuts, () => new(this));

    /// <summary>
    /// An MPU on a ring. Its length is a multiple of twice the blocking of the standard form: by default, four times.
    /// </summary>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public static Circuit FromMpu(Mpu mpu, int? sites = null)
    {
        var layer = new MpuLayer(mpu);
        return Identity(mpu.Symmetry, sites ?? 2 * layer.Width).Then(layer);
    }

    /// <summary>The circuit followed by an MPU.</summary>
    /// <exception cref="ArgumentException">The chain is open, or the MPU does not fit its sites.</exception>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public Circuit ThenMpu(Mpu mpu) => Then(new MpuLayer(mpu));

    /// <summary>The circuit followed by brickwork layers of symmetric two-site gates, each drawn separately.</summary>
    /// <param name="layers">The number of layers. The first acts on the sites (2j+1, 2j+2), as v does.</param>
    /// <param name="seed">A seed always gives the same gates.</param>
    public Circuit ThenDisorder(int layers, int seed)
    {
        if (layers < 0)
        {
            throw new ArgumentException($"the number of layers cannot be {layers}");
        }

        EvolutionLimits.Steps.Check((long)Body.Layers.Count + layers);
        var random = new Random(seed);
        var circuit = this;
        for (int layer = 0; layer < layers; layer++)
        {
            List<(int, Matrix)> gates = [];
            for (int pair = 0; pair < Sites / 2; pair++)
            {
                int site = 2 * pair + (layer + 1) % 2;
                if (Boundary == Boundary.Ring || site + 1 < Sites)
                {
                    gates.Add((site, Disorder.Gate(Symmetry, random)));
                }
            }

            circuit = circuit.ThenGates(gates);
        }

        return circuit;
    }

    /// <summary>
    /// The invariants at one of <see cref="Cuts"/>: the index from what crosses it, and the others from the edge of a
    /// symmetry string that ends there.
    /// </summary>
    /// <exception cref="InvalidMpuException">The circuit is not symmetric.</exception>
    public MpuInvariants InvariantsAt(int cut) =>
        Cuts.Contains(cut)
            ? new(
                new([(Measured.EdgeAt(cut), 1)], []),
                Symmetry.Without(GeneratorKind.Charge).Without(GeneratorKind.Antiunitary)
            )
            : throw new ArgumentOutOfRangeException(nameof(cut), $"The cuts are {Cuts[0]} to {Sites - 1}.");

    private Circuit Then(MpuLayer layer)
    {
        Body.Chain.RequireNoEnds("an MPU");
        if (layer.Mpu.PhysicalDimension != Symmetry.Dimension)
        {
            throw new ArgumentException(
                $"the MPU has sites of dimension {layer.Mpu.PhysicalDimension}, and the circuit {Symmetry.Dimension}"
            );
        }

        return Sites % layer.Width == 0
            ? With(layer)
            : throw new ArgumentException(
                $"the gates of this MPU need a ring whose length is a multiple of {layer.Width}, not {Sites}"
            );
    }
}
