using static MpuExact.Tests.NumericalArrays;

namespace MpuExact.Tests;

/// <summary>Damaged files and degenerate arrays give a result or one of our own errors, within limits.</summary>
public class ArrayFuzzTests
{
    private static readonly Complex[] Extremes =
    [
        1,
        -1,
        Complex.ImaginaryOne,
        0.3,
        1e-9,
        1e-200,
        5e-324,
        1e200,
        new(1.7e308, 1.7e308),
        double.NaN,
    ];

    [Fact]
    public void DamagedArchivesYieldOnlyOurErrors()
    {
        var random = new Random(1);
        byte[] good = File.ReadAllBytes(Repository.Data("arrays/numerical/fsim-cell-of-two.npz"));
        int refused = 0;
        for (int round = 0; round < 500; round++)
        {
            // The archive's directory is at its end.
            byte[] bad = [.. good];
            bad[^random.Next(1, round % 2 == 0 ? 150 : bad.Length)] = (byte)random.Next(256);
            refused += Refuses(() =>
                ArrayModel.Cell(
                    [.. NumpyArray.ReadAll(new MemoryStream(bad)).Select(a => ("file", a))],
                    TensorLayout.Quimb
                )
            );
        }

        Assert.InRange(refused, 100, 499);
    }

    [Fact]
    public void SparseArraysOfExtremeValuesYieldOnlyOurErrors()
    {
        var random = new Random(2);
        int rounded = 0;
        for (int round = 0; round < 120; round++)
        {
            var (d, bond) = (random.Next(1, 4), random.Next(1, 4));
            Complex[] values = [0, 0, .. random.GetItems(Extremes, random.Next(1, 4))];
            var array = Array([d, d, bond, bond], random.GetItems(values, d * d * bond * bond));
            var cell = ArrayModel.Cell([.. Enumerable.Repeat(("file", array), random.Next(1, 3))], Layout);
            Refuses(() => new ArrayImporter().Import(cell));
            Refuses(() => rounded += MpuEstimate.Of(cell).ToJson().ToJsonString().Contains("expIndex") ? 1 : 0);
        }

        Assert.InRange(rounded, 1, 60);
    }

    [Fact]
    public void TheSizeOfACellAndTheWorkAreLimited()
    {
        var site = new NumericalArrays(1).Regauged(Catalog.Czx().Tensor!);
        var longCell = Cell([.. Enumerable.Repeat(site, 4)]);
        foreach (var limit in ArrayLimits.All)
        {
            using var low = limit.Override(1000);
            Assert.Same(limit, Assert.Throws<LimitExceededException>(() => MpuEstimate.Of(longCell)).Limit);
            Assert.Same(limit, Assert.Throws<LimitExceededException>(() => new ArrayImporter().Import(longCell)).Limit);
        }

        Assert.Throws<LimitExceededException>(() => Cell([.. Enumerable.Repeat(site, 100)]));
    }

    private static int Refuses(Func<object> action)
    {
        var error = Record.Exception(action);
        Assert.True(error is null or InputException or LimitExceededException or InconclusiveException, $"{error}");
        return error is null ? 0 : 1;
    }
}
