using System.Text.Json.Nodes;

namespace MpuExact.Tests;

/// <summary>Each state is classified exactly in a random gauge, and estimated in another.</summary>
public class StateTests
{
    private static readonly TensorLayout Layout = TensorLayout.Parse("physical,left,right");
    private static readonly Mps Aklt = Mps.Load(Repository.File("examples/aklt.json"));
    private static readonly Mps Cluster = Mps.FromMatrices([
        Matrix.FromRows([1, 1], [0, 0]),
        Matrix.FromRows([0, 0], [1, -1]),
    ]);
    private static readonly Mps Ghz = Mps.FromMatrices([Matrix.Diagonal(1, 0), Matrix.Diagonal(0, 1)]);
    private static readonly Mps Neel = Mps.FromMatrices([
        Matrix.FromRows([0, 1], [0, 0]),
        Matrix.FromRows([0, 0], [1, 0]),
    ]);

    /// <summary>The tensor operators of rank 2 on a spin 1, from the highest down.</summary>
    private static Mps SpinTwoAklt
    {
        get
        {
            var lowering = Parse("Sx(1) - I*Sy(1)");
            List<Matrix> matrices = [lowering.Adjoint().Pow(2)];
            foreach (int m in (int[])[2, 1, 0, -1])
            {
                matrices.Add((lowering * matrices[^1] - matrices[^1] * lowering) / Cyclotomic.Sqrt(6 - m * (m - 1)));
            }

            return Mps.FromMatrices(matrices);
        }
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 1)]
    public void TheAkltStateIsProtectedForAnOddSpin(int spin, int order)
    {
        var state = spin == 1 ? Aklt : SpinTwoAklt;
        var rotations = Classify(state, Unitary("x", $"exp(I*pi*Sx({spin}))"), Unitary("z", $"exp(I*pi*Sz({spin}))"));
        Assert.Equal((true, order), (rotations.IsSymmetric, rotations.Class.Order));
        Assert.Equal(order == 1, rotations.StringOrders[0].MayBeBare);

        var spins = Classify(state, Spins(spin));
        Assert.Equal((true, order), (spins.IsSymmetric, spins.SpinClassOrder));
        Assert.All(spins.ChargePerSite, charge => Assert.Equal(0, charge.Value.Exact!.Value));
        Assert.Equal(order, spins.Whole?.Order);

        var reversal = Classify(state, Generator.Antiunitary("t", Parse($"exp(I*pi*Sy({spin}))")));
        Assert.Equal((true, order), (reversal.IsSymmetric, reversal.Whole?.Order));
        Assert.Equal(order, Classify(state, Unitary("x", $"exp(I*pi*Sx({spin}))"), Spins(spin)[2]).Whole?.Order);
    }

    [Fact]
    public void TheClusterStateNeedsAZAtEachEndOfAString()
    {
        var phase = Classify(Cluster, Unitary("a", "XI"), Unitary("b", "IX"));
        Assert.Equal((2, 2), (phase.Cell, phase.Class.Order));
        Assert.Equal([("a", 1), ("b", -1)], phase.StringOrders.Single(order => order.Element == "a").Ends);
    }

    [Fact]
    public void ASumOfBlocksBreaksWhatPermutesThem()
    {
        var state = Mps.Of(Ghz.Operator.Kronecker(Aklt.Operator));
        var phase = Classify(
            state,
            Unitary("f", "kron(X, Id(3))"),
            Unitary("x", "kron(Id(2), exp(I*pi*Sx(1)))"),
            Unitary("z", "kron(Id(2), exp(I*pi*Sz(1)))")
        );
        Assert.Equal((true, 2, 4, 2), (phase.IsSymmetric, phase.Blocks, phase.UnbrokenGroup.Order, phase.Class.Order));
        Assert.Equal(["x", "z"], phase.UnbrokenGenerators);

        var neel = Classify(Neel, Unitary("x", "X"), Generator.OfCharge("n", Parse("Z")));
        Assert.Equal((true, 2, 2, 1), (neel.IsSymmetric, neel.Cell, neel.Blocks, neel.UnbrokenGroup.Order));
    }

    [Fact]
    public void WhatIsNotSymmetricKeepsWhatItCan()
    {
        var up = Classify(Mps.Product(1, 0, 0), [Unitary("z", "exp(I*pi/2*Sz(1))"), .. Spins(1)]);
        Assert.False(up.IsSymmetric);
        Assert.Equal(["Sx", "Sy"], up.BrokenCharges);
        Assert.Equal([Cyclotomic.I, 1], up.ChargePerSite.Select(charge => charge.Value.Exact!.Value));

        // The two blocks get different phases, and have different charges.
        Assert.False(Ghz.Classify(Ghz.SymmetryOf(Unitary("z", "Z"))).IsSymmetric);
        Assert.False(Ghz.Classify(Ghz.SymmetryOf(Generator.OfCharge("n", Parse("Z")))).IsSymmetric);
    }

    [Property(MaxTest = 8)]
    public void ApplyingAnMpuAddsItsClass(int seed)
    {
        var drives = new RandomMpus(2 * seed);
        var (first, second) = (drives.Next(), drives.Next());
        var start = first.Apply(Mps.Product(1, 1));
        Assert.Equal(first.Invariants.Class.Coordinates, start.Classify(first.Symmetry).Class.Coordinates);
        Assert.Equal(
            (second * first).Invariants.Class.Coordinates,
            second.Apply(start).Classify(first.Symmetry).Class.Coordinates
        );
    }

    [Fact]
    public void AClassOfOrderThreeIsAddedWithItsSign()
    {
        var drive = Reference.Model("cluster-z3");
        var once = drive.Apply(Mps.SymmetricProduct(drive.Symmetry));
        Assert.Equal(drive.Invariants.Class, once.Classify(drive.Symmetry).Class);
        Assert.Equal(2 * drive.Invariants.Class, drive.Apply(once).Classify(drive.Symmetry).Class);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AnOpenAkltChainIsProtectedWhateverItsEdgeSpinsDo(bool areEntangled)
    {
        var site = ToFloats(Aklt);
        var one = FloatAlgebra.Identity(2);
        var bulk = areEntangled ? site.Map(letter => letter.KroneckerProduct(one)) : site;
        var end = areEntangled ? one.AsRow() : one.Rows(0, 1);
        FloatTensor[] chain = [end * bulk, .. Enumerable.Repeat(bulk, 28), bulk * end.Transpose()];
        var phase = Estimate(chain, Spins(1));
        Assert.Equal((true, 2), (phase.IsSymmetric, phase.SpinClassOrder));

        var reversal = Estimate(chain, [Generator.Antiunitary("t", Parse("exp(I*pi*Sy(1))"))]);
        Assert.Equal((true, 2), (reversal.IsSymmetric, reversal.Whole?.Order));
    }

    private static Matrix Parse(string text) => MatrixExpression.Parse(text);

    private static Generator Unitary(string name, string text) => Generator.Unitary(name, Parse(text));

    private static Generator[] Spins(int spin) =>
        [.. ((string[])["Sx", "Sy", "Sz"]).Select(name => Generator.OfCharge(name, Parse($"{name}({spin})")))];

    private static FloatTensor ToFloats(Mps state) =>
        new(state.PhysicalDimension, 1, (s, _) => state.Matrices[s].ToFloats());

    private static StatePhase Estimate(FloatTensor[] sites, Generator[] generators)
    {
        static NumpyArray Saved(FloatTensor site) =>
            NumericalArrays.Array(
                [site.Outputs, site.Left, site.Right],
                site.Letters.SelectMany(m => m.ToRowMajorArray())
            );
        return StatePhase.Estimate([.. sites.Select(site => ("a site", Saved(site)))], Layout, generators);
    }

    private static StatePhase Classify(Mps state, params Generator[] generators)
    {
        var (random, bond) = (new Random(1), state.BondDimension);
        var gauge = Matrix.Create(bond, bond, (l, r) =>
            l == r ? 5 * bond : random.Next(-3, 4) * Cyclotomic.E(4, random.Next(4))
        );
        var exact = Mps.Of(state.Operator.InGauge(gauge)).Classify(state.SymmetryOf(generators));

        var estimated = Estimate(
            new BadGauges(1).Cell(ToFloats(state) / 0.7, sites: 1, GaugeKind.Dense, digits: 2),
            generators
        );
        var (wanted, found) = (exact.ToJson(), estimated.ToJson());
        Assert.Equal((exact.Class.Order, exact.SpinClassOrder), (estimated.Class.Order, estimated.SpinClassOrder));
        foreach (string key in (string[])["symmetric", "cell", "blocks", "unbroken", "stringOrders"])
        {
            Assert.True(JsonNode.DeepEquals(wanted[key], found[key]), $"{key} is {found[key]}, not {wanted[key]}");
        }

        Assert.Equal(estimated.Whole is null ? null : exact.Whole!.Order, estimated.Whole?.Order);
        return exact;
    }
}
