namespace CyclotomicAlgebra.Tests;

/// <summary>Matrices with few columns that have no pivot, which are solved digit by digit.</summary>
[Properties(Arbitrary = [typeof(Sampler)])]
public class PadicSolverTests
{
    private const int Size = 12;
    private static readonly BigInteger Prime = DenseResidueMatrix.Fields(1).First().Prime;

    [Property(MaxTest = 12)]
    public void ItMatchesTheSparseElimination(Sampler s)
    {
        int free = s.Between(1, 2);
        int rank = Size * free + s.Between(0, 3);
        var top = s.Pick(9, 9, s.NearBoundary());
        int denominators = s.Pick(1, 9);
        var independent = Matrix.Create(rank, rank + free, (_, _) =>
            Cyclotomic.Fraction(top * s.Between(-9, 9) / 9, s.Between(1, denominators))
        );
        var dependent = Matrix.Create(s.Between(0, 2), rank, (_, _) => s.Between(-2, 2)) * independent;
        AssertReduces(Matrix.Stack(dependent, independent));
    }

    [Theory]
    [InlineData(4, 1L << 40)]
    [InlineData(15, 1)]
    public void ItSolvesOverLargerFields(int n, long factor)
    {
        var s = new Sampler(n);
        var a = Matrix.Create(Size + 1, Size, (_, _) => factor * s.Small(s.Pick(1, n)) / s.Between(1, 3));
        var b = Matrix.Create(Size, 1, (_, _) => s.Small(n));
        var square = a.SelectRows([.. Enumerable.Range(0, Size)]);
        Assert.Equal(b, square.SparseProduct(square.Solve(b)!));
        Assert.Equal(b, a.Solve(a.SparseProduct(b)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void WhatHoldsOnlyModuloAPowerOfThePrimeIsNotTaken(int exponent)
    {
        Cyclotomic power = BigInteger.Pow(Prime, exponent);

        // The solution looks like 1, the rank looks lower, and the first pivot looks later.
        AssertReduces(BesideOnes(Matrix.FromRows([1, 1 + power])));
        AssertReduces(BesideOnes(Matrix.FromRows([1, 1], [1, 1 + power])));
        AssertReduces(BesideOnes(Matrix.FromRows([power, 1])));
    }

    [Fact]
    public void TheDigitsAreThoseOfTheSolutionUntilThereIsNone()
    {
        // x = −1 has every digit p − 1. The second equation holds only modulo p².
        var matrix = Matrix.FromRows([1, -1], [1, Prime * Prime - 1]);
        var rows = IntegralRows.Of(matrix, ZumbroichBasis.Of(1))!;
        var solver = PadicSolver.Of(matrix, rows, DenseEmbeddings.Of(ZumbroichBasis.Of(1)).First(), [0], [1])!;
        Assert.Equal([(uint)Prime - 1], solver.NextDigits()!);
        Assert.Equal([(uint)Prime - 1], solver.NextDigits()!);
        Assert.Null(solver.NextDigits());
    }

    private static Matrix BesideOnes(Matrix corner) => Matrix.DirectSum(corner, Matrix.Identity(Size));

    private static void AssertReduces(Matrix a) =>
        Assert.Equal(Elimination.Modular(a), DenseElimination.Of(a, ZumbroichBasis.Of(a.Conductor))!.Reduce());
}
