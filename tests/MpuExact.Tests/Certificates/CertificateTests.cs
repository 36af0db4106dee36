using System.Text.Json;
using System.Text.Json.Nodes;

namespace MpuExact.Tests;

public class CertificateTests
{
    public static TheoryData<string> Models => [.. Reference.Names];

    public static TheoryData<string> SmallModels =>
        [
            "shift-right-z3",
            "cluster-z2",
            "no-cyclotomic-lift",
            "czx",
            "z4-hidden",
            "z3-refined",
            "counterflow-s3",
            "padded",
        ];

    [Theory]
    [MemberData(nameof(Models))]
    public void TheCertificateOfEachReferenceModelHolds(string name) =>
        Assert.Null(Certificate.Parse(Certificate.Create(Reference.Model(name)).ToJson()).FindFault());

    [Property(MaxTest = 15)]
    public void CertificatesOfRandomCircuitsInAnyGaugeHold(int seed) =>
        Assert.Null(
            Certificate
                .Parse(Certificate.Create(Disguises.Apply(new(seed), new RandomMpus(seed).Next())).ToJson())
                .FindFault()
        );

    [Theory]
    [MemberData(nameof(SmallModels))]
    public void ChangingAnySingleClaimOrWitnessBreaksIt(string name)
    {
        var model = name == "padded" ? Padded() : Reference.Model(name);
        var json = JsonNode.Parse(Certificate.Create(model).ToJson())!.AsObject();
        var places = json.Where(member => member.Key is not ("format" or "model"))
            .SelectMany(member => Descendants(member.Value!))
            .ToList();
        Assert.True(places.Count > 15);
        foreach (var node in places)
        {
            foreach (var changed in Changes(node))
            {
                string path = node.GetPath();
                Replace(node, changed);
                Assert.True(
                    Certificate.Parse(json.ToJsonString()).FindFault() is not null,
                    $"{path} = {changed?.ToJsonString()} went unnoticed"
                );
                Replace(changed!, node);
            }
        }
        Assert.Null(Certificate.Parse(json.ToJsonString()).FindFault());
    }

