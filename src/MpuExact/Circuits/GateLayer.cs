using static MpuExact.Leg;

namespace MpuExact;

/// <summary>
/// Gates that act at once. In one period no two start at the same site, and on the whole chain those that overlap
/// commute.
/// </summary>
internal sealed record GateLayer(IReadOnlyList<PlacedGate> Gates) : Layer
{
    public override IEnumerable<FreeAngle> FreeAngles => Gates.SelectMany(placed => placed.Gate.FreeAngles);

    public override bool HasClosedForm => Gates.All(placed => placed.Gate.Product is null);

    /// <summary>Copies of a gate on consecutive sites, from some sites of a period or by default from all.</summary>
    /// <exception cref="ArgumentException">
    /// It is no unitary on whole sites, or copies overlap and do not commute.
    /// </exception>
    public static GateLayer From(Chain chain, Gate gate, IReadOnlyList<int> starts)
    {
        int width = CheckedWidth(chain, gate);
        if (starts.Any(site => (uint)site >= chain.Cell) || starts.Distinct().Count() < starts.Count)
        {
            throw new ArgumentException(
                $"the gate must start at different sites of a cell, from 0 to {chain.Cell - 1}"
            );
        }

        int[] ascending = starts.Count == 0 ? [.. Enumerable.Range(0, chain.Cell)] : [.. starts.Order()];
        chain.RequireCommuting([.. gate.Parts], [.. Enumerable.Range(0, width)], ascending);
        return new([.. ascending.Select(start => PlacedGate.From(start, width, gate))]);
    }

    /// <summary>One copy of a gate in each period, with its factors on the listed sites.</summary>
    /// <exception cref="ArgumentException">
    /// It is no unitary on so many different sites, or copies overlap and do not commute.
    /// </exception>
    public static GateLayer On(Chain chain, Gate gate, IReadOnlyList<int> sites)
    {
        int width = CheckedWidth(chain, gate);
        if (sites.Count != width || sites.Any(site => site < 0) || sites.Distinct().Count() < sites.Count)
        {
            throw new ArgumentException(
                $"this gate needs a list of {(width == 1 ? "one site" : $"{width} different sites")}, counted from 0"
            );
        }

        EvolutionLimits.Sites.Check(sites.Max());
        var placed = new PlacedGate(gate, [.. sites]).Moved(-(sites.Min() / chain.Cell * chain.Cell));
        chain.RequireCommuting([.. gate.Parts], placed.Moved(-placed.First).Sites, [placed.First]);
        return new([placed]);
    }

    public override Layer Inverse() => Map(gate => gate.Inverse());

    public override Layer Conjugate() => Map(gate => gate.Conjugate());

    public override Layer Reflected(Chain chain)
    {
        PlacedGate Mirrored(PlacedGate placed)
        {
            var image = placed with { Sites = Array.ConvertAll(placed.Sites, site => chain.Cell - 1 - site) };
            image = image.Moved(Integers.Mod(image.First, chain.Cell) - image.First);

            // Neighbours stay listed from left to right, so the factors of the gate change places.
            int[] backwards = [.. Enumerable.Range(0, placed.Sites.Length).Reverse()];
            var gate = placed.Gate.Map(matrix => SiteOrder.Moved(matrix, chain.SiteDimension, backwards));
            return image with
            {
                Gate = gate.Equals(placed.Gate) ? placed.Gate : gate,
                Sites = [.. image.Sites.Reverse()],
            };
        }

        return new GateLayer([.. Gates.Select(Mirrored).OrderBy(placed => placed.First)]);
    }

    public override Layer At(IReadOnlyDictionary<string, Cyclotomic> halfTurns) => Map(gate => gate.At(halfTurns));

    /// <summary>The layer with an image in place of each gate.</summary>
    public GateLayer Map(Func<Gate, Gate> image)
    {
        var images = Gates.Select(placed => placed.Gate).Distinct().ToDictionary(gate => gate, image);
        return new([.. Gates.Select(placed => placed with { Gate = images[placed.Gate] })]);
    }

