namespace MpuExact.Tests;

public class NumpyArrayTests
{
    private static readonly MpuTensor Shift = Catalog.Shift(Symmetry.None(2)).Tensor!;

    public static TheoryData<string> Files =>
        [.. Directory.GetFiles(Repository.Data("arrays"), "*-*.np?").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Files))]
    public void EveryTypeOrderVersionAndArchiveGivesTheExactTensor(string file)
    {
        var hadamard = Matrix.FromRows([1, 1], [1, -1]) / Cyclotomic.Sqrt(2);
        var onSite = file.Split('-')[0] switch
        {
            "shift" => Matrix.Identity(2),
            "rotated" => hadamard,
            _ => Cyclotomic.E(3) * hadamard,
        };
        var importer = new ArrayImporter();
        Assert.Equal(
            (MpuTensor.OnSite(onSite) * Shift).Entries,
            importer.ToTensor(Load(file), TensorLayout.TeNPy).Entries
        );
        Assert.InRange(importer.LargestDeviation, 0, file.Contains("f2", StringComparison.Ordinal) ? 1e-3 : 1e-7);
    }

    [Theory]
    [InlineData("shift-le-i4.npy", "left,right,out,in", "2")]
    [InlineData("shift-le-i4.npy", "Quimb", "2")]
    [InlineData("shift-le-i4.npy", "right, left, out, in", "1/2")]
    [InlineData("shift-le-i4.npy", "left,right,in,out", "1/2")]
    [InlineData("mpskit.npy", "MPSKit", "2")]
    public void TheLayoutDecidesTheIndex(string file, string layout, string expIndex) =>
        Assert.Equal(
            Cyclotomic.Parse(expIndex),
            Mpu.FromTensor(new ArrayImporter().ToTensor(Load(file), TensorLayout.Parse(layout))).Index.Exp
        );

    [Theory]
    [InlineData("left,right,out")]
    [InlineData("left,left,out,in")]
    [InlineData("itensor")]
    public void AnIncompleteLayoutIsRefused(string layout) =>
        Assert.Contains("each of left", Assert.Throws<InputException>(() => TensorLayout.Parse(layout)).Cause);

    [Theory]
    [InlineData("<d", "000000000000F03F")]
    [InlineData("float64", "000000000000F03F")]
    [InlineData(">d", "3FF0000000000000")]
    [InlineData("=f", "0000803F")]
    [InlineData("complex64", "0000803F00000000")]
    [InlineData("D", "000000000000F03F0000000000000000")]
    [InlineData("<l", "0100000000000000")]
    [InlineData("b", "01")]
    [InlineData("?", "01")]
    public void EverySpellingOfATypeIsRead(string type, string one)
    {
        var array = NumpyArray.Read(new MemoryStream(NumericalArrays.Npy([1, 1], type, Convert.FromHexString(one))));
        Assert.Equal(Matrix.Identity(1), new ArrayImporter().ToMatrix(array));
    }

    [Fact]
    public void AnArchiveGivesTheNamedArray() =>
        Assert.Equal(Matrix.Diagonal(1, Cyclotomic.E(3)), new ArrayImporter().ToMatrix(Load("several.npz", "clock")));

    [Theory]
    [InlineData("pickled.npy", null, "pickled")]
    [InlineData("records.npy", null, "records")]
    [InlineData("make.py", null, "not a NumPy array")]
    [InlineData("several.npz", null, "[U, clock]; name one")]
    [InlineData("several.npz", "V", "'V'")]
    [InlineData("mpskit.npy", "U", "not an .npz")]
    public void WhatIsNotOneNumericArrayIsRefused(string file, string? name, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Load(file, name)).Cause);

    [Fact]
    public void AChangedArchiveAndAShortFileAreRefused()
    {
        byte[] archive = File.ReadAllBytes(Repository.Data("arrays/phased-stored.npz")),
            array = File.ReadAllBytes(Repository.Data("arrays/mpskit.npy"));
        archive[300] ^= 1;
        Assert.Contains(
            "damaged",
            Assert.Throws<InputException>(() => NumpyArray.Read(new MemoryStream(archive))).Cause
        );
        Assert.Contains(
            "needs 128 bytes",
            Assert.Throws<InputException>(() => NumpyArray.Read(new MemoryStream(array[..^8]))).Cause
        );
    }

    [Fact]
    public void TheUnpackedSizeIsLimited()
    {
        using var limit = MpuLimits.ArrayBytes.Override(370);
        Assert.Equal(384, Assert.Throws<LimitExceededException>(() => Load("phased-zip64.npz")).Size);
    }

    private static NumpyArray Load(string file, string? name = null) =>
        NumpyArray.Load(Repository.Data("arrays/" + file), name);
}