    [Theory]
    [InlineData("invalid/unitary-unless-3-divides-length", "not unitary")]
    [InlineData("invalid/entry-doubled", "fixed point")]
    public void HonestFixedPointsDoNotPassAnOperatorThatIsNotUnitary(string name, string fault)
    {
        var tensor = Reference.Model(name).Tensor!;
        var identity = Matrix.Identity(tensor.BondDimension);
        var witnesses = new TensorWitnesses([], null, identity / tensor.BondDimension, identity, []);
        var failure = Assert.Throws<CheckFailure>(() => Check(tensor, witnesses));
        Assert.Contains(fault, failure.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Z4xZ8")]
    [InlineData("Z2xZ2xZ2")]
    [InlineData("Z3xA4")]
    [InlineData("Q8")]
    [InlineData("S5")]
    [InlineData("A6")]
    public void TheCheckersMultiplierAgreesWithTheProvers(string name)
    {
        var group = FiniteGroup.Parse(name);
        Assert.Equal(
            group.Cohomology.Invariants,
            MultiplierCount.Of(new(Symmetry.Of(group.CharacterTable[0].ToRepresentation()).Faithful))
        );
    }

    [Fact]
    public void ACertificateTellsTheTwoClassesOfOrderThreeApart()
    {
        static JsonNode Of(string name) => JsonNode.Parse(Certificate.Create(Reference.Model(name)).ToJson())!;
        var (first, second) = (Of("cluster-z3"), Of("cluster-z3-inverse"));
        Assert.Equal(3, (int)first["class"]![0]! + (int)second["class"]![0]!);

        first["class"] = second["class"]!.DeepClone();
        Assert.Contains("not the one claimed", Certificate.Parse(first.ToJsonString()).FindFault());

        // The other coordinate is true of the inverse cocycle, but is not the library's name for the class.
        foreach (var row in first["witnesses"]!["cocycles"]![0]!.AsObject().Select(member => member.Value!.AsArray()))
        {
            for (int g = 0; g < row.Count; g++)
            {
                row[g] = (3 - (int)row[g]!) % 3;
            }
        }

        Assert.Contains("not the standard ones", Certificate.Parse(first.ToJsonString()).FindFault());
    }

    [Fact]
    public void TheCheckerRefusesKramersWannierByItsThirdCondition()
    {
        var tensor = Mpu.Load(Repository.Data("hard/kramers-wannier.json")).Tensor!;
        var (lambda, sigma) = FixedPoints.Of(tensor, new(tensor));
        var witnesses = new TensorWitnesses([], null, sigma, lambda, []);
        var failure = Assert.Throws<CheckFailure>(() => Check(tensor, witnesses));
        Assert.Contains("do not factorise", failure.Message);
    }

    [Fact]
    public void FixedPointsThatSeeOnlyOneBlockOfASumAreRefused()
    {
        // The identity plus another operator. Weighted by the first block alone, it meets all three conditions.
        var sum = MpuTensor.FromEntries(2, 2, [(0, 0, 0, 0, 1), (1, 1, 0, 0, 1), (0, 1, 1, 1, 1), (1, 0, 1, 1, 1)]);
        var firstBlock = Matrix.Diagonal(1, 0);
        var witnesses = new TensorWitnesses([], null, firstBlock, firstBlock, []);
        var failure = Assert.Throws<CheckFailure>(() => Check(sum, witnesses));
        Assert.Contains("image of the identity", failure.Message);
    }

    [Fact]
    public void ABondWhoseSquareOverflowsAnIntegerIsChecked()
    {
        const int Bond = 50_000;
        var corner = Matrix.FromEntries(Bond, Bond, [(0, 0, 1)]);
        var witnesses = new TensorWitnesses([], null, corner, corner, []);
        var padded = MpuTensor.FromEntries(1, Bond, [(0, 0, 0, 0, 1)]);
        Assert.Equal(1, Check(padded, witnesses).ExpIndex);

        var doubled = MpuTensor.FromEntries(1, Bond, [(0, 0, 0, 0, 1), (0, 0, Bond - 1, Bond - 1, 1)]);
        Assert.Throws<CheckFailure>(() => Check(doubled, witnesses));
    }

    [Fact]
    public void NoTextOfTheUsersReachesTheGapScript()
    {
        var model = Reference.Model("shift-right-z3");
        var named = Mpu.FromTensor(model.Tensor!, Symmetry.Create(("\"); Exec(\"x", model.Symmetry.Generators[0])));
        Assert.Equal(Certificate.Create(model).ToGapScript(), Certificate.Create(named).ToGapScript());
    }

    private static CheckedOperator Check(MpuTensor tensor, TensorWitnesses witnesses) =>
        TensorCheck.Run(tensor.Named, Symmetry.None(tensor.PhysicalDimension), witnesses);

    /// <summary>A model whose certificate has row spaces, column spaces and a gauge.</summary>
    private static Mpu Padded()
    {
        var shift = Reference.Model("shift-right-z3").Pow(3);
        var tensor = Disguises.Pad(new(2), shift.Tensor!.InGauge(Disguises.Gauge(new(1), 8)), 3);
        var model = Mpu.FromTensor(tensor, shift.Symmetry);
        Assert.True(
            Witnesses.Of(model.BondAction) is TensorWitnesses { Gauge: not null } w
                && w.Steps.DistinctBy(step => step.OnColumns).Count() == 2
        );
        return model;
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        node switch
        {
            JsonObject members => members.Select(m => m.Value).OfType<JsonNode>().SelectMany(Descendants),
            JsonArray items => items.OfType<JsonNode>().SelectMany(Descendants).Prepend(items),
            _ => [node],
        };

    private static IEnumerable<JsonNode?> Changes(JsonNode node) =>
        node.GetValueKind() switch
        {
            JsonValueKind.Number => [(int)node + 1, (int)node - 1],
            JsonValueKind.True or JsonValueKind.False => [!(bool)node],
            JsonValueKind.String => Cyclotomic.TryParse((string)node!, out var value)
                ? [(value + 1).ToString(), (value.IsZero ? 2 : -value).ToString()]
                : [(string)node! == "spi" ? "hidden" : "spi"],
            _ =>
            [
                node.AsArray().Count == 0
                    ? new JsonArray(2)
                    : new JsonArray([.. node.AsArray().Skip(1).Select(item => item?.DeepClone())]),
            ],
        };

    private static void Replace(JsonNode node, JsonNode? other)
    {
        if (node.Parent is JsonArray items)
        {
            items[node.GetElementIndex()] = other;
        }
        else
        {
            node.Parent![node.GetPropertyName()] = other;
        }
    }
}