    public bool Equals(GateLayer? other) => other is not null && Gates.SequenceEqual(other.Gates);

    public override int GetHashCode() => Gates is [var first, ..] ? first.GetHashCode() : 0;

    public override MpuTensor ToTensor(Chain chain)
    {
        // Each site takes one piece from every gate that covers it, the earliest gate first. The bonds that leave a
        // site are then in the order in which they enter the next.
        var pieces = Gates.ToDictionary(placed => placed.First, placed => Pieces(placed.On(chain)));
        int widest = pieces.Values.Select(gate => gate.Count).Append(0).Max();
        var idle = MpuTensor.OnSite(Matrix.Identity(chain.SiteDimension)).Named;
        Tensor<Cyclotomic> OnSite(int site)
        {
            var tensor = idle;
            for (int piece = widest - 1; piece >= 0; piece--)
            {
                if (pieces.TryGetValue(Integers.Mod(site - piece, chain.Cell), out var gate) && piece < gate.Count)
                {
                    tensor = SiteTensors.Compose(gate[piece], tensor);
                }
            }

            return tensor;
        }

        return new MpuTensor(Enumerable.Range(0, chain.Cell).Select(OnSite).Aggregate(SiteTensors.Beside)).Trim();
    }

    public override string Describe(Chain chain)
    {
        string period = chain.Cell == 1 ? "j" : $"{chain.Cell}j";
        string Sites(PlacedGate placed) =>
            string.Join(", ", placed.Sites.Select(site => site == 0 ? period : $"{period}+{site}"));
        string Copies(IGrouping<Gate, PlacedGate> copies)
        {
            int size = copies.Key.Size;
            string noun = copies.First().Sites.Length == 1 ? "site" : "sites";
            string places = string.Join(" and on ", copies.Select(Sites));
            return $"{copies.Key.Text ?? $"a {size}×{size} gate"} on {noun} {places}";
        }

        return string.Join("; ", Gates.GroupBy(placed => placed.Gate).Select(Copies));
    }

    private static int CheckedWidth(Chain chain, Gate gate)
    {
        int d = chain.SiteDimension;
        int columns = gate.Parts.First().Columns;
        if (gate.Size != columns || chain.WidthOf(gate.Size) is not int width)
        {
            throw new ArgumentException(
                $"the gate is {gate.Size}×{columns}, but on sites of dimension {d} "
                    + $"its size must be {d}, {(long)d * d} or a higher power of {d}"
            );
        }

        return gate.Product is not null || gate.Unitary.IsUnitary
            ? width
            : throw new ArgumentException($"the gate is not unitary{(gate.FreeAngles.Any() ? " for all angles" : "")}");
    }

    /// <summary>A gate as an open chain of tensors, cut off one site at a time.</summary>
    private static List<Tensor<Cyclotomic>> Pieces(LocalOperator gate)
    {
        var (d, size) = (gate.Chain.SiteDimension, gate.Matrix.Rows);
        var pieces = new List<Tensor<Cyclotomic>>();
        var rest = gate.Matrix.AtZero.WithLegs((Left, 1), (Out.Prime, size), (In.Prime, size));
        for (int site = 0; site < gate.Width - 1; site++)
        {
            int remaining = rest.SizeOf(Out.Prime) / d;
            var split = rest.Split(Out.Prime, (Out, d), (Out.Prime, remaining))
                .Split(In.Prime, (In, d), (In.Prime, remaining));
            var (piece, later) = split.Factor(Right, Out.Prime, In.Prime);
            pieces.Add(piece);
            rest = later.Rename(Right, Left);
        }

        pieces.Add(rest.Rename(Out.Prime, Out).Split(In.Prime, (In, d), (Right, 1)));
        return pieces;
    }
}
