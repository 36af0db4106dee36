namespace MpuExact.Tests;

public class EigenvalueTests
{
    [Property(MaxTest = 30)]
    public void ThePowerSumsAreTheTracesOfThePowers(int seed)
    {
        var (random, arrays) = (new Random(seed), new NumericalArrays(seed));
        int n = random.Next(1, 9);
        var turn = arrays.Unitary(n);
        var cycle = Matrix.Permutation([.. Enumerable.Range(1, n).Select(j => j % n)]).ToFloats();
        var nilpotent = turn * arrays.Random(n, n).StrictlyUpperTriangle() * turn.Adjoint();
        foreach (var matrix in new[] { arrays.Random(n, n), cycle, nilpotent })
        {
            var values = Eigenvalues.Of(matrix);
            Complex PowerSum(int k) => values.Aggregate(Complex.Zero, (sum, z) => sum + Complex.Pow(z, k));
            Assert.All(Enumerable.Range(1, n), k =>
                Assert.InRange((PowerSum(k) - matrix.Power(k).Trace()).Magnitude, 0, 1e-10)
            );
        }
    }
}
