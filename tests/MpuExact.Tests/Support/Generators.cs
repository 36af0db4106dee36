namespace MpuExact.Tests;

/// <summary>Symmetries from short texts: "u:X" is unitary, "a:X" antiunitary, and "q:Z" a charge.</summary>
internal static class Generators
{
    public static Symmetry Parse(string text) => Symmetry.GeneratedBy([.. text.Split(';').Select(ParseOne)]);

    /// <summary>A dense unitary with Gaussian rational entries.</summary>
    public static Matrix RandomBasis(Random random, int size)
    {
        var basis = Matrix.Identity(size);
        for (int turn = 0; turn < size && size > 1; turn++)
        {
            int at = turn % (size - 1);
            var phase = Cyclotomic.E(4, random.Next(4));
            var rotation = Matrix.FromRows([3, 4 * phase], [-4, 3 * phase]) / 5;
            basis *= Matrix.DirectSum(Matrix.Identity(at), rotation, Matrix.Identity(size - at - 2));
        }

        return basis;
    }

    private static Generator ParseOne(string text, int position)
    {
        var (name, matrix) = ($"{text.Trim()[0]}{position}", MatrixExpression.Parse(text.Trim()[2..]));
        return name[0] switch
        {
            'u' => Generator.Unitary(name, matrix),
            'a' => Generator.Antiunitary(name, matrix),
            _ => Generator.OfCharge(name, matrix),
        };
    }
}
