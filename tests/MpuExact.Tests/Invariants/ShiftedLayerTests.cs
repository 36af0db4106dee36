using static MpuExact.Leg;

namespace MpuExact.Tests;

/// <summary>Sliding the inputs changes the cost of the three conditions, and none of their numbers.</summary>
public class ShiftedLayerTests
{
    private static readonly Cyclotomic Generic = (3 + 4 * Cyclotomic.I) / 5;

    [Property(MaxTest = 15)]
    public void TheSumsAreThoseOfTheUnshiftedLayer(int seed, bool dense, bool transposed)
    {
        var tensor =
            seed % 5 == 0 ? KickedIsing(Generic, Generic, Generic) : new RandomMpus(seed).Next().Tensor!.Trim();
        var plain = new ReachedSpan(Shifted(tensor, dense, transposed, mostSteps: 0));
        var shifted = new ReachedSpan(Shifted(tensor, dense, transposed, mostSteps: 9));
        int k = Math.Max(plain.Length, shifted.Length);

        Assert.True(shifted.IsIsometry);
        Assert.Equal(plain.SumsOfSquares(k).Take(3), shifted.SumsOfSquares(k).Take(3));
        Assert.True(plain.SumOfImages(k).SameAs(shifted.SumOfImages(k)));
        Assert.True(plain.SumOfImages(k + 1).SameAs(shifted.SumOfImages(k + 1)));
    }

    [Fact]
    public void AGenericCircuitSlidesAsFarAsItsLightConeAndKeepsOneDimension()
    {
        var tensor = KickedIsing(Generic, Generic, Generic);
        var layer = Shifted(tensor, dense: true, transposed: false, mostSteps: 9);
        Assert.Equal((3, 1), (layer.Steps, new ReachedSpan(layer).Dimension));
        Assert.Equal(3, new NormalTensor(tensor).Blocking);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ALightConeThatTheFirstPrimesHideIsStillFound(bool dense)
    {
        // Modulo those primes the second period has no coupling, and blocks of one site would do.
        var tensor = KickedIsing(Generic, OneModuloTheFirstPrimes(dense));
        Assert.Equal(2, new NormalTensor(tensor, dense).Blocking);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AFlawThatTheFirstPrimesHideIsFoundInTheShiftedLayer(bool dense)
    {
        // diag(a, b) with |a|² + |b|² = 2, beside a shift, which lets the inputs slide.
        var rotated = (1 + Cyclotomic.I) * OneModuloTheFirstPrimes(dense);
        var flawed = MpuTensor.OnSite(Matrix.Diagonal(rotated.RealPart(), Cyclotomic.I * rotated.ImaginaryPart()));
        var shift = MpuTensor.FromEntries(2, 2, [(0, 0, 0, 0, 1), (0, 1, 1, 0, 1), (1, 0, 0, 1, 1), (1, 1, 1, 1, 1)]);
        var tensor = shift.Kronecker(flawed);
        Assert.Equal(1, Shifted(tensor, dense, transposed: false, mostSteps: 1).Steps);

        var reductions = new Reductions(tensor, dense);
        var fixedPoints = FixedPoints.Of(tensor, reductions);
        Assert.Throws<InvalidMpuException>(() => UnitarityProof.Of(tensor, fixedPoints, reductions));
    }

    private static Cyclotomic OneModuloTheFirstPrimes(bool dense)
    {
        var fields = dense ? DenseResidueMatrix.Fields(4) : PrimeField.Splitting(4);
        Cyclotomic product = fields.Take(2).Aggregate(BigInteger.One, (partial, field) => partial * field.Prime);
        return (1 + product * Cyclotomic.I) / (1 - product * Cyclotomic.I);
    }

    /// <summary>For each phase e^(iJ), a period of exp(iJ·ZZ) and a kick.</summary>
    private static MpuTensor KickedIsing(params Cyclotomic[] couplings)
    {
        var kick = MpuTensor.OnSite(Matrix.FromRows([5, 12 * Cyclotomic.I], [12 * Cyclotomic.I, 5]) / 13);
        MpuTensor Ising(Cyclotomic j) =>
            MpuTensor.FromEntries(
                2,
                2,
                [(0, 0, 0, 0, j), (0, 0, 1, 0, j.Conjugate()), (1, 1, 1, 1, j), (1, 1, 0, 1, j.Conjugate())]
            );
        return couplings.Select(j => kick * Ising(j)).Aggregate((earlier, later) => later * earlier);
    }

    private static ShiftedLayer Shifted(MpuTensor tensor, bool dense, bool transposed, int mostSteps)
    {
        var reductions = new Reductions(tensor, dense);
        var (lambda, sigma) = FixedPoints.Of(tensor, reductions);
        var reduction = reductions.ByPrime(lambda.Denominator * sigma.Denominator).First()[0];
        var layer = reductions.Layer(reduction);
        return new(
            transposed ? layer.Transpose() : layer,
            new IntegralTensor(lambda.WithLegs(Left.Prime, Left)).Under(reduction),
            new IntegralTensor(sigma.WithLegs(Left, Left.Prime)).Under(reduction),
            mostSteps
        );
    }
}
