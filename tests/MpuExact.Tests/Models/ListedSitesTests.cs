namespace MpuExact.Tests;

public class ListedSitesTests
{
    private static Mpu Model(string layer, int cell = 4) =>
        Mpu.Parse($$$"""{"format":"mpu-model/3","circuit":{"factors":[2],"cell":{{{cell}}},"layers":[{{{layer}}}]}}""");

    [Fact]
    public void AGateActsOnItsListedSitesInTheirOrder()
    {
        var model = Model("""{"gate": "CX", "on": [2, 0]}""");
        Assert.Equal(MatrixExpression.Parse("(IIII + IIZI + XIII - XIZI)/2"), model.OnRing(1));
        Assert.Equal(model.OnRing(1), PeriodicCircuit.On(2, 4).ThenOn("CX", 6, 4).ToMpu().OnRing(1));
    }

    [Fact]
    public void ListedSitesSurviveTheAlgebraAndBeingWritten()
    {
        var model = Model("""{"gate": "CX", "on": [3, 0]}""", cell: 2);
        var shift = PeriodicCircuit.On(2, 2).ThenShift(1).ToMpu();
        var tensor = model.AsTensor();
        static Matrix Ring(Mpu mpu) => Mpu.Parse(mpu.ToJson()).OnRing(2);

        Assert.Equal(MatrixExpression.Parse("(IIII + IIIZ + XIII - XIIZ)*(IIII + IZII + IIXI - IZXI)/4"), Ring(model));
        Assert.Equal(Ring(tensor.Block(2)), Ring(model.Block(2)));
        Assert.Equal(Ring(tensor.Kronecker(shift.AsTensor())), Ring(model.Kronecker(shift)));
        Assert.Contains("mpu-model/3", model.ToJson());
    }

    [Theory]
    [InlineData("""{"gate": "CZ", "at": [0, 2]}""", "CZ on sites 4j, 4j+1 and on 4j+2, 4j+3")]
    [InlineData("""{"gate": "CZ", "on": [0, 2]}""", "CZ on sites 4j, 4j+2")]
    [InlineData("""{"gate": [[0, 1], [1, 0]], "at": [1]}""", "a 2×2 gate on site 4j+1")]
    [InlineData("""{"shift": -2}""", "every site moves 2 to the left")]
    public void EachLayerSaysHowItWasRead(string layer, string reading) =>
        Assert.Equal([reading], Model(layer).PeriodicCircuit!.LayerReadings);

    [Theory]
    [InlineData("""{"gate": "CZ", "on": [0]}""", "2 different sites")]
    [InlineData("""{"gate": "CZ", "on": [1, 1]}""", "2 different sites")]
    [InlineData("""{"gate": "CX", "on": [0, 4]}""", "do not commute")]
    [InlineData("""{"gate": "CZ", "on": [0, 2], "at": [0]}""", "give only one")]
    public void ListsThatDoNotFitTheGateAreRefused(string layer, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Model(layer)).Message);
}
