// The checker's own tensor of some layers. A gate is cut into one piece for each cell that it covers. A cell takes one
// piece from each copy, so the bonds that leave it are those that enter the next. Elimination proposes each cut and
// each smaller bond, which is used only after it has been multiplied out.

using static MpuExact.Checker;
using static MpuExact.Leg;

namespace MpuExact;

internal static class LayerTensors
{
    /// <summary>
    /// The tensor on one cell of layers in the order in which they act, with a number for each phase.
    /// </summary>
    public static Tensor<Cyclotomic> Of(IEnumerable<Layer> layers, Chain chain, Func<Angle, Cyclotomic> phase) =>
        Product(layers.SelectMany(layer => FactorsOf(layer, chain, phase)), chain.CellDimension);

    /// <summary>The tensor of a model without free angles that is not a rule.</summary>
    public static Tensor<Cyclotomic> Of(Mpu model)
    {
        if (model.PeriodicCircuit?.Body is not { } circuit)
        {
            return model.Gates is { } gates ? Of(gates) : model.Tensor!.Named;
        }

        Require(!circuit.FreeAngles.Any(), "a circuit with free angles has no tensor");
        return Of(circuit.Unrolled(), circuit.Chain, _ => 1);
    }

    /// <summary>Tensors whose product is a layer. The first acts first.</summary>
    public static IEnumerable<Tensor<Cyclotomic>> FactorsOf(Layer layer, Chain chain, Func<Angle, Cyclotomic> phase) =>
        layer switch
        {
            GateLayer gates => gates.Gates.Select(placed => OfCopies(placed, chain, phase)),
            ShiftLayer shift => Enumerable.Repeat(OfStep(shift, chain), Math.Abs(shift.Distance)),
            _ => [((TensorLayer)layer).Tensor.With(phase).Named],
        };

    public static Tensor<Cyclotomic> Blocked(Tensor<Cyclotomic> site, int sites)
    {
        // Each further site multiplies the entries by about its own, for each state of the bond.
        var (entries, bond) = ((BigInteger)site.Values().Count, site.SizeOf(Left));
        var letters = BigInteger.Pow((long)site.SizeOf(Out) * site.SizeOf(In), sites) * bond * bond;
        if (sites > 1)
        {
            MpuLimits.TensorEntries.Check(BigInteger.Min(letters, entries * BigInteger.Pow(entries / bond, sites - 1)));
        }

        return Enumerable.Repeat(site, sites).Aggregate(SiteTensors.Beside);
    }

    /// <summary>after·A…A − A…A·before, for operators on so many cells.</summary>
    public static Tensor<Cyclotomic> Defect(Tensor<Cyclotomic> site, int cells, Matrix before, Matrix after)
    {
        var open = Blocked(site, cells);
        return after.WithLegs(Out, Between) * open.Rename(Out, Between)
            + open.Rename(In, Between) * (-before).WithLegs(Between, In);
    }

    /// <summary>
    /// On two sites. The bond carries l of the later u, and the output of v that belongs to that cell.
    /// </summary>
    private static Tensor<Cyclotomic> Of(GatePair gates)
    {
        int d = gates.PhysicalDimension;
        var u = gates.U.WithLegs((Left, gates.Left), (Between, gates.Right), (In, d * d));
        var v = gates.V.WithLegs((Out.Prime, d), (Right.Prime, d), (Between, gates.Right), (Right, gates.Left));
        var cell = u * v * Matrix.Identity(d).WithLegs(Out, Left.Prime);
        return Trimmed(cell.Fuse(Out, Out, Out.Prime).Fuse(Left, Left, Left.Prime).Fuse(Right, Right, Right.Prime));
    }

    private static Tensor<Cyclotomic> OfCopies(PlacedGate placed, Chain chain, Func<Angle, Cyclotomic> phase)
    {
        int d = chain.CellDimension;
        int cells = placed.Sites.Max() / chain.Cell + 1;
        var gate = placed.Gate.Unitary.Terms.Select(t => phase(t.Angle) * t.Matrix).Aggregate((a, b) => a + b);
        var onCells = SiteOrder.Embed(AngleMatrix.Of(gate), chain.SiteDimension, placed.Sites, cells * chain.Cell);
        var rest = onCells.AtZero.WithLegs((Left, 1), (Out.Prime, onCells.Rows), (In.Prime, onCells.Rows));
        List<Tensor<Cyclotomic>> pieces = [];
        for (int cell = 1; cell < cells; cell++)
        {
            int later = rest.SizeOf(Out.Prime) / d;
            var split = rest.Split(Out.Prime, (Out, d), (Out.Prime, later)).Split(In.Prime, (In, d), (In.Prime, later));
            var (piece, others) = Cut(split, Right, Out.Prime, In.Prime);
            pieces.Add(piece);
            rest = others.Rename(Right, Left);
        }

        pieces.Add(rest.Rename(Out.Prime, Out).Split(In.Prime, (In, d), (Right, 1)));
        return pieces.Aggregate(SiteTensors.Compose);
    }

    /// <summary>To the right, a factor puts out what comes in on the left bond, and hands its input on.</summary>
    private static Tensor<Cyclotomic> OfStep(ShiftLayer shift, Chain chain)
    {
        var (from, to) = shift.Distance > 0 ? (Left, Right) : (Right, Left);
        Tensor<Cyclotomic> OnFactor(int size, int factor) =>
            factor == shift.Factor
                ? Matrix.Identity(size).WithLegs(Out, from) * Matrix.Identity(size).WithLegs(In, to)
                : Idle(size);
        return Blocked(chain.Factors.Select(OnFactor).Aggregate(SiteTensors.Kronecker), chain.Cell);
    }

    private static Tensor<Cyclotomic> Idle(int d) =>
        Matrix.Identity(d).WithLegs((Out, d), (In, d), (Left, 1), (Right, 1));

    private static Tensor<Cyclotomic> Product(IEnumerable<Tensor<Cyclotomic>> factors, int d) =>
        factors.Aggregate(Idle(d), (earlier, later) => Trimmed(SiteTensors.Compose(later, earlier)));

    /// <summary>If U = F·P, then on every ring it can be replaced by P·F.</summary>
    private static Tensor<Cyclotomic> Trimmed(Tensor<Cyclotomic> tensor)
    {
        foreach (var (near, far) in new[] { (Right, Left), (Left, Right) })
        {
            while (!tensor.IsZero && Cut(tensor, Between, near) is var (f, p) && p.SizeOf(Between) < p.SizeOf(near))
            {
                tensor = p.Rename((Between, far), (near, Between)) * f.Rename((far, Between), (Between, near));
            }
        }

        return tensor;
    }

    private static (Tensor<Cyclotomic>, Tensor<Cyclotomic>) Cut(Tensor<Cyclotomic> whole, Leg joint, params Leg[] legs)
    {
        var (first, second) = whole.Factor(joint, legs);
        Require((first * second).SameAs(whole), "a tensor is not the product of the factors found for it");
        return (first, second);
    }
}
