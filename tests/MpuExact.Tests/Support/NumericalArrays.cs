using System.Runtime.InteropServices;
using System.Text;
using FloatMatrix = MathNet.Numerics.LinearAlgebra.Matrix<System.Numerics.Complex>;

namespace MpuExact.Tests;

/// <summary>
/// Exact models as numerical work leaves them: in doubles, with a random gauge, scale, phase and noise.
/// </summary>
internal sealed class NumericalArrays(int seed)
{
    public static readonly TensorLayout Layout = TensorLayout.Parse("out,in,left,right");

    private readonly Random _random = new(seed);

    /// <summary>The tensor models of the test data with d ≤ 9 and D ≤ 16 that are symmetric MPUs.</summary>
    public static TheoryData<string> SmallModels =>
        [
            .. Directory
                .GetFiles(Repository.Data(""), "*.json", SearchOption.AllDirectories)
                .Where(IsSmall)
                .Select(Name)
                .Order(),
        ];

    public static byte[] Npy(IEnumerable<int> shape, IEnumerable<Complex> entries, bool isSingle = false) =>
        isSingle
            ? Npy(
                shape,
                "<c8",
                MemoryMarshal.AsBytes<float>([.. entries.SelectMany(z => new[] { (float)z.Real, (float)z.Imaginary })])
            )
            : Npy(shape, "<c16", MemoryMarshal.AsBytes<Complex>(entries.ToArray()));

    public static byte[] Npy(IEnumerable<int> shape, string type, ReadOnlySpan<byte> data)
    {
        string text = $"{{'descr': '{type}', 'fortran_order': False, 'shape': ({string.Join(", ", shape)}), }}\n";
        byte[] header = Encoding.ASCII.GetBytes(text);
        return [.. NumpyHeader.Signature, 1, 0, (byte)header.Length, 0, .. header, .. data];
    }

    public static NumpyArray Array(IEnumerable<int> shape, IEnumerable<Complex> entries, bool isSingle = false) =>
        NumpyArray.Read(new MemoryStream(Npy(shape, entries, isSingle)));

    public static ArrayModel Cell(params FloatTensor[] sites) => Cell(isSingle: false, sites);

    public static ArrayModel Cell(bool isSingle, params FloatTensor[] sites) =>
        ArrayModel.Cell([.. sites.Select((site, index) => ($"site {index}", Array(site, isSingle)))], Layout);

    public static ArrayModel Brickwork(FloatMatrix gate) =>
        ArrayModel.Brickwork("the gate", Array([gate.RowCount, gate.ColumnCount], gate.ToRowMajorArray()));

    public FloatMatrix Random(int rows, int columns) =>
        FloatMatrix.Build.Dense(rows, columns, (_, _) => new(_random.NextDouble() - 0.5, _random.NextDouble() - 0.5));

    public FloatMatrix Unitary(int size) => Random(size, size).QR().Q;

    public FloatTensor Noise(int physical, int bond) => new(physical, physical, (_, _) => Random(bond, bond));

    public FloatTensor Regauged(MpuTensor exact)
    {
        var gauge = Random(exact.BondDimension, exact.BondDimension);
        return gauge * FloatTensor.Of(exact) * gauge.Inverse();
    }

    public FloatTensor Disguised(MpuTensor exact) => Regauged(exact) / Random(1, 1)[0, 0];

    private static NumpyArray Array(FloatTensor site, bool isSingle) =>
        Array(
            [site.Outputs, site.Inputs, site.Left, site.Right],
            site.Letters.SelectMany(m => m.ToRowMajorArray()),
            isSingle
        );

    private static string Name(string path) => Path.GetRelativePath(Repository.Data(""), path);

    private static bool IsSmall(string path)
    {
        string text = File.ReadAllText(path);
        bool isTensorModel =
            text.Contains("\"physical\"", StringComparison.Ordinal)
            && text.Contains("mpu-model/", StringComparison.Ordinal);
        Mpu? model = null;
        return isTensorModel
            && Record.Exception(() => model = Mpu.Parse(text)) is null
            && model!.Tensor is { PhysicalDimension: <= 9, BondDimension: <= 16 }
            && model.Certify().IsValid;
    }
}
