namespace CyclotomicAlgebra.Tests;

public class FactoringTests
{
    [Property(MaxTest = 25)]
    public void AProductOfKnownIrreduciblesComesApart(int seed)
    {
        // By Eisenstein's criterion (x − c)ᵐ − p is irreducible wherever the prime p does not ramify.
        var random = new Random(seed);
        int order = new[] { 1, 3, 4, 5, 8 }[random.Next(5)];
        var known = new List<(Polynomial, int)>();
        var product = new Polynomial(3);
        foreach (int prime in new[] { 7, 11, 13 })
        {
            var centre = random.Next(-9, 10) * Cyclotomic.E(order, random.Next(order)) / random.Next(1, 3);
            var power = Enumerable.Repeat(new Polynomial(-centre, 1), random.Next(1, 5)).Aggregate((a, b) => a * b);
            var (factor, multiplicity) = (power - new Polynomial(prime), random.Next(1, 3));
            known.Add((factor, multiplicity));
            product *= multiplicity == 1 ? factor : factor * factor;
        }

        Assert.Equal(known.ToHashSet(), product.IrreducibleFactors(order).ToHashSet());
    }

    [Fact]
    public void APolynomialThatSplitsModuloEveryPrimeIsIrreducible()
    {
        var polynomial = new Polynomial(1, 0, -10, 0, 1);
        Assert.Single(polynomial.IrreducibleFactors());
        Assert.Equal(2, polynomial.IrreducibleFactors(8).Count);
        Assert.Contains(Cyclotomic.Sqrt(2) + Cyclotomic.Sqrt(3), polynomial.CyclotomicRoots());
    }

    [Fact]
    public void OnlyTheCyclotomicRootsAreListed()
    {
        var polynomial = new Polynomial(-2, 0, 0, 1) * new Polynomial(-101, 0, 1);
        Assert.Equal([Cyclotomic.Sqrt(101), -Cyclotomic.Sqrt(101)], polynomial.CyclotomicRoots());
    }

    [Fact]
    public void FactorsWithCoefficientsFarAboveTheirRootsAreFound()
    {
        var large = BigInteger.Pow(10, 30);
        Polynomial[] factors = [new(7 * large, 0, 0, 0, 0, 1), new(11 * large * Cyclotomic.E(3), 0, 0, 0, 0, 1)];
        var found = (factors[0] * factors[1]).IrreducibleFactors().Select(part => part.Factor);
        Assert.Equal(factors.ToHashSet(), found.ToHashSet());
    }
}
